package main

import (
	"fmt"
	"text/tabwriter"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

// floorAnswer is the JSON of place. Its lists are never null.
type floorAnswer struct {
	Hall        answerHall         `json:"hall"`
	Unit        string             `json:"unit"`
	Gap         float64            `json:"gap"`
	Machines    []answerMachine    `json:"machines"`
	Cells       []answerArea       `json:"cells"`
	Doors       []answerDoor       `json:"doors,omitempty"`
	Trips       []answerTrips      `json:"trips"`
	Travel      float64            `json:"travel"`
	TravelToday *float64           `json:"travel_today,omitempty"`
	ToMove      *[]string          `json:"machines_to_move,omitempty"`
	Seconds     float64            `json:"seconds"`
	Suggestions []answerSuggestion `json:"suggestions,omitzero"`
	Warnings    []string           `json:"warnings"`

	text string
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

func newFloorAnswer(summary floorplan.Summary, warnings []string, elapsed time.Duration) floorAnswer {
	p := summary.Plan
	a := floorAnswer{
		Hall: answerHall{p.Hall.Width, p.Hall.Depth}, Unit: p.Unit.String(), Gap: p.Gap, Cells: []answerArea{}, Travel: summary.Travel,
		Seconds: elapsed.Seconds(), Warnings: append([]string{}, warnings...), text: summary.Text(),
	}
	for _, machine := range p.Machines {
		a.Machines = append(a.Machines, answerMachine{machine.Name, p.CellName(machine), answerRect(machine.Rect), machine.Fixed})
	}
	a.Doors = lists.Map(p.Hall.Doors, func(door floor.Door) answerDoor { return answerDoor{door.Name, door.X, door.Y} })
	a.Trips = lists.Map(summary.Routes.Flows(p, nil), func(flow floor.Flow) answerTrips { return answerTrips(flow) })
	for cell, area := range p.Areas() {
		area.Width, area.Depth = floor.Round(area.Width), floor.Round(area.Depth)
		a.Cells = append(a.Cells, answerArea{p.Cells[cell].Name, answerRect(area)})
	}
	if summary.Today.Complete {
		names := lists.Map(summary.ToMove, func(machine int) string { return p.Machines[machine].Name })
		a.TravelToday, a.ToMove = &summary.TravelToday, &names
	}
	return a
}

// write gives the answer as JSON, or as a report for people.
func (a floorAnswer) write(c console, asJSON bool) error {
	if asJSON {
		return writeJSON(c.out, a)
	}
	table := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintf(table, "%s\n%s\n\n", a.text, phrase.Say("The hall is %g × %g %s.", a.Hall.Width, a.Hall.Depth, a.Unit))
	_, _ = fmt.Fprintln(table, phrase.Say("Machine\tCell\tX\tY\tWidth\tDepth"))
	for _, m := range a.Machines {
		_, _ = fmt.Fprintf(table, "%s\t%s\t%g\t%g\t%g\t%g\n", m.Machine, m.Cell, m.X, m.Y, m.Width, m.Depth)
	}
	return table.Flush()
}
