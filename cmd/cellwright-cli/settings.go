package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/pflag"

	"cellwright/io/workbook"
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

	copies, pins, together, apart, excluded, fixed, forbidden []string
}

func (f *settingsFlags) register(flags *pflag.FlagSet) {
	f.flags = flags
	flags.StringVar(&f.cells, "cells", "auto", "the `number` of cells, or auto")
	flags.Uint16Var(&f.minSize, "min-size", 0, "the fewest `machines` in a cell (default 2, or 1 in a shop too small for that)")
	flags.Uint16Var(&f.maxSize, "max-size", 0, "the most `machines` in a cell (default no limit)")
	flags.StringVar(&f.method, "method", "best", "the `method`: best, pmp or exact")
	flags.StringVar(&f.objective, "objective", "efficacy", "the `goal`: efficacy or moves")
	flags.DurationVar(&f.timeLimit, "time-limit", 0, "return the best so far after this `time`, such as 2s (default grows with the shop)")
	flags.Uint64Var(&f.seed, "seed", 1, "the same `seed` gives the same layout")
	flags.StringArrayVar(&f.copies, "copies", nil, "copies of machine types, as `MACHINE=N,...`")
	flags.StringArrayVar(&f.pins, "pin", nil, "`MACHINE=N`: the machine stands in cell N; repeatable")
	flags.StringArrayVar(&f.together, "together", nil, "the machines `A,B` share a cell; repeatable")
	flags.StringArrayVar(&f.apart, "apart", nil, "the machines `A,B` do not share a cell; repeatable")
	flags.StringArrayVar(&f.excluded, "exclude", nil, "the `MACHINE` is a shared service, outside the cells and the figures; repeatable")
	flags.StringArrayVar(&f.fixed, "fix-plan", nil, "`PART=PLAN`: the part takes this plan; repeatable")
	flags.StringArrayVar(&f.forbidden, "forbid-plan", nil, "`PART=PLAN`: the part does not take this plan; repeatable")
	flags.StringVar(&f.unit, "time-unit", "", "the `unit` of the operation times: seconds, minutes or hours")
}

// choose sets into to the value with this name, if the flag was given.
func choose[T fmt.Stringer](f *settingsFlags, flag, name string, into *T, values ...T) error {
	if !f.flags.Changed(flag) {
		return nil
	}
	at := slices.IndexFunc(values, func(value T) bool { return value.String() == name })
	if at < 0 {
		return wrongCall{fmt.Errorf("--%s takes one of %v, not %q.", flag, values, name)}
	}
	*into = values[at]
	return nil
}

// applyPlain sets what needs no names from the shop, so that a wrong call shows before a large file is read.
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
		if settings.TimeLimit = f.timeLimit; f.timeLimit <= 0 {
			return wrongCall{errors.New("--time-limit takes a time above 0, such as 2s.")}
		}
	}
	if f.flags.Changed("seed") {
		settings.Seed = f.seed
	}
	return errors.Join(
		choose(f, "method", f.method, &settings.Method, solver.Best, solver.PMP, solver.Exact),
		choose(f, "objective", f.objective, &settings.Objective, solver.Efficacy, solver.Moves),
		choose(f, "time-unit", f.unit, unit, shop.Seconds, shop.Minutes, shop.Hours))
}

func (f *settingsFlags) apply(d *workbook.Document) error {
	d.Shop = d.Shop.WithMachines(slices.Clone(d.Shop.Machines))
	n := namer{shop: d.Shop}
	rules := &d.Settings.Rules
	for _, list := range f.copies {
		for _, pair := range splitPairs(list) {
			if machine, copies := n.machineAndNumber("copies", pair); n.err == nil {
				d.Shop.Machines[machine].Copies = copies
			}
		}
	}
	for _, name := range f.excluded {
		for _, machine := range n.machines("exclude", name) {
			d.Shop.Machines[machine].Shared = true
		}
	}
	for _, pair := range f.pins {
		machine, cell := n.machineAndNumber("pin", pair)
		rules.Pins = append(rules.Pins, layout.Pin{Machine: machine, Cell: cell - 1})
	}
	for _, list := range f.together {
		rules.Together = append(rules.Together, n.group("together", list))
	}
	for _, list := range f.apart {
		rules.Apart = append(rules.Apart, n.group("apart", list))
	}
	for _, pair := range f.fixed {
		rules.FixedPlans = append(rules.FixedPlans, n.plan("fix-plan", pair))
	}
	for _, pair := range f.forbidden {
		rules.ForbiddenPlans = append(rules.ForbiddenPlans, n.plan("forbid-plan", pair))
	}
	return errors.Join(n.err, f.applyPlain(&d.Settings, &d.Shop.TimeUnit))
}
