package document

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// lathes has two families that turn on M1 and M2, and one part that needs only M5 and M6.
func lathes(t *testing.T) *Document {
	state := State{Shop: shopgen.FromRoutes("1 3", "1 3", "2 4", "2 4", "5 6")}
	d := New(state, File{})
	must(t, d.Apply(SetAim(Practical)))
	must(t, d.Apply(TakeLayout("Cells", layout.Layout{
		Cells:     []layout.Cell{{Name: "A", Machines: []int{0, 2}}, {Name: "B", Machines: []int{1, 3}}},
		Parts:     []layout.Placement{{}, {}, {Cell: 1}, {Cell: 1}, {Cell: layout.NoCell}},
		Remainder: true,
	})))
	return d
}

func expectCells(t *testing.T, d *Document, want ...string) {
	t.Helper()
	var got []string
	for _, names := range study.CellMachines(d.State().Shop, d.State().Layout) {
		got = append(got, strings.Join(names, " "))
	}
	if !slices.Equal(got, want) {
		t.Errorf("after %q, the cells are %q, want %q", d.UndoLabel(), got, want)
	}
}

func TestRealMachinesStayPutThroughMergingAndSplitting(t *testing.T) {
	d := lathes(t)
	must(t, d.Apply(MergeKind(d.State(), "Lathe", []int{0, 1})))
	expectCells(t, d, "M1 M3", "M2 M4")
	must(t, d.Apply(MoveTo(d.State(), Selection{Parts: []int{0, 1}}, 1)))
	must(t, d.Apply(MoveTo(d.State(), Selection{Parts: []int{2, 3}}, 0)))
	expectCells(t, d, "M1 M3", "M2 M4")
	must(t, d.Apply(SwapMachines("M1", "M2")))
	expectCells(t, d, "M2 M3", "M1 M4")
	must(t, d.Apply(MoveTo(d.State(), firstMachine(d.State(), 1), layout.NoCell)))
	must(t, d.Apply(MoveTo(d.State(), firstMachine(d.State(), 0), 1)))
	expectCells(t, d, "M3", "M2 M4")
	must(t, d.Apply(SplitKind(d.State(), 0)))
	expectCells(t, d, "M3", "M2 M4")
	if machines := len(d.State().Shop.Machines); machines != 6 {
		t.Errorf("%d machine types", machines)
	}
}

func TestDeletingCellsLeavesARemainder(t *testing.T) {
	d := lathes(t)
	must(t, d.Apply(DeleteCell(0)))
	must(t, d.Apply(DeleteCell(0)))
	if v := NewView(d.State()); !v.Formed || v.Ledger.Members(layout.NoCell) != 5 || len(v.Faults) > 0 {
		t.Errorf("%+v, with the faults %v", v.Layout, v.Faults)
	}
	must(t, d.Apply(AddCell(Selection{Parts: []int{4}, Machines: []study.GridColumn{{Machine: 4, Cell: layout.NoCell}}})))
	expectCells(t, d, "M5")
}

func TestALockHoldsAPartInTheRemainder(t *testing.T) {
	d, part := lathes(t), Selection{Parts: []int{4}}
	must(t, d.Apply(SetLocked(d.State(), part, true)))
	must(t, d.Apply(PlaceCell(1, 0)))
	if err := d.Apply(MoveTo(d.State(), part, 0)); err == nil || !strings.Contains(err.Error(), "locked in Remainder") {
		t.Errorf("moving it: %v", err)
	}
	must(t, d.Apply(SetAim(Efficacy)))
	if settings := d.State().Settings; !reflect.DeepEqual(settings, solver.Settings{}) {
		t.Errorf("highest efficacy has the settings %+v", settings)
	}
}

func TestTypedFiguresAreUsedAndOutlastNewRoutings(t *testing.T) {
	d := lathes(t)
	must(t, d.Apply(MergeKind(d.State(), "Lathe", []int{0, 1})))
	must(t, d.Apply(SetDemand(Demand{Part: 4, Pieces: 96, Given: true})))
	must(t, d.Apply(SetCapacity(0, 1600)))
	if finished := NewView(d.State()).Merit.FinishedInCell; finished != 0.04 {
		t.Errorf("%v of the demand is finished", finished)
	}
	before := d.State()
	edit, differences := Reload(before, "", shopgen.FromRoutes("1 3", "1 3", "2 4", "2 4", "5 6"))
	must(t, d.Apply(edit))
	if diff := cmp.Diff(before, d.State(), cmpopts.EquateEmpty()); diff != "" || len(differences) > 0 {
		t.Errorf("%q\n%s", differences, diff)
	}
}

func TestALockHoldsTheVeryMachineOfAKind(t *testing.T) {
	d := lathes(t)
	must(t, d.Apply(MergeKind(d.State(), "Lathe", []int{0, 1})))
	second := firstMachine(d.State(), 1)
	must(t, d.Apply(SetLocked(d.State(), second, true)))
	if err := d.Apply(SwapMachines("M1", "M2")); err == nil || !strings.Contains(err.Error(), "M2 is locked in B") {
		t.Errorf("swapping it: %v", err)
	}
	must(t, d.Apply(MoveTo(d.State(), firstMachine(d.State(), 0), 1)))
	must(t, d.Apply(MoveTo(d.State(), second, 0)))
	expectCells(t, d, "M1 M3", "M2 M4")
	must(t, d.Apply(PlaceCell(1, 0)))
	if first := firstMachine(d.State(), 0); !Locked(d.State(), first) || Locked(d.State(), second) {
		t.Errorf("the lock has not followed its cell: %+v", d.State().Settings.Rules)
	}
	must(t, d.Apply(SplitKind(d.State(), 0)))
	if rules := d.State().Settings.Rules; rules.Named != nil || !slices.Equal(rules.Pins, []layout.Pin{{Machine: 1}}) {
		t.Errorf("%+v", rules)
	}
}

func TestARuleOnARealMachineFollowsTheShop(t *testing.T) {
	d := lathes(t)
	must(t, d.Apply(MergeKind(d.State(), "Lathe", []int{0, 1})))
	must(t, d.Apply(MergeKind(d.State(), "Mill", []int{3, 4})))
	must(t, d.Apply(AddMachineRule(d.State().Shop, layout.MachineRule{Relation: layout.Apart, Names: []string{"m1", "Mill"}})))
	must(t, d.Apply(SplitKind(d.State(), 3)))
	want := []layout.MachineRule{
		{Relation: layout.Apart, Names: []string{"M1", "M5"}}, {Relation: layout.Apart, Names: []string{"M1", "M6"}},
	}
	if got := d.State().Settings.Rules.Named; !reflect.DeepEqual(got, want) {
		t.Errorf("%+v", got)
	}
	must(t, d.Apply(SetShared([]int{3}, true)))
	if got := d.State().Settings.Rules.Named; !reflect.DeepEqual(got, want[1:]) {
		t.Errorf("%+v", got)
	}
}
