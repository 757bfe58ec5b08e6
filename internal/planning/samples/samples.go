// Package samples holds the shops that are built in.
// Not translated: the names of their machines, departments and parts are data.
package samples

import (
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/shop"
)

// Sample is a built-in shop with the settings that suit it.
type Sample struct {
	// Title says where the figures come from.
	Title    string
	Shop     *shop.Shop
	Settings solver.Settings
	// Floor, if it exists, is the hall with the machines where they stand today, and without cells.
	Floor floor.Plan
}

// Find returns a sample by the name that the command line uses.
func Find(name string) (Sample, bool) {
	switch name {
	case "paper":
		return Paper(), true
	case "machine-shop":
		return MachineShop(), true
	}
	return Sample{}, false
}
