package workbook

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/safefile"
)

// ErrChanged is wrapped where a file has changed between Prepare and Write.
var ErrChanged error = phrase.Error("The file has changed on disk.")

// SaveOptions steer Prepare. The zero value suits a document that was not read from a workbook.
type SaveOptions struct {
	// Origin is the workbook that the document was read from, or last saved as. What the planner added to it
	// goes into the new file, unless the file that is replaced has additions of its own.
	Origin []byte
	// Password opens Origin and the file that is replaced. The new file has it if either of them had.
	Password string
}

// Draft is a workbook that is ready to be written, with all that the planner should hear first.
type Draft struct {
	// Losses says what cannot be kept, in whole sentences.
	Losses []string
	// Backup is where Write leaves the earlier file, if that holds what is lost, or rows that have left a table.
	Backup string
	// Notes are remarks that need no answer.
	Notes []string
	// Marker names the file by which Excel or LibreOffice says that it has the workbook open. A crash leaves one behind.
	// Write refuses while there is one, unless IgnoreMarker is set.
	Marker       string
	IgnoreMarker bool

	path              string
	replaced, content []byte
}

// Prepare makes the workbook for a path, with all that the planner has added in Excel, and writes nothing.
// It refuses to replace a file that it cannot read. For want of a password, the error wraps routing.ErrPassword.
func Prepare(ctx context.Context, path string, d Document, options SaveOptions) (*Draft, error) {
	draft, err := newDraft(path)
	if err != nil {
		return nil, err
	}
	if err := draft.compose(ctx, d, options); err != nil {
		return nil, err
	}
	return draft, nil
}

func newDraft(path string) (*Draft, error) {
	replaced, err := readIfThere(path)
	if err != nil {
		return nil, err
	}
	return &Draft{Marker: safefile.Marker(path), path: path, replaced: replaced}, nil
}

// lose notes what only the file that is replaced holds, and so has that kept.
func (draft *Draft) lose(losses ...string) {
	if len(losses) > 0 {
		draft.Losses, draft.Backup = append(draft.Losses, losses...), unusedBackupName(draft.path)
	}
}

func readIfThere(path string) ([]byte, error) {
	data, err := safefile.Read(path)
	if err != nil && !errors.Is(err, safefile.ErrMissing) {
		return nil, unreadable(path, err)
	}
	return data, nil
}

func unreadable(path string, cause error) error {
	return phrase.Errorf("%s was left as it was, since what cannot be read is never overwritten. Save under another name, or mend this: %w",
		filepath.Base(path), cause)
}

// unusedBackupName is "plan (earlier).xlsx", or has a number after "earlier" where that is taken.
func unusedBackupName(path string) string {
	ending := filepath.Ext(path)
	stem := strings.TrimSuffix(path, ending)
	name := phrase.Say("%s (earlier)%s", stem, ending)
	for number := 2; ; number++ {
		if _, err := os.Lstat(name); err != nil {
			return name
		}
		name = phrase.Say("%s (earlier %d)%s", stem, number, ending)
	}
}

// Content is the bytes of the new file.
func (draft *Draft) Content() []byte {
	return draft.content
}

// Write leaves the Backup, if there is to be one, and then replaces the file in one step.
func (draft *Draft) Write() error {
	onDisk, err := readIfThere(draft.path)
	if err != nil {
		return err
	}
	if !bytes.Equal(onDisk, draft.replaced) {
		return phrase.Errorf("%s was left as it was. %w Save again.", filepath.Base(draft.path), ErrChanged)
	}
	if draft.Backup != "" {
		draft.Backup = unusedBackupName(draft.path)
		if err := safefile.Copy(draft.path, draft.Backup); err != nil {
			return err
		}
	}
	write := safefile.WriteFrom
	if draft.IgnoreMarker {
		write = safefile.WriteDespiteMarker
	}
	err = write(draft.path, bytes.NewReader(draft.content))
	if err != nil && draft.Backup != "" {
		_ = os.Remove(draft.Backup) // the earlier file still has its own name
	}
	return err
}
