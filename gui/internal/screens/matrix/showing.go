package matrix

import (
	"slices"

	"fyne.io/fyne/v2"

	"cellwright/internal/core/document"
	"cellwright/internal/core/matrix"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// showing is what the planner has chosen to see.
type showing struct {
	matrix.Options
	// before puts the unsorted matrix beside the sorted one.
	before bool
}

// heats lists the kinds of heat that there is data for.
func (s *showing) heats(plant *shop.Shop) []matrix.Heat {
	heats := []matrix.Heat{matrix.NoHeat}
	if plant.HasDemand() || s.Folded {
		heats = append(heats, matrix.DemandHeat)
	}
	if plant.HasTimes() {
		heats = append(heats, matrix.HoursHeat)
	}
	if plant.Ordered {
		heats = append(heats, matrix.StepHeat)
	}
	return heats
}

// follow carries the choices from one view to the next. Without an earlier view, it makes them.
func (s *showing) follow(was, v *document.View) {
	if was == nil {
		s.Options = matrix.Usual(v)
	} else if s.Alone && s.Cell != layout.NoCell {
		s.followCell(was.Layout.Cells, v.Layout.Cells)
	}
	if !slices.Contains(s.heats(v.Shop), s.Heat) {
		s.Heat = matrix.NoHeat
	}
}

// followCell finds the open cell by its name. Where that is gone, the cell was renamed, unless there are fewer now.
func (s *showing) followCell(was, now []layout.Cell) {
	if at := slices.IndexFunc(now, func(cell layout.Cell) bool { return cell.Name == was[s.Cell].Name }); at >= 0 {
		s.Cell = at
	} else if len(now) != len(was) {
		s.Alone = false
	}
}

// items is the menu of the choices, each of which calls changed.
func (s *showing) items(v *document.View, changed func()) []*fyne.MenuItem {
	toggle := func(label phrase.Text, on *bool, applies bool) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label.String(), Checked: *on, Disabled: !applies, Action: func() {
			*on = !*on
			changed()
		}}
	}
	items := []*fyne.MenuItem{
		toggle("Parts with the same route in one row", &s.Folded, true),
		toggle("Only parts that leave their cell", &s.OnlyExceptional, v.Formed),
		toggle("The unsorted matrix beside it", &s.before, v.Formed),
		fyne.NewMenuItemSeparator(),
	}
	for _, heat := range s.heats(v.Shop) {
		label, _ := heat.Words(v.Shop.HasDemand())
		items = append(items, &fyne.MenuItem{Label: label.String(), Checked: heat == s.Heat, Action: func() {
			s.Heat = heat
			changed()
		}})
	}
	return items
}
