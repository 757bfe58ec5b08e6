package solver

import (
	"context"
	"math"
	"slices"
	"time"

	"cellwright/internal/lists"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/pmp"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// paperLayout is the paper's method carried out for one number of cells.
type paperLayout struct {
	cells int
	// model is nil where Model 3 could not hold every machine, and ran on fewer only to give the search a start.
	model    *Model3
	solution *problem.Solution
	parts    []assign.PartClass
	findings []assign.Finding
}

// Efforts are in pmp.Solve's units, about a nanosecond each. The search needs only good cells from Model 3,
// and a scan only needs to tell numbers of cells apart.
const (
	scanEffort  = 8_000_000
	startEffort = 60_000_000
)

// paperStart runs the paper's method for a start, on the shop without what that method does not know.
// It returns nil where that would be no guide, since most machines may well stay outside the cells.
func (r *run) paperStart(ctx context.Context) *paperLayout {
	p := r.problem
	hasEmptyRoute := slices.ContainsFunc(p.Plans, func(plan problem.Plan) bool { return len(plan.Route) == 0 })
	if !p.Rules.HasPracticalRules() && !hasEmptyRoute {
		return r.paper(ctx, startEffort)
	}
	// The search builds some dozen cells sooner by itself.
	const manyTypes = 200
	needsHelp := p.Types() > manyTypes && p.MaxCells*p.Rules.MaxSize > p.Types()
	if p.Rules.Remainder && (p.Rules.MinShare > 0 || p.Rules.MaxCells > 0) && !needsHelp {
		return nil
	}
	rules := layout.Rules{Cells: p.Rules.Cells, MinSize: p.Rules.MinSize, MaxSize: p.Rules.MaxSize, MaxCells: max(p.MaxCells, 1)}
	plain := &run{problem: problem.New(p.Shop, rules, problem.ForPaper), settings: r.settings}
	if len(plain.problem.Parts) == 0 || setCellRange(plain.problem, Best, min(2, p.MaxCells)) != nil {
		return nil
	}
	return plain.paper(ctx, startEffort)
}

// paper runs the paper's method. Where the number of cells is free, it scans the range with little effort,
// and then gives the full effort to whichever number leads, until the leader has had it.
func (r *run) paper(ctx context.Context, effort int64) *paperLayout {
	p := r.problem
	similarity := pmp.NewSimilarity(p)
	if p.MinCells == p.MaxCells {
		return r.paperWith(ctx, similarity, p.MinCells, effort)
	}
	layouts := r.scanCells(ctx, similarity)
	finished := make([]bool, len(layouts))
	for {
		leader := slices.Index(layouts, leading(layouts))
		if l := layouts[leader]; finished[leader] || l.model == nil || l.model.Optimal || ctx.Err() != nil {
			return l
		}
		again := r.paperWith(ctx, similarity, layouts[leader].cells, effort)
		if ctx.Err() != nil || !again.model.Optimal {
			// Model 3 is out of reach here, so there is no point in trying the runners-up.
			return leading([]*paperLayout{again, layouts[leader]})
		}
		layouts[leader], finished[leader] = again, true
	}
}

func leading(layouts []*paperLayout) *paperLayout {
	var best *paperLayout
	for _, l := range layouts {
		if best == nil || l.solution.Beats(best.solution) {
			best = l
		}
	}
	return best
}

// scanCells climbs through the numbers of cells in growing strides until efficacy has plainly passed its peak,
// and then closes in on the peak.
func (r *run) scanCells(ctx context.Context, similarity pmp.Similarity) []*paperLayout {
	const (
		batch    = 4    // numbers of cells that are solved at once
		growth   = 1.25 // from one number to the next, since efficacy changes slowly with many cells
		pastPeak = 1.05 // a smaller drop may only be the noise of a short effort
	)
	p := r.problem
	var layouts []*paperLayout
	solveAll := func(counts []int) {
		counts = slices.DeleteFunc(slices.Compact(counts), func(cells int) bool {
			isDone := slices.ContainsFunc(layouts, func(l *paperLayout) bool { return l.cells == cells })
			isBarred := r.settings.Method == PMP && checkCells(p, PMP, len(p.Parts), cells) != nil
			return cells < p.MinCells || cells > p.MaxCells || isBarred || isDone
		})
		solved := make([]*paperLayout, len(counts))
		parallel.Each(len(counts), parallel.Workers(len(counts)), func(_, task int) {
			if ctx.Err() == nil || len(layouts)+task == 0 {
				solved[task] = r.paperWith(ctx, similarity, counts[task], scanEffort)
			}
		})
		layouts = append(layouts, lists.Filter(solved, func(l *paperLayout) bool { return l != nil })...)
	}
	for next := p.MinCells; next <= p.MaxCells; {
		var counts []int
		for range batch {
			counts, next = append(counts, min(next, p.MaxCells)), max(next+1, int(float64(next)*growth))
		}
		solveAll(counts)
		best, latest := leading(layouts), layouts[len(layouts)-1]
		isPastPeak := best.cells < counts[0] && best.solution.Value.Score() > pastPeak*latest.solution.Value.Score()
		if ctx.Err() != nil || isPastPeak {
			break
		}
	}
	for stride := int(math.Ceil(float64(leading(layouts).cells) * (growth - 1) / 2)); ctx.Err() == nil; stride = (stride + 1) / 2 {
		peak := leading(layouts).cells
		solveAll([]int{peak - stride, peak + stride})
		if stride == 1 && leading(layouts).cells == peak {
			break
		}
	}
	return layouts
}

func (r *run) paperWith(ctx context.Context, similarity pmp.Similarity, cells int, effort int64) *paperLayout {
	p, began := r.problem, time.Now()
	copies := lists.Map(p.Machines, func(machine problem.Machine) int { return min(machine.Copies, cells) })
	model := pmp.Model{Similarity: similarity, Copies: copies, Cells: cells, MaxSize: p.Rules.MaxSize}
	whole := model.Fits()
	if !whole {
		leaveOutSurplus(p, model)
	}
	answer := pmp.Solve(ctx, model, effort)
	l := &paperLayout{cells: cells}
	if whole {
		l.model = &Model3{Cells: answer.Cells, Objective: answer.Objective, Optimal: answer.Optimal, Elapsed: time.Since(began)}
	}
	var choices []problem.Choice
	choices, l.parts = assign.ByPaper(p, answer.Cells)
	l.solution = p.Solution(answer.Cells, choices)
	if whole {
		l.solution, l.findings = assign.ReassignMachines(p, l.solution)
	}
	r.show(l.solution)
	return l
}

// leaveOutSurplus drops second copies, and then types that plans can do without, until the model fits.
func leaveOutSurplus(p *problem.Problem, model pmp.Model) {
	for _, floor := range []int{1, 0} {
		for index, machine := range p.Machines {
			for model.Copies[index] > floor && (floor > 0 || !machine.Required) && !model.Fits() {
				model.Copies[index]--
			}
		}
	}
}
