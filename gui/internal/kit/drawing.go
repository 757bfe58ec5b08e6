package kit

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/internal/sketch"
)

// Drawing is a picture that is painted at the screen's own sharpness.
type Drawing struct {
	Widget
	// OnTapped, if set, is told the share of the width at which the planner clicked.
	OnTapped    func(share float64)
	LeastHeight float32
}

// MinSize is part of fyne.Widget.
func (d *Drawing) MinSize() fyne.Size { return fyne.NewSize(1, max(1, d.LeastHeight)) }

// ZoomStep is the factor of one zoom in or out.
const ZoomStep = 1.4

// Paints is what a picture is painted with.
type Paints struct {
	Fonts *sketch.Fonts
	// Scheme gives the colours of the present theme.
	Scheme func() sketch.Scheme
}

// NewDrawing makes a picture that calls paint whenever it is refreshed or resized.
func (p Paints) NewDrawing(paint func(sketch.Canvas)) *Drawing {
	d := &Drawing{}
	d.Extend(d, p.NewRaster(d, paint))
	return d
}

// NewRaster makes the picture of a widget that has its own ways with the pointer.
func (p Paints) NewRaster(owner fyne.CanvasObject, paint func(sketch.Canvas)) *canvas.Raster {
	var buffer *image.RGBA
	raster := canvas.NewRaster(func(width, height int) image.Image {
		if bounds := image.Rect(0, 0, width, height); buffer == nil || buffer.Rect != bounds {
			buffer = image.NewRGBA(bounds)
		}
		c := sketch.Canvas{RGBA: buffer, Fonts: p.Fonts, Scheme: p.Scheme()}
		c.Scale = float64(height) / float64(max(owner.Size().Height, 1))
		if width > height {
			c.Scale = float64(width) / float64(max(owner.Size().Width, 1)) // the longer side suffers least from rounding
		}
		paint(c)
		return c.RGBA
	})
	raster.ScaleMode = canvas.ImageScalePixels
	return raster
}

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
