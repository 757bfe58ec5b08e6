package safefile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"
	"time"
)

func earlierFile(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "plan é 計画.xlsx")
	if err := Write(path, []byte("earlier")); err != nil {
		t.Fatal(err)
	}
	return path
}

func expectContent(t *testing.T, path, want string) {
	t.Helper()
	if data, err := Read(path); err != nil || string(data) != want {
		t.Errorf("the file holds %.20q (%v), want %q", data, err, want)
	}
}

func TestAFailedWriteLeavesTheEarlierFileWhole(t *testing.T) {
	path := earlierFile(t)
	err := WriteFrom(path, io.MultiReader(strings.NewReader("half"), iotest.ErrReader(errors.New("disk full"))))
	if entries, _ := os.ReadDir(filepath.Dir(path)); err == nil || !strings.Contains(err.Error(), "disk full") || len(entries) != 1 {
		t.Errorf("error %v, with %d files left", err, len(entries))
	}
	expectContent(t, path, "earlier")
}

// stall says that half of the file is written, and waits to be killed.
type stall struct{}

func (stall) Read([]byte) (int, error) {
	fmt.Println("halfway")
	return os.Stdin.Read(make([]byte, 1))
}

func TestAKillDuringAWriteLeavesTheEarlierFileWhole(t *testing.T) {
	if path := os.Getenv("SAFEFILE_VICTIM"); path != "" {
		t.Fatal(WriteFrom(path, io.MultiReader(strings.NewReader("half"), stall{})))
	}
	path := earlierFile(t)
	writer := exec.Command(os.Args[0], "-test.run", t.Name())
	writer.Env = append(os.Environ(), "SAFEFILE_VICTIM="+path)
	_, inErr := writer.StdinPipe()
	out, outErr := writer.StdoutPipe()
	if err := errors.Join(inErr, outErr, writer.Start()); err != nil {
		t.Fatal(err)
	}
	line, _ := bufio.NewReader(out).ReadString('\n')
	if err := writer.Process.Kill(); err != nil || writer.Wait() == nil || line != "halfway\n" {
		t.Fatalf("the writer said %q and was not killed: %v", line, err)
	}
	expectContent(t, path, "earlier")
}

func TestAFileThatExcelHasOpenIsLeftAlone(t *testing.T) {
	path := earlierFile(t)
	holder := filepath.Join(filepath.Dir(path), "~$"+filepath.Base(path))
	if runtime.GOOS == "windows" {
		holder = path
	}
	file, err := os.OpenFile(holder, os.O_RDONLY|os.O_CREATE, 0o600)
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(Write(path, []byte("later")), file.Close()); !errors.Is(err, ErrOpenElsewhere) {
		t.Errorf("error %v", err)
	}
	expectContent(t, path, "earlier")
}

func TestLongPaths(t *testing.T) {
	folder := filepath.Join(t.TempDir(), strings.Repeat("long name ", 12)+"a", strings.Repeat("Übergröße ", 12)+"b",
		strings.Repeat("c", 100))
	path := filepath.Join(folder, "plan.xlsx")
	if err := Write(path, nil); err == nil || !strings.Contains(err.Error(), "does not exist") {
		t.Errorf("without the folder: %v", err)
	}
	if err := errors.Join(os.MkdirAll(folder, 0o700), Write(path, []byte("one")), Write(path, []byte("two"))); err != nil {
		t.Fatal(err)
	}
	expectContent(t, path, "two")
}

func TestAStaleMarkerIsNamedAndCanBePassed(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows goes by its own locks")
	}
	path := earlierFile(t)
	marker := "~$" + filepath.Base(path)
	if err := Write(filepath.Join(filepath.Dir(path), marker), nil); err != nil {
		t.Fatal(err)
	}
	if err := Write(path, nil); Marker(path) != marker || err == nil || !strings.Contains(err.Error(), "delete "+marker) {
		t.Errorf("marker %q, error %v", Marker(path), err)
	}
	if err := WriteDespiteMarker(path, strings.NewReader("later")); err != nil {
		t.Error(err)
	}
	expectContent(t, path, "later")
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
