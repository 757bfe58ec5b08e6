// Package safefile reads and replaces whole files, with errors in the planner's words.
package safefile

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// MaxBytes is the largest file that is read.
const MaxBytes = 256 << 20

var (
	// ErrTooLarge refuses a file above MaxBytes.
	ErrTooLarge = fmt.Errorf("The file is larger than the limit of %d MB. Export only the routings of the plant that you are planning.", MaxBytes>>20)
	// ErrOpenElsewhere is wrapped where a spreadsheet program has the file open.
	ErrOpenElsewhere = errors.New("is open in Excel or another program")
)

// Read returns a file's bytes.
func Read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New("There is no such file. Check its name and folder.")
	} else if err != nil {
		return nil, fmt.Errorf("The file cannot be opened (%w). Close it in other programs, and check that you may read it.", cause(err))
	}
	defer func() { _ = file.Close() }()
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil {
		if info.IsDir() {
			return nil, errors.New("This is a folder. Choose a workbook or a CSV file in it.")
		}
		if info.Size() > MaxBytes {
			return nil, ErrTooLarge
		}
		data.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := data.ReadFrom(io.LimitReader(file, MaxBytes+1)); err != nil {
		return nil, fmt.Errorf("The file cannot be read (%w). Close it in other programs, or copy it to this computer.", cause(err))
	}
	if data.Len() > MaxBytes {
		return nil, ErrTooLarge
	}
	return data.Bytes(), nil
}

// cause strips the paths from an error of package os.
func cause(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}

// Write replaces a file in one step: whatever goes wrong, the path holds either all of the old bytes or all of the new.
func Write(path string, data []byte) error {
	return WriteFrom(path, bytes.NewReader(data))
}

// WriteFrom is Write for the bytes of a reader.
func WriteFrom(path string, source io.Reader) error {
	name := filepath.Base(path)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	err := replace(path, source)
	switch {
	case err == nil:
		return nil
	case errors.Is(err, ErrOpenElsewhere) || isSharingViolation(err, path):
		return fmt.Errorf("%s %w, so it was left as it was. Close it there and try again, or choose another name.", name, ErrOpenElsewhere)
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%s cannot be written, because the folder %s does not exist. Choose another folder.", name, filepath.Dir(path))
	default:
		return fmt.Errorf("%s cannot be written (%w). Any earlier file is unharmed. Check the free space, or choose another folder or name.", name, cause(err))
	}
}

func replace(path string, source io.Reader) error {
	existing, err := os.Stat(path)
	if err == nil {
		switch {
		case !existing.Mode().IsRegular():
			return errors.New("a folder or device has that name")
		case existing.Mode().Perm()&0o200 == 0:
			return errors.New("it is read-only")
		case hasOwnerFile(path):
			return ErrOpenElsewhere
		}
	}
	temporary := filepath.Join(filepath.Dir(path), ".cellwright-"+rand.Text()[:8]+".tmp")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temporary) }()
	if existing != nil {
		_ = file.Chmod(existing.Mode().Perm()) // some network drives have no modes
	}
	if _, err = io.Copy(file, source); err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		return err
	}
	return os.Rename(temporary, path)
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
