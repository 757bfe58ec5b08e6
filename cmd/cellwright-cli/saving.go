package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/io/routing"
	"cellwright/io/workbook"
)

// output is the workbook that a command is to write, if any.
type output struct {
	path       string
	ignoreLock bool
}

func newOutput(flags *pflag.FlagSet, usage string) *output {
	o := &output{}
	flags.StringVar(&o.path, "out", "", usage)
	o.registerIgnoreLock(flags)
	return o
}

func (o *output) registerIgnoreLock(flags *pflag.FlagSet) {
	flags.BoolVar(&o.ignoreLock, "ignore-lock", false, "write the workbook even if a ~$ file says that Excel has it open")
}

func checkOutName(path string) error {
	ending := strings.ToLower(filepath.Ext(path))
	if path != "" && ending != ".xlsx" && ending != ".xlsm" {
		return wrongCall{fmt.Errorf("The workbook's name must end in .xlsx or .xlsm, unlike %q.", path)}
	}
	return nil
}

// save says what cannot be kept, and then writes. origin is the workbook that the document was read from, or nil.
func (o *output) save(ctx context.Context, d workbook.Document, origin []byte, password string, c console) error {
	if o.path == "" {
		return nil
	}
	options := workbook.SaveOptions{Origin: origin, Password: cmp.Or(password, os.Getenv("CELLWRIGHT_PASSWORD"))}
	// Ctrl-C ends a solve, whose best layout so far is still to be saved.
	draft, err := workbook.Prepare(context.WithoutCancel(ctx), o.path, d, options)
	if errors.Is(err, routing.ErrPassword) {
		return fmt.Errorf("%w Use --password, or set CELLWRIGHT_PASSWORD.", err)
	}
	if err != nil {
		return err
	}
	return o.write(draft, c)
}

func (o *output) saveTemplate(c console) error {
	draft, err := workbook.PrepareTemplate(o.path)
	if err != nil {
		return err
	}
	return o.write(draft, c)
}

func (o *output) write(draft *workbook.Draft, c console) error {
	if draft.Marker != "" && !o.ignoreLock {
		return fmt.Errorf("%s seems to be open in Excel, because the file %s lies beside it, so it was left as it was. "+
			"Close it there. If it is open nowhere, add --ignore-lock to go on.", filepath.Base(o.path), draft.Marker)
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
		c.say("The earlier file is kept whole as " + draft.Backup)
	}
	c.say("Wrote " + o.path)
	return nil
}
