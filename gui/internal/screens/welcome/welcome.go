// Package welcome is the first screen.
package welcome

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/internal/version"
)

// Actions are what the first screen can ask for.
type Actions struct {
	Open, Paste, SaveTemplate func()
	OpenPath                  func(path string)
	OpenSample                func(samples.Sample)
}

// New makes the screen, with a list of recent files.
func New(icon fyne.Resource, recent []string, actions Actions) fyne.CanvasObject {
	ways := container.NewGridWithColumns(2, kit.Padded(8, starters(actions)), kit.Padded(8, recentFiles(recent, actions)))
	page := container.NewVBox(kit.Padded(4, title(icon)), kit.Padded(8, dropTarget(actions)), ways)
	return container.NewVScroll(container.NewCenter(kit.AtLeast(760, 0, page)))
}

func title(icon fyne.Resource) fyne.CanvasObject {
	logo := canvas.NewImageFromResource(icon)
	logo.SetMinSize(fyne.NewSize(84, 84))
	logo.FillMode = canvas.ImageFillContain
	name := kit.Sized(kit.Title(version.Name), kit.SizeBanner)
	purpose := kit.Muted(phrase.Say("Groups your machines into manufacturing cells, and your parts into families."))
	return kit.Beside(logo, kit.Lines(name, purpose), nil)
}

func dropTarget(actions Actions) fyne.CanvasObject {
	centred := func(paragraph *widget.RichText) *widget.RichText {
		kit.StyleOf(paragraph).Alignment = fyne.TextAlignCenter
		return paragraph
	}
	buttons := container.NewHBox(
		kit.MainButton(phrase.Say("Open a file…"), theme.FolderOpenIcon(), actions.Open),
		widget.NewButtonWithIcon(phrase.Say("Paste from Excel"), theme.ContentPasteIcon(), actions.Paste))
	return kit.On(kit.PaperColour, kit.Padded(14, container.NewVBox(
		centred(kit.Heading(phrase.Say("Drop a routing table here"))),
		centred(kit.Muted(phrase.Say("An Excel workbook or a CSV file, as your ERP system saves it, or a workbook from Cellwright."))),
		kit.Padded(6, container.NewCenter(buttons)))))
}

// closely stacks lines so that five recent files fit a small screen.
func closely(lines ...fyne.CanvasObject) *fyne.Container {
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-3), lines...)
}

func starters(actions Actions) fyne.CanvasObject {
	offer := func(words, note phrase.Text, act func()) fyne.CanvasObject {
		return kit.NewOffer(words.String(), kit.Muted(note.String()), act)
	}
	return closely(kit.Title(phrase.Say("No file at hand?")),
		offer("Try a small example", "15 parts", func() { actions.OpenSample(samples.Paper()) }),
		offer("Try an invented machine shop", "with demand", func() { actions.OpenSample(samples.MachineShop()) }),
		offer("Save a blank template…", "for Excel", actions.SaveTemplate))
}

func recentFiles(paths []string, actions Actions) fyne.CanvasObject {
	list := closely(kit.Title(phrase.Say("Recent files")))
	for _, path := range paths[:min(len(paths), 5)] {
		name, folder := phrase.Clip(filepath.Base(path), 32), phrase.Clip(filepath.Base(filepath.Dir(path)), 14)
		list.Add(kit.NewOffer(name, kit.Muted(folder), func() { actions.OpenPath(path) }))
	}
	if len(paths) == 0 {
		list.Add(kit.Muted(phrase.Say("The files that you open will be listed here.")))
	}
	return list
}
