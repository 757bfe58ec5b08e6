package document

import (
	"slices"

	"cellwright/internal/phrase"
)

// Demand is the pieces of a part that are made in a period.
type Demand struct {
	Part   int
	Pieces float64
	// Given is false where the part is to have no demand, and so counts as one piece.
	Given bool
}

// SetDemand changes the demand of some parts.
func SetDemand(demands ...Demand) Edit {
	return Edit{Label: phrase.Say("Change the demand"), setsRules: true, change: func(s *State) error {
		earlier, parts, changed := s.Shop, slices.Clone(s.Shop.Parts), false
		for _, demand := range demands {
			part := &parts[demand.Part]
			changed = changed || part.HasDemand != demand.Given || part.Demand != demand.Pieces
			part.HasDemand, part.Demand = demand.Given, demand.Pieces
		}
		if changed {
			s.Shop = earlier.WithMachines(earlier.Machines)
			s.Shop.Parts = parts
			followData(s, earlier)
		}
		return nil
	}}
}
