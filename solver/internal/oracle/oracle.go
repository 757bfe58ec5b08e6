// Package oracle answers small problems by plain enumeration, for tests. It shares no code with the methods
// that it checks: it works on bit masks, and tries every layout.
package oracle

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Answer is the value of a best layout.
type Answer struct {
	Moves         float64
	Inside, Union int
}

// Efficacy is Inside / Union.
func (a Answer) Efficacy() float64 { return float64(a.Inside) / float64(a.Union) }

func (a Answer) beats(b Answer) bool {
	return a.Moves < b.Moves || a.Moves == b.Moves && a.Inside*b.Union > b.Inside*a.Union
}

// Question is a shop with rules whose MinSize is set. A free number of cells means two or more.
type Question struct {
	Shop       *shop.Shop
	Rules      layout.Rules
	CountMoves bool
}

func mask(machines []int) uint {
	var set uint
	for _, machine := range machines {
		set |= 1 << machine
	}
	return set
}

// Best tries every set of cells. It reports false if no layout keeps the rules.
func (q Question) Best() (best Answer, found bool) {
	pinned := 0
	for _, pin := range q.Rules.Pins {
		pinned = max(pinned, pin.Cell+1)
	}
	for _, pin := range q.Rules.PartPins {
		pinned = max(pinned, pin.Cell+1)
	}
	var extend func(cells []uint)
	extend = func(cells []uint) {
		if len(cells) >= pinned && (len(cells) == q.Rules.Cells || q.Rules.Cells == 0 && len(cells) >= 2) && q.keepsMachineRules(cells) {
			if answer, ok := q.BestFamilies(cells); ok && (!found || answer.beats(best)) {
				best, found = answer, true
			}
		}
		if len(cells) == len(q.Shop.Parts) || len(cells) == q.Rules.Cells && q.Rules.Cells > 0 {
			return
		}
		first := uint(1)
		if len(cells) > pinned {
			first = cells[len(cells)-1] // cells without pins are tried in one order only
		}
		for cell := first; cell < 1<<len(q.Shop.Machines); cell++ {
			if q.fits(cells, cell) {
				extend(append(slices.Clip(cells), cell))
			}
		}
	}
	extend(nil)
	return best, found
}

func (q Question) fits(cells []uint, cell uint) bool {
	if size := bits.OnesCount(cell); size < q.Rules.MinSize || q.Rules.MaxSize > 0 && size > q.Rules.MaxSize {
		return false
	}
	for machine, kind := range q.Shop.Machines {
		placed := 1
		for _, other := range cells {
			placed += int(other >> machine & 1)
		}
		if cell>>machine&1 == 1 && (kind.Shared || placed > kind.Copies) {
			return false
		}
	}
	return !slices.ContainsFunc(q.Rules.Apart, func(group []int) bool { return bits.OnesCount(cell&mask(group)) > 1 })
}

func (q Question) keepsMachineRules(cells []uint) bool {
	return !slices.ContainsFunc(q.Rules.Pins, func(pin layout.Pin) bool { return cells[pin.Cell]>>pin.Machine&1 == 0 }) &&
		!slices.ContainsFunc(q.Rules.Together, func(group []int) bool {
			return !slices.ContainsFunc(cells, func(cell uint) bool { return cell&mask(group) == mask(group) })
		})
}

// tally is the sums over some parts, and the cells that have got one.
type tally struct {
	served        uint
	inside, union int
}

// BestFamilies tries every plan and cell for every part, keeping the fewest moves for each tally.
func (q Question) BestFamilies(cells []uint) (best Answer, found bool) {
	var placed uint
	for _, cell := range cells {
		placed |= cell
	}
	reached := map[tally]float64{{}: 0}
	for part := range q.Shop.Parts {
		next, visitsAny := map[tally]float64{}, false
		for plan := range q.Shop.Parts[part].Plans {
			route := mask(q.Shop.Route(part, plan))
			if visitsAny = visitsAny || route != 0; route == 0 || route&^placed != 0 {
				continue
			}
			moves := q.moves(cells, part, plan)
			for index, cell := range cells {
				if !q.allows(part, layout.Placement{Cell: index, Plan: plan}) {
					continue
				}
				for before, soFar := range reached {
					after := tally{before.served | 1<<index, before.inside + bits.OnesCount(route&cell), before.union + bits.OnesCount(route|cell)}
					if known, seen := next[after]; !seen || soFar+moves < known {
						next[after] = soFar + moves
					}
				}
			}
		}
		if visitsAny {
			reached = next
		}
	}
	for t, moves := range reached {
		if answer := (Answer{moves, t.inside, t.union}); t.served == 1<<len(cells)-1 && (!found || answer.beats(best)) {
			best, found = answer, true
		}
	}
	return best, found
}

func (q Question) allows(part int, at layout.Placement) bool {
	return !slices.Contains(q.Rules.ForbiddenPlans, layout.PlanRef{Part: part, Plan: at.Plan}) &&
		!slices.ContainsFunc(q.Rules.FixedPlans, func(fixed layout.PlanRef) bool { return fixed.Part == part && fixed.Plan != at.Plan }) &&
		!slices.ContainsFunc(q.Rules.PartPins, func(pin layout.PartPin) bool { return pin.Part == part && pin.Placement != at })
}

// moves tries every copy for every step.
func (q Question) moves(cells []uint, part, plan int) float64 {
	if !q.CountMoves {
		return 0
	}
	steps := slices.DeleteFunc(slices.Clone(q.Shop.Parts[part].Plans[plan].Steps), func(machine int) bool { return q.Shop.Machines[machine].Shared })
	var from func(step, here int) float64
	from = func(step, here int) float64 {
		if step == len(steps) {
			return 0
		}
		fewest := math.Inf(1)
		for there, cell := range cells {
			if cell>>steps[step]&1 == 1 {
				rest := from(step+1, there)
				if step > 0 && there != here {
					rest++
				}
				fewest = min(fewest, rest)
			}
		}
		return fewest
	}
	return q.Shop.Parts[part].Volume() * from(0, 0)
}

// RandomLimits draws a number of cells, perhaps free, and their sizes.
func RandomLimits(random *rand.Rand) layout.Rules {
	rules := layout.Rules{Cells: []int{0, 0, 2, 2, 3}[random.IntN(5)], MinSize: 1 + random.IntN(2)}
	if random.IntN(3) > 0 {
		rules.MaxSize = rules.MinSize + random.IntN(3)
	}
	return rules
}

// AddRandomRules adds up to three shop rules, which may contradict each other.
func AddRandomRules(random *rand.Rand, s *shop.Shop, rules *layout.Rules) {
	for range 1 + random.IntN(3) {
		machines, part := random.Perm(len(s.Machines)), random.IntN(len(s.Parts))
		ref := layout.PlanRef{Part: part, Plan: random.IntN(len(s.Parts[part].Plans))}
		switch random.IntN(6) {
		case 0:
			rules.Pins = append(rules.Pins, layout.Pin{Machine: machines[0], Cell: random.IntN(2)})
		case 1:
			rules.Together = append(rules.Together, machines[:2+random.IntN(2)])
		case 2:
			rules.Apart = append(rules.Apart, machines[:2])
		case 3:
			rules.FixedPlans = append(rules.FixedPlans, ref)
		case 4:
			rules.ForbiddenPlans = append(rules.ForbiddenPlans, ref)
		default:
			rules.PartPins = append(rules.PartPins, layout.PartPin{Part: part, Placement: layout.Placement{Cell: random.IntN(2), Plan: ref.Plan}})
		}
	}
}
