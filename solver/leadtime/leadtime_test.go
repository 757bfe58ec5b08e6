package leadtime_test

import (
	"context"
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

const period = 1000

// visit is a step of a lot of one piece, in hours.
type visit struct {
	machine    int
	setup, run float64
}

func part(lots float64, visits ...visit) shop.Part {
	var plan shop.Plan
	for _, v := range visits {
		plan.Steps, plan.Setups, plan.Times = append(plan.Steps, v.machine), append(plan.Setups, v.setup), append(plan.Times, v.run)
	}
	return shop.Part{Plans: []shop.Plan{plan}, Demand: lots, HasDemand: true, Lot: 1}
}

func shopOf(copies []int, parts ...shop.Part) *shop.Shop {
	s := &shop.Shop{Parts: parts, Ordered: true, TimeUnit: shop.Hours}
	for index, count := range copies {
		s.Machines = append(s.Machines, shop.Machine{Name: string(rune('A' + index)), Copies: count})
	}
	return s
}

// cells takes each part's cell, and each cell's machines.
func cells(homes []int, machines ...[]int) layout.Layout {
	l := layout.Layout{Remainder: true}
	for _, home := range homes {
		l.Parts = append(l.Parts, layout.Placement{Cell: home})
	}
	for _, own := range machines {
		l.Cells = append(l.Cells, layout.Cell{Machines: own})
	}
	return l
}

func noCells(s *shop.Shop) layout.Layout {
	return cells(slices.Repeat([]int{layout.NoCell}, len(s.Parts)))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func compare(t testing.TB, s *shop.Shop, l layout.Layout, assumed leadtime.Assumptions, effort leadtime.Effort) leadtime.Comparison {
	return must(must(leadtime.New(s, assumed, 1)).Compare(t.Context(), l, effort))
}

func near(t *testing.T, name string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s is %.5g, want %.5g", name, got, want)
	}
}

// erlangWait is the mean wait in an M/M/m queue.
func erlangWait(rate, hours float64, copies int) float64 {
	load, term, below := rate*hours, 1.0, 0.0
	for k := range copies {
		below, term = below+term, term*load/float64(k+1)
	}
	busy := term / (1 - load/float64(copies))
	return busy / (busy + below) * hours / (float64(copies) - load)
}

func TestTodayEqualsQueueingTheory(t *testing.T) {
	saw := func() *shop.Shop { return shopOf([]int{1}, part(800, visit{0, 0, 1})) }
	line := func() *shop.Shop {
		return shopOf([]int{1, 1, 1}, part(800, visit{0, 0, 0.5}, visit{1, 0, 1}, visit{2, 0, 0.75}))
	}
	halfDays, guessed, service, oneHall := shopOf([]int{1}, part(400, visit{0, 0, 1})), saw(), line(), line()
	halfDays.Machines[0].Capacity = period / 2
	guessed.Machines[0].Capacity, guessed.Machines[0].CapacityGuessed = period/2, true
	service.Machines[1].Shared = true
	oneHall.Machines[0].Departments, oneHall.Machines[1].Departments = []string{"Hall"}, []string{"hall"}
	mixed := shopOf([]int{1}, part(200, visit{0, 1, 1}), part(60, visit{0, 2, 4}))
	jackson := shopOf([]int{2, 1, 3},
		part(700, visit{0, 0, 1}, visit{1, 0, 0.5}), part(700, visit{2, 0, 3}, visit{0, 0, 1}, visit{1, 0, 0.5}))
	for name, c := range map[string]struct {
		shop                      *shop.Shop
		variation, handOver, want float64
	}{
		"M/M/1":              {saw(), 1, 0, 5},
		"M/D/1":              {saw(), 0, 0, 3},
		"M/G/1":              {saw(), 0.5, 0, 1 + 2*1.25},
		"M/G/1, wide":        {saw(), 1.5, 0, 1 + 2*3.25},
		"M/M/4":              {shopOf([]int{4}, part(3200, visit{0, 0, 1})), 1, 0, 1 + erlangWait(3.2, 1, 4)},
		"two kinds of lot":   {mixed, 0, 0, 0.76/0.26 + (0.2*4+0.06*36)/0.48},
		"Jackson":            {jackson, 1, 0, 1.5 + erlangWait(1.4, 1, 2) + erlangWait(1.4, 0.5, 1) + (3+erlangWait(0.7, 3, 3))/2},
		"a line":             {line(), 0, 1.5, 2.25 + 2 + 3},
		"one department":     {oneHall, 0, 1.5, 2.25 + 2 + 1.5},
		"a shared service":   {service, 0, 0, 2.25 + 0.8*0.75*0.75/0.8},
		"half of the hours":  {halfDays, 0, 0, 6},
		"a guessed capacity": {guessed, 0, 0, 3},
	} {
		assumed := leadtime.Assumptions{Period: period, Variation: c.variation, HandOver: c.handOver}
		today := must(must(leadtime.New(c.shop, assumed, 1)).Today(t.Context(), leadtime.Precise))
		near(t, name, today.Hours, c.want, 0.02)
		if !today.IsPrecise() {
			t.Errorf("%s: %v ± %v", name, today.Hours, today.Margin)
		}
	}
}

// splitPool is the example of Suresh and Meredith (1994), with a second step that takes no time.
func splitPool() (*shop.Shop, layout.Layout) {
	s := shopOf([]int{4, 4}, slices.Repeat([]shop.Part{part(800, visit{0, 0.5, 0.5}, visit{1, 0, 0})}, 4)...)
	return s, cells([]int{0, 1, 2, 3}, slices.Repeat([][]int{{0, 1}}, 4)...)
}

func TestTheWalkFromTodayToThePlan(t *testing.T) {
	s, l := splitPool()
	m := must(leadtime.New(s, leadtime.Assumptions{Period: period, Variation: 1, HandOver: 2, SetupSaving: 0.25}, 1))
	w := must(m.Walk(t.Context(), l, leadtime.Precise))
	near(t, "today", w.Today.Hours, 3+erlangWait(3.2, 1, 4), 0.02)
	near(t, "split queues", w.Split.Hours, 7, 0.02)
	near(t, "spared hand-overs", w.Spared.Hours, 5, 0.02)
	near(t, "overlap", w.Overlap.Hours, w.Spared.Hours, 0)
	near(t, "the plan", w.Plan.Hours, 0.875/0.3, 0.02)
	near(t, "lots in progress", w.Plan.LotsInProgress, 3.2*0.875/0.3, 0.02)
	near(t, "a family's lots in progress", w.Plan.Of([]int{2}).LotsInProgress, 0.7/0.3, 0.1)
	near(t, "all families", w.Plan.Of([]int{0, 1, 2, 3}).Hours, w.Plan.Hours, 1e-4)
	pool := w.Plan.Pools[1]
	near(t, "a pool's use", pool.Use, 0.7, 0.03)
	near(t, "a pool's wait", pool.Wait, 0.875*0.7/0.3, 0.15)
	if pool.Machine != 0 || pool.Cell != 1 || pool.Copies != 1 || w.Today.HandOvers != 1 || w.Plan.HandOvers != 0 {
		t.Errorf("%+v, with %v and %v hand-overs", pool, w.Today.HandOvers, w.Plan.HandOvers)
	}
}

func TestBreakEven(t *testing.T) {
	s, l := splitPool()
	m := must(leadtime.New(s, leadtime.Assumptions{Period: period, Variation: 1, HandOver: 1}, 1))
	even := must(m.BreakEven(t.Context(), l, must(m.Compare(t.Context(), l, leadtime.Precise))))
	pooled := 1 + erlangWait(3.2, 1, 4)
	near(t, "the hand-over", even.HandOver, 5-pooled, 0.03)
	// An M/M/1 queue with h hours a lot takes h / (1 − 0.8 h).
	near(t, "the saving", even.SetupSaving, 2*(1-(pooled+1)/(1+0.8*(pooled+1))), 0.1)
}

func TestOverlapNeverLetsTheNextMachineWait(t *testing.T) {
	// Lots are so rare that none meets another.
	for _, c := range []struct{ first, second, want float64 }{{1, 2, 1 + 1 + 1 + 20}, {2, 1, 1 + 20 + 1}} {
		s := shopOf([]int{1, 1}, part(1e-4, visit{0, 1, c.first}, visit{1, 1, c.second}))
		s.Parts[0].Lot = 10
		got := compare(t, s, cells([]int{0}, []int{0, 1}), leadtime.Assumptions{Period: period, HandOver: 8, Overlap: true}, leadtime.Quick)
		near(t, "today", got.Today.Hours, 32+8, 1e-4)
		near(t, "the plan", got.Plan.Hours, c.want, 1e-4)
	}
}

func TestOverloadsAreNamed(t *testing.T) {
	s := shopOf([]int{2, 1}, part(1000, visit{0, 0, 1}), part(500, visit{0, 0, 1}, visit{1, 0, 1}))
	l := cells([]int{0, layout.NoCell}, []int{0})
	got := compare(t, s, l, leadtime.Assumptions{Period: period}, leadtime.Quick)
	want := []leadtime.Pool{{Machine: 0, Cell: 0, Copies: 1, Use: 1}}
	if got.Today.IsOverloaded() || !slices.Equal(got.Plan.Overloaded, want) {
		t.Errorf("a full cell: %+v and %+v", got.Today.Overloaded, got.Plan.Overloaded)
	}
	got = compare(t, s, l, leadtime.Assumptions{Period: 600}, leadtime.Quick)
	if over := got.Today.Overloaded; len(over) != 1 || over[0].Copies != 2 || got.Today.Lots != 0 || got.Today.Hours != 0 {
		t.Errorf("a full type: %+v", got.Today)
	}
}

func TestASeedGivesOneAnswerOnAnyCores(t *testing.T) {
	s, l := splitPool()
	assumed := leadtime.Assumptions{Period: period, Variation: 0.5, HandOver: 8, Overlap: true}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := compare(t, s, l, assumed, leadtime.Precise)
	runtime.GOMAXPROCS(5)
	if five := compare(t, s, l, assumed, leadtime.Precise); !reflect.DeepEqual(one, five) {
		t.Errorf("%v on one core, %v on five", one.Plan.Hours, five.Plan.Hours)
	}
	if other := must(must(leadtime.New(s, assumed, 2)).Plan(t.Context(), l, leadtime.Precise)); other.Hours == one.Plan.Hours {
		t.Error("another seed gives the same lots")
	}
}

func TestBothSidesGetTheSameLots(t *testing.T) {
	s := shopOf([]int{1, 2}, part(800, visit{0, 0, 1}, visit{1, 0, 2}))
	got := compare(t, s, cells([]int{0}, []int{0, 1, 1}), leadtime.Assumptions{Period: period, Variation: 1, HandOver: 0.1}, leadtime.Quick)
	change, margin := got.Plan.Since(got.Today)
	near(t, "the change", change, -0.1, 0.05)
	if margin > got.Today.Margin/10 {
		t.Errorf("its margin is %v, and today's %v", margin, got.Today.Margin)
	}
}

func TestTheMarginHoldsTheTruthMostOfTheTime(t *testing.T) {
	const seeds = 100
	s := shopOf([]int{3, 1}, part(1600, visit{0, 0, 1.5}, visit{1, 0, 0.5}))
	want, held := 2+erlangWait(1.6, 1.5, 3)+erlangWait(1.6, 0.5, 1), 0
	for seed := range uint64(seeds) {
		m := must(leadtime.New(s, leadtime.Assumptions{Period: period, Variation: 1}, seed+1))
		if today := must(m.Today(t.Context(), leadtime.Quick)); math.Abs(today.Hours-want) <= today.Margin {
			held++
		}
	}
	if held < 88 { // 95 of 100, less three standard deviations
		t.Errorf("it does for %d of %d seeds", held, seeds)
	}
}

func TestMemoryDoesNotGrowWithTheLots(t *testing.T) {
	s, l := splitPool()
	m := must(leadtime.New(s, leadtime.Assumptions{Period: period, Variation: 0.5}, 1))
	allocated := func(effort leadtime.Effort) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		must(m.Plan(t.Context(), l, effort))
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	// Only the longest queue that was ever seen grows, as the logarithm of the lots.
	if few, many := allocated(leadtime.Quick), allocated(50*leadtime.Quick); many > 3*few {
		t.Errorf("%d bytes, and %d for 50 times the lots", few, many)
	}
}

// endsAfter is a context that ends once it has been asked so often.
type endsAfter struct {
	context.Context
	looks chan struct{}
}

func (c endsAfter) Err() error {
	select {
	case c.looks <- struct{}{}:
		return nil
	default:
		return context.Canceled
	}
}

func TestStopEndsARun(t *testing.T) {
	s, l := splitPool()
	const endless = 1_000_000 * leadtime.Quick
	m := must(leadtime.New(s, leadtime.Assumptions{Period: period}, 1))
	if _, err := m.Compare(endsAfter{t.Context(), make(chan struct{}, 40)}, l, endless); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

type panicking struct{ context.Context }

func (panicking) Err() error { panic("in a stream") }

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if message, _ := recover().(string); !strings.Contains(message, "in a stream") {
			t.Errorf("got %q", message)
		}
	}()
	s, _ := splitPool()
	must(must(leadtime.New(s, leadtime.Assumptions{Period: period}, 1)).Today(panicking{t.Context()}, leadtime.Quick))
}

func TestWhatCannotBeSimulatedIsRefused(t *testing.T) {
	s, _ := splitPool()
	untimed := shopOf([]int{1}, shop.Part{Plans: []shop.Plan{{Steps: []int{0}}}, Demand: 5, HasDemand: true})
	undemanded := shopOf([]int{1}, shop.Part{Plans: []shop.Plan{{Steps: []int{0}, Times: []float64{1}}}})
	for _, c := range []struct {
		shop    *shop.Shop
		assumed leadtime.Assumptions
		want    string
	}{
		{untimed, leadtime.Assumptions{Period: period}, "no times"},
		{shopOf([]int{1}, part(5, visit{0, 0, 0})), leadtime.Assumptions{Period: period}, "no times"},
		{undemanded, leadtime.Assumptions{Period: period}, "their demand"},
		{shopOf([]int{1}, part(0, visit{0, 0, 1})), leadtime.Assumptions{Period: period}, "their demand"},
		{s, leadtime.Assumptions{}, "Give that period"},
		{s, leadtime.Assumptions{Period: math.NaN()}, "above 0"},
		{s, leadtime.Assumptions{Period: period, HandOver: -1}, "0 hours or more"},
		{s, leadtime.Assumptions{Period: period, HandOver: 1e300}, "at once"},
		{s, leadtime.Assumptions{Period: 1e300}, "almost nothing"},
		{s, leadtime.Assumptions{Period: period, SetupSaving: 30}, "as 0.3"},
		{s, leadtime.Assumptions{Period: period, Variation: 50}, "as 0.5"},
	} {
		if _, err := leadtime.New(c.shop, c.assumed, 1); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v gives %v, want %q", c.assumed, err, c.want)
		}
	}
	m := must(leadtime.New(s, leadtime.Assumptions{Period: period}, 1))
	if _, err := m.Plan(t.Context(), noCells(untimed), leadtime.Quick); err == nil {
		t.Error("the layout of another shop is simulated")
	}
}

func TestThePeriodComesFromWhatIsKnown(t *testing.T) {
	s, _ := splitPool()
	s.Period = 700
	s = leadtime.WithHours(s, 900)
	if got := (leadtime.Settings{}).For(s); got != (leadtime.Assumptions{Period: 700, HandOver: 8, Overlap: true, Variation: 0.5}) {
		t.Errorf("with guesses: %+v", got)
	}
	s.Machines[1] = s.Machines[1].WithCapacity(1800)
	s = leadtime.WithHours(s, 950)
	if got := (leadtime.Settings{}).For(s); got.Period != 1800 || s.Machines[0].Capacity != 950 {
		t.Errorf("with a capacity: %+v, %+v", got, s.Machines)
	}
}

func TestNotesTellWhatWasAssumed(t *testing.T) {
	s := shopOf([]int{1}, part(120, visit{0, 1, 1}), part(5, visit{0, 0, 0}))
	s.Parts[0].Lot, s.Machines[0].Capacity, s.Ordered = 0, 2*period, false
	notes := strings.Join(must(leadtime.New(s, leadtime.Assumptions{Period: period}, 1)).Notes(), " ")
	for _, want := range []string{"1 part has no times", "1 part has no lot size", "12 lots", "2,000 hours", "no order of operations"} {
		if !strings.Contains(notes, want) {
			t.Errorf("%q lacks %q", notes, want)
		}
	}
}

// So near to overload no run of a bearable length settles, and the control variate must make up for that.
func TestNearOverload(t *testing.T) {
	s := shopOf([]int{3}, part(2997, visit{0, 0, 1}))
	today := must(must(leadtime.New(s, leadtime.Assumptions{Period: period, Variation: 1}, 1)).Today(t.Context(), 10*leadtime.Quick))
	near(t, "the lead time", today.Hours, 1+erlangWait(2.997, 1, 3), 0.01)
	near(t, "the wait", today.Pools[0].Wait, erlangWait(2.997, 1, 3), 0.02)
}
