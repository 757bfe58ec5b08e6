package floorplan

import (
	"cmp"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Summary is what a floor plan achieves.
type Summary struct {
	Plan   floor.Plan
	Routes *floor.Routes
	Travel float64
	Faults []floor.Fault
	Today  floor.Today
	// TravelToday and ToMove are set where Today is Complete.
	TravelToday float64
	ToMove      []int
}

// Summarise counts a plan for this shop and layout.
func Summarise(s *shop.Shop, l layout.Layout, p floor.Plan) Summary {
	summary := Summary{Plan: p, Routes: floor.NewRoutes(s, l, p), Faults: p.Faults(), Today: floor.NewToday(s, p)}
	summary.Travel = summary.Routes.Travel(p)
	if summary.Today.Complete {
		summary.TravelToday, summary.ToMove = summary.Today.Travel(), summary.Today.ToMove(p)
	}
	return summary
}

// Saved is the share of today's travel that the plan saves. It is below 0 for a worse plan, and 0 where today's is unknown.
func (s Summary) Saved() float64 { return floor.Saved(s.TravelToday, s.Travel) }

// Change words Saved, such as "31% less".
func (s Summary) Change() string {
	if s.Saved() < 0 {
		return phrase.Say("%s more", phrase.WholePercent(-s.Saved()))
	}
	return phrase.Say("%s less", phrase.WholePercent(s.Saved()))
}

// Text gives the travel and, where today's is known, what the plan saves and takes. It warns of a plan that is not valid.
func (s Summary) Text() string {
	text := phrase.Say("The parts travel %s.", s.Distance(s.Travel))
	if s.TravelToday != 0 {
		text = phrase.Say("The parts travel %s, %s than today's %s. %s of %s must move.",
			s.Distance(s.Travel), s.Change(), s.Distance(s.TravelToday),
			phrase.Number(len(s.ToMove)), phrase.Count(len(s.Plan.Machines), "machine"))
	}
	if len(s.Faults) > 0 {
		text += " " + phrase.Plural(len(s.Faults), "But the plan has # fault.", "But the plan has # faults.")
	}
	return text
}

// Distance words the plan's travel or today's, both in one unit.
func (s Summary) Distance(length float64) string {
	return distanceBeside(length, min(s.Travel, cmp.Or(s.TravelToday, s.Travel)), s.Plan.Unit)
}

// Distance words a travel, in kilometres or miles once it is long.
func Distance(length float64, unit floor.Unit) string { return distanceBeside(length, length, unit) }

func distanceBeside(length, shortest float64, unit floor.Unit) string {
	const long, feetInAMile = 10_000, 5280
	switch {
	case shortest*unit.In(floor.Metres) < long:
		return phrase.Amount(length) + " " + unit.String()
	case unit == floor.Feet:
		return phrase.Say("%s miles", phrase.Amount(length/feetInAMile))
	default:
		return phrase.Say("%s km", phrase.Amount(length/1000))
	}
}

// Sheet is the plan with its flows, its faults and the hall's picture, under a title.
func (s Summary) Sheet(title string) Sheet {
	scene := Scene{Plan: s.Plan, Flows: s.Routes.Flows(s.Plan, nil), Faults: s.Faults}
	scene.Backdrop, _ = DecodePicture(s.Plan.Hall.Picture.Data) // the plan is whole without it
	return Sheet{Scene: scene, Title: title, Subtitle: s.Text()}
}

// TodayScene is today's floor, with each machine in the colour of the cell that the plan gives it.
func (s Summary) TodayScene() Scene {
	scene := Scene{Plan: s.Today.Plan, Flows: s.Today.Routes.Flows(s.Today.Plan, nil)}
	scene.Colours = lists.Map(s.Plan.Machines, func(machine floor.Machine) int { return machine.Cell })
	return scene
}
