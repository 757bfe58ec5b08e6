package main

import (
	"context"
	"errors"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/core/document"
	"cellwright/internal/core/report"
	"cellwright/internal/phrase"
	"cellwright/internal/safefile"
	"cellwright/io/routing"
	"cellwright/io/workbook"
)

// exports has what a command writes beside the workbook, by a file's ending.
type exports map[string]func(report.Report) ([]byte, error)

var (
	cellExports  = exports{".pdf": report.Report.PDF, ".png": report.Report.MatrixPNG}
	floorExports = exports{".pdf": report.Report.FloorPDF, ".png": report.Report.FloorPNG, ".dxf": report.Report.FloorDXF}
)

const cellsUsage phrase.Text = "write the workbook (.xlsx), the report (.pdf) or the matrix (.png) to `FILE`; repeatable"

// output is the files that a command is to write.
type output struct {
	paths      []string
	exports    exports
	ignoreLock bool
}

func (o *output) register(flags *pflag.FlagSet, offered exports, usage phrase.Text) {
	o.exports = offered
	flags.StringArrayVar(&o.paths, "out", nil, usage.String())
	o.registerIgnoreLock(flags)
}

func (o *output) registerIgnoreLock(flags *pflag.FlagSet) {
	flags.BoolVar(&o.ignoreLock, "ignore-lock", false, phrase.Say("write the workbook even if a ~$ file says that Excel has it open"))
}

func ending(path string) string { return strings.ToLower(filepath.Ext(path)) }

func (o *output) check() error {
	o.paths = slices.DeleteFunc(o.paths, func(path string) bool { return path == "" })
	endings := append([]string{".xlsx", ".xlsm"}, slices.Sorted(maps.Keys(o.exports))...)
	for _, path := range o.paths {
		if !slices.Contains(endings, ending(path)) {
			return wrongCall{phrase.Errorf("%q cannot be written. The endings that this command writes are %s.", path, phrase.List(endings))}
		}
	}
	return nil
}

// save writes each file that it can.
func (o *output) save(ctx context.Context, plan document.State, origin document.File, c console) (err error) {
	for _, path := range o.paths {
		if render := o.exports[ending(path)]; render != nil {
			err = errors.Join(err, export(path, plan, render, c))
		} else {
			err = errors.Join(err, o.saveWorkbook(ctx, path, plan, origin, c))
		}
	}
	return err
}

func export(path string, plan document.State, render func(report.Report) ([]byte, error), c console) error {
	shown, err := report.Of(document.NewView(plan))
	if err != nil {
		return err
	}
	data, err := render(shown)
	if err == nil {
		err = safefile.Write(path, data)
	}
	if err == nil {
		c.say(phrase.Say("Wrote %s", path))
	}
	return err
}

func (o *output) saveWorkbook(ctx context.Context, path string, plan document.State, origin document.File, c console) error {
	// Ctrl-C ends a solve, whose best layout so far is still to be saved.
	draft, err := origin.Prepare(context.WithoutCancel(ctx), plan, path, true)
	if errors.Is(err, routing.ErrPassword) {
		return phrase.Errorf("%w Use --password, or set CELLWRIGHT_PASSWORD.", err)
	}
	if err != nil {
		return err
	}
	return o.write(path, draft, c)
}

// write says what cannot be kept, and then writes.
func (o *output) write(path string, draft *workbook.Draft, c console) error {
	if draft.Marker != "" && !o.ignoreLock {
		return phrase.Errorf("%s seems to be open in Excel, because the file %s lies beside it, so it was left as it was. "+
			"Close it there. If it is open nowhere, add --ignore-lock to go on.", filepath.Base(path), draft.Marker)
	}
	draft.IgnoreMarker = o.ignoreLock
	c.warn(draft.Losses)
	if err := draft.Write(); err != nil {
		return err
	}
	for _, note := range draft.Notes {
		c.say(note)
	}
	if draft.Backup != "" {
		c.say(phrase.Say("The earlier file is kept whole as %s", draft.Backup))
	}
	c.say(phrase.Say("Wrote %s", path))
	return nil
}
