package workspace

import (
	"context"
	"slices"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
	"cellwright/solver/shop"
)

// Intake takes a table from its preview, through what it suggests, to its first solve.
type Intake struct {
	services
	solver *Solver
	saver  *Saver
}

// ReviewAgain shows how the open plan's table was read, so that it can be read another way.
func (in *Intake) ReviewAgain() {
	table := *in.plan.imported
	table.KeepsLayout = true
	in.ui.ShowReview(table)
}

// Reread reads a table under review by another choice, or in another encoding.
func (in *Intake) Reread(table importing.Table, choice routing.Choice, encoding string) {
	label := phrase.Say("Reading again…")
	in.jobs.Start(label, func(job *jobs.Job) func() {
		next := table
		next.Options.Progress = job.Progress(label)
		err := next.Reread(job.Context(), choice, encoding)
		switch {
		case job.Stopped():
			return func() { in.ui.ShowReview(table) }
		case err != nil:
			return func() {
				in.ui.ShowReview(table)
				in.ui.refuse("That encoding does not fit", err)
			}
		}
		return func() { in.ui.ShowReview(next) }
	})
}

// Reword shows a table under review in the language in use.
func (in *Intake) Reword(table importing.Table) {
	in.ui.ShowReview(table)
	in.jobs.Start(phrase.Say("Reading again…"), func(job *jobs.Job) func() {
		next := table.Reworded(job.Context())
		return func() { in.ui.ShowReview(next) }
	})
}

// rewordImported does the same quietly for the open plan's table.
func (in *Intake) rewordImported() {
	if in.plan.imported == nil {
		return
	}
	table, language := in.plan.imported, phrase.Current()
	in.jobs.Quietly(func() func() {
		next := table.Reworded(context.Background())
		return func() {
			if in.plan.imported == table && phrase.Current() == language {
				in.plan.imported = &next
			}
		}
	})
}

// Decline leaves a table under review unopened.
func (in *Intake) Decline() {
	in.jobs.Drop()
	in.ui.ShowPlan()
}

// Confirm gives the likeliest answer to the first question in doubt. With none left, it accepts the table.
func (in *Intake) Confirm(table importing.Table) {
	if doubt := table.Review.FirstDoubt(); doubt == nil {
		in.Accept(table)
	} else if taken := doubt.Taken(); taken != nil && !in.jobs.Running() {
		in.Reread(table, taken.Choice, table.Options.Encoding)
	}
}

// Accept goes on with a table as it was reviewed, unless it gives no shop or is being read again.
func (in *Intake) Accept(table importing.Table) {
	if table.Reading == nil || in.jobs.Running() {
		return
	}
	if table.KeepsLayout {
		in.note(table)
		in.plan.imported, in.plan.doc.File.Source = &table, table.Path
		in.reload(table.Name, table.Plan.Shop)
		return
	}
	in.propose(table, in.begin, func() { in.ui.ShowReview(table) })
}

// Suggest offers what the open plan's shop suggests, beyond what it has.
func (in *Intake) Suggest() {
	in.propose(importing.Of(in.plan.doc.State()), func(next importing.Table, suggested bool) {
		if !suggested {
			in.ui.Say(phrase.Say("The names and the routes suggest no further kind or shared service."))
			return
		}
		in.ui.ShowPlan()
		in.ui.ClearSelection()
		in.solver.Rework(document.TakeShop(phrase.Say("Take the suggestions"), next.Plan.Shop))
	}, in.ui.ShowPlan)
}

// sequel is given a table with the suggestions that were taken, and whether there were any to take or leave.
type sequel func(table importing.Table, suggested bool)

// propose looks for suggestions in the background, and goes on once the planner has gone through them, if there are any.
func (in *Intake) propose(table importing.Table, then sequel, back func()) {
	in.jobs.Start(phrase.Say("Looking for kinds of machine and shared services…"), func(job *jobs.Job) func() {
		found := table.Propose(job.Context())
		switch {
		case job.Stopped():
			return func() {}
		case len(found.Items) == 0:
			return func() { then(table, false) }
		}
		return func() {
			in.ui.ShowProposal(found, func() { in.take(table, *found, then) }, func() {
				in.jobs.Drop()
				back()
			})
		}
	})
}

func (in *Intake) take(table importing.Table, taken importing.Proposal, then sequel) {
	if in.jobs.Running() {
		return
	}
	taken.Items = slices.Clone(taken.Items) // the ticks stay on the screen meanwhile
	in.jobs.Start(phrase.Say("Reading %s…", table.Name), func(job *jobs.Job) func() {
		next, err := table.Take(job.Context(), &taken)
		switch {
		case job.Stopped():
			return func() {}
		case err != nil:
			return func() { in.ui.refuse("Those suggestions cannot be taken", err) }
		}
		return func() { then(next, true) }
	})
}

// begin opens a new plan under the defaults, and solves it.
func (in *Intake) begin(table importing.Table, _ bool) {
	table.Plan.Settings, _ = importing.Defaults(table.Plan.Shop, table.Plan.Settings)
	in.saver.WhenSafeToLeave(func() {
		in.open(table)
		in.solver.Solve()
	})
}

// open replaces the plan. The planner must have agreed to lose any unsaved work.
func (in *Intake) open(table importing.Table) {
	in.note(table)
	var imported *importing.Table
	if table.Source != nil {
		imported = &table
	}
	in.plan.replace(document.New(table.Plan, table.Origin()), imported)
}

// note remembers a table's file, and how it is read if the planner had a hand in that.
func (in *Intake) note(table importing.Table) {
	if table.Changed {
		in.preferences.Remember(table.Import())
		in.preferences.Keep()
	}
	if table.Path != "" {
		in.noteFile(table.Path)
	}
}

// reload puts new routings under the layout, and lists the differences.
func (in *Intake) reload(name string, fresh *shop.Shop) {
	const mostListed = 400
	in.ui.ShowPlan()
	in.ui.ClearSelection()
	edit, differences := document.Reload(in.plan.doc.State(), name, fresh)
	if !in.plan.Apply(edit) {
		return
	}
	if more := len(differences) - mostListed; more > 0 {
		differences = append(slices.Clip(differences[:mostListed]), phrase.Say("And %s more.", phrase.Number(more)))
	}
	if len(differences) == 0 {
		in.ui.Say(phrase.Say("The routings in %s are the same as before.", name))
	} else {
		in.ui.Tell(phrase.Say("What has changed"), strings.Join(differences, "\n"))
	}
}
