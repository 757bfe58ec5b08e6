package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
)

// choice is which floors are on show.
type choice int

const (
	planAlone choice = iota
	todayAlone
	both
)

// showing is the buttons that choose between the plan, today's floor and both.
type showing struct {
	box     *fyne.Container
	buttons []*widget.Button
	chosen  choice
	changed func()
}

func newShowing(changed func()) *showing {
	s := &showing{box: kit.Tight(), changed: changed}
	for index, label := range []phrase.Text{planAlone: "Planned", todayAlone: "Today", both: "Side by side"} {
		s.buttons = append(s.buttons, kit.FlatButton(label.String(), nil, func() { s.choose(choice(index)) }))
		s.box.Add(s.buttons[index])
	}
	s.mark(planAlone)
	return s
}

func (s *showing) choose(chosen choice) {
	s.mark(chosen)
	s.changed()
}

func (s *showing) mark(chosen choice) {
	s.buttons[s.chosen].Importance = widget.LowImportance
	s.buttons[chosen].Importance, s.chosen = widget.MediumImportance, chosen
	s.box.Refresh()
}

func (s *showing) sides() []flooring.Side {
	return [][]flooring.Side{
		planAlone:  {flooring.Planned},
		todayAlone: {flooring.Today},
		both:       {flooring.Today, flooring.Planned},
	}[s.chosen]
}
