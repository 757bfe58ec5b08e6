package tables

import (
	"cmp"
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

var (
	hoursChange = Kind{phrase.Change, "+#,##0.0;-#,##0.0;0.0"}
	shareChange = Kind{func(change float64) string {
		return phrase.Say("%s%% {a change in percent}", phrase.Change(math.Round(100*change)))
	}, "+0%;-0%;0%"}
)

// AddLeadTimes simulates the compared layouts, where the shop allows. The error is the context's.
func AddLeadTimes(ctx context.Context, s *shop.Shop, settings solver.Settings, compared []Comparison) error {
	var today *leadtime.Side
	for at, c := range compared {
		if c.Today {
			continue
		}
		o, err := outlook.Compare(ctx, s, c.Layout, settings)
		if err != nil {
			return err
		}
		if o.IsKnown() {
			today, compared[at].LeadTime = &o.Today, &o.Plan
		}
	}
	// Today's departments are no cells: their like machines share a queue.
	if len(compared) > 0 && compared[0].Today {
		compared[0].LeadTime = today
	}
	return nil
}

func leadTime(rows []Comparison) Column[Comparison] {
	isSimulated := func(c Comparison) bool { return c.LeadTime != nil }
	meaning := phrase.Say("Simulated working hours from a lot's arrival to its end; blank where a machine has more work than hours")
	return figures("Lead time, h", hours, func(c Comparison) float64 { return c.LeadTime.Hours }).headed("Lead time (hours)").
		keyed("lead_time_(hours)").
		summarised("lead_time_(hours)", "Lead time (hours)").
		explained(meaning).
		where(func(c Comparison) bool { return isSimulated(c) && !c.LeadTime.IsOverloaded() }).when(slices.ContainsFunc(rows, isSimulated))
}

// Walk lists the steps from today to the plan.
func Walk(steps []outlook.Step) Table[outlook.Step] {
	return table(steps,
		names("Step {from today to the plan}", 20, func(s outlook.Step) string { return s.Label }).keyed("step").
			withRowKeys(func(s outlook.Step) string { return s.Key }),
		figures("Lead time, h", hours, func(s outlook.Step) float64 { return s.To }).headed("Lead time (hours)").
			keyed("lead_time_(hours)").
			where(func(s outlook.Step) bool { return !s.Overloaded }),
		figures("Change, h", hoursChange, func(s outlook.Step) float64 { return s.To - s.From }).headed("Change (hours)").
			keyed("change_(hours)").
			where(func(s outlook.Step) bool { return !s.Overloaded && !s.Total }),
	)
}

// FamilyFlow is how the lots of a family, or of the parts in none, go through the shop.
type FamilyFlow struct {
	Cell        int
	today, plan leadtime.Flow
}

// FamilyLeadTimes holds each family's lots in the plan against the same lots today.
func FamilyLeadTimes(o *outlook.Outlook) Table[FamilyFlow] {
	var rows []FamilyFlow
	add := func(cell int, parts []int) {
		if row := (FamilyFlow{cell, o.Today.Of(parts), o.Plan.Of(parts)}); row.today.Hours+row.plan.Hours > 0 {
			rows = append(rows, row)
		}
	}
	if o.IsKnown() {
		for cell, family := range o.Layout.Families() {
			add(cell, family)
		}
		add(layout.NoCell, o.Layout.RemainderParts(o.Shop))
	}
	hasToday := func(f FamilyFlow) bool { return f.today.Hours > 0 }
	hasPlan := func(f FamilyFlow) bool { return f.plan.Hours > 0 }
	return table(rows,
		places("Family", o.Layout, func(f FamilyFlow) int { return f.Cell }).keyed("family"),
		figures("Today, h", hours, func(f FamilyFlow) float64 { return f.today.Hours }).headed("Today (hours)").
			keyed("today_(hours)").where(hasToday),
		figures("Planned, h", hours, func(f FamilyFlow) float64 { return f.plan.Hours }).headed("Planned (hours)").
			keyed("plan_(hours)").where(hasPlan),
		figures("Change {a noun}", shareChange, func(f FamilyFlow) float64 { return f.plan.Hours/f.today.Hours - 1 }).keyed("change").
			where(func(f FamilyFlow) bool { return hasToday(f) && hasPlan(f) }),
		figures("Lots today", hours, func(f FamilyFlow) float64 { return f.today.LotsInProgress }).
			headed("Lots in progress today").
			keyed("lots_in_progress_today").where(hasToday),
		figures("Lots in plan", hours, func(f FamilyFlow) float64 { return f.plan.LotsInProgress }).
			headed("Lots in progress in the plan").
			keyed("lots_in_progress_in_the_plan").explained(phrase.Say("How many of the family's lots are in progress, on average")).
			where(hasPlan),
	)
}

// Queue is the machines that share one in the plan, beside all of their type today.
type Queue struct {
	leadtime.Pool
	name  string
	today leadtime.Pool
}

// Waits lists the plan's queues, the longest wait first. An overloaded plan has only those that would grow without end.
func Waits(o *outlook.Outlook) Table[Queue] {
	pools := lists.Filter(slices.Concat(o.Plan.Overloaded, o.Plan.Pools), func(pool leadtime.Pool) bool { return pool.Use > 0 })
	slices.SortStableFunc(pools, func(a, b leadtime.Pool) int { return cmp.Or(cmp.Compare(b.Wait, a.Wait), cmp.Compare(b.Use, a.Use)) })
	loads := lists.Map(pools, func(pool leadtime.Pool) layout.Load { return layout.Load{Machine: pool.Machine, Cell: pool.Cell} })
	poolsToday := slices.Concat(o.Today.Overloaded, o.Today.Pools)
	isWholeType := func(pool leadtime.Pool) bool { return o.Plan.IsOverloaded() && pool.Cell == layout.NoCell }
	var rows []Queue
	for at, name := range study.LoadNames(o.Shop, o.Layout, loads) {
		pool := pools[at]
		if isWholeType(pool) {
			name = o.Shop.Machines[pool.Machine].Name
		}
		today := lists.Find(poolsToday, func(other leadtime.Pool) bool { return other.Machine == pool.Machine })
		rows = append(rows, Queue{pool, name, today})
	}
	return table(rows,
		names("Machine", 26, func(q Queue) string { return q.name }).keyed("machine"),
		places("Place {a noun}", o.Layout, func(q Queue) int { return q.Cell }).keyed("place").where(func(q Queue) bool { return !isWholeType(q.Pool) }),
		figures("Use {of a machine's hours}", roughShare, func(q Queue) float64 { return q.Use }).keyed("use").alerting(func(Queue) bool { return o.Plan.IsOverloaded() }),
		figures("Wait, h", hours, func(q Queue) float64 { return q.Wait }).headed("Wait (hours)").
			keyed("wait_(hours)").
			explained(phrase.Say("How long a lot queues there, at one visit")).
			where(func(Queue) bool { return !o.Plan.IsOverloaded() }),
		figures("Use today", roughShare, func(q Queue) float64 { return q.today.Use }).keyed("use_today").
			explained(phrase.Say("How busy all machines of this type are today")).where(func(q Queue) bool { return q.today.Use > 0 }),
		figures("Wait today, h", hours, func(q Queue) float64 { return q.today.Wait }).headed("Wait today (hours)").
			keyed("wait_today_(hours)").
			where(func(q Queue) bool { return q.today.Use > 0 && !o.Today.IsOverloaded() }),
	)
}
