package gui

import (
	"cmp"
	"log"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/native"
	"cellwright/gui/internal/sketch"
	"cellwright/gui/internal/store"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// window is the one window, with its document.
type window struct {
	fyne.Window
	app           fyne.App
	folder        string
	preferences   *store.Preferences
	fonts         *sketch.Fonts
	nativeDialogs bool

	// post runs a function on the window's goroutine, and pending counts the background work that has yet to report.
	post    func(func())
	pending int
	job     *job

	// doc is nil on the first screen. view shows its state, or else the preview of a running solve.
	doc        *document.Document
	view       *document.View
	previewing bool
	previewed  *layout.Layout
	// imported is how the routings were read, while that is known.
	imported *importing
	// afterSave waits for the save that is being written.
	saving    bool
	afterSave func()
	recovery  *store.Recovery
	keeper    keeper

	pages  *fyne.Container
	sheets []*sheet
	// leaving is the latest question about unsaved work.
	leaving  *sheet
	review   *review
	plan     *planPage
	status   *statusBar
	commands commands
}

// The default size fits a screen of 1366 by 768 with its task bar and the window's frame.
const defaultWidth, defaultHeight = 1300, 680

func newWindow(application fyne.App, folder string, post func(func())) *window {
	w := &window{
		app: application, folder: folder, post: post, nativeDialogs: native.Available,
		preferences: store.LoadPreferences(folder), recovery: store.NewRecovery(folder), pages: container.NewStack(),
	}
	application.Settings().SetTheme(w.look())
	var err error
	if w.fonts, err = sketch.NewFonts(theme.DefaultTextFont().Content(), theme.DefaultTextBoldFont().Content()); err != nil {
		panic(err) // the fonts are built in
	}
	w.Window = application.NewWindow("Cellwright")
	w.SetIcon(icon)
	w.SetPadded(false)
	w.SetMaster()
	w.status = newStatusBar(w)
	w.commands = newCommands(w)
	w.plan = newPlanPage(w)
	w.SetContent(container.NewBorder(nil, w.status.box, nil, nil, w.pages))
	w.buildMenu()
	w.showDocument()
	w.SetCloseIntercept(w.quit)
	w.SetOnDropped(func(_ fyne.Position, files []fyne.URI) {
		if len(files) > 0 && !w.blocked() {
			w.openPath(filepath.FromSlash(files[0].Path()))
		}
	})
	w.Canvas().SetOnTypedKey(w.typed)
	w.Resize(fyne.NewSize(cmp.Or(w.preferences.Width, defaultWidth), cmp.Or(w.preferences.Height, defaultHeight)))
	w.CenterOnScreen()
	return w
}

// blocked reports whether a dialog or a menu is open.
func (w *window) blocked() bool { return w.Canvas().Overlays().Top() != nil }

// typed takes the keys that no widget has the focus for.
func (w *window) typed(event *fyne.KeyEvent) {
	switch {
	case len(w.sheets) > 0:
		w.sheets[len(w.sheets)-1].typed(event.Name)
	case w.blocked():
	case event.Name == fyne.KeyEscape && w.job != nil:
		w.stopJob()
	case w.review != nil:
		w.review.typed(event.Name)
	case w.doc != nil:
		w.Canvas().Focus(w.plan.matrix.heat)
		w.plan.matrix.heat.TypedKey(event)
	}
}

func (w *window) showPage(page fyne.CanvasObject) {
	w.Canvas().Unfocus()
	replace(w.pages, page)
	w.refreshCommands()
}

// showDocument shows the plan, or the first screen if there is none.
func (w *window) showDocument() {
	if w.review = nil; w.doc == nil {
		w.showPage(newWelcome(w))
	} else {
		w.showPage(w.plan.box)
	}
	w.refresh()
}

// setDocument replaces the document. The planner must have agreed to lose any unsaved work.
func (w *window) setDocument(doc *document.Document, imported *importing) {
	w.dropJob()
	w.doc, w.imported, w.view = doc, imported, nil
	w.plan = newPlanPage(w)
	w.showDocument()
}

// refresh shows the document's state.
func (w *window) refresh() {
	w.previewing = false
	w.keepWork()
	w.refreshTitle()
	if w.doc != nil {
		w.display(w.doc.State())
	}
}

func (w *window) display(state document.State) {
	w.view = document.NewView(state, w.plan.matrix.onlyExceptional.Checked)
	w.plan.show()
	w.refreshCommands()
}

func (w *window) endPreview() {
	if w.previewing {
		w.refresh()
	}
}

// title names the open document.
func (w *window) title() string {
	if w.doc.File.Path != "" {
		return filepath.Base(w.doc.File.Path)
	}
	return w.doc.State().Source
}

func (w *window) refreshTitle() {
	switch {
	case w.doc == nil:
		w.SetTitle("Cellwright")
	case w.doc.Dirty():
		w.SetTitle("* " + w.title() + " - Cellwright")
	default:
		w.SetTitle(w.title() + " - Cellwright")
	}
}

// try makes an edit. One that is made on the preview of a running solve takes that layout first, since it is what the planner saw.
func (w *window) try(edit document.Edit) error {
	if w.previewing {
		if _, err := edit.On(w.view.State); err != nil {
			return err
		}
		if err := w.doc.Apply(document.TakeLayout("Take the solver's layout so far", w.view.Layout)); err != nil {
			return err
		}
	}
	before, revision := w.view, w.doc.Revision()
	err := w.doc.Apply(edit)
	if w.previewing || w.doc.Revision() != revision {
		w.refresh()
		w.reportEdit(edit.Label, before)
	}
	return err
}

// apply makes an edit, and tells the planner if it is refused.
func (w *window) apply(edit document.Edit) bool {
	err := w.try(edit)
	if err != nil {
		w.tell("That cannot be done", err.Error())
	}
	return err == nil
}

func (w *window) reportEdit(label string, before *document.View) {
	if w.job != nil {
		return
	}
	if change := w.view.Ledger.Figures.Efficacy() - before.Ledger.Figures.Efficacy(); before.HasCells && change != 0 {
		label += ": efficacy " + phrase.Points(change) + " points"
	}
	w.status.say(label + ".")
}

// travel undoes or redoes.
func (w *window) travel(verb, label string, step func()) {
	before := w.view
	step()
	w.refresh()
	w.reportEdit(verb+": "+label, before)
}

func (w *window) savePreferences() {
	if err := w.preferences.Save(); err != nil {
		log.Println("The preferences were not saved:", err)
	}
}

func (w *window) addRecent(path string) {
	w.preferences.AddRecent(path)
	w.savePreferences()
	w.buildMenu()
}

// quit closes the window, once any unsaved work is dealt with.
func (w *window) quit() {
	w.whenSafeToLeave(func() {
		w.dropJob()
		w.doc = nil
		w.stopped()
		w.Close()
	})
}

// stopped also runs when the system ends the program without asking.
func (w *window) stopped() {
	if size := w.Canvas().Size(); size.Width > 0 && size.Height > 0 {
		w.preferences.Width, w.preferences.Height = size.Width, size.Height
		w.savePreferences()
	}
	if err := w.keepNow(); err != nil {
		log.Println("Unsaved work was not kept:", err)
	}
}
