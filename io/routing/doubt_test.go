package routing

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// orderReports writes a plant's work reports under some headers: customer, order, part, machine, quantity and date.
func orderReports(headers string) []byte {
	text := headers
	for order := range 40 {
		part := order % 13
		for step := range 3 {
			text += fmt.Sprintf("\n%s,%d,K-%d,%s,%d,2026-03-%02d",
				[]string{"Norda", "Sudo", "Okcidento"}[order%3], 81000+order, 4100+part, trades[(part+2*step)%9], 7*order%300, 1+order%28)
		}
	}
	return []byte(text)
}

func questionsOf(t *testing.T, data []byte, choice Choice) (all map[Topic]Question, inDoubt []Topic) {
	t.Helper()
	source, err := Parse(t.Context(), data, Options{})
	must(t, err)
	questions := source.Questions(choice)
	all = map[Topic]Question{}
	for _, q := range questions {
		all[q.Topic] = q
	}
	return all, topicsInDoubt(questions)
}

func answerLabelled(t *testing.T, q Question, label string) Answer {
	t.Helper()
	at := slices.IndexFunc(q.Answers, func(a Answer) bool { return a.Label == label })
	if at < 0 {
		t.Fatalf("%q is not among %+v", label, q.Answers)
	}
	return q.Answers[at]
}

func TestPlainHeadersLeaveNoDoubt(t *testing.T) {
	questions, doubts := questionsOf(t, orderReports("Customer,Work order,Part,Machine,Qty,Date"), Choice{})
	for topic, want := range map[Topic]string{PartTopic: "Part", MachineTopic: "Machine", OrderTopic: "Work order"} {
		if first := questions[topic].Answers[0]; first.Label != want || !first.Taken || len(doubts) > 0 {
			t.Errorf("%s: %+v, with doubts %v", topic, first, doubts)
		}
		if slices.ContainsFunc(questions[topic].Answers, func(a Answer) bool { return strings.Contains("Customer Qty Date", a.Label) }) {
			t.Errorf("%s has absurd answers: %+v", topic, questions[topic].Answers)
		}
	}
}

func TestUnknownHeadersAreAskedUntilAnswered(t *testing.T) {
	data, choice := orderReports("zq,zw,zx,zy,zz,zv"), Choice{}
	open := []Topic{PartTopic, MachineTopic, OrderTopic}
	for at, label := range []string{"zx", "zy", "zw"} {
		questions, doubts := questionsOf(t, data, choice)
		if !slices.Equal(doubts, open[at:]) {
			t.Fatalf("in doubt %v, want %v", doubts, open[at:])
		}
		choice = answerLabelled(t, questions[open[at]], label).Choice
	}
	reading, err := readBytes(t, data, Options{}, choice)
	if must(t, err); len(reading.InDoubt) > 0 || len(reading.Shop.Parts) != 13 || len(reading.Shop.Machines) != 9 {
		t.Errorf("%d parts on %d machines, with doubts %v", len(reading.Shop.Parts), len(reading.Shop.Machines), reading.InDoubt)
	}
}

func TestThePlannerMaySayThatThereAreNoOrders(t *testing.T) {
	data := orderReports("Customer,zw,Part,Machine,Qty,Date")
	questions, _ := questionsOf(t, data, Choice{})
	reading, err := readBytes(t, data, Options{}, answerLabelled(t, questions[OrderTopic], "None").Choice)
	if must(t, err); reading.Choice.gives(Order) || len(reading.InDoubt) > 0 {
		t.Errorf("read as %+v, with doubts %v", reading.Choice, reading.InDoubt)
	}
}

func TestARefusedTableHasQuestions(t *testing.T) {
	data := []byte(lines("Part,Department A,North B,South C,North D,South"))
	expectRefusal(t, data, "does not look like routings")
	questions, doubts := questionsOf(t, data, Choice{})
	if !slices.Equal(doubts, []Topic{PartTopic, MachineTopic}) {
		t.Errorf("in doubt %v", doubts)
	}
	reading, err := readBytes(t, data, Options{}, answerLabelled(t, questions[MachineTopic], "Department").Choice)
	if must(t, err); routesOf(reading.Shop) != "A: North; B: South; C: North; D: South" {
		t.Error(routesOf(reading.Shop))
	}
}

func TestCorrectingAColumnKeepsTheSheet(t *testing.T) {
	data := sheetOf(t, "Part|Machine|zq", "A|Saw|X1", "A|Mill|X2", "B|Saw|X2").fill("Sheet2", "A1", "Part|zq|Machine", "Old|Y1|Jet").bytes()
	reading, err := readBytes(t, data, Options{}, Choice{Columns: []Column{{Letter: "C", Role: Machine}}})
	if must(t, err); routesOf(reading.Shop) != "A: X1>X2; B: X2" || !slices.Equal(reading.InDoubt, []Topic{SheetTopic}) {
		t.Errorf("%s, with doubts %v", routesOf(reading.Shop), reading.InDoubt)
	}
}

func TestACapitalIsAHeaderUnlessItsColumnIsHeadedAsTheRole(t *testing.T) {
	choice := Choice{Columns: []Column{{Header: "A", Role: Part}, {Header: "B", Role: Machine}}}
	for _, table := range []string{"Part,Machine,A,B P,Saw,0,3 P,Mill,1,0", "zq,zw,A,B x,u,P,Saw y,v,P,Mill"} {
		reading, err := readBytes(t, []byte(lines(table)), Options{}, choice)
		if must(t, err); routesOf(reading.Shop) != "P: Saw>Mill" {
			t.Errorf("%s gives %s", table, routesOf(reading.Shop))
		}
	}
}
