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
	name := kit.Sized(kit.Strong(kit.Plain("Cellwright")), kit.SizeFigure)
	purpose := kit.Muted("Groups your machines into manufacturing cells, and your parts into families.")
	return kit.Beside(logo, kit.Lines(name, purpose), nil)
}

func dropTarget(actions Actions) fyne.CanvasObject {
	centred := func(paragraph *widget.RichText) *widget.RichText {
		kit.StyleOf(paragraph).Alignment = fyne.TextAlignCenter
		return paragraph
	}
	buttons := container.NewHBox(
		kit.MainButton("Open a file…", theme.FolderOpenIcon(), actions.Open),
		widget.NewButtonWithIcon("Paste from Excel", theme.ContentPasteIcon(), actions.Paste))
	return kit.On(kit.PaperColour, kit.Padded(14, container.NewVBox(
		centred(kit.Heading("Drop a routing table here")),
		centred(kit.Muted("An Excel workbook or a CSV file, as your ERP system saves it, or a workbook from Cellwright.")),
		kit.Padded(6, container.NewCenter(buttons)))))
}

// closely stacks lines so that five recent files fit a small screen.
func closely(lines ...fyne.CanvasObject) *fyne.Container {
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-3), lines...)
}

func starters(actions Actions) fyne.CanvasObject {
	sample := func(words, note string, sample func() samples.Sample) fyne.CanvasObject {
		return kit.NewOffer(words, kit.Muted(note), func() { actions.OpenSample(sample()) })
	}
	return closely(kit.Strong(kit.Plain("No file at hand?")),
		sample("Try a small example", "15 parts", samples.Paper),
		sample("Try an invented machine shop", "with volumes", samples.MachineShop),
		kit.NewOffer("Save a blank template…", kit.Muted("for Excel"), actions.SaveTemplate))
}

func recentFiles(paths []string, actions Actions) fyne.CanvasObject {
	list := closely(kit.Strong(kit.Plain("Recent files")))
	for _, path := range paths[:min(len(paths), 5)] {
		name, folder := phrase.Clip(filepath.Base(path), 32), phrase.Clip(filepath.Base(filepath.Dir(path)), 14)
		list.Add(kit.NewOffer(name, kit.Muted(folder), func() { actions.OpenPath(path) }))
	}
	if len(paths) == 0 {
		list.Add(kit.Muted("The files that you open will be listed here."))
	}
	return list
}
