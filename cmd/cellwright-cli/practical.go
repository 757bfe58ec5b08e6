package main

import (
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// practicalFlags are the rules for real shops.
type practicalFlags struct {
	flags                                *pflag.FlagSet
	practical, remainder, withinCapacity bool
	minFit, minShare, voidWeight         float64
	maxCells                             uint16
	weight                               string
}

func (f *practicalFlags) register(flags *pflag.FlagSet) {
	f.flags = flags
	flags.BoolVar(&f.practical, "practical", false, "form cells that a real shop can build: sets the next six flags and --max-size 12,\n"+
		"unless they are given")
	flags.BoolVar(&f.remainder, "remainder", false, "machines and parts may stay outside the cells, as a job shop")
	flags.Float64Var(&f.minFit, "min-fit", 0, "a part joins a family only if the cell has this `share` of its machine types")
	flags.Float64Var(&f.minShare, "min-share", 0, "each family has at least this `share` of all parts' weight")
	flags.StringVar(&f.weight, "weight", "parts", "what a part counts for, its `weight`: parts, demand or hours")
	flags.Float64Var(&f.voidWeight, "void-weight", 1, "the `cost` of a void, from 0 to 1; lower gives cells that finish more parts")
	flags.BoolVar(&f.withinCapacity, "within-capacity", false, "make the overload least first; a cell may hold several copies of a type")
	flags.Uint16Var(&f.maxCells, "max-cells", 0, "at most this `number` of cells (default no limit)")
}

// applyDefaults follows --practical. It comes after the other rules, to which the defaults give way.
func (f *practicalFlags) applyDefaults(s *shop.Shop, settings *solver.Settings) (notes []string) {
	rules := &settings.Rules
	if !f.practical {
		if f.flags.Changed("practical") {
			rules.Remainder, rules.WithinCapacity, rules.MinFit, rules.MinShare, rules.Scoring = false, false, 0, 0, layout.Scoring{}
		}
		return nil
	}
	size := rules.MaxSize
	*settings, notes = solver.Practical(s, *settings)
	if f.flags.Changed("max-size") {
		rules.MaxSize = size
	}
	if f.flags.Changed("min-share") || f.flags.Changed("max-size") && size == 0 {
		return nil // they would tell of a default that a flag replaces
	}
	return notes
}

// applyGiven sets the flags that were given, and checks their values.
func (f *practicalFlags) applyGiven(rules *layout.Rules) error {
	if f.flags.Changed("remainder") {
		rules.Remainder = f.remainder
		if !f.remainder {
			rules.MinFit = 0
		}
	}
	if f.flags.Changed("within-capacity") {
		rules.WithinCapacity = f.withinCapacity
	}
	if f.flags.Changed("max-cells") {
		rules.MaxCells = int(f.maxCells)
	}
	if f.flags.Changed("void-weight") {
		rules.Scoring = rules.Scoring.WithVoidWeight(f.voidWeight)
	}
	if f.flags.Changed("min-fit") {
		rules.MinFit = f.minFit
	}
	if f.flags.Changed("min-share") {
		rules.MinShare = f.minShare
	}
	return errors.Join(
		checkShare("min-fit", f.minFit), checkShare("min-share", f.minShare), checkShare("void-weight", f.voidWeight),
		choose(f.flags, "weight", f.weight, &rules.Scoring.Weight, layout.ByParts, layout.ByDemand, layout.ByHours))
}

func checkShare(flag string, value float64) error {
	if value >= 0 && value <= 1 {
		return nil
	}
	return wrongCall{fmt.Errorf("--%s takes a number from 0 to 1, such as 0.25, not %v.", flag, value)}
}
