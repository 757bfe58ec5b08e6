package gui

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/storage"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/floorview"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/screens/floortab"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

func placedSample(t testing.TB, sample samples.Sample) *planner {
	p := solvedSample(t, sample)
	p.goTo("Floor")
	p.press("Place the machines")
	return p
}

func (p *planner) board() *flooring.Board { return flooring.NewBoard(p.view().State) }

// pane is the plan's, if both are on show.
func (p *planner) pane() *floorview.Pane {
	panes := onShow[*floorview.Pane](p)
	return panes[len(panes)-1]
}

func (p *planner) clickFloor(at floor.Point) {
	pane := p.pane()
	event := fyne.PointEvent{Position: pane.Locate(at)}
	pane.MouseDown(&desktop.MouseEvent{PointEvent: event})
	pane.Tapped(&event)
}

// holdOnFloor drags, and does not let go.
func (p *planner) holdOnFloor(from, to floor.Point) *floorview.Pane {
	pane := p.pane()
	start, end := pane.Locate(from), pane.Locate(to)
	pane.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: start}})
	pane.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: end}, Dragged: fyne.NewDelta(end.X-start.X, end.Y-start.Y)})
	return pane
}

func (p *planner) dragOnFloor(from, to floor.Point) {
	p.holdOnFloor(from, to).DragEnd()
	p.settle()
}

func (p *planner) runItem(items []*fyne.MenuItem, label string) {
	p.t.Helper()
	at := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return strings.HasPrefix(item.Label, label) })
	if at < 0 {
		p.t.Fatalf("the menu has no %q", label)
	}
	items[at].Action()
	p.settle()
}

func (p *planner) onFloor(name string) floor.Machine {
	machines := p.view().Floor.Machines
	at := slices.IndexFunc(machines, func(m floor.Machine) bool { return m.Name == name })
	return machines[at]
}

func TestTheFloorStaysOutOfSightUntilItIsAskedFor(t *testing.T) {
	p := solvedSample(t, samples.MachineShop())
	exports, revision := len(p.exports()), p.work.Plan.Document().Revision()
	p.goTo("Floor")
	if p.view().Floor.Exists() || p.work.Plan.Document().Revision() != revision {
		t.Fatal("looking at the tab made a floor")
	}
	p.press("Place the machines")
	board := p.board()
	if faults := board.Plan.Faults(); len(faults) > 0 || board.Saved() < 0.2 || len(p.exports()) != exports+3 {
		t.Fatalf("faults %v, saved %v, %d exports", faults, board.Saved(), len(p.exports()))
	}
	p.expectText("Travel saved")
	room := leastSize.SubtractWidthHeight(0, menuHeight)
	if size := p.Content().MinSize(); size.Max(room) != room {
		t.Errorf("the tab needs %v", size)
	}
	p.commands.undo.Run()
	p.expectText("Where do the machines go?")
	if len(p.exports()) != exports {
		t.Error("the floor's exports outlive it")
	}
}

func TestDraggingTurningAndLockingOnTheFloor(t *testing.T) {
	p := placedSample(t, samples.MachineShop())
	p.press("Plan")
	placed, standing := p.view().Floor, p.view().Standing
	laser := p.onFloor("Laser cutter")
	furnace := p.onFloor("Furnace")
	p.dragOnFloor(furnace.Centre(), laser.Centre())
	p.expectText("Furnace is locked in place")

	pane := p.holdOnFloor(laser.Centre(), furnace.Centre())
	p.key(fyne.KeyEscape)
	pane.DragEnd()
	if !reflect.DeepEqual(p.view().Floor, placed) {
		t.Fatal("a refused or abandoned drag changed the floor")
	}
	p.dragOnFloor(laser.Centre(), furnace.Centre())
	p.expectText("Furnace and Laser cutter overlap.")
	p.expectText("cannot be built as it is")
	if got := p.display.plan.editor.Selection().Describe(p.view().State); got != "Laser cutter" {
		t.Errorf("the matrix has %q selected", got)
	}
	p.commands.undo.Run()
	p.dragOnFloor(laser.Centre(), floor.Point{X: 12, Y: 4}) // clear of the columns, wherever it was placed
	p.key(fyne.KeyT)
	p.key(fyne.KeyL)
	locked := p.onFloor("Laser cutter")
	if locked.Width != laser.Depth || !locked.Fixed {
		t.Fatalf("%+v became %+v", laser, locked)
	}
	p.commands.improve.Run()
	p.settle()
	if after := p.onFloor("Laser cutter"); after != locked || len(p.view().Floor.Faults()) > 0 {
		t.Errorf("improving left %+v, and the faults %v", after, p.view().Floor.Faults())
	}
	p.key(fyne.KeyReturn)
	p.fillIn("wide")
	p.expectText("Width: type a length")
	p.fillIn("4,5")
	if after := p.onFloor("Laser cutter"); math.Max(after.Width, after.Depth) != 4.5 || p.view().Standing != standing {
		t.Errorf("a typed width gave %+v, and the cells' standing %+v", after, p.view().Standing)
	}
}

func TestAWallIsDrawnResizedMadeCrossableAndUndone(t *testing.T) {
	p := placedSample(t, samples.MachineShop())
	p.press("Plan")
	before := p.board()
	wall := func() floor.Block { return p.view().Floor.Hall.Blocks[len(before.Plan.Hall.Blocks)] }
	p.runItem(p.display.plan.floor.AddItems(), "Wall")
	p.dragOnFloor(floor.Point{X: 20}, floor.Point{X: 21, Y: 15})
	if drawn := wall(); !drawn.Solid || drawn.Width != 0.25 || p.board().Travel <= before.Travel {
		t.Fatalf("%+v takes the travel from %v to %v", drawn, before.Travel, p.board().Travel)
	}
	p.expectText("It is solid")
	p.expectText("The chart of travel against machines moved is outdated")
	end := flooring.Handles(wall().Rect, floor.Metres)[1]
	p.dragOnFloor(end, floor.Point{X: end.X + 1, Y: 5})
	if shorter := wall(); shorter.Width != 0.25 || shorter.Depth > 6 {
		t.Errorf("its end was dragged to %+v", shorter)
	}
	p.key(fyne.KeyS)
	if wall().Solid || p.board().Travel != before.Travel {
		t.Errorf("%+v leaves a travel of %v", wall(), p.board().Travel)
	}
	for range 3 {
		p.commands.undo.Run()
	}
	if !reflect.DeepEqual(p.view().Floor, before.Plan) || len(onShow[*floortab.Chart](p)) != 1 {
		t.Error("Undo did not bring back the floor, and its chart")
	}
}

func TestMovesAreChosenLimitedCostedAndOrdered(t *testing.T) {
	if testing.Short() {
		t.Skip("under the race detector the search meets its time limit, and then gives no figure for the departments")
	}
	p := placedSample(t, samples.MachineShop())
	p.expectText("Merely rearranging today's departments")
	chart := onShow[*floortab.Chart](p)[0]
	chart.Tapped(&fyne.PointEvent{Position: chart.Locate(1)})
	if !slices.Equal(p.view().Floor.Machines, p.work.Placer.Choices().Plans[1].Machines) {
		t.Error("the click did not load its plan")
	}
	p.press("Move at most…")
	p.fillIn("4")
	moves := len(p.board().ToMove)
	if moves == 0 || moves > 4 {
		t.Fatalf("%d machines move", moves)
	}
	p.expectText("built yet")
	p.press("Order of moves…")
	p.expectText("It takes")
	p.press("Close")
	p.press("Costs of moving…")
	p.app.Clipboard().SetContent("Drill\t100\r\n")
	p.press("Paste from Excel")
	p.expectText(fmt.Sprintf("moves cost %d.", 100*moves))
	p.press("Apply")
	p.expectText("Cost: ")
}

func TestAHallThatIsTooSmallGetsTheNumbers(t *testing.T) {
	p := placedSample(t, samples.Paper())
	p.runItem(p.display.plan.floor.HallItems(), "Size")
	p.fillIn("3")
	p.expectText("The hall is too small.")
	p.key(fyne.KeyEscape)
	p.runItem(p.display.plan.floor.HallItems(), "Choose a hall")
	if faults := p.view().Floor.Faults(); len(faults) > 0 {
		t.Error(faults)
	}
}

func TestTodaysFloorOverAPictureIsCountedSavedAndRecovered(t *testing.T) {
	p := placedSample(t, samples.Paper())
	tab, path := p.display.plan.floor, filepath.Join(t.TempDir(), "hall.png")
	var picture bytes.Buffer
	must(t, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 500, 400))))
	must(t, os.WriteFile(path, picture.Bytes(), 0o600))
	p.dropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(path)})
	p.settle()
	drawn := p.view().Floor.Hall.Picture
	p.dragOnFloor(floor.Point{}, floor.Point{X: drawn.Width / 2})
	p.fillIn("25")
	p.dragOnFloor(floor.Point{X: 5, Y: 4}, floor.Point{X: 45, Y: 34})
	hall := p.view().Floor.Hall
	if hall.Width != 40 || hall.Depth != 30 || math.Abs(hall.Picture.Width-50)+math.Abs(hall.Picture.X+5) > 0.01 {
		t.Fatalf("a hall of %v by %v, with the picture at %+v", hall.Width, hall.Depth, hall.Picture.Rect)
	}
	p.runItem(tab.AddItems(), "Door for both")
	p.clickFloor(floor.Point{X: 39, Y: 15})
	p.runItem(tab.AddItems(), "Office")
	p.dragOnFloor(floor.Point{X: 30, Y: 25}, floor.Point{X: 40, Y: 30})
	p.press(p.board().Plan.Machines[0].Name)
	p.clickFloor(floor.Point{X: 11.5, Y: 28})
	if put := p.board().Today.Machines[0]; put.X != 10 || put.Y != 27 {
		t.Errorf("a click put %+v", put)
	}
	for count := range p.board().Today.Unknown {
		today := p.board().Today
		waiting := today.Machines[today.Unknown[0]]
		p.dragOnFloor(waiting.Centre(), floor.Point{X: float64(3 + 16*(count%3)), Y: float64(2 + 5*(count/3))})
	}
	p.expectText("Travel saved")

	state := p.view().State
	if hall := state.Floor.Hall; hall.Doors[0].X != 40 || hall.Blocks[0].Rect != (floor.Rect{X: 30, Y: 25, Width: 10, Depth: 5}) {
		t.Errorf("doors %v and blocks %v", hall.Doors, hall.Blocks)
	}
	p.stopped()
	p.work.Keeper.Release()
	next := newPlanner(t, p.folder)
	next.work.Keeper.OfferRecovery(func() { t.Error("nothing to recover") })
	next.press("Recover")
	if !reflect.DeepEqual(next.view().Floor, state.Floor) || next.board().TravelToday != p.board().TravelToday {
		t.Errorf("the floor\n%+v was recovered as\n%+v", state.Floor, next.view().Floor)
	}
}

func TestTheFloorFollowsTheCellsAndGoesWithScenariosAndExports(t *testing.T) {
	p := placedSample(t, samples.MachineShop())
	placed := p.view().Floor
	p.goTo("Scenarios")
	p.press("Keep the current layout")
	p.fillIn("As placed")
	p.goTo("Matrix")
	editor := p.display.plan.editor
	editor.Move(document.Selection{Machines: p.view().Grid.Columns[2:3]}, len(placed.Cells)-1)
	p.expectText("The floor plan no longer fits these cells.")
	p.goTo("Floor")
	p.expectText("The machines have kept their places and locks.")
	p.press("Improve the rest")
	if faults := p.view().Floor.Faults(); len(faults) > 0 {
		t.Error(faults)
	}
	p.work.Plan.Apply(document.LoadScenario(p.view().Scenarios[0]))
	if !reflect.DeepEqual(p.view().Floor, placed) {
		t.Error("the scenario did not bring its floor back")
	}
	c := p.commands
	for ending, export := range map[string]*command.Command{
		"floor.png": c.exportFloorPNG, "floor.pdf": c.exportFloorPDF, "floor.dxf": c.exportFloorDXF, "report.pdf": c.exportReport,
	} {
		path := filepath.Join(t.TempDir(), ending)
		export.Run()
		p.fillIn(path)
		data, err := os.ReadFile(path)
		must(t, err)
		mark := map[string]string{".png": "\x89PNG", ".pdf": "%PDF", ".dxf": "Furnace"}[filepath.Ext(path)]
		if !bytes.Contains(data, []byte(mark)) {
			t.Errorf("%s lacks %q", ending, mark)
		}
	}
	find := onShow[*kit.Field](p)[0]
	find.SetText("hopp")
	p.press("Hopper")
	p.expectText("Goods in > Laser cutter")
}

func TestANewShapePlacesAgainUnlessMachinesWereMovedByHand(t *testing.T) {
	p := placedSample(t, samples.MachineShop())
	tab, cell := p.display.plan.floor, len(p.view().Floor.Cells)-1
	choose := func(shape string) {
		items := tab.MenuItems()
		p.runItem(items[len(items)-1].ChildMenu.Items, shape)
	}
	tab.Picked(flooring.Planned, flooring.OfCell(p.view().Floor, cell))
	choose("Straight line")
	plan := p.view().Floor
	if area := plan.Areas()[cell]; min(area.Width, area.Depth) > 5 || len(plan.Faults()) > 0 {
		t.Fatalf("a line takes %+v, with the faults %v", area, plan.Faults())
	}
	p.key(fyne.KeyDown)
	moved := p.view().Floor.Machines
	choose("U shape")
	p.expectText("The machines are where you left them.")
	if !slices.Equal(moved, p.view().Floor.Machines) || slices.Equal(moved, plan.Machines) {
		t.Error("the cell was not nudged, or that was undone")
	}
}

func TestStopKeepsTheFloorSoFar(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 120, Parts: 240, Plans: 240, Cells: 12, Strays: 1, Seed: 1})
	p := newPlanner(t, t.TempDir())
	p.work.Opener.OpenSample(samples.Sample{Shop: s, Settings: solver.Settings{Rules: layout.Rules{Cells: 12}}})
	p.work.Plan.Apply(document.TakeLayout("Plant the cells", l))
	p.goTo("Floor")
	p.tap("Place the machines")
	p.until(func() bool { return p.view().Floor.Exists() })
	shown := p.board().Travel
	p.key(fyne.KeyEscape)
	if kept := p.work.Plan.Document().State().Floor; !kept.Exists() || len(kept.Faults()) > 0 || p.view().Preview {
		t.Errorf("after a preview with a travel of %v, the document has %+v", shown, kept)
	}
}
