package floorplan

import (
	"image"
	"math"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// Sheet is a scene under a heading, with a scale bar.
type Sheet struct {
	Scene
	// Title and Subtitle may be empty.
	Title, Subtitle string
}

// DefaultFonts are for a program that has none of its own.
func DefaultFonts() (*sketch.Fonts, error) {
	return sketch.NewFonts(goregular.TTF, gobold.TTF)
}

// The room around the drawing, in the window's units.
const sheetMargin, headingRoom, scaleRoom = 36.0, 46.0, 20.0

func (s Sheet) top() float64 {
	if s.Title+s.Subtitle == "" {
		return sheetMargin
	}
	return sheetMargin + headingRoom
}

// size is wide enough for the heading, and grows until the machines' names can be read.
func (s Sheet) size() (width, height float64) {
	const narrowest, smallest, largest, machineLength = 760.0, 900.0, 3000.0, 64.0
	extent, typical := Extent(s.Plan), 0.0
	for _, machine := range s.Plan.Machines {
		typical += max(machine.Width, machine.Depth) / float64(len(s.Plan.Machines))
	}
	longer := max(extent.Width, extent.Depth, 1)
	scale := min(max(machineLength*longer/max(typical, floor.Slack), smallest), largest) / longer
	return max(narrowest, scale*extent.Width+2*sheetMargin), scale*extent.Depth + s.top() + scaleRoom + sheetMargin
}

// draw fills a sheet of this size, in units of so many of the pen's pixels.
func (s Sheet) draw(p pen, width, height, unit float64) {
	frame := pixelsOf(floor.Rect{
		X: sheetMargin * unit, Y: s.top() * unit,
		Width: (width - 2*sheetMargin) * unit, Depth: (height - s.top() - scaleRoom - sheetMargin) * unit,
	})
	d := drawing{pen: p, Scene: s.Scene, View: Fit(Extent(s.Plan), frame), Scheme: sketch.Light, unit: unit}
	d.ground()
	d.contents()
	writeFrom := func(text sketch.Text, x, y float64) {
		text.Room = frame.Dx()
		d.write(text, floor.Point{X: x + d.measure(text)/2, Y: y}, d.Ink)
	}
	left := sheetMargin * unit
	writeFrom(sketch.Text{Words: s.Title, Size: 17, Bold: true}, left, (sheetMargin-6)*unit)
	writeFrom(sketch.Text{Words: s.Subtitle, Size: 11.5}, left, (sheetMargin+16)*unit)

	length := math.Pow10(int(math.Floor(math.Log10(float64(frame.Dx()) / 3 / d.Scale))))
	bar := floor.Rect{X: left, Y: (height - sheetMargin + 6) * unit, Width: length * d.Scale, Depth: 4 * unit}
	d.fill(bar, d.Ink, 1)
	caption := s.Plan.Unit.Length(length) + "     " + phrase.Say("Hall %s", s.Plan.Unit.Size(s.Plan.Hall.Width, s.Plan.Hall.Depth))
	writeFrom(sketch.Text{Words: caption, Size: 10}, bar.Right()+6*unit, bar.Centre().Y)
}

// Image draws the sheet, sharp enough for print.
func (s Sheet) Image(fonts *sketch.Fonts) *image.RGBA {
	width, height := s.size()
	c := sketch.ForExport(width, height, fonts)
	s.draw(raster{c}, width, height, c.Scale)
	return c.RGBA
}

// PNG is Image as a file.
func (s Sheet) PNG(fonts *sketch.Fonts) ([]byte, error) {
	return sketch.PNG(s.Image(fonts))
}
