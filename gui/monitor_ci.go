//go:build ci

package gui

import "fyne.io/fyne/v2"

// screenOf knows of no screen, since the tag ci builds Fyne without GLFW.
func screenOf(fyne.Window) (found screen, known bool) { return screen{}, false }
