package solver

import (
	"errors"
	"math"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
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
		return phrase.Errorf("The settings call for %s cells, but allow at most %s. Allow %s.", phrase.Number(cells), phrase.Number(most), phrase.Number(cells))
	}
	return refuse(phrase.Say("The shop has too little work for %s families with at least %s of the whole each.", phrase.Number(cells), phrase.Percent(p.Rules.MinShare)),
		askForAtMost(mostCells(p)), phrase.Say("Or allow smaller families."))
}

// refuse makes an error of some whole sentences.
func refuse(sentences ...string) error { return errors.New(strings.Join(sentences, " ")) }

func askForAtMost(cells int) string {
	return phrase.Plural(cells, "Ask for at most # cell.", "Ask for at most # cells.")
}

func allowCellsOf(machines int) string {
	return phrase.Plural(machines, "Allow # machine a cell.", "Allow # machines a cell.")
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
		return phrase.Errorf("A machine or part is locked in cell %s, but the settings allow only %s. Allow %s cells, or remove that lock.",
			phrase.Number(p.PinnedCells), phrase.Number(cells), phrase.Number(p.PinnedCells))
	case cells > parts:
		return refuse(phrase.Plural(parts, "%s cells need a part each, but the shop has # part.", "%s cells need a part each, but the shop has # parts.",
			phrase.Number(cells)), askForAtMost(parts))
	case cells > mostCells(p):
		return tooManyCells(p, cells)
	case cells*least > p.Slots(cells):
		return tooFewMachines(p, cells)
	case needed > cells*most:
		enough := cells
		for machinesToPlace(p, method, enough) > enough*most {
			enough++
		}
		remedy := phrase.Say("Allow %s cells, or %s machines a cell.", phrase.Number(enough), phrase.Number((needed+cells-1)/cells))
		if enough > parts || enough*least > p.Slots(enough) {
			remedy = allowCellsOf((needed + cells - 1) / cells)
		}
		return refuse(phrase.Plural(cells, "%s machines do not fit in # cell of at most %s.", "%s machines do not fit in # cells of at most %s.",
			phrase.Number(needed), phrase.Number(most)), remedy)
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
		remedy = askForAtMost(fewer) + " " + phrase.Plural(smaller, "Or allow cells of # machine.", "Or allow cells of # machines.")
	case fewer > 0:
		remedy = askForAtMost(fewer)
	default:
		remedy = allowCellsOf(max(smaller, 1))
	}
	return refuse(phrase.Plural(cells, "# cell of at least %s would take %s machines, but only %s can be placed.",
		"# cells of at least %s would take %s machines, but only %s can be placed.",
		phrase.Number(least), phrase.Number(cells*least), phrase.Number(slots)), remedy)
}
