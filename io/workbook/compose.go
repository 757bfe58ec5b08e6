package workbook

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/io/workbook/internal/merge"
	"cellwright/io/workbook/internal/opc"
)

const (
	plainEnding = ".xlsx"
	macroEnding = ".xlsm"
)

// Ending is the ending of a file's name that keeps all of a workbook: ".xlsm" if it has macros, or else ".xlsx".
func Ending(data []byte, password string) string {
	old, err := openEarlier(context.Background(), data, password)
	if err == nil && merge.HasMacros(old.plain) {
		return macroEnding
	}
	return plainEnding
}

func allowsMacros(path string) bool {
	return strings.EqualFold(filepath.Ext(path), macroEnding)
}

// composition makes a draft's content.
type composition struct {
	*Draft
	document Document
	// target is the file that is replaced, and origin the one that the document came from. Either may be nil.
	target, origin *earlier
	// password is the first that either of them has.
	password string
}

func (draft *Draft) compose(ctx context.Context, d Document, options SaveOptions) error {
	c := composition{Draft: draft, document: d}
	if err := c.openTarget(ctx, options.Password); err != nil {
		return err
	}
	if err := c.openOrigin(ctx, options); err != nil {
		return err
	}
	plain, err := c.merged(ctx)
	if err != nil {
		return err
	}
	draft.content, err = opc.Encrypt(plain, c.password)
	if err != nil {
		return phrase.Errorf("The workbook cannot be given its password, so nothing was written. The cause: %w", err)
	}
	draft.Losses = abridged(draft.Losses)
	return nil
}

func (c *composition) openTarget(ctx context.Context, password string) (err error) {
	if len(c.replaced) == 0 {
		return nil
	}
	if !table.IsWorkbook(c.replaced) {
		return unreadable(c.path, phrase.Errorf("It is not a workbook. Delete it, if it is of no use."))
	}
	c.target, err = openEarlier(ctx, c.replaced, password)
	switch {
	case errors.Is(err, ErrNotDocument):
		c.lose(phrase.Say("%s is not a workbook that Cellwright has saved, so none of its sheets are kept.", filepath.Base(c.path)))
		_, c.password, _ = table.Decrypt(c.replaced, password)
		return nil
	case err != nil:
		return cmp.Or(ctx.Err(), unreadable(c.path, err))
	}
	c.password = c.target.password
	return nil
}

func (c *composition) openOrigin(ctx context.Context, options SaveOptions) (err error) {
	if len(options.Origin) == 0 || c.target != nil && slices.Equal(options.Origin, c.replaced) {
		return nil
	}
	c.origin, err = openEarlier(ctx, options.Origin, options.Password)
	// The origin's own file stays as it is, so nothing of it need stop the save.
	switch {
	case errors.As(err, new(unmergeable)):
		c.Losses, c.password = append(c.Losses, err.Error()), cmp.Or(c.password, options.Password)
	case errors.Is(err, table.ErrPassword) && c.password != "":
		c.Losses = append(c.Losses, phrase.Say("Nothing is carried over from the workbook that was opened, since it has another password."))
	case err == nil:
		c.password = cmp.Or(c.password, c.origin.password)
	case !errors.Is(err, ErrNotDocument):
		return err
	}
	return nil
}

// merged builds on the file that is replaced, unless only the origin has additions.
func (c *composition) merged(ctx context.Context) ([]byte, error) {
	allowMacros := allowsMacros(c.path)
	var overTarget, overOrigin merge.Result
	var err error
	if c.target != nil && !c.target.isUntouched() {
		overTarget, err = c.target.update(ctx, c.document, allowMacros)
		if errors.As(err, new(unmergeable)) {
			return nil, unreadable(c.path, err)
		} else if err != nil {
			return nil, err
		}
	}
	if c.origin != nil && !c.origin.isUntouched() && !overTarget.HasAdditions {
		overOrigin, err = c.origin.update(ctx, c.document, allowMacros)
		if errors.As(err, new(unmergeable)) {
			c.Losses, overOrigin = append(c.Losses, err.Error()), merge.Result{}
		} else if err != nil {
			return nil, err
		}
	}
	switch {
	case overOrigin.HasAdditions || overOrigin.Data != nil && overTarget.Data == nil:
		if overTarget.Data != nil {
			c.lose(phrase.Say("Any formats and settings that were given to %s in Excel are replaced.", filepath.Base(c.path)))
		}
		c.Losses, c.Notes = append(c.Losses, overOrigin.Losses...), c.origin.notes(overOrigin)
		return overOrigin.Data, nil
	case overTarget.Data != nil:
		c.lose(overTarget.Losses...)
		c.Notes = c.target.notes(overTarget)
		if overTarget.Tables.Shrunk {
			c.Backup = unusedBackupName(c.path)
			c.Notes = append(c.Notes, phrase.Say("The rows or columns that have left a table are still in %s.", filepath.Base(c.Backup)))
		}
		c.noteSheetsLeftInOrigin()
		return overTarget.Data, nil
	}
	return encodeFresh(ctx, c.document, allowMacros)
}

func (c *composition) noteSheetsLeftInOrigin() {
	if c.origin == nil {
		return
	}
	left := slices.DeleteFunc(c.origin.plannersSheets(), func(name string) bool { return slices.Contains(c.target.sheets, name) })
	if len(left) > 0 {
		c.Losses = append(c.Losses, phrase.Say(
			"%s keeps its own additions, and does not get these sheets of the workbook that was opened: %s.",
			filepath.Base(c.path), phrase.ShortList(left, 8)))
	}
}

func (e *earlier) notes(merged merge.Result) []string {
	var notes []string
	if names := merged.Tables.Names; len(names) > 0 {
		notes = append(notes, phrase.Plural(len(names), "The table %s holds Cellwright's entries, and has changed with the plan.",
			"The tables %s hold Cellwright's entries, and have changed with the plan.", phrase.List(names)))
	}
	if merged.Translated && merged.HasAdditions {
		notes = append(notes, phrase.Say("The report's sheets have new names or headings, as after a change of language. "+
			"What you added to the workbook has followed them. Check any other workbook or macro that reads these sheets."))
	}
	for _, title := range e.inventory.Renamed {
		notes = append(notes, phrase.Say("Cellwright's sheet %s has the new name %s, and is kept up to date.",
			e.inventory.Written[title], e.inventory.Names[title]))
	}
	return notes
}

func abridged(losses []string) []string {
	const shown = 10
	losses = slices.Compact(losses)
	if len(losses) <= shown {
		return losses
	}
	return append(losses[:shown-1], phrase.Plural(len(losses)-shown+1, "And # more thing cannot be kept.", "And # more things cannot be kept."))
}
