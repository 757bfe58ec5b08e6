package gui

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/verdict"
	"cellwright/solver/layout"
)

// withLoner adds a part that shares no machine with the others, and is too little for a cell.
const withLoner = `Part,Route,Demand
Gear,Hobber>Lathe 1>Broach,500
Pinion,Hobber>Lathe 1>Broach,400
Axle,Saw>Lathe 2>Grinder,300
Shaft,Saw>Lathe 2>Grinder,200
Plaque,Engraver>Polisher,5
`

func formedCells(t *testing.T) *planner {
	p := openedTable(t, t.TempDir(), withLoner)
	p.press("Open")
	p.press("Form cells")
	return p
}

func (p *planner) find(name string) {
	p.commands.find.Run()
	p.Canvas().Focused().(*kit.Field).SetText(name)
	p.Canvas().Unfocus()
	p.settle()
}

func TestTheRemainderIsExplainedAndEdited(t *testing.T) {
	p := formedCells(t)
	p.expectText("2 cells finish")
	p.find("Plaque")
	p.expectText(verdict.WhyPart(p.view().Shop, p.view().Layout, p.view().Rules(), 4))
	p.find("Shaft")
	p.key(fyne.KeyR)
	p.expectText("Move Shaft to Remainder: score –")
	p.choose("Move to", "Cell")
	if remainder := p.view().Layout.RemainderParts(p.view().Shop); !slices.Equal(remainder, []int{4}) {
		t.Errorf("the remainder has the parts %v", remainder)
	}
}

func TestHighestEfficacyIsOneChoiceAway(t *testing.T) {
	p := formedCells(t)
	for _, chooser := range onShow[*widget.Select](p) {
		if chooser.Selected == "Practical cells" {
			chooser.SetSelected("Highest efficacy")
		}
	}
	p.settle()
	if v := p.view(); len(v.Layout.Cells) != 3 || v.Ledger.Figures.Efficacy() != 1 || v.Layout.Remainder {
		t.Errorf("%+v", v.Layout)
	}
}

func TestKindsAreSplitAndSuggestedAgain(t *testing.T) {
	p := formedCells(t)
	p.find("Lathe")
	p.choose("Split the kind")
	if kinds := p.view().Shop.Kinds(); len(kinds) > 0 {
		t.Fatalf("the kinds are %v", kinds)
	}
	p.press("Machines")
	p.press("Suggest kinds")
	p.press("Fill in hours")
	p.fillIn("1,600")
	onShow[*kit.NumberField](p)[0].SetText("2")
	p.press("Apply")
	s := p.view().Shop
	if hobber, lathe := s.Machines[0], s.Machines[1]; hobber.Copies != 2 || len(lathe.Members) != 2 || lathe.Capacity != 1600 {
		t.Errorf("%+v and %+v", hobber, lathe)
	}
}

func TestTypedDemandMakesACellWorthBuilding(t *testing.T) {
	p := formedCells(t)
	p.app.Clipboard().SetContent("Plaque\t900\r\n")
	p.press("Demand")
	p.press("Paste from Excel")
	p.press("Apply")
	if cells := p.view().Layout.Cells; len(cells) != 3 {
		t.Errorf("the cells are %+v", cells)
	}
	p.find("Gear")
	p.display.plan.editor.AskDemand(0)
	p.fillIn("many")
	p.expectText("is not an amount")
	p.fillIn("7.5")
	p.expectText("Demand: 7.5")
}

func TestEveryViewCopesWithAShopThatHasNoCells(t *testing.T) {
	p := solvedSample(t, samples.MachineShop())
	p.work.Plan.Apply(document.ChangeRules(func(r *layout.Rules) { r.Pins = nil }))
	for range p.view().Layout.Cells {
		p.work.Plan.Apply(document.DeleteCell(0))
	}
	p.settle()
	p.expectText(verdict.Of(p.view().Shop, p.view().Layout, p.view().Rules()).Text)
	questions := []string{"What if", "Which machine to buy?", "Remedies for exceptions"}
	for _, title := range append([]string{"Tables", "Demand", "Loads", "Scenarios"}, questions...) {
		p.goTo(title)
	}
	p.expectText("There are no exceptions")
	p.goTo("Matrix")
	p.key(fyne.KeyDown)
	p.key(fyne.KeyRight)
	p.choose("Move to", "A new cell")
	p.commands.undo.Run()
	exports := map[string]*command.Command{"report.pdf": p.commands.exportReport, "plan.xlsx": p.commands.export}
	for name, export := range exports {
		path := filepath.Join(t.TempDir(), name)
		export.Run()
		p.fillIn(path)
		if _, err := os.Stat(path); err != nil || len(p.view().Layout.Cells) > 0 {
			t.Errorf("%s: %v, with the cells %v", name, err, p.view().Layout.Cells)
		}
	}
}
