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

// Sheet is a scene under a heading, with a scale bar and a legend.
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
const sheetMargin, titleRoom, lineRoom, scaleRoom = 36.0, 30.0, 16.0, 30.0

const subtitleSize = 11.5

// laidOutSheet has its sizes in the window's units.
type laidOutSheet struct {
	Sheet
	width, height float64
	subtitle      []string
}

func (s laidOutSheet) top() float64 {
	if s.Title+s.Subtitle == "" {
		return sheetMargin
	}
	return sheetMargin + titleRoom + lineRoom*float64(max(len(s.subtitle), 1))
}

// laidOut is wide enough for the heading, and grows until the machines' names can be read.
func (s Sheet) laidOut(fonts *sketch.Fonts) laidOutSheet {
	const mostLines, spare = 8, 0.98 // a text's length varies a little with the pen
	const narrowest, smallest, largest, machineLength = 760.0, 900.0, 3000.0, 64.0
	extent, typical := Extent(s.Plan), 0.0
	for _, machine := range s.Plan.Machines {
		typical += max(machine.Width, machine.Depth) / float64(len(s.Plan.Machines))
	}
	longer := max(extent.Width, extent.Depth, 1)
	scale := min(max(machineLength*longer/max(typical, floor.Slack), smallest), largest) / longer
	sheet := laidOutSheet{Sheet: s, width: max(narrowest, scale*extent.Width+2*sheetMargin)}
	sheet.subtitle = wrapped(s.Subtitle, mostLines, func(line string) bool {
		return float64(fonts.Width(sketch.Text{Words: line, Size: subtitleSize})) <= spare*(sheet.width-2*sheetMargin)
	})
	sheet.height = scale*extent.Depth + sheet.top() + scaleRoom + sheetMargin
	return sheet
}

// draw fills the sheet, in units of so many of the pen's pixels.
func (s laidOutSheet) draw(p pen, unit float64) {
	frame := pixelsOf(floor.Rect{
		X: sheetMargin * unit, Y: s.top() * unit,
		Width: (s.width - 2*sheetMargin) * unit, Depth: (s.height - s.top() - scaleRoom - sheetMargin) * unit,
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
	for at, line := range s.subtitle {
		writeFrom(sketch.Text{Words: line, Size: subtitleSize}, left, (sheetMargin+lineRoom*float64(at+1))*unit)
	}

	length := math.Pow10(int(math.Floor(math.Log10(float64(frame.Dx()) / 3 / d.Scale))))
	bar := floor.Rect{X: left, Y: (s.height - sheetMargin - 4) * unit, Width: length * d.Scale, Depth: 4 * unit}
	d.fill(bar, d.Ink, 1)
	caption := s.Plan.Unit.Length(length) + "     " + phrase.Say("Hall %s", s.Plan.Unit.Size(s.Plan.Hall.Width, s.Plan.Hall.Depth))
	writeFrom(sketch.Text{Words: caption, Size: 10}, bar.Right()+6*unit, bar.Centre().Y)
	d.legend(floor.Rect{X: left, Y: bar.Centre().Y + (lineRoom+2)*unit, Width: float64(frame.Dx())})
}

// Image draws the sheet, sharp enough for print.
func (s Sheet) Image(fonts *sketch.Fonts) *image.RGBA {
	sheet := s.laidOut(fonts)
	c := sketch.ForExport(sheet.width, sheet.height, fonts)
	sheet.draw(raster{c}, c.Scale)
	return c.RGBA
}

// PNG is Image as a file.
func (s Sheet) PNG(fonts *sketch.Fonts) ([]byte, error) {
	return sketch.PNG(s.Image(fonts))
}
