package diagram

import (
	"strings"
	"testing"

	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// frontOfALine has three machines 20 m apart. Two plans move one of them, of which the better defers the cell, and one moves two.
func frontOfALine() Front {
	s := shopgen.FromRoutes("1 2 3")
	for at := range s.Machines {
		s.Machines[at].Places = []shop.Place{{X: 20 * float64(at)}}
	}
	l := layout.Layout{Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}}, Parts: []layout.Placement{{}}, Remainder: true}
	plan := func(deferred bool, places ...float64) floor.Plan {
		p := floor.New(s, l, floor.Metres)
		p.Hall, p.Cells[0].Deferred = floor.Hall{Width: 50, Depth: 10}, deferred
		for at, x := range places {
			p.Machines[at].X, p.Machines[at].Y = x, 0
		}
		return p
	}
	plans := []floor.Plan{plan(true, 0, 20, 24), plan(false, 8, 20, 40), plan(false, 16, 20, 24)}
	return NewFront(floorplan.Summarise(s, l, plans[2]), plans)
}

func TestAClickFindsThePlanThatIsDrawnThere(t *testing.T) {
	fonts, err := floorplan.DefaultFonts()
	if err != nil {
		t.Fatal(err)
	}
	front, size := frontOfALine(), sketch.Point{X: 270, Y: 130}
	c := sketch.ForExport(size.X, size.Y, fonts)
	front.Paint(c)
	for choice, isRing := range []bool{true, false, false} {
		at := front.Locate(choice, size)
		if got, found := front.At(sketch.Point{X: at.X + 2, Y: at.Y - 2}, size); !found || got != choice {
			t.Errorf("choice %d is found as %d, %v", choice, got, found)
		}
		if middle := c.RGBAAt(int(c.Scale*at.X), int(c.Scale*at.Y)); isRing != (middle == c.Paper) {
			t.Errorf("choice %d is drawn in %v", choice, middle)
		}
	}
	if _, found := front.At(sketch.Point{X: 5, Y: 60}, size); found {
		t.Error("the scale is no plan")
	}
	if words := front.Words(0); !strings.Contains(words, "40% less") || !strings.Contains(words, "1 cell not built") {
		t.Error(words)
	}
}
