package gui

import (
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
	"cellwright/internal/planning/samples"
)

// lines lists every line of text that is on show.
func (p *planner) lines() []string {
	var lines []string
	for _, text := range onShow[*canvas.Text](p) {
		lines = append(lines, text.Text)
	}
	return lines
}

func (p *planner) speak(language phrase.Language) {
	p.setLanguage(language)
	p.settle()
}

func (p *planner) expectNoEnglish(names ...string) {
	p.t.Helper()
	for _, line := range p.lines() {
		if left := phrasetest.English(line, names...); len(left) > 0 {
			p.t.Errorf("%q is left in %q", left, line)
		}
	}
}

func TestAChangeOfLanguageKeepsThePlan(t *testing.T) {
	phrasetest.Use(t, phrase.English)
	p := solvedSample(t, samples.Paper())
	solved, editor := p.efficacy(), p.display.plan.editor
	editor.Move(document.Selection{Parts: []int{0}}, (p.view().Layout.Parts[0].Cell+1)%len(p.view().Layout.Cells))
	moved, selected := p.efficacy(), editor.Selection()
	p.display.plan.GoTo("Tables")
	p.settle()

	p.speak(phrase.MadeUp)
	if page := p.display.plan; p.efficacy() != moved || !reflect.DeepEqual(page.editor.Selection(), selected) || page.Front().Title != "Tables" {
		t.Errorf("efficacy %v, with %+v selected on %s", p.efficacy(), page.editor.Selection(), page.Front().Title)
	}
	p.commands.undo.Run()
	p.settle()
	p.expectNoEnglish()
	if p.efficacy() != solved || moved == solved || store.LoadPreferences(p.folder).Language != phrase.MadeUp {
		t.Errorf("Undo gives %v for %v, with %+v", p.efficacy(), solved, p.preferences)
	}
	p.speak(phrase.English)
	if p.view().Layout.Cells[0].Name != "Cell 1" || p.MainMenu().Items[0].Label != "File" {
		t.Errorf("%q, and %q", p.view().Layout.Cells[0].Name, p.MainMenu().Items[0].Label)
	}
}

func TestAChangeOfLanguageRewordsATableUnderReview(t *testing.T) {
	phrasetest.Use(t, phrase.English)
	p := newPlanner(t, t.TempDir())
	p.work.Opener.OpenPath(writeTable(t, "产品,设备\n轴,锯床\n轴,车床\n板,铣床\n板,\n板,钻床\n"))
	p.settle()
	p.speak(phrase.MadeUp)
	if p.display.reviewed == nil || len(p.display.reviewed.Warnings) == 0 {
		t.Fatalf("under review is %+v", p.display.reviewed)
	}
	p.expectNoEnglish("plant.csv", "utf-8", "UTF-8")
}

func TestFynesOwnWordsFollow(t *testing.T) {
	phrasetest.Use(t, phrase.MadeUp)
	p := newPlanner(t, t.TempDir())
	field := kit.NewField("")
	p.SetContent(field)
	test.TapSecondaryAt(field, fyne.NewPos(1, 1))
	if lines := p.lines(); !slices.Contains(lines, phrase.Say("Select all")) {
		t.Errorf("the menu has %q", lines)
	}
	p.expectNoEnglish()
}

func TestTheSystemsLanguageHoldsUntilAnotherIsChosen(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only here does the environment tell the system's language")
	}
	t.Setenv("LC_ALL", "pt_BR.UTF-8")
	t.Setenv("LANGUAGE", "")
	t.Setenv(languageVariable, "")
	got := []phrase.Language{startingLanguage(""), startingLanguage("zh"), startingLanguage("fr")}
	t.Setenv("LC_ALL", "ko_KR.UTF-8")
	got = append(got, startingLanguage(""))
	t.Setenv(languageVariable, "xx")
	if got = append(got, startingLanguage("zh")); !slices.Equal(got, []phrase.Language{"pt", "zh", "pt", "en", "xx"}) {
		t.Error(got)
	}
}

func TestASolveOutlivesAChangeOfLanguage(t *testing.T) {
	phrasetest.Use(t, phrase.English)
	p := newPlanner(t, t.TempDir())
	p.work.Opener.OpenSample(samples.Paper())
	p.settle()
	p.commands.solve.Run()
	p.setLanguage(phrase.MadeUp)
	if lines := p.lines(); !slices.Contains(lines, phrase.Say("Stop")) {
		t.Errorf("the solve cannot be stopped among %q", lines)
	}
	p.settle()
	p.expectNoEnglish()
	if !p.view().Formed {
		t.Error("the solve was lost")
	}
}

func TestAChangeOfLanguageRewordsTheLeadTimeAndTheFloor(t *testing.T) {
	phrasetest.Use(t, phrase.English)
	p := solvedSample(t, samples.MachineShop())
	p.commands.beginFloor.Run()
	p.settle()
	s := p.view().Shop
	var names []string
	for _, machine := range s.Machines {
		names = slices.Concat(names, strings.Fields(machine.Name), machine.Departments, document.RealNames(machine))
	}
	for _, part := range s.Parts {
		names = append(names, part.Name)
	}
	for _, title := range []phrase.Text{"Lead time", "Floor"} {
		p.speak(phrase.English)
		if !p.display.plan.GoTo(title) {
			t.Fatalf("there is no tab %q", title)
		}
		p.settle()
		p.speak(phrase.MadeUp)
		p.expectNoEnglish(append(names, "km")...)
	}
}
