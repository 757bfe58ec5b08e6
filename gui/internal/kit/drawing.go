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
	d.raster = p.NewRaster(d, paint)
	d.ExtendBaseWidget(d)
	return d
}

// NewRaster makes the picture of a widget that has its own ways with the pointer.
func (p Paints) NewRaster(owner fyne.CanvasObject, paint func(sketch.Canvas)) *canvas.Raster {
	raster := canvas.NewRaster(func(width, height int) image.Image {
		c := sketch.Canvas{
			RGBA:   image.NewRGBA(image.Rect(0, 0, width, height)),
			Fonts:  p.Fonts,
			Scheme: p.Scheme(),
			Scale:  float64(height) / float64(max(owner.Size().Height, 1)),
		}
		if width > height {
			c.Scale = float64(width) / float64(max(owner.Size().Width, 1)) // the longer side suffers least from rounding
		}
		paint(c)
		return c.RGBA
	})
	raster.ScaleMode = canvas.ImageScalePixels
	return raster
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
