// Package setting declares each of the solver's settings once. Its flag, its row in the workbook, its part in
// a proof's digest, its wording and its control in the window all follow from its entry in All.
package setting

import (
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/shop"
)

// Setting describes one field of solver.Settings.
type Setting struct {
	// Key names its row in the workbook, and never changes.
	Key   string
	Field func(*solver.Settings) Value
	Reach Reach

	Flag string
	Help phrase.Text
	// FlagField is set where the flag takes the value in another form than Field.
	FlagField func(*solver.Settings) Value

	// Away from its default, the summary has Summary under Title, and a proof names Limit among what it rests on.
	// In these and in Other, %s is the value. Limit is an item of a list.
	Title, Summary, Limit phrase.Text

	// A Label gives it a control under More in the window. Change names the edit, for Undo.
	Label, Change phrase.Text
	// Assumption is set where the control stands beside the lead time instead.
	Assumption bool
	// Options are what its list offers, and Other words any value beyond them. Blank stands in an empty Count.
	Options      []Option
	Other, Blank phrase.Text
	// Applies, if set, hides the control where it would do nothing.
	Applies func(*shop.Shop, solver.Settings) bool
}

// Reach says what a change of a setting outdates.
type Reach int

const (
	// Proof is the reach of a rule or a goal: the cells, and all that was proven of them.
	Proof Reach = iota
	// Search calls for another solve, but what was proven stays true.
	Search
	// Nothing leaves the cells and their proof as they are.
	Nothing
)

// Option is a value, as Text gives it, under the words for what it does.
type Option struct {
	Words phrase.Text
	Text  string
	// Needs, if set, tells the shops for which it is offered.
	Needs func(*shop.Shop) bool
}

// Text is the setting's value as the workbook has it.
func (s Setting) Text(settings solver.Settings) string {
	return s.Field(&settings).String()
}

// IsDefault reports whether the value is that of the zero Settings.
func (s Setting) IsDefault(settings solver.Settings) bool {
	return s.Text(settings) == s.Text(solver.Settings{})
}

// IsSwitch reports whether the setting is only on or off.
func (s Setting) IsSwitch() bool {
	switch s.Field(&solver.Settings{}).(type) {
	case *Switch, *offSwitch:
		return true
	}
	return false
}

// Set reads what Text gives.
func (s Setting) Set(settings *solver.Settings, text string) error {
	return s.Field(settings).set(s.Key, text)
}

// SetFlag reads the value of the flag.
func (s Setting) SetFlag(settings *solver.Settings, text string) error {
	return s.flagValue(settings).set("--"+s.Flag, text)
}

func (s Setting) flagValue(settings *solver.Settings) Value {
	if s.FlagField != nil {
		return s.FlagField(settings)
	}
	return s.Field(settings)
}
