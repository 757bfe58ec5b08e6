package document

import (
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
	// content is the workbook as it was last read or written, from which added sheets are carried to a new file.
	content []byte
}

// SavedAt describes a workbook with this content.
func (f File) SavedAt(path string, content []byte) File {
	return File{Path: path, Digest: digest(content), Source: f.Source, content: content}
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// The reasons to ask before saving.
var (
	ErrIsSource      = errors.New("the file is the imported routing table")
	ErrChangedOnDisk = errors.New("the file has changed on disk")
)

// Save writes a state to a path, and keeps the sheets that the planner added. Unless confirmed,
// it returns ErrIsSource or ErrChangedOnDisk rather than overwrite what the document does not hold.
func (f File) Save(state State, path string, confirmed bool) (File, error) {
	onDisk, err := safefile.Read(path)
	own := err == nil && safefile.Same(path, f.Path)
	switch {
	case confirmed:
	case !own && safefile.Same(path, f.Source):
		return f, ErrIsSource
	case own && digest(onDisk) != f.Digest:
		return f, ErrChangedOnDisk
	}
	earlier := f.content
	if earlier == nil && f.Path != "" {
		earlier, _ = safefile.Read(f.Path) // recovered work has only the path
	}
	if own || earlier == nil {
		earlier = onDisk
	}
	content, err := workbook.Encode(state, earlier)
	if err == nil {
		err = safefile.Write(path, content)
	}
	if err != nil {
		return f, err
	}
	return f.SavedAt(path, content), nil
}
