package verdict_test

import (
	"strings"
	"testing"

	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/verdict"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

func TestLeadTimeLeadsTheVerdict(t *testing.T) {
	const advice = "This plan is hardly worth building"
	s, l := shopgen.FromRoutes("1 2", "2 3", "3 4", "4 1", "1 3"), withRemainder([][]int{{0, 1}}, 0, none, none, none, none)
	plain := verdict.Of(s, l, layout.Rules{})
	led := func(o outlook.Outlook) string { return plain.LedBy(&o).Offering("Try this.").Text }
	taking := func(outcome outlook.Outcome, hours float64) outlook.Outlook {
		o := outlook.Outlook{Shop: s, Layout: l, Outcome: outcome}
		o.Today.Hours, o.Plan.Hours = 100, hours
		return o
	}
	if got := led(taking(outlook.Longer, 140)); !strings.HasPrefix(got, "This plan makes lead time 40% longer.") ||
		!strings.Contains(got, advice) || !strings.HasSuffix(got, "Try this.") {
		t.Error(got)
	}
	if got := led(taking(outlook.Shorter, 70)); !strings.HasPrefix(got, "This plan makes lead time 30% shorter.") ||
		strings.Contains(got, advice) || strings.Contains(got, "Try this.") {
		t.Error(got)
	}
	if got := led(outlook.Outlook{Obstacle: leadtime.ErrNoPeriod}); got != plain.Text+" "+leadtime.ErrNoPeriod.Error() {
		t.Error(got)
	}
	if got := led(outlook.Outlook{Obstacle: leadtime.ErrNoTimes}); got != plain.Text || plain.LedBy(nil) != plain {
		t.Error(got)
	}
}
