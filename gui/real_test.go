package gui

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"cellwright/internal/core/document"
	"cellwright/internal/core/store"
)

// desk is the real program on a virtual screen, worked through xdotool.
type desk struct {
	t           *testing.T
	program     string
	config      string
	environment []string
	running     *exec.Cmd
	window      string
	output      bytes.Buffer
}

// newDesk builds the program, unless CELLWRIGHT_PROGRAM names one.
func newDesk(t *testing.T, screenOptions ...string) *desk {
	if testing.Short() || runtime.GOOS != "linux" {
		t.Skip("the real window is driven on Linux, and not in short runs")
	}
	d := &desk{t: t, program: os.Getenv("CELLWRIGHT_PROGRAM"), config: t.TempDir()}
	if d.program == "" {
		d.program = filepath.Join(t.TempDir(), "cellwright")
		if output, err := exec.Command("go", "build", "-o", d.program, "..").CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
	}
	options := append([]string{"-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"}, screenOptions...)
	screen := exec.Command("Xvfb", options...)
	out, err := screen.StdoutPipe()
	must(t, err)
	if err := screen.Start(); err != nil {
		t.Fatalf("%v. make test installs Xvfb and xdotool.", err)
	}
	t.Cleanup(func() {
		d.kill()
		_ = screen.Process.Signal(os.Interrupt)
		_ = screen.Wait()
	})
	number, err := bufio.NewReader(out).ReadString('\n')
	must(t, err)
	d.environment = append(os.Environ(), "DISPLAY=:"+strings.TrimSpace(number),
		"XDG_CONFIG_HOME="+d.config, "FYNE_SCALE=1", "TERM=dumb")
	return d
}

func (d *desk) command(name string, arguments ...string) *exec.Cmd {
	command := exec.Command(name, arguments...)
	command.Env = d.environment
	return command
}

func (d *desk) start(arguments ...string) {
	d.running = d.command(d.program, arguments...)
	d.running.Dir, d.running.Stderr = d.config, &d.output
	must(d.t, d.running.Start())
	d.await("the window", func() bool {
		d.window = d.xdotool("search", "--onlyvisible", "--name", "Cellwright$")
		return d.window != ""
	})
	d.xdotool("windowfocus", d.window)
	d.point(fyne.NewPos(100, 620))
}

func (d *desk) kill() {
	if d.running != nil {
		_ = d.running.Process.Kill()
		_ = d.running.Wait()
		if d.running = nil; strings.Contains(d.output.String(), "DATA RACE") || d.t.Failed() {
			d.t.Error(d.output.String())
		}
	}
}

func (d *desk) xdotool(arguments ...string) string {
	output, _ := d.command("xdotool", arguments...).Output()
	return strings.TrimSpace(string(output))
}

func (d *desk) point(at fyne.Position) {
	d.xdotool("mousemove", "--window", d.window, fmt.Sprint(int(at.X)), fmt.Sprint(int(at.Y)), "sleep", "0.15")
}

// await waits for a state, not for a time. The minute is only a guard against a hang.
func (d *desk) await(what string, holds func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.t.Fatalf("waited in vain for %s; the title is %q", what, d.xdotool("getwindowname", d.window))
		}
	}
}

func (d *desk) titled(title string) func() bool {
	return func() bool { return d.xdotool("getwindowname", d.window) == title+" - Cellwright" }
}

func (d *desk) keyFor(key, title string) {
	d.t.Helper()
	d.xdotool("key", key)
	d.await(title, d.titled(title))
}

// confirmUntil presses Enter until the title shows, since no title tells when a page or a dialog is ready.
func (d *desk) confirmUntil(title string) {
	d.t.Helper()
	d.await(title, func() bool { return d.titled(title)() || d.xdotool("key", "Return", "sleep", "0.5") != "" })
}

// labelPlaces asks a window on the test driver where two machines' labels stand: the first cell's first, and the remainder's last.
func labelPlaces(t *testing.T) (inCell, inRemainder fyne.Position) {
	p := formedCells(t)
	heat, columns := p.display.plan.matrix.Heat, p.view().Grid.Columns
	origin := p.app.Driver().AbsolutePositionForObject(heat).AddXY(0, menuHeight)
	place := func(column int) fyne.Position {
		return origin.Add(heat.Locate(document.Selection{Machines: columns[column : column+1]}))
	}
	return place(0), place(len(columns) - 1)
}

func TestRealWindowFromOpeningToExportAndThroughAKill(t *testing.T) {
	d, table := newDesk(t), writeTable(t, withLoner)
	path := filepath.Join(filepath.Dir(table), "plant cells.xlsx")
	inCell, inRemainder := labelPlaces(t)
	expectSaved := func(when string, want ...int) {
		t.Helper()
		var sizes []int
		for _, cell := range readWorkbook(t, path).Layout.Cells {
			sizes = append(sizes, len(cell.Machines))
		}
		if !slices.Equal(sizes, want) {
			t.Fatalf("%s, the cells have %v machines, want %v", when, sizes, want)
		}
	}
	drag := func(from, to fyne.Position) {
		d.point(from)
		d.xdotool("mousedown", "1", "sleep", "0.2")
		d.point(from.AddXY((to.X-from.X)/2, 0))
		d.point(to.AddXY(4, 0))
		d.point(to)
		d.xdotool("mouseup", "1")
		d.await("the drag", d.titled("* plant cells.xlsx"))
	}

	d.start(table)
	d.confirmUntil("* plant.csv")
	d.xdotool("key", "ctrl+e")
	d.confirmUntil("plant cells.xlsx")
	expectSaved("as exported", 3, 3)
	if saved := readWorkbook(t, path); !saved.Layout.Remainder || len(saved.Shop.Kinds()) != 1 {
		t.Fatalf("exported %+v", saved)
	}

	drag(inCell, inRemainder)
	d.keyFor("ctrl+s", "plant cells.xlsx")
	expectSaved("after a drag into the remainder", 2, 3)
	d.keyFor("ctrl+z", "* plant cells.xlsx")
	d.keyFor("ctrl+s", "plant cells.xlsx")
	expectSaved("after the undo", 3, 3)
	d.keyFor("ctrl+y", "* plant cells.xlsx")
	d.keyFor("ctrl+s", "plant cells.xlsx")

	copies := func(count int) func() bool {
		return func() bool {
			notes, _ := filepath.Glob(filepath.Join(d.config, filepath.Base(store.Folder()), "recovery", "*.json"))
			return len(notes) == count
		}
	}
	d.await("the recovery copy to go", copies(0))
	d.kill()
	d.start(path)
	d.await("the workbook", d.titled("plant cells.xlsx"))

	drag(inRemainder, inCell)
	d.await("a recovery copy", copies(1))
	d.kill()
	expectSaved("as reopened", 2, 3)
	d.start()
	d.confirmUntil("* plant cells.xlsx")
	d.keyFor("ctrl+s", "plant cells.xlsx")
	expectSaved("after a drag out of the remainder, a kill and the recovery", 3, 3)
}

func TestRealWindowWithoutOpenGLSaysWhatToDo(t *testing.T) {
	d := newDesk(t, "-extension", "GLX")
	if output, err := d.command(d.program).CombinedOutput(); err == nil || !strings.Contains(string(output), "What you can do") {
		t.Errorf("%v: %s", err, output)
	}
}
