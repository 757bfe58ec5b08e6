package gui

import (
	"math/rand/v2"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// wanderer works the matrix at random.
type wanderer struct {
	*planner
	random *rand.Rand
}

func anyOf[T any](random *rand.Rand, all ...T) T { return all[random.IntN(len(all))] }

// spot favours the labels and the bands, which are narrow.
func (w wanderer) spot() fyne.PointEvent {
	size := w.display.plan.matrix.Heat.Size()
	along := func(length float32) float32 { return w.random.Float32() * anyOf(w.random, 30, 120, length, length+20) }
	return fyne.PointEvent{Position: fyne.NewPos(along(size.Width), along(size.Height))}
}

func (w wanderer) drag() {
	heat, from := w.display.plan.matrix.Heat, w.spot()
	held := anyOf(w.random, 0, 0, fyne.KeyModifierShift, fyne.KeyModifierShortcutDefault)
	heat.MouseMoved(&desktop.MouseEvent{PointEvent: from})
	heat.MouseDown(&desktop.MouseEvent{PointEvent: from, Button: desktop.MouseButtonPrimary, Modifier: held})
	for range w.random.IntN(3) {
		heat.Dragged(&fyne.DragEvent{PointEvent: w.spot(), Dragged: fyne.NewDelta(9, 9)})
		w.paint()
	}
	heat.DragEnd()
}

func (w wanderer) paint() {
	heat := w.display.plan.matrix.Heat
	objects := test.LaidOutObjects(heat)
	at := slices.IndexFunc(objects, func(object fyne.CanvasObject) bool {
		_, isRaster := object.(*canvas.Raster)
		return isRaster
	})
	objects[at].(*canvas.Raster).Generator(int(heat.Size().Width), int(heat.Size().Height))
}

func (w wanderer) step() {
	tab := w.display.plan.matrix
	choosers := onShow[*widget.Select](w.planner)
	cells := choosers[slices.IndexFunc(choosers, func(s *widget.Select) bool { return slices.Contains(s.Options, "All cells") })]
	keys := []fyne.KeyName{fyne.KeyDown, fyne.KeyUp, fyne.KeyPageDown, fyne.KeyRight, fyne.KeyDelete, fyne.KeyN, fyne.KeyL}
	anyOf(w.random,
		w.drag, w.drag, w.drag,
		w.commands.undo.Run,
		anyOf(w.random, w.commands.zoomIn, w.commands.zoomOut, w.commands.fit, w.commands.showNames).Run,
		anyOf(w.random, tab.ShowItems()[:2]...).Action,
		func() { cells.SetSelected(anyOf(w.random, "All cells", anyOf(w.random, cells.Options...))) },
		func() { w.key(anyOf(w.random, keys...)) },
		func() { tab.Reveal(document.Selection{Parts: []int{w.random.IntN(len(w.view().Shop.Parts))}}) },
	)()
	for w.dialogs.Open() {
		w.key(fyne.KeyEscape)
	}
	w.paint()
}

// Slots, rows and cells change their numbers under zooms, folds, filters and edits. A stale one would panic or show another cell.
func TestTheMatrixFollowsAnyMixOfViewsAndEdits(t *testing.T) {
	const seeds, steps = 2, 120
	for seed := range uint64(seeds) {
		s, l := shopgen.Planted(shopgen.Recipe{Machines: 24, Parts: 300, Plans: 320, Cells: 4, Strays: 0.5, Replicates: 3, Seed: seed})
		l.Remainder = seed%2 == 0
		settings := solver.Settings{Rules: layout.Rules{Cells: len(l.Cells), Remainder: l.Remainder}}
		w := wanderer{newPlanner(t, t.TempDir()), rand.New(rand.NewPCG(seed, 1))}
		w.work.Opener.OpenSample(samples.Sample{Shop: s, Settings: settings})
		w.work.Plan.Apply(document.TakeLayout("Plant the cells", l))
		for step := range steps {
			if w.work.Plan.Document().UndoLabel() == "" {
				w.commands.redo.Run()
			}
			w.step()
			if w.display.plan.matrix.Heat.Shown().View != w.view() {
				t.Fatalf("seed %d, step %d: the matrix shows an earlier view", seed, step)
			}
		}
	}
}
