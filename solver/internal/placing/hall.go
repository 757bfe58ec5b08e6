package placing

import (
	"errors"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
)

// Check names what no search can mend: a length that makes no sense, fixed machines that break a rule, or too little room.
// A plan without a hall is checked for all but the room.
func Check(p floor.Plan) error {
	if err := CheckLengths(p); err != nil {
		return err
	}
	fixed := p
	fixed.Machines = lists.Filter(p.Machines, func(m floor.Machine) bool { return m.Fixed })
	if p.Hall.Width == 0 {
		fixed.Hall.Width, fixed.Hall.Depth = math.MaxFloat32, math.MaxFloat32
	}
	if faults := fixed.Faults(); len(faults) > 0 {
		if len(faults[0].Doors) > 0 {
			return errors.New(faults[0].Message)
		}
		return phrase.Errorf("The fixed machines break a rule by themselves: %s Move or free one, or change the hall or the gap.",
			faults[0].Message)
	}
	if p.Hall.Width == 0 {
		return nil
	}
	hall := p.Unit.Size(p.Hall.Width, p.Hall.Depth)
	for _, m := range p.Machines {
		straight, turned := floor.Rect{Width: m.Width, Depth: m.Depth}, floor.Rect{Width: m.Depth, Depth: m.Width}
		if !p.Hall.Floor().Holds(straight) && !p.Hall.Floor().Holds(turned) {
			return phrase.Errorf("%s takes %s, and does not fit in a hall of %s. Enlarge the hall, or correct the footprint.",
				m.Name, p.Unit.Size(m.Width, m.Depth), hall)
		}
	}
	if spareArea(p) < -floor.Slack*takenArea(p) {
		return phrase.Errorf("The hall is too small. %s", roomText(p))
	}
	return nil
}

func takenArea(p floor.Plan) float64 {
	return lists.Sum(p.Machines, func(m floor.Machine) float64 { return (m.Width + p.Gap) * (m.Depth + p.Gap) })
}

// spareArea is what the machines leave. With a gap to the right of each and below it, they tile a hall that is one gap larger.
func spareArea(p floor.Plan) float64 {
	return (p.Hall.Width+p.Gap)*(p.Hall.Depth+p.Gap) - takenArea(p)
}

// NoRoom is the error for a hall in which the search has found no plan.
func NoRoom(p floor.Plan) error {
	text := phrase.Say("No plan was found that fits the hall. %s", roomText(p))
	isAnchor := func(m floor.Machine) bool { return m.Fixed && p.CellName(m) != "" }
	if slices.ContainsFunc(p.Machines, isAnchor) {
		text += " " + phrase.Say("Or free a fixed machine, around which its whole cell must find room.")
	}
	if slices.ContainsFunc(p.Cells, func(cell floor.Cell) bool { return cell.Shape != floor.Free }) {
		text += " " + phrase.Say("Or let the cells be blocks, which need less length than lines and U shapes.")
	}
	return errors.New(text)
}

func roomText(p floor.Plan) string {
	const growth = 1.25 // a quarter more each way, where the hall should have been roomy enough
	square := phrase.Text("%s m²")
	if p.Unit == floor.Feet {
		square = "%s ft²"
	}
	area := func(value float64) string { return square.With(phrase.Amount(value)) }
	p.Aisle = 0
	width, depth := Roomy(p, 1)
	if width*depth <= p.Hall.Width*p.Hall.Depth {
		width, depth = math.Ceil(growth*p.Hall.Width), math.Ceil(growth*p.Hall.Depth)
	}
	text := phrase.Plural(len(p.Machines), "# machine with gaps of %s takes %s, and the hall of %s has %s.",
		"# machines with gaps of %s take %s, and the hall of %s has %s.",
		p.Unit.Length(p.Gap), area(takenArea(p)), p.Unit.Size(p.Hall.Width, p.Hall.Depth), area(p.Hall.Width*p.Hall.Depth))
	if len(p.Hall.Blocks) > 0 {
		text += " " + phrase.Say("Of that, %s are blocked.", area(blockedArea(p.Hall)))
	}
	return text + " " + phrase.Say("Try %s, or a smaller gap.", p.Unit.Size(width, depth))
}

// blockedArea counts twice where blocks overlap, so it is for messages only.
func blockedArea(h floor.Hall) float64 {
	area := lists.Sum(h.Blocks, func(b floor.Block) float64 {
		return max(0, min(b.Right(), h.Width)-max(b.X, 0)) * max(0, min(b.Bottom(), h.Depth)-max(b.Y, 0))
	})
	return min(area, h.Width*h.Depth)
}

// Roomy is the size of a hall with room to spare, which reaches to all that is fixed. growth scales its lengths.
func Roomy(p floor.Plan, growth float64) (width, depth float64) {
	const spare, aspect = 1.6, 1.5 // of the area that the machines take, and of the width to the depth
	const lengthOfU = 0.6          // half a line, and a little for uneven legs
	between := max(p.Gap, (p.Gap+p.Aisle)/2)
	area, lengths := 0.0, make([]float64, len(p.Cells))
	for _, m := range p.Machines {
		short, long := min(m.Width, m.Depth), max(m.Width, m.Depth)
		area, width, depth = area+(long+p.Gap)*(short+between), max(width, long), max(depth, 2*short+p.Gap)
		if p.CellName(m) != "" && p.Cells[m.Cell].Shape != floor.Free {
			lengths[m.Cell] += long + p.Gap
		}
	}
	for cell, length := range lengths {
		if p.Cells[cell].Shape == floor.U {
			length *= lengthOfU
		}
		width = max(width, length)
	}
	for _, block := range p.Hall.Blocks {
		area += block.Width * block.Depth
	}
	width = max(width, math.Sqrt(spare*area*aspect))
	width, depth = growth*width, growth*max(depth, spare*area/width)
	// A door is in a wall, so the hall need reach no further.
	for _, door := range p.Hall.Doors {
		width, depth = max(width, door.X), max(depth, door.Y)
	}
	for _, obstacle := range (&site.Site{Plan: p}).Obstacles() {
		width, depth = max(width, obstacle.Right()), max(depth, obstacle.Bottom())
	}
	return math.Ceil(width), math.Ceil(depth)
}

// Settled shifts the plan of a bare hall to its middle, which leaves the travel as it is, along each axis on which that closes no aisle.
// With trim, the walls are first drawn in to an aisle's width from the machines.
func Settled(p floor.Plan, trim bool) floor.Plan {
	s := &site.Site{Plan: p}
	if !s.IsBare() {
		return p
	}
	all := s.Movable()
	bounds := p.Bounds(all)
	if margin := 2 * math.Ceil(max(p.Gap, p.Aisle, p.Unit.Defaults().Gap)); trim {
		p.Hall.Width, p.Hall.Depth = math.Ceil(floor.Round(bounds.Width+margin)), math.Ceil(floor.Round(bounds.Depth+margin))
	}
	// The margins are whole units, so that machines which stood at whole numbers still do.
	middle := func(room float64) float64 { return math.Floor(max(0, room)/2 + floor.Slack) }
	by := floor.Point{X: middle(p.Hall.Width-bounds.Width) - bounds.X, Y: middle(p.Hall.Depth-bounds.Depth) - bounds.Y}
	outOfReach := len(p.Unreachable())
	for _, shift := range []floor.Point{by, {X: by.X}, {Y: by.Y}} {
		if shifted := p.Shifted(all, shift); trim || len(shifted.Unreachable()) <= outOfReach {
			return shifted
		}
	}
	return p
}
