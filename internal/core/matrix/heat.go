package matrix

import (
	"math"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// Heat is what the strength of an operation's colour shows.
type Heat int

// The kinds of heat. In a shop without demand, DemandHeat shows how many parts a folded row has.
const (
	NoHeat Heat = iota
	DemandHeat
	HoursHeat
	StepHeat
)

// Words are a heat's item in a menu and its entry in the legend, for a shop with or without demand.
func (h Heat) Words(hasDemand bool) (item, legend phrase.Text) {
	switch {
	case h == DemandHeat && hasDemand:
		return "Colours by demand", "Operation, by demand"
	case h == DemandHeat:
		return "Colours by number of parts", "Operation, by number of parts"
	case h == HoursHeat:
		return "Colours by hours", "Operation, by hours"
	case h == StepHeat:
		return "Colours by step", "Operation, by step"
	}
	return "Plain colours", "Operation"
}

func (s *Scene) findExtremes() {
	s.hottest, s.hasRare = 0, false
	for index := range s.rows {
		for _, mark := range s.rows[index].Marks {
			s.hottest = max(s.hottest, s.value(&s.rows[index], mark))
			s.hasRare = s.hasRare || mark.Rare()
		}
	}
}

// value is that of one slot. An overview shares a row's among its slots.
func (s *Scene) value(r *row, mark study.Mark) float64 {
	slots := float64(len(r.parts))
	if s.options.Folded {
		slots = 1
	}
	switch s.options.Heat {
	case DemandHeat:
		return r.pieces(mark) / slots
	case HoursHeat:
		return mark.Hours / slots
	case StepHeat:
		return float64(mark.Step)
	default:
		return 1
	}
}

// The strength of the coldest operation, and of the coldest exception.
const faintestOperation, faintestException = 0.48, 0.7

// The strength of a rare visit, and of a rare exception or service. They are well below the coldest, and still stand out from a cell's ground.
const rareOperation, rareException = 0.36, 0.42

// strength is the share of its full colour that an operation gets.
// It goes by the square root of demand and hours, so that a few huge values do not wash out the rest.
func (s *Scene) strength(r *row, mark study.Mark, t tone) float64 {
	switch {
	case mark.Rare() && (t == exception || t == service):
		return rareException
	case mark.Rare():
		return rareOperation
	case t == service || s.options.Heat == NoHeat || s.hottest == 0:
		return 1
	}
	warmth, faintest := s.value(r, mark)/s.hottest, faintestOperation
	if s.options.Heat != StepHeat {
		warmth = math.Sqrt(warmth)
	}
	if t == exception {
		faintest = faintestException
	}
	return faintest + (1-faintest)*warmth
}
