//go:build !ci

package gui

import (
	"image"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// firstScreen asks GLFW, on which Fyne's window stands, since Fyne does not tell. A new window opens on the monitor at the origin.
func firstScreen() (found screen, known bool) {
	for _, monitor := range glfw.GetMonitors() {
		mode := monitor.GetVideoMode()
		if mode == nil {
			continue
		}
		s := screen{whole: image.Rect(0, 0, mode.Width, mode.Height).Add(image.Pt(monitor.GetPos())), scale: scaleOn(monitor)}
		x, y, width, height := monitor.GetWorkarea()
		s.free = image.Rect(x, y, x+width, y+height).Intersect(s.whole)
		if s.free.Empty() {
			s.free = s.whole
		}
		if !known || (image.Point{}).In(s.whole) {
			found, known = s, true
		}
	}
	return found, known
}
