package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// The icons that Fyne lacks.
var (
	LeftPanelIcon  = drawnIcon("left-panel", "M3 4h18v16H3zM10 6v12h9V6z")
	RightPanelIcon = drawnIcon("right-panel", "M3 4h18v16H3zM5 6v12h9V6z")
	NamesIcon      = drawnIcon("names", "M2 19L7.5 5h2.5L15.5 19h-2.3l-1.3-3.6H5.6L4.3 19zM6.3 13.4h4.9L8.75 6.9z"+
		"M15 6h7v2h-7zM16.5 11.5H22v2h-5.5zM18 17h4v2h-4z")
)

func drawnIcon(name, path string) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + path + `"/></svg>`
	return theme.NewThemedResource(fyne.NewStaticResource(name+".svg", []byte(svg)))
}
