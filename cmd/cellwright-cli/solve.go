package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/safefile"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func solve(ctx context.Context, arguments []string, c console) error {
	flags := c.newFlags("solve FILE [flags]")
	var settings settingsFlags
	var reading inputFlags
	settings.register(flags)
	improve := flags.Bool("improve", false, "start from the layout in FILE, a workbook that Cellwright has saved")
	out := newOutput(flags, "write the workbook to `FILE.xlsx`")
	asJSON := flags.Bool("json", false, "write JSON alone to standard output")
	reading.register(flags)
	operands, err := parse(flags, arguments, 1)
	if err != nil {
		return err
	}
	if err := errors.Join(settings.applyPlain(&solver.Settings{}, new(shop.TimeUnit)), checkOutName(out.path)); err != nil {
		return err
	}
	in, err := reading.read(ctx, operands[0])
	if err != nil {
		return err
	}
	if in.saved == nil && safefile.Same(operands[0], out.path) {
		return fmt.Errorf("--out would overwrite the routing table %s. Choose another name.", filepath.Base(out.path))
	}
	if err := settings.apply(&in.Document); err != nil {
		return err
	}
	c.warn(in.warnings)
	if suggested := study.SuggestShared(in.Shop); len(suggested) > 0 && len(study.SharedServices(in.Shop)) == 0 && !*asJSON {
		c.say("Hint: these seem to be shared services, which --exclude keeps out of the cells: " + phrase.List(study.MachineNames(in.Shop, suggested)) + ".")
	}
	options := solver.Options{Settings: in.Settings}
	if *improve {
		if options.Start = &in.Layout; len(in.Layout.Cells) == 0 {
			return errors.New("--improve needs a workbook with cells, which solve --out writes.")
		}
	}
	result, err := solveAloud(ctx, in.Shop, options, c)
	if err != nil {
		return err
	}
	c.warn(result.Warnings)
	document := in.WithResult(result)
	answer := newAnswer(document, slices.Concat(in.warnings, result.Warnings), result.Elapsed).withResult(in.Shop, result)
	c.warn(answer.Warnings[len(in.warnings)+len(result.Warnings):])
	// The answer is printed even if the workbook cannot be written, so that a long solve is not lost.
	return errors.Join(answer.write(c, *asJSON), out.save(ctx, document, in.saved, reading.options.Password, c))
}

// solveAloud keeps one line of progress up to date on a terminal.
func solveAloud(ctx context.Context, s *shop.Shop, options solver.Options, c console) (*solver.Result, error) {
	if c.interactive {
		const width = 60
		last := time.Now()
		options.Progress = func(progress solver.Progress) {
			if time.Since(last) > 200*time.Millisecond && progress.Efficacy > 0 {
				_, _ = fmt.Fprintf(c.messages, "\r%-*s", width, progress.Stage+" "+phrase.Percent(progress.Efficacy)+" so far")
				last = time.Now()
			}
		}
		defer func() { _, _ = fmt.Fprintf(c.messages, "\r%*s\r", width, "") }()
	}
	return solver.Solve(ctx, s, options)
}

func evaluate(ctx context.Context, arguments []string, c console) error {
	flags := c.newFlags("evaluate FILE.xlsx [flags]")
	var reading inputFlags
	out := newOutput(flags, "write the workbook, with its other sheets brought up to date, to `FILE.xlsx`")
	asJSON := flags.Bool("json", false, "write JSON alone to standard output")
	reading.registerPassword(flags)
	operands, err := parse(flags, arguments, 1)
	if err != nil {
		return err
	}
	if err := checkOutName(out.path); err != nil {
		return err
	}
	began := time.Now()
	in, err := reading.read(ctx, operands[0])
	if err != nil {
		return err
	}
	if len(in.Layout.Cells) == 0 {
		return fmt.Errorf("%s holds no cells that Cellwright has saved. Write some with: cellwright-cli solve FILE --out CELLS.xlsx", filepath.Base(operands[0]))
	}
	for _, fault := range layout.Faults(in.Shop, in.Layout, in.Rules()) {
		in.warnings = append(in.warnings, fault.Message)
	}
	answer := newAnswer(in.Document, in.warnings, time.Since(began))
	c.warn(answer.Warnings)
	return errors.Join(answer.write(c, *asJSON), out.save(ctx, in.Document, in.saved, reading.options.Password, c))
}
