package gui

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/io/workbook"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// planner works a window on Fyne's test driver. That driver would run hand-overs on the goroutine that makes them,
// so they go through a queue that the test's own goroutine empties, as the real driver's does.
type planner struct {
	*window
	t     testing.TB
	queue chan func()
}

func newPlanner(t testing.TB, folder string) *planner {
	p := &planner{t: t, queue: make(chan func(), 1000)}
	p.window = newWindow(test.NewTempApp(t), folder, func(handOver func()) { p.queue <- handOver })
	p.picker.Native = false
	p.Resize(sizeOn(laptop, p.preferences))
	t.Cleanup(func() {
		p.work.Jobs.Drop()
		p.work.Jobs.DropErrands()
		p.settle()
		p.work.Keeper.Release()
	})
	return p
}

func solvedSample(t testing.TB, sample samples.Sample) *planner {
	p := newPlanner(t, t.TempDir())
	p.work.Opener.OpenSample(sample)
	p.settle()
	if p.display.step != nil {
		p.press("Form cells")
	} else if !p.view().Formed {
		p.press("Solve")
	}
	return p
}

// until takes hand-overs until a condition holds. The time is only a guard against a hang.
func (p *planner) until(holds func() bool) {
	p.t.Helper()
	for !holds() {
		select {
		case handOver := <-p.queue:
			handOver()
		case <-time.After(2 * time.Minute):
			p.t.Fatal("the window waits for something that does not come")
		}
	}
}

func (p *planner) settle() { p.until(p.work.Jobs.Settled) }

func (p *planner) view() *document.View { return p.work.Plan.View() }

// front is the front dialog or menu, or else the window's content.
func (p *planner) front() fyne.CanvasObject { return cmp.Or(p.Canvas().Overlays().Top(), p.Content()) }

// visible lists what is on show in front.
func (p *planner) visible() []fyne.CanvasObject { return shownIn(p.front()) }

// shownIn lists an object and all that is visible in it.
func shownIn(object fyne.CanvasObject) []fyne.CanvasObject {
	if object == nil || !object.Visible() {
		return nil
	}
	var children []fyne.CanvasObject
	if box, isBox := object.(*fyne.Container); isBox {
		children = box.Objects
	} else if control, isWidget := object.(fyne.Widget); isWidget {
		children = test.WidgetRenderer(control).Objects()
	}
	found := []fyne.CanvasObject{object}
	for _, child := range children {
		found = append(found, shownIn(child)...)
	}
	return found
}

func (p *planner) expectText(wanted string) {
	p.t.Helper()
	var shown []string
	for _, object := range p.visible() {
		if paragraph, isText := object.(*widget.RichText); isText {
			shown = append(shown, kit.WordsOf(paragraph))
		}
	}
	if !strings.Contains(strings.Join(shown, "\n"), wanted) {
		p.t.Fatalf("%q is not on show among %q", wanted, shown)
	}
}

// tap clicks the first button, link or offer whose label begins so.
func (p *planner) tap(label string) {
	p.t.Helper()
	objects := p.visible()
	at := slices.IndexFunc(objects, func(object fyne.CanvasObject) bool {
		switch control := object.(type) {
		case *widget.Button:
			return strings.HasPrefix(control.Text, label) && !control.Disabled()
		case *kit.Offer:
			return strings.HasPrefix(control.Label(), label)
		}
		return false
	})
	if at < 0 {
		p.t.Fatalf("there is no %q to press", label)
	}
	objects[at].(fyne.Tappable).Tapped(&fyne.PointEvent{})
}

func (p *planner) press(label string) {
	p.t.Helper()
	p.tap(label)
	p.settle()
}

// fillIn types into the dialog's field, and presses Enter.
func (p *planner) fillIn(words string) {
	entry := p.Canvas().Focused().(*kit.Field)
	entry.SetText(words)
	entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	p.settle()
}

func (p *planner) key(name fyne.KeyName) {
	p.display.typed(&fyne.KeyEvent{Name: name})
	p.settle()
}

// choose picks an item from the selection's menu, through its submenus.
func (p *planner) choose(labels ...string) {
	p.t.Helper()
	items := p.display.plan.editor.MenuItems(p.view(), p.display.plan.matrix.Heat.Selection())
	for _, label := range labels {
		at := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return strings.HasPrefix(item.Label, label) })
		if at < 0 {
			p.t.Fatalf("the menu has no %q", label)
		}
		if items[at].ChildMenu == nil {
			items[at].Action()
			break
		}
		items = items[at].ChildMenu.Items
	}
	p.settle()
}

// onShow lists what is visible of one type.
func onShow[T fyne.CanvasObject](p *planner) []T {
	var found []T
	for _, object := range p.visible() {
		if wanted, is := object.(T); is {
			found = append(found, wanted)
		}
	}
	return found
}

// goTo selects the tab of this title, at whatever depth it is on show.
func (p *planner) goTo(title string) {
	p.t.Helper()
	if p.display.plan.GoTo(phrase.Text(title)) {
		p.settle()
		return
	}
	for _, tabs := range onShow[*container.AppTabs](p) {
		if at := slices.IndexFunc(tabs.Items, func(item *container.TabItem) bool { return item.Text == title }); at >= 0 {
			tabs.SelectIndex(at)
			p.settle()
			return
		}
	}
	p.t.Fatalf("there is no tab %q", title)
}

func (p *planner) efficacy() float64 { return p.view().Ledger.Figures.Efficacy() }

// twoFamilies is a table with two plain cells, and one part that leaves its cell.
const twoFamilies = `Part,Route
Gear,Gear hobber>Gear grinder>Broaching press
Pinion,Gear hobber>Gear grinder>Broaching press
Sprocket,Gear hobber>Broaching press>Laser cutter
Bracket,Laser cutter>Press brake>Welding robot
Guard,Laser cutter>Press brake>Welding robot
`

func writeTable(t testing.TB, content string) string {
	path := filepath.Join(t.TempDir(), "plant.csv")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func readWorkbook(t testing.TB, path string) document.State {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	state, _, err := workbook.Decode(t.Context(), data, workbook.DecodeOptions{})
	must(t, err)
	return state
}
