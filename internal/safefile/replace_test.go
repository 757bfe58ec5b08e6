package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestOnlyWhatIsNoFileOrIsReadOnlyIsRefused(t *testing.T) {
	const noFile, readOnly = "A folder or a device has that name.", "The file is read-only."
	for mode, want := range map[fs.FileMode]string{
		0o644:                                 "",
		0o666 | fs.ModeIrregular:              "", // a file in OneDrive
		0o444:                                 readOnly,
		0o444 | fs.ModeIrregular:              readOnly,
		0o777 | fs.ModeDir:                    noFile,
		0o777 | fs.ModeDir | fs.ModeIrregular: noFile, // a folder in OneDrive
		0o666 | fs.ModeDevice:                 noFile,
		0o666 | fs.ModeDevice | fs.ModeCharDevice: noFile,
		0o666 | fs.ModeNamedPipe:                  noFile,
		0o666 | fs.ModeSocket:                     noFile,
	} {
		got := ""
		if err := checkReplaceable(mode); err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%v: refused with %q, want %q", mode, got, want)
		}
	}
	if err := Write(newFolder(t), nil); err == nil || !strings.Contains(err.Error(), noFile) {
		t.Errorf("a folder: %v", err)
	}
}

var errDrive = errors.New("the drive is gone")

// These end in the three states that Microsoft documents for ReplaceFileW with a backup.
func bothSteps(path, fresh, aside string) error {
	return errors.Join(os.Rename(path, aside), os.Rename(fresh, path))
}

func firstStep(path, _, aside string) error { return errors.Join(os.Rename(path, aside), errDrive) }

func noStep(string, string, string) error { return errors.ErrUnsupported }

// failingRenames fails so many times, and then works.
func failingRenames(failures int) func(from, to string) error {
	return func(from, to string) error {
		if failures > 0 {
			failures--
			return errDrive
		}
		return os.Rename(from, to)
	}
}

func laterFile(t *testing.T) string {
	path := filepath.Join(newFolder(t), "fresh")
	if err := Write(path, []byte("later")); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAReplacementThatStopsIsFinishedOrUndone(t *testing.T) {
	for name, c := range map[string]struct {
		mover   mover
		content string
		err     error
	}{
		"replaced":                 {mover{bothSteps, failingRenames(1)}, "later", nil},
		"unsupported, and renamed": {mover{noStep, os.Rename}, "later", nil},
		"neither way works":        {mover{noStep, failingRenames(1)}, "earlier", errDrive},
		"set aside, and finished":  {mover{firstStep, os.Rename}, "later", nil},
		"set aside, and put back":  {mover{firstStep, failingRenames(1)}, "earlier", errDrive},
	} {
		t.Run(name, func(t *testing.T) {
			path := earlierFile(t)
			if err := c.mover.putInPlace(laterFile(t), path); !errors.Is(err, c.err) {
				t.Errorf("error %v, want %v", err, c.err)
			}
			expectContent(t, path, c.content)
			expectAlone(t, path)
		})
	}
}

func TestAnEarlierFileThatCannotBePutBackIsKeptAndNamed(t *testing.T) {
	path := earlierFile(t)
	err := mover{firstStep, failingRenames(2)}.putInPlace(laterFile(t), path)
	var stranded strandedError
	if !errors.As(err, &stranded) {
		t.Fatalf("error %v", err)
	}
	expectContent(t, stranded.aside, "earlier")
	if said := explain(err, filepath.Base(path), path).Error(); !strings.Contains(said, stranded.aside) {
		t.Errorf("the planner reads %q", said)
	}
}

func TestASaveAndACopyKeepThePermissions(t *testing.T) {
	path := earlierFile(t)
	usual := permissions(t, path)
	setUnusualPermissions(t, path)
	unusual, backup := permissions(t, path), path+".copy"
	if err := errors.Join(Write(path, []byte("later")), Copy(path, backup)); err != nil {
		t.Fatal(err)
	}
	if saved, copied := permissions(t, path), permissions(t, backup); unusual == usual || saved != unusual || copied != unusual {
		t.Errorf("a new file has %s, an unusual one %s, after a save %s, and its copy %s", usual, unusual, saved, copied)
	}
}

func TestARenameIsTriedAgainOnlyBrieflyAndOnlyWhileTheFileIsHeld(t *testing.T) {
	held, full := errors.New("held"), errors.New("full")
	for _, c := range []struct {
		failure, want      error
		failures, attempts int
	}{{held, nil, 3, 4}, {held, held, 100, 9}, {full, full, 3, 1}} {
		attempts, waited := 0, time.Duration(0)
		attempt := func() error {
			attempts++
			if attempts <= c.failures {
				return c.failure
			}
			return nil
		}
		err := retry(attempt, func(err error) bool { return errors.Is(err, held) }, func(pause time.Duration) { waited += pause })
		if !errors.Is(err, c.want) || attempts != c.attempts || waited > 3*time.Second {
			t.Errorf("%+v: %v after %d attempts and %v", c, err, attempts, waited)
		}
	}
}
