//go:build ci

package gui

// firstScreen knows of no screen, since the tag ci builds Fyne without GLFW.
func firstScreen() (found screen, known bool) { return screen{}, false }
