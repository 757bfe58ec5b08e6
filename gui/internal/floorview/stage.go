// Package floorview is the widget that shows a floor to scale, alone or beside today's, and follows the pointer on it.
package floorview

import (
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/lists"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

// Host is told what the planner does.
type Host interface {
	Picked(side flooring.Side, target flooring.Target)
	// Opened is told of a double click on what was picked.
	Opened()
	// ShowMenu is given a place on the window's canvas.
	ShowMenu(at fyne.Position)
	// Made takes the edit that a drag ends in, or says why there can be none.
	Made(edit document.Edit, refusal error)
	// Drew takes the edit that adds a Stencil's block.
	Drew(edit document.Edit)
}

// Tool has the next drag draw something, instead of moving what is there.
type Tool struct {
	// IsLine draws a line rather than a rectangle.
	IsLine bool
	// OnPicture shows all of the hall's picture and nothing else, and does not snap to the grid.
	OnPicture bool
	// Stencil, if set, has a drag draw that block, which snaps and is counted as it grows. The host takes the edit.
	Stencil *flooring.Stencil
	// Done is given both ends, which are the same for a click. It is not told of a Stencil's drag.
	Done func(from, to floor.Point)
}

// Stage has a pane for each side, which zoom and pan together.
type Stage struct {
	host  Host
	box   *fyne.Container
	panes []*Pane

	board    *flooring.Board
	selected flooring.Target
	tool     *Tool
	backdrop *Backdrop
	camera   camera
}

// New makes a stage that has nothing to show yet.
func New(paints kit.Paints, host Host) *Stage {
	s := &Stage{host: host, camera: camera{zoom: 1}}
	s.panes = []*Pane{newPane(s, paints, flooring.Today), newPane(s, paints, flooring.Planned)}
	s.box = container.New(arrangement{&s.camera}, s.panes[0], s.panes[1])
	return s
}

// Content is the panes.
func (s *Stage) Content() fyne.CanvasObject { return s.box }

// Show shows some sides of a board, and keeps the zoom.
func (s *Stage) Show(board *flooring.Board, sides ...flooring.Side) {
	s.board = board
	for _, pane := range s.panes {
		kit.SetVisible(pane, slices.Contains(sides, pane.side))
		pane.load()
	}
	s.frame()
}

// Select outlines a target, and draws the paths of some parts.
func (s *Stage) Select(target flooring.Target, parts []int) {
	s.selected = target
	chosen := make([]bool, len(s.board.Shop.Parts))
	for _, part := range parts {
		chosen[part] = true
	}
	for _, pane := range s.panes {
		pane.scene.Selected, pane.scene.Paths = target.Machines, nil
		if len(parts) > 0 && pane.Visible() {
			pane.scene.Paths = s.board.RoutesOn(pane.side).Flows(pane.scene.Plan, func(part int) bool { return chosen[part] })
		}
	}
	s.repaint()
}

// SetBackdrop takes the hall's picture, or nil.
func (s *Stage) SetBackdrop(backdrop *Backdrop) {
	s.backdrop = backdrop
	s.repaint()
}

// Use takes up a tool, or puts it down for nil.
func (s *Stage) Use(tool *Tool) {
	if s.onPicture() || tool != nil && tool.OnPicture {
		s.camera.reset()
	}
	s.tool = tool
	s.frame()
}

func (s *Stage) firstPane() *Pane { return lists.Find(s.panes, (*Pane).Visible) }

func (s *Stage) onPicture() bool { return s.tool != nil && s.tool.OnPicture }

// frame has the camera take in all that is on show.
func (s *Stage) frame() {
	s.camera.extent = floor.Rect{}
	for _, pane := range s.panes {
		if pane.Visible() {
			s.camera.extent = s.camera.extent.Union(floorplan.Extent(pane.scene.Plan))
		}
	}
	if s.onPicture() {
		s.camera.extent = s.board.Plan.Hall.Picture.Rect
	}
	kit.Rearrange(s.box)
	s.repaint()
}

func (s *Stage) repaint() {
	for _, pane := range s.panes {
		pane.bubble.Hide()
		pane.raster.Refresh()
	}
}

// Zoom enlarges the middle by a factor.
func (s *Stage) Zoom(factor float64) {
	s.camera.zoomBy(factor)
	s.repaint()
}

// Fit shows the whole floor.
func (s *Stage) Fit() {
	s.camera.reset()
	s.repaint()
}

// Dragging reports whether the planner is in the middle of a drag.
func (s *Stage) Dragging() bool {
	return slices.ContainsFunc(s.panes, func(pane *Pane) bool { return pane.gesture.begun })
}

// Abandon ends any drag without an edit.
func (s *Stage) Abandon() {
	for _, pane := range s.panes {
		pane.gesture = gesture{begun: pane.gesture.begun}
	}
	s.repaint()
}

// TurnDragged turns the machines that are being dragged.
func (s *Stage) TurnDragged() {
	for _, pane := range s.panes {
		if pane.gesture.drag != nil {
			pane.gesture.drag.Turn()
			pane.follow()
		}
	}
}

// arrangement sets two panes side by side, or one over the other where that draws them much larger.
type arrangement struct{ camera *camera }

func (arrangement) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(200, 160) }

func (a arrangement) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const muchLarger = 1.15
	var step fyne.Position
	if objects[0].Visible() && objects[1].Visible() {
		beside, above := fyne.NewSize(size.Width/2, size.Height), fyne.NewSize(size.Width, size.Height/2)
		size, step = beside, fyne.NewPos(beside.Width, 0)
		if a.camera.view(above).Scale > muchLarger*a.camera.view(beside).Scale {
			size, step = above, fyne.NewPos(0, above.Height)
		}
	}
	objects[1].Move(step)
	for _, object := range objects {
		object.Resize(size)
	}
}

func rectangleOf(r floor.Rect) image.Rectangle {
	return image.Rect(int(r.X), int(r.Y), int(r.Right()), int(r.Bottom()))
}
