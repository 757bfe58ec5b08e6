package workspace

import (
	"context"
	"errors"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/io/routing"
)

// Opener brings in tables, workbooks and samples. The open plan stays until the new one has been read.
type Opener struct {
	services
	saver  *Saver
	intake *Intake
	read   readFunc
}

type readFunc func(*importing.Table, context.Context, []store.Import) error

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
		o.ui.Tell(phrase.Say("There is no table to paste"),
			phrase.Say("Select the routing table in Excel, with its headers, and copy it. Then paste it here."))
		return
	}
	o.open(importing.Table{Name: phrase.Say("Pasted table"), Data: []byte(content)})
}

// OpenSample opens a built-in shop as if it were a new table. One that sets its number of cells
// is a published example, and opens as it is.
func (o *Opener) OpenSample(sample samples.Sample) {
	table := importing.Of(document.State{Source: sample.Title, Shop: sample.Shop, Settings: sample.Settings})
	if sample.Settings.Rules.Cells == 0 {
		o.intake.propose(table, o.intake.begin, o.ui.ShowPlan)
		return
	}
	o.saver.WhenSafeToLeave(func() {
		o.intake.open(table)
		o.ui.Say(phrase.Say("Press Solve to form cells."))
	})
}

// Close goes back to the first screen.
func (o *Opener) Close() {
	o.saver.WhenSafeToLeave(func() { o.plan.replace(nil, nil) })
}

func (o *Opener) open(table importing.Table) {
	remembered, label := o.preferences.Imports, phrase.Say("Reading %s…", table.Name)
	o.jobs.Start(label, func(job *jobs.Job) func() {
		table.Options.Progress = job.Progress(label)
		err := o.read(&table, job.Context(), remembered)
		table.PrepareReview()
		switch {
		case job.Stopped():
			return func() { o.ui.Say(phrase.Say("Stopped reading %s.", table.Name)) }
		case errors.Is(err, routing.ErrPassword):
			return func() {
				o.ui.askPassword(table.Name, table.Options.Password, func(password string) {
					table.Options.Password = password
					o.open(table)
				})
			}
		case err != nil:
			return func() { o.ui.Tell(phrase.Say("%s cannot be opened", table.Name), err.Error()) }
		case table.Source != nil:
			return func() { o.ui.ShowReview(table) }
		case table.KeepsLayout:
			return func() { o.intake.reload(table.Name, table.Plan.Shop) }
		}
		return func() { o.saver.WhenSafeToLeave(func() { o.openWorkbook(table) }) }
	})
}

func (o *Opener) openWorkbook(table importing.Table) {
	o.intake.open(table)
	o.ui.Say(phrase.Say("Opened %s.", table.Name))
	if len(table.Warnings) > 0 {
		o.ui.Tell(phrase.Say("About this workbook"), strings.Join(table.Warnings, "\n\n"))
	}
}
