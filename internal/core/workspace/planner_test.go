package workspace_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/store"
	"cellwright/internal/core/workspace"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/io/workbook"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// question is a dialog or a notice.
type question struct {
	words   string
	answers []phrase.Answer
}

// screen stands in for the window, and notes what it is told to show.
type screen struct {
	status         string
	dialog, notice *question
	review         *importing.Table
	// offered is the proposal in front, and confirm goes on from it.
	offered *importing.Proposal
	confirm func()
	// password and path take what the planner is being asked for.
	password, path  func(string)
	pointing        bool
	askedIfPointing int
}

func (s *screen) Say(words string)                     { s.status = words }
func (s *screen) Warn(words string)                    { s.status = words }
func (s *screen) ShowGap(float64, float64, string)     {}
func (s *screen) ShowProgress(words string, _ float64) { s.status = words }

func (s *screen) Tell(title, words string) { s.Ask(title, words, phrase.Answer{Label: "OK"}) }

func (s *screen) Ask(title, words string, answers ...phrase.Answer) func() {
	s.dialog = &question{title + "\n" + words, answers}
	return func() { s.dialog = nil }
}

func (s *screen) AskPassword(_, hint string, take func(string))              { s.status, s.password = hint, take }
func (s *screen) PickToSave(_, _ phrase.Text, _ string, chosen func(string)) { s.path = chosen }

func (s *screen) PlanReplaced()                    {}
func (s *screen) ShowPlan()                        { s.review, s.offered = nil, nil }
func (s *screen) ShowReview(table importing.Table) { s.review = &table }
func (s *screen) PlanChanged()                     {}
func (s *screen) JobChanged()                      {}
func (s *screen) RecentChanged()                   {}
func (s *screen) ClearNotice()                     { s.notice = nil }
func (s *screen) ClearSelection()                  {}

func (s *screen) ShowProposal(offered *importing.Proposal, confirm, _ func()) {
	s.review, s.offered, s.confirm = nil, offered, confirm
}

func (s *screen) Pointing() bool {
	s.askedIfPointing++
	return s.pointing
}

func (s *screen) Notice(words string, answers ...phrase.Answer) {
	s.notice = &question{words, answers}
}

// planner works a workspace. Hand-overs go through a queue that the test's goroutine empties, as the window's does.
type planner struct {
	*workspace.Workspace
	screen
	t      testing.TB
	folder string
	queue  chan func()
}

func newPlanner(t testing.TB, folder string) *planner {
	p := &planner{t: t, folder: folder, queue: make(chan func(), 1000)}
	ui := &workspace.UI{Status: &p.screen, Questions: &p.screen, FilePicker: &p.screen, Display: &p.screen}
	p.Workspace = workspace.New(ui, folder, store.LoadPreferences(folder), func(handOver func()) { p.queue <- handOver })
	t.Cleanup(func() {
		p.Jobs.Drop()
		p.settle()
		p.Keeper.Release()
	})
	return p
}

func solvedExample(t testing.TB) *planner {
	p := newPlanner(t, t.TempDir())
	p.Opener.OpenSample(samples.Paper())
	p.Solver.Solve()
	p.settle()
	return p
}

// until takes hand-overs until a condition holds. The time is only a guard against a hang.
func (p *planner) until(holds func() bool) {
	p.t.Helper()
	for !holds() {
		select {
		case handOver := <-p.queue:
			handOver()
		case <-time.After(2 * time.Minute):
			p.t.Fatal("the workspace waits for something that does not come")
		}
	}
}

func (p *planner) settle() { p.until(p.Jobs.Settled) }

func (p *planner) view() *document.View { return p.Plan.View() }

// answer checks that the dialog, or else the notice, has some words, and gives one of its answers.
func (p *planner) answer(words, label string) {
	p.t.Helper()
	p.settle()
	front := &p.dialog
	if p.dialog == nil {
		front = &p.notice
	}
	asked := *front
	if asked == nil || !strings.Contains(asked.words, words) {
		p.t.Fatalf("%q is not asked, but %+v", words, asked)
	}
	at := slices.IndexFunc(asked.answers, func(a phrase.Answer) bool { return strings.HasPrefix(a.Label.String(), label) })
	if at < 0 {
		p.t.Fatalf("%q has no answer %q", asked.words, label)
	}
	*front = nil
	if act := asked.answers[at].Act; act != nil {
		act()
	}
	p.settle()
}

func (p *planner) open(path string) {
	p.Opener.OpenPath(path)
	p.settle()
}

func (p *planner) accept() {
	p.Intake.Accept(*p.review)
	p.settle()
}

func (p *planner) saveAs(path string) {
	p.Saver.SaveAs("Save as")
	p.path(path)
	p.settle()
}

// twoFamilies is a table with two plain cells, and one part that leaves its cell.
const twoFamilies = `Part,Route
Gear,Gear hobber>Gear grinder>Broaching press
Pinion,Gear hobber>Gear grinder>Broaching press
Sprocket,Gear hobber>Broaching press>Laser cutter
Bracket,Laser cutter>Press brake>Welding robot
Guard,Laser cutter>Press brake>Welding robot
`

func writeTable(t testing.TB, content string) string {
	path := filepath.Join(t.TempDir(), "plant.csv")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func readWorkbook(t testing.TB, path string) document.State {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	state, _, err := workbook.Decode(t.Context(), data, workbook.DecodeOptions{})
	must(t, err)
	return state
}
