package flooring

import (
	"reflect"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Choices are the plans of one search, from the fewest moves to the least travel. The zero value has none.
type Choices struct {
	Plans []floor.Plan
	// Shop and Layout are those that the search was given.
	Shop   *shop.Shop
	Layout layout.Layout
}

// Outdated reports whether anything that the search was given has changed since. Where the machines stand was not given,
// unless they are locked. So the choices outlast a drag, and come back when a change is undone.
func (c Choices) Outdated(b *Board) bool {
	if len(c.Plans) == 0 {
		return false
	}
	return c.Shop != b.Shop || !reflect.DeepEqual(c.Layout, b.Layout) || !sameTask(c.Plans[0], b.Plan)
}

func sameTask(was, is floor.Plan) bool {
	sameMachine := func(one, other floor.Machine) bool { return one == other || !one.Fixed && !other.Fixed }
	sameShape := func(one, other floor.Cell) bool { return one.Shape == other.Shape }
	sameRoom := was.Unit == is.Unit && was.Gap == is.Gap && was.Aisle == is.Aisle && sameHall(was.Hall, is.Hall)
	return sameRoom && slices.EqualFunc(was.Machines, is.Machines, sameMachine) && slices.EqualFunc(was.Cells, is.Cells, sameShape)
}

// sameHall leaves out the names and the picture, which no search reads.
func sameHall(was, is floor.Hall) bool {
	sameBlock := func(one, other floor.Block) bool { return one.Rect == other.Rect && one.Solid == other.Solid }
	sameDoor := func(one, other floor.Door) bool {
		one.Name = other.Name
		return one == other
	}
	return was.Floor() == is.Floor() && slices.EqualFunc(was.Blocks, is.Blocks, sameBlock) && slices.EqualFunc(was.Doors, is.Doors, sameDoor)
}

// Load takes one of the choices, which must not be outdated. The hall keeps its names and its picture.
func (b *Board) Load(choice floor.Plan) document.Edit {
	choice.Hall = b.Plan.Hall
	moves := len(b.Today.ToMove(choice))
	return Take(phrase.Plural(moves, "Load the plan that moves # machine", "Load the plan that moves # machines"), choice)
}

// TakeDepartments keeps what a search has found of today's departments, and leaves the machines where they are.
func TakeDepartments(found floor.Departments) document.Edit {
	return document.FloorEdit(phrase.Say("Compare with rearranged departments"), func(s *document.State) error {
		s.Floor.Departments = found
		return nil
	})
}
