package layout

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/allocation"
	"cellwright/solver/shop"
)

// pool decides which copy of one machine type stands where.
type pool struct {
	// waiting holds the copies that take has not handed out yet.
	waiting        []Station
	placedCapacity float64
}

// take hands out the next copy of a cell, or of NoCell.
func (p *pool) take(cell int) Station {
	at := slices.IndexFunc(p.waiting, func(station Station) bool { return station.Cell == cell })
	station := p.waiting[at]
	p.waiting = slices.Delete(p.waiting, at, at+1)
	if cell != NoCell {
		p.placedCapacity += station.Capacity
	}
	return station
}

func (p *pool) hasOutside() bool {
	return slices.ContainsFunc(p.waiting, func(station Station) bool { return station.Cell == NoCell })
}

// seat is a cell's place for one copy.
type seat struct {
	cell int
	// capacity, if not 0, is that which the copy must have.
	capacity float64
}

// use is the volume that a family sends to a real machine today. NoCell stands for the remainder.
type use struct{ machine, member, cell int }

type volumes map[use]float64

func newPools(s *shop.Shop, l Layout, works []work) []pool {
	seats := make([][]seat, len(s.Machines))
	for index, cell := range l.Cells {
		for _, machine := range cell.Machines {
			seats[machine] = append(seats[machine], seat{cell: index})
		}
	}
	today := usesToday(s, l)
	pools := make([]pool, len(s.Machines))
	for machine, kind := range s.Machines {
		// An edit may place more copies than the shop has.
		copies := make([]Station, max(kind.Copies, len(seats[machine])))
		for index := range copies {
			copies[index] = Station{Copy: kind.Copy(index), Machine: machine, Index: index, Cell: NoCell}
		}
		pools[machine].waiting = copies
		if len(kind.Members) == 0 {
			for index, place := range seats[machine] {
				copies[index].Cell = place.cell
			}
			continue
		}
		open := seatNamed(l, copies, seats[machine])
		if l.WithinCapacity && len(open) == len(seats[machine]) && !kind.Shared {
			reserveCapacities(copies, open, works[machine], l.usableShare())
		}
		seatByUse(copies, open, today)
		slices.SortStableFunc(copies, func(a, b Station) int {
			return cmp.Compare(today[use{machine, b.Member, b.Cell}], today[use{machine, a.Member, a.Cell}])
		})
	}
	return pools
}

func usesToday(s *shop.Shop, l Layout) volumes {
	if len(s.Kinds()) == 0 {
		return nil
	}
	today := volumes{}
	for part, at := range l.Parts {
		if !l.makes(s, part) {
			continue
		}
		plan := s.Parts[part].Plans[at.Plan]
		for _, way := range Ways(s, part, at.Plan) {
			for _, step := range way.Steps {
				if machine := plan.Steps[step]; len(s.Machines[machine].Members) > 0 {
					today[use{machine, plan.MemberAt(step), at.Cell}] += way.Pieces
				}
			}
		}
	}
	return today
}

// seatNamed seats the copies that their cells name, and returns the seats that stay open.
func seatNamed(l Layout, copies []Station, seats []seat) []seat {
	open := slices.Clone(seats)
	for index, cell := range l.Cells {
		for _, name := range cell.Members {
			place := slices.Index(open, seat{cell: index})
			if place < 0 {
				break
			}
			at := slices.IndexFunc(copies, func(c Station) bool { return c.Cell == NoCell && c.Name == name })
			if at >= 0 {
				copies[at].Cell, open = index, slices.Delete(open, place, place+1)
			}
		}
	}
	return open
}

// reserveCapacities gives each seat the capacity that leaves the least excess, unless the smallest copies would do.
func reserveCapacities(copies []Station, seats []seat, w work, usableShare float64) {
	capacities := lists.Map(copies, func(station Station) allocation.Capacity[float64] {
		return allocation.Capacity[float64]{Full: station.Capacity, Usable: usableShare * station.Capacity}
	})
	slices.SortFunc(capacities, func(a, b allocation.Capacity[float64]) int { return cmp.Compare(b.Full, a.Full) })
	needs, anyWillDo := make([]allocation.Need[float64], len(w.own)), true
	for index, own := range w.own {
		needs[index].Work = own.Hours
		needs[index].Copies = lists.Count(seats, func(place seat) bool { return place.cell == own.Cell })
		anyWillDo = anyWillDo && own.Hours <= float64(needs[index].Copies)*capacities[len(capacities)-1].Usable
	}
	if anyWillDo {
		return
	}
	takers, _ := allocation.Best(capacities, needs, nil)
	for index, taker := range takers {
		seats[index] = seat{cell: w.own[taker].Cell, capacity: capacities[index].Full}
	}
}

// seatByUse fills the open seats, with the pair of a seat and a copy that has most work today first.
func seatByUse(copies []Station, open []seat, today volumes) {
	for len(open) > 0 {
		bestSeat, bestCopy, most := 0, 0, -1.0
		for at, place := range open {
			for index, station := range copies {
				suits := station.Cell == NoCell && (place.capacity == 0 || place.capacity == station.Capacity)
				if volume := today[use{station.Machine, station.Member, place.cell}]; suits && volume > most {
					bestSeat, bestCopy, most = at, index, volume
				}
			}
		}
		copies[bestCopy].Cell = open[bestSeat].cell
		open = slices.Delete(open, bestSeat, bestSeat+1)
	}
}
