package floorplan

import (
	"image/color"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// labelSizes are tried in turn. A few fixed sizes keep the cache of rasterised text small while the view zooms.
var labelSizes = []float64{11, 9.5, 8, 6.5}

const lineSpacing = 1.15

// label writes a name in a rectangle, as large as it fits whole: level if it can, or else upright.
// At the smallest size it is shortened, and in less room than that left out.
func (d drawing) label(name string, area floor.Rect, ink color.RGBA) {
	area = area.Grown(-d.unit)
	isTall := area.Depth > area.Width
	for _, size := range labelSizes {
		for _, upright := range []bool{false, true} {
			if upright && !isTall {
				continue
			}
			if lines, whole := d.wrap(name, size, area, upright); whole {
				d.writeLines(lines, size, area, upright, ink)
				return
			}
		}
	}
	size := labelSizes[len(labelSizes)-1]
	if lines, _ := d.wrap(name, size, area, isTall); max(area.Width, area.Depth) > 2.5*size*d.unit {
		d.writeLines(lines, size, area, isTall, ink)
	}
}

func room(area floor.Rect, upright bool) (length, height float64) {
	if upright {
		return area.Depth, area.Width
	}
	return area.Width, area.Depth
}

// wrap takes as many lines as there is room for.
func (d drawing) wrap(name string, size float64, area floor.Rect, upright bool) (lines []string, whole bool) {
	length, height := room(area, upright)
	most := int(height / (lineSpacing * size * d.unit))
	if most == 0 {
		return nil, false
	}
	fits := func(words string) bool { return d.measure(sketch.Text{Words: words, Size: size}) <= length }
	lines = wrapped(name, most, fits)
	return lines, lists.All(lines, fits)
}

// wrapped never breaks inside a word. What does not fit in the most lines stays on the last.
func wrapped(text string, most int, fits func(line string) bool) (lines []string) {
	text = strings.Join(strings.Fields(text), " ")
	start := 0
	for _, end := range sketch.Breaks(text) {
		last, piece := len(lines)-1, text[start:end]
		if last >= 0 && (len(lines) == most || fits(strings.TrimSpace(lines[last]+piece))) {
			lines[last] += piece
		} else {
			lines = append(lines, piece)
		}
		start = end
	}
	return lists.Map(lines, strings.TrimSpace)
}

func (d drawing) writeLines(lines []string, size float64, area floor.Rect, upright bool, ink color.RGBA) {
	length, _ := room(area, upright)
	for at, line := range lines {
		text, centre := sketch.Text{Words: line, Size: size, Upright: upright}, area.Centre()
		if d.measure(sketch.Text{Words: line, Size: size}) > length {
			text.Room = int(length)
		}
		offset := (float64(at) - float64(len(lines)-1)/2) * lineSpacing * size * d.unit
		if upright {
			centre.X += offset
		} else {
			centre.Y += offset
		}
		d.write(text, centre, ink)
	}
}
