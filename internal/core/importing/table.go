// Package importing is a routing table on its way in: its bytes, how it is to be read, and what that gives.
package importing

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"cellwright/internal/core/store"
	"cellwright/io/routing"
)

// Table is a file or a pasted table. It is passed by value, so that each reading of it can be made in the background.
type Table struct {
	// Path is empty for a pasted table.
	Name, Path string
	Data       []byte
	Options    routing.Options
	// KeepsLayout is set where the routings go under the open plan.
	KeepsLayout bool

	Source *routing.Source
	// Asked is what the planner has chosen, and Choice the same as detection has completed it.
	Asked, Choice routing.Choice
	// Reading is nil where the choice gives Err.
	Reading *routing.Reading
	Err     error
	// Close has the two readings between which the evidence hardly decides, for as long as the choice is one of them.
	Close []routing.Candidate
	// Filters lists the columns that are worth filtering by, each with all of its values.
	Filters    []routing.Filter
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

// Read reads the data as the planner last had such a table read, or else as detection would.
// It fails only where the data has no table at all. A table that gives no shop has Err set.
func (t *Table) Read(ctx context.Context, remembered []store.Import) error {
	if err := t.parse(ctx); err != nil {
		return err
	}
	// A complete choice would hide what detection had to assume, so only a remembered one is handed back.
	var choice routing.Choice
	for _, earlier := range remembered {
		if t.recall(ctx, earlier) {
			choice = t.Choice
			break
		}
	}
	t.readAs(ctx, choice)
	return nil
}

// Reread reads again by the planner's choice. It fails only where the encoding does not fit.
func (t *Table) Reread(ctx context.Context, choice routing.Choice, encoding string) error {
	t.Changed, t.Recalled = true, false
	if encoding != t.Options.Encoding {
		t.Options.Encoding = encoding
		if err := t.parse(ctx); err != nil {
			return err
		}
	}
	t.readAs(ctx, choice)
	return nil
}

// With is the table as it reads with some of the columns that it offers.
func (t *Table) With(ctx context.Context, offers []routing.Column) (Table, error) {
	more := *t
	if len(offers) > 0 {
		more.Changed = true
		more.readAs(ctx, t.Reading.Choice.With(offers...))
	}
	return more, more.Err
}

func (t *Table) parse(ctx context.Context) error {
	source, err := routing.Parse(ctx, t.Data, t.Options)
	if err != nil {
		return err
	}
	t.Source = source
	t.Choice, err = source.Detect(routing.Choice{})
	return err
}

// recall takes an earlier import's choice if this table has the same headers, in that import's encoding.
func (t *Table) recall(ctx context.Context, earlier store.Import) bool {
	trial, detected := *t, t.Source.Encoding()
	guessed := detected != "" && !strings.HasPrefix(detected, "utf")
	if guessed && earlier.Encoding != "" && earlier.Encoding != detected {
		trial.Options.Encoding = earlier.Encoding
		if trial.parse(ctx) != nil {
			return false
		}
	}
	trial.Choice, trial.Recalled = earlier.Recall(trial.Source, trial.Choice)
	if trial.Recalled {
		*t = trial
	}
	return trial.Recalled
}

// readAs completes a choice and reads by it.
func (t *Table) readAs(ctx context.Context, choice routing.Choice) {
	completed, err := t.Source.Detect(choice)
	if err != nil {
		t.Reading, t.Err = nil, err
		return
	}
	t.Asked, t.Choice = choice, completed
	t.Choice.SkipHidden, t.Choice.Filters = choice.SkipHidden, choice.Filters
	t.Filters = t.Source.Filters(choice)
	if !slices.ContainsFunc(t.Close, t.IsReadAs) {
		t.Close = nil
	}
	t.Reading, t.Err = t.Source.Read(ctx, choice)
	if t.Err != nil {
		return
	}
	t.Choice, t.HiddenRows = t.Reading.Choice, t.Reading.HiddenRows
	if len(t.Reading.Close) > 0 {
		t.Close = t.Reading.Close
	}
}

// IsReadAs reports whether the table's choice is a candidate's, whatever rows it keeps.
func (t *Table) IsReadAs(candidate routing.Candidate) bool {
	now, other := t.Choice, candidate.Choice
	samePlace := now.Sheet == other.Sheet && now.HeaderRow == other.HeaderRow
	return samePlace && now.Form == other.Form && slices.Equal(now.Columns, other.Columns)
}
