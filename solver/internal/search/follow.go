package search

import "cellwright/solver/internal/problem"

// mayLeave reports whether a part can go without breaking a pin or leaving a cell of machines without parts.
func (c *chooser) mayLeave(part int32) bool {
	own := &c.cells[c.choices[part].Cell]
	return c.problem.Parts[part].Pin == problem.Free && (own.members > 1 || len(own.machines) == 0)
}

// reconsider gives a part its best choice. Besides the cells that its plans touch it tries one more, or else its own.
func (c *chooser) reconsider(part, extra int32) {
	own, roam := c.choices[part].Cell, c.mayLeave(part)
	if !roam || extra == anywhere && c.size(own) > 0 {
		extra = own
	}
	choice, found := c.bestChoice(part, extra, roam)
	if found == worstRank && !roam {
		choice, _ = c.bestChoice(part, extra, true) // the last part of a cell that it no longer fits
	}
	c.reassign(part, choice)
}

// followMachine looks only at the plans that visit the machine. A part that lost it looks for its best choice anew;
// any other can only be drawn to where it went.
func (c *chooser) followMachine(moved shift) {
	plans := c.problem.Machines[moved.machine].Plans
	nowhere := len(c.homes[moved.machine]) == 0 && !c.problem.Rules.Remainder
	everyPlanMatters := c.problem.CountMoves || nowhere
	for _, plan := range plans {
		part := c.owners[plan]
		current, drawn := c.choices[part], problem.Choice{Plan: plan, Cell: moved.to}
		switch {
		case everyPlanMatters || current == problem.Choice{Plan: plan, Cell: moved.from}:
			c.reconsider(part, anywhere)
		case moved.to == spare || c.size(moved.to) == 0:
		case current == drawn:
			if c.pace != nil || c.hours != nil && c.hours.strained(moved.machine, moved.to) {
				c.reconsider(part, anywhere)
			}
		default:
			c.draw(part, drawn)
		}
	}
}

// draw gives a part a choice that is better than its own.
func (c *chooser) draw(part int32, drawn problem.Choice) {
	current, worth := c.choices[part], c.worth(drawn)
	if worth == unfit {
		return
	}
	if c.pace != nil {
		c.reconsider(part, anywhere)
		return
	}
	if c.problem.LeastFamily > 0 && current.Cell != drawn.Cell {
		worth += c.shortfallRelief(part, drawn.Cell) - c.shortfallRelief(part, current.Cell)
	}
	if worth <= c.worth(current) {
		return
	}
	switch {
	case current.Cell != drawn.Cell && !c.mayLeave(part), c.missing(c.problem.Plans[drawn.Plan].Route) > 0:
	case c.hours != nil:
		c.reconsider(part, anywhere)
	default:
		c.reassign(part, drawn)
	}
}

// evacuate moves the parts out of a cell that has lost its machines.
func (c *chooser) evacuate(cell int32) {
	for part := int32(0); c.cells[cell].members > 0 && int(part) < len(c.choices); part++ {
		if c.choices[part].Cell == cell {
			c.reconsider(part, anywhere)
		}
	}
}

// recruit gives a cell without parts the one that loses least by joining it, among the parts of some plans and one more.
func (c *chooser) recruit(cell int32, plans []int32, extra int32) {
	recruit, best, bestRank := int32(-1), problem.Choice{}, worstRank
	for i := 0; i <= len(plans); i++ {
		part := extra
		if i < len(plans) {
			part = c.problem.Plans[plans[i]].Part
		}
		if !c.mayLeave(part) || c.choices[part].Cell == cell {
			continue
		}
		choice, loss := c.bestChoice(part, cell, false)
		if loss == worstRank {
			continue
		}
		weight := float64(c.problem.Parts[part].Weight)
		loss.moves -= c.partMoves[part]
		loss.worth = int64(max(weight*float64(loss.worth-c.worth(c.choices[part])), -mostCost))
		if loss.beats(bestRank) {
			recruit, best, bestRank = part, choice, loss
		}
	}
	if recruit >= 0 {
		c.reassign(recruit, best)
	}
}
