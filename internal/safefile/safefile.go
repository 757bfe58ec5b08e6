// Package safefile reads and replaces whole files, with errors in the planner's words.
package safefile

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"cellwright/internal/phrase"
)

// MaxBytes is the largest file that is read.
const MaxBytes = 256 << 20

var (
	// ErrMissing means that nothing has that path.
	ErrMissing = phrase.Error("There is no such file. Check its name and folder.")
	// ErrOpenElsewhere is wrapped where a spreadsheet program has the file open. Its text is the remedy.
	ErrOpenElsewhere = phrase.Error("Close it there and try again.")
)

// TooLarge refuses a file above MaxBytes.
func TooLarge() error {
	return phrase.Errorf("The file is larger than the limit of %s MB. Export only the routings of the plant that you are planning.",
		phrase.Number(MaxBytes>>20))
}

// Read returns a file's bytes.
func Read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, ErrMissing
	} else if err != nil {
		return nil, unreadable(err)
	}
	defer func() { _ = file.Close() }()
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil {
		if info.IsDir() {
			return nil, phrase.Errorf("This is a folder. Choose a workbook or a CSV file in it.")
		}
		if info.Size() > MaxBytes {
			return nil, TooLarge()
		}
		data.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := data.ReadFrom(io.LimitReader(file, MaxBytes+1)); err != nil {
		return nil, unreadable(err)
	}
	if data.Len() > MaxBytes {
		return nil, TooLarge()
	}
	return data.Bytes(), nil
}

func unreadable(err error) error {
	return phrase.Errorf("The file cannot be read. %w Close it in other programs, or try a copy of it on this computer.", Reason(err))
}

// Write replaces a file whole: whatever goes wrong, either all of the old bytes are left or all of the new.
func Write(path string, data []byte) error {
	return WriteFrom(path, bytes.NewReader(data))
}

// WriteFrom is Write for the bytes of a reader.
func WriteFrom(path string, source io.Reader) error {
	if marker := Marker(path); marker != "" {
		return phrase.Errorf("%s is open in Excel or another program, to judge by the file %s beside it, so it was left as it was. "+
			"%w If it is open nowhere, delete %[2]s.", filepath.Base(path), marker, ErrOpenElsewhere)
	}
	return WriteDespiteMarker(path, source)
}

// WriteDespiteMarker is WriteFrom for a planner who knows that the Marker is stale.
func WriteDespiteMarker(path string, source io.Reader) error {
	return write(path, source, path)
}

// Copy writes a file's bytes to another path, where no more people may read them than before.
func Copy(from, to string) error {
	data, err := Read(from)
	if err != nil {
		return err
	}
	return write(to, bytes.NewReader(data), from)
}

// write gives the file the permissions of model, if that exists.
func write(path string, source io.Reader, model string) error {
	name := filepath.Base(path)
	path = resolved(path)
	return explain(replace(path, source, model), name, path)
}

// explain words the error of replacing the file at path, which the planner knows by name.
func explain(err error, name, path string) error {
	var stranded strandedError
	switch {
	case err == nil:
		return nil
	case errors.As(err, &stranded):
		return phrase.Errorf("%s cannot be written. %w The earlier file is whole, but now has the name %s. "+
			"Give it its own name back, and save again.", name, Reason(stranded.error), stranded.aside)
	case isSharingViolation(err, path):
		return phrase.Errorf("%s is open in Excel or another program, so it was left as it was. %w Or choose another name.",
			name, ErrOpenElsewhere)
	case errors.Is(err, fs.ErrNotExist):
		return phrase.Errorf("%s cannot be written, because the folder %s does not exist. Choose another folder.", name,
			filepath.Dir(path))
	default:
		return phrase.Errorf("%s cannot be written. %w Any earlier file is unharmed. Choose another folder or name.", name, Reason(err))
	}
}

// resolved follows links, so that the file is replaced and not the link to it.
func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// Same reports whether two paths lead to one existing file.
func Same(one, other string) bool {
	first, err := os.Stat(one)
	if err != nil {
		return false
	}
	second, err := os.Stat(other)
	return err == nil && os.SameFile(first, second)
}
