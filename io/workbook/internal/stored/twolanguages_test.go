package stored

import (
	"fmt"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/io/routing"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

// answers is all that reading and solving a file gives, but for the words.
type answers struct {
	Choice      routing.Choice
	Document    Document
	Digest      string
	Today       layout.Score
	Relocations int
	Finding     verdict.Finding
	Hours       [2]float64
	Warnings    int
}

func TestAFileGivesTheSameAnswersInEveryLanguage(t *testing.T) {
	const rows = "Part;Step;Machine;Time (min);Demand;Department\n" +
		"A;10;Saw;%[1]s;%[2]s;North\nA;20;Lathe 1;%[1]s;%[2]s;North\nB;10;Saw;2;900;North\nB;20;Lathe 2;3;900;\n" +
		"C;10;Mill;%[1]s;%[2]s;South\nC;20;Drill;1;%[2]s;\nD;10;Mill;4;many;South\nD;20;Drill;2;many;\n"
	log, err := os.ReadFile("../../../../docs/examples/work-log.csv")
	if err != nil {
		t.Fatal(err)
	}
	for name, file := range map[string]string{
		"decimal points":   fmt.Sprintf(rows, "2.5", "1,200.5"),
		"decimal commas":   fmt.Sprintf(rows, "2,5", "1.200,5"),
		"a doubtful point": fmt.Sprintf(rows, "2", "1.200"),
		"a doubtful comma": fmt.Sprintf(rows, "2", "1,200"),
		"a work log":       string(log),
	} {
		want, _ := readAndSolve(t, file)
		for _, language := range append(phrase.Languages(), phrase.MadeUp) {
			t.Run(name+" in "+string(language), func(t *testing.T) {
				phrasetest.Use(t, language)
				got, said := readAndSolve(t, file)
				if !reflect.DeepEqual(got, want) {
					t.Errorf("got\n%+v\nwant\n%+v", got, want)
				}
				if language != phrase.MadeUp {
					return
				}
				fromFile := regexp.MustCompile(`[A-Za-z]{2,}|1\.200`).FindAllString(file, -1)
				if left := phrasetest.English(said, fromFile...); len(left) > 0 {
					t.Errorf("%q is left in %s", left, said)
				}
			})
		}
	}
}

func readAndSolve(t *testing.T, file string) (a answers, said string) {
	t.Helper()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	source, err := routing.Parse(t.Context(), []byte(file), routing.Options{})
	check(err)
	reading, err := source.Read(t.Context(), routing.Choice{})
	check(err)
	s, err := reading.Shop.WithKinds(kinds.Of(kinds.Suggest(reading.Shop)))
	check(err)
	settings, _ := solver.Suggested(s, solver.Settings{LeadTime: leadtime.Settings{Period: 2000}})
	result, err := solver.Solve(t.Context(), s, solver.Options{Settings: settings})
	check(err)
	l := result.Layout
	o, err := outlook.Of(t.Context(), s, l, settings)
	check(err)

	judged, warnings := verdict.Of(s, l, result.Rules).LedBy(o), append(reading.Warnings, result.Warnings...)
	a = answers{
		Choice: reading.Choice, Finding: judged.Finding, Hours: [2]float64{o.Today.Hours, o.Plan.Hours}, Warnings: len(warnings),
		Today: layout.Evaluate(s, study.Today(s)).Score, Relocations: len(study.Relocations(s, l, nil)),
		Document: Document{Shop: s, Layout: l.Clone(), Settings: settings, Solved: &Solved{Score: result.Score, Merit: result.Merit}},
	}
	a.Digest = a.Document.fingerprint()
	for cell := range l.Cells {
		a.Document.Layout.Cells[cell].Name = "" // it is in the language
	}
	return a, strings.Join(append(warnings, judged.Text), " ")
}
