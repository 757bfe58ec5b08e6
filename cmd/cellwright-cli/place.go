package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"cellwright/internal/planning/floorplan"
	"cellwright/internal/safefile"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// placeCall is the flags of place. It takes those of solve too, for a file whose cells are still to be formed.
type placeCall struct {
	console
	hall     hallFlags
	settings settingsFlags
	reading  inputFlags
	out      *output
}

func place(ctx context.Context, arguments []string, c console) error {
	flags, call := c.newFlags("place FILE [flags]"), placeCall{console: c}
	call.hall.register(flags)
	call.out = newOutput(flags, "write the workbook or the drawing to `FILE`: .xlsx, .png, .pdf or .dxf")
	asJSON := flags.Bool("json", false, "write JSON alone to standard output")
	call.settings.register(flags)
	call.reading.register(flags)
	operands, err := parse(flags, arguments, 1)
	if err != nil {
		return err
	}
	if err := errors.Join(call.hall.check(), call.settings.check(), checkFloorOutName(call.out.path)); err != nil {
		return err
	}
	in, err := call.reading.read(ctx, operands[0])
	if err != nil {
		return err
	}
	if in.saved == nil && safefile.Same(operands[0], call.out.path) {
		return fmt.Errorf("--out would overwrite the routing table %s. Choose another name.", filepath.Base(call.out.path))
	}
	began := time.Now()
	l, err := call.cells(ctx, &in)
	if err != nil {
		return err
	}
	result, err := call.placeAloud(ctx, in, l, began)
	if err != nil {
		return err
	}
	warnings := slices.Concat(in.warnings, result.Warnings)
	c.warn(warnings)
	summary := floorplan.Summarise(in.Shop, l, result.Plan)
	// The answer is printed even if the file cannot be written, so that a long search is not lost.
	return errors.Join(newFloorAnswer(summary, warnings, time.Since(began)).write(c, *asJSON), call.save(ctx, in, summary))
}

// cells gives the layout to place. It forms one where the file has none, or where a flag changes what that one rests on.
func (call *placeCall) cells(ctx context.Context, in *input) (layout.Layout, error) {
	f := &call.settings
	if in.saved == nil && !f.flags.Changed("practical") && f.given.Method != solver.PMP {
		f.practical = true
	}
	before := in.Settings
	if err := f.apply(in, call.console); err != nil {
		return layout.Layout{}, err
	}
	in.Settings.TimeLimit = before.TimeLimit // the flag is for this command, and no setting of the cells
	if f.changesCells() {
		in.Document = in.WithoutProof(before)
	}
	if call.hall.noCells {
		return floor.WithoutCells(in.Shop, in.Layout), nil
	}
	if in.Layout.Formed() && !f.changesCells() {
		return in.Layout, nil
	}
	options := solver.Options{Settings: in.Settings}
	if f.given.TimeLimit > 0 {
		options.TimeLimit = f.given.TimeLimit / 3 // the rest is for the floor
	}
	result, err := formCells(ctx, in.Shop, options, &f.rules, call.console)
	if err != nil {
		return layout.Layout{}, err
	}
	in.Document, in.warnings = in.WithResult(result), append(in.warnings, result.Warnings...)
	return in.Layout, nil
}

func (call *placeCall) placeAloud(ctx context.Context, in input, l layout.Layout, began time.Time) (*solver.PlaceResult, error) {
	unit, err := call.hall.unitOr(in.Floor.Unit)
	start := floor.New(in.Shop, l, unit)
	if in.Floor.Exists() {
		in.Floor.Unit = unit
		start, _ = floor.Carry(in.Shop, l, in.Floor)
	}
	if err := errors.Join(err, call.hall.applyPlain(&start), call.hall.applyFixes(in.Shop, &start)); err != nil {
		return nil, err
	}
	if call.hall.flags.Changed("shape") || call.hall.flags.Changed("aisle") {
		start = unplaced(start)
	}
	line := call.newProgressLine()
	defer line.clear()
	options := solver.PlaceOptions{Seed: in.Settings.Seed}
	if limit := call.settings.given.TimeLimit; limit > 0 {
		options.TimeLimit = max(limit-time.Since(began), limit/2).Round(limit / 100)
	}
	if call.interactive {
		options.Progress = func(p solver.PlaceProgress) {
			line.show(fmt.Sprintf("%s %.0f%% done, %s so far", p.Stage, 100*p.Done, floorplan.Distance(p.Travel, start.Unit)))
		}
	}
	return solver.Place(ctx, in.Shop, l, start, options)
}

// unplaced makes sure that a saved plan is not kept for its travel, where another style is asked for.
func unplaced(p floor.Plan) floor.Plan {
	for index, machine := range p.Machines {
		if !machine.Fixed {
			p.Machines[index].Y = -machine.Depth
		}
	}
	return p
}

func isDrawing(path string) bool {
	return slices.Contains([]string{".png", ".pdf", ".dxf"}, strings.ToLower(filepath.Ext(path)))
}

func checkFloorOutName(path string) error {
	if isDrawing(path) || checkOutName(path) == nil {
		return nil
	}
	return wrongCall{fmt.Errorf("--out takes a name that ends in .xlsx, .xlsm, .png, .pdf or .dxf, unlike %q.", path)}
}

func (call *placeCall) save(ctx context.Context, in input, summary floorplan.Summary) error {
	if !isDrawing(call.out.path) {
		in.Floor = summary.Plan
		return call.out.save(ctx, in.Document, in.saved, call.reading.options.Password, call.console)
	}
	fonts, err := floorplan.DefaultFonts()
	if err != nil {
		return err
	}
	var data []byte
	switch sheet := summary.Sheet("Floor plan: " + in.Source); strings.ToLower(filepath.Ext(call.out.path)) {
	case ".png":
		data, err = sheet.PNG(fonts)
	case ".pdf":
		data, err = sheet.PDF(fonts)
	default:
		data = sheet.DXF()
	}
	if err == nil {
		err = safefile.Write(call.out.path, data)
	}
	if err == nil {
		call.say("Wrote " + call.out.path)
	}
	return err
}
