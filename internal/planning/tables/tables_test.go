package tables

import (
	"strings"
	"testing"

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func keys[R any](t Table[R]) string {
	var all []string
	for _, c := range t.On(Sheet) {
		all = append(all, c.Key)
	}
	return strings.Join(all, "|")
}

// Planners' formulas and notes hang on these, so a new column goes at the end, and no key changes.
func TestSheetsKeepTheirColumns(t *testing.T) {
	s := samples.MachineShop().Shop
	l, rules := study.Today(s), layout.Rules{WithinCapacity: true, Scoring: layout.Scoring{Weight: layout.ByDemand}}
	for _, c := range []struct{ got, want string }{
		{
			keys(Scenarios(s, rules, nil)),
			"scenario|cells|grouping_efficacy|exceptions|voids|moves|machines_to_move|done_in_cell|finished_in_cell|score|overload_(hours)",
		},
		{keys(Relocations()), "scenario|machine|from|to"},
		{
			keys(Cells(s, l, rules, layout.Evaluate(s, l), 1)),
			"cell|machines|parts|efficacy|exceptions|voids|share|finished|machines_in_the_cell",
		},
		{keys(Loads(s, l, nil)), "cell|machine|load_(hours)|capacity_(hours)|use|status|set-up_(hours)|run_(hours)"},
		{keys(Exceptions(s, l, nil)), "cell|part|plan|leaves_for|goes_to|demand"},
	} {
		if c.got != c.want {
			t.Errorf("keys %q, want %q", c.got, c.want)
		}
	}
}

func TestAColumnThatDoesNotApplyKeepsOnlyItsPlaceOnTheSheet(t *testing.T) {
	itself := func(row int) int { return row }
	numbers := table([]int{1200},
		figures("Late", whole, itself), figures("Empty", whole, itself).filledWhen(false),
		figures("Gone", whole, itself).when(false), figures("Early", whole, itself).leading())
	for face, want := range map[Face]string{Tab: "Early=1,200 Late=1,200", Sheet: "Late=1,200 Empty= Early=1,200"} {
		var got []string
		for _, c := range numbers.On(face) {
			got = append(got, c.Title+"="+c.Words(numbers.Rows[0]))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("face %d shows %q, want %q", face, got, want)
		}
	}
}
