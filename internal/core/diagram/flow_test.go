package diagram

import (
	"image"
	"slices"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/sketch"
)

func TestArrowsKeepClearOfThePlacesAndAnswerAClick(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 40, Parts: 90, Plans: 90, Cells: 9, Strays: 0.2, Seed: 1})
	s.Ordered = true
	c := sketch.Canvas{RGBA: image.NewRGBA(image.Rect(0, 0, 1800, 800)), Scale: 2}
	chart := NewNetwork(document.NewView(document.State{Shop: s, Layout: l})).LayOut(c)
	if len(chart.arrows) < 9 {
		t.Fatalf("%d arrows", len(chart.arrows))
	}
	for index, a := range chart.arrows {
		for step := range archSteps + 1 {
			at := pixel(a.at(float64(step) / archSteps))
			if !at.In(c.Rect) || slices.ContainsFunc(chart.boxes, at.In) {
				t.Fatalf("arrow %d passes %v", index, at)
			}
		}
	}
	top := chart.arrows[0].at(0.5)
	if flow, found := chart.FlowAt(top.X/c.Scale, top.Y/c.Scale); !found || flow != chart.flows[0] {
		t.Errorf("a click on the heaviest flow gives %v", flow)
	}
	if flow, found := chart.FlowAt(1, 1); found {
		t.Errorf("a click in the corner gives %v", flow)
	}
}
