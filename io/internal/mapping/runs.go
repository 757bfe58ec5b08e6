package mapping

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/profile"
)

// Run is the rows of the sample that make one route: those of one part, plan and work order.
type Run struct {
	Part profile.Code
	Rows []int
}

// Runs gathers the rows that have a machine, wherever they stand. Rows that belong to no part are left out.
func (m *Mapping) Runs() []Run {
	type key struct{ part, plan, revision, order profile.Code }
	var plans [2]*profile.Column
	copy(plans[:], m.With(Plan))
	part, order, machines := m.First(Part), m.First(Order), m.With(Machine)
	grouped := part != nil && len(machines) > 0 && m.GroupedByMachine()
	var runs []Run
	places := map[key]int{}
	var current key
	continuation := m.Continuation()
	for row, cells := range m.Sample {
		if part.Code(row) != profile.Blank {
			current = key{part: part.Code(row)}
			continuation.Named(cells)
		} else if part != nil && !continuation.Continues(cells) {
			continue
		}
		current.plan, current.revision = cmp.Or(plans[0].Code(row), current.plan), cmp.Or(plans[1].Code(row), current.revision)
		current.order = cmp.Or(order.Code(row), current.order)
		if !grouped && !slices.ContainsFunc(machines, func(c *profile.Column) bool { return c.Code(row) != profile.Blank }) {
			continue
		}
		place, seen := places[current]
		if !seen {
			place = len(runs)
			places[current], runs = place, append(runs, Run{Part: current.part})
		}
		runs[place].Rows = append(runs[place].Rows, row)
	}
	return runs
}

// Repeats counts the rows that have the value of an earlier row of the run, and those among them that follow it at once.
func (r Run) Repeats(c *profile.Column) (all, adjacent int) {
	codes := slices.DeleteFunc(lists.Map(r.Rows, c.Code), func(code profile.Code) bool { return code == profile.Blank })
	filled := len(codes)
	codes = slices.Compact(codes)
	adjacent = filled - len(codes)
	slices.Sort(codes)
	return filled - len(slices.Compact(codes)), adjacent
}

// Stepping is how much a column is like step numbers, in shares of the runs that have several rows.
type Stepping struct {
	// StartsAlike is for runs whose least number is the usual one, and that have a greater one too.
	StartsAlike float64
	// Distinct is for runs in which no number comes twice, and Rising for those whose numbers never fall.
	Distinct, Rising float64
	// Even is for runs whose numbers stand at equal distances, however often each comes.
	Even float64
}

// SteppingOf is zero for a column that does not hold numbers, or where no run has several rows.
func SteppingOf(c *profile.Column, runs []Run) Stepping {
	var s Stepping
	if c.Looks().Steps < 0.9 {
		return s
	}
	starts, long := map[float64]float64{}, 0.0
	for _, run := range runs {
		if len(run.Rows) < 2 {
			continue
		}
		steps := lists.Map(run.Rows, c.StepValue)
		long++
		if slices.IsSorted(steps) {
			s.Rising++
		}
		slices.Sort(steps)
		if steps[0] < steps[len(steps)-1] {
			starts[steps[0]]++
			s.StartsAlike = max(s.StartsAlike, starts[steps[0]])
		}
		steps = slices.Compact(steps)
		if len(steps) == len(run.Rows) {
			s.Distinct++
		}
		if last := len(steps) - 1; last > 0 && steps[last]-steps[0] == float64(last)*(steps[1]-steps[0]) {
			s.Even++
		}
	}
	long = max(long, 1)
	return Stepping{s.StartsAlike / long, s.Distinct / long, s.Rising / long, s.Even / long}
}
