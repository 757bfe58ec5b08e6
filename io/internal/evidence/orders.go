package evidence

import (
	"math"

	"cellwright/io/internal/logit"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// lots is a column that may name the work orders, beside the part.
type lots struct {
	*column
	part *profile.Column
}

var orderSigns = declare("order.part", []sign[lots]{
	{name: "several-parts", prior: -7, measure: func(l lots) float64 {
		const plainlySeveral = 0.25
		agreeing, differing := agreement(l.table, l.part, l.Column)
		return min(1, ratio(differing, agreeing+differing)/plainlySeveral)
	}},
	{name: "one-part-many-rows", prior: 1, measure: func(l lots) float64 {
		return max(0, balance(agreement(l.table, l.part, l.Column)))
	}},
	{name: "fewer-than-parts", prior: -2, measure: func(l lots) float64 { return max(0, 1-ratio(l.Distinct(), l.part.Distinct())) }},
	{name: "more-than-parts", prior: 0.7, measure: func(l lots) float64 {
		return min(1, max(0, math.Log2(ratio(l.Distinct(), l.part.Distinct()))))
	}},
	{name: "numbers-steps", prior: -3, measure: func(l lots) float64 {
		return when(l.Unique() && !l.part.Unique() && (l.table.Has(vocabulary.Step) || l.Is(vocabulary.Operation)))
	}},
})

// WeighOrder gives the odds that a column names the work orders of a part, against there being no such column.
func (j *Judge) WeighOrder(c, part *profile.Column) Verdict {
	v := Verdict{Signs: append(logit.Vector(nil), j.signsAlone(c, mapping.Order)...)}
	orderSigns.add(v.Signs, lots{j.column(c), part}, 1)
	v.Score = v.Signs.Dot(j.weights)
	return v
}
