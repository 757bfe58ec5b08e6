package document

import (
	"reflect"

	"cellwright/internal/planning/naming"
)

// ChangeLanguage calls use, which changes the language, and gives the names that Cellwright made their new wording,
// in every state of the history. That is no edit, since a file has them in English.
func (d *Document) ChangeLanguage(use func()) {
	d.history.rename(naming.ToStored)
	use()
	d.history.rename(naming.ToShown)
}

func (h *history) rename(to naming.Direction) {
	for at, earlier := range h.steps {
		s := *earlier.state
		to.Rename(naming.Plan{
			Source: &s.Source, Layout: &s.Layout, Scenarios: &s.Scenarios, Floor: &s.Floor, ScenarioFloors: &s.ScenarioFloors,
		})
		h.memory.count(reflect.ValueOf(&s), hold)
		h.memory.count(reflect.ValueOf(earlier.state), release)
		h.steps[at].state = &s
	}
}
