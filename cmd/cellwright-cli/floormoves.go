package main

import (
	"cellwright/internal/lists"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/staging"
	"cellwright/solver/floor"
)

// answerMoves is the part of place's JSON that needs today's places.
type answerMoves struct {
	TravelToday   *float64           `json:"travel_today,omitempty"`
	TravelUnmoved *float64           `json:"travel_without_moves,omitempty"`
	ToMove        *[]string          `json:"machines_to_move,omitempty"`
	MoveCost      *float64           `json:"move_cost,omitempty"`
	Departments   *answerDepartments `json:"departments,omitempty"`
	Choices       []answerChoice     `json:"choices,omitzero"`
	Stages        []answerStage      `json:"stages,omitzero"`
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

type answerStage struct {
	Stage    int          `json:"stage"`
	Cells    []string     `json:"cells"`
	Travel   float64      `json:"travel"`
	Gain     float64      `json:"gain"`
	MoveCost *float64     `json:"move_cost,omitempty"`
	Moves    []answerMove `json:"moves"`
}

// answerMove has no From or To for a place outside the hall.
type answerMove struct {
	Move    int        `json:"move"`
	Machine string     `json:"machine"`
	Kind    string     `json:"kind"`
	From    answerRect `json:"from,omitzero"`
	To      answerRect `json:"to,omitzero"`
	After   []int      `json:"after"`
}

// Not translated: programs read these.
var moveKinds = map[staging.Kind]string{staging.Direct: "direct", staging.Park: "park", staging.Unpark: "unpark", staging.SetUp: "set_up"}

func newAnswerMoves(order staging.Order, choices []floorplan.Choice) answerMoves {
	summary := order.Summary
	if !summary.Today.Complete {
		return answerMoves{}
	}
	names := lists.Map(summary.ToMove, func(machine int) string { return summary.Plan.Machines[machine].Name })
	a := answerMoves{
		TravelToday: &summary.TravelToday, TravelUnmoved: &summary.TravelUnmoved, ToMove: &names, MoveCost: costIfGiven(summary.Today, summary.Cost),
	}
	if departments := summary.Departments; departments != nil {
		a.Departments = &answerDepartments{departments.Travel, departments.Moves}
	}
	a.Choices = lists.Map(choices, func(choice floorplan.Choice) answerChoice {
		return answerChoice{choice.Moves, costIfGiven(summary.Today, choice.Cost), choice.Travel, choice.Deferred}
	})
	a.Stages = lists.Map(order.Stages, func(stage staging.Stage) answerStage { return newAnswerStage(summary, stage) })
	return a
}

func costIfGiven(today floor.Today, cost float64) *float64 {
	if !today.Costs.Given {
		return nil
	}
	return &cost
}

func newAnswerStage(summary floorplan.Summary, stage staging.Stage) answerStage {
	p := summary.Plan
	return answerStage{
		Stage: stage.Number, Travel: stage.Travel, Gain: stage.Gain, MoveCost: costIfGiven(summary.Today, stage.Cost()),
		Cells: lists.Map(stage.Cells, func(cell int) string { return p.Cells[cell].Name }),
		Moves: lists.Map(stage.Moves, func(m staging.Move) answerMove {
			return answerMove{m.Number, p.Machines[m.Machine].Name, moveKinds[m.Kind], rounded(m.From), rounded(m.To), append([]int{}, m.After...)}
		}),
	}
}
