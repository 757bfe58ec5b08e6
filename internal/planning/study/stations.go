package study

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// CellMachines names the real machines of each cell, with a name for each copy.
func CellMachines(s *shop.Shop, l layout.Layout) [][]string {
	names := make([][]string, len(l.Cells))
	for _, station := range layout.Stations(s, l) {
		if station.Cell != layout.NoCell {
			names[station.Cell] = append(names[station.Cell], station.Name)
		}
	}
	return names
}

// NameList is some machines under a title.
type NameList struct {
	// Key names the list in a workbook, in every language and release.
	Key, Title string
	Names      []string
}

// HoursKnown reports whether a machine type's work can be held against its capacity.
// Only then is a copy that no work needs called spare. Otherwise it is not yet in a cell.
func HoursKnown(s *shop.Shop, machine int) bool {
	return s.Machines[machine].Capacity > 0 && s.HasTimes()
}

// OutsideCells words the real machines that stand in no cell, and why. Empty lists are left out.
func OutsideCells(s *shop.Shop, l layout.Layout) []NameList {
	var working, spare, unplaced []string
	for _, station := range layout.Stations(s, l) {
		switch {
		case station.Cell != layout.NoCell || s.Machines[station.Machine].Shared:
		case !station.Spare:
			working = append(working, station.Name)
		case HoursKnown(s, station.Machine):
			spare = append(spare, station.Name)
		default:
			unplaced = append(unplaced, station.Name)
		}
	}
	lists := []NameList{
		{"needed,_but_in_no_cell", phrase.Say("Needed, but in no cell"), Counted(working)},
		{"spare_machines", phrase.Say("Spare machines"), Counted(spare)},
		{"not_yet_in_a_cell", phrase.Say("Not yet in a cell"), Counted(unplaced)},
		{"shared_services", phrase.Say("Shared services"), MachineNames(s, SharedServices(s))},
	}
	if l.Remainder {
		lists[0].Key, lists[0].Title = "remainder_machines", phrase.Say("Remainder machines")
	}
	return slices.DeleteFunc(lists, func(list NameList) bool { return len(list.Names) == 0 })
}

// Counted gives each name once, as "Drill (×2)" where it is repeated.
func Counted(names []string) []string {
	return counted(names, "%s (×%d)")
}

func counted(names []string, format string) []string {
	var distinct []string
	counts := map[string]int{}
	for _, name := range names {
		if counts[name] == 0 {
			distinct = append(distinct, name)
		}
		counts[name]++
	}
	for at, name := range distinct {
		if counts[name] > 1 {
			distinct[at] = fmt.Sprintf(format, name, counts[name])
		}
	}
	return distinct
}

// JoinNames words the copies of one type briefly. What their names share is said once, as in "Lathe 4, 9".
// It is the same in every language, since a workbook knows its rows and columns by it.
func JoinNames(names []string) string {
	distinct := counted(names, "%s ×%d")
	if len(distinct) < max(2, len(names)) {
		return strings.Join(distinct, ", ")
	}
	prefix, suffix := []rune(names[0]), []rune(names[0])
	isCut := func(edge rune) bool {
		return unicode.IsDigit(edge) || unicode.In(edge, unicode.Latin, unicode.Cyrillic)
	}
	for len(prefix) > 0 && (isCut(prefix[len(prefix)-1]) || !allHave(names, string(prefix), strings.HasPrefix)) {
		prefix = prefix[:len(prefix)-1]
	}
	for len(suffix) > 0 && (isCut(suffix[0]) || !allHave(names, string(suffix), strings.HasSuffix)) {
		suffix = suffix[1:]
	}
	middles := make([]string, len(names))
	for at, name := range names {
		middle, whole := strings.CutSuffix(strings.TrimPrefix(name, string(prefix)), string(suffix))
		if middle == "" || !whole || strings.Contains(middle, " ") {
			return strings.Join(names, ", ")
		}
		middles[at] = middle
	}
	return string(prefix) + strings.Join(middles, ", ") + string(suffix)
}

func allHave(names []string, affix string, has func(name, affix string) bool) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !has(name, affix) })
}
