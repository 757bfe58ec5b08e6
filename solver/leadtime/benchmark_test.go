package leadtime_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// timedShop gives a planted shop demands and times, and the period in which its busiest type is used to 85%.
func timedShop(machines, parts int) (*shop.Shop, layout.Layout, leadtime.Assumptions) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: machines, Parts: parts, Plans: 1, Cells: machines / 10, Strays: 0.5, Seed: 1})
	random := rand.New(rand.NewPCG(1, 1))
	s.Ordered = true
	for index := range s.Parts {
		part := &s.Parts[index]
		part.Demand, part.HasDemand, part.Lot = 100+1000*random.Float64(), true, 20
		for range part.Plans[0].Steps {
			part.Plans[0].Times = append(part.Plans[0].Times, 1+5*random.ExpFloat64())
			part.Plans[0].Setups = append(part.Plans[0].Setups, 60*random.Float64())
		}
	}
	assumed := leadtime.Settings{}.For(s)
	for _, load := range layout.Loads(s, l) {
		assumed.Period = max(assumed.Period, load.Hours/0.85)
	}
	return s, l, assumed
}

func BenchmarkLeadTime(b *testing.B) {
	for _, size := range [][2]int{{30, 200}, {300, 5000}} {
		s, l, assumed := timedShop(size[0], size[1])
		for effort, name := range []string{leadtime.Precise: "precise", leadtime.Quick: "quick"} {
			b.Run(fmt.Sprintf("%dx%d/%s", size[0], size[1], name), func(b *testing.B) {
				var c leadtime.Comparison
				for b.Loop() {
					c = compare(b, s, l, assumed, leadtime.Effort(effort))
				}
				b.ReportMetric(float64(c.Today.Steps+c.Plan.Steps), "steps")
				b.ReportMetric(100*c.Plan.Margin/c.Plan.Hours, "%-margin")
			})
		}
	}
}
