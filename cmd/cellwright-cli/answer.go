package main

import (
	"encoding/json"
	"io"
	"slices"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/io/workbook"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// answer is the JSON of solve and evaluate. Its lists are never null.
type answer struct {
	Cells             []answerCell       `json:"cells"`
	Remainder         answerGroup        `json:"remainder"`
	SpareMachines     []string           `json:"spare_machines"`
	SpareRealMachines []string           `json:"spare_real_machines"`
	NeededMachines    []string           `json:"needed_machines"`
	SharedServices    []string           `json:"shared_services"`
	Kinds             []answerKind       `json:"kinds"`
	Operations        int                `json:"operations"`
	Exceptions        int                `json:"exceptional_elements"`
	Voids             int                `json:"voids"`
	Efficacy          float64            `json:"grouping_efficacy"`
	Proven            bool               `json:"proven_optimal"`
	UpperBound        float64            `json:"upper_bound"`
	Score             float64            `json:"score"`
	ScoreBound        float64            `json:"score_bound"`
	ScoreProven       bool               `json:"score_proven"`
	DoneInCell        float64            `json:"done_in_cell"`
	FinishedInCell    float64            `json:"finished_in_cell"`
	NeedsNoCell       *float64           `json:"needs_no_cell,omitempty"`
	Overload          *float64           `json:"overload_hours,omitempty"`
	PMP               *answerModel       `json:"pmp,omitempty"`
	Moves             *float64           `json:"intercell_moves,omitempty"`
	MovesBound        *float64           `json:"moves_bound,omitempty"`
	MovesProven       bool               `json:"moves_proven_least,omitempty"`
	Loads             []answerLoad       `json:"loads,omitempty"`
	LeadTime          *answerLeadTime    `json:"lead_time,omitempty"`
	Verdict           string             `json:"verdict"`
	Seconds           float64            `json:"seconds"`
	Suggestions       []answerSuggestion `json:"suggestions,omitzero"`
	Warnings          []string           `json:"warnings"`

	document workbook.Document
	standing workbook.Standing
	// outlook is set with LeadTime.
	outlook *outlook.Outlook
}

type answerCell struct {
	Name string `json:"name"`
	answerGroup
}

// answerGroup has a type in Machines and a real machine in RealMachines for each copy.
type answerGroup struct {
	Machines     []string     `json:"machines"`
	RealMachines []string     `json:"real_machines"`
	Parts        []answerPart `json:"parts"`
}

type answerPart struct {
	Part string `json:"part"`
	Plan string `json:"plan"`
}

type answerKind struct {
	Kind     string   `json:"kind"`
	Machines []string `json:"machines"`
}

type answerModel struct {
	Cells     [][]string `json:"cells"`
	Objective float64    `json:"objective"`
	Optimal   bool       `json:"optimal"`
	Seconds   float64    `json:"seconds"`
}

type answerLoad struct {
	Machine  string  `json:"machine"`
	Cell     string  `json:"cell,omitempty"`
	Hours    float64 `json:"hours"`
	Capacity float64 `json:"capacity_hours,omitempty"`
}

func newAnswer(d workbook.Document, warnings []string, elapsed time.Duration) answer {
	s, l, rules := d.Shop, d.Layout, d.Settings.Rules
	figures, merit, standing := layout.Evaluate(s, l), layout.Assess(s, l, rules), d.Standing()
	a := answer{
		Operations: figures.Operations, Exceptions: figures.Exceptions, Voids: figures.Voids, Efficacy: figures.Efficacy(),
		Proven: standing.Proven, UpperBound: standing.UpperBound, MovesProven: standing.MovesProven,
		Score: merit.Score, ScoreBound: standing.ScoreBound, ScoreProven: standing.ScoreProven,
		DoneInCell: merit.DoneInCell, FinishedInCell: merit.FinishedInCell,
		Verdict: verdict.Of(s, l, rules).Text, Seconds: elapsed.Seconds(),
		Warnings: append([]string{}, slices.Concat(warnings, study.Overloads(s, l))...),
		document: d, standing: standing,
	}
	a.listPlaces(s, l)
	if rules.WithinCapacity {
		a.Overload = &merit.Overload
	}
	if rules.Linked {
		a.NeedsNoCell = new(layout.NeedsNoCell(s, l))
	}
	if s.Ordered {
		a.Moves = new(layout.Flow(s, l).Moves)
	}
	if s.Ordered && d.Settings.Objective == solver.Moves {
		a.MovesBound = &standing.MovesBound
	}
	if s.HasTimes() {
		a.Loads = answerLoads(s, l)
	}
	return a
}

// listPlaces says where each machine and each part is.
func (a *answer) listPlaces(s *shop.Shop, l layout.Layout) {
	a.Cells = []answerCell{}
	a.SpareMachines, a.SpareRealMachines, a.NeededMachines = []string{}, []string{}, []string{}
	a.SharedServices = study.MachineNames(s, study.SharedServices(s))
	for index, family := range l.Families() {
		a.Cells = append(a.Cells, answerCell{l.Cells[index].Name, newGroup(s, l, family)})
	}
	a.Remainder = newGroup(s, l, l.RemainderParts(s))
	for _, station := range layout.Stations(s, l) {
		machine := s.Machines[station.Machine]
		switch {
		case station.Cell != layout.NoCell:
			a.Cells[station.Cell].add(machine.Name, station.Name)
		case machine.Shared:
		case station.Spare:
			a.SpareMachines, a.SpareRealMachines = append(a.SpareMachines, machine.Name), append(a.SpareRealMachines, station.Name)
		case l.Remainder:
			a.Remainder.add(machine.Name, station.Name)
		default:
			a.NeededMachines = append(a.NeededMachines, machine.Name)
		}
	}
	a.Kinds = lists.Map(s.Kinds(), func(kind shop.Kind) answerKind { return answerKind{kind.Name, kind.Machines} })
}

func newGroup(s *shop.Shop, l layout.Layout, parts []int) answerGroup {
	group := answerGroup{Machines: []string{}, RealMachines: []string{}, Parts: make([]answerPart, len(parts))}
	for at, part := range parts {
		group.Parts[at] = answerPart{s.Parts[part].Name, s.Parts[part].Plans[l.Parts[part].Plan].Name}
	}
	return group
}

func (g *answerGroup) add(machine, realMachine string) {
	g.Machines, g.RealMachines = append(g.Machines, machine), append(g.RealMachines, realMachine)
}

func answerLoads(s *shop.Shop, l layout.Layout) []answerLoad {
	return lists.Map(study.LoadsByCell(s, l), func(load layout.Load) answerLoad {
		listed := answerLoad{Machine: s.Machines[load.Machine].Name, Hours: load.Hours, Capacity: load.Capacity}
		if load.Cell != layout.NoCell {
			listed.Cell = l.Cells[load.Cell].Name
		}
		return listed
	})
}

func (a answer) withResult(s *shop.Shop, result *solver.Result) answer {
	if model := result.Model3; model != nil {
		cells := lists.Map(model.Cells, func(cell []int) []string { return study.MachineNames(s, cell) })
		a.PMP = &answerModel{Cells: cells, Objective: model.Objective, Optimal: model.Optimal, Seconds: model.Elapsed.Seconds()}
	}
	return a
}

func writeJSON[T answer | floorAnswer | inspection](out io.Writer, value T) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
