package main

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

// floorAnswer is the JSON of place. Its lists are never null.
type floorAnswer struct {
	Hall          answerHall         `json:"hall"`
	Unit          string             `json:"unit"`
	Gap           float64            `json:"gap"`
	Aisle         float64            `json:"aisle"`
	Machines      []answerMachine    `json:"machines"`
	Cells         []answerArea       `json:"cells"`
	Doors         []answerDoor       `json:"doors,omitempty"`
	Walls         []answerArea       `json:"walls"`
	Blocks        []answerArea       `json:"blocks"`
	Aisles        []answerRect       `json:"aisles"`
	Unreachable   []string           `json:"unreachable"`
	Deferred      []string           `json:"deferred_cells"`
	Trips         []answerTrips      `json:"trips"`
	Travel        float64            `json:"travel"`
	TravelToday   *float64           `json:"travel_today,omitempty"`
	ToMove        *[]string          `json:"machines_to_move,omitempty"`
	MoveCost      *float64           `json:"move_cost,omitempty"`
	TravelUnmoved *float64           `json:"travel_without_moves,omitempty"`
	Departments   *answerDepartments `json:"departments,omitempty"`
	Choices       []answerChoice     `json:"choices,omitempty"`
	Verdict       string             `json:"verdict"`
	Seconds       float64            `json:"seconds"`
	Suggestions   []answerSuggestion `json:"suggestions,omitzero"`
	Warnings      []string           `json:"warnings"`

	assumptions []string
}

type answerHall struct {
	Width float64 `json:"width"`
	Depth float64 `json:"depth"`
}

type answerRect struct {
	X     float64 `json:"x"`
	Y     float64 `json:"y"`
	Width float64 `json:"width"`
	Depth float64 `json:"depth"`
}

type answerMachine struct {
	Machine string `json:"machine"`
	Cell    string `json:"cell"`
	answerRect
	Fixed bool `json:"fixed,omitempty"`
}

type answerArea struct {
	Name string `json:"name"`
	answerRect
}

type answerDoor struct {
	Name string  `json:"name"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
}

// answerTrips has indexes into the machines, which the doors continue.
type answerTrips struct {
	From  int     `json:"from"`
	To    int     `json:"to"`
	Trips float64 `json:"trips"`
}

type answerDepartments struct {
	Travel float64 `json:"travel"`
	Moves  int     `json:"moves"`
}

// answerChoice is one plan on the front of travel against moves.
type answerChoice struct {
	Moves    int      `json:"moves"`
	MoveCost *float64 `json:"move_cost,omitempty"`
	Travel   float64  `json:"travel"`
	Deferred []string `json:"deferred_cells"`
}

func newFloorAnswer(summary floorplan.Summary, choices []floor.Plan, warnings []string, elapsed time.Duration) floorAnswer {
	p := summary.Plan
	a := floorAnswer{
		Unit: p.Unit.String(), Gap: p.Gap, Aisle: p.Aisle, Cells: []answerArea{}, Deferred: floorplan.DeferredCells(p), Travel: summary.Travel,
		Verdict: summary.Text(), Seconds: elapsed.Seconds(), Warnings: append([]string{}, warnings...), assumptions: summary.Assumptions(),
	}
	for _, machine := range p.Machines {
		a.Machines = append(a.Machines, answerMachine{machine.Name, p.CellName(machine), answerRect(machine.Rect), machine.Fixed})
	}
	a.Trips = lists.Map(summary.Routes.Flows(p, nil), func(flow floor.Flow) answerTrips { return answerTrips(flow) })
	for cell, area := range p.Areas() {
		if !p.Cells[cell].Deferred {
			a.Cells = append(a.Cells, answerArea{p.Cells[cell].Name, rounded(area)})
		}
	}
	a.setHall(p.Hall)
	a.setAccess(p, summary.Access)
	if summary.Today.Complete {
		a.setMoves(summary, choices)
	}
	return a
}

func rounded(r floor.Rect) answerRect {
	return answerRect{floor.Round(r.X), floor.Round(r.Y), floor.Round(r.Width), floor.Round(r.Depth)}
}

func (a *floorAnswer) setHall(hall floor.Hall) {
	a.Hall, a.Walls, a.Blocks = answerHall{hall.Width, hall.Depth}, []answerArea{}, []answerArea{}
	a.Doors = lists.Map(hall.Doors, func(door floor.Door) answerDoor { return answerDoor{door.Name, door.X, door.Y} })
	for _, block := range hall.Blocks {
		if area := (answerArea{block.Name, answerRect(block.Rect)}); block.Solid {
			a.Walls = append(a.Walls, area)
		} else {
			a.Blocks = append(a.Blocks, area)
		}
	}
}

func (a *floorAnswer) setAccess(p floor.Plan, access floor.Access) {
	a.Aisles = lists.Map(access.Aisles, rounded)
	a.Unreachable = lists.Map(access.Unreachable, func(target floor.Target) string { return target.Name })
	for _, target := range access.Unreachable {
		if warning := p.Warning(target); !slices.Contains(a.Warnings, warning) {
			a.Warnings = append(a.Warnings, warning)
		}
	}
}

func (a *floorAnswer) setMoves(summary floorplan.Summary, choices []floor.Plan) {
	given := func(cost float64) *float64 {
		if !summary.Today.Costs.Given {
			return nil
		}
		return &cost
	}
	names := lists.Map(summary.ToMove, func(machine int) string { return summary.Plan.Machines[machine].Name })
	a.TravelToday, a.TravelUnmoved, a.ToMove, a.MoveCost = &summary.TravelToday, &summary.TravelUnmoved, &names, given(summary.Cost)
	if departments := summary.Departments; departments != nil {
		a.Departments = &answerDepartments{departments.Travel, departments.Moves}
	}
	a.Choices = lists.Map(choices, func(p floor.Plan) answerChoice {
		choice := summary.Choice(p)
		return answerChoice{choice.Moves, given(choice.Cost), choice.Travel, choice.Deferred}
	})
}

// write gives the answer as JSON, or as a report for people.
func (a floorAnswer) write(c console, asJSON bool) error {
	if asJSON {
		return writeJSON(c.out, a)
	}
	table := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintf(table, "%s\n%s\n%s\n\n", a.Verdict, strings.Join(a.assumptions, " "), phrase.Say("The hall is %g × %g %s.", a.Hall.Width, a.Hall.Depth, a.Unit))
	_, _ = fmt.Fprintln(table, phrase.Say("Machine\tCell\tX\tY\tWidth\tDepth"))
	for _, m := range a.Machines {
		_, _ = fmt.Fprintf(table, "%s\t%s\t%g\t%g\t%g\t%g\n", m.Machine, m.Cell, m.X, m.Y, m.Width, m.Depth)
	}
	return table.Flush()
}
