package workspace

import (
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/jobs"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// moving is what the placer knows of how many machines one document's plan may move. It is not saved.
type moving struct {
	doc *document.Document
	// most is nil for any number.
	most    *int
	choices flooring.Choices
}

// ofOpenPlan forgets what was known of an earlier document.
func (p *Placer) ofOpenPlan() *moving {
	if p.moving.doc != p.plan.doc {
		p.moving = moving{doc: p.plan.doc}
	}
	return &p.moving
}

// Choices are those of the latest search that ran to its end. They may be outdated.
func (p *Placer) Choices() flooring.Choices { return p.ofOpenPlan().choices }

// MostMoves is the number of machines that a search may move, or nil for any.
func (p *Placer) MostMoves() *int { return p.ofOpenPlan().most }

// limit is MostMoves for as long as today's places are known, without which the planner is not shown it.
func (p *Placer) limit() *int {
	if board := flooring.NewBoard(p.plan.doc.State()); board == nil || !board.Today.Complete {
		return nil
	}
	return p.MostMoves()
}

// MoveAtMost places again with a limit on the machines that move, or with none for nil. It holds for later searches too.
func (p *Placer) MoveAtMost(most *int) {
	p.ofOpenPlan().most = most
	p.ui.PlanChanged()
	if p.jobs.Running() && !p.searching() {
		p.ui.Notice(phrase.Say("The limit holds from the next time that the machines are placed."))
		return
	}
	p.Place()
}

// Choose loads one of the choices. One that moves more machines than the limit lifts that.
func (p *Placer) Choose(choice floor.Plan) {
	board, known := flooring.NewBoard(p.plan.view.State), p.ofOpenPlan()
	if known.most != nil && len(board.Today.ToMove(choice)) > *known.most {
		known.most = nil
	}
	p.ui.ClearNotice() // it would be about another plan
	p.plan.Apply(board.Load(choice))
}

// Compare works out the choices, and what rearranging today's departments would save. The machines stay where they are.
func (p *Placer) Compare() {
	began, start, label := p.plan.doc.State().Shop, p.start().Afresh(), phrase.Say("Working out the travel for each number of machines moved…")
	p.jobs.Start(label, func(job *jobs.Job) func() {
		options := solver.PlaceOptions{Progress: func(report solver.PlaceProgress) { job.Update(label, report.Done, nil) }}
		result, err := p.place(job.Context(), began, start.Layout, start.Plan, options)
		if err != nil {
			return func() { p.fail("The chart was not worked out", err) }
		}
		job.Await(func() bool { return !p.ui.Pointing() })
		return func() {
			p.keepChoices(began, start.Layout, result)
			p.keepDepartments(result.Plan)
		}
	})
}

// renameChoices follows a change of language, which would otherwise outdate them.
func (p *Placer) renameChoices(to naming.Direction) {
	choices := &p.ofOpenPlan().choices
	choices.Layout, choices.Plans = to.Layout(choices.Layout), lists.Map(choices.Plans, to.Floor)
}

func (p *Placer) keepChoices(s *shop.Shop, l layout.Layout, result *solver.PlaceResult) {
	if result.Ending != solver.Cancelled {
		p.ofOpenPlan().choices = flooring.Choices{Plans: result.Choices, Shop: s, Layout: l}
		p.ui.PlanChanged()
	}
}

// keepDepartments makes an edit only where the plan lacks a figure that holds, and the search has one.
func (p *Placer) keepDepartments(found floor.Plan) {
	board := flooring.NewBoard(p.plan.doc.State())
	if board == nil {
		return
	}
	next := board.Plan
	next.Departments = found.Departments
	_, known := board.Plan.CurrentDepartments(board.Shop, board.Today)
	if _, holds := next.CurrentDepartments(board.Shop, board.Today); holds && !known {
		p.plan.Apply(flooring.TakeDepartments(found.Departments))
	}
}
