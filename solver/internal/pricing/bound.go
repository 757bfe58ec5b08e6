package pricing

import (
	"context"
	"math"

	"cellwright/internal/lists"
	"cellwright/solver/internal/parallel"
)

// Result is what a search of all cells has shown.
type Result struct {
	// Bound is a worth that no layout of the branch exceeds. It holds even where the search was cut short.
	Bound float64
	// Finished is set where the search had the effort and the time that it needed.
	Finished bool
	// Cells lists some whose reduced cost is above the slack.
	Cells []Cell
	// Spent is the effort that was used.
	Spent int64
}

// SearchAll looks through the cells of each size, with an equal share of the effort for each.
// It passes over those that make no more than slack for each machine, which is quicker and weakens the bound.
func (pr *Pricer) SearchAll(ctx context.Context, slack float64, effort int64) Result {
	usable := lists.Count(pr.branch.usable, func(may bool) bool { return may })
	largest := min(pr.MaxSize, usable)
	searches := make([]*sizeSearch, max(0, largest-pr.MinSize+1))
	allowance := effort / int64(max(1, len(searches)))
	parallel.Each(len(searches), parallel.Workers(len(searches)), func(_, task int) {
		size := largest - task // the largest cells take longest
		searches[task] = pr.bestOfSize(ctx, size, max(Tolerance, slack*float64(size)), allowance)
	})
	result := Result{Finished: true}
	var perCell, perMachine float64
	for _, s := range searches {
		most := max(s.most, s.open)
		perCell, perMachine = max(perCell, most), max(perMachine, most/float64(s.size))
		result.Cells = append(result.Cells, s.found...)
		result.Finished = result.Finished && s.open <= s.most
		result.Spent += allowance - s.effort
	}
	cells := pr.Problem.MaxCells
	result.Bound = pr.DualObjective() + math.Min(float64(cells)*perCell, float64(pr.Problem.Slots(cells))*perMachine)
	return result
}

// DualObjective is the bound on worth that the prices give if no cell has a positive reduced cost.
func (pr *Pricer) DualObjective() float64 {
	least, most := pr.Limits(pr.branch)
	cost := pr.Base(pr.trial.Ratio)
	for row, price := range pr.prices {
		if row >= len(pr.Weights) || pr.Weights[row] > 0 {
			cost += max(price*least[row], price*most[row])
		}
	}
	return cost
}
