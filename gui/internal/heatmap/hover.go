package heatmap

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// MouseIn is part of desktop.Hoverable.
func (m *Map) MouseIn(event *desktop.MouseEvent) { m.MouseMoved(event) }

// MouseOut is part of desktop.Hoverable.
func (m *Map) MouseOut() { m.hideHover() }

// MouseMoved moves only the overlays, so that the matrix is not painted again.
func (m *Map) MouseMoved(event *desktop.MouseEvent) {
	if m.drag != nil {
		return
	}
	m.hideHover()
	at := m.placeAt(event.Position)
	if at == nowhere {
		return
	}
	f := m.frame()
	glow := func(rectangle *canvas.Rectangle, b box) {
		rectangle.Move(fyne.NewPos(float32(b.left), float32(b.top)))
		rectangle.Resize(fyne.NewSize(float32(max(1, b.right-b.left)), float32(max(1, b.bottom-b.top))))
		rectangle.Show()
	}
	if at.row >= 0 && !at.onBand {
		glow(m.rowGlow, box{f.bandX + bandSize + 2, max(f.rowEdge(at.row), f.y), f.right, min(f.rowEdge(at.row+1), f.bottom)})
	}
	if at.column >= 0 && !at.onBand {
		glow(m.columnGlow, box{max(f.columnEdge(at.column), f.x), f.bandY + bandSize + 2, min(f.columnEdge(at.column+1), f.right), f.bottom})
	}
	if title, detail := m.describe(at); title != "" {
		m.tip.show(m.scheme(), event.Position, m.Size(), title, detail)
	}
}

func (m *Map) hideHover() {
	m.rowGlow.Hide()
	m.columnGlow.Hide()
	m.tip.box.Hide()
}

func (m *Map) describe(at place) (title, detail string) {
	s := m.scene
	if band := m.bandOf(at); band != nil {
		if band.Cell == layout.NoCell || !s.Formed {
			return band.Title, "These count in no cell"
		}
		return band.Title, fmt.Sprintf("%s, %s, efficacy %s", phrase.Count(len(s.Layout.Cells[band.Cell].Machines), "machine"),
			phrase.Count(s.Ledger.Members(band.Cell), "part"), phrase.Percent(s.Ledger.Figures.Cells[band.Cell].Efficacy()))
	}
	if at.row < 0 {
		column := s.Grid.Columns[s.columns.items[at.column]]
		return s.Shop.Machines[column.Machine].Name, s.columns.bandAt(at.column).Title
	}
	row := s.Grid.Rows[s.rows.items[at.row]]
	part, plan := s.Shop.Parts[row.Part], s.Grid.Layout.Parts[row.Part].Plan
	if title = "Part " + part.Name; at.column < 0 || s.columns.items[at.column] < 0 {
		return title, study.RouteText(s.Shop, row.Part, plan)
	}
	index := s.columns.items[at.column]
	column := s.Grid.Columns[index]
	title += ", " + study.MachineLabel(s.Shop, column.Machine)
	mark, marked := row.MarkAt(index)
	switch {
	case !marked && column.Cell == row.Cell && s.Formed:
		return title, "Void: in the part's cell, but not used by it"
	case !marked:
		return title, "Not used by this part"
	case mark.Kind == study.Exceptional:
		detail = "Exception: leaves " + study.CellName(s.Layout, row.Cell) + " for " + study.CellName(s.Layout, column.Cell)
	case mark.Kind == study.Service:
		detail = "Shared service"
	default:
		detail = "Operation"
	}
	if s.Shop.Ordered {
		detail += fmt.Sprintf(" · step %d", mark.Step)
	}
	if part.HasDemand {
		detail += " · " + phrase.Amount(part.Demand) + " pieces"
	}
	if mark.Hours > 0 {
		detail += " · " + phrase.Amount(mark.Hours) + " hours"
	}
	return title, detail
}

// tooltip is two lines beside the pointer. Fyne's widgets have none.
type tooltip struct {
	box           *fyne.Container
	ground        *canvas.Rectangle
	title, detail *canvas.Text
}

func newTooltip() *tooltip {
	t := &tooltip{ground: &canvas.Rectangle{CornerRadius: 5}, title: &canvas.Text{TextSize: 13, TextStyle: fyne.TextStyle{Bold: true}}, detail: &canvas.Text{TextSize: 12}}
	t.box = container.NewWithoutLayout(t.ground, t.title, t.detail)
	t.box.Hide()
	return t
}

func (t *tooltip) show(scheme sketch.Scheme, pointer fyne.Position, within fyne.Size, title, detail string) {
	const padding, offset, longest = 8, 16, 90
	t.title.Text, t.detail.Text = phrase.Clip(title, longest), phrase.Clip(detail, longest)
	t.ground.FillColor, t.title.Color, t.detail.Color = scheme.Ink, scheme.Paper, scheme.Paper
	first, second := t.title.MinSize(), t.detail.MinSize()
	size := fyne.NewSize(max(first.Width, second.Width)+2*padding, first.Height+second.Height+padding)
	t.ground.Resize(size)
	t.title.Resize(first)
	t.detail.Resize(second)
	t.title.Move(fyne.NewPos(padding, padding/2))
	t.detail.Move(fyne.NewPos(padding, padding/2+first.Height))
	at := fyne.NewPos(max(0, min(pointer.X+offset, within.Width-size.Width)), pointer.Y+offset)
	if at.Y+size.Height > within.Height {
		at.Y = pointer.Y - offset - size.Height
	}
	t.box.Resize(size)
	t.box.Move(at)
	t.box.Show()
	t.box.Refresh()
}
