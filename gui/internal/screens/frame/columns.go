package frame

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/store"
)

// side is a panel beside the tabs.
type side struct {
	title   string
	usual   float32
	content fyne.CanvasObject
	// kept is what the planner has chosen. open and width are what the window has room for.
	kept   *store.Side
	open   bool
	width  float32
	handle *handle
	// absent is set while the tab in front has no use for the side.
	absent bool
}

// room is the width that the side takes, with its handle.
func (s *side) room() float32 {
	if s.absent {
		return 0
	}
	if s.open {
		return s.width + dividerWidth
	}
	return railWidth
}

// columns lay out two sides around a middle. Where both would squeeze the middle, one gives way,
// so the sides never make the window any wider.
type columns struct {
	box         *fyne.Container
	left, right *side
	middle      fyne.CanvasObject
	// yielding is the side that the planner did not open last.
	yielding *side
	folded   func()
}

// middleWidth is the least that the sides leave, while one of them can give way.
const middleWidth = 600

// newColumns calls folded whenever the right side opens or closes.
func newColumns(paints kit.Paints, folded func(), left *side, middle fyne.CanvasObject, right *side) *columns {
	c := &columns{left: left, middle: middle, right: right, yielding: left, folded: folded}
	left.handle = newHandle(paints, left, 1, c)
	right.handle = newHandle(paints, right, -1, c)
	left.open, right.open = !left.kept.Folded, !right.kept.Folded
	c.box = container.New(c, left.content, middle, right.content, left.handle, right.handle)
	return c
}

func (c *columns) other(s *side) *side {
	if s == c.left {
		return c.right
	}
	return c.left
}

func (c *columns) toggle(s *side) {
	s.kept.Folded = s.open
	if s.open && !c.other(s).absent {
		// A side that had given way would otherwise spring into the room that the planner has just asked for.
		c.other(s).kept.Folded = !c.other(s).open
	} else {
		c.yielding = c.other(s)
	}
	kit.Rearrange(c.box)
}

// resize stops short of pushing the other side away.
func (c *columns) resize(s *side, width float32) {
	most := c.box.Size().Width - c.other(s).room() - dividerWidth - max(middleWidth, c.middle.MinSize().Width)
	s.kept.Width = max(min(width, max(most, s.width)), s.content.MinSize().Width)
	kit.Rearrange(c.box)
}

// MinSize is part of fyne.Layout.
func (c *columns) MinSize([]fyne.CanvasObject) fyne.Size {
	return c.middle.MinSize().AddWidthHeight(2*railWidth, 0)
}

// Layout is part of fyne.Layout.
func (c *columns) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	wasOpen := c.right.open
	c.share(size.Width)
	place := func(object fyne.CanvasObject, left, right float32) {
		kit.Place(object, left, 0, right, size.Height)
	}
	start, end := c.left.room(), size.Width-c.right.room()
	place(c.middle, start, end)
	place(c.left.content, 0, c.left.width)
	place(c.right.content, size.Width-c.right.width, size.Width)
	place(c.left.handle, start-c.left.handle.width(), start)
	place(c.right.handle, end, end+c.right.handle.width())
	kit.SetVisible(c.left.handle, !c.left.absent)
	kit.SetVisible(c.left.content, c.left.open)
	kit.SetVisible(c.right.content, c.right.open)
	if c.right.open != wasOpen {
		c.folded()
	}
}

// share settles which sides are open, and how wide.
func (c *columns) share(width float32) {
	for _, s := range []*side{c.left, c.right} {
		s.open, s.width = !s.kept.Folded && !s.absent, max(cmp.Or(s.kept.Width, s.usual), s.content.MinSize().Width)
	}
	needed := c.middle.MinSize().Width
	spare := func() float32 { return width - c.left.room() - c.right.room() }
	if c.left.open && c.right.open && spare() < max(middleWidth, needed) {
		c.yielding.open = false
	}
	for _, s := range []*side{c.left, c.right} {
		if s.open && spare() < needed {
			s.width -= needed - spare()
			s.open = s.width >= s.content.MinSize().Width
		}
	}
}
