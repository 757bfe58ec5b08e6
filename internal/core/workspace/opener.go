package workspace

import (
	"context"
	"errors"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/internal/planning/samples"
	"cellwright/internal/safefile"
	"cellwright/io/routing"
	"cellwright/io/workbook"
)

// Opener brings in tables, workbooks and samples. The open plan stays until the new one has been read.
type Opener struct {
	ui     *UI
	jobs   *jobs.Runner
	plan   *Plan
	saver  *Saver
	intake *Intake
	habits habits
}

// OpenPath is how the menu, a drop, an argument and a recent file all open a file.
func (o *Opener) OpenPath(path string) { o.open(importing.File(path)) }

// ReloadFrom puts a file's routings under the open plan's layout.
func (o *Opener) ReloadFrom(path string) {
	table := importing.File(path)
	table.KeepsLayout = true
	o.open(table)
}

// OpenPasted opens the text of the clipboard.
func (o *Opener) OpenPasted(content string) {
	if !strings.Contains(strings.TrimSpace(content), "\n") {
		o.ui.Tell("There is no table to paste",
			"Select the routing table in Excel, with its headers, and copy it. Then paste it here.")
		return
	}
	o.open(importing.Table{Name: "Pasted table", Data: []byte(content)})
}

// OpenSample opens a built-in shop as if it were a new table. One that sets its number of cells
// is a published example, and opens as it is.
func (o *Opener) OpenSample(sample samples.Sample) {
	state := document.State{Source: sample.Title, Shop: sample.Shop, Settings: sample.Settings}
	if sample.Settings.Rules.Cells == 0 {
		o.intake.acceptSample(state)
		return
	}
	o.saver.WhenSafeToLeave(func() {
		o.plan.replace(document.New(state, document.File{}), nil)
		o.ui.Say("Press Solve to form cells.")
	})
}

// Close goes back to the first screen.
func (o *Opener) Close() {
	o.saver.WhenSafeToLeave(func() { o.plan.replace(nil, nil) })
}

func (o *Opener) open(table importing.Table) {
	remembered, label := o.habits.Imports, "Reading "+table.Name+"…"
	o.jobs.Start(label, func(job *jobs.Job) func() {
		table.Options.Progress = job.Progress(label)
		then, err := o.read(job.Context(), table, remembered)
		switch {
		case job.Stopped():
			return func() { o.ui.Say("Stopped reading " + table.Name + ".") }
		case errors.Is(err, routing.ErrPassword):
			return func() { o.askPassword(table) }
		case err != nil:
			return func() { o.ui.Tell(table.Name+" cannot be opened", err.Error()) }
		}
		return then
	})
}

// read runs in the background, and returns what is then to be done with the file.
func (o *Opener) read(ctx context.Context, table importing.Table, remembered []store.Import) (then func(), err error) {
	if table.Data == nil {
		if table.Data, err = safefile.Read(table.Path); err != nil {
			return nil, err
		}
	}
	options := workbook.DecodeOptions{Password: table.Options.Password, Progress: table.Options.Progress}
	state, warnings, err := workbook.Decode(ctx, table.Data, options)
	if !errors.Is(err, workbook.ErrNotDocument) {
		return func() { o.openWorkbook(table, state, warnings) }, err
	}
	err = table.Read(ctx, remembered)
	return func() { o.ui.ShowReview(table) }, err
}

// passwordHint is given the password that was tried, if any.
func passwordHint(tried string) string {
	if tried != "" {
		return "That password does not open it. Check upper and lower case."
	}
	return "The workbook is protected. The password is not stored."
}

func (o *Opener) askPassword(table importing.Table) {
	o.ui.AskPassword("Password for "+table.Name, passwordHint(table.Options.Password), func(password string) {
		table.Options.Password = password
		o.open(table)
	})
}

func (o *Opener) openWorkbook(table importing.Table, state document.State, warnings []string) {
	if table.KeepsLayout {
		o.intake.reload(table.Name, state.Shop)
		return
	}
	file := document.File{}.SavedAt(table.Path, table.Data).WithPassword(table.Options.Password)
	o.saver.WhenSafeToLeave(func() {
		o.habits.noteFile(table.Path)
		o.plan.replace(document.New(state, file), nil)
		o.ui.Say("Opened " + table.Name + ".")
		if len(warnings) > 0 {
			o.ui.Tell("About this workbook", strings.Join(warnings, "\n\n"))
		}
	})
}
