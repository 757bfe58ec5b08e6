package draft

import (
	"cmp"
	"slices"

	"cellwright/io/internal/notation"
)

// ByStep compares operations by their step numbers.
func ByStep(a, b Operation) int { return notation.CompareSteps(a.Step, b.Step) }

// Ties says what operations with one step number and different machines are.
type Ties int

// The meanings of a tie.
const (
	// InARow keeps them in the file's order.
	InARow Ties = iota
	// Choices makes them one operation with a choice of machines.
	Choices
)

// SortSteps sorts each plan by step number, and counts an operation that is repeated once.
func (s *Shop) SortSteps(ties Ties) {
	for _, part := range s.Parts {
		for at := range part.Plans {
			repeated, tied := part.Plans[at].sort(ties)
			if repeated {
				s.log.Name("Rows that repeat an operation, with the same step number and machine, were counted once, for %s.", part.Name)
			}
			if tied {
				s.log.Name("Operations with equal step numbers were kept in the file's order, for %s.", part.Name)
			}
		}
	}
}

func (p *Plan) sort(ties Ties) (repeated, tied bool) {
	operations := p.Operations
	if len(operations) == 0 {
		return false, false
	}
	for at := 1; at < len(operations); at++ {
		operations[at].Step = cmp.Or(operations[at].Step, operations[at-1].Step) // a blank stays behind the row above
	}
	slices.SortStableFunc(operations, ByStep)
	kept := operations[:1]
	for _, op := range operations[1:] {
		switch last := &kept[len(kept)-1]; {
		case ByStep(op, *last) != 0:
			kept = append(kept, op)
		case slices.Equal(op.Machines, last.Machines):
			repeated = true
		case ties == Choices:
			last.Offer(op.Machines...)
		default:
			kept, tied = append(kept, op), true
		}
	}
	p.Operations = kept
	return repeated, tied
}

// PutBasePlansFirst sorts plans that are numbered or lettered, since a part's first plan is taken for today's.
func (s *Shop) PutBasePlansFirst() {
	isWorded := func(plan Plan) bool { return len(plan.Name) > 1 && !notation.IsDigits(plan.Name) }
	for _, part := range s.Parts {
		counted := !slices.ContainsFunc(part.Plans, isWorded)
		slices.SortStableFunc(part.Plans, func(a, b Plan) int {
			if counted {
				return notation.CompareSteps(a.Name, b.Name)
			}
			return min(len(a.Name), 1) - min(len(b.Name), 1)
		})
	}
}

// PlansAreFragments reports whether the further plans only offer other machines for a few of the first plan's steps.
func (s *Shop) PlansAreFragments() bool {
	var plans, headless, baseSteps, ownSteps int
	for _, part := range s.Parts {
		if len(part.Plans) < 2 {
			continue
		}
		base := part.Plans[0].Operations
		first := slices.MinFunc(base, ByStep)
		for _, plan := range part.Plans[1:] {
			for _, op := range plan.Operations {
				if !slices.ContainsFunc(base, func(other Operation) bool { return other.Step == op.Step }) {
					return false
				}
			}
			if ByStep(slices.MinFunc(plan.Operations, ByStep), first) > 0 {
				headless++
			}
			plans, baseSteps, ownSteps = plans+1, baseSteps+len(base), ownSteps+len(plan.Operations)
		}
	}
	// A whole plan mostly begins with the first step, and is about as long as the others.
	return plans > 0 && 3*headless >= plans && 5*ownSteps <= 3*baseSteps
}

// PoolPlans makes one plan of each part's fragments.
func (s *Shop) PoolPlans() {
	for index := range s.Parts {
		part := &s.Parts[index]
		if len(part.Plans) < 2 {
			continue
		}
		for _, plan := range part.Plans[1:] {
			part.Plans[0].Operations = append(part.Plans[0].Operations, plan.Operations...)
		}
		part.Plans = part.Plans[:1]
		s.log.Name("Alternatives that cover only some steps were taken as other machines for those steps, for %s.", part.Name)
	}
}
