package store

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/safefile"
	"cellwright/io/workbook"
)

// Note says whose work a recovery workbook is.
type Note struct {
	Version int           `json:"version"`
	Title   string        `json:"title"`
	File    document.File `json:"file"`
	Time    time.Time     `json:"time"`
}

// Recovery is a copy of unsaved work: a workbook and a note. A lock, which the system lifts when
// the process ends, tells a running program's copy from one that was left behind.
type Recovery struct {
	// Note is set in a recovery that Abandoned returns.
	Note Note

	stem string
	lock *flock.Flock
}

func recoveryFolder(folder string) string { return filepath.Join(folder, "recovery") }

func recoveryAt(stem string) *Recovery {
	return &Recovery{stem: stem, lock: flock.New(stem + ".lock")}
}

// NewRecovery names this program's copy. Nothing is written before Keep.
func NewRecovery(folder string) *Recovery {
	return recoveryAt(filepath.Join(recoveryFolder(folder), rand.Text()[:12]))
}

// Path is that of the workbook.
func (r *Recovery) Path() string { return r.stem + ".xlsx" }

// Keep replaces the copy, or else leaves the earlier one with its note.
func (r *Recovery) Keep(state document.State, note Note) error {
	data, err := workbook.EncodeBare(state)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(r.stem), 0o700); err != nil {
		return err
	}
	_, _ = r.lock.TryLock() // where the disk has no locks, the copy is still worth having
	if err := safefile.Write(r.Path(), data); err != nil {
		return err
	}
	note.Version = formatVersion
	return writeJSON(r.stem+".json", note)
}

// Discard removes the copy.
func (r *Recovery) Discard() {
	_ = os.Remove(r.Path())
	_ = os.Remove(r.stem + ".json")
	_ = r.lock.Unlock()
	_ = os.Remove(r.lock.Path())
}

// Release leaves the copy for a later start.
func (r *Recovery) Release() { _ = r.lock.Unlock() }

// Load reads the copy.
func (r *Recovery) Load(ctx context.Context) (document.State, error) {
	data, err := safefile.Read(r.Path())
	if err != nil {
		return document.State{}, err
	}
	state, _, err := workbook.Decode(ctx, data, workbook.DecodeOptions{})
	return state, err
}

// Abandoned locks and returns the newest copy that no running program holds, or nil.
func Abandoned(folder string) *Recovery {
	entries, _ := os.ReadDir(recoveryFolder(folder))
	var found []*Recovery
	for _, entry := range entries {
		if stem, isCopy := strings.CutSuffix(filepath.Join(recoveryFolder(folder), entry.Name()), ".xlsx"); isCopy {
			r := recoveryAt(stem)
			r.Note.Title = phrase.Say("a plan") // the note is written second, so a kill may have left none
			if data, err := os.ReadFile(stem + ".json"); err == nil {
				_ = json.Unmarshal(data, &r.Note)
			}
			found = append(found, r)
		}
	}
	slices.SortFunc(found, func(a, b *Recovery) int { return b.Note.Time.Compare(a.Note.Time) })
	for _, r := range found {
		if locked, err := r.lock.TryLock(); locked || err != nil {
			return r
		}
	}
	return nil
}
