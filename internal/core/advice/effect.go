package advice

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Goal is the figure by which the settings judge a layout.
type Goal int

// The goals. The score is efficacy with weights for parts and voids.
const (
	HighestEfficacy Goal = iota
	HighestScore
	FewestMoves
	// ShortestLeadTime takes a simulation, so a move is still priced by the score, but is no gain by that.
	ShortestLeadTime
)

// GoalOf is the goal of some settings.
func GoalOf(settings solver.Settings) Goal {
	switch {
	case settings.Objective == solver.Moves:
		return FewestMoves
	case settings.Objective == solver.LeadTime:
		return ShortestLeadTime
	case !settings.Rules.ScoresEfficacy():
		return HighestScore
	}
	return HighestEfficacy
}

// Effect is what a change does to a layout's figures. Each number is a difference.
type Effect struct {
	Exceptions      int
	Efficacy, Score float64
	// Moves, and Overload and Overuse in hours, take a recount. They are 0 until that is made.
	Moves, Overload, Overuse float64
	// Load words the load that rises most, once a recount is made.
	Load string

	goal           Goal
	withinCapacity bool
}

func (g *Ledger) effectOf(after sums) Effect {
	return Effect{
		Exceptions:     after.counts.Exceptions - g.Figures.Exceptions,
		Efficacy:       after.counts.Efficacy() - g.Figures.Efficacy(),
		Score:          after.weighed.Merit(g.Settings.Rules.Scoring).Score - g.Merit().Score,
		goal:           GoalOf(g.Settings),
		withinCapacity: g.Settings.Rules.WithinCapacity,
	}
}

// NeedsRecount reports whether the settings judge by moves or by overload, which no quick price has.
func (g *Ledger) NeedsRecount() bool {
	return GoalOf(g.Settings) == FewestMoves || g.Settings.Rules.WithinCapacity
}

// Completed adds to a quick price what else the settings judge by, for the shop and the layout that the change gives.
func (g *Ledger) Completed(quick Effect, s *shop.Shop, l layout.Layout) Effect {
	if quick.goal == FewestMoves && s.Ordered {
		quick.Moves = layout.Flow(s, l).Moves - g.Traffic().Moves
	}
	if quick.withinCapacity {
		loads := layout.Loads(s, l.Under(g.Settings.Rules))
		quick.Overload, quick.Overuse = layout.Excess(loads...)-g.Overload(), g.Settings.Rules.Overuse(loads...)-g.Overuse()
	}
	return quick
}

// EffectOf is the whole effect of going from this layout to another, which is scored alike.
func (g *Ledger) EffectOf(after *Ledger) Effect {
	effect := g.effectOf(after.sums())
	effect.Moves = after.Traffic().Moves - g.Traffic().Moves
	effect.Overload, effect.Overuse = after.Overload()-g.Overload(), after.Overuse()-g.Overuse()
	if len(after.Shop.Machines) == len(g.Shop.Machines) && len(after.Layout.Cells) >= len(g.Layout.Cells) {
		effect.Load = g.steepestRise(after)
	}
	return effect
}

// steepestRise words the load that gains most hours. Cells are known by their names, since an edit may reorder them.
func (g *Ledger) steepestRise(after *Ledger) string {
	type place struct {
		machine int
		cell    string
	}
	was := map[place]float64{}
	for _, load := range g.Loads() {
		was[place{load.Machine, study.CellName(g.Layout, load.Cell)}] = load.Hours
	}
	rise := func(load layout.Load) float64 {
		return load.Hours - was[place{load.Machine, study.CellName(after.Layout, load.Cell)}]
	}
	if len(after.Loads()) == 0 {
		return ""
	}
	load := slices.MaxFunc(after.Loads(), func(a, b layout.Load) int { return cmp.Compare(rise(a), rise(b)) })
	if rise(load) < leastHours {
		return ""
	}
	machine, cell := study.MachineLabel(after.Shop, load.Machine), study.CellName(after.Layout, load.Cell)
	if load.Capacity > 0 {
		return phrase.Say("%s in %s is %s full", machine, cell, phrase.Percent(load.Utilisation()))
	}
	return phrase.Say("%s in %s has %s hours of work", machine, cell, phrase.Amount(load.Hours))
}

const (
	// leastHours would show as 0.1, and rounding covers sums of weights and volumes.
	leastHours = 0.05
	rounding   = 1e-11
)

func signOf(change, least float64) int {
	if math.Abs(change) < least {
		return 0
	}
	return cmp.Compare(change, 0)
}

// Compare is above 0 where a is the better effect, as the solver would judge:
// by hours if they are kept within capacity, then by moves if they are the goal, and then by the score.
func Compare(a, b Effect) int {
	var byHours, byMoves int
	if a.withinCapacity {
		byHours = compareHours(b, a)
	}
	if a.goal == FewestMoves {
		byMoves = signOf(b.Moves-a.Moves, rounding*max(1, math.Abs(a.Moves)))
	}
	return cmp.Or(byHours, byMoves, signOf(a.Score-b.Score, rounding))
}

// compareHours is above 0 where a brings more overload, or as much and more overuse.
func compareHours(a, b Effect) int {
	return cmp.Or(signOf(a.Overload-b.Overload, leastHours), signOf(a.Overuse-b.Overuse, leastHours))
}

// Gain is 1 for a better layout, -1 for a worse one, and 0 for neither.
func (e Effect) Gain() float64 {
	if e.goal == ShortestLeadTime {
		e.Score = 0
	}
	return float64(Compare(e, Effect{}))
}

// Matters reports whether there is anything to tell.
func (e Effect) Matters() bool {
	return e.Gain() != 0 || e.Load != "" || signOf(e.Overload, leastHours) != 0
}

// separator parts the figures of an effect, which may have decimal commas.
const separator = " · "

// Short is the effect on the goal, and on any overload, for a label: "+1.2", or "moves –30 · overload +12 h".
func (e Effect) Short() string {
	short := phrase.Points(e.Score)
	switch e.goal {
	case FewestMoves:
		short = phrase.Say("moves %s", phrase.Change(e.Moves))
	case ShortestLeadTime:
		short = phrase.Say("score %s", short)
	}
	return strings.Join(e.withHours(short), separator)
}

// Words is the effect on the goal and on load: "score +1.2 points · overload +12 h".
func (e Effect) Words() string {
	onGoal := phrase.Say("efficacy %s points", phrase.Points(e.Score))
	switch e.goal {
	case HighestScore, ShortestLeadTime:
		onGoal = phrase.Say("score %s points", phrase.Points(e.Score))
	case FewestMoves:
		onGoal = phrase.Say("moves %s", phrase.Change(e.Moves))
	}
	words := e.withHours(onGoal)
	if e.Load != "" {
		words = append(words, e.Load)
	}
	return strings.Join(words, separator)
}

// withHours follows the effect on the goal with that on machines that are too full, if there is any.
func (e Effect) withHours(onGoal string) []string {
	switch {
	case signOf(e.Overload, leastHours) != 0:
		return []string{onGoal, phrase.Say("overload %s h", phrase.Change(e.Overload))}
	case signOf(e.Overuse, leastHours) != 0:
		return []string{onGoal, phrase.Say("too full %s h", phrase.Change(e.Overuse))}
	}
	return []string{onGoal}
}
