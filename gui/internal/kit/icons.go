package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// The icons that Fyne lacks.
var (
	LeftPanelIcon  = drawnIcon("left-panel", "M3 4h18v16H3zM10 6v12h9V6z")
	RightPanelIcon = drawnIcon("right-panel", "M3 4h18v16H3zM5 6v12h9V6z")
)

// drawnIcon wraps a path. Not translated: it is SVG.
func drawnIcon(name, path string) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + path + `"/></svg>`
	return theme.NewThemedResource(fyne.NewStaticResource(name+".svg", []byte(svg)))
}
