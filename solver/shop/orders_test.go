package shop

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// orderedShop has two orders of 10 pieces that are sawn and turned, and one of 40 that is only turned, on the other lathe.
func orderedShop() *Shop {
	plan := Plan{
		Name: "1", Steps: []int{0, 1, 2}, Times: []float64{0.1, 0.2, 0.5}, Setups: []float64{0, 2, 1},
		Orders: []Order{
			{Count: 2, Pieces: 10, Steps: []int{0, 1}, Setups: []float64{0, 3}, Runs: []float64{3, 6}},
			{Count: 1, Pieces: 40, Steps: []int{2}, Setups: []float64{3}, Runs: []float64{30}},
		},
	}
	other := Plan{Name: "2", Steps: []int{1}, Times: []float64{1}, Setups: []float64{2}}
	return &Shop{
		Machines: []Machine{{Name: "Saw", Copies: 1}, {Name: "Lathe 1", Copies: 1}, {Name: "Lathe 2", Copies: 1}},
		Parts:    []Part{{Name: "Axle", Demand: 60, HasDemand: true, Plans: []Plan{plan, other}}},
		Ordered:  true, TimeUnit: Hours,
	}
}

func TestLotsFollowTheDemandAndThePlan(t *testing.T) {
	unsized := func(p *Part) { p.Plans[0].Orders[0].Pieces, p.Plans[0].Orders[1].Pieces = 0, 0 }
	for name, c := range map[string]struct {
		change func(*Part)
		plan   int
		want   string
	}{
		"as read":       {func(*Part) {}, 0, "2×10: 0+3 3+6; 1×40: 3+30"},
		"half as many":  {func(p *Part) { p.Demand = 30 }, 0, "1×10: 0+3 3+6; 0.5×40: 3+30"},
		"none":          {func(p *Part) { p.Demand = 0 }, 0, ""},
		"no demand":     {func(p *Part) { p.HasDemand = false }, 0, "2×0.167: 0+0.05 3+0.1; 1×0.667: 3+0.5"},
		"no quantities": {unsized, 0, "2×20: 0+3 3+6; 1×20: 3+30"},
		"a longer time": {func(p *Part) { p.Plans[0].Times[2] = 1 }, 0, "2×10: 0+3 3+6; 1×40: 3+60"},
		"a new set-up":  {func(p *Part) { p.Plans[0].Setups[0] = 2 }, 0, "2×10: 3+3 3+6; 1×40: 3+30"},
		"a lot size":    {func(p *Part) { p.Lot = 40 }, 1, "1.5×40: 2+40"},
		"no lot size":   {func(*Part) {}, 1, "12×5: 2+5"},
		"few pieces":    {func(p *Part) { p.Demand = 3 }, 1, "3×1: 2+1"},
	} {
		s := orderedShop()
		c.change(&s.Parts[0])
		var lots []string
		pieces, hours := 0.0, make([]float64, len(s.Parts[0].Plans[c.plan].Steps))
		for lot := range s.Lots(0, c.plan) {
			text := fmt.Sprintf("%.3g×%.3g:", lot.Count, lot.Pieces)
			for at, step := range lot.Steps {
				setup, run := lot.Hours(at)
				text += fmt.Sprintf(" %.3g+%.3g", setup, run)
				hours[step] += lot.Count * (setup + run)
			}
			lots, pieces = append(lots, text), pieces+lot.Count*lot.Pieces
		}
		if got := strings.Join(lots, "; "); got != c.want || math.Abs(pieces-s.Parts[0].Volume()) > 1e-9 {
			t.Errorf("%s: %s with %g pieces, want %s", name, got, pieces, c.want)
		}
		for step, sum := range hours {
			if load := s.StepHours(0, c.plan, step); math.Abs(load-sum) > 1e-9 {
				t.Errorf("%s: step %d has a load of %g, but its lots take %g", name, step, load, sum)
			}
		}
	}
}

func TestKindsKeepOrdersGuessesAndOperations(t *testing.T) {
	s := orderedShop()
	for at := range s.Machines {
		s.Machines[at].Capacity, s.Machines[at].CapacityGuessed = 100, true
	}
	s.Machines[2].Operations = []Operation{{"Turning", 1}}
	merged, err := s.WithKinds([]Kind{{Name: "Lathe", Machines: []string{"Lathe 1", "Lathe 2"}}})
	if err != nil {
		t.Fatal(err)
	}
	plan, lathe := merged.Parts[0].Plans[0], merged.Machines[1]
	if step := plan.Orders[1].Steps[0]; plan.Steps[step] != 1 || plan.MemberAt(step) != 1 || !lathe.CapacityGuessed {
		t.Errorf("%+v on %+v", plan, lathe)
	}
	if split, _ := merged.WithKinds(nil); fmt.Sprint(split) != fmt.Sprint(s) {
		t.Errorf("split %v\nwant  %v", split, s)
	}
	if typed := lathe.WithCapacity(100); typed.CapacityGuessed || typed.Members[0].CapacityGuessed {
		t.Errorf("still a guess: %+v", typed)
	}
}

func TestMalformedOrdersAreRefused(t *testing.T) {
	if err := orderedShop().Validate(); err != nil {
		t.Fatal(err)
	}
	for want, spoil := range map[string]func(*Order){
		"order 2: Its count is 0": func(o *Order) { o.Count = 0 },
		"one that the plan lacks": func(o *Order) { o.Steps[0] = 3 },
		"do not match":            func(o *Order) { o.Runs = []float64{1, 2} },
		"no number":               func(o *Order) { o.Pieces = math.NaN() },
		"none takes step 3":       func(o *Order) { o.Steps[0] = 1 },
	} {
		s := orderedShop()
		spoil(&s.Parts[0].Plans[0].Orders[1])
		if err := s.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
}
