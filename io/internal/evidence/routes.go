package evidence

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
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
	return balance(agreeing, opposed)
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
	return balance(common, differing)
}
