package gui

import (
	"fmt"
	"io"
	"log"
	"os"
	"regexp"
	"runtime/debug"

	"cellwright/gui/internal/dialogs"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
)

// startLog sends the log, and the runtime's last words, to a file too.
func startLog(folder string) {
	output := logWatcher{file: io.Discard}
	if file, err := store.OpenLog(folder); err == nil {
		output.file = file
		_ = debug.SetCrashOutput(file, debug.CrashOptions{})
	}
	log.SetOutput(output)
}

// logWatcher looks out for Fyne's failing to open a window. Fyne only logs that, and then shows nothing.
type logWatcher struct {
	file io.Writer
}

const noGraphics phrase.Text = "Cellwright cannot open its window, because this desktop has no OpenGL 2.1 graphics. " +
	`That happens on some remote desktops and virtual machines, and without a graphics driver.

What you can do:
- Start Cellwright at the computer itself, or update its graphics driver.
- On Windows, put the software renderer opengl32.dll of Mesa 3D, with the files that come with it, beside Cellwright.exe.
- Use cellwright-cli, which needs no graphics and writes the same workbook.`

const noDisplay phrase.Text = "Cellwright cannot open its window, because there is no display. " +
	"Start it from a desktop, or use cellwright-cli, which writes the same workbook."

// The last two come from GLFW on Windows, where Fyne waits for ever without a word of its own.
var noGraphicsSigns = regexp.MustCompile(`window creation error|failed to initialise OpenGL|` +
	`WGL: .*dummy context|WGL: Failed to (load|set selected pixel|create OpenGL)`)

var noDisplaySigns = regexp.MustCompile(`DISPLAY environment variable is missing|Failed to open display`)

func (l logWatcher) Write(line []byte) (int, error) {
	_, _ = l.file.Write(line)
	_, _ = os.Stderr.Write(line) // a program without a console has none
	if noGraphicsSigns.Match(line) {
		giveUp("Cellwright needs OpenGL", noGraphics.String())
	}
	if noDisplaySigns.Match(line) {
		giveUp("Cellwright needs a display", noDisplay.String())
	}
	return len(line), nil
}

func giveUp(title phrase.Text, message string) {
	fmt.Fprintln(os.Stderr, message)
	dialogs.Alert(title.String(), message)
	os.Exit(1)
}

// surviveCrash runs Fyne's loop. A panic in drawing or in a widget breaks that for good, so the program ends with the work kept.
func (w *window) surviveCrash(loop func()) {
	if jobs.Catch(loop) != nil {
		giveUp("Cellwright has to close", w.work.Keeper.LastWords())
	}
}
