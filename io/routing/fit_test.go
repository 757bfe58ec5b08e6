package routing

import (
	"encoding/csv"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"cellwright/internal/lists"
	"cellwright/io/internal/build"
	"cellwright/io/internal/evidence"
	"cellwright/io/internal/logit"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
)

// TestFit sets the weights of package evidence, whose doc comment has the command, and the form of the label tables.

var (
	plantsFolder = flag.String("plants", "", "folder with a git copy of each labelled repository, at OWNER+NAME/repo")
	labelTables  = flag.String("labels", "", "tables of labelled files, with commas between them")
	leaveOneOut  = flag.Bool("leave-one-out", false, "also read each plant by weights that were fitted to the others")
)

// What an example counts for, beside a real file's 1.
const (
	// A real file is also shown with headers that mean nothing, as those of the next plant may. That teaches what values tell.
	disguisedWeight = 0.4
	// The project's own tables keep the small and unusual layouts readable, of which plants' exports have few.
	caseWeight, refusalWeight, randomWeight = 2, 5, 0.1
	// Random tables have seeds that their test does not use.
	firstSeed, randomTables = 1_000_000, 80
	// priorSpread lets the files change the odds of one sign by a factor of e, or by more if they insist.
	priorSpread = 1.0
)

// label is the right reading of a plant's file. Any of a role's letters will do. A file that is no routings has no part.
type label struct {
	repo, blob, sheet    string
	part, machine, order []string
}

// plant is a labelled file, as it is and in its disguises.
type plant struct {
	label
	tables    []regions.Region
	disguises [][]regions.Region
	examples  []logit.Example
	grades    []string
}

func TestFit(t *testing.T) {
	if *plantsFolder == "" {
		t.Skip("no -plants were given")
	}
	var plants []plant
	for path := range strings.SplitSeq(*labelTables, ",") {
		plants = append(plants, lists.Map(readLabels(t, path), func(l label) plant { return plant{label: l} })...)
	}
	forEach(t, plants, func(t *testing.T, p *plant) { *p = openPlant(t, p.label) })
	own := slices.Concat(caseExamples(t), randomExamples(t))
	fit := func(without string, start logit.Vector) logit.Vector {
		problem := logit.Problem{Examples: slices.Clone(own), Prior: evidence.Priors()}
		problem.Spread = slices.Repeat(logit.Vector{priorSpread}, len(problem.Prior))
		for _, p := range plants {
			if p.repo != without {
				problem.Examples = append(problem.Examples, p.examples...)
			}
		}
		return problem.Fit(start)
	}
	weights := fit("", evidence.Priors())
	must(t, os.WriteFile(filepath.Join("..", "internal", "evidence", "weights.txt"), []byte(evidence.Format(weights)), 0o600))
	if !*leaveOneOut {
		return
	}
	forEach(t, plants, func(t *testing.T, p *plant) {
		others := fit(p.repo, weights)
		grade, details := p.grade(t, others, p.tables)
		t.Logf("%-16s %s %s", grade, p.repo, details)
		p.grades = []string{grade}
		if p.disguises != nil && !testing.Short() {
			grade, _ = p.grade(t, others, p.disguises[0])
			p.grades = append(p.grades, "no header known: "+grade)
		}
	})
	grades := map[string]int{}
	for _, p := range plants {
		for _, grade := range p.grades {
			grades[grade]++
		}
	}
	for _, grade := range slices.Sorted(maps.Keys(grades)) {
		t.Logf("%3d %s", grades[grade], grade)
	}
}

// forEach works on the plants side by side, and waits for all.
func forEach(t *testing.T, plants []plant, work func(*testing.T, *plant)) {
	t.Run("plants", func(t *testing.T) {
		for at := range plants {
			t.Run(plants[at].repo, func(t *testing.T) {
				t.Parallel()
				work(t, &plants[at])
			})
		}
	})
}

func readLabels(t *testing.T, path string) []label {
	text, err := os.ReadFile(path)
	must(t, err)
	reader := csv.NewReader(strings.NewReader(string(text)))
	reader.Comma, reader.LazyQuotes = '\t', true
	rows, err := reader.ReadAll()
	must(t, err)
	return lists.Map(rows[1:], func(row []string) label {
		field := func(name string) string {
			if at := slices.Index(rows[0], name); at >= 0 {
				return row[at]
			}
			return ""
		}
		letters := func(name string) []string { return strings.Fields(strings.ReplaceAll(field(name), "|", " ")) }
		return label{field("repo"), field("blob"), strings.TrimSpace(field("sheet")), letters("part"), letters("machine"), letters("order")}
	})
}

func openPlant(t *testing.T, l label) plant {
	data, err := exec.Command("git", "-C", filepath.Join(*plantsFolder, strings.ReplaceAll(l.repo, "/", "+"), "repo"), "show", l.blob).Output()
	must(t, err)
	source, err := Parse(t.Context(), data, Options{})
	must(t, err)
	p := plant{label: l, tables: source.tables}
	right, found := p.learnFrom(t, p.tables, 1)
	if !found && len(l.part) > 0 {
		t.Logf("the right reading of %s is never proposed", l.repo)
	}
	if found && right.Header != regions.NoHeader {
		r := rand.New(rand.NewPCG(uint64(len(data)), 0))
		for _, share := range []float64{1, 0.35} {
			disguise := disguised(right, func() bool { return r.Float64() < share })
			p.disguises = append(p.disguises, disguise)
			p.learnFrom(t, disguise, disguisedWeight)
		}
	}
	return p
}

// disguised is a reading's table alone, with some of its headers replaced by words that mean nothing.
func disguised(reading readings.Reading, hides func() bool) []regions.Region {
	region, rows := reading.Region, slices.Clone(reading.Sheet.Rows)
	header := &rows[reading.Header]
	header.Cells = slices.Clone(header.Cells)
	for at, cell := range header.Cells {
		if strings.ContainsFunc(cell.Text, unicode.IsLetter) && hides() {
			header.Cells[at].Text = "zqx" + strings.ToLower(table.ColumnName(int(cell.Column))) + "qj"
		}
	}
	region.Sheet = region.WithRows(rows)
	return []regions.Region{region}
}

func (p *plant) learnFrom(t *testing.T, tables []regions.Region, weight float64) (right readings.Reading, found bool) {
	all := allReadings(t, tables)
	p.examples = append(p.examples, exampleOf(all, p.isRight, len(p.part) == 0, weight)...)
	at := slices.IndexFunc(all, p.isRight)
	if at < 0 {
		return right, false
	}
	p.examples = append(p.examples, orderExample(all[at], p.isRightOrder, weight)...)
	return all[at], true
}

func isAmong(c *profile.Column, letters []string) bool {
	return c != nil && slices.Contains(letters, table.ColumnName(c.Index))
}

func (l label) isRight(r readings.Reading) bool {
	isMachine := func(c *profile.Column) bool { return isAmong(c, l.machine) }
	if l.sheet != "" && l.sheet != strings.TrimSpace(r.Sheet.Name) || !isAmong(r.First(mapping.Part), l.part) {
		return false
	}
	if r.Form.IsMatrix() {
		return l.machine[0] == "matrix"
	}
	return r.Uses(mapping.Machine) && lists.All(r.With(mapping.Machine), isMachine)
}

// isRightOrder allows that where none is labelled, a job that could stand for the part is its order.
func (l label) isRightOrder(c *profile.Column) bool {
	return isAmong(c, l.order) || len(l.order) == 0 && (c == nil || isAmong(c, l.part))
}

func (p plant) grade(t *testing.T, weights logit.Vector, tables []regions.Region) (grade, details string) {
	outcome, err := readings.BestBy(weights, tables, mapping.Wishes{})
	must(t, err)
	doubts := topicsInDoubt(detection{Outcome: outcome}.questions())
	isRefused := outcome.Refusal(false) != nil
	isRight := !isRefused && p.isRight(outcome.Reading) && (len(p.order) == 0 || p.isRightOrder(outcome.First(mapping.Order)))
	letter := func(role mapping.Role) string { return table.ColumnName(outcome.First(role).IndexOrNone()) }
	details = fmt.Sprintf("%q %v part=%s machine=%s order=%s %v", outcome.Sheet.Name, Form(outcome.Form),
		letter(mapping.Part), letter(mapping.Machine), letter(mapping.Order), doubts)
	if all := slices.Concat(outcome.Tables...); !p.isRight(outcome.Reading) && slices.ContainsFunc(all, p.isRight) {
		details += "\n" + evidence.Contrast(outcome.Verdict, all[slices.IndexFunc(all, p.isRight)].Verdict, weights)
	}
	switch {
	case isRight && len(doubts) == 0:
		grade = "right"
	case isRight:
		grade = "right, in doubt"
	case isRefused:
		grade = "refused"
	case len(doubts) > 0:
		grade = "asks"
	default:
		grade = "WRONG"
	}
	if len(p.part) == 0 {
		return "no routings: " + grade, details
	}
	return grade, details
}

// allReadings proposes by the priors, so that a fit does not depend on the one before it.
func allReadings(t *testing.T, tables []regions.Region) []readings.Reading {
	outcome, err := readings.BestBy(evidence.Priors(), tables, mapping.Wishes{})
	must(t, err)
	return lists.Filter(slices.Concat(outcome.Tables...), func(r readings.Reading) bool {
		return r.Verdict.Signs != nil
	})
}

// exampleOf is the choice among some readings and a refusal, which has no signs. There is none where nothing is right.
func exampleOf(all []readings.Reading, isRight func(readings.Reading) bool, wantsRefusal bool, weight float64) []logit.Example {
	example := logit.Example{Weight: weight}
	add(&example, nil, wantsRefusal)
	for _, r := range all {
		if isChart := evidence.IsFromTo(r.Mapping); wantsRefusal || !isChart { // a from-to chart is refused as such
			add(&example, r.Verdict.Signs, isChart || isRight(r))
		}
	}
	return ifSolvable(example)
}

func orderExample(r readings.Reading, isRight func(*profile.Column) bool, weight float64) []logit.Example {
	example := logit.Example{Weight: weight}
	if r.HasOrders() {
		for _, order := range r.Orders() {
			add(&example, order.Verdict.Signs, isRight(order.Column))
		}
	}
	return ifSolvable(example)
}

func add(example *logit.Example, signs logit.Vector, isRight bool) {
	if isRight {
		example.Right = append(example.Right, signs)
	} else {
		example.Wrong = append(example.Wrong, signs)
	}
}

func ifSolvable(example logit.Example) []logit.Example {
	if len(example.Right) == 0 {
		return nil
	}
	return []logit.Example{example}
}

// textExamples takes any reading of a text for right that gives the wanted plans, or with none wanted only a refusal.
func textExamples(t *testing.T, text string, wanted map[string][]string, weight float64) []logit.Example {
	source, err := Parse(t.Context(), []byte(text), Options{})
	must(t, err)
	isRight := func(r readings.Reading) bool {
		built, err := build.Shop(t.Context(), build.Input{Routings: r.Mapping, Separator: source.book.Separator}, &notes.Log{})
		return err == nil && maps.EqualFunc(plansOf(built), wanted, slices.Equal)
	}
	all := allReadings(t, source.tables)
	examples := exampleOf(all, isRight, wanted == nil, weight)
	if at := slices.IndexFunc(all, isRight); at >= 0 && !all[at].Uses(mapping.Order) {
		examples = append(examples, orderExample(all[at], func(c *profile.Column) bool { return c == nil }, weight)...)
	}
	return examples
}

func caseExamples(t *testing.T) (examples []logit.Example) {
	for _, test := range slices.Concat(textCases, notationCases, shapeCases, evidenceCases) {
		examples = append(examples, textExamples(t, test.text, plansIn(test.routes), caseWeight)...)
	}
	for _, text := range slices.Sorted(maps.Keys(noRoutings)) {
		examples = append(examples, textExamples(t, text, nil, refusalWeight)...)
	}
	return examples
}

func randomExamples(t *testing.T) (examples []logit.Example) {
	for _, headers := range randomHeaders {
		for seed := range uint64(randomTables) {
			s, text, _ := writeRandomShop(firstSeed+seed, headers.choose)
			examples = append(examples, textExamples(t, text, s.wanted(), randomWeight)...)
		}
	}
	return examples
}
