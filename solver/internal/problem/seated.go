package problem

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Seated returns a solution's layout with the Members of the kinds that rules name. They keep the rules, at the solution's excess.
// Within that, a cell gets the machines that it names already, and then those that its family uses most today.
func (p *Problem) Seated(s *Solution, l layout.Layout) layout.Layout {
	if len(p.Clusters) == 0 {
		return l
	}
	l = l.Clone()
	loading, likes := p.NewLoading(s.Cells, s.Choices...), p.likingsIn(l)
	for _, c := range p.Clusters {
		seating := loading.bestSeating(loading.seater(c, MostSteps), likes)
		for _, kind := range c.Kinds {
			seats, _ := loading.allot(kind, seating)
			loading.swapUnnamed(seats, c, likes)
			p.name(l, seats)
		}
	}
	return l
}

// standing is a real machine in a cell, or Outside.
type standing struct {
	shop.Ref
	cell int32
}

// likings says how much each standing is preferred.
type likings map[standing]float64

func (likes likings) of(seats ...Seat) float64 {
	return lists.Sum(seats, func(seat Seat) float64 { return likes[standing{seat.Ref, seat.Cell}] })
}

func (p *Problem) likingsIn(l layout.Layout) likings {
	likes, total := likings{}, 1.0
	for _, part := range p.Parts {
		at, given := l.Parts[part.Index], p.Shop.Parts[part.Index]
		plan := given.Plans[at.Plan]
		for step, machine := range plan.Steps {
			likes[standing{shop.Ref{Machine: machine, Member: plan.MemberAt(step)}, int32(at.Cell)}] += given.Volume()
			total += given.Volume()
		}
	}
	for index, cell := range l.Cells {
		for _, name := range cell.Members {
			ref, _ := p.Shop.Find(name)
			likes[standing{ref, int32(index)}] += total // more than all use
		}
	}
	return likes
}

// swapUnnamed lets the copies of a kind that no rule names change places, while that is preferred and costs no hours.
func (l *Loading) swapUnnamed(seats []Seat, c *Cluster, likes likings) {
	kind := seats[0].Machine
	_, least := l.allot(kind, seats)
	free := lists.Where(seats, func(seat Seat) bool { return !slices.Contains(c.Named, seat.Copy) })
	for swapped := true; swapped; {
		swapped = false
		for at, one := range free {
			for _, other := range free[:at] {
				before := likes.of(seats[one], seats[other])
				swap := func() { seats[one].Cell, seats[other].Cell = seats[other].Cell, seats[one].Cell }
				swap()
				if _, excess := l.allot(kind, seats); likes.of(seats[one], seats[other]) > before && excess == least {
					swapped = true
				} else {
					swap()
				}
			}
		}
	}
}

// name replaces what the cells say of one kind's machines.
func (p *Problem) name(l layout.Layout, seats []Seat) {
	kind := seats[0].Machine
	for index := range l.Cells {
		l.Cells[index].Members = slices.DeleteFunc(l.Cells[index].Members, func(name string) bool {
			machine, _ := p.Shop.FindMember(name)
			return machine == kind
		})
	}
	for _, seat := range seats {
		if seat.Cell != Outside {
			cell := &l.Cells[seat.Cell]
			cell.Members = append(cell.Members, p.Shop.Machines[kind].Copy(seat.Number).Name)
		}
	}
}
