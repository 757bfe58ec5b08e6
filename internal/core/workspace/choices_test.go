package workspace_test

import (
	"path/filepath"
	"slices"
	"testing"

	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// placedShop has two families, whose machines take turns along one row today.
func placedShop(t *testing.T) *planner {
	s := shopgen.FromRoutes("1 2 3", "1 3", "4 5 6", "4 6")
	for index, x := range []float64{0, 16, 32, 8, 24, 40} {
		s.Machines[index].Places = []shop.Place{{X: x, Y: 12}}
	}
	p := newPlanner(t, t.TempDir())
	p.Opener.OpenSample(samples.Sample{Shop: s, Settings: solver.Settings{Rules: layout.Rules{Cells: 2}}})
	p.Solver.Solve()
	p.settle()
	p.Placer.Begin(floor.Metres)
	p.settle()
	return p
}

func (p *planner) board() *flooring.Board { return flooring.NewBoard(p.view().State) }

func (p *planner) hasChart() bool {
	choices := p.Placer.Choices()
	return len(choices.Plans) > 1 && !choices.Outdated(p.board())
}

func TestAChoiceIsOneEditAndALimitLastsUntilAChoiceExceedsIt(t *testing.T) {
	p := placedShop(t)
	placed := p.view().Floor
	p.Placer.Choose(p.Placer.Choices().Plans[0])
	if moves := len(p.board().ToMove); moves != 0 || !p.hasChart() {
		t.Fatalf("the first choice moves %d machines, or outdates the chart", moves)
	}
	p.Plan.Undo()
	if !slices.Equal(p.view().Floor.Machines, placed.Machines) {
		t.Fatal("one Undo did not bring the plan back")
	}
	p.Placer.Choose(p.Placer.Choices().Plans[1])
	chosen := len(p.board().ToMove)
	p.Placer.Improve()
	p.settle()
	if moves := len(p.board().ToMove); moves > chosen {
		t.Fatalf("improving a plan of %d moves gave one of %d", chosen, moves)
	}
	for _, search := range []func(){func() { p.Placer.MoveAtMost(new(2)) }, p.Placer.Improve} {
		search()
		p.settle()
		if board := p.board(); len(board.ToMove) > 2 || board.Saved() <= 0 {
			t.Fatalf("%d machines move, to save %v", len(board.ToMove), board.Saved())
		}
	}
	choices := p.Placer.Choices().Plans
	p.Placer.Choose(choices[len(choices)-1])
	if p.Placer.MostMoves() != nil {
		t.Error("the limit outlasts a plan that exceeds it")
	}
}

func TestTheChartComesBackAndLeavesTheMachinesAlone(t *testing.T) {
	p := placedShop(t)
	path := filepath.Join(t.TempDir(), "shop.xlsx")
	p.saveAs(path)
	p.open(path)
	if len(p.Placer.Choices().Plans) > 0 {
		t.Fatal("the chart outlives its document")
	}
	placed := p.view().Floor
	p.Placer.Compare()
	p.settle()
	if !p.hasChart() || p.Plan.Unsaved() {
		t.Fatal("there is no chart, or it made an edit")
	}
	p.Plan.Apply(flooring.SetHall(placed.Hall.Width+2, placed.Hall.Depth, placed.Gap, placed.Aisle))
	if p.hasChart() || p.board().Departments != nil {
		t.Fatal("the chart or the departments' figure outlasts the hall")
	}
	p.Placer.Compare()
	p.settle()
	if !p.hasChart() || p.board().Departments == nil || !slices.Equal(p.view().Floor.Machines, placed.Machines) {
		t.Error("the chart or the departments' figure is missing, or machines have moved")
	}
}

func TestTheChartOutlastsAChangeOfLanguage(t *testing.T) {
	phrasetest.Use(t, phrase.English)
	p := placedShop(t)
	p.ChangeLanguage("de", func() {})
	if !p.hasChart() {
		t.Fatal("the chart is outdated")
	}
	if name := p.Placer.Choices().Plans[0].Cells[0].Name; name != "Zelle 1" {
		t.Errorf("a choice's first cell is %q", name)
	}
}

func TestAFloorThatWasBegunInAnotherLanguageTakesTheOneInUse(t *testing.T) {
	phrasetest.Use(t, "de")
	p := placedShop(t)
	p.Placer.MoveAtMost(new(2))
	p.ChangeLanguage("es", func() {})
	p.settle()
	if name := p.view().Floor.Cells[0].Name; name != "Célula 1" {
		t.Errorf("the floor's first cell is %q", name)
	}
}
