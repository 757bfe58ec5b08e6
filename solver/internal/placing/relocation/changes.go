package relocation

import (
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// change alters the trial at random. It reports false where that leaves a machine without room.
func (r *run) change() bool {
	const (
		ofCell, traded, chained = 12, 12, 10 // percent
	)
	r.changed, r.evicted = r.changed[:0], r.evicted[:0]
	if len(r.Cells) > 0 && r.random.Chance(ofCell) {
		return r.changeCell(r.random.Below(len(r.Cells)))
	}
	// With no move to spare, one machine must go home before another may leave.
	if r.random.Chance(traded) && !r.sendHome(r.movedMachine()) {
		return false
	}
	machine := r.pick(r.movable)
	if r.random.TossCoin() {
		machine = r.movedMachine()
	}
	return r.changeMachine(machine) && (!r.random.Chance(chained) || r.changeMachine(machine))
}

func (r *run) changeMachine(machine int) bool {
	const homewards, exchanged, pushing = 18, 35, 25 // percent, each of the rest
	switch {
	case r.random.Chance(homewards):
		return r.sendHome(machine)
	case r.random.Chance(exchanged):
		other := r.trial.stands[r.partner(machine)].Rect
		r.lift(machine)
		return r.displace(machine, r.intoHall(r.flush(r.footprint(machine), other))) && r.settleEvicted()
	case r.random.Chance(pushing):
		r.lift(machine)
		return r.displace(machine, r.spot(machine)) && r.settleEvicted()
	}
	r.lift(machine)
	rect := r.freeSpot(machine)
	if !r.trial.fits(machine, rect) {
		return false
	}
	r.put(machine, rect)
	return true
}

// movedMachine draws a machine that is not at home, or else any that may move.
func (r *run) movedMachine() int {
	first := r.random.Below(len(r.movable))
	for step := range r.movable {
		if machine := r.movable[(first+step)%len(r.movable)]; !r.trial.stands[machine].atHome {
			return machine
		}
	}
	return r.movable[first]
}

func (r *run) sendHome(machine int) bool {
	if len(r.homes[machine]) == 0 {
		return false
	}
	r.lift(machine)
	return r.displace(machine, r.home(machine)) && r.settleEvicted()
}

// home draws one of a machine's places today, or else gives its present one.
func (r *run) home(machine int) floor.Rect {
	if len(r.homes[machine]) == 0 {
		return r.trial.stands[machine].Rect
	}
	return r.today.Machines[r.pick(r.homes[machine])].Rect
}

func (r *run) changeCell(cell int) bool {
	const rebuilt, exchanged = 30, 25 // percent, the second of the rest
	movers, other := r.movers[cell], r.random.Below(len(r.Cells))
	switch {
	case len(movers) == 0:
		return false
	case r.Cells[cell].Shape == floor.Free && r.random.Chance(rebuilt):
		return r.rebuild(cell)
	case other != cell && len(r.movers[other]) > 0 && r.random.Chance(exchanged):
		body, otherBody := r.poseIn(cell, r.now.areas[other]), r.poseIn(other, r.now.areas[cell])
		r.liftAll(movers)
		r.liftAll(r.movers[other])
		return r.displaceAll(movers, body) && r.displaceAll(r.movers[other], otherBody) && r.settleEvicted()
	}
	body := r.poseElsewhere(cell)
	r.liftAll(movers)
	return r.displaceAll(movers, body) && r.settleEvicted()
}

// rebuild gathers a cell's machines one by one, around one that goes home or stays where it is.
func (r *run) rebuild(cell int) bool {
	const draws = 8
	waiting := append(r.waiting[:0], r.movers[cell]...)
	r.waiting = waiting
	for at := range waiting {
		other := r.random.Below(at + 1)
		waiting[at], waiting[other] = waiting[other], waiting[at]
	}
	first := waiting[0]
	seat := r.trial.stands[first].Rect
	if r.random.TossCoin() {
		seat = r.home(first)
	}
	r.liftAll(waiting)
	if !r.displace(first, seat) {
		return false
	}
	for _, machine := range waiting[1:] {
		r.trial.stands[machine].X, r.trial.stands[machine].Y = seat.X, seat.Y // so that spots beside it are near the seat
	}
	for _, machine := range waiting[1:] {
		if !r.settle(machine, draws) {
			return false
		}
	}
	return r.settleEvicted()
}

// anyPose has a cell as it stands or as the general search arranged it, mirrored or turned by chance about its middle.
func (r *run) anyPose(cell int) pose {
	const asFree = 30 // percent
	body := pose{arrangement: r.arrangement}
	for _, member := range r.members[cell] {
		r.arrangement[member] = r.now.stands[member].Rect
	}
	if r.free != nil && r.random.Chance(asFree) {
		body.arrangement = r.free
	}
	if r.random.TossCoin() {
		body.view = symmetry(r.random.Below(int(symmetries)))
	}
	return body
}

func (r *run) poseIn(cell int, area floor.Rect) pose {
	body := r.anyPose(cell)
	bounds := body.bounds(r.movers[cell])
	return body.moved(bounds, r.intoHall(r.flush(bounds, area)))
}

// poseElsewhere has a cell with one machine at home or at a new spot, in its own area, or beside another.
func (r *run) poseElsewhere(cell int) pose {
	const homewards, inPlace, besideOther = 35, 25, 50 // percent, each of the rest
	body, member := r.anyPose(cell), r.pick(r.members[cell])
	switch {
	case r.Machines[member].Fixed:
		return body.pinned(member, r.Machines[member].Rect)
	case r.random.Chance(homewards):
		return body.pinned(member, r.home(member))
	case r.random.Chance(inPlace):
		return r.poseIn(cell, r.now.areas[cell])
	case !r.random.Chance(besideOther):
		return body.pinned(member, r.spot(member))
	}
	partner := r.partner(member)
	other := r.now.stands[partner].Rect
	if otherCell := r.Machines[partner].Cell; otherCell != layout.NoCell && otherCell != cell {
		other = r.now.areas[otherCell]
	}
	bounds := body.bounds(r.movers[cell])
	return body.moved(bounds, r.beside(bounds, other, r.Gap))
}

func (r *run) lift(machine int) {
	r.changed = append(r.changed, r.trial.stands[machine].Rect)
	r.trial.lift(machine)
}

func (r *run) liftAll(machines []int) {
	for _, machine := range machines {
		r.lift(machine)
	}
}

func (r *run) put(machine int, rect floor.Rect) {
	r.changed = append(r.changed, rect)
	r.trial.put(machine, rect)
}

// displace puts a lifted machine in a rectangle, and evicts those in its way.
func (r *run) displace(machine int, rect floor.Rect) bool {
	const mostEvicted = 4 // more would hardly ever pay
	if !r.isOpenTo(machine, rect) {
		return false
	}
	for other, isTaken := r.trial.inTheWay(rect); isTaken; other, isTaken = r.trial.inTheWay(rect) {
		if r.Machines[other].Fixed || len(r.evicted) == mostEvicted {
			return false
		}
		r.lift(other)
		r.evicted = append(r.evicted, other)
	}
	r.put(machine, rect)
	return true
}

func (r *run) displaceAll(machines []int, body pose) bool {
	return !slices.ContainsFunc(machines, func(machine int) bool { return !r.displace(machine, body.rect(machine)) })
}

func (r *run) settleEvicted() bool {
	const draws, contented = 4, 65 // drawing spots is slow, so most often a machine is content with one that was just left
	for _, machine := range r.evicted {
		isSettled := r.random.Chance(contented) && r.settle(machine, 0)
		if !isSettled && !r.settle(machine, draws) {
			return false
		}
	}
	r.evicted = r.evicted[:0]
	return true
}
