package safefile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

// newFolder is t.TempDir, but is removed entry by entry, since os.RemoveAll fails under wine 8.
func newFolder(t *testing.T) string {
	folder := t.TempDir()
	t.Cleanup(func() {
		var paths []string
		err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
			paths = append(paths, path)
			return err
		})
		for _, path := range slices.Backward(paths) {
			err = errors.Join(err, os.Remove(path))
		}
		if err != nil {
			t.Error(err)
		}
	})
	return folder
}

func earlierFile(t *testing.T) string {
	path := filepath.Join(newFolder(t), "plan é 計画.xlsx")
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

func expectAlone(t *testing.T, path string) {
	t.Helper()
	if entries, err := os.ReadDir(filepath.Dir(path)); err != nil || len(entries) != 1 {
		t.Errorf("the folder holds %v (%v)", entries, err)
	}
}

func TestAFailedWriteLeavesTheEarlierFileWhole(t *testing.T) {
	path := earlierFile(t)
	err := WriteFrom(path, io.MultiReader(strings.NewReader("half"), iotest.ErrReader(errors.New("disk full"))))
	if err == nil || !strings.Contains(err.Error(), "disk full") {
		t.Errorf("error %v", err)
	}
	expectContent(t, path, "earlier")
	expectAlone(t, path)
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
	folder := filepath.Join(newFolder(t), strings.Repeat("long name ", 12)+"a", strings.Repeat("Übergröße ", 12)+"b",
		strings.Repeat("c", 100))
	path := filepath.Join(folder, "plan.xlsx")
	if err := Write(path, nil); err == nil || !strings.Contains(err.Error(), "does not exist") {
		t.Errorf("without the folder: %v", err)
	}
	if err := errors.Join(os.MkdirAll(folder, 0o700), Write(path, []byte("one")), Write(path, []byte("two"))); err != nil {
		t.Fatal(err)
	}
	expectContent(t, path, "two")
	expectAlone(t, path)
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
