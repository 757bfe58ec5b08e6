package matrix

import (
	"image"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/solver/shop"
)

// labelSize is that of names where the slots are large enough, and wrappedSize that of a machine's name on two lines.
const labelSize, wrappedSize = 12, 11

// names are the labels of a scene, with their lengths in the window's units.
type names struct {
	partNames
	// note is the room for a plan's name, or for the count of a folded row.
	note float64
	// machines has a label for each of the grid's columns.
	machines []string
	// machine is the longest of them, and wrapped the longest line where they may take two.
	machine, wrapped float64
	// pitch is the room from one machine's name to the next, as a share of their size.
	pitch float64
	// lock is the room over them for a padlock, where any machine is locked.
	lock float64
}

// partNames are the lengths that change only with the shop.
type partNames struct{ part, plan, partPitch float64 }

// longest picks the names with most bytes, since shaping every name of a large shop would take long.
func longest(all []string) []string {
	const candidates = 12
	all = slices.SortedFunc(slices.Values(all), func(a, b string) int { return len(b) - len(a) })
	return all[:min(len(all), candidates)]
}

func widest(fonts *sketch.Fonts, size float64, all []string) float64 {
	const spare = 3
	return float64(spare + lists.Max(longest(all), func(name string) int { return fonts.Mask(sketch.Text{Words: name, Size: size}).Rect.Dx() }))
}

// pitchOf keeps lines of names apart. Latin letters fill little more than half of their size, and Chinese ones nearly all.
func pitchOf(fonts *sketch.Fonts, all []string) float64 {
	const size, gap, least = 24, 0.3, 0.9
	body := lists.Max(longest(all), func(name string) int { return bodyHeight(fonts.Mask(sketch.Text{Words: name, Size: size})) })
	return max(least, float64(body)/size+gap)
}

// bodyHeight is the pixels that a line of text fills. The few strokes that reach beyond, as of g and l, touch no neighbour.
func bodyHeight(mask *image.Alpha) int {
	const sparse = 5
	inks := lists.Map(lists.Indices(mask.Rect.Dy()), func(y int) int {
		return lists.Sum(mask.Pix[y*mask.Stride:][:mask.Rect.Dx()], func(alpha uint8) int { return int(alpha) })
	})
	densest := slices.Max(inks)
	filled := lists.Where(inks, func(ink int) bool { return sparse*ink >= densest })
	return filled[len(filled)-1] - filled[0] + 1
}

func measureParts(s *shop.Shop, fonts *sketch.Fonts) partNames {
	const longestPlan = 48
	var parts, plans []string
	for _, part := range s.Parts {
		parts = append(parts, part.Name)
		if len(part.Plans) > 1 {
			for _, plan := range part.Plans {
				plans = append(plans, plan.Name)
			}
		}
	}
	lengths := partNames{part: widest(fonts, labelSize, parts), partPitch: pitchOf(fonts, parts)}
	if len(plans) > 0 {
		lengths.plan = min(widest(fonts, labelSize, plans), longestPlan)
	}
	return lengths
}

func (s *Scene) measure(fonts *sketch.Fonts, parts partNames) names {
	const longMachineName = 110
	n := names{partNames: parts, note: parts.plan, machines: make([]string, len(s.Grid.Columns))}
	if s.options.Folded && len(s.rows) > 0 {
		fullest := slices.MaxFunc(s.rows, func(a, b row) int { return len(a.parts) - len(b.parts) })
		n.note = max(n.note, widest(fonts, labelSize, []string{countLabel(&fullest)}))
	}
	if len(s.Settings.Rules.OnTypes(s.Shop).Pins) > 0 {
		n.lock = lockSize
	}
	for column, slot := range s.across.slots {
		if slot >= 0 {
			n.machines[column] = s.Grid.Label(column)
		}
	}
	if widest(fonts, labelSize, n.machines) > longMachineName {
		dropCommonFirstWord(n.machines)
	}
	var lines []string
	for _, name := range n.machines {
		first, second := inTwoLines(name)
		lines = append(lines, first, second)
	}
	n.machine, n.wrapped = widest(fonts, labelSize, n.machines), widest(fonts, wrappedSize, lines)
	n.pitch = pitchOf(fonts, n.machines)
	return n
}

// countLabel is empty for a row of one part.
func countLabel(r *row) string {
	if len(r.parts) == 1 {
		return ""
	}
	return "×" + phrase.Number(len(r.parts))
}

// dropCommonFirstWord shortens "Machine 9 - Turning" where most names begin so, but leaves no bare number.
func dropCommonFirstWord(all []string) {
	counts, named := map[string]int{}, 0
	for _, name := range all {
		if word, _, _ := strings.Cut(name, " "); name != "" {
			counts[word]++
			named++
		}
	}
	for at, name := range all {
		word, rest, _ := strings.Cut(name, " ")
		if 2*counts[word] > named && strings.ContainsFunc(rest, unicode.IsLetter) {
			all[at] = rest
		}
	}
}

// inTwoLines cuts a name as near to its middle as a line may end. The second line is empty where it may not.
func inTwoLines(name string) (first, second string) {
	length := utf8.RuneCountInString
	first = name
	for _, at := range sketch.Breaks(name) {
		if head, tail := strings.TrimSpace(name[:at]), name[at:]; max(length(head), length(tail)) < max(length(first), length(second)) {
			first, second = head, tail
		}
	}
	return first, second
}
