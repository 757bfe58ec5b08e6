package evidence

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// route is the machines of one plan or work order, as far as the sample shows them.
type route struct {
	part     profile.Code
	machines []profile.Code
}

// routesOf sketches the shop that a mapping gives. Choices of machine are not split.
func routesOf(m *mapping.Mapping, runs []mapping.Run) []route {
	columns := m.With(mapping.Machine)
	if m.Form == mapping.Operations {
		return lists.Map(runs, func(run mapping.Run) route { return operationsOf(m, run) })
	}
	var routes []route
	codes := map[string]profile.Code{}
	for _, run := range runs {
		for _, row := range run.Rows {
			r := route{part: run.Part}
			for _, name := range namesIn(m, columns, row) {
				name = notation.WithoutFigure(name)
				if codes[name] == profile.Blank {
					codes[name] = profile.Code(len(codes) + 1)
				}
				r.machines = append(r.machines, codes[name])
			}
			routes = append(routes, r)
		}
	}
	return routes
}

func operationsOf(m *mapping.Mapping, run mapping.Run) route {
	rows, machine := run.Rows, m.First(mapping.Machine)
	if step := m.First(mapping.Step); step != nil {
		rows = slices.Clone(rows)
		slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(step.StepValue(a), step.StepValue(b)) })
	}
	r := route{part: run.Part, machines: make([]profile.Code, len(rows))}
	for at, row := range rows {
		// The column is blank only in a report that is grouped by machine, or beside a stand-in.
		for row > 0 && machine.Code(row) == profile.Blank {
			row--
		}
		r.machines[at] = machine.Code(row)
	}
	return r
}

func namesIn(m *mapping.Mapping, columns []*profile.Column, row int) []string {
	if m.Form == mapping.Routes {
		return columns[0].Route(row)
	}
	var names []string
	for _, c := range columns {
		if cell := c.In(m.Sample[row]); !cell.Blank() && cell.Text != "0" && cell.Text != "-" && !notation.IsPlaceholder(cell.Text) {
			names = append(names, cell.Text)
		}
	}
	return names
}

// tally counts what the routes have.
type tally struct {
	operations, machines, parts int
	// inLongRoutes are the operations of routes with several, and inVariedRoutes of those with several machines.
	inLongRoutes, inVariedRoutes int
	// onSharedMachines are on a machine that another part visits too, and revisits on one that the route has visited.
	onSharedMachines, revisits int
}

func tallyOf(routes []route) tally {
	type use struct {
		firstPart             profile.Code
		lastRoute, operations int
		shared                bool
	}
	var t tally
	var uses []use
	parts := map[profile.Code]bool{}
	for at, r := range routes {
		revisits := 0
		for _, machine := range r.machines {
			for int(machine) >= len(uses) {
				uses = append(uses, use{})
			}
			u := &uses[machine]
			if u.operations == 0 {
				u.firstPart = r.part
			} else if u.lastRoute == at {
				revisits++
			}
			u.lastRoute, u.operations, u.shared = at, u.operations+1, u.shared || u.firstPart != r.part
		}
		parts[r.part] = true
		t.addRoute(len(r.machines), revisits)
	}
	for _, u := range uses {
		t.machines += min(u.operations, 1)
		if u.shared {
			t.onSharedMachines += u.operations
		}
	}
	t.parts = len(parts)
	return t
}

func (t *tally) addRoute(length, revisits int) {
	t.operations, t.revisits = t.operations+length, t.revisits+revisits
	if length > 1 {
		t.inLongRoutes += length
	}
	if length-revisits > 1 {
		t.inVariedRoutes += length
	}
}

// ofRoutes weighs the shop that results: machines vary within a part and recur across parts, and work flows one way.
func (f *findings) ofRoutes(m *mapping.Mapping) {
	runs := m.Runs()
	routes := routesOf(m, runs)
	t := tallyOf(routes)
	varied := ratio(t.inVariedRoutes, t.operations)
	if m.Partial && m.Form == mapping.Operations { // the rest of a part's rows may lie outside the sample
		varied = ratio(t.inVariedRoutes+1, t.inLongRoutes+2)
	}
	f.object(9*beyond(1-varied, 0.5), "With the latter, each part would have one machine.")
	shared := ratio(t.onSharedMachines, t.operations)
	if t.parts > 1 {
		f.object(8*beyond(1-shared, 0.5), "With the latter, hardly any two parts would share a machine.")
	} else {
		f.object(3, "With the latter, there would be one part only.")
	}
	if !m.ReportsWork() {
		f.object(3*beyond(ratio(t.revisits, t.operations), 0.1), "")
	}
	// Unless a header says so, one part with many routes is more likely a family of parts.
	if plan := m.First(mapping.Plan); !m.Uses(mapping.Order) && (plan == nil || !plan.Telling() && plan.Distinct() > 3) {
		f.object(5*beyond(1-ratio(t.parts, len(routes)), 0.2), "")
	}
	if t.parts > t.machines && !m.Partial {
		f.support(0.7)
	}
	if t.machines <= 3 && t.operations > 3*t.machines {
		f.object(float64(4-t.machines), "")
	}
	flow := oneWayFlow(routes)
	if m.Form == mapping.Operations && !m.Uses(mapping.Step) && !m.ReportsWork() {
		flow *= together(runs) // rows that lie apart have the order in which the table is sorted
	}
	good := varied + shared + 1.5*flow
	switch machine := m.First(mapping.Machine); {
	case m.Form == mapping.Operations:
		good += 1.5 * ordersAgree(m, routes)
		f.ofRows(m, runs)
	case m.Form == mapping.Across:
		f.ofColumns(m)
	case machine.Looks().Lists > 0.3 || machine.Telling():
		good += 2
	default:
		good -= 1.5 // any description can be split at its spaces
	}
	f.support(good)
}

// together is the share of rows that stand right under the one before them in their route.
func together(runs []mapping.Run) float64 {
	var neighbours, followers int
	for _, run := range runs {
		for at := 1; at < len(run.Rows); at++ {
			followers++
			if run.Rows[at] == run.Rows[at-1]+1 {
				neighbours++
			}
		}
	}
	return ratio(neighbours, followers)
}

// ofRows weighs how the rows of a part stand together, and how its steps rise.
func (f *findings) ofRows(m *mapping.Mapping, runs []mapping.Run) {
	step := m.First(mapping.Step)
	var followers, repeatedSteps int
	for _, run := range runs {
		all, adjacent := run.Repeats(step)
		followers, repeatedSteps = followers+len(run.Rows)-1, repeatedSteps+all-adjacent
	}
	f.support(1.5 * together(runs))
	if step != nil && !m.ReportsWork() {
		stepping := mapping.SteppingOf(step, runs)
		f.support(0.5*stepping.StartsAlike + 1.5*stepping.Distinct - 4*ratio(repeatedSteps, followers))
	}
	if machine := m.First(mapping.Machine); !machine.Says(vocabulary.Machine) {
		counting := mapping.SteppingOf(machine, runs)
		f.object(6*beyond(counting.StartsAlike*counting.Even, 0.7), "The latter counts the steps of each part.")
	}
}

// ofColumns weighs steps across columns. Numbers with gaps between them are how a matrix looks.
func (f *findings) ofColumns(m *mapping.Mapping) {
	columns := m.With(mapping.Machine)
	// Routes differ in length. Without that or a header, two columns may share a few values by chance.
	isRagged := len(columns) > 2 && len(columns[len(columns)-1].Values) < len(columns[0].Values)
	shareNames := len(columns) > 1 && columns[1].SharedWith(columns[0]) > 0.5 && !columns[0].Numeric()
	if isRagged || shareNames || machineHeaders(m) >= Plain {
		f.support(2)
	} else {
		f.object(3, "")
	}
	if slices.ContainsFunc(columns, func(c *profile.Column) bool { return !c.Mostly(notation.IsMark) && !c.Empty() }) {
		return
	}
	if kind := mapping.MarksIn(m.Table, columns); kind != mapping.Figures {
		f.object(10, "Its columns hold the marks of a matrix.")
	}
}

// oneWayFlow is 1 where work between two machines always goes the same way, and about 0 where it goes both ways alike.
func oneWayFlow(routes []route) float64 {
	type pair struct{ from, to profile.Code }
	moves := map[pair]int{}
	agreeing, opposed := 0, 0
	for _, r := range routes {
		for at := 1; at < len(r.machines); at++ {
			if from, to := r.machines[at-1], r.machines[at]; from != to {
				agreeing, opposed = agreeing+moves[pair{from, to}], opposed+moves[pair{to, from}]
				moves[pair{from, to}]++
			}
		}
	}
	const doubt = 3 // a few moves prove little
	return ratio(agreeing-opposed, agreeing+opposed+doubt)
}

// ordersAgree is 1 where the work orders of a part visit the same machines, and -1 where they have none in common.
// Workers change from order to order, and machines hardly do.
func ordersAgree(m *mapping.Mapping, routes []route) float64 {
	if !m.Uses(mapping.Order) {
		return 0
	}
	latest := map[profile.Code][]profile.Code{}
	var common, differing int
	for _, r := range routes {
		machines := slices.Compact(slices.Sorted(slices.Values(r.machines)))
		if before := latest[r.part]; before != nil {
			either := len(slices.Compact(slices.Sorted(slices.Values(slices.Concat(before, machines)))))
			both := len(before) + len(machines) - either
			common, differing = common+both, differing+either-both
		}
		latest[r.part] = machines
	}
	const doubt = 3
	return ratio(common-differing, common+differing+doubt)
}
