package layout

import (
	"cmp"
	"math"

	"cellwright/solver/shop"
)

// Weight is what a part counts for.
type Weight int

const (
	// ByParts counts each part as 1.
	ByParts Weight = iota
	// ByDemand counts its Volume.
	ByDemand
	// ByHours counts its Volume times the time of its first plan.
	ByHours
)

var weightNames = map[Weight]string{ByParts: "parts", ByDemand: "demand", ByHours: "hours"}

// String is the weight's name on the command line and in a workbook.
func (w Weight) String() string {
	return cmp.Or(weightNames[w], weightNames[ByParts])
}

// Scoring turns grouping efficacy into the score of a real shop. The zero value leaves it grouping efficacy.
type Scoring struct {
	Weight Weight
	// VoidDiscount is 1 less the VoidWeight. A discount gives cells that finish more of their parts.
	VoidDiscount float64
}

// VoidWeight is what a void costs, from 0 to 1, where an exception costs 1.
func (sc Scoring) VoidWeight() float64 {
	const decimals = 1e12 // so that a weight of 0.1 comes back as 0.1
	return math.Round((1-sc.VoidDiscount)*decimals) / decimals
}

// WithVoidWeight returns the scoring with another VoidWeight.
func (sc Scoring) WithVoidWeight(weight float64) Scoring {
	sc.VoidDiscount = 1 - weight
	return sc
}

// Weights gives each part's weight, and their sum.
func (sc Scoring) Weights(s *shop.Shop) (weights []float64, total float64) {
	weights = make([]float64, len(s.Parts))
	for index, part := range s.Parts {
		switch {
		case sc.Weight == ByDemand:
			weights[index] = part.Volume()
		case sc.Weight != ByHours:
			weights[index] = 1
		case len(part.Plans) > 0:
			for step := range part.Plans[0].Steps {
				weights[index] += s.StepHours(index, 0, step)
			}
		}
		total += weights[index]
	}
	return weights, total
}

// Tally sums rows of the matrix, each times its part's weight.
// R is the types in a part's plan, and C those in its cell.
type Tally struct {
	// Operations sums |R|, Inside |R ∩ C| and Voids |C − R|.
	Operations, Inside, Voids float64
	// Weight sums the parts that visit any machine of the cells, and Finished those that never leave their cell.
	// Weigh shares a part's weight among its orders by their pieces, and counts each that never leaves.
	Weight, Finished float64
}

// With adds a part's row. A negative weight takes it away.
func (t Tally) With(row Score, weight float64) Tally {
	if row.Operations == 0 {
		return t
	}
	t.Operations += weight * float64(row.Operations)
	t.Inside += weight * float64(row.Operations-row.Exceptions)
	t.Voids += weight * float64(row.Voids)
	t.Weight += weight
	if row.Exceptions == 0 {
		t.Finished += weight
	}
	return t
}

// Merit gives the tally's shares, which are 0 where there is nothing to count. It leaves the hours at 0.
func (t Tally) Merit(scoring Scoring) Merit {
	if t.Weight <= 0 {
		return Merit{}
	}
	return Merit{
		Score:          t.Inside / (t.Operations + scoring.VoidWeight()*t.Voids),
		DoneInCell:     t.Inside / t.Operations,
		FinishedInCell: t.Finished / t.Weight,
	}
}

// Merit is what a layout achieves, with each part counted at its weight w.
type Merit struct {
	// Score is Σ w·|R ∩ C| / Σ w·(|R| + V·|C − R|), with V the void's weight.
	// With equal weights and V = 1 it is grouping efficacy.
	Score float64
	// DoneInCell is the share of the operations that are done in their part's own cell.
	DoneInCell float64
	// FinishedInCell is the share of the parts, or of their orders, that never leave their cell, but for shared services.
	// A part that visits only shared services counts in neither share.
	FinishedInCell float64
	// Overload is in hours, and is counted only for Rules.WithinCapacity. See Overload.
	Overload float64
	// Overuse is the hours above Rules.MostUse that are no overload, and is counted likewise.
	Overuse float64
}

// Tallies is a layout's weighted sums: overall, for each cell's family, and for the remainder.
type Tallies struct {
	Tally
	Cells     []Tally
	Remainder Tally
	// leftOut is the weight of the work that Rules.Linked leaves out of the sums.
	leftOut float64
}

// Share is a family's share of the weight of all; 0 where there is nothing to count.
func (t Tallies) Share(family Tally) float64 {
	if t.Weight <= 0 {
		return 0
	}
	return family.Weight / (t.Weight + t.leftOut)
}

// ShareOf is the Share of a cell's family, or of the remainder. Work that needs no cell is in neither.
func (t Tallies) ShareOf(cell int) float64 {
	if cell != NoCell {
		return t.Share(t.Cells[cell])
	}
	return t.Share(t.Remainder)
}

// Weigh sums the figures of a layout by weight. Rules.Weigh also knows of the work that needs no cell.
func Weigh(s *shop.Shop, l Layout, figures Figures, scoring Scoring) Tallies {
	weights, _ := scoring.Weights(s)
	return Rules{}.weigh(s, l, figures.Parts, weights)
}

func (r Rules) weigh(s *shop.Shop, l Layout, rows []Score, weights []float64) Tallies {
	tallies := Tallies{Cells: make([]Tally, len(l.Cells))}
	for part, row := range rows {
		family := &tallies.Remainder
		if cell := l.Parts[part].Cell; cell != NoCell {
			family = &tallies.Cells[cell]
		}
		*family = family.With(row, weights[part])
		tallies.Tally = tallies.With(row, weights[part])
		if row.Exceptions > 0 {
			finished := weights[part] * finishedAnyway(s, l, part, r.Linked)
			family.Finished += finished
			tallies.Finished += finished
		}
	}
	return tallies
}

// Assess gives a layout's merit under the rules, whether or not it keeps them.
func Assess(s *shop.Shop, l Layout, rules Rules) Merit {
	merit := rules.Weigh(s, l, Evaluate(s, l)).Merit(rules.Scoring)
	if rules.WithinCapacity {
		loads := Loads(s, l.Under(rules))
		merit.Overload, merit.Overuse = Excess(loads...), rules.Overuse(loads...)
	}
	return merit
}
