// Package heatmap is the block-diagonal matrix as a picture, and as a widget that selects and drags.
package heatmap

import (
	"math"
	"slices"
	"strings"

	"cellwright/gui/internal/document"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// Heat is what the strength of an operation's colour shows.
type Heat int

// The kinds of heat.
const (
	NoHeat Heat = iota
	DemandHeat
	HoursHeat
	StepHeat
)

// Scene is a view, made ready to paint. It is never changed.
type Scene struct {
	*document.View
	heat Heat
	// hottest is the value that gets the full colour.
	hottest       float64
	rows, columns axis
	lockedParts   []bool
	faulty        []bool
	showsPlans    bool
}

// axis lays out rows or columns in slots. A cell without any gets one empty slot, so that it can be seen and dropped on.
type axis struct {
	// items holds each slot's row or column of the grid, or -1; slots is its inverse.
	items, slots []int
	// bands are as in the grid, but count slots.
	bands []study.Band
}

func newAxis(bands []study.Band) axis {
	var a axis
	for _, band := range bands {
		first := len(a.items)
		for item := band.First; item < band.End; item++ {
			a.slots, a.items = append(a.slots, len(a.items)), append(a.items, item)
		}
		if band.First == band.End {
			a.items = append(a.items, -1)
		}
		band.First, band.End = first, len(a.items)
		a.bands = append(a.bands, band)
	}
	return a
}

// bandAt is the band that holds a slot, or nil.
func (a axis) bandAt(slot int) *study.Band {
	if at := slices.IndexFunc(a.bands, func(band study.Band) bool { return slot >= band.First && slot < band.End }); at >= 0 {
		return &a.bands[at]
	}
	return nil
}

// NewScene prepares a view.
func NewScene(view *document.View, heat Heat) *Scene {
	grid := view.Grid
	s := &Scene{
		View: view, heat: heat, lockedParts: document.LockedParts(view.State), faulty: make([]bool, len(grid.Blocks)),
		showsPlans: view.Shop.PlanCount() > len(view.Shop.Parts),
	}
	rowBands := make([]study.Band, len(grid.Blocks))
	for cell, block := range grid.Blocks {
		rowBands[cell] = study.Band{Title: grid.Layout.Cells[cell].Name, Cell: cell, First: block.FirstRow, End: block.EndRow}
	}
	s.rows, s.columns = newAxis(rowBands), newAxis(grid.Bands())
	for _, fault := range view.Faults {
		if fault.Cell != layout.NoCell {
			s.faulty[fault.Cell] = true
		}
	}
	for _, row := range grid.Rows {
		for _, mark := range row.Marks {
			s.hottest = max(s.hottest, s.value(row, mark))
		}
	}
	return s
}

func (s *Scene) value(row study.GridRow, mark study.Mark) float64 {
	switch s.heat {
	case DemandHeat:
		return s.Shop.Parts[row.Part].Volume()
	case HoursHeat:
		return mark.Hours
	case StepHeat:
		return float64(mark.Step)
	default:
		return 1
	}
}

// heatLevels is how many strengths of colour there are.
const heatLevels = 12

// level goes by the square root of demand and hours, so that a few huge values do not wash out the rest.
func (s *Scene) level(row study.GridRow, mark study.Mark) int {
	if s.heat == NoHeat || s.hottest == 0 {
		return heatLevels - 1
	}
	share := s.value(row, mark) / s.hottest
	if s.heat != StepHeat {
		share = math.Sqrt(share)
	}
	return int(math.Round(share * (heatLevels - 1)))
}

// colourOf is a cell's colour. The unsorted matrix is grey, since it has no cells yet.
func (s *Scene) colourOf(cell int) int {
	if !s.Formed {
		return layout.NoCell
	}
	return cell
}

// labelRoom is how long, in the window's units, the names of parts and machines are.
type labelRoom struct {
	part, plan, machine float64
	// machinePrefix is a first word that many machines' names share, such as "Machine ". It goes first where names must be cut.
	machinePrefix string
}

const labelSize = 13

// measure looks only at the names with most bytes, since shaping every name of a large shop would take long.
func (s *Scene) measure(fonts *sketch.Fonts) labelRoom {
	widest := func(names []string) float64 {
		const candidates = 12
		slices.SortFunc(names, func(a, b string) int { return len(b) - len(a) })
		width := 0
		for _, name := range names[:min(len(names), candidates)] {
			width = max(width, fonts.Width(sketch.Text{Words: name, Size: labelSize}))
		}
		return float64(width + 2)
	}
	var parts, plans, machines []string
	for _, part := range s.Shop.Parts {
		parts = append(parts, part.Name)
		for _, plan := range part.Plans {
			if s.showsPlans && (len(plans) < 100 || len(plan.Name) > len(plans[len(plans)-1])) {
				plans = append(plans, plan.Name)
			}
		}
	}
	for _, machine := range s.Shop.Machines {
		machines = append(machines, machine.Name)
	}
	room := labelRoom{part: widest(parts), machine: widest(machines), machinePrefix: commonFirstWord(machines)}
	if s.showsPlans {
		room.plan = min(widest(plans), 48) + 6
	}
	return room
}

func commonFirstWord(names []string) string {
	for _, name := range names[:min(len(names), 20)] {
		word, _, _ := strings.Cut(name, " ")
		others := slices.DeleteFunc(slices.Clone(names), func(other string) bool { return strings.HasPrefix(other, word+" ") })
		if 2*len(others) < len(names) {
			return word + " "
		}
	}
	return ""
}
