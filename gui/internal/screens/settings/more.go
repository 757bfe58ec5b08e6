package settings

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// more is the settings that most planners leave alone.
type more struct {
	box *fyne.Container

	voids, fit, share   *choice[float64]
	weight              *choice[layout.Weight]
	remainder, capacity *tick
	mostCells           *kit.NumberField
	method              *choice[solver.Method]
	timeLimit           *choice[time.Duration]
	fitRow, weightRow   *fyne.Container
}

func newMore(plan Plan, actions Actions) *more {
	m := &more{}
	m.addRules(actions.Rework)
	m.mostCells = limitField(plan, "any", "Change the most cells", func(r *layout.Rules) *int { return &r.MaxCells }, actions.Solve)
	m.method = newChoice(func(method solver.Method) { plan.Apply(document.SetMethod(method)) }, []option[solver.Method]{
		{"Best cells", solver.Best}, {"Best, with proof", solver.Exact}, {"Won's p-median", solver.PMP},
	}...)
	m.timeLimit = newChoice(func(limit time.Duration) {
		plan.Apply(document.ChangeSettings("Change the time limit", func(s *solver.Settings) { s.TimeLimit = limit }))
	}, []option[time.Duration]{
		{"Automatic", 0}, {"2 seconds", 2 * time.Second}, {"10 seconds", 10 * time.Second},
		{"1 minute", time.Minute}, {"10 minutes", 10 * time.Minute},
	}...)
	m.fitRow, m.weightRow = labelled("A part joins a cell that has", m.fit.Select), labelled("Parts count", m.weight.Select)
	m.box = container.NewVBox(
		labelled("Favour", m.voids.Select), m.weightRow,
		m.remainder.Check, m.fitRow, labelled("A family has at least", m.share.Select), m.capacity.Check,
		numberRow("At most, cells", m.mostCells),
		labelled("Method", m.method.Select), labelled("Time", m.timeLimit.Select))
	return m
}

func (m *more) addRules(rework func(document.Edit) bool) {
	change := func(label string, set func(*layout.Rules)) {
		rework(document.ChangeSettings(label, func(s *solver.Settings) { set(&s.Rules) }))
	}
	m.voids = newChoice(func(weight float64) {
		change("Change what is favoured", func(r *layout.Rules) { r.Scoring = r.Scoring.WithVoidWeight(weight) })
	}, []option[float64]{
		{"The tightest cells", 1}, {"Tighter cells", 0.5}, {"More parts finished", 0.25}, {"The most parts finished", 0.1},
	}...)
	m.weight = newChoice(func(weight layout.Weight) {
		change("Change what parts count for", func(r *layout.Rules) { r.Scoring.Weight = weight })
	})
	m.fit = newChoice(func(fit float64) {
		change("Change the least fit", func(r *layout.Rules) { r.MinFit = fit })
	}, []option[float64]{
		{"Any of its machines", 0}, {"Half of its machines", 0.5}, {"Three in four of them", 0.75}, {"All of its machines", 1},
	}...)
	m.share = newChoice(func(share float64) {
		change("Change the least family", func(r *layout.Rules) { r.MinShare = share })
	}, []option[float64]{
		{"One part", 0}, {"1% of the whole", 0.01}, {"3% of the whole", 0.03}, {"5% of the whole", 0.05}, {"10% of the whole", 0.1},
	}...)
	m.remainder = newTick("Leave a remainder", func(on bool) {
		change("Change the remainder", func(r *layout.Rules) { r.Remainder = on })
	})
	m.capacity = newTick("Keep within capacity", func(on bool) {
		change("Change the rule on capacity", func(r *layout.Rules) { r.WithinCapacity = on })
	})
}

func (m *more) show(s *shop.Shop, settings solver.Settings) {
	rules := settings.Rules
	weights := []option[layout.Weight]{{"All alike", layout.ByParts}}
	if s.HasDemand() {
		weights = append(weights, option[layout.Weight]{"By demand", layout.ByDemand})
	}
	if s.HasTimes() {
		weights = append(weights, option[layout.Weight]{"By hours", layout.ByHours})
	}
	m.weight.offer(weights...)
	m.weight.show(rules.Scoring.Weight, "By "+rules.Scoring.Weight.String())
	m.voids.show(rules.Scoring.VoidWeight(), "A void costs "+phrase.Percent(rules.Scoring.VoidWeight()))
	m.fit.show(rules.MinFit, phrase.Percent(rules.MinFit)+" of its machines")
	m.share.show(rules.MinShare, phrase.Percent(rules.MinShare)+" of the whole")
	m.remainder.show(rules.Remainder)
	m.capacity.show(rules.WithinCapacity)
	m.mostCells.Set(rules.MaxCells)
	m.method.show(settings.Method, "")
	m.timeLimit.show(settings.TimeLimit, settings.TimeLimit.String())
	kit.SetVisible(m.weightRow, len(weights) > 1 || rules.Scoring.Weight != layout.ByParts)
	kit.SetVisible(m.fitRow, rules.Remainder)
	kit.SetVisible(m.capacity.Check, s.HasCapacity() || rules.WithinCapacity)
}
