package gui

import (
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/native"
)

var tableExtensions = []string{"xlsx", "xlsm", "xls", "csv", "tsv", "txt", "xml", "htm", "html", "mht", "mhtml"}

// startFolder is that of the open document, or of the latest file.
func (w *window) startFolder() string {
	paths := w.preferences.Recent
	if w.doc != nil {
		paths = append([]string{w.doc.File.Path, w.doc.File.Source}, paths...)
	}
	for _, path := range paths {
		if _, err := os.Stat(filepath.Dir(path)); path != "" && err == nil {
			return filepath.Dir(path)
		}
	}
	home, _ := os.UserHomeDir()
	return home
}

// pickNatively blocks the window meanwhile, since the system's dialog is not tied to it.
func (w *window) pickNatively(request native.Request, save bool, chosen func(path string)) {
	blocker := widget.NewModalPopUp(oneLine(plain("Choose a file in the other window…")), w.Canvas())
	blocker.Show()
	w.background(func() func() {
		path, err := native.Pick(request, save)
		return func() {
			if blocker.Hide(); err != nil {
				w.tell("The file dialog failed", err.Error()+". Drop the file on this window, or use a folder with a shorter path.")
			} else if path != "" {
				chosen(path)
			}
		}
	}, blocker.Hide)
}

func (w *window) pickToOpen(title string, chosen func(path string)) {
	if w.nativeDialogs {
		w.pickNatively(native.Request{Title: title, Kind: "Routing tables and workbooks", Extensions: tableExtensions, Folder: w.startFolder()}, false, chosen)
		return
	}
	picker := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			w.tell("The file cannot be opened", err.Error())
		} else if file != nil {
			_ = file.Close()
			chosen(file.URI().Path())
		}
	}, w)
	var endings []string
	for _, extension := range tableExtensions {
		endings = append(endings, "."+extension)
	}
	picker.SetFilter(storage.NewExtensionFileFilter(endings))
	w.showPicker(picker, w.startFolder())
}

func (w *window) showPicker(picker *dialog.FileDialog, folder string) {
	if location, err := storage.ListerForURI(storage.NewFileURI(folder)); err == nil {
		picker.SetLocation(location)
	}
	picker.SetView(dialog.ListView)
	picker.Show()
	picker.Resize(fyne.NewSize(820, 540))
}

// pickToSave gives a path, and touches no file. Fyne's save dialog would empty the chosen file at once.
func (w *window) pickToSave(title, kind, name string, chosen func(path string)) {
	extension := filepath.Ext(name)
	confirm := func(path string, asked bool) {
		if !strings.EqualFold(filepath.Ext(path), extension) {
			path, asked = path+extension, false
		}
		if _, err := os.Stat(path); err != nil || asked {
			chosen(path)
		} else {
			w.ask("Replace "+filepath.Base(path)+"?", "A file of this name is already in "+filepath.Dir(path)+".", cancel, answer{label: "Replace", act: func() { chosen(path) }})
		}
	}
	if w.nativeDialogs {
		w.pickNatively(native.Request{Title: title, Kind: kind, Extensions: []string{extension[1:]}, Folder: w.startFolder(), Name: name}, true, func(path string) { confirm(path, true) })
		return
	}
	file, folder := newField(name), newField(w.startFolder())
	browse := widget.NewButtonWithIcon("Browse…", theme.FolderOpenIcon(), func() {
		w.showPicker(dialog.NewFolderOpen(func(location fyne.ListableURI, _ error) {
			if location != nil {
				folder.SetText(location.Path())
			}
		}, w), folder.Text)
	})
	form := container.New(fynelayout.NewFormLayout(), oneLine(plain("Name")), file, oneLine(plain("Folder")), beside(nil, folder, browse))
	s := w.showSheet(title, 620, form, cancel, answer{label: "Save", check: func() bool { return strings.TrimSpace(file.Text) != "" }, act: func() {
		if filepath.IsAbs(file.Text) {
			confirm(file.Text, false)
		} else {
			confirm(filepath.Join(folder.Text, file.Text), false)
		}
	}})
	folder.focusIn(s)
	file.focusIn(s)
}
