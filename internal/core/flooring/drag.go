package flooring

import (
	"errors"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// Drag is a target on its way. Its exported fields are as of the latest move.
type Drag struct {
	Plan   floor.Plan
	Faults []floor.Fault
	Guides []Guide

	board   *Board
	side    Side
	target  Target
	snapper snapper
	// start is the floor at the beginning, with the target turned as it is now.
	start floor.Plan
	// resizes is set where the bottom right corner of a block is dragged.
	resizes             bool
	travel, startTravel float64
	startFaults         []floor.Fault
}

// Drag starts to move a target. Of a cell or a group, the locked machines stay behind. It fails if all are locked.
func (b *Board) Drag(side Side, t Target) (*Drag, error) {
	p := b.Floor(side)
	locked := t.Locked(p)
	if len(locked) > 0 && len(locked) == len(t.Machines) {
		return nil, b.lockedError(locked)
	}
	t.Machines = slices.DeleteFunc(slices.Clone(t.Machines), func(machine int) bool { return p.Machines[machine].Fixed })
	d := &Drag{Plan: p, board: b, side: side, target: t, start: p, startTravel: b.RoutesOn(side).Travel(p)}
	d.snapper, d.travel = snapper{p.Hall.Floor(), p.Unit, magnetsAround(p, t)}, d.startTravel
	d.startFaults = b.FaultsOf(side, p)
	return d, nil
}

// Resize starts to drag the bottom right corner of a block.
func (b *Board) Resize(side Side, block Target) *Drag {
	d, _ := b.Drag(side, block) // only machines are locked
	d.resizes = true
	return d
}

func (b *Board) lockedError(locked []int) error {
	names := lists.Map(locked, func(machine int) string { return b.Plan.Machines[machine].Name })
	return errors.New(phrase.Plural(len(names), "%s is locked in place. Press L to unlock.",
		"%s are locked in place. Press L to unlock.", phrase.ShortList(names, 3)))
}

// To takes the target so far from where it began, and snaps it to whatever is within reach.
func (d *Drag) To(by floor.Point, reach float64) {
	from := d.target.Bounds(d.start)
	if d.resizes {
		from = floor.Rect{X: from.Right(), Y: from.Bottom()}
	}
	var corner floor.Point
	corner, d.Guides = d.snapper.snap(floor.Rect{X: from.X + by.X, Y: from.Y + by.Y, Width: from.Width, Depth: from.Depth}, reach)
	d.put(corner)
}

func (d *Drag) put(corner floor.Point) {
	from, p := d.target.Bounds(d.start), d.start.Clone()
	switch {
	case d.resizes:
		block := &p.Hall.Blocks[d.target.Index]
		block.Width, block.Depth = max(Step(p.Unit), floor.Round(corner.X-from.X)), max(Step(p.Unit), floor.Round(corner.Y-from.Y))
	case d.target.Kind == Block:
		p.Hall.Blocks[d.target.Index].X, p.Hall.Blocks[d.target.Index].Y = corner.X, corner.Y
	case d.target.Kind == Door:
		p.Hall.Doors[d.target.Index].Point = OnWall(corner, p.Hall)
	default:
		p = p.Shifted(d.target.Machines, floor.Point{X: corner.X - from.X, Y: corner.Y - from.Y})
	}
	d.Plan, d.Faults, d.travel = p, d.board.FaultsOf(d.side, p), d.board.RoutesOn(d.side).Travel(p)
}

// Bounds is the rectangle that the target takes now.
func (d *Drag) Bounds() floor.Rect { return d.target.Bounds(d.Plan) }

// Turn turns the machines under way. It shows with the next To.
func (d *Drag) Turn() { d.start = d.start.Turned(d.target.Machines) }

// Words gives the change in travel, where that is known, the place, and the first rule that the target would break there.
func (d *Drag) Words() []string {
	at, unit := d.Bounds(), d.Plan.Unit
	words := []string{phrase.Say("%s at %s", d.board.Name(d.target), Place(at, unit))}
	if d.resizes {
		words[0] = d.board.Name(d.target) + ", " + unit.Size(at.Width, at.Depth)
	}
	travelIsKnown := d.side == Planned || d.board.Today.Complete
	if travelIsKnown && d.target.Kind != Block {
		words = slices.Insert(words, 0, TravelChange(d.startTravel, d.travel, unit))
	}
	for _, fault := range d.Faults {
		isOwn := slices.ContainsFunc(fault.Machines, d.target.holds)
		isSame := func(old floor.Fault) bool {
			return slices.Equal(old.Machines, fault.Machines) && slices.Equal(old.Cells, fault.Cells) && slices.Equal(old.Blocks, fault.Blocks)
		}
		if isOwn || !slices.ContainsFunc(d.startFaults, isSame) {
			return append(words, fault.Message)
		}
	}
	return words
}

// Place words a rectangle's top left corner.
func Place(r floor.Rect, unit floor.Unit) string {
	return phrase.Say("x %s, y %s", unit.Length(r.X), unit.Length(r.Y))
}

// Edit leaves the target where it is now.
func (d *Drag) Edit() document.Edit {
	if d.resizes {
		return takeHall(phrase.Say("Resize %s", d.board.Name(d.target)), d.Plan.Hall)
	}
	return d.board.edit(d.side, d.target, d.Plan, "Move %s", "Move %s on today's floor")
}

// Nudge moves a target by an exact length.
func (b *Board) Nudge(side Side, t Target, by floor.Point) (document.Edit, error) {
	d, err := b.Drag(side, t)
	if err != nil {
		return document.Edit{}, err
	}
	from := d.target.Bounds(d.start)
	d.put(floor.Point{X: floor.Round(from.X + by.X), Y: floor.Round(from.Y + by.Y)})
	return d.Edit(), nil
}
