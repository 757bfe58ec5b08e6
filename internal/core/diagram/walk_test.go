package diagram

import (
	"image"
	"testing"

	"cellwright/internal/sketch"
)

func TestEachBarOfAWalkStartsWhereTheLastEnded(t *testing.T) {
	walk := Walk{{To: 100, Total: true}, {From: 100, To: 200}, {From: 200, To: 50}, {From: 50, To: 50}, {To: 50, Total: true}}
	plot := image.Rect(0, 0, 500, 200)
	for index, want := range [][2]int{{100, 200}, {0, 100}, {0, 150}, {148, 150}, {150, 200}} {
		if bar := walk.bar(sketch.Canvas{Scale: 1}, plot, index); [2]int{bar.Min.Y, bar.Max.Y} != want {
			t.Errorf("bar %d is %v, want the heights %v", index, bar, want)
		}
	}
}
