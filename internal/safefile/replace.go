package safefile

import (
	"cmp"
	"crypto/rand"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"cellwright/internal/phrase"
)

// replace writes a new file beside path, with the permissions of model, and puts it in place.
func replace(path string, source io.Reader, model string) error {
	if existing, err := os.Stat(path); err == nil {
		if err := checkReplaceable(existing.Mode()); err != nil {
			return err
		}
	}
	fresh := temporaryName(filepath.Join(filepath.Dir(path), ".cellwright"))
	file, err := os.OpenFile(fresh, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(fresh) }()
	if existing, err := os.Stat(model); err == nil {
		// Some drives have no permissions.
		_ = file.Chmod(existing.Mode().Perm())
		_ = copyAccessList(model, fresh)
	}
	if _, err = io.Copy(file, source); err == nil {
		err = file.Sync()
	}
	if err := cmp.Or(err, file.Close()); err != nil {
		return err
	}
	return mover{replaceFile, os.Rename}.putInPlace(fresh, path)
}

// checkReplaceable lets fs.ModeIrregular pass, since Go marks OneDrive's files with it.
func checkReplaceable(mode fs.FileMode) error {
	const ownerMayWrite = 0o200
	switch {
	case mode&(fs.ModeDir|fs.ModeDevice|fs.ModeNamedPipe|fs.ModeSocket) != 0:
		return phrase.Error("A folder or a device has that name.")
	case mode&ownerMayWrite == 0:
		return phrase.Error("The file is read-only.")
	}
	return nil
}

func temporaryName(stem string) string {
	return stem + "-" + rand.Text()[:8] + ".tmp"
}

// mover has the system's two ways to put a file in place, which tests make fail.
type mover struct {
	replaceFile func(path, fresh, aside string) error
	rename      func(from, to string) error
}

// strandedError is a failure after which the earlier file could not be given its name back.
type strandedError struct {
	error
	aside string
}

// putInPlace gives fresh the name path. Windows takes two steps for that, and may stop after setting the earlier file aside.
// What is on the disk tells how far it got, since systems differ in their error codes.
func (m mover) putInPlace(fresh, path string) error {
	aside := temporaryName(path)
	err := persist(func() error {
		if exists(path) {
			if err := m.replaceFile(path, fresh, aside); err == nil || isHeld(err) {
				return err
			}
		}
		// The file is new, or the drive cannot replace files, or only the second step is left.
		return m.rename(fresh, path)
	})
	if err == nil {
		_ = persist(func() error { return os.Remove(aside) })
		return nil
	}
	if exists(aside) && persist(func() error { return m.rename(aside, path) }) != nil {
		return strandedError{err, aside}
	}
	return err
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// persist waits for a virus scanner or a sync client to let go.
func persist(attempt func() error) error {
	return retry(attempt, mayPass, time.Sleep)
}

// retry tries again after errors that may pass, with doubling pauses of about two and a half seconds in all.
func retry(attempt func() error, mayPass func(error) bool, sleep func(time.Duration)) error {
	const firstPause, lastPause = 10 * time.Millisecond, 1280 * time.Millisecond
	err := attempt()
	for pause := firstPause; err != nil && mayPass(err) && pause <= lastPause; pause *= 2 {
		sleep(pause)
		err = attempt()
	}
	return err
}
