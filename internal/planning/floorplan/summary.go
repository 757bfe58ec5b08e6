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
	Access floor.Access
	Today  floor.Today

	// The rest is set where Today is Complete.
	TravelToday float64
	// TravelUnmoved is that of the plan's routes, with every machine where it stands today.
	TravelUnmoved float64
	ToMove        []int
	// Cost is that of the moves. It only counts them, unless Today.Costs are Given.
	Cost float64
	// Departments is nil where the figure is unknown or outdated.
	Departments *floor.Departments
	// HasDepartments is unset where the shop names none, so that Departments is the figure for single machines.
	HasDepartments bool
}

// Summarise counts a plan for this shop and layout.
func Summarise(s *shop.Shop, l layout.Layout, p floor.Plan) Summary {
	summary := Summary{Plan: p, Routes: floor.NewRoutes(s, l, p), Faults: p.Faults(), Access: p.Access(), Today: floor.NewToday(s, p)}
	summary.Travel = summary.Routes.Travel(p)
	today := summary.Today
	if !today.Complete {
		return summary
	}
	summary.TravelToday, summary.TravelUnmoved = today.Travel(), summary.Routes.Travel(today.Unmoved(p))
	summary.ToMove, summary.Cost = today.ToMove(p), today.Cost(p)
	summary.HasDepartments = today.HasDepartments(s)
	if departments, current := p.CurrentDepartments(s, today); current {
		summary.Departments = &departments
	}
	return summary
}

// Saved is the share of today's travel that the plan saves. It is below 0 for a worse plan, and 0 where today's is unknown.
func (s Summary) Saved() float64 { return floor.Saved(s.TravelToday, s.Travel) }

// Choice is what one of the plans that a search offers gives and takes.
type Choice struct {
	Travel, Cost float64
	Moves        int
	Deferred     []string
}

// Choice counts a plan for the same shop, layout and hall.
func (s Summary) Choice(p floor.Plan) Choice {
	return Choice{Travel: s.Routes.Travel(p), Cost: s.Today.Cost(p), Moves: len(s.Today.ToMove(p)), Deferred: DeferredCells(p)}
}

// DeferredCells names the cells that a plan does not build.
func DeferredCells(p floor.Plan) []string {
	deferred := lists.Filter(p.Cells, func(cell floor.Cell) bool { return cell.Deferred })
	return lists.Map(deferred, func(cell floor.Cell) string { return cell.Name })
}

// Distance words the plan's travel or today's, both in one unit.
func (s Summary) Distance(length float64) string {
	return distanceBeside(length, min(s.Travel, cmp.Or(s.TravelToday, s.Travel)), s.Plan.Unit)
}

// Distance words a travel, in kilometres or miles once it is long.
func Distance(length float64, unit floor.Unit) string { return distanceBeside(length, length, unit) }

func distanceBeside(length, shortest float64, unit floor.Unit) string {
	const long, feetInAMile = 10_000, 5280
	switch isShort := shortest*unit.In(floor.Metres) < long; {
	case isShort && unit == floor.Feet:
		return phrase.Say("%s ft", phrase.Amount(length))
	case isShort:
		return phrase.Say("%s m", phrase.Amount(length))
	case unit == floor.Feet:
		return phrase.Say("%s miles", phrase.Amount(length/feetInAMile))
	default:
		return phrase.Say("%s km", phrase.Amount(length/1000))
	}
}

// Scene is the plan with its flows, faults, aisles and moves.
func (s Summary) Scene() Scene {
	return Scene{Plan: s.Plan, Flows: s.Routes.Flows(s.Plan, nil), Faults: s.Faults, Access: s.Access, Moving: s.ToMove}
}

// Sheet is the Scene with the hall's picture, under a title.
func (s Summary) Sheet(title string) Sheet {
	scene := s.Scene()
	scene.Backdrop, _ = DecodePicture(s.Plan.Hall.Picture.Data) // the plan is whole without it
	return Sheet{Scene: scene, Title: title, Subtitle: s.Text()}
}

// TodayScene is today's floor, with each machine in the colour of the cell that the plan gives it.
func (s Summary) TodayScene() Scene {
	scene := Scene{Plan: s.Today.Plan, Flows: s.Today.Routes.Flows(s.Today.Plan, nil)}
	scene.Colours = lists.Map(s.Plan.Machines, func(machine floor.Machine) int { return machine.Cell })
	origins := s.Today.Origins(s.Plan)
	scene.Moving = lists.Map(s.ToMove, func(machine int) int { return origins[machine] })
	return scene
}
