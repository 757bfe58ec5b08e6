package gui

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
)

func newWelcome(w *window) fyne.CanvasObject {
	logo := canvas.NewImageFromResource(icon)
	logo.SetMinSize(fyne.NewSize(84, 84))
	logo.FillMode = canvas.ImageFillContain
	title := beside(logo, lines(sized(strong(plain("Cellwright")), sizeFigure), muted("Groups your machines into manufacturing cells, and your parts into families.")), nil)

	centred := func(paragraph *widget.RichText) *widget.RichText {
		styleOf(paragraph).Alignment = fyne.TextAlignCenter
		return paragraph
	}
	target := on(paperColour, padded(24, container.NewVBox(
		centred(heading("Drop a routing table here")),
		centred(muted("An Excel workbook or a CSV file, as your ERP system saves it, or a workbook from Cellwright.")),
		padded(6, container.NewCenter(container.NewHBox(
			mainButton("Open a file…", theme.FolderOpenIcon(), w.commands.open.run),
			widget.NewButtonWithIcon("Paste from Excel", theme.ContentPasteIcon(), w.commands.paste.run)))))))

	start := container.NewVBox(strong(plain("No file at hand?")),
		newOffer("Try a small example", muted("15 parts"), func() { w.openSample(samples.Paper()) }),
		newOffer("Try an invented machine shop", muted("with volumes"), func() { w.openSample(samples.MachineShop()) }),
		newOffer("Save a blank template…", muted("for Excel"), w.commands.template.run))
	recent := container.NewVBox(strong(plain("Recent files")))
	for _, path := range w.preferences.Recent[:min(len(w.preferences.Recent), 5)] {
		recent.Add(newOffer(phrase.Clip(filepath.Base(path), 32), muted(phrase.Clip(filepath.Base(filepath.Dir(path)), 14)), func() { w.openPath(path) }))
	}
	if len(w.preferences.Recent) == 0 {
		recent.Add(muted("The files that you open will be listed here."))
	}
	return container.NewCenter(atLeast(760, 0, container.NewVBox(padded(8, title), padded(8, target), container.NewGridWithColumns(2, padded(8, start), padded(8, recent)))))
}
