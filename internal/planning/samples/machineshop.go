package samples

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/planning/naming"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// The hours that a machine can work in a year. A long shift is one with overtime and Saturdays.
const (
	oneShift    = 1700
	longShift   = 2400
	threeShifts = 5100
)

// loadsInALot has most parts made about twice a month.
const loadsInALot = 5

// shopMachines gives each type's minutes for a set-up, and its footprint and its copies' corners, in metres.
// The departments lie along two aisles, as the shop has grown.
var shopMachines = []struct {
	name, department string
	capacity, setup  float64
	width, depth     float64
	places           []shop.Place
}{
	{"Furnace", "Heat treatment", threeShifts, 30, 5, 3, []shop.Place{{X: 38, Y: 1}}},
	{"Band saw", "Cutting", oneShift, 10, 3, 2, []shop.Place{{X: 2, Y: 2}}},
	{"Laser cutter", "Cutting", oneShift, 15, 5, 3, []shop.Place{{X: 6, Y: 1}}},
	{"CNC lathe", "Turning", 2 * oneShift, 45, 4, 2, []shop.Place{{X: 4, Y: 9}, {X: 9, Y: 9}}},
	{"Bar lathe", "Turning", oneShift, 40, 5, 1.5, []shop.Place{{X: 4, Y: 12}}},
	{"Vertical mill", "Milling", 2 * oneShift, 45, 3, 2.5, []shop.Place{{X: 17, Y: 1.5}, {X: 21, Y: 1.5}}},
	{"Horizontal mill", "Milling", 2 * oneShift, 60, 4, 3, []shop.Place{{X: 25, Y: 1}}},
	{"Gear hobber", "Milling", longShift, 60, 3, 2, []shop.Place{{X: 30, Y: 2}}},
	{"Broach", "Milling", oneShift, 30, 2, 2, []shop.Place{{X: 34, Y: 2}}},
	{"Drill", "Drilling", longShift, 15, 2, 1.5, []shop.Place{{X: 21, Y: 9.5}}},
	{"Boring mill", "Drilling", longShift, 45, 4, 3, []shop.Place{{X: 19, Y: 12}}},
	{"Thread roller", "Turning", oneShift, 30, 2, 2, []shop.Place{{X: 10, Y: 12}}},
	{"Round grinder", "Grinding", longShift, 30, 3, 2, []shop.Place{{X: 12, Y: 23}}},
	{"Gear grinder", "Grinding", oneShift, 45, 3, 2.5, []shop.Place{{X: 16, Y: 23}}},
	{"Surface grinder", "Grinding", oneShift, 20, 3, 2, []shop.Place{{X: 20, Y: 23}}},
	{"Press brake", "Sheet metal", oneShift, 30, 4, 2, []shop.Place{{X: 31, Y: 23}}},
	{"Welder", "Sheet metal", oneShift, 20, 3, 3, []shop.Place{{X: 36, Y: 23}}},
	{"Deburring", "Finishing", oneShift, 5, 2, 1.5, []shop.Place{{X: 32, Y: 9.5}}},
	{"Washer", "Finishing", oneShift, 5, 3, 2, []shop.Place{{X: 35, Y: 9}}},
	{"Inspection", "Finishing", 2 * oneShift, 10, 4, 3, []shop.Place{{X: 33, Y: 12}}},
}

// shopParts gives each part's yearly demand and its plans. A step is a machine and its minutes a piece.
var shopParts = []struct {
	name   string
	demand float64
	plans  []string
}{
	{"Spur gear 40T", 2400, []string{"CNC lathe 7, Gear hobber 9, Broach 2, Furnace 12, Gear grinder 8, Inspection 2"}},
	{"Drive shaft", 3200, []string{"Band saw 2, CNC lathe 9, Vertical mill 4, Furnace 10, Round grinder 7, Inspection 2"}},
	{"Pump housing", 1800, []string{"Horizontal mill 28, Boring mill 14, Drill 7, Washer 4, Inspection 5"}},
	{"Motor bracket", 5200, []string{"Laser cutter 3, Deburring 2, Press brake 3, Welder 5, Inspection 1"}},
	{"Stud M16", 14000, []string{"Bar lathe 2, Thread roller 1, Washer 0.5, Inspection 0.3"}},
	{"Helical gear 28T", 1900, []string{"CNC lathe 7, Gear hobber 11, Broach 2, Furnace 12, Gear grinder 10, Inspection 3"}},
	{"Pump shaft", 2600, []string{"Band saw 2, CNC lathe 8, Vertical mill 3, Round grinder 8, Inspection 2"}},
	{"Gearbox case", 900, []string{"Horizontal mill 46, Boring mill 24, Drill 11, Surface grinder 12, Washer 6, Inspection 9"}},
	{"Belt guard", 2100, []string{"Laser cutter 5, Deburring 3, Press brake 6, Welder 8, Inspection 1"}},
	{"Tie rod", 6400, []string{
		"Bar lathe 3, Thread roller 2, Inspection 0.5",
		"Band saw 1, CNC lathe 4, Thread roller 2, Inspection 0.5",
	}},
	{"Pinion 14T", 3100, []string{"Band saw 1, CNC lathe 5, Gear hobber 6, Furnace 8, Gear grinder 6, Inspection 2"}},
	{"Idler axle", 4100, []string{
		"Band saw 1, CNC lathe 5, Round grinder 4, Inspection 1",
		"Bar lathe 4, Round grinder 4, Inspection 1",
	}},
	{"Bearing block", 3600, []string{"Horizontal mill 12, Boring mill 6, Drill 4, Surface grinder 5, Inspection 2"}},
	{"Cover plate", 7400, []string{
		"Laser cutter 2, Deburring 1, Drill 2, Inspection 0.5",
		"Laser cutter 3, Deburring 1, Press brake 1, Inspection 0.5",
	}},
	{"Adjusting screw", 8800, []string{"Bar lathe 2, Thread roller 1, Washer 0.5, Inspection 0.4"}},
	{"Sprocket 19T", 1500, []string{"CNC lathe 6, Gear hobber 7, Broach 2, Furnace 9, Inspection 2"}},
	{"Spline shaft", 1100, []string{
		"Band saw 2, CNC lathe 11, Gear hobber 8, Furnace 11, Round grinder 9, Inspection 3",
		"Band saw 2, CNC lathe 11, Vertical mill 19, Furnace 11, Round grinder 9, Inspection 3",
	}},
	{"Valve body", 2200, []string{
		"Horizontal mill 18, Boring mill 8, Drill 6, Washer 3, Inspection 4",
		"Vertical mill 26, Boring mill 8, Drill 6, Washer 3, Inspection 4",
	}},
	{"Base frame", 600, []string{"Band saw 9, Laser cutter 12, Press brake 10, Welder 38, Drill 12, Inspection 5"}},
	{"Ring gear 72T", 700, []string{"CNC lathe 16, Gear hobber 22, Furnace 20, Gear grinder 19, Inspection 5"}},
	{"Roller", 2900, []string{"Band saw 2, CNC lathe 6, Vertical mill 2, Round grinder 6, Inspection 1"}},
	{"Manifold", 1300, []string{
		"Vertical mill 21, Drill 12, Surface grinder 6, Washer 4, Inspection 4",
		"Horizontal mill 17, Drill 12, Surface grinder 6, Washer 4, Inspection 4",
	}},
	{"Cable tray", 3800, []string{"Laser cutter 4, Deburring 2, Press brake 5, Inspection 0.5"}},
	{"Threaded bush", 5600, []string{"Bar lathe 3, Thread roller 1, Inspection 0.5"}},
	{"Coupling hub", 2000, []string{
		"CNC lathe 8, Broach 3, Drill 4, Inspection 2",
		"CNC lathe 8, Vertical mill 9, Inspection 2",
	}},
	{"Worm shaft", 800, []string{"Band saw 2, CNC lathe 15, Vertical mill 4, Furnace 11, Round grinder 12, Inspection 4"}},
	{"End shield", 1700, []string{"Vertical mill 13, Boring mill 7, Drill 5, Surface grinder 4, Inspection 3"}},
	{"Hopper", 450, []string{"Laser cutter 14, Deburring 6, Press brake 16, Welder 42, Inspection 3"}},
	{"Timing pulley", 2700, []string{"CNC lathe 5, Gear hobber 6, Broach 2, Deburring 1, Inspection 1"}},
	{"Slide rail", 1400, []string{"Band saw 2, Vertical mill 10, Drill 5, Surface grinder 14, Inspection 3"}},
}

// MachineShop is an invented shop with demand, lots, times, set-ups, capacities, departments and a hall.
// Its furnace cannot move, and works all the hours of its year.
func MachineShop() Sample {
	s := &shop.Shop{Ordered: true}
	for _, m := range shopMachines {
		s.Machines = append(s.Machines, shop.Machine{
			Name: m.name, Copies: len(m.places), Capacity: m.capacity, Departments: []string{m.department},
			Width: m.width, Depth: m.depth, Places: slices.Clone(m.places),
		})
	}
	for _, listed := range shopParts {
		part := shop.Part{Name: listed.name, Demand: listed.demand, HasDemand: true, Load: piecesInALoad(listed.demand)}
		part.Lot = loadsInALot * part.Load
		for index, route := range listed.plans {
			plan := shop.Plan{Name: string(rune('a' + index))}
			for step := range strings.SplitSeq(route, ", ") {
				split := strings.LastIndex(step, " ")
				machine, _ := s.FindMachine(step[:split])
				minutes, _ := strconv.ParseFloat(step[split+1:], 64)
				plan.Steps, plan.Times = append(plan.Steps, machine), append(plan.Times, minutes)
				plan.Setups = append(plan.Setups, shopMachines[machine].setup)
			}
			part.Plans = append(part.Plans, plan)
		}
		s.Parts = append(s.Parts, part)
	}
	furnaceStays := layout.Pin{Machine: 0, Cell: 0}
	settings := solver.Settings{Rules: layout.Rules{MaxSize: 7, Pins: []layout.Pin{furnaceStays}}}
	settings.LeadTime.Period = threeShifts
	return Sample{Title: naming.ShopSample.String(), Shop: s, Settings: settings, Floor: todaysFloor(s)}
}
