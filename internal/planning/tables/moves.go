package tables

import (
	"fmt"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/internal/planning/staging"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// StageRow is a stage with its title, or today's floor.
type StageRow struct {
	staging.Stage
	Title string
	Today bool
}

func (s StageRow) key() string {
	if s.Today {
		return "today"
	}
	if s.Number == 0 {
		return "without_moves"
	}
	return ""
}

// Stages lists today's travel, and then what each stage of an order takes and gains.
func Stages(o staging.Order) Table[StageRow] {
	summary := o.Summary
	var rows []StageRow
	if len(o.Stages) > 0 {
		rows = append(rows, StageRow{staging.Stage{Travel: summary.TravelToday}, phrase.Say("Today"), true})
	}
	for _, stage := range o.Stages {
		rows = append(rows, StageRow{Stage: stage, Title: o.Title(stage)})
	}
	hasMoves, isChange := func(s StageRow) bool { return s.Number > 0 }, func(s StageRow) bool { return !s.Today }
	distance := Kind{summary.Distance, whole.Format}
	travel := figures("Travel after", distance, func(s StageRow) float64 { return s.Travel }).keyed("travel_after")
	gain := figures("Gain", distance, func(s StageRow) float64 { return s.Gain }).keyed("gain").where(isChange).
		alerting(func(s StageRow) bool { return s.Gain < 0 }).
		explained(phrase.Say("The travel that the stage saves, which is below 0 where it adds some"))
	travel.Header, gain.Header = phrase.Say("Travel after (%s)", summary.Plan.Unit), phrase.Say("Gain (%s)", summary.Plan.Unit)
	parked := figures("To park", whole, func(s StageRow) int { return s.Count(staging.Park) }).headed("Of them to park").
		keyed("of_them_to_park").where(hasMoves)
	if o.Count(staging.Park) == 0 {
		parked = parked.only(Sheet)
	}
	return table(rows,
		figures("Stage", whole, func(s StageRow) int { return s.Number }).keyed("stage").where(hasMoves),
		names("What is done", 30, func(s StageRow) string { return s.Title }).keyed("what_is_done").withRowKeys(StageRow.key),
		figures("Moves {of machines}", whole, func(s StageRow) int { return len(s.Moves) }).keyed("moves").where(hasMoves),
		parked, travel, gain,
		figures("Saved so far", share, func(s StageRow) float64 { return floor.Saved(summary.TravelToday, s.Travel) }).keyed("saved_so_far").where(isChange),
		figures("Cost", whole, StageRow.Cost).keyed("cost").where(hasMoves).filledWhen(summary.Today.Costs.Given),
	)
}

// Moves lists the moves of an order, one after another.
func Moves(o staging.Order) Table[staging.Move] {
	p, moves := o.Summary.Plan, o.Moves()
	cell := names("Cell", 11, func(m staging.Move) string { return p.CellName(p.Machines[m.Machine]) }).keyed("cell")
	cell.Cell = func(m staging.Move) int {
		if machine := p.Machines[m.Machine]; p.InCell(machine) {
			return machine.Cell
		}
		return layout.NoCell
	}
	cell.RowKey = func(m staging.Move) string { return naming.Cells.Key(cell.name(m)) }
	after := func(m staging.Move) string { return phrase.Series(lists.Map(m.After, phrase.Number)) }
	return table(moves,
		figures("Move {a noun: of a machine, by its number}", whole, func(m staging.Move) int { return m.Number }).keyed("move"),
		figures("Stage", whole, func(m staging.Move) int { return m.Stage }).keyed("stage"),
		names("Machine", 24, func(m staging.Move) string { return p.Machines[m.Machine].Name }).keyed("machine"),
		cell.where(func(m staging.Move) bool { return cell.name(m) != "" }).filledWhen(slices.ContainsFunc(p.Machines, p.InCell)),
		names("From", 22, func(m staging.Move) string { return o.Place(m.From) }).keyed("from").
			withRowKeys(func(m staging.Move) string { return fmt.Sprint("from", m.From) }),
		names("To", 22, func(m staging.Move) string { return o.Place(m.To) }).keyed("to"),
		names("After {other moves of machines}", 10, after).headed("After moves {of machines}").
			keyed("after_moves").explained(phrase.Say("The moves that clear the machine's new place")),
		figures("Cost", whole, func(m staging.Move) float64 { return m.Cost }).keyed("cost").
			where(func(m staging.Move) bool { return m.Kind != staging.SetUp }).filledWhen(o.Summary.Today.Costs.Given),
		names("Remarks", 33, o.Remark).keyed("remarks").alerting(func(m staging.Move) bool { return m.Kind == staging.Park }),
	)
}
