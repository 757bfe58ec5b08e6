package solver

import (
	"errors"
	"fmt"
	"math"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/shop"
)

// Check reports settings that no layout can keep, with the numbers and a way out. It solves nothing.
func Check(s *shop.Shop, settings Settings) error {
	_, _, err := compile(s, settings)
	return err
}

// compile checks the settings and fills in the limits that they leave open. The notes tell of those choices.
func compile(s *shop.Shop, settings Settings) (p *problem.Problem, notes []string, err error) {
	for _, check := range []func(*shop.Shop, Settings) error{checkInput, checkMethod, checkPlanRules} {
		if err := check(s, settings); err != nil {
			return nil, nil, err
		}
	}
	p = problem.New(s, settings.Rules, settings.Objective == Moves)
	if len(p.Parts) == 0 {
		return nil, nil, errors.New("No part visits a machine that could stand in a cell. Check the routings and the shared services.")
	}
	if idle := idleParts(p); len(idle) > 0 {
		notes = append(notes, "Parts that visit no machine of the cells were left out: "+phrase.ShortList(idle, 5)+".")
	}
	if p.CountMoves && p.Rules.MaxSize == 0 {
		p.Rules.MaxSize = sensibleMaxSize(p)
		notes = append(notes, fmt.Sprintf("Without a size limit, one huge cell would have the fewest moves, so cells were limited to %d machines. Set the largest size to change that.", p.Rules.MaxSize))
	}
	if err := setLimits(p, settings.Method); err != nil {
		return nil, nil, err
	}
	return p, notes, checkMachineRules(p)
}

func checkInput(s *shop.Shop, settings Settings) error {
	if err := s.Validate(); err != nil {
		return err
	}
	rules := settings.Rules
	if rules.Cells < 0 || rules.MinSize < 0 || rules.MaxSize < 0 || settings.TimeLimit < 0 {
		return errors.New("The number of cells, their sizes and the time limit cannot be negative. Use 0 to leave one open.")
	}
	if rules.MaxSize > 0 && rules.MinSize > rules.MaxSize {
		return fmt.Errorf("A cell cannot have at least %d machines and at most %d. Lower the smallest size, or raise the largest.", rules.MinSize, rules.MaxSize)
	}
	return checkReferences(s, rules)
}

func checkMethod(s *shop.Shop, settings Settings) error {
	switch {
	case settings.Objective == Moves && !s.Ordered:
		return errors.New("Moves cannot be counted, because the routings do not give the order of operations. Optimise efficacy, or use a file with step numbers.")
	case settings.Objective == Moves && settings.Method == PMP:
		return errors.New("The paper's method (pmp) cannot minimise moves. Use the best or the exact method.")
	case settings.Rules.HasShopRules() && settings.Method == PMP:
		return errors.New("The paper's method (pmp) cannot keep pins, locks, or rules on machines and plans. Use the best or the exact method, or remove the rules.")
	}
	return nil
}

func idleParts(p *problem.Problem) []string {
	var names []string
	next := 0
	for index, part := range p.Shop.Parts {
		if next < len(p.Parts) && p.Parts[next].Index == index {
			next++
		} else {
			names = append(names, part.Name)
		}
	}
	return names
}

// sensibleMaxSize allows a quarter more than an even split, into √types cells if their number is free.
// Further copies raise it, but never so far that one cell could do nearly everything.
func sensibleMaxSize(p *problem.Problem) int {
	types, cells := p.Slots(1), p.Rules.Cells
	if cells == 0 {
		cells = min(max(2, int(math.Sqrt(float64(types)))), len(p.Parts))
	}
	roomy := func(machines int) int { return int(math.Ceil(1.25 * float64(machines) / float64(cells))) }
	size := max(roomy(types), min(roomy(p.Slots(cells)), 2*types/3), p.Rules.MinSize, 2)
	for _, bundle := range bundles(p) {
		size = max(size, len(bundle.machines))
	}
	return size
}

// setLimits sets the size limits, and the range of the number of cells.
func setLimits(p *problem.Problem, method Method) error {
	if p.Rules.MaxSize == 0 {
		p.Rules.MaxSize = max(p.Slots(1), p.Rules.MinSize)
	}
	if p.Rules.MinSize > 0 {
		return setCellRange(p, method)
	}
	if p.Rules.MinSize = 2; p.Rules.MaxSize >= 2 && setCellRange(p, method) == nil && p.MaxCells >= min(2, len(p.Parts)) {
		return nil
	}
	p.Rules.MinSize = 1
	return setCellRange(p, method)
}

func setCellRange(p *problem.Problem, method Method) error {
	if cells := p.Rules.Cells; cells > 0 {
		p.MinCells, p.MaxCells = cells, cells
		return checkCells(p, method, cells)
	}
	fewest := max(2, p.PinnedCells)
	p.MinCells, p.MaxCells = 0, 0
	for cells := fewest; cells <= len(p.Parts) && cells*p.Rules.MinSize <= p.Slots(cells); cells++ {
		if checkCells(p, method, cells) == nil {
			p.MaxCells = cells
			if p.MinCells == 0 {
				p.MinCells = cells
			}
		}
	}
	if p.MinCells > 0 {
		return nil
	}
	if len(p.Parts) == 1 || p.Slots(2) == 1 {
		p.MinCells, p.MaxCells = 1, 1
		return checkCells(p, method, 1)
	}
	needed := machinesToPlace(p, method, fewest)
	return checkCells(p, method, max(fewest, min((needed+p.Rules.MaxSize-1)/p.Rules.MaxSize, len(p.Parts))))
}

// machinesToPlace counts the machines that every layout of so many cells has. Model 3 places them all.
func machinesToPlace(p *problem.Problem, method Method, cells int) int {
	if method == PMP {
		return p.Slots(cells)
	}
	required := 0
	for _, machine := range p.Machines {
		if machine.Required {
			required += max(1, len(machine.Pins))
		}
	}
	return required
}

func checkCells(p *problem.Problem, method Method, cells int) error {
	least, most, needed := p.Rules.MinSize, p.Rules.MaxSize, machinesToPlace(p, method, cells)
	switch {
	case cells < p.PinnedCells:
		return fmt.Errorf("Something is pinned or locked to cell %d, but the settings allow only %s. Allow %d cells, or remove that pin.",
			p.PinnedCells, phrase.Count(cells, "cell"), p.PinnedCells)
	case cells > len(p.Parts):
		return fmt.Errorf("%d cells need a part each, but the shop has %s. Allow at most %s.",
			cells, phrase.Count(len(p.Parts), "part"), phrase.Count(len(p.Parts), "cell"))
	case cells*least > p.Slots(cells):
		return tooFewMachines(p, cells)
	case needed > cells*most:
		enough := cells
		for machinesToPlace(p, method, enough) > enough*most {
			enough++
		}
		remedy := fmt.Sprintf("Allow %d cells, or %d machines a cell.", enough, (needed+cells-1)/cells)
		if enough > len(p.Parts) || enough*least > p.Slots(enough) {
			remedy = fmt.Sprintf("Allow %d machines a cell.", (needed+cells-1)/cells)
		}
		return fmt.Errorf("%d machines do not fit in %s of at most %d. %s", needed, phrase.Count(cells, "cell"), most, remedy)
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
		remedy = fmt.Sprintf("Ask for %s, or allow cells of %s.", phrase.Count(fewer, "cell"), phrase.Count(smaller, "machine"))
	case fewer > 0:
		remedy = fmt.Sprintf("Ask for at most %s.", phrase.Count(fewer, "cell"))
	default:
		remedy = fmt.Sprintf("Allow cells of %s.", phrase.Count(max(smaller, 1), "machine"))
	}
	return fmt.Errorf("%s of at least %s would take %d machines, but only %d can be placed. %s",
		phrase.Count(cells, "cell"), phrase.Count(least, "machine"), cells*least, slots, remedy)
}
