package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// The icons that Fyne lacks.
var (
	LeftPanelIcon  = drawnIcon("left-panel", "M3 4h18v16H3zM10 6v12h9V6z")
	RightPanelIcon = drawnIcon("right-panel", "M3 4h18v16H3zM5 6v12h9V6z")
	GlobeIcon      = drawnIcon("globe", "M12 2a10 10 0 1 0 0 20a10 10 0 1 0 0-20zM12 3.6a8.4 8.4 0 1 1 0 16.8a8.4 8.4 0 1 1 0-16.8z"+
		"M12 2a5 10 0 1 0 0 20a5 10 0 1 0 0-20zM12 3.6a3.4 8.4 0 1 1 0 16.8a3.4 8.4 0 1 1 0-16.8zM3 11.2v1.6h18v-1.6z")
)

// drawnIcon wraps a path. Not translated: it is SVG.
func drawnIcon(name, path string) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + path + `"/></svg>`
	return theme.NewThemedResource(fyne.NewStaticResource(name+".svg", []byte(svg)))
}
