package main

import (
	"context"
	"errors"
	"slices"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

// answerLeadTime is the JSON of a simulation.
type answerLeadTime struct {
	Today        answerSide        `json:"today"`
	Plan         answerSide        `json:"plan"`
	Change       *float64          `json:"change_hours,omitempty"`
	ChangeMargin *float64          `json:"change_margin_hours,omitempty"`
	Assumptions  answerAssumptions `json:"assumptions"`
	Notes        []string          `json:"notes"`
}

type answerAssumptions struct {
	Period      float64 `json:"period_hours"`
	HandOver    float64 `json:"hand_over_hours"`
	Overlap     bool    `json:"overlap"`
	SetupSaving float64 `json:"setup_saving"`
	Variation   float64 `json:"variation"`
}

// answerSide has only its hand-overs where it is overloaded, and the Machines that are.
type answerSide struct {
	Hours          *float64       `json:"hours,omitempty"`
	Margin         *float64       `json:"margin_hours,omitempty"`
	LotsInProgress *float64       `json:"lots_in_progress,omitempty"`
	Overloaded     []string       `json:"overloaded"`
	HandOvers      float64        `json:"hand_overs_per_lot"`
	Families       []answerFamily `json:"families"`
	Machines       []answerPool   `json:"machines"`
}

type answerFamily struct {
	Cell           string  `json:"cell,omitempty"`
	Hours          float64 `json:"hours"`
	LotsInProgress float64 `json:"lots_in_progress"`
}

type answerPool struct {
	Machine string   `json:"machine"`
	Cell    string   `json:"cell,omitempty"`
	Copies  int      `json:"copies"`
	Use     float64  `json:"use"`
	Wait    *float64 `json:"wait_hours,omitempty"`
}

// giveHours lets machines work the period that the flags speak of, so that the cells are formed within it.
// Suggestions bring a capacity of their own, unless a period is given.
func (f *settingsFlags) giveHours(plan *document.State) {
	isAsked := f.given.LeadTime.Period > 0 || f.given.LeadTime.Simulate && !f.suggested
	if period := plan.Settings.LeadTime.For(plan.Shop).Period; isAsked && period > 0 {
		plan.Shop = leadtime.WithHours(plan.Shop, period)
	}
}

// limitUse keeps the queues short where a lead time is asked for, unless a most use was chosen.
func (f *settingsFlags) limitUse(rules *layout.Rules) {
	if f.given.LeadTime.Simulate && rules.WithinCapacity && rules.MostUse == 0 && !f.flags.Changed("most-use") {
		rules.MostUse = solver.SuggestedUse
	}
}

// prepareLeadTime returns nil where none is to be simulated. What stands in its way is an error only if a flag asked for it.
func (in *invocation) prepareLeadTime() (*leadtime.Model, error) {
	s, settings := in.Plan.Shop, in.Plan.Settings
	if !settings.LeadTime.Simulate {
		if slices.ContainsFunc(setting.LeadTime, func(s setting.Setting) bool { return in.flags.Changed(s.Flag) }) {
			in.Warnings = append(in.Warnings, phrase.Say("No lead time is simulated. Add --lead-time for that."))
		}
		return nil, nil
	}
	model, err := outlook.Model(s, settings)
	if errors.Is(err, leadtime.ErrNoPeriod) {
		err = phrase.Errorf("%w The flag is --period.", err)
	}
	if err != nil && !in.settings.given.LeadTime.Simulate {
		in.Warnings, err = append(in.Warnings, err.Error()), nil
	}
	return model, err
}

// addLeadTime simulates the answer's layout, if there is a model.
func (a *answer) addLeadTime(ctx context.Context, model *leadtime.Model) {
	if model == nil {
		return
	}
	o, err := outlook.Of(ctx, a.document.Shop, a.document.Layout, a.document.Settings)
	if err != nil {
		err = phrase.Errorf("Stopped before the lead time was simulated.")
	} else {
		err = o.Obstacle
	}
	if err != nil {
		a.Warnings = append(a.Warnings, err.Error())
		return
	}
	c, judged := o.Comparison, verdict.Of(o.Shop, o.Layout, a.document.Settings.Rules)
	a.outlook, a.Verdict = o, judged.LedBy(o).Offering("To look for faster cells, solve with --objective lead-time.").Text
	a.LeadTime = &answerLeadTime{
		Today: a.newSide(c.Today), Plan: a.newSide(c.Plan), Assumptions: answerAssumptions(c.Assumptions),
		Notes: append([]string{}, model.Notes()...),
	}
	if !c.IsOverloaded() {
		change, margin := c.Plan.Since(c.Today)
		a.LeadTime.Change, a.LeadTime.ChangeMargin = &change, &margin
	}
}

func (a *answer) newSide(side leadtime.Side) answerSide {
	s, l := a.document.Shop, a.document.Layout
	cellName := func(cell int) string {
		if cell == layout.NoCell {
			return ""
		}
		return l.Cells[cell].Name
	}
	overloaded := lists.Distinct(lists.Map(side.Overloaded, func(pool leadtime.Pool) int { return pool.Machine }))
	listed := answerSide{Overloaded: study.MachineNames(s, overloaded), HandOvers: side.HandOvers, Families: []answerFamily{}}
	listed.Machines = lists.Map(slices.Concat(side.Overloaded, side.Pools), func(pool leadtime.Pool) answerPool {
		described := answerPool{Machine: s.Machines[pool.Machine].Name, Cell: cellName(pool.Cell), Copies: pool.Copies, Use: pool.Use}
		if !side.IsOverloaded() {
			described.Wait = &pool.Wait
		}
		return described
	})
	if side.IsOverloaded() {
		return listed
	}
	listed.Hours, listed.Margin, listed.LotsInProgress = &side.Hours, &side.Margin, &side.LotsInProgress
	addFamily := func(cell int, parts []int) {
		if flow := side.Of(parts); flow != (leadtime.Flow{}) {
			listed.Families = append(listed.Families, answerFamily{cellName(cell), flow.Hours, flow.LotsInProgress})
		}
	}
	for cell, family := range l.Families() {
		addFamily(cell, family)
	}
	addFamily(layout.NoCell, l.RemainderParts(s))
	return listed
}

// leadTimeLines tell what the verdict's lead time rests on.
func (a answer) leadTimeLines() []string {
	if a.outlook == nil {
		return nil
	}
	limits := strings.TrimSpace(a.outlook.Fact() + " " + a.outlook.Caveat())
	return []string{"", strings.Join(a.outlook.Basis(), " "), limits}
}

// familyLeadTimeLines has a line for a cell whose family has a lead time on both sides.
func (a answer) familyLeadTimeLines(family []int) []string {
	if !a.outlook.IsCompared() {
		return nil
	}
	today, plan := a.outlook.Today.Of(family), a.outlook.Plan.Of(family)
	if today.Hours == 0 || plan.Hours == 0 {
		return nil
	}
	return []string{"  " + phrase.Say("Lead time: %s hours, against %s today", phrase.Amount(plan.Hours), phrase.Amount(today.Hours))}
}
