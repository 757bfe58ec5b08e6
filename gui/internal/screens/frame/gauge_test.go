package frame

import (
	"image"
	"testing"

	"fyne.io/fyne/v2/test"

	"cellwright/gui/internal/kit"
	"cellwright/internal/sketch"
)

func TestTheGapClosesFromBothEnds(t *testing.T) {
	test.NewTempApp(t)
	// A score rises towards a falling bound, and moves fall towards a rising one.
	for _, reports := range [][2][2]float64{{{0.5, 1}, {0.625, 0.75}}, {{800, 400}, {700, 600}}} {
		bar := NewStatusBar(kit.Paints{}, nil)
		for _, report := range reports {
			bar.ShowProgress("Proving", 0)
			bar.ShowGap(report[0], report[1], "Gap")
		}
		c := sketch.Canvas{RGBA: image.NewRGBA(image.Rect(0, 0, 100, 10)), Scheme: sketch.Light, Scale: 1}
		bar.gap.paint(c)
		for x := range 100 {
			if open := c.RGBAAt(x, 5) == c.Paper; open != (x >= 25 && x < 50) {
				t.Fatalf("%v: at %d, open is %v", reports, x, open)
			}
		}
		bar.Say("Done")
		if bar.gap.box.Visible() {
			t.Error("the gauge outlasts its job")
		}
	}
}
