package search

import (
	"math"
	"slices"

	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/flowtime"
	"cellwright/solver/internal/problem"
)

// tolerance is a gain, in score or as a share of the moves, that no planner would wait for.
const tolerance = 2e-4

// leadTimeTolerance is the same as a share of the lead time, which a quick simulation cannot tell as finely.
const leadTimeTolerance = 3e-3

type moveKind uint8

const (
	partMove moveKind = iota
	partPush
	machineMove
	routeAdoption
	routeShedding
	cellOpening
	cellSplitting
	cellPooling
	cellClosing
)

// regime is how hot and how long a kind of problem is annealed. The numbers are empirical, as package annealing explains.
type regime struct {
	// temperature is in multiples of temperatureUnit.
	temperature annealing.Schedule
	// workPerOperation sets the length of a run, up to mostWork.
	workPerOperation, mostWork int
	// patience is how many rounds of mostWork may pass without the score rising by more than scoreTolerance.
	patience       int64
	scoreTolerance float64
}

var (
	// Efficacies are compared to four decimals, so their tolerance is finer.
	forEfficacy = regime{
		temperature: annealing.Schedule{Cool: 0.25, Hot: 1, Last: 0.12}, workPerOperation: 1000, mostWork: mostWork,
		patience: 6, scoreTolerance: 1e-5,
	}
	forRealShops = regime{
		temperature: annealing.Schedule{Cool: 0.1, Hot: 1, Last: 0.02}, workPerOperation: 750, mostWork: mostWork,
		patience: 2, scoreTolerance: tolerance,
	}
	// Work takes several times as long with the guide.
	forLeadTime = regime{
		temperature: annealing.Schedule{Cool: 0.1, Hot: 2, Last: 0.02}, workPerOperation: 3000, mostWork: mostWork / 3,
		patience: 1, scoreTolerance: 1,
	}

	// Penalties are in what a part gains by being in a cell. A hot run may break the rules more freely at first.
	shortfallPenalty = annealing.Schedule{Cool: 0.2, Hot: 0.03, Last: 10}
	overloadPenalty  = annealing.Schedule{Cool: 0.6, Hot: 0.3, Last: 100}
)

// recipe is how a problem is annealed: with which moves, at which temperatures, and at which penalties for broken rules.
type recipe struct {
	regime
	// moves has an entry for each share of the draws.
	moves []moveKind
	// sweeps is set where parts should answer a change in their cell's size soon, since they may stay outside.
	sweeps bool
	// unit is the mean weight of a part, and weightPerMove what a move between cells counts for against it.
	unit, weightPerMove float64
	shortfall, overload annealing.Schedule
	// guide is nil unless lead time counts.
	guide *flowtime.Model
}

func newRecipe(p *problem.Problem, guide *flowtime.Model) recipe {
	parts, routeSize := float64(len(p.Parts)), max(1, float64(p.Operations())/float64(len(p.Plans)))
	// A part gains about its route's size by being in a cell, so that is what its weight and its hours are worth.
	perTick := p.MeanWeight() * parts * routeSize / max(firstPlansTicks(p), 1)
	r := recipe{
		regime:        regimeFor(p),
		moves:         moveMix(p),
		sweeps:        p.Rules.Remainder || p.Coupled(),
		unit:          p.MeanWeight(),
		weightPerMove: p.WeightPerMove(),
		shortfall:     shortfallPenalty.Times(routeSize),
		overload:      overloadPenalty.Times(perTick),
		guide:         guide,
	}
	if guide != nil {
		r.regime, r.sweeps = forLeadTime, true
	}
	r.temperature = r.temperature.Times(temperatureUnit(p, routeSize))
	return r
}

// runWork is the length of a run.
func (r *recipe) runWork(p *problem.Problem) int64 {
	operations := p.Operations()
	return int64(max(leastWork, min(r.workPerOperation*operations, r.mostWork), leastPasses*operations*(operations/len(p.Plans))/2))
}

func regimeFor(p *problem.Problem) regime {
	const partitionersPatience = 10 // its runs are quick
	r := forEfficacy
	if !p.ScoresEfficacy() || p.Coupled() {
		r = forRealShops
	}
	if p.CountMoves {
		r.scoreTolerance = 1 // the score only breaks ties
	}
	if p.CountMoves && !p.Rules.Remainder && !p.Coupled() {
		r.patience = partitionersPatience
	}
	return r
}

// temperatureUnit is one entry of the matrix in a usual shop. It grows with the parts that a machine serves,
// and so with what moving a machine costs.
func temperatureUnit(p *problem.Problem, routeSize float64) float64 {
	const usualVisitors, growth = 5, 0.4
	visitors := float64(len(p.Parts)) * routeSize / float64(max(p.Types(), 1))
	return p.MeanWeight() * math.Pow(visitors/usualVisitors, growth)
}

func firstPlansTicks(p *problem.Problem) (ticks float64) {
	for _, part := range p.Parts {
		for _, work := range p.Plans[part.First].Work {
			ticks += float64(work.Ticks)
		}
	}
	return ticks
}

func moveMix(p *problem.Problem) (moves []moveKind) {
	add := func(kind moveKind, shares int, applies bool) {
		if applies {
			moves = append(moves, slices.Repeat([]moveKind{kind}, shares)...)
		}
	}
	add(partMove, 20, true)
	add(cellOpening, 2, true)
	add(cellClosing, 2, true)
	add(machineMove, 76, true)
	add(routeAdoption, 8, p.Rules.Remainder)
	add(routeShedding, 4, p.Rules.Remainder)
	add(cellOpening, 2, p.Rules.Remainder)
	add(cellPooling, 2, p.LeastFamily > 0)
	add(partPush, 10, p.Coupled())
	add(cellSplitting, 2, p.Rules.WithinCapacity)
	add(partMove, 40, p.Rules.WithinCapacity)
	return moves
}

// penaltiesAt rises late, since at low penalties a cell is judged much as if parts could be split.
func (r *recipe) penaltiesAt(temperatureLevel, progress float64) penalties {
	const lateness = 4
	late := math.Pow(progress, lateness)
	return penalties{shortfall: r.shortfall.At(temperatureLevel, late), overload: r.overload.At(temperatureLevel, late)}
}

// isProgress reports whether a solution beats another by enough to go on searching for.
func (r *recipe) isProgress(s, other *problem.Solution) bool {
	if !s.Beats(other) {
		return false
	}
	if other == nil {
		return true
	}
	savesMoves := float64(s.Value.Moves) < float64(other.Value.Moves)*(1-tolerance)
	savesTime := s.Value.LeadTime < other.Value.LeadTime*(1-leadTimeTolerance)
	return s.Value.Excess.Less(other.Value.Excess) || savesMoves || savesTime ||
		s.Value.Score() > other.Value.Score()+r.scoreTolerance
}
