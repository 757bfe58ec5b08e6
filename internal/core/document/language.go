package document

import (
	"reflect"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
)

// ChangeLanguage calls use, which changes the language, and gives the names that Cellwright made their new wording,
// in every state of the history. That is no edit, since a file has them in English.
func (d *Document) ChangeLanguage(use func()) {
	d.history.rename(naming.ToStored)
	use()
	d.history.rename(naming.ToShown)
}

// BegunIn is for the result of a search, which brings names in its own language if that has been changed meanwhile.
func (e Edit) BegunIn(language phrase.Language) Edit {
	change := e.change
	e.change = func(s *State) error {
		err := change(s)
		if language != phrase.Current() {
			renameIn(s, naming.From(language))
		}
		return err
	}
	return e
}

func renameIn(s *State, to naming.Direction) {
	to.Rename(naming.Plan{
		Source: &s.Source, Layout: &s.Layout, Scenarios: &s.Scenarios, Floor: &s.Floor, ScenarioFloors: &s.ScenarioFloors,
	})
}

func (h *history) rename(to naming.Direction) {
	for at, earlier := range h.steps {
		s := *earlier.state
		renameIn(&s, to)
		h.memory.count(reflect.ValueOf(&s), hold)
		h.memory.count(reflect.ValueOf(earlier.state), release)
		h.steps[at].state = &s
	}
}
