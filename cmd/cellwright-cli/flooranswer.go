package main

import (
	"slices"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/staging"
	"cellwright/solver/floor"
)

// floorAnswer is the JSON of place. Its lists are never null.
type floorAnswer struct {
	Hall        answerHall      `json:"hall"`
	Unit        string          `json:"unit"`
	Gap         float64         `json:"gap"`
	Aisle       float64         `json:"aisle"`
	Machines    []answerMachine `json:"machines"`
	Cells       []answerArea    `json:"cells"`
	Doors       []answerDoor    `json:"doors,omitempty"`
	Walls       []answerArea    `json:"walls"`
	Blocks      []answerArea    `json:"blocks"`
	Aisles      []answerRect    `json:"aisles"`
	Unreachable []string        `json:"unreachable"`
	Deferred    []string        `json:"deferred_cells"`
	Trips       []answerTrips   `json:"trips"`
	Travel      float64         `json:"travel"`
	answerMoves
	Verdict     string             `json:"verdict"`
	Seconds     float64            `json:"seconds"`
	Suggestions []answerSuggestion `json:"suggestions,omitzero"`
	Warnings    []string           `json:"warnings"`

	order staging.Order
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

func newFloorAnswer(summary floorplan.Summary, choices []floor.Plan, warnings []string, elapsed time.Duration) floorAnswer {
	p := summary.Plan
	a := floorAnswer{
		Unit: p.Unit.String(), Gap: p.Gap, Aisle: p.Aisle, Cells: []answerArea{}, Deferred: floorplan.DeferredCells(p), Travel: summary.Travel,
		Verdict: summary.Text(), Seconds: elapsed.Seconds(), Warnings: append([]string{}, warnings...), order: staging.Of(summary),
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
	a.answerMoves = newAnswerMoves(a.order, lists.Map(choices, summary.Choice))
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
