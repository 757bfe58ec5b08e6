package workbook

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func (r *reader) readSettings() {
	for _, at := range r.listing(settingsSheet, []string{"Setting"}).rows {
		key := at.At(0).Text
		if !r.readSetting(at, key) && !r.readRule(at, key) && !r.readScenario(at, key) {
			r.warnings = append(r.warnings, fmt.Sprintf("%s: the setting %q is unknown, and was passed over.", at.address(0), key))
		}
	}
}

// oneOf reads the name of one of the values.
func oneOf[T fmt.Stringer](r *reader, at place, values ...T) T {
	index := slices.IndexFunc(values, func(value T) bool { return value.String() == at.At(1).Text })
	if index < 0 {
		r.fault(at, 1, fmt.Sprintf("%q is not one of %v. Correct it.", at.At(1).Text, values))
	}
	return values[max(index, 0)]
}

func (r *reader) readSetting(at place, key string) (known bool) {
	var err error
	switch value := at.At(1).Text; key {
	case formatKey, releaseKey, sheetsKey:
	case sourceKey:
		r.Source = value
	case orderedKey:
		r.Shop.Ordered = isSet(at.At(1))
	case timeUnitKey:
		r.Shop.TimeUnit = oneOf(r, at, shop.Minutes, shop.Hours, shop.Seconds)
	case methodKey:
		r.Settings.Method = oneOf(r, at, solver.Best, solver.PMP, solver.Exact)
	case objectiveKey:
		r.Settings.Objective = oneOf(r, at, solver.Efficacy, solver.Moves)
	case timeLimitKey:
		r.Settings.TimeLimit, err = time.ParseDuration(value)
	case seedKey:
		r.Settings.Seed, err = strconv.ParseUint(value, 10, 64)
	case cellKey:
		r.cellOrder = append(r.cellOrder, value)
	case solvedKey:
		r.Solved = &Solved{
			Score:   layout.Score{Operations: r.whole(at, 1, 0), Exceptions: r.whole(at, 2, 0), Voids: r.whole(at, 3, 0)},
			MinSize: r.whole(at, 5, 0), MaxSize: r.whole(at, 6, 0), UpperBound: 1,
		}
		r.Solved.Moves, _ = r.amount(at, 4)
	case meritKey:
		if s := r.Solved; s != nil {
			for column, into := range []*float64{&s.Merit.Score, &s.Merit.DoneInCell, &s.Merit.FinishedInCell, &s.Merit.Overload, &s.ScoreBound} {
				*into, _ = r.amount(at, column+1)
			}
			s.ScoreProven = isSet(at.At(6))
			s.MovesBound, _ = r.amount(at, 7)
		}
	case proofKey:
		if bound, given := r.amount(at, 1); given && r.Solved != nil {
			r.Solved.UpperBound, r.Solved.MovesProven, r.proof = min(bound, 1), isSet(at.At(2)), at.At(3).Text
		}
	default:
		return false
	}
	if err != nil {
		r.fault(at, 1, fmt.Sprintf("%q cannot be read. Type 0 for the default.", at.At(1).Text))
	}
	return true
}

func (r *reader) readRule(at place, key string) (known bool) {
	rules := &r.Settings.Rules
	switch key {
	case cellsKey:
		rules.Cells = r.whole(at, 1, 0)
	case minSizeKey:
		rules.MinSize = r.whole(at, 1, 0)
	case maxSizeKey:
		rules.MaxSize = r.whole(at, 1, 0)
	case pinKey:
		machine, _ := r.machineAt(at, 1)
		rules.Pins = append(rules.Pins, layout.Pin{Machine: machine, Cell: r.whole(at, 2, 1) - 1})
	case partPinKey:
		ref := r.planRefAt(at)
		rules.PartPins = append(rules.PartPins, layout.PartPin{Part: ref.Part, Placement: layout.Placement{Cell: r.whole(at, 3, 1) - 1, Plan: ref.Plan}})
	case togetherKey:
		rules.Together = append(rules.Together, r.groupAt(at))
	case apartKey:
		rules.Apart = append(rules.Apart, r.groupAt(at))
	case fixKey:
		rules.FixedPlans = append(rules.FixedPlans, r.planRefAt(at))
	case forbidKey:
		rules.ForbiddenPlans = append(rules.ForbiddenPlans, r.planRefAt(at))
	default:
		return false
	}
	return true
}

func (r *reader) planRefAt(at place) layout.PlanRef {
	part, plan, _ := r.planAt(at, 1, 2)
	return layout.PlanRef{Part: part, Plan: plan}
}

func (r *reader) groupAt(at place) []int {
	var group []int
	for _, cell := range at.Cells[1:] {
		machine, _ := r.machineAt(at, int(cell.Column))
		group = append(group, machine)
	}
	return group
}

// readScenario adds to the latest scenario, and to its latest cell.
func (r *reader) readScenario(at place, key string) (known bool) {
	if key == scenarioKey {
		r.Scenarios = append(r.Scenarios, layout.Scenario{Name: at.At(1).Text, Layout: layout.Layout{Parts: unplacedParts(r.Shop)}})
		return true
	}
	if len(r.Scenarios) == 0 {
		return false
	}
	l := &r.Scenarios[len(r.Scenarios)-1].Layout
	switch cell := len(l.Cells) - 1; {
	case key == scenarioCellKey:
		l.Cells = append(l.Cells, layout.Cell{Name: at.At(1).Text})
	case key == scenarioMachineKey && cell >= 0:
		if machine, ok := r.machineAt(at, 1); ok {
			l.Cells[cell].Machines = append(l.Cells[cell].Machines, machine)
		}
	case key == scenarioPartKey && cell >= 0:
		if part, plan, ok := r.planAt(at, 1, 2); ok {
			l.Parts[part] = layout.Placement{Cell: cell, Plan: plan}
		}
	default:
		return false
	}
	return true
}

// checkProof drops a proof whose shop or rules were edited.
func (r *reader) checkProof() {
	r.Settings.Rules = r.Settings.Rules.Tidied()
	if r.Solved != nil && r.proof != r.fingerprint() {
		r.Document = r.WithoutProof(r.Settings)
	}
}
