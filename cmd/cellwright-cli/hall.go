package main

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// hallFlags change a floor plan. What is not given stays as the plan has it.
type hallFlags struct {
	flags                       *pflag.FlagSet
	size, shape, unit           string
	gap, aisle                  float64
	noCells                     bool
	maxMoves                    int
	blocks, walls, doors, fixed []string
}

func (f *hallFlags) register(flags *pflag.FlagSet) {
	f.flags = flags
	flags.StringVar(&f.size, "hall", "", phrase.Say("the hall's width and depth, as `WxD`, or auto (default as saved, or one that fits)"))
	flags.Var((*lengthFlag)(&f.gap), "gap", phrase.Say("the least `distance` between machines (default 1 m, or 3 ft)"))
	flags.Var((*lengthFlag)(&f.aisle), "aisle", phrase.Say("the `width` of the aisles, by which a truck is to reach everything (default 3 m or 10 ft; none with --no-cells)"))
	flags.StringArrayVar(&f.blocks, "block", nil, phrase.Say("`X,Y,W,D`: an area to keep free, which can be crossed; repeatable"))
	flags.StringArrayVar(&f.walls, "wall", nil, phrase.Say("`X,Y,W,D`: a wall, a column or an office, which travel goes around; repeatable"))
	flags.StringArrayVar(&f.doors, "door", nil, phrase.Say("`in=X,Y`, out=X,Y or both=X,Y: a door for goods; repeatable"))
	flags.StringArrayVar(&f.fixed, "fix", nil, phrase.Say("`MACHINE=X,Y`: where its top left corner stays, or MACHINE=today; repeatable"))
	flags.IntVar(&f.maxMoves, "max-moves", 0, phrase.Say("at most `N` machines leave today's place (default the fewest that come near the least travel)"))
	flags.StringVar(&f.shape, "shape", "block", phrase.Say("the cells' `shape`: block, line or u"))
	flags.StringVar(&f.unit, "unit", "m", phrase.Say("the `unit` of all lengths, the file's too: m or ft"))
	flags.BoolVar(&f.noCells, "no-cells", false, phrase.Say("place machines freely, without forming or keeping cells"))
}

// lengthFlag leaves a number that overflows for checkLengths, as numbers does.
type lengthFlag float64

func (l *lengthFlag) Set(text string) error {
	value, err := strconv.ParseFloat(text, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return err
	}
	*l = lengthFlag(value)
	return nil
}

func (l *lengthFlag) String() string { return strconv.FormatFloat(float64(*l), 'g', -1, 64) }

func (*lengthFlag) Type() string { return "float64" } // Not translated: pflag's name for the type.

// numbers reads exactly so many, or returns nil. One that is too large for any hall is left for checkLengths.
func numbers(text, separator string, count int) []float64 {
	var values []float64
	for piece := range strings.SplitSeq(text, separator) {
		value, err := strconv.ParseFloat(strings.TrimSpace(piece), 64)
		if errors.Is(err, strconv.ErrSyntax) || math.IsNaN(value) {
			return nil
		}
		values = append(values, value)
	}
	if len(values) != count {
		return nil
	}
	return values
}

// check tries what needs no names from the shop, so that a wrong call shows before cells are formed.
func (f *hallFlags) check() error {
	_, err := f.unitOr(floor.Metres)
	errs := []error{err, f.applyPlain(&floor.Plan{})}
	for _, pair := range f.fixed {
		_, _, err := splitFix(pair)
		errs = append(errs, err)
	}
	if f.maxMoves < 0 {
		errs = append(errs, wrongCall{phrase.Errorf("--max-moves takes a number of machines, 0 or more.")})
	}
	return errors.Join(errs...)
}

// checkLengths has the solver judge the flags' lengths before cells are formed. They must have passed check.
func (f *hallFlags) checkLengths(saved floor.Unit) error {
	unit, err := f.unitOr(saved)
	p := floor.Plan{Unit: unit}
	for _, pair := range f.fixed {
		if name, corner, _ := splitFix(pair); corner != nil {
			p.Machines = append(p.Machines, floor.Machine{Name: name, Rect: floor.Rect{X: corner[0], Y: corner[1], Width: 1, Depth: 1}})
		}
	}
	err = errors.Join(err, f.applyPlain(&p))
	return errors.Join(err, solver.CheckLengths(p))
}

// moveLimit is nil where any number of machines may move.
func (f *hallFlags) moveLimit() *int {
	if !f.flags.Changed("max-moves") {
		return nil
	}
	return &f.maxMoves
}

// start is the plan's floor for a layout, with the flags' changes.
func (f *hallFlags) start(plan document.State, l layout.Layout) (flooring.Start, error) {
	unit, err := f.unitOr(plan.Floor.Unit)
	plan.Layout, plan.Floor.Unit = l, unit
	start := flooring.StartOf(plan, unit)
	err = errors.Join(err, f.applyPlain(&start.Plan), f.applyFixes(plan.Shop, &start.Plan))
	if f.flags.Changed("shape") || f.flags.Changed("aisle") {
		start = start.Afresh() // a saved plan is not kept for its travel, where another style is asked for
	}
	return start, err
}

func (f *hallFlags) unitOr(unit floor.Unit) (floor.Unit, error) {
	err := choose(f.flags, "unit", f.unit, &unit, floor.Metres, floor.Feet)
	return unit, err
}

func (f *hallFlags) applyPlain(p *floor.Plan) error {
	if f.gap < 0 || f.aisle < 0 || math.IsNaN(f.gap+f.aisle) {
		return wrongCall{phrase.Errorf("--gap and --aisle take a length of 0 or more.")}
	}
	if f.flags.Changed("gap") {
		p.Gap = f.gap
	}
	switch {
	case f.flags.Changed("aisle"):
		p.Aisle = f.aisle
	case f.noCells:
		p.Aisle = 0
	case f.flags.Changed("gap"):
		p.Aisle = min(p.Aisle, 3*f.gap)
	}
	var shape floor.Shape
	if err := choose(f.flags, "shape", f.shape, &shape, floor.Free, floor.Line, floor.U); err != nil {
		return err
	}
	for cell := range p.Cells {
		if f.flags.Changed("shape") {
			p.Cells[cell].Shape = shape
		}
	}
	return errors.Join(f.applySize(&p.Hall), addBlocks(&p.Hall, f.blocks, false), addBlocks(&p.Hall, f.walls, true), f.applyDoors(&p.Hall))
}

func (f *hallFlags) applySize(hall *floor.Hall) error {
	size := numbers(strings.NewReplacer("X", "x", "×", "x").Replace(f.size), "x", 2)
	switch {
	case !f.flags.Changed("hall"):
	case f.size == "auto":
		hall.Width, hall.Depth = 0, 0
	case size == nil || min(size[0], size[1]) <= 0:
		return wrongCall{phrase.Errorf("--hall takes a width and a depth above 0, such as 40x25, not %q.", f.size)}
	default:
		hall.Width, hall.Depth = size[0], size[1]
	}
	return nil
}

// addBlocks adds each area once. A wall on a block makes that solid, and a block on a wall leaves it so.
func addBlocks(hall *floor.Hall, texts []string, solid bool) error {
	wrong := phrase.Text("--block takes X,Y,W,D with a width and a depth above 0, such as 10,0,3,25, not %q.")
	if solid {
		wrong = "--wall takes X,Y,W,D with a width and a depth above 0, such as 20,0,0.3,18, not %q."
	}
	hall.Blocks = slices.Clone(hall.Blocks)
	for _, text := range texts {
		v := numbers(text, ",", 4)
		if v == nil || min(v[2], v[3]) <= 0 {
			return wrongCall{errors.New(wrong.With(text))}
		}
		rect := floor.Rect{X: v[0], Y: v[1], Width: v[2], Depth: v[3]}
		switch at := slices.IndexFunc(hall.Blocks, func(saved floor.Block) bool { return saved.Rect == rect }); {
		case at < 0:
			hall.Blocks = append(hall.Blocks, floor.Block{Rect: rect, Solid: solid})
		case solid:
			hall.Blocks[at].Solid = true
		}
	}
	return nil
}

func (f *hallFlags) applyDoors(hall *floor.Hall) error {
	names := map[string]string{"in": naming.GoodsIn.String(), "out": naming.GoodsOut.String(), "both": naming.GoodsInAndOut.String()}
	for _, text := range f.doors {
		way, place, _ := strings.Cut(text, "=")
		v := numbers(place, ",", 2)
		if v == nil || names[way] == "" {
			return wrongCall{phrase.Errorf("--door takes in=X,Y, out=X,Y or both=X,Y, not %q.", text)}
		}
		door := floor.Door{Name: names[way], Point: floor.Point{X: v[0], Y: v[1]}, In: way != "out", Out: way != "in"}
		if !slices.Contains(hall.Doors, door) {
			hall.Doors = append(hall.Doors, door)
		}
	}
	return nil
}

// splitFix gives no corner for today's.
func splitFix(pair string) (name string, corner []float64, err error) {
	at := strings.LastIndex(pair, "=")
	corner = numbers(pair[at+1:], ",", 2)
	if at <= 0 || corner == nil && pair[at+1:] != "today" {
		return "", nil, wrongCall{phrase.Errorf("--fix takes MACHINE=X,Y or MACHINE=today, such as Furnace=2,0, not %q.", pair)}
	}
	return pair[:at], corner, nil
}

// applyFixes takes the next copy each time that a name is repeated.
func (f *hallFlags) applyFixes(s *shop.Shop, p *floor.Plan) error {
	n, today := namer{shop: s}, floor.NewToday(s, *p)
	taken := make([]bool, len(p.Machines))
	for _, pair := range f.fixed {
		name, corner, err := splitFix(pair)
		names := n.realMachines("fix", name)
		if err := errors.Join(err, n.err); err != nil {
			return err
		}
		at := 0
		for at < len(taken) && (taken[at] || !slices.Contains(names, p.Machines[at].Name)) {
			at++
		}
		if at == len(taken) {
			return phrase.Errorf("--fix names %s more often than the shop has it.", name)
		}
		machine := &p.Machines[at]
		switch {
		case corner != nil:
			machine.X, machine.Y = corner[0], corner[1]
		case slices.Contains(today.Unknown, at):
			return phrase.Errorf("--fix: the file does not say where %s stands today. Give its corner, as %s=X,Y.", name, name)
		default:
			machine.Rect, machine.Turned = today.Machines[at].Rect, today.Machines[at].Turned
		}
		machine.Fixed, taken[at] = true, true
	}
	return nil
}
