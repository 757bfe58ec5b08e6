package flooring

import (
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// Take replaces the floor plan.
func Take(label string, p floor.Plan) document.Edit {
	return document.FloorEdit(label, func(s *document.State) error {
		s.Floor = p
		return nil
	})
}

func takeHall(label string, changed floor.Hall) document.Edit {
	return hallEdit(label, func(hall *floor.Hall) { *hall = changed })
}

// edit takes a side's floor, in which a target was changed. The labels take the target's name.
func (b *Board) edit(side Side, t Target, changed floor.Plan, label, labelToday phrase.Text) document.Edit {
	switch {
	case t.IsFixture():
		return takeHall(label.With(b.Name(t)), changed.Hall)
	case side == Planned:
		return Take(label.With(b.Name(t)), changed)
	}
	return b.takeToday(t, changed, labelToday)
}

func (b *Board) takeToday(t Target, changed floor.Plan, label phrase.Text) document.Edit {
	today := b.Today
	today.Plan = changed
	today.Unknown = slices.DeleteFunc(slices.Clone(today.Unknown), t.holds)
	return storeToday(label.With(b.Name(t)), today)
}

func storeToday(label string, today floor.Today) document.Edit {
	return document.FloorEdit(label, func(s *document.State) error {
		s.Shop = today.Stored(s.Shop)
		return nil
	})
}

// Turn turns machines as one body, or a block. It fails where any machine is locked.
func (b *Board) Turn(side Side, t Target) (document.Edit, error) {
	p := b.Floor(side).Clone()
	if locked := t.Locked(p); len(locked) > 0 {
		return document.Edit{}, b.lockedError(locked)
	}
	if t.Kind == Block {
		block := &p.Hall.Blocks[t.Index]
		block.Width, block.Depth = block.Depth, block.Width
	}
	return b.edit(side, t, p.Turned(t.Machines), "Turn %s", "Turn %s on today's floor"), nil
}

// AllLocked reports whether a target has machines, and none that the plan may move.
func (b *Board) AllLocked(t Target) bool {
	return len(t.Machines) > 0 && len(t.Locked(b.Plan)) == len(t.Machines)
}

// ToggleLock locks a target's machines in the plan, or frees them if all are locked.
func (b *Board) ToggleLock(t Target) document.Edit {
	if b.AllLocked(t) {
		return Take(phrase.Say("Unlock %s", b.Name(t)), b.Plan.WithFixed(t.Machines, false))
	}
	return Take(phrase.Say("Lock %s in place", b.Name(t)), b.Plan.WithFixed(t.Machines, true))
}

// LeaveAsToday locks machines where they stand today. Those without a place today are left alone.
func (b *Board) LeaveAsToday(t Target) document.Edit {
	p := b.Plan.Clone()
	for _, index := range t.Machines {
		if machine, today := &p.Machines[index], b.Today.Machines[index]; b.PlacedToday(index) {
			machine.Rect, machine.Turned, machine.Fixed = today.Rect, today.Turned, true
		}
	}
	return Take(phrase.Say("Lock %s at today's place", b.Name(t)), p)
}

// PutToday stands a machine on today's floor, with its centre near a point.
func (b *Board) PutToday(machine int, centre floor.Point) document.Edit {
	p := b.Today.Clone()
	m := &p.Machines[machine]
	corner := OnGrid(floor.Point{X: centre.X - m.Width/2, Y: centre.Y - m.Depth/2}, p.Unit)
	m.X, m.Y = corner.X, corner.Y
	return b.takeToday(OfMachines(machine), p, "Put %s on today's floor")
}

// ForgetToday takes machines off today's floor.
func (b *Board) ForgetToday(t Target) document.Edit {
	today := b.Today
	today.Unknown = slices.Concat(today.Unknown, t.Machines)
	return storeToday(phrase.Say("Take %s off today's floor", b.Name(t)), today)
}

// SetShape has a cell placed in another shape from now on.
func (b *Board) SetShape(cell int, shape floor.Shape) document.Edit {
	p := b.Plan.Clone()
	p.Cells[cell].Shape = shape
	return Take(phrase.Say("Change the shape of %s", p.Cells[cell].Name), p)
}

// Footprint is the size of all machines of one name, when they are not turned. Zero stands for the default.
type Footprint struct {
	Machine      floor.Machine
	Width, Depth float64
}

// Footprints lists each name once, in the shop's order.
func (b *Board) Footprints() []Footprint {
	return lists.Map(b.oneOfEachName(), func(machine floor.Machine) Footprint {
		width, depth := floor.Footprint(b.Shop, machine)
		return Footprint{machine, width, depth}
	})
}

func (b *Board) oneOfEachName() []floor.Machine {
	names := lists.Seen{}
	all := lists.Filter(b.Plan.Machines, func(machine floor.Machine) bool { return names.Add(machine.Name) })
	slices.SortStableFunc(all, func(one, other floor.Machine) int { return one.Type - other.Type })
	return all
}

// SetFootprints changes the shop's footprints. Each machine keeps its top left corner.
func SetFootprints(footprints ...Footprint) document.Edit {
	return document.FloorEdit(phrase.Say("Change the footprints"), func(s *document.State) error {
		setFootprints(s, footprints...)
		return nil
	})
}

func setFootprints(s *document.State, footprints ...Footprint) {
	for _, f := range footprints {
		if width, depth := floor.Footprint(s.Shop, f.Machine); width != f.Width || depth != f.Depth {
			s.Shop = floor.WithFootprint(s.Shop, f.Machine, f.Width, f.Depth)
		}
	}
}

// SetMachine gives a machine a typed corner on one side, even if it is locked, and a footprint.
func (b *Board) SetMachine(side Side, machine int, typed floor.Rect) document.Edit {
	p := b.Floor(side).Clone()
	p.Machines[machine].X, p.Machines[machine].Y = typed.X, typed.Y
	move := b.edit(side, OfMachines(machine), p, "Change %s", "Change %s on today's floor")
	return document.FloorEdit(move.Label, func(s *document.State) (err error) {
		*s, err = move.On(*s)
		setFootprints(s, Footprint{p.Machines[machine], typed.Width, typed.Depth})
		return err
	})
}
