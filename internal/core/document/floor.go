package document

import "cellwright/solver/floor"

// FloorEdit is a change of the floor, of footprints or of today's places. No proof about the cells depends on those.
// The change must replace the floor's lists and the shop, since earlier states share them.
func FloorEdit(label string, change func(*State) error) Edit {
	return Edit{Label: label, change: change, onFloor: true}
}

// withFloorFollowing brings the floors up to date after an edit. One that lacked cells only because there were none takes them now.
func withFloorFollowing(before, next State) State {
	if next.Floor.Exists() && len(before.Layout.Cells) == 0 && len(next.Layout.Cells) > 0 {
		next.Floor, _ = floor.Carry(next.Shop, next.Layout, next.Floor)
	}
	next, _ = next.WithFloorCarried()
	if next.Shop == before.Shop {
		return next
	}
	for _, scenario := range next.Scenarios {
		if kept, found := next.ScenarioFloors[scenario.Name]; found {
			next.ScenarioFloors[scenario.Name], _ = floor.Carry(next.Shop, floor.Followed(next.Shop, scenario.Layout, kept), kept)
		}
	}
	return next
}
