package verdict

import (
	"cmp"
	"slices"
	"sort"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// Fewer cells do nearly as much where they finish nine tenths of what all do.
// That is news only where it saves a third of the cells: the last of many always add little.
const nearlyAsMuch, mostKept = 0.9, 2.0 / 3

// fewerCellsText tells of the fewest cells that do nearly as much as all. It is empty where all are needed.
func (j judge) fewerCellsText() string {
	ranked := lists.Indices(len(j.layout.Cells))
	slices.SortStableFunc(ranked, func(a, b int) int { return cmp.Compare(j.tallies.Cells[b].Finished, j.tallies.Cells[a].Finished) })
	most, finished := int(mostKept*float64(len(ranked))), map[int]float64{}
	fewest := sort.Search(most+1, func(kept int) bool {
		if kept > 0 {
			finished[kept] = j.finishedBy(ranked[:kept])
		}
		return finished[kept] >= nearlyAsMuch*j.merit.FinishedInCell
	})
	if fewest > most {
		return ""
	}
	return phrase.Plural(fewest, "One cell does nearly as much: %s alone would finish %s. A solve for one cell may do better still.",
		"# cells do nearly as much: %s alone would finish %s. A solve for that many may do better still.",
		j.cellNames(slices.Sorted(slices.Values(ranked[:fewest]))), phrase.WholePercent(finished[fewest]))
}

// finishedBy is the share that some cells would finish, with the others' machines back in the remainder.
// They take over the others' parts that fit them, unless they lack the hours for that.
func (j judge) finishedBy(kept []int) float64 {
	alone := j.layout.Reordered(kept)
	alone.Remainder = true
	grown, blocks := alone.Clone(), layout.NewBlocks(j.shop, alone)
	var route []int
	for part, at := range alone.Parts {
		if at.Cell == layout.NoCell && j.layout.Parts[part].Cell != layout.NoCell && j.rules.NeedsCell(j.shop, part, at.Plan) {
			route = j.shop.AppendRoute(route[:0], part, at.Plan)
			grown.Parts[part].Cell = j.bestHome(blocks, len(kept), route)
		}
	}
	merit := layout.Assess(j.shop, grown, j.rules)
	if j.rules.WithinCapacity && j.isFuller(grown, alone) {
		merit = layout.Assess(j.shop, alone, j.rules)
	}
	return merit.FinishedInCell
}

// bestHome is the cell that has most of a route, or NoCell if none has enough.
func (j judge) bestHome(blocks layout.Blocks, cells int, route []int) int {
	home, most := layout.NoCell, max(j.rules.LeastInside(len(route)), 1)-1
	for cell := range cells {
		row := blocks.Row(route, cell)
		if inside := row.Operations - row.Exceptions; inside > most {
			home, most = cell, inside
		}
	}
	return home
}

func (j judge) isFuller(one, other layout.Layout) bool {
	loads, others := layout.Loads(j.shop, one.Under(j.rules)), layout.Loads(j.shop, other.Under(j.rules))
	return layout.Excess(loads...) > layout.Excess(others...)+rounding || j.rules.Overuse(loads...) > j.rules.Overuse(others...)+rounding
}
