package main

import (
	"context"
	"errors"
	"slices"
	"time"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/layout"
)

func solve(ctx context.Context, arguments []string, c console) error {
	in := c.invoke(solveCall)
	in.settings.register(in.flags)
	improve := in.flags.Bool("improve", false, phrase.Say("start from the layout in FILE, a workbook that Cellwright has saved"))
	in.out.register(in.flags, cellExports, cellsUsage)
	in.reading.register(in.flags)
	if err := in.open(ctx, arguments, in.settings.check); err != nil {
		return err
	}
	if err := in.settings.apply(&in.Table, c); err != nil {
		return err
	}
	model, err := in.prepareLeadTime()
	if err != nil {
		return err
	}
	c.warn(in.Warnings)
	if !in.asJSON && !in.settings.suggested {
		in.hint(ctx)
	}
	before, options := in.Plan, solver.Options{Settings: in.Plan.Settings}
	if *improve {
		if !before.Layout.Formed() {
			return phrase.Errorf("--improve needs a workbook with cells, which solve --out writes.")
		}
		options.Start = &before.Layout
	}
	result, err := in.formCells(ctx, options)
	if err != nil {
		return err
	}
	_, floorNotes := before.WithResult(result).WithFloorCarried()
	for _, note := range floorNotes {
		result.Warnings = append(result.Warnings, phrase.Say("On the floor: %s", note))
	}
	answer := newAnswer(in.Plan, slices.Concat(in.Warnings, result.Warnings), result.Elapsed).withResult(in.Plan.Shop, result)
	answer.Suggestions = in.taken
	answer.addLeadTime(ctx, model)
	c.warn(answer.Warnings[len(in.Warnings):])
	answer.Warnings = in.questionFirst(answer.Warnings)
	// The answer is printed even if a file cannot be written, so that a long solve is not lost.
	return errors.Join(answer.write(c, in.asJSON), in.save(ctx))
}

// formCells solves aloud, puts the cells into the plan, and names the flags that would give better ones.
func (in *invocation) formCells(ctx context.Context, options solver.Options) (*solver.Result, error) {
	line := in.newProgressLine()
	if in.interactive {
		options.Progress = func(report solver.Progress) { line.show(progressText(options.Settings, report)) }
	}
	result, err := document.Solve(ctx, in.Plan, options)
	line.clear()
	if err != nil {
		return nil, err
	}
	var remarks []string
	if result.Doubtful && options.Method == solver.PMP {
		remarks = append(remarks,
			phrase.Say("For cells that a real shop can build, leave out --method pmp, and use --suggested or add --practical."))
	} else if result.Doubtful {
		remarks = append(remarks, phrase.Say("For cells that a real shop can build, use --suggested or add --practical."))
	}
	result.Warnings = append(result.Warnings, remarks...)
	in.Plan.Solved = nil // the flags may have changed what its proofs rest on
	in.Plan, err = document.TakeResult("", in.Plan, result).On(in.Plan)
	return result, err
}

func evaluate(ctx context.Context, arguments []string, c console) error {
	in, began := c.invoke(evaluateCall), time.Now()
	in.out.register(in.flags, cellExports, cellsUsage)
	in.reading.registerPassword(in.flags)
	registerSettings(in.flags, append([]setting.Setting{setting.Simulate}, setting.LeadTime...)...)
	if err := in.open(ctx, arguments, func() error { return in.settings.applyGiven(&in.settings.given) }); err != nil {
		return err
	}
	if !in.Plan.Layout.Formed() {
		return phrase.Errorf("%s holds no cells that Cellwright has saved. "+
			"Write some with: cellwright-cli solve FILE --suggested --out CELLS.xlsx", in.Name)
	}
	for _, fault := range layout.Faults(in.Plan.Shop, in.Plan.Layout, in.Plan.Rules()) {
		in.Warnings = append(in.Warnings, fault.Message)
	}
	if err := in.settings.applyGiven(&in.Plan.Settings); err != nil {
		return err
	}
	model, err := in.prepareLeadTime()
	if err != nil {
		return err
	}
	answer := newAnswer(in.Plan, in.Warnings, time.Since(began))
	answer.addLeadTime(ctx, model)
	c.warn(answer.Warnings)
	return errors.Join(answer.write(c, in.asJSON), in.save(ctx))
}
