// Package floortab is the tab that puts the cells on the floor.
package floortab

import (
	"bytes"
	"reflect"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/floorview"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/jobs"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

// Plan takes the tab's edits.
type Plan interface {
	Apply(document.Edit) bool
	Notify(words string)
}

// Placer runs the search.
type Placer interface {
	ChooseHall()
	// Rework makes an edit that calls for other places.
	Rework(document.Edit)
	LoadPicture(path string, loaded func())
	Choices() flooring.Choices
	Choose(floor.Plan)
	// MostMoves is nil for any number.
	MostMoves() *int
	MoveAtMost(*int)
}

// Selector holds the selection, which all tabs share.
type Selector interface {
	Selection() document.Selection
	Pick(document.Selection)
}

// Parts are what the tab works with.
type Parts struct {
	Plan      Plan
	Placer    Placer
	Selector  Selector
	Paints    kit.Paints
	Jobs      *jobs.Runner
	Canvas    fyne.Canvas
	Clipboard fyne.Clipboard
	Dialogs   *dialogs.Stack
	Picker    *dialogs.Picker

	Begin, Place, Improve, Compare, ZoomIn, ZoomOut, Fit *command.Command
	Exports                                              []*fyne.MenuItem
}

// Tab is the drawing under its tools, with a panel of its own. Until there is a floor, it invites the planner to make one.
type Tab struct {
	kit.Panel
	// Stage is the drawing.
	Stage *floorview.Stage

	parts      Parts
	invitation *invitation
	working    fyne.CanvasObject
	showing    *showing
	tools      *tools
	panel      *panel

	view *document.View
	// board is nil where there is no floor. settled is the latest that was no preview of a running search,
	// and changes says what other cells have done to that.
	board, settled *flooring.Board
	changes        []string
	picked         pick
	// picture is the file that the stage has as its backdrop, or is about to.
	picture []byte
}

// pick is the selection on the floor, which is finer than the shared one: it knows copies, blocks and doors.
type pick struct {
	flooring.Target
	side flooring.Side
	// shared is the selection that goes with it.
	shared document.Selection
}

// New makes the tab.
func New(parts Parts) *Tab {
	t := &Tab{parts: parts, invitation: newInvitation(parts.Begin)}
	t.Stage = floorview.New(parts.Paints, t)
	t.showing = newShowing(t.showSides)
	t.tools = newTools(t.Stage)
	t.panel = newPanel(parts, t.showPanel)
	t.working = kit.Framed(container.NewStack(t.toolbar(), t.tools.strip), t.Stage.Content(), nil)
	t.working.Hide()
	t.Panel = kit.Panel{Content: container.NewStack(t.invitation.content, t.working), Show: t.show}
	return t
}

// Side is the tab's own panel.
func (t *Tab) Side() fyne.CanvasObject { return t.panel.content }

// Unit is the one that the planner has chosen for a first floor.
func (t *Tab) Unit() floor.Unit { return t.invitation.unit() }

func (t *Tab) show(v *document.View) {
	earlier := t.board
	if v != t.view {
		t.view, t.board = v, flooring.NewBoard(v.State)
	}
	if (t.board != nil) != t.working.Visible() {
		kit.SetVisible(t.working, t.board != nil)
		kit.SetVisible(t.invitation.content, t.board == nil)
		t.Content.Refresh()
	}
	if t.board == nil {
		t.tools.putDown()
		t.invitation.show(v)
		t.panel.showOutlook(v.Shop)
		return
	}
	if earlier == nil && t.board.Today.Complete {
		t.showing.mark(both)
	}
	if t.board != earlier {
		t.changes = t.board.Changes(t.settled)
	}
	if !v.Preview {
		t.settled = t.board
	}
	shared := t.parts.Selector.Selection()
	if earlier == nil || !t.board.Has(t.picked.Target, earlier) || !reflect.DeepEqual(shared, t.picked.shared) {
		t.picked.Target, t.picked.shared = t.board.TargetOf(shared), shared
	}
	t.showPicture()
	t.showSides()
}

func (t *Tab) showSides() {
	sides := t.showing.sides()
	if len(sides) == 1 {
		t.picked.side = sides[0]
	}
	t.Stage.Show(t.board, sides...)
	t.showSelection()
}

func (t *Tab) showSelection() {
	t.Stage.Select(t.picked.Target, t.picked.shared.Parts)
	t.showPanel()
}

// showPicture decodes the hall's picture in the background, whenever it is another one.
func (t *Tab) showPicture() {
	data := t.board.Plan.Hall.Picture.Data
	if bytes.Equal(data, t.picture) {
		return
	}
	t.picture = data
	t.Stage.SetBackdrop(nil)
	if len(data) == 0 {
		t.tools.putDown()
		return
	}
	t.parts.Jobs.Quietly(func() func() {
		picture, err := floorplan.DecodePicture(data)
		if err != nil {
			return func() { t.parts.Plan.Notify(err.Error()) }
		}
		backdrop := floorview.NewBackdrop(picture)
		return func() {
			if bytes.Equal(data, t.picture) {
				t.Stage.SetBackdrop(backdrop)
			}
		}
	})
}

// Picked is part of floorview.Host.
func (t *Tab) Picked(side flooring.Side, target flooring.Target) {
	t.parts.Selector.Pick(t.board.SelectionOf(target, t.view))
	t.picked = pick{target, side, t.parts.Selector.Selection()}
	t.showSelection()
	t.panel.scroll.ScrollToTop()
}

func (t *Tab) pickPart(part int) {
	t.parts.Selector.Pick(document.Selection{Parts: []int{part}})
	t.show(t.view)
	t.panel.scroll.ScrollToTop()
}

// Made is part of floorview.Host.
func (t *Tab) Made(edit document.Edit, refusal error) {
	if refusal != nil {
		t.parts.Plan.Notify(refusal.Error())
		return
	}
	t.parts.Plan.Apply(edit)
}
