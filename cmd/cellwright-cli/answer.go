package main

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// answer is the JSON of solve and evaluate. Its lists are never null.
type answer struct {
	Cells          []answerCell `json:"cells"`
	SpareMachines  []string     `json:"spare_machines"`
	NeededMachines []string     `json:"needed_machines"`
	SharedServices []string     `json:"shared_services"`
	Operations     int          `json:"operations"`
	Exceptions     int          `json:"exceptional_elements"`
	Voids          int          `json:"voids"`
	Efficacy       float64      `json:"grouping_efficacy"`
	Proven         bool         `json:"proven_optimal"`
	UpperBound     float64      `json:"upper_bound"`
	PMP            *answerModel `json:"pmp,omitempty"`
	Moves          *float64     `json:"intercell_moves,omitempty"`
	MovesProven    bool         `json:"moves_proven_least,omitempty"`
	Loads          []answerLoad `json:"loads,omitempty"`
	Seconds        float64      `json:"seconds"`
	Warnings       []string     `json:"warnings"`

	verdict string
	outside []study.NameList
}

type answerCell struct {
	Name     string       `json:"name"`
	Machines []string     `json:"machines"`
	Parts    []answerPart `json:"parts"`

	score layout.Score
}

type answerPart struct {
	Part string `json:"part"`
	Plan string `json:"plan"`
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
	s, l := d.Shop, d.Layout
	figures, standing := layout.Evaluate(s, l), d.Standing()
	a := answer{
		SpareMachines: []string{}, NeededMachines: []string{}, SharedServices: study.MachineNames(s, study.SharedServices(s)),
		Operations: figures.Operations, Exceptions: figures.Exceptions, Voids: figures.Voids, Efficacy: figures.Efficacy(),
		Proven: standing.Proven, UpperBound: standing.UpperBound, MovesProven: standing.MovesProven, verdict: standing.Verdict, outside: study.OutsideCells(s, l),
		Seconds: elapsed.Seconds(), Warnings: append([]string{}, slices.Concat(warnings, study.Overloads(s, l))...),
	}
	for index, family := range l.Families() {
		cell := answerCell{Name: l.Cells[index].Name, Machines: study.MachineNames(s, l.Cells[index].Machines), Parts: []answerPart{}, score: figures.Cells[index]}
		for _, part := range family {
			cell.Parts = append(cell.Parts, answerPart{s.Parts[part].Name, s.Parts[part].Plans[l.Parts[part].Plan].Name})
		}
		a.Cells = append(a.Cells, cell)
	}
	for _, unplaced := range layout.UnplacedMachines(s, l) {
		name := []string{s.Machines[unplaced.Machine].Name}
		a.SpareMachines = append(a.SpareMachines, slices.Repeat(name, unplaced.Spare)...)
		a.NeededMachines = append(a.NeededMachines, slices.Repeat(name, unplaced.Needed)...)
	}
	if s.Ordered {
		a.Moves = new(layout.Flow(s, l).Moves)
	}
	if s.HasTimes() {
		for _, load := range study.LoadsByCell(s, l) {
			listed := answerLoad{Machine: s.Machines[load.Machine].Name, Hours: load.Hours, Capacity: load.Capacity}
			if load.Cell != layout.NoCell {
				listed.Cell = l.Cells[load.Cell].Name
			}
			a.Loads = append(a.Loads, listed)
		}
	}
	return a
}

func (a answer) withResult(s *shop.Shop, result *solver.Result) answer {
	if model := result.Model3; model != nil {
		a.PMP = &answerModel{Objective: model.Objective, Optimal: model.Optimal, Seconds: model.Elapsed.Seconds()}
		for _, cell := range model.Cells {
			a.PMP.Cells = append(a.PMP.Cells, study.MachineNames(s, cell))
		}
	}
	return a
}

func writeJSON[T answer | inspection](out io.Writer, value T) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

func (a answer) write(c console, asJSON bool) error {
	if asJSON {
		return writeJSON(c.out, a)
	}
	lines := []string{
		fmt.Sprintf("%s with a grouping efficacy of %.2f%%. %s.", phrase.Count(len(a.Cells), "cell"), 100*a.Efficacy, a.verdict),
		phrase.List([]string{phrase.Count(a.Operations, "operation"), phrase.Count(a.Exceptions, "exceptional element"), phrase.Count(a.Voids, "void")}) + ".",
	}
	if a.Moves != nil {
		lines = append(lines, "Moves between cells: "+phrase.Amount(*a.Moves)+".")
	}
	for _, cell := range a.Cells {
		parts := make([]string, len(cell.Parts))
		for i, part := range cell.Parts {
			parts[i] = part.Part + " (" + part.Plan + ")"
		}
		lines = append(lines, "", fmt.Sprintf("%s: %s, %s, %s", cell.Name, phrase.Percent(cell.score.Efficacy()), phrase.Count(cell.score.Exceptions, "exception"), phrase.Count(cell.score.Voids, "void")),
			"  Machines: "+strings.Join(cell.Machines, ", "), "  Parts:    "+phrase.ShortList(parts, 20))
	}
	for _, list := range a.outside {
		lines = append(lines, "", list.Title+": "+strings.Join(list.Names, ", "))
	}
	_, err := fmt.Fprintln(c.out, strings.Join(lines, "\n"))
	return err
}
