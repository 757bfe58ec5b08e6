package stored

import (
	"fmt"
	"slices"

	"cellwright/internal/planning/setting"
	"cellwright/io/internal/table"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// settingsReader reads the Cellwright sheet.
type settingsReader struct {
	sheets
	*catalogue
	document *Document
	floors   *floorReader
	// cellOrder lists the cells as they were saved, and fingerprint is that of the proof.
	cellOrder   []string
	fingerprint string
}

func (r *settingsReader) read() {
	readers := []func(at place, key string) (known bool){
		r.readFact, r.readSetting, r.readRule, r.readSolved, r.readScenario, r.floors.readRecord,
	}
	for _, at := range r.listing(settingsForm, headerKey).rows {
		key := at.At(0).Text
		if !slices.ContainsFunc(readers, func(read func(place, string) bool) bool { return read(at, key) }) {
			at.warn(0, "the setting %q is unknown, and was passed over.", key)
		}
	}
}

// oneOf reads the name of one of the values.
func oneOf[T fmt.Stringer](at place, values ...T) (value T) {
	at.report(1, setting.Choose(at.At(0).Text, at.At(1).Text, &value, values...))
	return value
}

func (r *settingsReader) readFact(at place, key string) (known bool) {
	d, value := r.document, at.At(1).Text
	switch key {
	case formatKey, releaseKey, sheetsKey, coloursKey, outlineKey:
	case sourceKey:
		d.Source = value
	case orderedKey:
		r.shop.Ordered = at.isSet(1)
	case timeUnitKey:
		r.shop.TimeUnit = oneOf(at, shop.Minutes, shop.Hours, shop.Seconds)
	case periodKey:
		r.shop.Period = at.number(1)
	case kindKey, kindGuessKey:
		r.readKind(at, key)
	case layoutKey:
		d.Layout.Remainder, d.Layout.WithinCapacity = at.isSet(1), at.isSet(2)
	case layoutUseKey:
		d.Layout.MostUse = min(at.number(1), 1)
	case cellKey:
		r.cellOrder = append(r.cellOrder, value)
	default:
		return false
	}
	return true
}

// readKind passes over a kind that the planner has split on the sheet Machines.
func (r *settingsReader) readKind(at place, key string) {
	index, known := r.machines[shop.NameKey(at.At(1).Text)]
	if !known || len(r.shop.Machines[index].Members) == 0 {
		return
	}
	kind := &r.shop.Machines[index]
	if key == kindGuessKey {
		kind.CapacityGuessed = at.isSet(2)
		return
	}
	kind.Copies = max(1, kind.Copies+min(at.whole(2, -mostCopies), mostCopies))
	if capacity, given := at.amount(3); given {
		kind.Capacity = capacity
	}
}

// readSetting leaves the default where the value is blank.
func (r *settingsReader) readSetting(at place, key string) (known bool) {
	index := slices.IndexFunc(setting.All, func(s setting.Setting) bool { return s.Key == key })
	if index < 0 || at.At(1).Blank() {
		return index >= 0
	}
	s, text := setting.All[index], at.At(1).Text
	if s.IsSwitch() {
		text = yesOrNo(at.isSet(1))
	} else if at.At(1).Kind == table.Number {
		text = exactText(at.At(1).Value)
	}
	at.report(1, s.Set(&r.document.Settings, text))
	return true
}

func (r *settingsReader) readRule(at place, key string) (known bool) {
	rules := &r.document.Settings.Rules
	switch key {
	case pinKey:
		r.machineAt(at, 1)
		*rules = rules.With(r.shop, layout.MachineRule{Relation: layout.Pinned, Names: []string{at.At(1).Text}, Cell: at.whole(2, 0) - 1})
	case partPinKey:
		ref := r.planRefAt(at)
		placement := layout.Placement{Cell: at.whole(3, 0) - 1, Plan: ref.Plan}
		rules.PartPins = append(rules.PartPins, layout.PartPin{Part: ref.Part, Placement: placement})
	case togetherKey:
		*rules = rules.With(r.shop, layout.MachineRule{Relation: layout.Together, Names: r.groupAt(at)})
	case apartKey:
		*rules = rules.With(r.shop, layout.MachineRule{Relation: layout.Apart, Names: r.groupAt(at)})
	case fixKey:
		rules.FixedPlans = append(rules.FixedPlans, r.planRefAt(at))
	case forbidKey:
		rules.ForbiddenPlans = append(rules.ForbiddenPlans, r.planRefAt(at))
	default:
		return false
	}
	return true
}

func (r *settingsReader) planRefAt(at place) layout.PlanRef {
	part, plan, _ := r.planAt(at, 1, 2)
	return layout.PlanRef{Part: part, Plan: plan}
}

// groupAt passes over a note that stands apart from the machines.
func (r *settingsReader) groupAt(at place) []string {
	var group []string
	adjoining := len(runOf(at.Row))
	for _, cell := range at.Cells[1:] {
		if int(cell.Column) <= adjoining || r.machines.has(cell.Text) {
			r.machineAt(at, int(cell.Column))
			group = append(group, cell.Text)
		}
	}
	return group
}

func (r *settingsReader) readSolved(at place, key string) (known bool) {
	s := r.document.Solved
	switch {
	case key == solvedKey:
		r.document.Solved = &Solved{
			Score: layout.Score{Operations: at.whole(1, 0), Exceptions: at.whole(2, 0), Voids: at.whole(3, 0)},
			Moves: at.number(4), MinSize: at.whole(5, 0), MaxSize: at.whole(6, 0), UpperBound: 1,
		}
	case key == meritKey && s != nil:
		s.Merit = layout.Merit{Score: at.number(1), DoneInCell: at.number(2), FinishedInCell: at.number(3), Overload: at.number(4)}
	case key == overuseKey && s != nil:
		s.Merit.Overuse = at.number(1)
	case key == proofKey && s != nil && !at.At(1).Blank():
		s.UpperBound, s.MovesProven, r.fingerprint = min(at.number(1), 1), at.isSet(2), at.At(3).Text
		s.ScoreBound, s.ScoreProven, s.MovesBound = at.number(4), at.isSet(5), at.number(6)
	default:
		return key == meritKey || key == overuseKey || key == proofKey
	}
	return true
}

// readScenario adds to the latest scenario, and to its latest cell.
func (r *settingsReader) readScenario(at place, key string) (known bool) {
	d := r.document
	if key == scenarioKey {
		l := layout.Layout{Parts: unplacedParts(r.shop), Remainder: at.isSet(2), WithinCapacity: at.isSet(3)}
		d.Scenarios = append(d.Scenarios, layout.Scenario{Name: at.At(1).Text, Layout: l})
		return true
	}
	if len(d.Scenarios) == 0 {
		return false
	}
	l := &d.Scenarios[len(d.Scenarios)-1].Layout
	cell := len(l.Cells) - 1
	switch {
	case key == scenarioUseKey:
		l.MostUse = min(at.number(1), 1)
	case key == scenarioCellKey:
		l.Cells = append(l.Cells, layout.Cell{Name: at.At(1).Text})
	case key == scenarioMachineKey && cell >= 0:
		r.addMachine(&l.Cells[cell], at, 1)
	case key == scenarioPartKey && cell >= 0:
		r.placePart(l, at, cell)
	case key == scenarioOutsideKey:
		r.placePart(l, at, layout.NoCell)
	default:
		return false
	}
	return true
}

func (r *settingsReader) placePart(l *layout.Layout, at place, cell int) {
	if part, plan, ok := r.planAt(at, 1, 2); ok {
		l.Parts[part] = layout.Placement{Cell: cell, Plan: plan}
	}
}
