// Package importing is the one way from a file to a plan, for the window and the command line alike:
// Open reads a Table, Propose finds what it suggests, Take applies that, and Defaults sets the rules for document.Solve.
package importing

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"cellwright/internal/core/document"
	"cellwright/internal/core/store"
	"cellwright/internal/safefile"
	"cellwright/io/routing"
	"cellwright/io/workbook"
)

// Table is a file, a pasted table or a sample. It is passed by value, so that each reading of it can be made in the background.
type Table struct {
	// Path is empty for a pasted table.
	Name, Path string
	Data       []byte
	Options    routing.Options
	// KeepsLayout is set where the routings go under the open plan.
	KeepsLayout bool

	// Plan is what it gives: all that a saved workbook holds, or else only a shop.
	Plan     document.State
	Warnings []string

	// Source is nil for a saved workbook and a sample, to which none of the rest applies.
	Source *routing.Source
	// Asked is what the planner has chosen, and Choice the same as detection has completed it.
	Asked, Choice routing.Choice
	// Reading is nil where the choice gives Err.
	Reading *routing.Reading
	Err     error
	// InDoubt is what the planner has yet to confirm.
	InDoubt    []routing.Topic
	Review     Review
	HiddenRows int
	// Recalled is set where the choice is one that was remembered, and Changed where the planner has altered it.
	Recalled, Changed bool
}

// File is a table that has yet to be read from a path.
func File(path string) Table {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return Table{Name: filepath.Base(path), Path: path}
}

// Of is a plan that needs no reading.
func Of(plan document.State) Table { return Table{Name: plan.Source, Plan: plan} }

// Origin is where the plan comes from, for saving it.
func (t *Table) Origin() document.File {
	file := document.File{Source: t.Path}
	if t.Source == nil && t.Data != nil {
		file = document.File{}.SavedAt(t.Path, t.Data).WithPassword(t.Options.Password)
	}
	return file
}

// Open reads a saved workbook, or else a table: as the planner last had such a table read, or else as Asked.
// It fails only where the data has no table at all. A table that gives no shop has Err set.
func (t *Table) Open(ctx context.Context, remembered []store.Import) (err error) {
	if t.Data == nil {
		if t.Data, err = safefile.Read(t.Path); err != nil {
			return err
		}
	}
	if t.Asked.Sheet == "" {
		options := workbook.DecodeOptions{Password: t.Options.Password, Progress: t.Options.Progress}
		t.Plan, t.Warnings, err = workbook.Decode(ctx, t.Data, options)
		if !errors.Is(err, workbook.ErrNotDocument) {
			return err
		}
	}
	if t.Source, err = routing.Parse(ctx, t.Data, t.Options); err != nil {
		return err
	}
	t.recall(ctx, remembered)
	t.readAs(ctx, t.Asked)
	if len(t.Choice.Columns) == 0 {
		return t.Err
	}
	return nil
}

// Reread reads again by the planner's choice. It fails only where the encoding does not fit.
func (t *Table) Reread(ctx context.Context, choice routing.Choice, encoding string) (err error) {
	t.Changed, t.Recalled = true, false
	if encoding != t.Options.Encoding {
		t.Options.Encoding = encoding
		choice.Filters, choice.Elsewhere = nil, nil // they go by texts as the other encoding spelled them
		if t.Source, err = routing.Parse(ctx, t.Data, t.Options); err != nil {
			return err
		}
	}
	t.readAs(ctx, choice)
	t.PrepareReview()
	return nil
}

// Reworded is the table with its questions and warnings in the language in use. It is as it was if the context ends.
func (t *Table) Reworded(ctx context.Context) Table {
	next := *t
	next.Options.Progress = nil
	var err error
	if next.Source, err = routing.Parse(ctx, t.Data, next.Options); err != nil {
		return *t
	}
	next.readAs(ctx, t.Asked)
	if ctx.Err() != nil {
		return *t
	}
	next.Plan, next.InDoubt = t.Plan, t.InDoubt // they may have come with suggestions that were taken
	next.PrepareReview()
	return next
}

// with is the table as it reads with some of the columns that it offers. It still tells what was first assumed or in doubt.
func (t *Table) with(ctx context.Context, offers []routing.Column) (Table, error) {
	more := *t
	if len(offers) == 0 {
		return more, nil
	}
	more.Changed = true
	more.readAs(ctx, t.Reading.Choice.With(offers...))
	more.Asked, more.InDoubt = t.Asked.With(offers...), t.InDoubt
	told := slices.Concat(more.Warnings, t.Reading.OfferWarnings)
	isTold := func(warning string) bool { return slices.Contains(told, warning) }
	more.Warnings = append(slices.DeleteFunc(slices.Clone(t.Warnings), isTold), more.Warnings...)
	return more, more.Err
}

// recall asks for the choice of an earlier import that had the same headers, in that import's encoding.
func (t *Table) recall(ctx context.Context, remembered []store.Import) {
	detected := sync.OnceValues(func() (routing.Choice, error) { return t.Source.Detect(routing.Choice{}) })
	encoding := t.Source.Encoding()
	guessed := encoding != "" && !strings.HasPrefix(encoding, "utf")
	for _, earlier := range remembered {
		trial := *t
		place, err := detected()
		if guessed && earlier.Encoding != "" && earlier.Encoding != encoding {
			trial.Options.Encoding = earlier.Encoding
			if trial.Source, err = routing.Parse(ctx, t.Data, trial.Options); err == nil {
				place, err = trial.Source.Detect(routing.Choice{})
			}
		}
		if err == nil {
			trial.Asked, trial.Recalled = earlier.Recall(trial.Source, place)
		}
		if trial.Recalled {
			*t = trial
			return
		}
	}
}

// readAs reads by a choice. Where that gives no shop, it still completes the choice, for the planner to mend.
func (t *Table) readAs(ctx context.Context, choice routing.Choice) {
	if t.Reading, t.Err = t.Source.Read(ctx, choice); t.Err == nil {
		roundAsSaved(t.Reading.Shop)
		t.Asked, t.Choice, t.HiddenRows, t.InDoubt = choice, t.Reading.Choice, t.Reading.HiddenRows, t.Reading.InDoubt
		t.Plan, t.Warnings = document.State{Source: t.Name, Shop: t.Reading.Shop}, t.Reading.Warnings
	} else if completed, err := t.Source.Detect(choice); err == nil {
		t.Asked, t.Choice = choice, completed
		t.Choice.SkipHidden, t.Choice.Filters = choice.SkipHidden, choice.Filters
	}
}

// Import is how to read the next table with the same headers. What is still in doubt will be asked again.
func (t *Table) Import() store.Import {
	remembered := store.Import{Choice: t.Choice, Encoding: t.Options.Encoding}
	if len(t.InDoubt) > 0 {
		said := t.Asked
		remembered.Said = &said
	}
	return remembered
}
