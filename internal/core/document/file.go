package document

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"

	"cellwright/internal/safefile"
	"cellwright/io/workbook"
)

// File is where a document came from and where it is saved.
type File struct {
	// Path is the workbook; empty until the document is saved.
	Path string `json:"path"`
	// Digest is that of the workbook as it was last read or written.
	Digest string `json:"digest"`
	// Source is the routing table that was imported, which saving must not overwrite unasked.
	Source string `json:"source"`
	// content is the workbook as it was last read or written, whose additions are carried to a new file.
	content []byte
	// password is kept only in memory.
	password string
}

// SavedAt describes a workbook with this content.
func (f File) SavedAt(path string, content []byte) File {
	f.Path, f.Digest, f.content = path, digest(content), content
	return f
}

// WithPassword is the file with the password that opens it.
func (f File) WithPassword(password string) File {
	f.password = password
	return f
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// The reasons to ask before saving. Not translated: the question is worded by whoever asks it.
var (
	ErrIsSource      = errors.New("the file is the imported routing table")
	ErrChangedOnDisk = errors.New("the file has changed on disk")
)

// Prepare makes the workbook for a path, with all that the planner has added in Excel, and writes nothing.
// Unless confirmed, it returns ErrIsSource or ErrChangedOnDisk rather than replace what the document does not hold.
func (f File) Prepare(ctx context.Context, state State, path string, confirmed bool) (*workbook.Draft, error) {
	onDisk, err := safefile.Read(path)
	own := err == nil && safefile.Same(path, f.Path)
	switch {
	case confirmed:
	case !own && safefile.Same(path, f.Source):
		return nil, ErrIsSource
	case own && digest(onDisk) != f.Digest:
		return nil, ErrChangedOnDisk
	}
	origin := f.content
	if origin == nil && f.Path != "" {
		origin, _ = safefile.Read(f.Path) // recovered work has only the path, and the file may be gone
	}
	return workbook.Prepare(ctx, path, state, workbook.SaveOptions{Origin: origin, Password: f.password})
}
