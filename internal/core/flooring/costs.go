package flooring

import (
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/shop"
)

// MoveCost is what it costs to move a machine of one name. Zero stands for a cost that is not known.
type MoveCost struct {
	Machine floor.Machine
	Cost    float64
}

// MoveCosts lists each name once, in the shop's order.
func (b *Board) MoveCosts() []MoveCost {
	return lists.Map(b.oneOfEachName(), func(machine floor.Machine) MoveCost {
		return MoveCost{machine, moveCost(b.Shop, machine)}
	})
}

func moveCost(s *shop.Shop, machine floor.Machine) float64 {
	kind := s.Machines[machine.Type]
	copies := lists.Map(lists.Indices(kind.Copies), kind.Copy)
	return lists.Find(copies, func(c shop.Copy) bool { return c.Name == machine.Name }).MoveCost
}

// SetMoveCosts changes the shop's costs of moving.
func SetMoveCosts(costs ...MoveCost) document.Edit {
	return document.FloorEdit(phrase.Say("Change the costs of moving"), func(s *document.State) error {
		for _, c := range costs {
			if moveCost(s.Shop, c.Machine) != c.Cost {
				s.Shop = floor.WithMoveCost(s.Shop, c.Machine, c.Cost)
			}
		}
		return nil
	})
}
