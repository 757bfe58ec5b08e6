// Package document is the open plan, its edits and their undo. It knows nothing of the window.
package document

import (
	"maps"
	"reflect"
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/io/workbook"
	"cellwright/solver/layout"
)

// State is the plan at one moment. States share what an edit left alone, so none is ever changed in place.
type State = workbook.Document

// Document is a plan with its history.
type Document struct {
	history history
	// revisions numbers the states, and saved is the number of the one that is on disk.
	revisions, saved int
	File             File
}

// New starts a history at a state that needs no saving.
func New(state State, file File) *Document {
	return &Document{history: newHistory(state, historyBytes), File: file}
}

// State is the plan as it is now.
func (d *Document) State() State { return *d.history.present().state }

// Revision differs between any two states of the history.
func (d *Document) Revision() int { return d.history.present().revision }

// Dirty reports whether closing would lose anything.
func (d *Document) Dirty() bool { return d.Revision() != d.saved }

// MarkSaved notes which revision is on disk. A negative one leaves every state unsaved.
func (d *Document) MarkSaved(revision int) { d.saved = revision }

// Edit is a change with its name. It works on a state whose layout and lists it may change in place.
type Edit struct {
	Label  string
	change func(*State) error
	// setsRules exempts an edit from keeping the shop rules, since it changes them or replaces the layout.
	setsRules bool
	// onFloor is set for an edit that leaves every proof true: see FloorEdit.
	onFloor bool
}

// Apply makes an edit one step of the history. It refuses one that breaks a shop rule, and records none that changes nothing.
func (d *Document) Apply(edit Edit) error {
	next, err := edit.On(d.State())
	if err != nil || reflect.DeepEqual(next, d.State()) {
		return err
	}
	d.revisions++
	d.history.add(step{&next, d.revisions, edit.Label, phrase.Current()})
	return nil
}

// On returns the state that the edit would give.
func (e Edit) On(before State) (State, error) {
	next := before
	next.Layout, next.Scenarios = before.Layout.Clone(), slices.Clone(before.Scenarios)
	next.ScenarioFloors = maps.Clone(before.ScenarioFloors)
	rules := &next.Settings.Rules
	rules.Pins, rules.PartPins = slices.Clone(rules.Pins), slices.Clone(rules.PartPins)
	rules.Together, rules.Apart, rules.Named = slices.Clone(rules.Together), slices.Clone(rules.Apart), slices.Clone(rules.Named)
	rules.FixedPlans, rules.ForbiddenPlans = slices.Clone(rules.FixedPlans), slices.Clone(rules.ForbiddenPlans)
	if err := e.change(&next); err != nil {
		return before, err
	}
	if next.Shop != before.Shop {
		*rules = followShop(next.Shop, *rules)
	}
	if broken := newlyBroken(before, next); !e.setsRules && broken != "" {
		return before, phrase.Errorf("That would break a rule: %s Unlock it, or remove the rule first.", broken)
	}
	*rules = rules.Tidied()
	// Once named, the real machines stay in place, whatever the parts do.
	if next.Layout.Formed() && !reflect.DeepEqual(next.Layout, before.Layout) {
		next.Layout = layout.Named(next.Shop, next.Layout)
	}
	if next.Shop != before.Shop {
		for index, scenario := range next.Scenarios {
			next.Scenarios[index].Layout = layout.Named(next.Shop, scenario.Layout)
		}
	}
	next = withFloorFollowing(before, next)
	if e.onFloor {
		return next, nil
	}
	voidsProof := func(s setting.Setting) bool {
		return s.Reach == setting.Proof && s.Text(next.Settings) != s.Text(before.Settings)
	}
	if next.Solved == before.Solved && (slices.ContainsFunc(setting.All, voidsProof) || !provesTheSame(before, next)) {
		next = next.WithoutProof(before.Settings)
	}
	return next, nil
}

func newlyBroken(before, after State) string {
	was := advice.BrokenShopRules(before.Shop, before.Layout, before.Settings.Rules)
	is := advice.BrokenShopRules(after.Shop, after.Layout, after.Settings.Rules)
	if len(is) <= len(was) {
		return ""
	}
	fresh := slices.IndexFunc(is, func(fault layout.Fault) bool {
		return !slices.ContainsFunc(was, func(old layout.Fault) bool { return old.Rule == fault.Rule && old.Cell == fault.Cell })
	})
	return is[max(fresh, 0)].Message
}

// provesTheSame reports whether a bound on the layouts of one state holds for the next.
// Further locks only leave fewer layouts.
func provesTheSame(before, after State) bool {
	was, is := before.Rules().Tidied(), after.Rules().Tidied()
	if isSubsequence(was.Pins, is.Pins) && isSubsequence(was.PartPins, is.PartPins) && isSubsequence(was.Named, is.Named) {
		was.Pins, was.PartPins, was.Named = is.Pins, is.PartPins, is.Named
	}
	return before.Shop == after.Shop && reflect.DeepEqual(was, is)
}

func isSubsequence[T any](some, all []T) bool {
	for _, item := range all {
		if len(some) > 0 && reflect.DeepEqual(some[0], item) {
			some = some[1:]
		}
	}
	return len(some) == 0
}
