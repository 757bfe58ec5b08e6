package main

import (
	"context"
	"errors"
	"slices"
	"time"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// place takes the flags of solve too, for a file whose cells are still to be formed.
func place(ctx context.Context, arguments []string, c console) error {
	in := c.invoke(placeCall)
	var hall hallFlags
	hall.register(in.flags)
	in.out.register(in.flags, floorExports, "write the workbook or the drawing to `FILE`: .xlsx, .png, .pdf or .dxf; repeatable")
	in.settings.register(in.flags)
	in.reading.register(in.flags)
	if err := in.open(ctx, arguments, hall.check, in.settings.check); err != nil {
		return err
	}
	if err := hall.checkLengths(in.Plan.Floor.Unit); err != nil {
		return err
	}
	began := time.Now()
	l, err := in.cellsToPlace(ctx, hall.noCells)
	if err != nil {
		return err
	}
	start, err := hall.start(in.Plan, l)
	if err != nil {
		return err
	}
	result, err := in.placeAloud(ctx, start, hall.moveLimit(), began)
	if err != nil {
		return err
	}
	in.Plan.Floor = result.Plan
	summary := floorplan.Summarise(in.Plan.Shop, l, result.Plan)
	answer := newFloorAnswer(summary, result.Choices, slices.Concat(in.Warnings, result.Warnings), time.Since(began))
	answer.Suggestions = in.taken
	c.warn(answer.Warnings)
	answer.Warnings = in.questionFirst(answer.Warnings)
	// The answer is printed even if a file cannot be written, so that a long search is not lost.
	return errors.Join(answer.write(c, in.asJSON), in.save(ctx))
}

// cellsToPlace forms cells where the file has none, or where a flag changes what those rest on.
func (in *invocation) cellsToPlace(ctx context.Context, noCells bool) (layout.Layout, error) {
	f, before := &in.settings, in.Plan.Settings
	f.newTable = in.Source != nil
	if err := f.apply(&in.Table, in.console); err != nil {
		return layout.Layout{}, err
	}
	in.Plan.Settings.TimeLimit = before.TimeLimit // the flag is for this command, and no setting of the cells
	if f.changesCells() {
		in.Plan = in.Plan.WithoutProof(before)
	}
	if noCells {
		return floor.WithoutCells(in.Plan.Shop, in.Plan.Layout), nil
	}
	if in.Plan.Layout.Formed() && !f.changesCells() {
		return in.Plan.Layout, nil
	}
	options := solver.Options{Settings: in.Plan.Settings}
	if f.given.TimeLimit > 0 {
		options.TimeLimit = f.given.TimeLimit / 3 // the rest is for the floor
	}
	result, err := in.formCells(ctx, options)
	if err == nil {
		in.Warnings = append(in.Warnings, result.Warnings...)
	}
	return in.Plan.Layout, err
}

func (in *invocation) placeAloud(ctx context.Context, start flooring.Start, maxMoves *int, began time.Time) (*solver.PlaceResult, error) {
	line := in.newProgressLine()
	defer line.clear()
	options := solver.PlaceOptions{Seed: in.Plan.Settings.Seed, MaxMoves: maxMoves}
	if limit := in.settings.given.TimeLimit; limit > 0 {
		options.TimeLimit = max(limit-time.Since(began), limit/2, time.Nanosecond).Round(limit / 100) // 0 would mean the usual limit
	}
	if in.interactive {
		options.Progress = func(report solver.PlaceProgress) {
			line.show(document.PlaceProgress(report, start.Plan.Unit).Words + "  " + phrase.Say("%s done", phrase.PercentTo(report.Done, 0)))
		}
	}
	return solver.Place(ctx, in.Plan.Shop, start.Layout, start.Plan, options)
}
