package layout

import (
	"iter"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// Traffic is the flow of pieces between cells.
type Traffic struct {
	// Moves sums, over the Journeys, the pieces times the steps that go from one place to another.
	// Each cell is a place, and so is each machine in the remainder.
	Moves float64
	// Between[from][to] has the moves from one cell to another.
	Between [][]float64
	// ToRemainder and FromRemainder have each cell's moves to and from the remainder's machines,
	// and InRemainder has the moves among those. The lists are nil for a layout without a remainder.
	ToRemainder, FromRemainder []float64
	InRemainder                float64
	// Parts splits Moves by part.
	Parts []float64
}

// Move is pieces of a part that go from one place to another.
type Move struct {
	Part     int
	Pieces   float64
	From, To Visit
}

// Moves yields each change of place along the Journeys. Shared services are passed over.
func Moves(s *shop.Shop, l Layout) iter.Seq[Move] {
	return func(yield func(Move) bool) {
		for journey := range Journeys(s, l) {
			var last *Visit
			for step, visit := range journey.Visits {
				if s.Machines[visit.Machine].Shared || visit.Cell == NoCell && !l.Remainder {
					continue
				}
				moved := last != nil && last.place() != visit.place()
				if moved && !yield(Move{Part: journey.Part, Pieces: journey.Pieces, From: *last, To: visit}) {
					return
				}
				last = &journey.Visits[step]
			}
		}
	}
}

// Flow sums the Moves. It means something only where the shop is Ordered.
func Flow(s *shop.Shop, l Layout) Traffic {
	traffic := Traffic{Between: lists.Matrix[float64](len(l.Cells), len(l.Cells)), Parts: make([]float64, len(l.Parts))}
	if l.Remainder {
		traffic.ToRemainder, traffic.FromRemainder = make([]float64, len(l.Cells)), make([]float64, len(l.Cells))
	}
	for move := range Moves(s, l) {
		*traffic.lane(move.From.Cell, move.To.Cell) += move.Pieces
		traffic.Parts[move.Part] += move.Pieces
	}
	for _, moves := range traffic.Parts {
		traffic.Moves += moves
	}
	return traffic
}

// Along is the moves from one place to another. NoCell stands for the remainder.
func (t Traffic) Along(from, to int) float64 { return *t.lane(from, to) }

func (t *Traffic) lane(from, to int) *float64 {
	switch {
	case from == NoCell && to == NoCell:
		return &t.InRemainder
	case from == NoCell:
		return &t.FromRemainder[to]
	case to == NoCell:
		return &t.ToRemainder[from]
	default:
		return &t.Between[from][to]
	}
}

// Exception is an operation that is not done in its part's cell.
type Exception struct {
	Part    int
	Machine int
	// To is the cell that does the operation, or NoCell if the machine stands in none.
	To int
}

// Pieces counts those of its part that visit the machine.
func (e Exception) Pieces(s *shop.Shop, l Layout) float64 {
	part, plan := &s.Parts[e.Part], l.Parts[e.Part].Plan
	if !followsOrders(part, plan) {
		return part.Volume()
	}
	return part.Volume() * VisitShares(s, e.Part, plan)[slices.Index(part.Plans[plan].Steps, e.Machine)]
}

// Exceptions lists the exceptional elements that Evaluate counts, by part. Those of the remainder's parts are among them.
func Exceptions(s *shop.Shop, l Layout) []Exception {
	var found []Exception
	for part, path := range Paths(s, l) {
		first, own := len(found), l.Parts[part].Cell
		for _, visit := range path {
			listed := slices.ContainsFunc(found[first:], func(e Exception) bool { return e.Machine == visit.Machine })
			atHome := own != NoCell && slices.Contains(l.Cells[own].Machines, visit.Machine)
			if !listed && !atHome && !s.Machines[visit.Machine].Shared {
				found = append(found, Exception{Part: part, Machine: visit.Machine, To: visit.Cell})
			}
		}
	}
	return found
}
