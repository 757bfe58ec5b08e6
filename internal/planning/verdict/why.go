package verdict

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// WhyPart says why a part has no family. It is empty for a part that has one.
func WhyPart(s *shop.Shop, l layout.Layout, rules layout.Rules, part int) string {
	at := l.Parts[part]
	isLocked := slices.ContainsFunc(rules.PartPins, func(pin layout.PartPin) bool { return pin.Part == part && pin.Cell == layout.NoCell })
	switch {
	case at.Cell != layout.NoCell:
		return ""
	case at.Plan < 0 || at.Plan >= len(s.Parts[part].Plans) || len(s.Parts[part].Plans[at.Plan].Steps) == 0:
		return phrase.Say("It has no route.")
	case len(s.Route(part, at.Plan)) == 0:
		return phrase.Say("It visits only shared services, so it needs no cell.")
	case !rules.NeedsCell(s, part, at.Plan):
		return phrase.Say("Its work stays on one machine type, so it needs no cell. It goes with its machine.")
	case isLocked:
		return phrase.Say("This part is locked in the remainder.")
	}
	best := closestCell(s, l, rules, part)
	if best.inside() == 0 {
		return phrase.Say("No cell has any of its machines.")
	}
	share := phrase.Plural(best.Operations, "The closest cell, %s, has %s of its # machine type.",
		"The closest cell, %s, has %s of its # machine types.", l.Cells[best.Cell].Name, phrase.Number(best.inside()))
	if best.inside() < rules.LeastInside(best.Operations) {
		return sentences(share, phrase.Say("A part joins only a cell that has at least %s of them.", phrase.WholePercent(rules.MinFit)))
	}
	joined := l.Clone()
	joined.Parts[part] = best.Placement
	cost := phrase.Plural(best.Voids, "But the part has no use for # other machine there, which lowers the score.",
		"But the part has no use for # other machines there, which lowers the score.")
	return sentences(share, outcome(s, l, joined, rules, cost))
}

// fit is how much of a plan a cell can do.
type fit struct {
	layout.Placement
	layout.Score
}

func (f fit) inside() int { return f.Operations - f.Exceptions }

// closestCell finds the cell and allowed plan with the largest share of the plan's types, and of those the smallest cell.
func closestCell(s *shop.Shop, l layout.Layout, rules layout.Rules, part int) fit {
	best, blocks := fit{Score: layout.Score{Operations: 1, Exceptions: 1}}, layout.NewBlocks(s, l)
	for plan := range s.Parts[part].Plans {
		if !rules.AllowsPlan(layout.PlanRef{Part: part, Plan: plan}) {
			continue
		}
		for index, cell := range l.Cells {
			f := fit{layout.Placement{Cell: index, Plan: plan}, blocks.Row(s.Route(part, plan), index)}
			lead := f.inside()*best.Operations - best.inside()*f.Operations
			if lead > 0 || lead == 0 && f.inside() > 0 && len(cell.Machines) < len(l.Cells[best.Cell].Machines) {
				best = f
			}
		}
	}
	return best
}

// outcome says what a change would do. It tries the change, so that an edited layout gets no false excuse.
func outcome(s *shop.Shop, l, changed layout.Layout, rules layout.Rules, cost string) string {
	now, then := layout.Assess(s, l, rules), layout.Assess(s, changed, rules)
	switch {
	case then.Overload > now.Overload+rounding:
		return phrase.Say("But that cell would be overloaded by %s more hours.", phrase.Amount(then.Overload-now.Overload))
	case then.Overuse > now.Overuse+rounding && then.Overload > now.Overload-rounding:
		return phrase.Say("But that would fill a machine above %s of its hours.", phrase.WholePercent(rules.MostUse))
	case then.Score < now.Score-rounding:
		return cost
	case then.Score > now.Score+rounding:
		return phrase.Say("Moving it there would raise the score.")
	default:
		return phrase.Say("Moving it there would leave the score as it is.")
	}
}

// WhyMachine says why a copy of a machine type stands in no cell. It is empty where all copies stand in cells.
func WhyMachine(s *shop.Shop, l layout.Layout, rules layout.Rules, machine int) string {
	unplaced := layout.UnplacedMachines(s, l)
	at := slices.IndexFunc(unplaced, func(u layout.Unplaced) bool { return u.Machine == machine })
	switch {
	case s.Machines[machine].Shared:
		return phrase.Say("It is a shared service.")
	case at < 0:
		return ""
	case slices.Contains(rules.OnTypes(s).Pins, layout.Pin{Machine: machine, Cell: layout.NoCell}):
		return phrase.Say("This machine is locked in the remainder.")
	case unplaced[at].Remainder+unplaced[at].Needed > 0:
	case needIsUnknown(s, unplaced[at]):
		return phrase.Say("It is not yet in a cell. Without times and capacities, it is unknown whether the work needs it.")
	default:
		return phrase.Say("It is spare: no work needs it.")
	}
	use := usesOf(s, l, rules, machine)
	switch {
	case use.cell == layout.NoCell && use.inRemainder:
		return phrase.Say("It works for the parts in the remainder. No cell is missing it.")
	case use.cell == layout.NoCell && s.Machines[machine].CapacityGuessed:
		return phrase.Say("It takes any hours that the copies in the cells have no room for. Their capacity is only a guess, so it is kept.")
	case use.cell == layout.NoCell:
		return phrase.Say("It takes the hours that the copies in the cells have no room for.")
	}
	cell := l.Cells[use.cell]
	text := phrase.Say("%s needs it most, for %s of its family.", cell.Name, phrase.WholePercent(use.share))
	if rules.MaxSize > 0 && len(cell.Machines) >= rules.MaxSize {
		return text + " " + phrase.Plural(len(cell.Machines), "But that cell is full at # machine.", "But that cell is full at # machines.")
	}
	if rival, found := keptApart(rules, cell, machine); found {
		return text + " " + phrase.Say("But it must stay apart from %s.", study.MachineLabel(s, rival))
	}
	joined := l.Clone()
	joined.Cells[use.cell].Machines = append(joined.Cells[use.cell].Machines, machine)
	if len(rules.Named) > 0 && len(layout.Faults(s, joined, rules)) > len(layout.Faults(s, l, rules)) {
		return text + " " + phrase.Say("But moving it there would break a rule.")
	}
	return text + " " + outcome(s, l, joined, rules, phrase.Say("But the other parts there have no use for it, which lowers the score."))
}

// uses is who needs a machine type and has no copy of it.
type uses struct {
	// cell is the one whose family sends it the most weight, or layout.NoCell. share is that weight's share of the family.
	cell        int
	share       float64
	inRemainder bool
}

func usesOf(s *shop.Shop, l layout.Layout, rules layout.Rules, machine int) uses {
	weights, _ := rules.Weights(s)
	figures := layout.Evaluate(s, l)
	families := rules.Weigh(s, l, figures).Cells
	visits := func(part int) bool { return slices.Contains(s.Parts[part].Plans[l.Parts[part].Plan].Steps, machine) }
	use, most := uses{cell: layout.NoCell, inRemainder: slices.ContainsFunc(l.RemainderParts(s), visits)}, 0.0
	for cell, family := range l.Families() {
		var needing layout.Tally
		for _, part := range family {
			if visits(part) {
				needing = needing.With(rules.Counted(figures.Parts[part]), weights[part])
			}
		}
		if needing.Weight > most && l.Cells[cell].Copies(machine) == 0 {
			use.cell, use.share, most = cell, layout.Tallies{Tally: families[cell]}.Share(needing), needing.Weight
		}
	}
	return use
}

func keptApart(rules layout.Rules, cell layout.Cell, machine int) (rival int, found bool) {
	for _, group := range rules.Apart {
		at := slices.IndexFunc(cell.Machines, func(other int) bool { return slices.Contains(group, other) })
		if at >= 0 && slices.Contains(group, machine) {
			return cell.Machines[at], true
		}
	}
	return 0, false
}
