//go:build !ci

package gui

import (
	"cmp"
	"math"
	"os"
	"runtime"
	"strconv"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// scaleOn foretells the pixels in a unit. It follows Fyne's rule, since Fyne tells only once the window is on show.
func scaleOn(monitor *glfw.Monitor) float32 {
	const steps = 10 // Fyne rounds to tenths
	chosen := fyne.CurrentApp().Settings().Scale()
	fromShell, _ := strconv.ParseFloat(os.Getenv("FYNE_SCALE"), 32)
	scale := cmp.Or(max(0, float32(fromShell)), max(0, chosen), 1) * systemScale(monitor)
	return float32(math.Round(float64(scale*steps))) / steps
}

func systemScale(monitor *glfw.Monitor) float32 {
	const millimetresPerInch, usualDPI, mostCredibleDPI = 25.4, 120, 1000
	switch runtime.GOOS {
	case "darwin":
		return 1
	case "windows":
		scale, _ := monitor.GetContentScale()
		return scale
	}
	millimetres, _ := monitor.GetPhysicalSize()
	dpi := float32(monitor.GetVideoMode().Width) / (float32(millimetres) / millimetresPerInch)
	if dpi > mostCredibleDPI {
		return 1
	}
	return max(1, dpi/usualDPI)
}
