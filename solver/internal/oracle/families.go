package oracle

import (
	"math"
	"math/bits"
	"slices"

	"cellwright/solver/layout"
)

// tally is the weighted sums over some parts, and the cells that have got one.
type tally struct {
	served                    uint
	inside, operations, voids float64
}

func (t tally) plus(o tally) tally {
	return tally{t.served | o.served, t.inside + o.inside, t.operations + o.operations, t.voids + o.voids}
}

// row is one way to place a part.
type row struct {
	layout.Placement
	tally
	moves float64
	// route has the machine types that the part visits, where it may link them.
	route uint
}

// BestFamilies tries every plan and cell for every part.
func (q Question) BestFamilies(cells [][]int) (best Answer, found bool) {
	rows := q.allRows(cells)
	if slices.ContainsFunc(rows, func(ofPart []row) bool { return len(ofPart) == 0 }) {
		return best, false
	}
	floors := q.floors(cells)
	if len(floors) == 0 {
		return best, false
	}
	consider := func(t tally, moves float64, answer Answer) {
		answer.Moves = moves
		if t.inside > 0 {
			answer.Score = t.inside / (t.operations + q.Rules.Scoring.VoidWeight()*t.voids)
		}
		if t.served == 1<<len(cells)-1 && (!found || answer.beats(best)) {
			best, found = answer, true
		}
	}
	if q.Rules.MinShare == 0 && !q.Rules.WithinCapacity && !q.Rules.Linked {
		for t, moves := range reachable(rows) {
			consider(t, moves, Answer{})
		}
		return best, found
	}
	q.eachFamilies(cells, rows, func(chosen []row, t tally, moves float64) { consider(t, moves, q.leastExcess(floors, chosen)) })
	return best, found
}

func (q Question) allRows(cells [][]int) [][]row {
	rows := make([][]row, len(q.Shop.Parts))
	for part := range rows {
		rows[part] = q.rows(cells, part)
	}
	return rows
}

// eachFamilies tries every choice of a row for each part that keeps the rules on families.
func (q Question) eachFamilies(cells [][]int, rows [][]row, try func(chosen []row, t tally, moves float64)) {
	var choose func(chosen []row, t tally, moves float64)
	choose = func(chosen []row, t tally, moves float64) {
		if len(chosen) < len(rows) {
			for _, r := range rows[len(chosen)] {
				choose(append(chosen, r), t.plus(r.tally), moves+r.moves)
			}
		} else if t.served == 1<<len(cells)-1 && q.keepsShares(len(cells), chosen) && q.keepsLinks(cells, chosen) {
			try(chosen, t, moves)
		}
	}
	choose(make([]row, 0, len(rows)), tally{}, 0)
}

// fewestMoves holds the fewest moves with which each tally is reached.
type fewestMoves map[tally]float64

// reachable serves where parts do not compete for a share or for hours.
func reachable(rows [][]row) fewestMoves {
	reached := fewestMoves{{}: 0}
	for _, options := range rows {
		next := fewestMoves{}
		for before, soFar := range reached {
			for _, r := range options {
				if known, seen := next[before.plus(r.tally)]; !seen || soFar+r.moves < known {
					next[before.plus(r.tally)] = soFar + r.moves
				}
			}
		}
		reached = next
	}
	return reached
}

func (q Question) weight(index int) float64 {
	part, hours := q.Shop.Parts[index], 0.0
	for step := range part.Plans[0].Steps {
		hours += q.Shop.StepHours(index, 0, step)
	}
	return [...]float64{1, part.Volume(), hours}[q.Rules.Scoring.Weight]
}

func (q Question) rows(cells [][]int, part int) []row {
	var rows []row
	placed, weight := mask(slices.Concat(cells...)), q.weight(part)*q.flowing(part)
	pin := slices.IndexFunc(q.Rules.PartPins, func(pin layout.PartPin) bool { return pin.Part == part })
	for plan := range q.Shop.Parts[part].Plans {
		route := mask(q.Shop.Route(part, plan))
		if q.allowsPlan(part, plan) && q.isLone(part, route) {
			rows = append(rows, q.loneRows(cells, part, plan)...)
			continue
		}
		if !q.allowsPlan(part, plan) || route&^placed != 0 && !q.Rules.Remainder {
			continue
		}
		size, moves := float64(bits.OnesCount(route)), q.moves(cells, part, plan)
		if outside := (layout.Placement{Cell: layout.NoCell, Plan: plan}); route == 0 || q.Rules.Remainder && q.allowsPlace(part, outside) {
			rows = append(rows, row{outside, tally{operations: weight * size}, moves, 0})
		}
		for index, cell := range cells {
			at, inside := layout.Placement{Cell: index, Plan: plan}, float64(bits.OnesCount(route&mask(cell)))
			if route != 0 && q.allowsPlace(part, at) && (pin >= 0 || inside >= q.Rules.MinFit*size) {
				voids := float64(bits.OnesCount(mask(cell) &^ route))
				rows = append(rows, row{at, tally{1 << index, weight * inside, weight * size, weight * voids}, moves, route})
			}
		}
	}
	return rows
}

func (q Question) allowsPlan(part, plan int) bool {
	fixesAnother := func(fixed layout.PlanRef) bool { return fixed.Part == part && fixed.Plan != plan }
	return !slices.Contains(q.Rules.ForbiddenPlans, layout.PlanRef{Part: part, Plan: plan}) &&
		!slices.ContainsFunc(q.Rules.RequiredPlans(), fixesAnother)
}

func (q Question) allowsPlace(part int, at layout.Placement) bool {
	return !slices.ContainsFunc(q.Rules.PartPins, func(pin layout.PartPin) bool { return pin.Part == part && pin.Placement != at })
}

// moves follows each order, or else the whole plan.
func (q Question) moves(cells [][]int, part, plan int) float64 {
	if !q.CountMoves {
		return 0
	}
	machines, moves := q.Shop.Parts[part].Plans[plan].Steps, 0.0
	if len(q.Shop.Parts[part].Plans[plan].Orders) == 0 {
		return q.Shop.Parts[part].Volume() * q.movesOfPiece(cells, machines)
	}
	for lot := range q.Shop.Lots(part, plan) {
		var visited []int
		for _, step := range lot.Steps {
			visited = append(visited, machines[step])
		}
		moves += lot.Count * lot.Pieces * q.movesOfPiece(cells, visited)
	}
	return moves
}

// movesOfPiece tries every copy for every step. A machine in no cell is a place of its own.
func (q Question) movesOfPiece(cells [][]int, visited []int) float64 {
	isShared := func(machine int) bool { return q.Shop.Machines[machine].Shared }
	steps := slices.DeleteFunc(slices.Clone(visited), isShared)
	var from func(step, here int) float64
	from = func(step, here int) float64 {
		if step == len(steps) {
			return 0
		}
		fewest := math.Inf(1)
		visit := func(there int) {
			rest := from(step+1, there)
			if step > 0 && there != here {
				rest++
			}
			fewest = min(fewest, rest)
		}
		for there, cell := range cells {
			if slices.Contains(cell, steps[step]) {
				visit(there)
			}
		}
		if math.IsInf(fewest, 1) {
			visit(len(cells) + steps[step])
		}
		return fewest
	}
	return from(0, 0)
}

func (q Question) keepsShares(cells int, chosen []row) bool {
	for cell := range cells {
		var own, all float64
		for part, r := range chosen {
			all += q.weight(part)
			if r.Cell == cell && r.served != 0 {
				own += q.weight(part) * q.flowing(part)
			}
		}
		if own < q.Rules.MinShare*all-1e-9 {
			return false
		}
	}
	return true
}
