package matrix

import (
	"cellwright/internal/core/document"
	"cellwright/internal/sketch"
)

// Editor is told what the planner asks of the matrix. Without one, the matrix can only be looked at.
type Editor interface {
	Selected(selection document.Selection)
	// Move takes the selection to a cell, or to layout.NoCell: the remainder, or out of the cells where there is none.
	Move(selection document.Selection, cell int)
	PlaceCell(cell, place int)
}

// Viewer is the part of a scene that is in view, and what the pointer and the keys do with it.
// Positions are in the window's units.
type Viewer struct {
	// OnChanged, if set, is told when the viewer must be painted again.
	OnChanged func()
	// OnOpened, if set, is told of a double click on the name of a cell or of the remainder.
	OnOpened func(cell int)
	// OnShown, if set, is told when the zoom or the size has changed what Shown gives.
	OnShown func()

	editor        Editor
	fonts         *sketch.Fonts
	width, height float64

	// scene is the one that was given, or its overview.
	given, scene *Scene
	names        names
	viewport     viewport
	selection    document.Selection
	// anchor is where a range of rows or columns starts, and cursor where the keyboard stands.
	anchor, cursor place
	pressed        press
	drag           *drag
}

// NewViewer makes an empty matrix. editor may be nil.
func NewViewer(fonts *sketch.Fonts, editor Editor) *Viewer {
	return &Viewer{fonts: fonts, editor: editor, anchor: nowhere, cursor: nowhere}
}

// SetSize gives the viewer its room.
func (v *Viewer) SetSize(width, height float64) {
	v.width, v.height = width, height
	v.chooseScene()
}

// SetScene replaces the scene, and keeps the zoom and as much of the selection as is still there.
func (v *Viewer) SetScene(scene *Scene) {
	parts := v.names.partNames
	if v.scene == nil || v.scene.Shop != scene.Shop {
		parts = measureParts(scene.Shop, v.fonts)
	}
	v.names = scene.measure(v.fonts, parts)
	inOverview := v.scene != v.given && scene.overview != nil
	v.given, v.scene, v.drag = scene, scene, nil
	if inOverview {
		v.scene = scene.overview // the viewport counts its slots
	}
	v.selection = v.selection.Within(scene.View)
	v.repaint()
}

// Shown is the scene as it is painted, for its legend. It is nil before there is one.
func (v *Viewer) Shown() *Scene { return v.scene }

// Selection is what is selected.
func (v *Viewer) Selection() document.Selection { return v.selection }

// Select replaces the selection. It does not tell the editor.
func (v *Viewer) Select(selection document.Selection) {
	v.selection = selection
	v.repaint()
}

// Dragging reports whether the planner is in the middle of a drag.
func (v *Viewer) Dragging() bool { return v.drag != nil }

// chooseScene goes to the overview or back, as the zoom and the size call for, and keeps the top row.
func (v *Viewer) chooseScene() {
	if v.scene == nil {
		return
	}
	if shown := v.given.shownIn(v.names, v.viewport, v.width, v.height); shown != v.scene {
		v.viewport.top = v.scene.down.slotIn(shown.down, v.viewport.top)
		v.scene, v.drag = shown, nil
		v.anchor, v.cursor = v.firstOf(v.selection), v.firstOf(v.selection)
		if v.OnShown != nil {
			v.OnShown()
		}
	}
}

func (v *Viewer) repaint() {
	v.chooseScene()
	if v.OnChanged != nil {
		v.OnChanged()
	}
}

func (v *Viewer) frame() frame {
	return newFrame(v.scene, v.names, v.viewport, v.width, v.height)
}

// Paint paints what is in view.
func (v *Viewer) Paint(c sketch.Canvas) {
	if v.scene == nil {
		c.Fill(c.Rect, c.Paper)
		return
	}
	p := newPainter(c, v.scene, v.names, v.frame())
	p.paint(v.selection)
	if v.drag != nil && v.drag.kind == dragSelection {
		p.paintTargets(v.drag.targets, v.drag.over)
	}
}
