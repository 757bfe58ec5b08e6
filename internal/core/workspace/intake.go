package workspace

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/io/routing"
	"cellwright/solver"
	"cellwright/solver/shop"
)

// Intake takes a table from its preview, through what it suggests, to its first solve.
type Intake struct {
	ui     *UI
	jobs   *jobs.Runner
	plan   *Plan
	solver *Solver
	saver  *Saver
	habits habits
}

// ReviewAgain shows how the open plan's table was read, so that it can be read another way.
func (in *Intake) ReviewAgain() {
	table := *in.plan.imported
	table.KeepsLayout = true
	in.ui.ShowReview(table)
}

// Reread reads a table under review by another choice, or in another encoding.
func (in *Intake) Reread(table importing.Table, choice routing.Choice, encoding string) {
	const label = "Reading again…"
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
				in.ui.Tell("That encoding does not fit", err.Error())
			}
		}
		return func() { in.ui.ShowReview(next) }
	})
}

// Decline leaves a table under review unopened.
func (in *Intake) Decline() {
	in.jobs.Drop()
	in.ui.ShowPlan()
}

// Accept goes on with a table as it was reviewed, unless it gives no shop or is being read again.
func (in *Intake) Accept(table importing.Table) {
	if table.Reading == nil || in.jobs.Running() {
		return
	}
	if table.KeepsLayout {
		in.note(table)
		in.plan.imported, in.plan.doc.File.Source = &table, table.Path
		in.reload(table.Name, table.Reading.Shop)
		return
	}
	in.propose(func(ctx context.Context) *importing.Proposal {
		offers := table.Reading.Offers
		full, err := table.With(ctx, offers)
		if err != nil {
			full, offers = table, nil // what cannot be read is not offered
		}
		return importing.Propose(table.Name, full.Reading.Shop, offers)
	}, func(taken *importing.Proposal) { in.openTable(table, taken) }, func() { in.ui.ShowReview(table) })
}

func (in *Intake) acceptSample(state document.State) {
	look := func(context.Context) *importing.Proposal { return importing.Propose(state.Source, state.Shop, nil) }
	in.propose(look, func(taken *importing.Proposal) {
		if next, ok := in.applied(state, taken); ok {
			in.begin(next, nil)
		}
	}, in.ui.ShowPlan)
}

// Suggest offers what the open plan's shop suggests, beyond what it has.
func (in *Intake) Suggest() {
	state := in.plan.doc.State()
	look := func(context.Context) *importing.Proposal { return importing.Propose(state.Source, state.Shop, nil) }
	in.propose(look, func(taken *importing.Proposal) {
		if len(taken.Items) == 0 {
			in.ui.Say("The names and the routes suggest no further kind or shared service.")
		} else if next, ok := in.applied(state, taken); ok {
			in.ui.ShowPlan()
			in.ui.ClearSelection()
			in.solver.Rework(document.TakeShop("Take the suggestions", next.Shop))
		}
	}, in.ui.ShowPlan)
}

// propose looks for suggestions in the background, and runs take once the planner has gone through them, if there are any.
func (in *Intake) propose(look func(context.Context) *importing.Proposal, take func(*importing.Proposal), back func()) {
	in.jobs.Start("Looking for kinds of machine and shared services…", func(job *jobs.Job) func() {
		found := look(job.Context())
		confirm := func() {
			if !in.jobs.Running() {
				take(&importing.Proposal{Source: found.Source, Items: slices.Clone(found.Items)})
			}
		}
		switch {
		case job.Stopped():
			return func() {}
		case len(found.Items) == 0:
			return confirm
		}
		return func() {
			in.ui.ShowProposal(found, confirm, func() {
				in.jobs.Drop()
				back()
			})
		}
	})
}

// openTable reads a table with the columns that were taken.
func (in *Intake) openTable(table importing.Table, taken *importing.Proposal) {
	in.jobs.Start("Reading "+table.Name+"…", func(job *jobs.Job) func() {
		table, err := table.With(job.Context(), taken.Columns())
		switch {
		case job.Stopped():
			return func() {}
		case err != nil:
			return func() { in.ui.Tell("Those columns cannot be used", err.Error()) }
		}
		return func() {
			if state, ok := in.applied(document.State{Source: table.Name, Shop: table.Reading.Shop}, taken); ok {
				in.begin(state, &table)
			}
		}
	})
}

// applied is a state with the services and the kinds that were taken. The planner is told if they do not go together.
func (in *Intake) applied(state document.State, taken *importing.Proposal) (document.State, bool) {
	next, err := taken.Apply(state.Shop)
	if err == nil {
		state, err = document.TakeShop("", next).On(state)
	}
	if err != nil {
		in.ui.Tell("That cannot be done", err.Error())
	}
	return state, err == nil
}

// begin opens a new plan under the practical rules, and solves it. table is nil for a sample.
func (in *Intake) begin(state document.State, table *importing.Table) {
	state.Settings, _ = solver.Practical(state.Shop, state.Settings)
	in.saver.WhenSafeToLeave(func() {
		var file document.File
		if table != nil {
			in.note(*table)
			file.Source = table.Path
		}
		in.plan.replace(document.New(state, file), table)
		in.solver.Solve()
	})
}

// note remembers a table's file, and how it is read if the planner had a hand in that.
func (in *Intake) note(table importing.Table) {
	if table.Changed {
		in.habits.noteImport(store.Import{Choice: table.Choice, Encoding: table.Options.Encoding})
	}
	if table.Path != "" {
		in.habits.noteFile(table.Path)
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
		differences = append(slices.Clip(differences[:mostListed]), fmt.Sprintf("And %d more.", more))
	}
	if len(differences) == 0 {
		in.ui.Say("The routings in " + name + " are the same as before.")
	} else {
		in.ui.Tell("What has changed", strings.Join(differences, "\n"))
	}
}
