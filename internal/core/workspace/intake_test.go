package workspace_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// workLog has turned parts on two lathes and sheet parts on two lasers. All of them are packed.
func workLog() string {
	routes := [][]string{{"Saw", "Lathe 1", "Grinder"}, {"Saw", "Lathe 2", "Grinder"}, {"Laser", "Press brake", "Welder"}}
	log := "Work order,Part,Machine,Start,End,Order quantity\n"
	for order := range 36 {
		for step, machine := range append(routes[order%3], "Packing") {
			day := fmt.Sprintf("2025-03-%02d", 1+order%28)
			log += fmt.Sprintf("W%d,P%d,%s,%s %02d:00,%s %02d:00,10\n", order, order%12, machine, day, 8+step, day, 9+step)
		}
	}
	return log
}

func offeredTitles(p *planner) []string {
	var titles []string
	for _, item := range p.offered.Items {
		titles = append(titles, item.Title)
	}
	return titles
}

func reviewedLog(t *testing.T) *planner {
	p := newPlanner(t, t.TempDir())
	p.open(writeTable(t, workLog()))
	p.accept()
	return p
}

func (p *planner) formCells() {
	p.confirm()
	p.settle()
}

func TestOneStepTakesALogToPracticalCells(t *testing.T) {
	p := reviewedLog(t)
	titles, afterColumns := offeredTitles(p), []string{"Packing", "Lathe", "At most 24 hours on a machine"}
	if len(titles) != 5 || !slices.Equal(titles[2:], afterColumns) {
		t.Fatalf("offered %q", titles)
	}
	p.formCells()
	v := p.view()
	if len(v.Layout.Cells) != 2 || v.Merit.FinishedInCell != 1 || v.Settings.Rules.Scoring.Weight != layout.ByDemand {
		t.Errorf("%+v under %+v", v.Layout.Cells, v.Settings.Rules)
	}
	if v.Shop.Parts[0].Demand != 30 || !v.Shop.HasTimes() || len(v.Shop.Kinds()) != 1 || len(study.SharedServices(v.Shop)) != 1 {
		t.Errorf("the shop is %+v", v.Shop)
	}
}

func TestWhatIsLeftUntickedCanBeTakenLater(t *testing.T) {
	p := reviewedLog(t)
	for at := range p.offered.Items {
		p.offered.Items[at].Taken = false
	}
	p.formCells()
	if s := p.view().Shop; s.HasDemand() || s.HasTimes() || len(s.Kinds())+len(study.SharedServices(s)) > 0 {
		t.Fatalf("something was taken unasked: %+v", s)
	}
	p.Intake.Suggest()
	p.settle()
	p.formCells()
	if v := p.view(); len(v.Shop.Kinds()) != 1 || v.Merit.FinishedInCell != 1 || p.Plan.Document().UndoLabel() != "Solve" {
		t.Errorf("%+v with the kinds %v", v.Merit, v.Shop.Kinds())
	}
}

func TestAnotherGoalSolvesAgainUnlessThePlannerHasEdited(t *testing.T) {
	p := solvedTable(t)
	p.Solver.Rework(document.SetAim(document.Efficacy))
	p.settle()
	if v := p.view(); v.Layout.Remainder || !v.Standing.Proven {
		t.Fatalf("%+v: %+v", v.Layout, v.Standing)
	}
	p.Plan.Apply(document.MoveTo(p.view().State, document.Selection{Parts: []int{0}}, 1-p.view().Layout.Parts[0].Cell))
	edited := p.view().Layout.Parts
	p.Solver.Rework(document.SetAim(document.Practical))
	p.settle()
	if !slices.Equal(p.view().Layout.Parts, edited) {
		t.Fatal("the edit was overwritten")
	}
	p.answer("as you left them", "Solve again")
	if !p.view().Standing.Best {
		t.Errorf("%+v", p.view().Standing)
	}
}

func TestAnotherGoalLeavesNamedCellsAlone(t *testing.T) {
	p := solvedTable(t)
	p.Plan.Apply(document.RenameCell(0, "Gears"))
	p.Solver.Rework(document.SetAim(document.Efficacy))
	p.settle()
	if name := p.view().Layout.Cells[0].Name; name != "Gears" || p.notice == nil {
		t.Errorf("the cell is called %q, and the notice is %+v", name, p.notice)
	}
}

func TestASavedWorkbookKeepsItsOwnSettings(t *testing.T) {
	p, path := solvedExample(t), filepath.Join(t.TempDir(), "plan.xlsx")
	p.saveAs(path)
	p.open(path)
	if settings := p.view().Settings; !reflect.DeepEqual(settings, samples.Paper().Settings) || p.Plan.Unsaved() {
		t.Errorf("opened with %+v", settings)
	}
}

func TestTheGuidesWorkLogGivesWhatTheGuideSays(t *testing.T) {
	p := newPlanner(t, t.TempDir())
	p.open("../../../docs/examples/work-log.csv")
	p.accept()
	p.formCells()
	v := p.view()
	finished, remainder := phrase.Percent(v.Merit.FinishedInCell), v.Ledger.Members(layout.NoCell)
	if len(v.Layout.Cells) != 4 || finished != "92.2%" || remainder != 3 {
		t.Errorf("%d cells finish %s, with %d parts in the remainder", len(v.Layout.Cells), finished, remainder)
	}
}

func TestTheRealShopNeedsOneClickAfterThePreview(t *testing.T) {
	const path = "../../../../shared/inputs/real_Production_Data.xlsx"
	if _, err := os.Stat(path); err != nil {
		t.Skip("the real shop's file is not beside the project")
	}
	p := newPlanner(t, t.TempDir())
	p.open(path)
	p.accept()
	p.formCells()
	v := p.view()
	if cells := len(v.Layout.Cells); cells < 2 || cells > 6 || v.Merit.FinishedInCell < 0.8 || !v.Shop.HasDemand() {
		t.Errorf("%d cells with %+v", cells, v.Merit)
	}
	if kind, _ := v.Shop.FindMember("Machine 10 - Grinding"); v.Shop.Machines[kind].Name != "Turning & Milling" {
		t.Errorf("the false grinder is of the kind %s", v.Shop.Machines[kind].Name)
	}
}
