package workbook

import (
	"cellwright/internal/planning/floorplan"
	"cellwright/io/workbook/internal/stored"
	"cellwright/solver/floor"
)

// WithFloorCarried returns the document with its floor brought up to date after a change to the shop or the layout,
// and says what no longer holds. A floor that was placed without cells stays so. See floor.Carry.
func (d Document) WithFloorCarried() (carried Document, notes []string) {
	if !d.Floor.Exists() {
		d.Floor = floor.Plan{}
		return d, nil
	}
	d.Floor, _, notes = stored.CarryFloor(d.Shop, d.Layout, d.Floor)
	return d, notes
}

// floorSummary is nil where there is no floor.
func (d Document) floorSummary() *floorplan.Summary {
	if !d.Floor.Exists() {
		return nil
	}
	p, l, _ := stored.CarryFloor(d.Shop, d.Layout, d.Floor)
	return new(floorplan.Summarise(d.Shop, l, p))
}
