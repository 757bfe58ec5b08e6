package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"cellwright/internal/planning/verdict"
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
	if err := errors.Join(settings.check(), checkOutName(out.path)); err != nil {
		return err
	}
	in, err := reading.read(ctx, operands[0])
	if err != nil {
		return err
	}
	if in.saved == nil && safefile.Same(operands[0], out.path) {
		return fmt.Errorf("--out would overwrite the routing table %s. Choose another name.", filepath.Base(out.path))
	}
	if err := settings.apply(&in, c); err != nil {
		return err
	}
	c.warn(in.warnings)
	if !*asJSON {
		c.hint(in.Shop, settings.machines.choice == "")
	}
	options := solver.Options{Settings: in.Settings}
	if *improve {
		if !in.Layout.Formed() {
			return errors.New("--improve needs a workbook with cells, which solve --out writes.")
		}
		options.Start = &in.Layout
	}
	result, err := formCells(ctx, in.Shop, options, &settings.rules, c)
	if err != nil {
		return err
	}
	document, floorNotes := in.WithResult(result).WithFloorCarried()
	for _, note := range floorNotes {
		result.Warnings = append(result.Warnings, "On the floor: "+note)
	}
	answer := newAnswer(document, slices.Concat(in.warnings, result.Warnings), result.Elapsed).withResult(in.Shop, result)
	c.warn(answer.Warnings[len(in.warnings):])
	// The answer is printed even if the workbook cannot be written, so that a long solve is not lost.
	return errors.Join(answer.write(c, *asJSON), out.save(ctx, document, in.saved, reading.options.Password, c))
}

// formCells solves aloud, and adds what only the command line can say to the result's warnings.
func formCells(ctx context.Context, s *shop.Shop, options solver.Options, rules *ruleFlags, c console) (*solver.Result, error) {
	line := c.newProgressLine()
	if c.interactive {
		options.Progress = func(progress solver.Progress) { line.show(progressText(options.Settings, progress)) }
	}
	result, err := solver.Solve(ctx, s, options)
	line.clear()
	if err != nil {
		return nil, err
	}
	var unseated []string
	result.Layout, unseated = rules.seat(s, result.Layout)
	result.Warnings = append(result.Warnings, unseated...)
	splitsALine := !options.Rules.Remainder && len(result.Layout.Cells) > 1 &&
		verdict.Of(s, result.Layout, options.Rules).Finding == verdict.OneLine
	if splitsALine {
		result.Warnings = append(result.Warnings, "This shop is one line, and cutting it into cells gains nothing.")
	}
	if result.Doubtful || splitsALine {
		result.Warnings = append(result.Warnings, "For cells that a real shop can build, add --practical"+withoutPMP(options.Method)+".")
	}
	return result, nil
}

func withoutPMP(method solver.Method) string {
	if method == solver.PMP {
		return ", and leave out --method pmp"
	}
	return ""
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
	if !in.Layout.Formed() {
		return fmt.Errorf("%s holds no cells that Cellwright has saved. Write some with: cellwright-cli solve FILE --out CELLS.xlsx",
			filepath.Base(operands[0]))
	}
	for _, fault := range layout.Faults(in.Shop, in.Layout, in.Rules()) {
		in.warnings = append(in.warnings, fault.Message)
	}
	answer := newAnswer(in.Document, in.warnings, time.Since(began))
	c.warn(answer.Warnings)
	return errors.Join(answer.write(c, *asJSON), out.save(ctx, in.Document, in.saved, reading.options.Password, c))
}
