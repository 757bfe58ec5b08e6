package tables

import (
	"strings"
	"testing"

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func headers[R any](t Table[R]) string {
	var all []string
	for _, c := range t.On(Sheet) {
		all = append(all, c.Header)
	}
	return strings.Join(all, "|")
}

// Planners' formulas and notes hang on these, so a new column goes at the end.
func TestSheetsKeepTheirColumns(t *testing.T) {
	s := samples.MachineShop().Shop
	l, rules := study.Today(s), layout.Rules{WithinCapacity: true, Scoring: layout.Scoring{Weight: layout.ByDemand}}
	for _, c := range []struct{ got, want string }{
		{
			headers(Scenarios(s, rules, nil)),
			"Scenario|Cells|Grouping efficacy|Exceptions|Voids|Moves|Machines to move|Done in cell|Finished in cell|Score|Overload (hours)",
		},
		{headers(Relocations()), "Scenario|Machine|From|To"},
		{
			headers(Cells(s, l, rules, layout.Evaluate(s, l), 1)),
			"Cell|Machines|Parts|Efficacy|Exceptions|Voids|Share|Finished|Machines in the cell",
		},
		{headers(Loads(s, l, nil)), "Cell|Machine|Load (hours)|Capacity (hours)|Use|Status|Set-up (hours)|Run (hours)"},
		{headers(Exceptions(s, l, nil)), "Cell|Part|Plan|Leaves for|Goes to|Demand"},
	} {
		if c.got != c.want {
			t.Errorf("headers %q, want %q", c.got, c.want)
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
