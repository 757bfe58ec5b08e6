package gui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
)

// figureNames lists those that are on show, in their order.
func (p *planner) figureNames() []string {
	names := []string{
		"Finished in cell", "Grouping efficacy", "Moves between cells", "Hours of overload", "Done in cell", "Score", "Exceptions", "Voids",
	}
	return lists.Filter(lists.Map(onShow[*widget.RichText](p), kit.WordsOf), func(words string) bool { return slices.Contains(names, words) })
}

func TestThePanelLeadsWithTheGoalAndHasTheOtherFiguresAClickAway(t *testing.T) {
	p := formedCells(t)
	expect := func(want ...string) {
		t.Helper()
		p.settle()
		if got := p.figureNames(); !slices.Equal(got, want) {
			t.Errorf("the panel has %q, want %q", got, want)
		}
	}
	expect("Finished in cell", "Grouping efficacy")
	p.press("More figures")
	expect("Finished in cell", "Grouping efficacy", "Done in cell", "Score", "Exceptions", "Voids", "Moves between cells")
	p.press("More figures")
	p.work.Plan.Apply(document.SetAim(document.Moves))
	expect("Moves between cells", "Finished in cell", "Grouping efficacy")
	p.work.Plan.Apply(document.SetAim(document.Efficacy))
	expect("Grouping efficacy", "Finished in cell")
}

func TestOverloadIsAFigureOnlyWhileThereIsSome(t *testing.T) {
	p := solvedSample(t, twoLathes())
	before := p.figureNames()
	p.work.Plan.Apply(document.SetCapacity(1, 100))
	if after := p.figureNames(); slices.Contains(before, "Hours of overload") || !slices.Contains(after, "Hours of overload") {
		t.Errorf("the figures went from %q to %q", before, after)
	}
}
