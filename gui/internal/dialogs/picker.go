package dialogs

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/jobs"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

var tableExtensions = []string{"xlsx", "xlsm", "xlsb", "xls", "ods", "fods", "csv", "tsv", "txt", "xml", "htm", "html", "mht", "mhtml"}

var pictureExtensions = []string{"png", "jpg", "jpeg"}

// IsPicture goes by a file's ending.
func IsPicture(path string) bool {
	return slices.Contains(pictureExtensions, strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
}

// fileRequest describes a file dialog.
type fileRequest struct {
	Title string
	// Kind names the files, and Extensions lists their endings without dots.
	Kind       string
	Extensions []string
	// Folder is where the dialog starts, and Name what it proposes to save as.
	Folder, Name string
}

// Picker asks for files, with the system's dialogs where it has them.
type Picker struct {
	Window  fyne.Window
	Dialogs *Stack
	Jobs    *jobs.Runner
	// Known lists files in whose folders the choice might start, the likeliest first.
	Known  func() []string
	Native bool
}

func (p *Picker) startFolder() string {
	for _, path := range p.Known() {
		if _, err := os.Stat(filepath.Dir(path)); path != "" && err == nil {
			return filepath.Dir(path)
		}
	}
	home, _ := os.UserHomeDir()
	return home
}

// pickNatively blocks the window meanwhile, since the system's dialog is not tied to it.
func (p *Picker) pickNatively(request fileRequest, save bool, chosen func(path string)) {
	blocker := widget.NewModalPopUp(kit.OneLine(kit.Plain(phrase.Say("Choose a file in the other window…"))), p.Window.Canvas())
	blocker.Show()
	request.Folder = p.startFolder()
	p.Jobs.Background(func() func() {
		path, err := pickNative(request, save)
		return func() {
			blocker.Hide()
			if err != nil {
				p.Dialogs.Tell(phrase.Say("The file dialog failed"),
					phrase.Say("The system says: %v. Drop the file on this window, or use a folder with a shorter path.", err))
			} else if path != "" {
				chosen(path)
			}
		}
	}, blocker.Hide)
}

// PickToOpen asks for a routing table or a workbook.
func (p *Picker) PickToOpen(title phrase.Text, chosen func(path string)) {
	p.pickToOpen(fileRequest{Title: title.String(), Kind: phrase.Say("Routing tables and workbooks"), Extensions: tableExtensions}, chosen)
}

// PickPicture asks for a PNG or JPEG file.
func (p *Picker) PickPicture(title string, chosen func(path string)) {
	p.pickToOpen(fileRequest{Title: title, Kind: phrase.Say("Pictures"), Extensions: pictureExtensions}, chosen)
}

func (p *Picker) pickToOpen(request fileRequest, chosen func(path string)) {
	if p.Native {
		p.pickNatively(request, false, chosen)
		return
	}
	picker := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			p.Dialogs.Tell(phrase.Say("The file cannot be opened"), err.Error())
		} else if file != nil {
			_ = file.Close()
			chosen(file.URI().Path())
		}
	}, p.Window)
	endings := lists.Map(request.Extensions, func(extension string) string { return "." + extension })
	picker.SetTitleText(request.Title)
	picker.SetFilter(storage.NewExtensionFileFilter(endings))
	p.show(picker, p.startFolder())
}

func (p *Picker) show(picker *dialog.FileDialog, folder string) {
	if location, err := storage.ListerForURI(storage.NewFileURI(folder)); err == nil {
		picker.SetLocation(location)
	}
	picker.SetView(dialog.ListView)
	picker.Show()
	picker.Resize(fyne.NewSize(820, 540).Min(p.Window.Canvas().Size().SubtractWidthHeight(24, 24)))
}

// PickToSave gives a path, and touches no file. Fyne's save dialog would empty the chosen file at once.
func (p *Picker) PickToSave(title, kind phrase.Text, name string, chosen func(path string)) {
	extension := filepath.Ext(name)
	confirm := func(path string, asked bool) {
		if !strings.EqualFold(filepath.Ext(path), extension) {
			path, asked = path+extension, false
		}
		if _, err := os.Stat(path); err != nil || asked {
			chosen(path)
			return
		}
		p.Dialogs.Ask(phrase.Say("Replace %s?", filepath.Base(path)),
			phrase.Say("A file of this name is already in %s.", filepath.Dir(path)),
			phrase.Cancel, phrase.Answer{Label: "Replace", Act: func() { chosen(path) }})
	}
	if p.Native {
		request := fileRequest{Title: title.String(), Kind: kind.String(), Extensions: []string{extension[1:]}, Name: name}
		p.pickNatively(request, true, func(path string) { confirm(path, true) })
	} else {
		p.askForPath(title.String(), name, func(path string) { confirm(path, false) })
	}
}

func (p *Picker) askForPath(title, name string, chosen func(path string)) {
	file, folder := kit.NewField(name), kit.NewField(p.startFolder())
	browse := widget.NewButtonWithIcon(phrase.Say("Browse…"), theme.FolderOpenIcon(), func() {
		picker := dialog.NewFolderOpen(func(location fyne.ListableURI, _ error) {
			if location != nil {
				folder.SetText(location.Path())
			}
		}, p.Window)
		picker.SetTitleText(phrase.Say("Choose a folder"))
		p.show(picker, folder.Text)
	})
	form := container.New(fynelayout.NewFormLayout(),
		kit.OneLine(kit.Plain(phrase.Say("Name"))), file,
		kit.OneLine(kit.Plain(phrase.Say("Folder"))), kit.Beside(nil, folder, browse))
	save := phrase.Answer{Label: "Save", Check: func() bool { return strings.TrimSpace(file.Text) != "" }}
	save.Act = func() {
		if filepath.IsAbs(file.Text) {
			chosen(file.Text)
		} else {
			chosen(filepath.Join(folder.Text, file.Text))
		}
	}
	sheet := p.Dialogs.Show(title, 620, form, phrase.Cancel, save)
	sheet.Focus(folder)
	sheet.Focus(file)
}
