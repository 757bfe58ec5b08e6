package evidence

import (
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// sketch is the shop that a mapping gives, as far as the sample shows it.
type sketch struct {
	*mapping.Mapping
	tally
	part, machine, step *profile.Column
	heading             Heading
	runs                []mapping.Run
	routes              []route
	// isList is set for a row for each operation, and isLog where those rows report work.
	isList, isLog bool
}

func sketchOf(m *mapping.Mapping, machine Heading) *sketch {
	s := &sketch{
		Mapping: m, part: m.First(mapping.Part), machine: m.First(mapping.Machine), step: m.First(mapping.Step),
		heading: machine, runs: m.Runs(), isList: m.Form == mapping.Operations, isLog: m.ReportsWork(),
	}
	s.routes = routesOf(m, s.runs)
	s.tally = tallyOf(s.routes)
	return s
}

// shopSigns go by what real shops are like: machines vary within a part and recur across parts, and work flows one way.
var shopSigns = declare("shop", []sign[*sketch]{
	{name: "varied-routes", prior: 0.7, measure: (*sketch).varied},
	{name: "one-machine-each", prior: -2, flaw: "With the latter, each part would have one machine.",
		measure: func(s *sketch) float64 { return beyond(1-s.varied(), 0.5) }},
	{name: "shared-machines", prior: 0.7, measure: (*sketch).shared},
	{name: "unshared-machines", prior: -4, flaw: "With the latter, hardly any two parts would share a machine.",
		measure: func(s *sketch) float64 { return when(s.parts > 1) * beyond(1-s.shared(), 0.5) }},
	{name: "revisits", prior: -1.5, measure: func(s *sketch) float64 {
		return when(!s.isLog) * beyond(ratio(s.revisits, s.operations), 0.1)
	}},
	{name: "unexplained-plans", prior: -3, measure: (*sketch).unexplainedPlans},
	{name: "parts-to-machines", prior: 0.7, measure: func(s *sketch) float64 {
		return max(-1, min(1, math.Log10(ratio(s.parts, s.machines))))
	}},
	{name: "one-way-flow", prior: 1, measure: (*sketch).flow},
	{name: "orders-agree", prior: 1, measure: func(s *sketch) float64 { return when(s.isList) * ordersAgree(s.Mapping, s.routes) }},
	{name: "parts-keep-machines", prior: 1, measure: (*sketch).loyalty},
	{name: "rows-together", prior: 1, measure: func(s *sketch) float64 { return when(s.isList) * together(s.runs) }},
	{name: "steps-start-alike", prior: 0.3, measure: func(s *sketch) float64 { return s.stepping().StartsAlike }},
	{name: "steps-distinct", prior: 1, measure: func(s *sketch) float64 { return s.stepping().Distinct }},
	{name: "steps-repeat", prior: -2.5, measure: (*sketch).repeatedSteps},
	{name: "machine-counts-steps", prior: -4, flaw: "The latter counts the steps of each part.", measure: (*sketch).countsSteps},
	{name: "machine-missing", prior: -5, flaw: "The latter is nearly empty.", measure: func(s *sketch) float64 {
		return when(!s.GroupedByMachine()) * beyond(1-ratio(len(s.machine.Values), len(s.part.Values)), 0.6)
	}},
	{name: "machine-names-part", prior: -5, flaw: "The latter repeats the name of the part.", measure: (*sketch).namesItsPart},
	{name: "part-starts-blank", prior: -2, flaw: "The latter is blank for the first operation.", measure: (*sketch).startsBlank},
	{name: "routes-listed", prior: 1.5, measure: func(s *sketch) float64 { return when(s.Form == mapping.Routes && s.listsRoutes()) }},
	// Any description can be split at its spaces.
	{name: "routes-guessed", prior: -1.5, measure: func(s *sketch) float64 {
		return when(s.Form == mapping.Routes && !s.listsRoutes())
	}},
})

// varied is the share of operations whose route has several machines. In many plants a part has one step,
// so it is not held against a column that is headed as the machine.
func (s *sketch) varied() float64 {
	switch {
	case s.heading > Unheaded && s.machines > 1:
		return 1
	case s.Partial && s.isList: // the rest of a part's rows may lie outside the sample
		return ratio(s.inVariedRoutes+1, s.inLongRoutes+2)
	}
	return ratio(s.inVariedRoutes, s.operations)
}

func (s *sketch) shared() float64 { return ratio(s.onSharedMachines, s.operations) }

// unexplainedPlans knows that unless a header says so, one part with many routes is more likely a family of parts.
func (s *sketch) unexplainedPlans() float64 {
	const usualPlans = 3
	plan := s.First(mapping.Plan)
	isExplained := s.Uses(mapping.Order) || plan != nil && (plan.Telling() || plan.Distinct() <= usualPlans)
	return when(!isExplained) * beyond(1-ratio(s.parts, len(s.routes)), 0.2)
}

func (s *sketch) flow() float64 {
	if s.isList && s.step == nil && !s.isLog { // rows that lie apart have the order in which the table is sorted
		return oneWayFlow(s.routes) * together(s.runs)
	}
	return oneWayFlow(s.routes)
}

// loyalty is how much more often than by chance two rows of a log's part have one machine. Shifts and workers come by chance.
func (s *sketch) loyalty() float64 {
	if !s.isList || !s.isLog || s.machines < 2 {
		return 0
	}
	type visit struct{ part, machine profile.Code }
	visits, ofPart, ofMachine := map[visit]int{}, map[profile.Code]int{}, map[profile.Code]int{}
	var pairs, loyalPairs, machinePairs int
	for _, r := range s.routes {
		for _, machine := range r.machines {
			v := visit{r.part, machine}
			pairs, loyalPairs, machinePairs = pairs+ofPart[r.part], loyalPairs+visits[v], machinePairs+ofMachine[machine]
			visits[v]++
			ofPart[r.part]++
			ofMachine[machine]++
		}
	}
	chance := ratio(machinePairs, s.operations*(s.operations-1)/2)
	return beyond(ratio(loyalPairs, pairs), chance)
}

func (s *sketch) hasSteps() bool { return s.isList && s.step != nil && !s.isLog }

func (s *sketch) stepping() mapping.Stepping {
	if !s.hasSteps() {
		return mapping.Stepping{}
	}
	return mapping.SteppingOf(s.step, s.runs)
}

// repeatedSteps is the share of rows whose step number came before in their route, but not just before.
func (s *sketch) repeatedSteps() float64 {
	if !s.hasSteps() {
		return 0
	}
	var followers, repeated int
	for _, run := range s.runs {
		all, adjacent := run.Repeats(s.step)
		followers, repeated = followers+len(run.Rows)-1, repeated+all-adjacent
	}
	return ratio(repeated, followers)
}

func (s *sketch) countsSteps() float64 {
	if !s.isList || s.machine.Says(vocabulary.Machine) {
		return 0
	}
	counting := mapping.SteppingOf(s.machine, s.runs)
	return beyond(counting.StartsAlike*counting.Even, 0.7)
}

// namesItsPart is for machines that mostly have the name of their part in them, as the name of a routing often does.
func (s *sketch) namesItsPart() float64 {
	const mostRows, shortestName = 50, 4
	rows := s.Sample[:min(len(s.Sample), mostRows)]
	naming := lists.Count(rows, func(row table.Row) bool {
		name := s.part.In(row).Text
		return len(name) >= shortestName && strings.Contains(s.machine.In(row).Text, name)
	})
	return beyond(ratio(naming, len(rows)), 0.5)
}

func (s *sketch) startsBlank() float64 {
	first := slices.IndexFunc(s.Sample, func(row table.Row) bool { return !s.machine.In(row).Blank() })
	return when(first >= 0 && lists.All(s.Sample[:first+1], func(row table.Row) bool { return s.part.In(row).Blank() }))
}

func (s *sketch) listsRoutes() bool {
	return s.machine.Looks().Lists > someLists || s.machine.Is(vocabulary.Route, vocabulary.Machines)
}
