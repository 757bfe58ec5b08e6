package gui

import (
	"log"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/screens/frame"
	"cellwright/internal/core/store"
	"cellwright/internal/core/workspace"
	"cellwright/internal/sketch"
	"cellwright/internal/version"
)

// window joins the workspace to the screens.
type window struct {
	fyne.Window
	app         fyne.App
	folder      string
	preferences *store.Preferences

	work     *workspace.Workspace
	ui       *workspace.UI
	dialogs  *dialogs.Stack
	picker   *dialogs.Picker
	paints   kit.Paints
	commands commands
	display  *display
	status   *frame.StatusBar
}

func newWindow(application fyne.App, folder string, post func(func())) *window {
	w := &window{app: application, folder: folder, preferences: store.LoadPreferences(folder)}
	application.Settings().SetTheme(kit.NewLook(w.preferences.Theme))
	fonts, err := sketch.NewFonts(theme.DefaultTextFont().Content(), theme.DefaultTextBoldFont().Content())
	if err != nil {
		panic(err) // the fonts are built in
	}
	w.paints = kit.Paints{Fonts: fonts, Scheme: w.scheme}
	w.Window = application.NewWindow(version.Name)
	w.SetIcon(icon)
	w.SetPadded(false)
	w.SetMaster()

	w.ui = &workspace.UI{}
	w.work = workspace.New(w.ui, folder, w.preferences, post)
	w.dialogs = dialogs.NewStack(w.Canvas())
	w.picker = &dialogs.Picker{
		Window:  w.Window,
		Dialogs: w.dialogs,
		Jobs:    w.work.Jobs,
		Known:   w.knownFiles,
		Native:  dialogs.HasNative,
	}
	w.display = &display{window: w, pages: container.NewStack()}
	w.work.Jobs.Dragging = w.display.dragging
	w.furnish()
	w.display.ShowPlan()
	w.SetCloseIntercept(w.quit)
	w.SetOnDropped(w.dropped)
	w.Canvas().SetOnTypedKey(w.display.typed)
	return w
}

// furnish makes all that surrounds the pages, in the language in use.
func (w *window) furnish() {
	w.status = frame.NewStatusBar(w.paints, w.work.Jobs.Stop)
	*w.ui = workspace.UI{Status: w.status, Questions: w.dialogs, FilePicker: w.picker, Display: w.display}
	w.commands = newCommands(w)
	w.SetContent(kit.NewTipLayer(kit.Framed(nil, w.display.pages, w.status.Content())))
	w.buildMenu()
}

// blocked reports whether a dialog or a menu is open.
func (w *window) blocked() bool { return w.Canvas().Overlays().Top() != nil }

func (w *window) dropped(_ fyne.Position, files []fyne.URI) {
	if len(files) == 0 || w.blocked() {
		return
	}
	path, showsFloor := filepath.FromSlash(files[0].Path()), conditions{w}.hasFloor() && w.display.plan.onFloor()
	if showsFloor && dialogs.IsPicture(path) {
		w.display.plan.floor.LoadPicture(path)
	} else {
		w.work.Opener.OpenPath(path)
	}
}

// knownFiles lists those of the open document, and then the recent ones.
func (w *window) knownFiles() []string {
	if doc := w.work.Plan.Document(); doc != nil {
		return append([]string{doc.File.Path, doc.File.Source}, w.preferences.Recent...)
	}
	return w.preferences.Recent
}

func (w *window) scheme() sketch.Scheme {
	return kit.NewLook(w.preferences.Theme).Scheme(w.app.Settings().ThemeVariant())
}

func (w *window) setTheme(choice string) {
	w.preferences.Theme = choice
	w.app.Settings().SetTheme(kit.NewLook(choice))
	w.preferences.Keep()
	w.buildMenu()
}

// quit closes the window, once any unsaved work is dealt with.
func (w *window) quit() {
	w.work.Quit(func() {
		w.stopped()
		w.Close()
	})
}

// stopped also runs when the system ends the program without asking.
func (w *window) stopped() {
	rememberSize(w, w.preferences)
	if err := w.work.Keeper.KeepNow(); err != nil {
		log.Println("Unsaved work was not kept:", err)
	}
}
