package matrix

import (
	"math"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
)

func TestChineseNamesKeepApartInNarrowColumns(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 60, Parts: 200, Plans: 200, Cells: 4, Seed: 1})
	for index := range s.Machines {
		s.Machines[index].Name = "数控镗铣磨削" + string(rune('高'+index))
	}
	for width := 600.0; width <= 1000; width += 40 {
		v, _ := newViewer(t, document.State{Shop: s, Layout: l}, width, 500)
		picture, f := painted(v, 1), v.frame()
		if f.heading == unnamed {
			continue
		}
		head := box{f.matrix.left, f.labelled().top + 2, f.matrix.right, f.matrix.top - 2}.pixels(1)
		isBlank := func(x int) bool {
			return lists.All(lists.Indices(head.Dy()), func(y int) bool { return picture.RGBAAt(x, head.Min.Y+y).R > 0xF0 })
		}
		for slot := 1; slot < len(s.Machines); slot++ {
			if edge := int(math.Round(f.columnEdge(slot))); !isBlank(edge-1) && !isBlank(edge) && !isBlank(edge+1) {
				t.Fatalf("in columns %.1f wide, the names %d and %d touch", f.slotWidth, slot-1, slot)
			}
		}
	}
}

func TestNamesAreCutNearTheirMiddle(t *testing.T) {
	for name, want := range map[string][2]string{
		"Saw":               {"Saw", ""},
		"Big gear hobber 2": {"Big gear", "hobber 2"},
		"数控镗铣磨削":            {"数控镗", "铣磨削"},
	} {
		if first, second := inTwoLines(name); [2]string{first, second} != want {
			t.Errorf("%q is cut into %q and %q", name, first, second)
		}
	}
}
