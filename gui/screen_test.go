package gui

import (
	"image"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/screens/help"
	"cellwright/internal/core/document"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
)

// menuHeight is what Fyne's menu bar takes of a real window. The test driver has none.
const menuHeight = 26

func TestTheWindowStaysClearOfTheTaskBar(t *testing.T) {
	windows := func(width, height, taskBar int, scale float32) screen {
		return screen{image.Rect(0, 0, width, height), image.Rect(0, 0, width, height-taskBar), scale}
	}
	dockOnTheLeft := screen{image.Rect(0, 0, 1440, 900), image.Rect(70, 25, 1440, 900), 1}
	// Fyne rounds a scale to tenths.
	for _, s := range []screen{windows(1920, 1080, 72, 1.5), windows(1920, 1080, 84, 1.8), windows(1366, 768, 60, 1.3), dockOnTheLeft} {
		for _, remembered := range []store.Preferences{{}, {Width: 3000, Height: 2000}, {Width: 10, Height: -1}} {
			size := sizeOn(s, &remembered)
			half := image.Pt(int(size.Width*s.scale/2), int(size.Height*s.scale/2))
			framed := image.Rectangle{Min: s.whole.Max.Div(2).Sub(half), Max: s.whole.Max.Div(2).Add(half)}
			framed.Min.Y -= int(31 * s.scale)
			if !framed.In(s.free) || size.Max(leastSize) != size {
				t.Errorf("on %v, the window takes %v, which is %v", s, framed, size)
			}
		}
	}
	if size := sizeOn(laptop, &store.Preferences{Width: 1200, Height: 640}); size != fyne.NewSize(1200, 640) {
		t.Errorf("a size that fits became %v", size)
	}
}

// tabTitles lists the buttons that bring a tab to the front.
func (p *planner) tabTitles() []string {
	var titles []string
	for _, button := range onShow[*widget.Button](p) {
		if button.Text != "" && p.display.plan.GoTo(phrase.Text(button.Text)) {
			titles = append(titles, button.Text)
		}
	}
	return titles
}

func TestEveryPageTabAndDialogFitsTheLeastWindow(t *testing.T) {
	p, room := newPlanner(t, t.TempDir()), leastSize.SubtractWidthHeight(0, menuHeight)
	p.Resize(room)
	fits := func(name string) {
		t.Helper()
		front := p.Content()
		if p.dialogs.Open() {
			front = p.Canvas().Overlays().Top()
			defer p.key(fyne.KeyEscape)
		}
		if size := front.MinSize(); size.Max(room) != room {
			t.Errorf("%s needs %v", name, size)
		}
	}
	p.preferences.Recent = slices.Repeat([]string{"plant.csv"}, 8)
	p.display.ShowPlan()
	fits("the first screen")
	p.work.Opener.OpenPath(writeTable(t, twoFamilies))
	p.settle()
	fits("the preview")
	p.press("Cancel")
	p.press("Try an invented machine shop")
	fits("the suggestions")
	p.press("Form cells")
	titles := p.tabTitles()
	if len(titles) < 7 {
		t.Fatalf("tabs %q", titles)
	}
	for _, title := range titles {
		p.goTo(title)
		fits(title)
	}
	for _, c := range []*command.Command{p.commands.machines, p.commands.demand, p.commands.rules, p.commands.saveAs} {
		c.Run()
		fits(c.Item.Label)
	}
	help.ShowWords(p.dialogs)
	fits("the help")
	help.ShowAbout(p.dialogs, "log")
	fits("the credits")
}

func TestPanelsFoldResizeAndAreRemembered(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	heat := p.display.plan.matrix.Heat
	open := heat.Size().Width
	handles := slices.DeleteFunc(p.visible(), func(object fyne.CanvasObject) bool {
		_, drags := object.(fyne.Draggable)
		return !drags || object.Size().Width != 6
	})
	pointer := fyne.PointEvent{Position: fyne.NewPos(52, 9)}
	handles[0].(fyne.Draggable).Dragged(&fyne.DragEvent{PointEvent: pointer, Dragged: fyne.NewDelta(50, 0)})
	if got := heat.Size().Width; got != open-50 {
		t.Errorf("the matrix went from %v to %v wide", open, got)
	}
	p.commands.foldSettings.Run()
	p.commands.foldFigures.Run()
	p.expectText("· Efficacy ")
	if window := p.Canvas().Size(); heat.Size().Width*heat.Size().Height < 0.75*window.Width*window.Height {
		t.Errorf("the matrix has %v of %v", heat.Size(), window)
	}
	p.stopped()
	if sides := store.LoadPreferences(p.folder).Sides; !sides.Figures.Folded || sides.Settings != (store.Side{Folded: true, Width: 276}) {
		t.Errorf("remembered %+v", sides)
	}
}

func TestInANarrowWindowThePanelsTakeTurns(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	p.Resize(leastSize)
	p.expectText("Grouping efficacy")
	if len(onShow[*kit.NumberField](p)) > 0 {
		t.Error("the settings squeeze the matrix")
	}
	p.commands.foldSettings.Run()
	p.expectText("Number of cells")
	p.expectText("· Efficacy ")
}

func TestADismissedNoticeGivesItsRoomBack(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	p.display.ClearNotice()
	heat := p.display.plan.matrix.Heat
	before := heat.Size()
	p.display.Notice("Look here.")
	during := heat.Size()
	p.display.ClearNotice()
	if during.Height >= before.Height || heat.Size() != before {
		t.Errorf("the matrix went from %v over %v to %v", before, during, heat.Size())
	}
}

func TestTheOtherWaysToSolveAreOfferedWhereTheyApply(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	offered := func() []string {
		var labels []string
		for _, button := range onShow[*widget.Button](p) {
			if slices.Contains([]string{"Solve", "Improve the rest", "Reassign parts", "Prove it"}, button.Text) {
				labels = append(labels, button.Text)
			}
		}
		slices.Sort(labels)
		return labels
	}
	if !p.view().Standing.Best || !slices.Equal(offered(), []string{"Solve"}) {
		t.Errorf("a layout that is %q offers %q", p.view().Standing.Verdict, offered())
	}
	p.display.plan.editor.Move(document.Selection{Parts: []int{2}}, (p.view().Layout.Parts[2].Cell+1)%3)
	if !slices.Equal(offered(), []string{"Improve the rest", "Reassign parts", "Solve"}) {
		t.Errorf("an edited layout offers %q", offered())
	}
}

func TestEveryIconHasATip(t *testing.T) {
	p := solvedSample(t, samples.MachineShop())
	for _, title := range p.tabTitles() {
		p.goTo(title)
		objects := p.visible()
		for at, object := range objects {
			button, isButton := object.(*widget.Button)
			if !isButton || button.Text != "" || button.Icon == nil {
				continue
			}
			// A tip follows its button, after the pieces that the button is drawn with.
			next := slices.IndexFunc(objects[at+1:], func(o fyne.CanvasObject) bool { _, is := o.(fyne.Widget); return is })
			if tip, isTip := objects[at+1+next].(*kit.Tip); !isTip || tip.Words()[0] == "" {
				t.Errorf("%s: the icon %s has no tip", title, button.Icon.Name())
			}
		}
	}
}

func TestAClickOnAFlowListsItsPartsAndTheyCopy(t *testing.T) {
	p := solvedSample(t, samples.MachineShop())
	p.goTo("Flows")
	between := p.view().Traffic.Between
	from := slices.IndexFunc(between, func(row []float64) bool { return slices.Max(row) > 0 })
	to := slices.Index(between[from], slices.Max(between[from]))
	onShow[*widget.Table](p)[0].Select(widget.TableCellID{Row: from, Col: to + 1})
	p.expectText("From " + p.view().Layout.Cells[from].Name + " to " + p.view().Layout.Cells[to].Name + ": ")

	list := onShow[*widget.Table](p)[0]
	list.Select(widget.TableCellID{})
	p.Canvas().Focus(list)
	p.Canvas().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutCopy{})
	picked := p.view().Shop.Parts[p.display.plan.editor.Selection().Parts[0]].Name
	if copied := p.app.Clipboard().Content(); !strings.HasPrefix(copied, "Part\tMoves\tFamily\tFrom machine\tTo machine\r\n"+picked+"\t") {
		t.Errorf("picked %s, and copied %q", picked, copied)
	}
}

func TestACellOpensAloneAndFindLeavesIt(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	choosers := onShow[*widget.Select](p)
	chooser := choosers[slices.IndexFunc(choosers, func(s *widget.Select) bool { return s.Selected == "All cells" })]
	chooser.SetSelected("Cell 2 alone")
	p.key(fyne.KeyDown)
	if part := p.display.plan.editor.Selection().Parts[0]; p.view().Layout.Parts[part].Cell != 1 {
		t.Errorf("the first row is part %d", part)
	}
	p.work.Plan.Apply(document.PlaceCell(1, 0))
	if chooser.Selected != p.view().Layout.Cells[0].Name+" alone" {
		t.Errorf("after reordering, it shows %s", chooser.Selected)
	}
	p.display.plan.matrix.Reveal(document.WholeCell(p.view().Layout, 2))
	if chooser.Selected != "All cells" {
		t.Errorf("it still shows %s", chooser.Selected)
	}
}
