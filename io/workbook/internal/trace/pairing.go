package trace

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
)

// guess reports whether an earlier item may pair up, where so many earlier and fresh ones of its name are left.
type guess func(at, rivals, candidates int) bool

// pair gives, for each earlier item, the index of the fresh one that is the same, or none.
// Items of one name pair up in their order. A loose name counts where mayGuess allows it.
func pair(earlier, fresh []item, mayGuess guess) []int {
	partners := slices.Repeat([]int{none}, len(earlier))
	taken := make([]bool, len(fresh))
	pass := func(name func(item) string, allowed guess) {
		waiting := map[string][]int{}
		for at, candidate := range fresh {
			if !taken[at] {
				waiting[name(candidate)] = append(waiting[name(candidate)], at)
			}
		}
		rivals, paired := map[string]int{}, map[string]int{}
		for at, one := range earlier {
			if partners[at] == none {
				rivals[name(one)]++
			}
		}
		for at, one := range earlier {
			candidates, next := waiting[name(one)], paired[name(one)]
			if partners[at] == none && next < len(candidates) && allowed(at, rivals[name(one)], len(candidates)) {
				partners[at], taken[candidates[next]] = fresh[candidates[next]].index, true
				paired[name(one)]++
			}
		}
	}
	pass(func(one item) string { return one.exact }, always)
	pass(func(one item) string { return one.loose }, mayGuess)
	return partners
}

func always(int, int, int) bool { return true }

func pairColumns(earlier, fresh *survey) []int {
	if earlier.header != none && fresh.header != none {
		return pair(earlier.columns, fresh.columns, always)
	}
	partners := slices.Repeat([]int{none}, len(earlier.columns))
	for at := range min(len(partners), len(fresh.columns)) {
		partners[at] = fresh.columns[at].index
	}
	return partners
}

// disownSolids leaves the planner the rows of a solid that begins below a report's header, however like the list's they look,
// as last month's copy does. On a sheet that is read back, such rows were read as part of the plan.
func (s *survey) disownSolids(solids []formula.Area) {
	if len(s.form.ReadBack) > 0 {
		return
	}
	var below formula.Index
	for _, solid := range solids {
		if solid.IsTall() && solid.From.Row > s.header {
			below.Add(solid)
		}
	}
	for _, column := range s.columnsOf(s.form.Keys...) {
		s.lines = slices.DeleteFunc(s.lines, func(l line) bool {
			_, isInSolid := below.Find(formula.Point{Row: l.index, Column: column}.Area())
			return isInSolid
		})
	}
}

// ownLine is a line of the earlier sheet that is Cellwright's.
type ownLine struct {
	line
	// partner is the index of its row on the fresh sheet, or none.
	partner int
}

// pairLines also decides which rows of a list are the planner's, and leaves those out.
func pairLines(earlier, fresh *survey) []ownLine {
	labelled := map[string]int{}
	for _, l := range earlier.lines {
		labelled[l.loose]++
	}
	// Of several lines that are labelled "Rule", none can stand in for another. But if the sheet does not say what
	// they were about, and as many with other words take their place, they have been reworded.
	mayGuess := func(at, rivals, candidates int) bool {
		l := earlier.lines[at]
		isAlone := labelled[l.loose] == 1
		return l.inList || l.loose == opening || rivals == candidates && (isAlone || earlier.wording.isEnglish)
	}
	// A heading that the planner has typed into a list must not take the place of the row with that name.
	candidates := itemsOf(earlier.lines)
	for at, l := range earlier.lines {
		if l.inList && !l.whole {
			candidates[at] = item{index: l.index}
		}
	}
	lines := make([]ownLine, len(earlier.lines))
	for at, partner := range pair(candidates, itemsOf(fresh.lines), mayGuess) {
		lines[at] = ownLine{earlier.lines[at], partner}
	}
	own := ownLines(lines, earlier)
	return slices.DeleteFunc(lines, func(l ownLine) bool { return !own[l.index] })
}

func itemsOf(lines []line) []item {
	return lists.Map(lines, func(l line) item { return l.item })
}

// ownLines marks Cellwright's rows by index. A list's row without a partner is one if it is whole and touches another.
func ownLines(lines []ownLine, s *survey) map[int]bool {
	own := map[int]bool{}
	mayBeOwn := func(l ownLine) bool {
		isTotal := slices.ContainsFunc(s.columns, func(c item) bool { return IsTotal(s.rows.Row(l.index).At(c.index).Text) })
		return l.whole && !isTotal
	}
	for _, l := range lines {
		own[l.index] = !l.inList || l.partner != none || own[l.index-1] && mayBeOwn(l)
	}
	// On a sheet that is read back, such a row after a gap was passed over as a remark.
	if len(s.form.ReadBack) == 0 {
		for _, l := range slices.Backward(lines) {
			own[l.index] = own[l.index] || own[l.index+1] && mayBeOwn(l)
		}
	}
	return own
}
