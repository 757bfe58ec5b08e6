package pen

import (
	"github.com/xuri/excelize/v2"

	"cellwright/io/workbook/internal/formula"
)

// Picture is a PNG file on a sheet.
type Picture struct {
	// Name is how the picture is known again at the next save, and Description is for those who cannot see it.
	Name, Description string
	At                formula.Point
	PNG               []byte
	// Scale is the screen's pixels for each of its own.
	Scale float64
}

func (s *Sheet) addPictures(p Page) {
	for _, picture := range p.Pictures {
		format := &excelize.GraphicOptions{
			Name: picture.Name, AltText: picture.Description, ScaleX: picture.Scale, ScaleY: picture.Scale,
			LockAspectRatio: true, Positioning: "oneCell",
		}
		file := &excelize.Picture{Extension: ".png", File: picture.PNG, Format: format}
		s.book.Fail(s.book.file.AddPictureFromBytes(s.Name, picture.At.String(), file))
	}
}
