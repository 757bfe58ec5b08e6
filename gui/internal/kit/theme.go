package kit

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"cellwright/internal/sketch"
)

// Look is Fyne's theme in Cellwright's colours, a little more compact.
type Look struct {
	fyne.Theme
	choice string
}

// NewLook is given "light", "dark", or nothing to follow the system.
func NewLook(choice string) Look { return Look{theme.DefaultTheme(), choice} }

// The theme's own names: the colour behind tables and pictures, and the size of the name on the first screen.
const (
	PaperColour fyne.ThemeColorName = "paper"
	SizeBanner  fyne.ThemeSizeName  = "banner"
)

func (l Look) variant(system fyne.ThemeVariant) fyne.ThemeVariant {
	switch l.choice {
	case "light":
		return theme.VariantLight
	case "dark":
		return theme.VariantDark
	}
	return system
}

// Scheme gives the colours for pictures, where the system's variant is this.
func (l Look) Scheme(system fyne.ThemeVariant) sketch.Scheme {
	if l.variant(system) == theme.VariantDark {
		return sketch.Dark
	}
	return sketch.Light
}

// Color is part of fyne.Theme.
func (l Look) Color(name fyne.ThemeColorName, system fyne.ThemeVariant) color.Color {
	s := l.Scheme(system)
	switch name {
	case theme.ColorNameBackground, theme.ColorNameHeaderBackground, theme.ColorNameOverlayBackground:
		return s.Panel
	case PaperColour, theme.ColorNameInputBackground,
		theme.ColorNameForegroundOnPrimary, theme.ColorNameForegroundOnError:
		return s.Paper
	case theme.ColorNameMenuBackground:
		if s == sketch.Dark {
			return sketch.Mix(s.Panel, s.Rule, 0.5) // a shadow does not show on dark paper
		}
		return s.Paper
	case theme.ColorNameForeground:
		return withLegibleShortcuts(s.Ink)
	case theme.ColorNamePlaceHolder:
		return s.Muted
	case theme.ColorNameDisabled:
		return s.Tint(s.Muted, 0.65)
	case theme.ColorNamePrimary, theme.ColorNameHyperlink:
		return s.Accent
	case theme.ColorNameFocus, theme.ColorNameSelection:
		return color.NRGBA{R: s.Accent.R, G: s.Accent.G, B: s.Accent.B, A: 0x40}
	case theme.ColorNameButton, theme.ColorNameSeparator:
		return s.Rule
	case theme.ColorNameDisabledButton:
		return sketch.Mix(s.Panel, s.Rule, 0.4)
	case theme.ColorNameInputBorder:
		return s.Tint(s.Muted, 0.4)
	case theme.ColorNameError, theme.ColorNameWarning:
		return s.Exception
	case theme.ColorNameSuccess:
		return s.Gain
	}
	return l.Theme.Color(name, l.variant(system))
}

// withLegibleShortcuts is an ink whose alpha is all but full. For a menu's shortcuts, Fyne takes 95% of the 16 bits of alpha
// and then keeps only the low byte. That leaves a fifth of a full alpha, and two thirds of this one.
func withLegibleShortcuts(ink color.RGBA) color.Color {
	red, green, blue, _ := ink.RGBA()
	return color.RGBA64{R: uint16(red), G: uint16(green), B: uint16(blue), A: 0xFF76}
}

// Size is part of fyne.Theme.
func (l Look) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13
	case theme.SizeNameCaptionText:
		return 12
	case theme.SizeNameSubHeadingText:
		return 16
	case SizeBanner:
		return 34
	case theme.SizeNameInnerPadding:
		return 6
	case theme.SizeNameInlineIcon:
		return 18
	case theme.SizeNameLineSpacing:
		return 2
	}
	return l.Theme.Size(name)
}
