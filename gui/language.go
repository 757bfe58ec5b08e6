package gui

import (
	"os"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"
	"github.com/jeandeaual/go-locale"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
)

// languageVariable names a language to start in, whatever was chosen. It also takes the made-up one.
const languageVariable = "CELLWRIGHT_LANGUAGE"

// languageFor gives the planner's choice, or else the system's language, or else English.
func languageFor(choice phrase.Language) phrase.Language {
	system, _ := locale.GetLocales() // none is as good as an unknown one
	language, _ := phrase.Find(append([]string{string(choice)}, system...)...)
	return language
}

func startingLanguage(choice phrase.Language) phrase.Language {
	if language, given := phrase.Find(os.Getenv(languageVariable)); given {
		return language
	}
	return languageFor(choice)
}

// languageMenu can be found in any language, by its globe and its English name.
func languageMenu(w *window) *fyne.MenuItem {
	item := func(choice phrase.Language, label string) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Checked: w.preferences.Language == choice, Action: func() { w.setLanguage(choice) }}
	}
	items := []*fyne.MenuItem{item("", phrase.Say("Language of the system")), fyne.NewMenuItemSeparator()}
	for _, language := range phrase.Languages() {
		items = append(items, item(language, language.Name()))
	}
	const title phrase.Text = "Language"
	menu := kit.Submenu(title.String(), items...)
	if english := title.In(phrase.English); menu.Label != english {
		menu.Label += " / " + english
	}
	menu.Icon = kit.GlobeIcon
	return menu
}

func (w *window) setLanguage(choice phrase.Language) {
	if w.dialogs.Open() {
		return // a Mac's menu can be reached under a dialog, whose words would stay
	}
	w.preferences.Language = choice
	w.preferences.Keep()
	if language := languageFor(choice); language != phrase.Current() {
		w.work.Jobs.Guard(func() { w.display.changeLanguage(language) })
	}
	w.buildMenu()
}

// fynesWords are those of its file dialog and of a field's menu. Its own translations follow the system, and cannot be changed.
var fynesWords = []phrase.Text{
	"Cut", "Copy {in the menu of a text field}", "Paste", "Select all", "Undo", "Redo",
	"Open", "Cancel", "OK", "Error", "File", "Folder", "Name", "New Folder", "Create Folder", "Show Hidden Files", "Parent {the folder above}",
}

// Fyne asks for each of its words through these two variables.
func init() {
	lang.L = func(english string, _ ...any) string { return inPlaceOfFynes(english) }
	lang.X = func(_, english string, _ ...any) string { return inPlaceOfFynes(english) }
}

func inPlaceOfFynes(english string) string {
	for _, word := range fynesWords {
		if word.In(phrase.English) == english {
			return word.String()
		}
	}
	return english
}
