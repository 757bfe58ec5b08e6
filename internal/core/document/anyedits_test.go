package document

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"cellwright/internal/core/advice"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// practicalState has demand, times and capacities, and the rules for real shops.
func practicalState(t *testing.T, seed uint64) State {
	state, random := smallState(seed), rand.New(rand.NewPCG(seed, 1))
	for index := range state.Shop.Parts {
		part := &state.Shop.Parts[index]
		part.Demand, part.HasDemand = float64(1+random.IntN(50)), true
		for at, plan := range part.Plans {
			part.Plans[at].Times = slices.Repeat([]float64{30}, len(plan.Steps))
		}
	}
	for index := range state.Shop.Machines {
		state.Shop.Machines[index].Capacity = float64(seed / 2 % 2 * 40)
	}
	state, err := SetAim(Practical).On(state)
	must(t, err)
	return state
}

// onAFloor stands the machines in a row, today and in the plan.
func onAFloor(state State) State {
	for index := range state.Shop.Machines {
		machine := &state.Shop.Machines[index]
		machine.Width, machine.Depth, machine.Places = 2, 1.5, []shop.Place{{X: 3 * float64(index), Y: 5}}
	}
	state.Floor = floor.New(state.Shop, state.Layout, floor.Metres)
	state.Floor.Hall = floor.Hall{Width: 100, Depth: 10}
	for index := range state.Floor.Machines {
		state.Floor.Machines[index].X = 3 * float64(index)
	}
	return state
}

func randomSelection(random *rand.Rand, v *View) Selection {
	var selection Selection
	if random.IntN(2) == 0 {
		selection.Parts = random.Perm(len(v.Shop.Parts))[:1+random.IntN(3)]
	}
	for _, column := range random.Perm(len(v.Grid.Columns))[:2] {
		if selection.Count() == 0 || random.IntN(4) == 0 {
			selection.Machines = append(selection.Machines, v.Grid.Columns[column])
		}
	}
	return selection
}

// randomEdit also returns the effect that the window would have promised for it, if it promises one.
func randomEdit(t *testing.T, random *rand.Rand, v *View) (Edit, *advice.Effect) {
	selection := randomSelection(random, v)
	switch kind := random.IntN(26); {
	case kind < 9:
		to := layout.NoCell + random.IntN(len(v.Layout.Cells)+1)
		effect, _ := v.Price(selection, to)
		return MoveTo(v.State, selection, to), &effect
	case kind < 12:
		moves := slices.Concat(v.Ledger.BestMoves(t.Context(), 3), v.Ledger.RankPurchases(t.Context(), func(float64) {}))
		if len(moves) > 0 {
			move := moves[random.IntN(len(moves))]
			return MakeMove(v.Ledger, move), &move.Effect
		}
	case kind == 12:
		result, err := solver.Solve(t.Context(), v.Shop, solver.Options{Settings: v.Settings, Start: &v.Layout, Quick: true})
		if err == nil {
			return TakeResult("Solve", v.State, result), nil
		}
	}
	edits := slices.Concat(cellEdits(random, v, selection), shopEdits(random, v))
	return edits[random.IntN(len(edits))], nil
}

func cellEdits(random *rand.Rand, v *View, selection Selection) []Edit {
	edits := []Edit{
		AddCell(selection), AddCell(Selection{}), ReassignParts(), SetLocked(v.State, selection, true),
		KeepScenario(fmt.Sprint("S", random.IntN(3))), DropScenario("S1"), TakeLayout("Today", study.Today(v.Shop)),
	}
	if len(v.Scenarios) > 0 {
		edits = append(edits, TakeLayout("Scenario", v.Scenarios[0].Layout), LoadScenario(v.Scenarios[0]))
	}
	if len(v.Layout.Cells) == 0 {
		return edits
	}
	cell, other := random.IntN(len(v.Layout.Cells)), random.IntN(len(v.Layout.Cells))
	return append(edits, RenameCell(cell, fmt.Sprint("=Cell ", random.IntN(9))), PlaceCell(cell, other), MergeCells(cell, other),
		DeleteCell(cell), SplitCell(cell), SetLocked(v.State, WholeCell(v.Layout, cell), false))
}

func shopEdits(random *rand.Rand, v *View) []Edit {
	machine := random.IntN(len(v.Shop.Machines))
	pair := []int{machine, (machine + 1) % len(v.Shop.Machines)}
	otherCopies, size := RealMachines(v.Shop), 3+random.IntN(3)
	otherCopies[machine].Copies = 1 + random.IntN(2)
	reload, _ := Reload(v.State, "again", smallState(random.Uint64N(3)).Shop)
	return []Edit{
		SetShared([]int{machine}, random.IntN(3) == 0), SetMachines("Copies", otherCopies, v.Shop.Kinds()),
		MergeKind(v.State, fmt.Sprint("Kind ", random.IntN(3)), pair), SplitKind(v.State, machine),
		SetCapacity(machine, float64(random.IntN(2)*60)), SetDemand(Demand{Part: machine, Pieces: 7, Given: true}),
		SetSetting(setting.MaxSize, fmt.Sprint(size)),
		ChangeRules(func(r *layout.Rules) { r.Apart = append(r.Apart, pair) }),
		SetAim(Aim(random.IntN(3))), reload,
	}
}

// recount goes through the matrix entry by entry.
func recount(state State) (counts layout.Score, score float64) {
	scoring := state.Settings.Rules.Scoring
	weights, _ := scoring.Weights(state.Shop)
	var inside, whole float64
	for part, at := range state.Layout.Parts {
		if state.Settings.Rules.Linked && len(state.Shop.Route(part, at.Plan)) < 2 {
			weights[part] = 0
		}
		for machine, kind := range state.Shop.Machines {
			visits := slices.Contains(state.Shop.Parts[part].Plans[at.Plan].Steps, machine)
			holds := at.Cell != layout.NoCell && slices.Contains(state.Layout.Cells[at.Cell].Machines, machine)
			switch {
			case kind.Shared:
			case visits && holds:
				counts.Operations++
				inside, whole = inside+weights[part], whole+weights[part]
			case visits:
				counts.Operations, counts.Exceptions = counts.Operations+1, counts.Exceptions+1
				whole += weights[part]
			case holds:
				counts.Voids++
				whole += scoring.VoidWeight() * weights[part]
			}
		}
	}
	if whole == 0 { // no part has any weight
		return counts, 0
	}
	return counts, inside / whole
}

func reopened(t *testing.T, state State) State {
	data, err := workbook.Encode(state, nil)
	must(t, err)
	state, _, err = workbook.Decode(t.Context(), data, workbook.DecodeOptions{})
	must(t, err)
	return state
}

// checkEdit holds the figures on show, and any that were promised, against a recount.
func checkEdit(before, after *View, promised *advice.Effect) error {
	const rounding = 1e-9
	counts, score := recount(after.State)
	if after.Ledger.Figures.Score != counts || math.Abs(after.Merit.Score-score) > rounding {
		return fmt.Errorf("shows %+v and %v, but a recount gives %+v and %v",
			after.Ledger.Figures.Score, after.Merit.Score, counts, score)
	}
	floorFollows := after.Floor.Exists() && len(after.Floor.Cells) == len(after.Layout.Cells)
	if before.Floor.Exists() && (!floorFollows || len(floor.Unmeasured(after.Shop)) > 0) {
		return fmt.Errorf("left the floor as %+v, with no footprint for %v", after.Floor, floor.Unmeasured(after.Shop))
	}
	if promised == nil {
		return nil
	}
	overload := layout.Assess(after.Shop, after.Layout, after.Rules()).Overload - before.Merit.Overload
	keptOverload := !after.Settings.Rules.WithinCapacity || math.Abs(promised.Overload-overload) < rounding
	keptScore := math.Abs(before.Merit.Score+promised.Score-score) < rounding
	if !keptScore || !keptOverload || before.Ledger.Figures.Exceptions+promised.Exceptions != counts.Exceptions {
		return fmt.Errorf("promised %+v, but gave %+v and an overload of %+v", *promised, after.Merit, overload)
	}
	return nil
}

func TestAnyRunOfEdits(t *testing.T) {
	for seed := range uint64(24) {
		start := func() State {
			state := smallState(seed)
			if seed%2 == 1 {
				state = practicalState(t, seed)
			}
			if seed%3 == 0 {
				state = onAFloor(state)
			}
			return state
		}
		random, d := rand.New(rand.NewPCG(seed, 0)), New(start(), File{})
		for step := range 50 {
			before := NewView(d.State())
			edit, promised := randomEdit(t, random, before)
			if d.Apply(edit) != nil {
				continue
			}
			if err := checkEdit(before, NewView(d.State()), promised); err != nil {
				t.Fatalf("seed %d, step %d, %s: %v", seed, step, edit.Label, err)
			}
		}
		end, steps := d.State(), 0
		if diff := cmp.Diff(end, reopened(t, end), cmpopts.EquateEmpty()); diff != "" {
			t.Fatalf("seed %d: saved and opened:\n%s", seed, diff)
		}
		for ; d.UndoLabel() != ""; steps++ {
			d.Undo()
		}
		if diff := cmp.Diff(start(), d.State()); diff != "" || d.Dirty() || steps < 10 {
			t.Fatalf("seed %d: after undoing %d steps:\n%s", seed, steps, diff)
		}
		for d.RedoLabel() != "" {
			d.Redo()
		}
		if diff := cmp.Diff(end, d.State()); diff != "" || !d.Dirty() {
			t.Fatalf("seed %d: after redoing all:\n%s", seed, diff)
		}
	}
}
