package matrix

import (
	"slices"
	"strings"
	"unicode"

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
	// lock is the room over them for a padlock, where any machine is locked.
	lock float64
}

// partNames are the lengths that change only with the shop.
type partNames struct{ part, plan float64 }

// widest looks only at the names with most bytes, since shaping every name of a large shop would take long.
func widest(fonts *sketch.Fonts, size float64, all []string) float64 {
	const candidates, spare = 12, 3
	all = slices.SortedFunc(slices.Values(all), func(a, b string) int { return len(b) - len(a) })
	width := 0
	for _, name := range all[:min(len(all), candidates)] {
		width = max(width, fonts.Mask(sketch.Text{Words: name, Size: size}).Rect.Dx())
	}
	return float64(width + spare)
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
	lengths := partNames{part: widest(fonts, labelSize, parts)}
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

// inTwoLines cuts a name at the space nearest to its middle. The second line is empty where there is none.
func inTwoLines(name string) (first, second string) {
	first = name
	for at := range len(name) {
		if name[at] == ' ' && max(at, len(name)-at-1) < max(len(first), len(second)) {
			first, second = name[:at], name[at+1:]
		}
	}
	return first, second
}
