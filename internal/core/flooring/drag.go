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
	Outcome
	Guides []Guide

	board   *Board
	side    Side
	target  Target
	name    string
	snapper snapper
	before  Outcome
	// start is the floor at the beginning, with the target turned as it is now.
	start floor.Plan
	// grip is what follows the pointer, at the beginning: the target's bounds, or the point that shapes a block.
	grip floor.Rect
	// outline is set where a block is drawn or resized, and gives its rectangle for a place of the grip.
	outline func(floor.Point) floor.Rect
	// adds is set where that block is new.
	adds bool
}

// Outcome is a side's floor, counted.
type Outcome struct {
	Plan   floor.Plan
	Faults []floor.Fault
	// Access is empty on today's floor, which is a fact.
	Access floor.Access
	travel float64
}

func (b *Board) outcome(side Side, p floor.Plan) Outcome {
	o := Outcome{Plan: p, Faults: b.FaultsOf(side, p), travel: b.RoutesOn(side).Travel(p)}
	if side == Planned {
		o.Access = p.Access()
	}
	return o
}

// Drag starts to move a target. Of a cell or a group, the locked machines stay behind. It fails if all are locked.
func (b *Board) Drag(side Side, t Target) (*Drag, error) {
	p := b.Floor(side)
	locked := t.Locked(p)
	if len(locked) > 0 && len(locked) == len(t.Machines) {
		return nil, b.lockedError(locked)
	}
	t.Machines = slices.DeleteFunc(slices.Clone(t.Machines), func(machine int) bool { return p.Machines[machine].Fixed })
	d := b.begin(side, t)
	d.name, d.grip = b.Name(t), t.Bounds(p)
	return d, nil
}

func (b *Board) begin(side Side, t Target) *Drag {
	p := b.Floor(side)
	d := &Drag{board: b, side: side, target: t, start: p, before: b.outcome(side, p)}
	d.Outcome, d.snapper = d.before, snapper{p.Hall.Floor(), p.Unit, magnetsAround(p, t)}
	return d
}

func (b *Board) lockedError(locked []int) error {
	names := lists.Map(locked, func(machine int) string { return b.Plan.Machines[machine].Name })
	return errors.New(phrase.Plural(len(names), "%s is locked in place. Press L to unlock.",
		"%s are locked in place. Press L to unlock.", phrase.ShortList(names, 3)))
}

// To takes the target so far from where it began, and snaps it to whatever is within reach.
func (d *Drag) To(by floor.Point, reach float64) {
	to := d.grip
	to.X, to.Y = to.X+by.X, to.Y+by.Y
	var corner floor.Point
	corner, d.Guides = d.snapper.snap(to, reach)
	d.put(corner)
}

func (d *Drag) put(corner floor.Point) {
	p := d.start.Clone()
	switch {
	case d.outline != nil:
		p.Hall.Blocks[d.target.Index].Rect = d.outline(corner)
	case d.target.Kind == Block:
		p.Hall.Blocks[d.target.Index].X, p.Hall.Blocks[d.target.Index].Y = corner.X, corner.Y
	case d.target.Kind == Door:
		p.Hall.Doors[d.target.Index].Point = OnWall(corner, p.Hall)
	default:
		p = p.Shifted(d.target.Machines, floor.Point{X: corner.X - d.grip.X, Y: corner.Y - d.grip.Y})
	}
	d.Outcome = d.board.outcome(d.side, p)
}

// Bounds is the rectangle that the target takes now.
func (d *Drag) Bounds() floor.Rect { return d.target.Bounds(d.Plan) }

// Turn turns the machines under way. It shows with the next To.
func (d *Drag) Turn() {
	if !d.target.IsFixture() {
		d.start = d.start.Turned(d.target.Machines)
		d.grip = d.target.Bounds(d.start)
	}
}

// Words gives the change in travel, where there can be one, and the place or the size. Then comes the first rule
// that the target would break there, or else what it would put out of a truck's reach.
func (d *Drag) Words() []string {
	var words []string
	at, unit := d.Bounds(), d.Plan.Unit
	isCrossed := d.target.Kind == Block && !d.Plan.Hall.Blocks[d.target.Index].Solid
	if travelIsKnown := d.side == Planned || d.board.Today.Complete; travelIsKnown && !isCrossed {
		words = append(words, TravelChange(d.before.travel, d.travel, unit))
	}
	if d.outline != nil {
		words = append(words, d.name+" · "+unit.Size(at.Width, at.Depth))
	} else {
		words = append(words, phrase.Say("%s at %s", d.name, Place(at, unit)))
	}
	if fault := slices.IndexFunc(d.Faults, d.causes); fault >= 0 {
		return append(words, d.Faults[fault].Message)
	}
	if cutOff := lists.Filter(d.Access.Unreachable, d.cutsOff); len(cutOff) > 0 {
		return append(words, d.board.outOfReach(cutOff...))
	}
	return words
}

// causes holds for a fault that is the target's own, or new.
func (d *Drag) causes(fault floor.Fault) bool {
	isSame := func(old floor.Fault) bool {
		sameFixtures := slices.Equal(old.Blocks, fault.Blocks) && slices.Equal(old.Doors, fault.Doors)
		return sameFixtures && slices.Equal(old.Machines, fault.Machines) && slices.Equal(old.Cells, fault.Cells)
	}
	return slices.ContainsFunc(fault.Machines, d.target.holds) || !slices.ContainsFunc(d.before.Faults, isSame)
}

// cutsOff holds for what is out of reach and is the target itself, or was within reach before.
func (d *Drag) cutsOff(unreachable floor.Target) bool {
	isSame := func(old floor.Target) bool { return old.Kind == unreachable.Kind && old.Index == unreachable.Index }
	return ofUnreachable(d.Plan, unreachable).Equal(d.target) || !slices.ContainsFunc(d.before.Access.Unreachable, isSame)
}

// Place words a rectangle's top left corner.
func Place(r floor.Rect, unit floor.Unit) string {
	return phrase.Say("x %s, y %s", unit.Length(r.X), unit.Length(r.Y))
}

// Edit leaves the target where it is now.
func (d *Drag) Edit() document.Edit {
	switch {
	case d.adds:
		return AddBlock(d.Plan.Hall.Blocks[d.target.Index])
	case d.outline != nil:
		return takeHall(phrase.Say("Resize %s", d.name), d.Plan.Hall)
	}
	return d.board.edit(d.side, d.target, d.Plan, "Move %s", "Move %s on today's floor")
}

// Nudge moves a target by an exact length.
func (b *Board) Nudge(side Side, t Target, by floor.Point) (document.Edit, error) {
	d, err := b.Drag(side, t)
	if err != nil {
		return document.Edit{}, err
	}
	d.put(floor.Point{X: floor.Round(d.grip.X + by.X), Y: floor.Round(d.grip.Y + by.Y)})
	return d.Edit(), nil
}
