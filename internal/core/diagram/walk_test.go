package diagram

import (
	"image"
	"testing"

	"cellwright/internal/sketch"
)

func TestEachBarOfAWalkStartsWhereTheLastEnded(t *testing.T) {
	walk := Walk{{To: 100, Total: true}, {From: 100, To: 200}, {From: 200, To: 50}, {From: 50, To: 50}, {To: 50, Total: true}}
	plot := image.Rect(0, 0, 200, 500)
	for index, want := range [][2]int{{0, 100}, {100, 200}, {50, 200}, {50, 52}, {0, 50}} {
		if bar := walk.bar(sketch.Canvas{Scale: 1}, plot, index); [2]int{bar.Min.X, bar.Max.X} != want {
			t.Errorf("bar %d is %v, want the ends %v", index, bar, want)
		}
	}
}
