package flooring_test

import (
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/solver/floor"
)

func TestChoicesAreOutdatedOnlyByWhatASearchReads(t *testing.T) {
	state := twoCells()
	board := flooring.NewBoard(state)
	choices := flooring.Choices{Plans: []floor.Plan{board.Plan}, Shop: board.Shop, Layout: board.Layout}
	nudge, _ := board.Nudge(flooring.Planned, flooring.OfMachines(saw), floor.Point{Y: 3})
	renamed := board.Plan.Hall.Doors[0]
	renamed.Name = "Gate"
	for outdates, edits := range map[bool][]document.Edit{
		false: {nudge, flooring.SetDoor(0, renamed), flooring.RemovePicture()},
		true: {
			flooring.SetHall(40, 20, 1, 2), flooring.AddBlock(wall.Block), board.ToggleLock(flooring.OfMachines(saw)),
			board.SetShape(0, floor.U), board.PutToday(saw, floor.Point{X: 5, Y: 5}), document.PlaceCell(0, 1),
			flooring.SetMoveCosts(flooring.MoveCost{Machine: board.Plan.Machines[saw], Cost: 900}),
		},
	} {
		for _, edit := range edits {
			if choices.Outdated(flooring.NewBoard(edited(t, state, edit))) != outdates {
				t.Errorf("%s should give %v", edit.Label, outdates)
			}
		}
	}
	state = edited(t, state, flooring.SetDoor(0, renamed))
	if door := edited(t, state, flooring.NewBoard(state).Load(choices.Plans[0])).Floor.Hall.Doors[0]; door != renamed {
		t.Errorf("loading a choice left %+v", door)
	}
}
