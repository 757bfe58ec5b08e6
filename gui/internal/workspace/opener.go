package workspace

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/importing"
	"cellwright/gui/internal/jobs"
	"cellwright/gui/internal/store"
	"cellwright/internal/planning/samples"
	"cellwright/internal/safefile"
	"cellwright/io/routing"
	"cellwright/io/workbook"
	"cellwright/solver/shop"
)

// Opener brings in tables, workbooks and samples. The open plan stays until the new one has been read.
type Opener struct {
	ui     *UI
	jobs   *jobs.Runner
	plan   *Plan
	solver *Solver
	saver  *Saver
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
		o.ui.Tell("There is no table to paste", "Select the routing table in Excel, with its headers, and copy it. Then paste it here.")
		return
	}
	o.open(importing.Table{Name: "Pasted table", Data: []byte(content)})
}

// OpenSample opens a built-in shop.
func (o *Opener) OpenSample(sample samples.Sample) {
	state := document.State{Source: sample.Title, Shop: sample.Shop, Settings: sample.Settings}
	o.openUnsolved(document.New(state, document.File{}), nil)
}

// Close goes back to the first screen.
func (o *Opener) Close() {
	o.saver.WhenSafeToLeave(func() { o.plan.replace(nil, nil) })
}

func (o *Opener) openUnsolved(doc *document.Document, imported *importing.Table) {
	o.saver.WhenSafeToLeave(func() {
		o.plan.replace(doc, imported)
		o.solver.advise()
		o.ui.Say("Press Solve to form cells.")
	})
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

func (o *Opener) askPassword(table importing.Table) {
	hint := "The workbook is protected. The password is not stored."
	if table.Options.Password != "" {
		hint = "That password does not open it. Check upper and lower case."
	}
	o.ui.AskPassword("Password for "+table.Name, hint, func(password string) {
		table.Options.Password = password
		o.open(table)
	})
}

func (o *Opener) openWorkbook(table importing.Table, state document.State, warnings []string) {
	if table.KeepsLayout {
		o.reload(table.Name, state.Shop)
		return
	}
	file := document.File{}.SavedAt(table.Path, table.Data)
	if table.Options.Password != "" {
		file = document.File{Source: table.Path}
		warnings = append(warnings, "Cellwright saves without a password, so it will ask for a new name when you save.")
	}
	o.saver.WhenSafeToLeave(func() {
		o.habits.noteFile(table.Path)
		o.plan.replace(document.New(state, file), nil)
		if !o.plan.view.Formed {
			o.solver.advise()
		}
		o.ui.Say("Opened " + table.Name + ".")
		if len(warnings) > 0 {
			o.ui.Tell("About this workbook", strings.Join(warnings, "\n\n"))
		}
	})
}

// ReviewAgain shows how the open plan's table was read, so that it can be read another way.
func (o *Opener) ReviewAgain() {
	table := *o.plan.imported
	table.KeepsLayout = true
	o.ui.ShowReview(table)
}

// Reread reads a table under review by another choice, or in another encoding.
func (o *Opener) Reread(table importing.Table, choice routing.Choice, encoding string) {
	const label = "Reading again…"
	o.jobs.Start(label, func(job *jobs.Job) func() {
		next := table
		next.Options.Progress = job.Progress(label)
		err := next.Reread(job.Context(), choice, encoding)
		switch {
		case job.Stopped():
			return func() { o.ui.ShowReview(table) }
		case err != nil:
			return func() {
				o.ui.ShowReview(table)
				o.ui.Tell("That encoding does not fit", err.Error())
			}
		}
		return func() { o.ui.ShowReview(next) }
	})
}

// Decline leaves a table under review unopened.
func (o *Opener) Decline() {
	o.jobs.Drop()
	o.ui.ShowPlan()
}

// Accept opens a table as it was reviewed, unless it gives no shop or is being read again.
func (o *Opener) Accept(table importing.Table) {
	if table.Reading == nil || o.jobs.Running() {
		return
	}
	if table.Changed {
		o.habits.noteImport(store.Import{Choice: table.Choice, Encoding: table.Options.Encoding})
	}
	if table.Path != "" {
		o.habits.noteFile(table.Path)
	}
	if table.KeepsLayout {
		o.plan.imported, o.plan.doc.File.Source = &table, table.Path
		o.reload(table.Name, table.Reading.Shop)
		return
	}
	state := document.State{Source: table.Name, Shop: table.Reading.Shop}
	o.openUnsolved(document.New(state, document.File{Source: table.Path}), &table)
}

// reload puts new routings under the layout, and lists the differences.
func (o *Opener) reload(name string, fresh *shop.Shop) {
	const mostListed = 400
	o.ui.ShowPlan()
	o.ui.ClearSelection()
	edit, differences := document.Reload(o.plan.doc.State(), name, fresh)
	if !o.plan.Apply(edit) {
		return
	}
	if more := len(differences) - mostListed; more > 0 {
		differences = append(slices.Clip(differences[:mostListed]), fmt.Sprintf("And %d more.", more))
	}
	if len(differences) == 0 {
		o.ui.Say("The routings in " + name + " are the same as before.")
	} else {
		o.ui.Tell("What has changed", strings.Join(differences, "\n"))
	}
}
