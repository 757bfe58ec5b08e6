package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/shop"
)

// settingsFlags change a document's settings. What is not given stays as the document has it.
type settingsFlags struct {
	flags                *pflag.FlagSet
	suggested, practical bool
	// newTable is set where a command gives a routing table the practical rules unasked.
	newTable bool
	unit     string
	// given is what the flags alone set, once they are checked.
	given solver.Settings

	machines machineFlags
	rules    ruleFlags
}

func (f *settingsFlags) register(flags *pflag.FlagSet) {
	f.flags = flags
	f.registerSuggested(flags)
	flags.BoolVar(&f.practical, "practical", false,
		phrase.Say("form cells that a real shop can build: sets the next six flags and --max-size 12,\nunless they are given"))
	registerSettings(flags, setting.All...)
	f.machines.register(flags)
	f.rules.register(flags)
	flags.StringVar(&f.unit, "time-unit", "", phrase.Say("the `unit` of the operation times: seconds, minutes or hours"))
}

func registerSettings(flags *pflag.FlagSet, settings ...setting.Setting) {
	for _, s := range settings {
		if s.IsSwitch() {
			flags.Bool(s.Flag, s.Text(solver.Settings{}) == setting.Switch(true).String(), s.Help.String())
		} else {
			flags.String(s.Flag, "", s.Help.String())
		}
	}
}

// choose sets into to the value with this name, if the flag was given.
func choose[T fmt.Stringer](flags *pflag.FlagSet, flag, name string, into *T, values ...T) error {
	if !flags.Changed(flag) {
		return nil
	}
	if err := setting.Choose("--"+flag, name, into, values...); err != nil {
		return wrongCall{err}
	}
	return nil
}

// check tries what needs no names from the shop, so that a wrong call shows before a large file is read.
func (f *settingsFlags) check() error {
	return errors.Join(f.applyGiven(&f.given), f.applyUnit(new(shop.TimeUnit)), f.machines.check())
}

func (f *settingsFlags) applyUnit(unit *shop.TimeUnit) error {
	return choose(f.flags, "time-unit", f.unit, unit, shop.Seconds, shop.Minutes, shop.Hours)
}

func (f *settingsFlags) applyGiven(settings *solver.Settings) error {
	for _, s := range setting.All {
		if f.flags.Changed(s.Flag) {
			if err := s.SetFlag(settings, f.flags.Lookup(s.Flag).Value.String()); err != nil {
				return wrongCall{err}
			}
		}
	}
	if settings.Objective == solver.LeadTime && !f.flags.Changed("lead-time") {
		settings.LeadTime.Simulate = true
	}
	if f.flags.Changed("remainder") && !settings.Rules.Remainder && !f.flags.Changed("min-fit") {
		settings.Rules.MinFit = 0
	}
	return nil
}

// apply changes the table's plan, and adds to its warnings.
func (f *settingsFlags) apply(table *importing.Table, c console) error {
	plan := &table.Plan
	if err := f.machines.apply(plan, c); err != nil {
		return err
	}
	err := errors.Join(f.rules.apply(plan.Shop, &plan.Settings.Rules), f.applyUnit(&plan.Shop.TimeUnit), f.applyGiven(&plan.Settings))
	if err != nil {
		return err
	}
	f.giveHours(plan)
	// The defaults fit themselves to the other rules, and then the flags win over them.
	table.Warnings = append(table.Warnings, f.applyDefaults(plan.Shop, &plan.Settings)...)
	err = f.applyGiven(&plan.Settings)
	f.limitUse(&plan.Settings.Rules)
	if f.given.Rules.MostUse > 0 && (!plan.Settings.Rules.WithinCapacity || !plan.Shop.HasCapacity()) {
		table.Warnings = append(table.Warnings, phrase.Say("--most-use does nothing here. It needs times, capacities and --within-capacity."))
	}
	return err
}

func (f *settingsFlags) applyDefaults(s *shop.Shop, settings *solver.Settings) (notes []string) {
	switch {
	case f.flags.Changed("practical") && !f.practical:
		settings.Rules = settings.Rules.WithoutPracticalRules()
	case f.suggested && f.given.Method != solver.PMP:
		*settings, notes = importing.Defaults(s, *settings)
	case f.practical, f.newTable && f.given.Method != solver.PMP:
		*settings, notes = solver.Practical(s, *settings)
	}
	if f.flags.Changed("min-share") || f.flags.Changed("max-size") && f.given.Rules.MaxSize == 0 {
		return nil // they would tell of a default that a flag replaces
	}
	return notes
}

// changesCells reports whether any flag was given that a saved layout would not follow.
func (f *settingsFlags) changesCells() bool {
	own, changes := pflag.NewFlagSet("", pflag.ContinueOnError), false
	new(settingsFlags).register(own)
	f.flags.Visit(func(given *pflag.Flag) {
		leavesCells := func(s setting.Setting) bool { return s.Flag == given.Name && s.Reach == setting.Nothing }
		changes = changes || own.Lookup(given.Name) != nil && !slices.ContainsFunc(setting.All, leavesCells)
	})
	return changes
}
