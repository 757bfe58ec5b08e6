package solver

import (
	"math"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// setCellRange sets the fewest and the most cells that a layout could have.
func setCellRange(p *problem.Problem, method Method, fewest int) error {
	parts := p.PartsForCells()
	if cells := p.Rules.Cells; cells > 0 {
		p.MinCells, p.MaxCells = cells, cells
		return checkCells(p, method, parts, cells)
	}
	fewest = max(fewest, p.PinnedCells, min(1, machinesToPlace(p, method, 1)))
	most, found := min(parts, mostCells(p)), false
	for cells := fewest; cells <= most && cells*p.Rules.MinSize <= p.Slots(cells); cells++ {
		if checkCells(p, method, parts, cells) != nil {
			continue
		}
		if !found {
			p.MinCells, found = cells, true
		}
		p.MaxCells = max(cells, 1) // the search needs a slot, even where no cell can be valid
	}
	if found {
		return nil
	}
	needed := machinesToPlace(p, method, fewest)
	return checkCells(p, method, parts, max(fewest, min((needed+p.Rules.MaxSize-1)/p.Rules.MaxSize, most)))
}

// mostCells is the limit that the rules set: by itself, or by the least share.
func mostCells(p *problem.Problem) int {
	most := math.MaxInt32
	if p.Rules.MaxCells > 0 {
		most = p.Rules.MaxCells
	}
	if p.LeastFamily > 0 {
		most = min(most, int(p.TotalWeight()/p.LeastFamily))
	}
	return most
}

func tooManyCells(p *problem.Problem, cells int) error {
	if most := p.Rules.MaxCells; most > 0 && cells > most {
		return phrase.Errorf("The settings call for %s, but allow at most %d. Allow %d.", phrase.Count(cells, "cell"), most, cells)
	}
	return phrase.Errorf("The shop has too little work for %s with at least %s. Ask for at most %s, or lower the least share.",
		phrase.Count(cells, "family"), leastShare(p.Rules), phrase.Count(mostCells(p), "cell"))
}

// leastShare words the share with its unit.
func leastShare(rules layout.Rules) string {
	switch share := phrase.Percent(rules.MinShare); rules.Scoring.Weight {
	case layout.ByDemand:
		return phrase.Say("%s of the demand", share)
	case layout.ByHours:
		return phrase.Say("%s of the hours", share)
	default:
		return phrase.Say("%s of the parts", share)
	}
}

// machinesToPlace counts the machines that every layout of so many cells has. Model 3 places them all.
func machinesToPlace(p *problem.Problem, method Method, cells int) int {
	if method == PMP {
		return p.Slots(cells)
	}
	// This runs for each number of cells before Stop can be heard, so it copies no machine.
	required := 0
	for index := range p.Machines {
		if machine := &p.Machines[index]; machine.Required {
			required += max(1, len(machine.Pins))
		}
	}
	return required
}

// checkCells reports why a shop with so many parts for cells cannot have this number of them.
func checkCells(p *problem.Problem, method Method, parts, cells int) error {
	least, most, needed := p.Rules.MinSize, p.Rules.MaxSize, machinesToPlace(p, method, cells)
	switch {
	case cells < p.PinnedCells:
		return phrase.Errorf("Something is pinned or locked to cell %d, but the settings allow only %s. "+
			"Allow %d cells, or remove that pin.",
			p.PinnedCells, phrase.Count(cells, "cell"), p.PinnedCells)
	case cells > parts:
		return phrase.Errorf("%d cells need a part each, but the shop has %s. Allow at most %s.",
			cells, phrase.Count(parts, "part"), phrase.Count(parts, "cell"))
	case cells > mostCells(p):
		return tooManyCells(p, cells)
	case cells*least > p.Slots(cells):
		return tooFewMachines(p, cells)
	case needed > cells*most:
		enough := cells
		for machinesToPlace(p, method, enough) > enough*most {
			enough++
		}
		remedy := phrase.Say("Allow %d cells, or %d machines a cell.", enough, (needed+cells-1)/cells)
		if enough > parts || enough*least > p.Slots(enough) {
			remedy = phrase.Say("Allow %d machines a cell.", (needed+cells-1)/cells)
		}
		return phrase.Errorf("%d machines do not fit in %s of at most %d. %s", needed, phrase.Count(cells, "cell"), most, remedy)
	}
	return nil
}

func tooFewMachines(p *problem.Problem, cells int) error {
	least, slots := p.Rules.MinSize, p.Slots(cells)
	fewer := cells
	for fewer > 0 && fewer*least > p.Slots(fewer) {
		fewer--
	}
	var remedy string
	switch smaller := slots / cells; {
	case fewer > 0 && smaller > 0:
		remedy = phrase.Say("Ask for %s, or allow cells of %s.", phrase.Count(fewer, "cell"), phrase.Count(smaller, "machine"))
	case fewer > 0:
		remedy = phrase.Say("Ask for at most %s.", phrase.Count(fewer, "cell"))
	default:
		remedy = phrase.Say("Allow cells of %s.", phrase.Count(max(smaller, 1), "machine"))
	}
	return phrase.Errorf("%s of at least %s would take %d machines, but only %d can be placed. %s",
		phrase.Count(cells, "cell"), phrase.Count(least, "machine"), cells*least, slots, remedy)
}
