package floorview

import (
	"image"

	"golang.org/x/image/draw"
)

// Backdrop is a hall's picture at several sizes, each half of the one before, so that thin lines survive at any zoom.
type Backdrop struct{ sizes []*image.RGBA }

// NewBackdrop is slow for a large picture, and may run on any goroutine.
func NewBackdrop(picture image.Image) *Backdrop {
	const smallest, mostPixels = 200, 16_000_000
	b, level := &Backdrop{}, image.NewRGBA(image.Rectangle{Max: picture.Bounds().Size()})
	draw.Draw(level, level.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(level, level.Rect, picture, picture.Bounds().Min, draw.Over)
	for {
		size := level.Rect.Size()
		isLast := min(size.X, size.Y) < smallest
		if size.X*size.Y <= mostPixels || isLast {
			b.sizes = append(b.sizes, level)
		}
		if isLast {
			return b
		}
		half := image.NewRGBA(image.Rectangle{Max: size.Div(2)})
		draw.ApproxBiLinear.Scale(half, half.Rect, level, level.Rect, draw.Src, nil)
		level = half
	}
}

// at is the smallest size that is sharp at a width in pixels. It is nil for no backdrop.
func (b *Backdrop) at(width float64) image.Image {
	if b == nil {
		return nil
	}
	chosen := b.sizes[0]
	for _, size := range b.sizes {
		if float64(size.Rect.Dx()) >= width {
			chosen = size
		}
	}
	return chosen
}
