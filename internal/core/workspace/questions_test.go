package workspace_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/core/importing"
	"cellwright/internal/lists"
	"cellwright/io/routing"
)

// labels say how a planner reads a table. Any of a role's letters will do.
type labels struct {
	sheet   string
	matrix  bool
	letters map[routing.Role][]string
}

// fit reports whether an answer agrees with the labels. Where they say nothing, the likeliest does.
func (l labels) fit(q importing.Question, answer routing.Answer) bool {
	switch {
	case q.Topic == routing.SheetTopic && l.sheet != "":
		return strings.TrimSpace(answer.Sheet) == l.sheet
	case q.Topic == routing.LayoutTopic:
		return l.matrix && answer.Form == routing.Matrix || !l.matrix && answer.Form == routing.Operations
	case len(l.letters[q.Role]) > 0:
		return slices.Contains(l.letters[q.Role], answer.Column.Letter)
	}
	return answer.Taken
}

func (p *planner) correct(choice routing.Choice) {
	p.Intake.Reread(*p.review, choice, p.review.Options.Encoding)
	p.settle()
}

// reachCells answers each question that is in doubt or misread, from the answers on show, and goes on to cells.
func (p *planner) reachCells(want labels) (answered []routing.Topic) {
	p.t.Helper()
	const mostAnswers = 3
	for {
		at := slices.IndexFunc(p.review.Review.Questions, func(q importing.Question) bool {
			return q.InDoubt || q.Taken() != nil && !want.fit(q, *q.Taken())
		})
		if at < 0 {
			break
		}
		q := p.review.Review.Questions[at]
		right := slices.IndexFunc(q.Answers, func(answer routing.Answer) bool { return want.fit(q, answer) })
		if answered = append(answered, q.Topic); right < 0 || len(answered) > mostAnswers {
			p.t.Fatalf("after the questions %v, the right answer is number %d", answered, right+1)
		}
		p.correct(q.Answers[right].Choice)
	}
	must(p.t, p.review.Err)
	for role, letters := range want.letters {
		if taken := p.lettersOf(role); len(taken) == 0 || !slices.Contains(letters, taken[0]) {
			p.t.Fatalf("the %s is in %v", role, taken)
		}
	}
	if p.accept(); p.offered != nil {
		p.formCells()
	}
	if v := p.view(); v == nil || !v.Formed {
		p.t.Fatalf("no cells were formed: %+v", p.dialog)
	}
	return answered
}

func (p *planner) lettersOf(role routing.Role) []string {
	columns := lists.Filter(p.review.Choice.Columns, func(column routing.Column) bool { return column.Role == role })
	return lists.Map(columns, func(column routing.Column) string { return column.Letter })
}

func (p *planner) question(topic routing.Topic) importing.Question {
	p.t.Helper()
	at := slices.IndexFunc(p.review.Review.Questions, func(q importing.Question) bool { return q.Topic == topic })
	if at < 0 {
		p.t.Fatalf("there is no question of the %s", topic)
	}
	return p.review.Review.Questions[at]
}

// wideExport has 60 columns. The part is in C, the machine in AE and the order in B. Column D looks as much like the machine.
func wideExport(order, part, machine, rival string) string {
	routes := [][]string{{"SW1", "LT2", "GR3"}, {"LS4", "PB5", "WD6"}}
	row := func(first []string, filler func(column int) string, machine string) string {
		cells := append(first, lists.Map(lists.Indices(56), filler)...)
		cells[30] = machine
		return strings.Join(cells, ",") + "\n"
	}
	table := row([]string{"Date", order, part, rival}, func(column int) string { return fmt.Sprint("User field ", column) }, machine)
	for job := range 48 {
		for step, machine := range routes[job%2] {
			first := []string{
				fmt.Sprintf("2025-03-%02d", 1+job/2), fmt.Sprint(700100 + job), fmt.Sprint("AX-", 4410+job%12), fmt.Sprint("ZN", (job%12+2*step)%7),
			}
			table += row(first, func(column int) string {
				return []string{"", "Y", fmt.Sprintf("%d.%d5", job+column, step), "2025-04-01"}[column%4]
			}, machine)
		}
	}
	return table
}

var wideLabels = labels{letters: map[routing.Role][]string{routing.Order: {"B"}, routing.Part: {"C"}, routing.Machine: {"AE"}}}

func openedExport(t *testing.T, folder, table string) *planner {
	p := newPlanner(t, folder)
	p.open(writeTable(t, table))
	return p
}

func TestAWideTableGetsToCellsByAFewAnswersWhichAreRemembered(t *testing.T) {
	table := wideExport("Work order", "Zzp", "Zzm", "Zzr")
	p := openedExport(t, t.TempDir(), table)
	if shown := len(p.review.FrontColumns()); shown > 8 {
		t.Errorf("%d columns are in front", shown)
	}
	if answered := p.reachCells(wideLabels); !slices.Contains(answered, routing.MachineTopic) || len(p.view().Layout.Cells) != 2 {
		t.Errorf("the questions %v gave %+v", answered, p.view().Layout.Cells)
	}
	later := openedExport(t, p.folder, table)
	if offered := later.question(routing.MachineTopic).Answers; len(offered) < 2 {
		t.Errorf("the remembered machine cannot be changed: %+v", offered)
	}
	if again := later.reachCells(wideLabels); len(again) > 0 {
		t.Errorf("%v were asked again", again)
	}
}

func TestAGuessThatWasNeverConfirmedIsAskedAgain(t *testing.T) {
	table := wideExport("Work order", "Part", "Work centre", "Work center")
	p := openedExport(t, t.TempDir(), table)
	p.correct(p.review.WithRole(p.review.FindColumns("User field 2")[0], routing.Demand))
	demand := p.lettersOf(routing.Demand)
	if p.accept(); p.offered != nil {
		p.formCells()
	}
	later := openedExport(t, p.folder, table)
	if !later.question(routing.MachineTopic).InDoubt || !slices.Equal(later.lettersOf(routing.Demand), demand) {
		t.Errorf("%v are in doubt, with the demand in %v", later.review.InDoubt, later.lettersOf(routing.Demand))
	}
}

func TestCorrectingOneColumnSpoilsNoOther(t *testing.T) {
	p := openedExport(t, t.TempDir(), wideExport("Work order", "Part", "Machine", "Zone"))
	sure := *p.review
	for _, topic := range []routing.Topic{routing.PartTopic, routing.MachineTopic, routing.OrderTopic} {
		for _, letter := range []string{"A", "D", "G"} {
			p.review = &sure
			q := p.question(topic)
			p.correct(sure.WithColumn(q, routing.Column{Letter: letter}))
			for role, want := range wideLabels.letters {
				if role == q.Role {
					want = []string{letter}
				}
				if got := p.lettersOf(role); !slices.Equal(got, want) || p.question(topic).InDoubt {
					t.Errorf("with the %s in %s, the %s is in %v, and %v are in doubt", topic, letter, role, got, p.review.InDoubt)
				}
			}
		}
	}
}

func TestNoColumnStepsInForOneThatIsNotWanted(t *testing.T) {
	p := openedExport(t, t.TempDir(), "Part,Machine,Demand,Annual demand\nA,Saw,5,50\nA,Mill,5,50\nB,Saw,7,70\nB,Jet,7,70\n")
	p.correct(p.review.WithRole(routing.Column{Letter: p.lettersOf(routing.Demand)[0]}, routing.Ignored))
	if p.review.Plan.Shop.HasDemand() {
		t.Errorf("the demand is in %v", p.lettersOf(routing.Demand))
	}
}

func TestWhatThePlannerSaysOfTheTimesIsFinal(t *testing.T) {
	p := openedExport(t, t.TempDir(), "Job,Part,Step,Machine,Qty,Hours\n"+
		"J1,A,10,Saw,4,2\nJ1,A,20,Mill,4,6\nJ2,B,10,Saw,10,5\nJ2,B,20,Jet,10,1\nJ3,B,10,Saw,10,5\nJ3,B,20,Jet,10,1\n")
	first := *p.review
	want := map[routing.TimeBasis]string{routing.PerPiece: "[2 6]", routing.PerOrder: "[0.5 1.5]", routing.NoTime: "[]"}
	for _, answer := range p.question(routing.TimeTopic).Answers {
		times, isChecked := want[answer.Choice.TimeIs]
		if !isChecked {
			continue
		}
		delete(want, answer.Choice.TimeIs)
		p.review = &first
		p.correct(answer.Choice)
		taken, err := p.review.Take(t.Context(), p.review.Propose(t.Context()))
		must(t, err)
		if got := fmt.Sprint(taken.Plan.Shop.Parts[0].Plans[0].Times); got != times || len(taken.InDoubt) > 0 {
			t.Errorf("%q gives the times %s, with %v in doubt", answer.Label, got, taken.InDoubt)
		}
	}
	if len(want) > 0 {
		t.Errorf("no answer gives %v", want)
	}
}

func TestAMatrixKeepsItsOtherColumnsWhenOneIsLeftOut(t *testing.T) {
	p := openedExport(t, t.TempDir(), "Part,Saw,Mill,Jet,Oven\nA,1,1,,1\nB,,1,1,\nC,1,,1,1\n")
	p.correct(p.review.WithRole(routing.Column{Letter: "C"}, routing.Ignored))
	if got := p.lettersOf(routing.Marks); !slices.Equal(got, []string{"B", "D", "E"}) {
		t.Errorf("the marks are in %v", got)
	}
}

func TestPreferencesOfAReleaseStillSayHowToRead(t *testing.T) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS("../store/testdata")))
	p := openedExport(t, folder, "Osa,Kone\nSaw,A\nMill,A\nSaw,B\n")
	if !p.review.Recalled || len(p.review.InDoubt) > 0 || p.question(routing.MachineTopic).Reading != "Osa" {
		t.Errorf("read as %+v, with %v in doubt", p.review.Choice, p.review.InDoubt)
	}
}
