package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/pflag"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// settingsFlags change a document's settings. What is not given stays as the document has it.
type settingsFlags struct {
	flags                          *pflag.FlagSet
	cells, method, objective, unit string
	minSize, maxSize               uint16
	timeLimit                      time.Duration
	seed                           uint64

	practical practicalFlags
	machines  machineFlags
	rules     ruleFlags
}

func (f *settingsFlags) register(flags *pflag.FlagSet) {
	f.flags = flags
	f.practical.register(flags)
	flags.StringVar(&f.cells, "cells", "auto", "the `number` of cells, or auto")
	flags.Uint16Var(&f.minSize, "min-size", 0, "the fewest `machines` in a cell (default 2, or 1 in a shop too small for that)")
	flags.Uint16Var(&f.maxSize, "max-size", 0, "the most `machines` in a cell (default no limit)")
	flags.StringVar(&f.method, "method", "best", "the `method`: best, pmp or exact")
	flags.StringVar(&f.objective, "objective", "efficacy", "the `goal`: efficacy or moves")
	flags.DurationVar(&f.timeLimit, "time-limit", 0, "return the best so far after this `time`, such as 2s (default grows with the shop)")
	flags.Uint64Var(&f.seed, "seed", 1, "the same `seed` gives the same layout")
	f.machines.register(flags)
	f.rules.register(flags)
	flags.StringVar(&f.unit, "time-unit", "", "the `unit` of the operation times: seconds, minutes or hours")
}

// choose sets into to the value with this name, if the flag was given.
func choose[T fmt.Stringer](flags *pflag.FlagSet, flag, name string, into *T, values ...T) error {
	if !flags.Changed(flag) {
		return nil
	}
	at := slices.IndexFunc(values, func(value T) bool { return value.String() == name })
	if at < 0 {
		return wrongCall{fmt.Errorf("--%s takes one of %v, not %q.", flag, values, name)}
	}
	*into = values[at]
	return nil
}

// check tries what needs no names from the shop, so that a wrong call shows before a large file is read.
func (f *settingsFlags) check() error {
	return errors.Join(f.applyPlain(&solver.Settings{}, new(shop.TimeUnit)), f.practical.applyGiven(&layout.Rules{}), f.machines.check())
}

func (f *settingsFlags) applyPlain(settings *solver.Settings, unit *shop.TimeUnit) error {
	if f.flags.Changed("cells") {
		cells, err := strconv.ParseUint(f.cells, 10, 16)
		if f.cells != "auto" && (err != nil || cells == 0) {
			return wrongCall{fmt.Errorf("--cells takes a number from 1, or auto, not %q.", f.cells)}
		}
		settings.Rules.Cells = int(cells)
	}
	if f.flags.Changed("min-size") {
		settings.Rules.MinSize = int(f.minSize)
	}
	if f.flags.Changed("max-size") {
		settings.Rules.MaxSize = int(f.maxSize)
	}
	if f.flags.Changed("time-limit") {
		if f.timeLimit <= 0 {
			return wrongCall{errors.New("--time-limit takes a time above 0, such as 2s.")}
		}
		settings.TimeLimit = f.timeLimit
	}
	if f.flags.Changed("seed") {
		settings.Seed = f.seed
	}
	return errors.Join(
		choose(f.flags, "method", f.method, &settings.Method, solver.Best, solver.PMP, solver.Exact),
		choose(f.flags, "objective", f.objective, &settings.Objective, solver.Efficacy, solver.Moves),
		choose(f.flags, "time-unit", f.unit, unit, shop.Seconds, shop.Minutes, shop.Hours))
}

// apply changes the input, and adds to its warnings. It tells of the kinds that it takes.
func (f *settingsFlags) apply(in *input, c console) error {
	taken, err := f.machines.apply(&in.Document)
	if err != nil {
		return err
	}
	for _, line := range taken {
		c.say(line)
	}
	if err := errors.Join(f.rules.apply(in.Shop, &in.Settings.Rules), f.applyPlain(&in.Settings, &in.Shop.TimeUnit)); err != nil {
		return err
	}
	in.warnings = append(in.warnings, f.practical.applyDefaults(in.Shop, &in.Settings)...)
	return f.practical.applyGiven(&in.Settings.Rules)
}

// changesCells reports whether any flag was given that a saved layout would not follow.
func (f *settingsFlags) changesCells() bool {
	own, changes := pflag.NewFlagSet("", pflag.ContinueOnError), false
	new(settingsFlags).register(own)
	f.flags.Visit(func(given *pflag.Flag) {
		changes = changes || own.Lookup(given.Name) != nil && given.Name != "time-limit" && given.Name != "seed"
	})
	return changes
}
