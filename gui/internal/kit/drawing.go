package kit

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/sketch"
)

// Drawing is a picture that is painted at the screen's own sharpness.
type Drawing struct {
	widget.BaseWidget
	raster *canvas.Raster
	// OnTapped, if set, is told the share of the width at which the planner clicked.
	OnTapped func(share float64)
}

// Paints is what a picture is painted with.
type Paints struct {
	Fonts *sketch.Fonts
	// Scheme gives the colours of the present theme.
	Scheme func() sketch.Scheme
}

// NewDrawing makes a picture that calls paint whenever it is refreshed or resized.
func (p Paints) NewDrawing(paint func(sketch.Canvas)) *Drawing {
	d := &Drawing{}
	d.raster = canvas.NewRaster(func(width, height int) image.Image {
		c := sketch.Canvas{
			RGBA:   image.NewRGBA(image.Rect(0, 0, width, height)),
			Fonts:  p.Fonts,
			Scheme: p.Scheme(),
			Scale:  float64(width) / float64(max(d.Size().Width, 1)),
		}
		paint(c)
		return c.RGBA
	})
	d.raster.ScaleMode = canvas.ImageScalePixels
	d.ExtendBaseWidget(d)
	return d
}

// CreateRenderer is part of fyne.Widget.
func (d *Drawing) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(d.raster) }

// Tapped is part of fyne.Tappable.
func (d *Drawing) Tapped(event *fyne.PointEvent) {
	if d.OnTapped != nil {
		d.OnTapped(float64(event.Position.X / d.Size().Width))
	}
}

// Cursor shows whether a click does anything.
func (d *Drawing) Cursor() desktop.Cursor {
	if d.OnTapped != nil {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
