package solver

import (
	"math"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Check reports settings that no layout can keep, with the numbers and a way out. It solves nothing.
func Check(s *shop.Shop, settings Settings) error {
	_, err := compile(s, settings)
	return err
}

// Limits gives the rules with the sizes that Solve tries first where the settings leave them open. It solves nothing.
func Limits(s *shop.Shop, settings Settings) (layout.Rules, error) {
	attempts, err := compile(s, settings)
	if err != nil {
		return settings.Rules, err
	}
	return keptRules(attempts[0].problem, settings), nil
}

// attempt is the problem with one choice of the limits that the settings leave open. The notes tell of that choice.
type attempt struct {
	problem *problem.Problem
	notes   []string
}

// defaults are the limits that the solver chooses. A size of 0 is left as the settings have it.
type defaults struct {
	minSize, maxSize, fewestCells int
}

// compile checks the settings, and lists the problems to try: first with every default, and then with those
// that give way to the rules.
func compile(s *shop.Shop, settings Settings) ([]attempt, error) {
	for _, check := range []func(*shop.Shop, Settings) error{checkInput, checkMethod, checkPlanRules} {
		if err := check(s, settings); err != nil {
			return nil, err
		}
	}
	p := problem.New(s, settings.Rules, goalOf(settings))
	if err := checkParts(p); err != nil {
		return nil, err
	}
	var attempts []attempt
	var refusal error
	choices, notes := defaultsFor(p, settings.Objective), partNotes(p, settings.Method)
	for _, d := range choices {
		limited := *p
		err := d.apply(&limited, settings.Method)
		if err == nil {
			attempts = append(attempts, attempt{&limited, slices.Concat(notes, d.notes(&limited, choices[0]))})
		} else if d.fewestCells == choices[0].fewestCells {
			refusal = err // the loosest sizes give the one that blames only what the planner has set
		}
	}
	if len(attempts) == 0 {
		return nil, refusal
	}
	return attempts, nil
}

func goalOf(settings Settings) problem.Goal {
	switch {
	case settings.Method == PMP:
		return problem.ForPaper
	case settings.Objective == Moves:
		return problem.ForMoves
	case settings.Objective == LeadTime:
		return problem.ForLeadTime
	default:
		return problem.ForScore
	}
}

// defaultsFor lists the choices of defaults, the preferred one first.
func defaultsFor(p *problem.Problem, objective Objective) []defaults {
	rules := p.Rules
	minSizes, maxSizes, fewest := []int{0}, []int{0}, []int{2, 1}
	if rules.Linked {
		minSizes = []int{layout.LeastLinked}
	} else if rules.MinSize == 0 {
		minSizes = []int{2, 1}
	}
	if p.CountMoves && rules.MaxSize == 0 {
		maxSizes = []int{sensibleMaxSize(p), 0}
	}
	switch {
	case rules.Remainder:
		fewest = []int{0}
	case rules.Cells > 0 || rules.MaxCells == 1 || objective == LeadTime:
		fewest = []int{1}
	}
	var choices []defaults
	for _, cells := range fewest {
		for _, maxSize := range maxSizes {
			for _, minSize := range minSizes {
				choices = append(choices, defaults{minSize: minSize, maxSize: maxSize, fewestCells: cells})
			}
		}
	}
	return choices
}

// sensibleMaxSize allows a quarter more than an even split, into √types cells if their number is free.
// Further copies raise it, but never so far that one cell could do nearly everything.
func sensibleMaxSize(p *problem.Problem) int {
	const headroom = 1.25
	types, cells := p.Types(), p.Rules.Cells
	if cells == 0 {
		cells = min(max(2, int(math.Sqrt(float64(types)))), p.PartsForCells(), mostCells(p))
	}
	roomy := func(machines int) int { return int(math.Ceil(headroom * float64(machines) / float64(max(cells, 1)))) }
	mostOfShop := 2 * types / 3
	return max(roomy(types), min(roomy(p.Slots(cells)), mostOfShop), p.Rules.MinSize, 2, largestBundle(p))
}

// apply sets the size limits, and the range of the number of cells.
func (d defaults) apply(p *problem.Problem, method Method) error {
	rules := &p.Rules
	rules.MinSize, rules.MaxSize = max(rules.MinSize, d.minSize), max(rules.MaxSize, d.maxSize)
	if rules.MaxSize == 0 {
		rules.MaxSize = max(p.Slots(1), rules.MinSize)
	}
	if rules.MinSize > rules.MaxSize {
		return phrase.Errorf("The smallest size is above the largest.")
	}
	if err := setCellRange(p, method, d.fewestCells); err != nil {
		return err
	}
	return checkMachineRules(p)
}

func (d defaults) notes(p *problem.Problem, preferred defaults) []string {
	var notes []string
	if d.maxSize > 0 {
		notes = append(notes, phrase.Say("Without a size limit, one huge cell would have the fewest moves, "+
			"so cells were limited to %s machines. Set the largest size to change that.", phrase.Number(d.maxSize)))
	}
	if d.maxSize != preferred.maxSize {
		notes = append(notes, phrase.Say("The rules call for a large cell, so the size was not limited. Set the largest size to change that."))
	}
	if d.minSize != preferred.minSize && p.Rules.MaxSize > 1 {
		notes = append(notes, phrase.Say("Cells of one machine were allowed, since no layout with at least 2 in each was found."))
	}
	if d.fewestCells != preferred.fewestCells {
		notes = append(notes, phrase.Say("A single cell was allowed, since no layout with at least 2 was found."))
	}
	return notes
}

// partNotes names the parts and plans that are left out.
func partNotes(p *problem.Problem, method Method) []string {
	hasServices := slices.ContainsFunc(p.Shop.Machines, func(m shop.Machine) bool { return m.Shared })
	if !hasServices && len(p.Parts) == len(p.Shop.Parts) {
		return nil
	}
	var idle, passedOver, notes []string
	var route []int
	for index, part := range p.Shop.Parts {
		visitsCells, visitsServices := false, false
		for plan := range part.Plans {
			route = p.Shop.AppendRoute(route[:0], index, plan)
			visitsCells = visitsCells || len(route) > 0
			visitsServices = visitsServices || len(route) == 0 && len(part.Plans[plan].Steps) > 0
		}
		if !visitsCells {
			idle = append(idle, part.Name)
		} else if visitsServices && method == PMP {
			passedOver = append(passedOver, part.Name)
		}
	}
	if len(idle) > 0 && !p.Rules.Remainder {
		notes = append(notes, phrase.Say("Parts that visit no machine of the cells were left out: %s.", phrase.ShortList(idle, 5)))
	}
	if len(passedOver) > 0 {
		notes = append(notes, phrase.Say("The paper's method passes over plans that visit only shared services, as for %s. "+
			"The best method weighs them too.", phrase.ShortList(passedOver, 5)))
	}
	return notes
}
