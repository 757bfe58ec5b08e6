package solver

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// addLots gives every step a set-up and a run time, and returns a period that fills the busiest type to this share.
func addLots(random *rand.Rand, s *shop.Shop, use float64) (period float64) {
	s.TimeUnit = shop.Hours
	work := make([]float64, len(s.Machines))
	for index := range s.Parts {
		part := &s.Parts[index]
		part.Demand, part.HasDemand, part.Lot = float64(100*(1+random.IntN(4))), true, 10
		for number := range part.Plans {
			plan := &part.Plans[number]
			plan.Times, plan.Setups = nil, nil
			for range plan.Steps {
				plan.Times, plan.Setups = append(plan.Times, 0.1+random.Float64()/2), append(plan.Setups, 2*random.Float64())
			}
		}
		for step, machine := range part.Plans[0].Steps {
			work[machine] += s.StepHours(index, 0, step) / float64(s.Machines[machine].Copies)
		}
	}
	return math.Ceil(slices.Max(work) / use)
}

// hoursOf is +Inf under an overload.
func hoursOf(t *testing.T, s *shop.Shop, settings Settings, l layout.Layout, effort leadtime.Effort) float64 {
	t.Helper()
	model, err := leadtime.New(s, settings.LeadTime.For(s), settings.Seed)
	if err != nil {
		t.Fatal(err)
	}
	side, err := model.Plan(t.Context(), l, effort)
	if err != nil {
		t.Fatal(err)
	}
	if side.IsOverloaded() {
		return math.Inf(1)
	}
	return side.Hours
}

func noCells(s *shop.Shop) layout.Layout {
	return layout.Layout{Parts: slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(s.Parts)), Remainder: true}
}

func warnsOfSlowness(result *Result) bool {
	return strings.Contains(strings.Join(result.Warnings, " "), "slower than")
}

func TestTheFastestCellsKeepTheRules(t *testing.T) {
	solved, forced := 0, 0
	for seed := range 30 * *rounds {
		q, random := randomQuestion(5000+seed, true), rand.New(rand.NewPCG(seed, 5))
		if seed%3 == 1 {
			oracle.AddNamedRules(random, q.Shop, &q.Rules)
		}
		period := addLots(random, q.Shop, 0.5)
		q.Shop = q.Shop.WithMachines(slices.Clone(q.Shop.Machines))
		for index, machine := range q.Shop.Machines {
			if machine.Capacity > 0 {
				q.Shop.Machines[index] = machine.WithCapacity(period * (0.7 + 0.3*random.Float64()))
			}
		}
		settings := Settings{Rules: q.Rules, Objective: LeadTime, LeadTime: leadtime.Settings{Period: period, HandOver: new(float64(seed % 4))}}
		result, err := Solve(t.Context(), q.Shop, Options{Settings: settings, Quick: true})
		byScore, scoreErr := Solve(t.Context(), q.Shop, Options{Settings: Settings{Rules: q.Rules}, Quick: true})
		if (err == nil) != (scoreErr == nil) {
			t.Fatalf("seed %d: %v, but for the score: %v", seed, err, scoreErr)
		}
		if err != nil {
			continue
		}
		solved++
		if faults := layout.Faults(q.Shop, result.Layout, result.Rules); len(faults) > 0 {
			t.Errorf("seed %d: the layout breaks rules: %v", seed, faults)
		}
		if result.Merit.Overload > byScore.Merit.Overload+1e-6 {
			t.Errorf("seed %d: an overload of %v, where %v would do", seed, result.Merit.Overload, byScore.Merit.Overload)
		}
		if result.Proven || result.ScoreProven || result.MovesProven || result.ScoreBound < 1 || result.UpperBound < 1 {
			t.Errorf("seed %d: it claims a proof or a bound: %+v", seed, result)
		}
		plan := hoursOf(t, q.Shop, settings, result.Layout, leadtime.Precise)
		today := hoursOf(t, q.Shop, settings, noCells(q.Shop), leadtime.Precise)
		const margins = 1.02
		switch isFree := len(layout.Faults(q.Shop, noCells(q.Shop), q.Rules)) == 0; {
		case isFree && plan > today, plan > margins*today && !warnsOfSlowness(result), plan <= today && warnsOfSlowness(result):
			t.Errorf("seed %d: %v hours against %v today, with the warnings %q", seed, plan, today, result.Warnings)
		case warnsOfSlowness(result):
			forced++
		}
	}
	if solved < 12 || forced == 0 {
		t.Errorf("%d solved and %d forced to be slower: the shops no longer cover both", solved, forced)
	}
}

func TestTheFastestCellsAreCloseToEnumeration(t *testing.T) {
	if testing.Short() {
		t.Skip("it simulates every layout")
	}
	const near = 1.02 // moving every machine must gain 1%, and the quick runs differ from longer ones
	cellCounts := map[int]bool{}
	for seed := range 8 * *rounds {
		random := rand.New(rand.NewPCG(seed, 6))
		s := shopgen.FromRoutes("1 2 3", "2 1 | 3 1", "3 4", "4 2")
		s.Machines[random.IntN(4)].Copies++
		s.Machines[random.IntN(4)].Copies++
		period := addLots(random, s, 0.5+0.3*random.Float64())
		s = leadtime.WithHours(s, period)
		settings := Settings{Objective: LeadTime, Seed: seed + 1}
		settings.Rules = layout.Rules{MinSize: 2, MaxSize: 2 + int(seed%3), Remainder: true, MinFit: 0.66, Linked: true, WithinCapacity: true}
		settings.LeadTime = leadtime.Settings{Period: period, HandOver: new(float64(8 * (seed % 2))), NoOverlap: seed%4 == 0}
		best := math.Inf(1)
		for _, l := range (oracle.Question{Shop: s, Rules: settings.Rules}).Layouts() {
			best = min(best, hoursOf(t, s, settings, l, leadtime.Quick))
		}
		result, err := Solve(t.Context(), s, Options{Settings: settings})
		if err != nil {
			t.Fatal(err)
		}
		cellCounts[len(result.Layout.Cells)] = true
		got := hoursOf(t, s, settings, result.Layout, leadtime.Quick)
		t.Logf("seed %d: %.2f%% above enumeration", seed, 100*(got/best-1))
		if got > near*best {
			t.Errorf("seed %d: %v hours, enumeration gives %v", seed, got, best)
		}
	}
	if !cellCounts[0] || !cellCounts[1] || !cellCounts[2] {
		t.Errorf("the shops no longer cover none, one and two cells: %v", cellCounts)
	}
}

// twoLines has two families on the same two types, of which there are two copies each.
func twoLines() (*shop.Shop, Settings) {
	s := shopgen.FromRoutes("1 2", "1 2", "2 1", "2 1")
	s.Machines[0].Copies, s.Machines[1].Copies = 2, 2
	period := addLots(rand.New(rand.NewPCG(1, 7)), s, 0.7)
	s = leadtime.WithHours(s, period)
	settings, _ := Suggested(s, Settings{Objective: LeadTime, LeadTime: leadtime.Settings{Period: period}})
	return s, settings
}

func TestTheFastestCellKeepsPoolsWholeOnAnyNumberOfCores(t *testing.T) {
	s, settings := twoLines()
	var layouts []layout.Layout
	for _, cores := range []int{1, 3} {
		before := runtime.GOMAXPROCS(cores)
		result, err := Solve(t.Context(), s, Options{Settings: settings})
		runtime.GOMAXPROCS(before)
		if err != nil || len(result.Layout.Cells) != 1 || len(result.Layout.Cells[0].Machines) != 4 {
			t.Fatalf("%+v, %v", result, err)
		}
		layouts = append(layouts, result.Layout)
	}
	if !reflect.DeepEqual(layouts[0], layouts[1]) {
		t.Errorf("one seed gave %v", layouts)
	}
}

func TestAStoppedSearchForLeadTimeKeepsItsBest(t *testing.T) {
	s, settings := twoLines()
	today := hoursOf(t, s, settings, noCells(s), leadtime.Quick)
	for _, stopsAt := range []float64{math.Inf(1), 0.8 * today} {
		ctx, stop := context.WithCancel(t.Context())
		result, err := Solve(ctx, s, Options{Settings: settings, Progress: func(p Progress) {
			if math.IsInf(stopsAt, 1) || p.LeadTime > 0 && p.LeadTime < stopsAt {
				stop()
			}
		}})
		stop()
		if err != nil || result.Ending != Cancelled || len(layout.Faults(s, result.Layout, result.Rules)) > 0 {
			t.Fatalf("%+v, %v", result, err)
		}
		if got := hoursOf(t, s, settings, result.Layout, leadtime.Quick); got > min(today, stopsAt) {
			t.Errorf("stopped at %v hours, it gave %v", stopsAt, got)
		}
	}
}

func TestFamiliesForLeadTimeShareOutTwinCells(t *testing.T) {
	s, settings := twoLines()
	settings.Rules.WithinCapacity = false
	l := layout.Layout{Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{0, 1}}}, Remainder: true}
	l.Parts = []layout.Placement{{}, {}, {}, {Cell: 1}}
	assigned, err := AssignParts(s, l, settings)
	if err != nil || !reflect.DeepEqual(assigned.Cells, l.Cells) {
		t.Fatalf("%+v, %v", assigned, err)
	}
	best := math.Inf(1)
	for _, other := range (oracle.Question{Shop: s, Rules: layout.Rules{Cells: 2, MinSize: 2, Remainder: true}}).Layouts() {
		best = min(best, hoursOf(t, s, settings, other, leadtime.Quick))
	}
	const near = 1.05 // the guide does not see that lots which all go one way meet shorter queues
	if got := hoursOf(t, s, settings, assigned, leadtime.Quick); got > near*best {
		t.Errorf("%v hours, enumeration gives %v", got, best)
	}
}

func TestLeadTimeIsRefusedWithARemedy(t *testing.T) {
	s, settings := twoLines()
	if err := Check(shopgen.FromRoutes("1 2", "3 4"), Settings{Objective: LeadTime}); !errors.Is(err, leadtime.ErrNoTimes) {
		t.Errorf("without times: %v", err)
	}
	if err := Check(s, Settings{Objective: LeadTime}); !errors.Is(err, leadtime.ErrNoPeriod) {
		t.Errorf("without a period: %v", err)
	}
	for _, method := range []Method{PMP, Exact} {
		other := settings
		other.Method = method
		if err := Check(s, other); err == nil || !strings.Contains(err.Error(), "Use the best method") {
			t.Errorf("%v: %v", method, err)
		}
	}
	settings.LeadTime.Period /= 4
	if _, err := Solve(t.Context(), s, Options{Settings: settings, Quick: true}); err == nil || !strings.Contains(err.Error(), "more work") {
		t.Errorf("overloaded: %v", err)
	}
}
