package document

import (
	"reflect"
	"slices"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/shop"
)

// loggedShop has one part with orders on either of two machines, whose capacities are guessed.
func loggedShop(orders int) *shop.Shop {
	s := shopgen.FromRoutes("1 2 3")
	s.Period = 100
	plan := &s.Parts[0].Plans[0]
	for number := range orders {
		plan.Orders = append(plan.Orders, shop.Order{Count: 1, Pieces: float64(number + 1), Steps: []int{0, 1 + number%2}})
	}
	for at := range s.Machines {
		s.Machines[at].Capacity, s.Machines[at].CapacityGuessed = float64(orders), true
	}
	return s
}

func TestEditsKeepTheOrders(t *testing.T) {
	state := State{Shop: loggedShop(2)}
	for _, edit := range []func() Edit{
		func() Edit { return SetCapacity(0, 40) },
		func() Edit { return MergeKind(state, "Lathe", []int{1, 2}) },
		func() Edit { return SetDemand(Demand{Pieces: 6, Given: true}) },
		func() Edit { return SetTimeUnit(shop.Hours) },
		func() Edit { return SplitKind(state, 1) },
	} {
		next, err := edit().On(state)
		must(t, err)
		state = next
	}
	if got, want := state.Shop.Parts[0].Plans, loggedShop(2).Parts[0].Plans; !reflect.DeepEqual(got, want) || state.Shop.Period != 100 {
		t.Errorf("%+v, want %+v", got, want)
	}

	reload, differences := Reload(state, "new.csv", loggedShop(3))
	state, err := reload.On(state)
	must(t, err)
	if len(state.Shop.Parts[0].Plans[0].Orders) != 3 || !slices.Equal(differences, []string{"The orders of part P1 have changed."}) {
		t.Errorf("%q with %+v", differences, state.Shop.Parts[0])
	}
	typed, guessed := state.Shop.Machines[0], state.Shop.Machines[1]
	if typed.Capacity != 40 || typed.CapacityGuessed || guessed.Capacity != 3 || !guessed.CapacityGuessed {
		t.Errorf("a typed capacity should outlast a new guess, and an old guess should not: %+v", state.Shop.Machines)
	}
}

func TestTheHistoryCountsOrdersOnce(t *testing.T) {
	const orders = 1000
	state := State{Shop: loggedShop(orders)}
	h := newHistory(state, historyBytes)
	first := h.memory.bytes
	merged, err := MergeKind(state, "Lathe", []int{1, 2}).On(state)
	must(t, err)
	h.add(step{state: &merged})
	if least := orders * int(reflect.TypeFor[shop.Order]().Size()); first < least || h.memory.bytes-first > least/10 {
		t.Errorf("%d bytes, and %d after an edit", first, h.memory.bytes)
	}
}
