package importing

import (
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/shop"
)

func TestADepartmentSetsNoCapacityAndGetsNone(t *testing.T) {
	s := shopgen.FromRoutes("1 3", "2 3")
	s.TimeUnit = shop.Hours
	s.Parts[0].Plans[0].Times, s.Parts[1].Plans[0].Times = []float64{300, 6000}, []float64{200, 6000}
	s, err := s.WithKinds([]shop.Kind{{Name: "Saw", Machines: []string{"M1", "M2"}}})
	if err != nil {
		t.Fatal(err)
	}
	for period, want := range map[float64]string{0: "names no period", 720: "in the log's 30 days"} {
		s.Period = period
		var p Proposal
		p.add(capacityItem(s))
		limited, err := p.apply(s)
		if err != nil || limited.Machines[0].Capacity != 300 || limited.Machines[1].Capacity != 0 {
			t.Errorf("%v, %v", limited, err)
		}
		if reason := p.Items[0].Reason; !strings.Contains(reason, want) || !strings.Contains(reason, "M3 has too many hours") {
			t.Error(reason)
		}
	}
}
