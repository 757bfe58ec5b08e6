// Package kit has the theme, and the small widgets and arrangements that the screens share.
package kit

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/sketch"
)

// Text is a paragraph in a colour of the theme. Unlike Markdown, it shows the planner's names as they are.
func Text(words string, colour fyne.ThemeColorName) *widget.RichText {
	style := widget.RichTextStyle{ColorName: colour, SizeName: theme.SizeNameText}
	paragraph := widget.NewRichText(&widget.TextSegment{Text: breakable(words), Style: style})
	paragraph.Wrapping = fyne.TextWrapWord
	return paragraph
}

// StyleOf is a paragraph's style, to change in place.
func StyleOf(paragraph *widget.RichText) *widget.RichTextStyle {
	return &paragraph.Segments[0].(*widget.TextSegment).Style
}

// SetText replaces a paragraph's words.
func SetText(paragraph *widget.RichText, words string) {
	if paragraph.Wrapping == fyne.TextWrapWord {
		words = breakable(words)
	}
	paragraph.Segments[0].(*widget.TextSegment).Text = words
	paragraph.Refresh()
}

// unseenSpace is the one character that Fyne breaks a line at, and neither draws nor measures.
const unseenSpace = "\r"

// Fyne breaks a line even at the no-break space of "40 %", and its font has no other blank. So a word joiner stands in.
const spacedPercent, joinedPercent = "\u00a0%", "\u2060%"

// breakable keeps a percent sign with its number, and lets Chinese break between its characters.
// Fyne would go back to the last space, however short that leaves the line.
func breakable(words string) string {
	words = strings.ReplaceAll(words, spacedPercent, joinedPercent)
	if !strings.ContainsFunc(words, func(r rune) bool { return unicode.Is(unicode.Han, r) }) {
		return words
	}
	words = sketch.CloseGaps(words)
	var marked strings.Builder
	start := 0
	for _, end := range sketch.Breaks(words) {
		marked.WriteString(words[start:end])
		if last, _ := utf8.DecodeLastRuneInString(words[:end]); end < len(words) && !unicode.IsSpace(last) {
			marked.WriteString(unseenSpace)
		}
		start = end
	}
	return marked.String()
}

// WordsOf is what a paragraph says.
func WordsOf(paragraph *widget.RichText) string {
	words := strings.ReplaceAll(paragraph.String(), unseenSpace, "")
	return strings.ReplaceAll(words, joinedPercent, spacedPercent)
}

// Plain is ordinary text.
func Plain(words string) *widget.RichText { return Text(words, theme.ColorNameForeground) }

// Muted is text of lesser weight.
func Muted(words string) *widget.RichText { return Text(words, theme.ColorNamePlaceHolder) }

// Caption is Muted in small type.
func Caption(words string) *widget.RichText { return Sized(Muted(words), theme.SizeNameCaptionText) }

// Alert is text about a fault.
func Alert(words string) *widget.RichText { return Text(words, theme.ColorNameError) }

// Strong makes a paragraph bold.
func Strong(paragraph *widget.RichText) *widget.RichText {
	StyleOf(paragraph).TextStyle.Bold = true
	return paragraph
}

// Sized gives a paragraph a size of the theme.
func Sized(paragraph *widget.RichText, size fyne.ThemeSizeName) *widget.RichText {
	StyleOf(paragraph).SizeName = size
	return paragraph
}

// OneLine takes the width that its words need, instead of wrapping.
func OneLine(paragraph *widget.RichText) *widget.RichText {
	paragraph.Wrapping = fyne.TextWrapOff
	paragraph.Segments[0].(*widget.TextSegment).Text = WordsOf(paragraph)
	return paragraph
}

// Clipped keeps to one line, and ends in an ellipsis where that is too long.
func Clipped(paragraph *widget.RichText) *widget.RichText {
	paragraph.Truncation = fyne.TextTruncateEllipsis
	return OneLine(paragraph)
}

// Title is a bold line over a list or a column.
func Title(words string) *widget.RichText { return Strong(Plain(words)) }

// Heading titles a panel or a dialog.
func Heading(words string) *widget.RichText {
	return Sized(Title(words), theme.SizeNameSubHeadingText)
}

// GainColour tells a gain from a loss, and both from no change.
func GainColour(gain float64) fyne.ThemeColorName {
	switch {
	case gain > 1e-12:
		return theme.ColorNameSuccess
	case gain < -1e-12:
		return theme.ColorNameError
	}
	return theme.ColorNamePlaceHolder
}

// Widest is the width that the longest of some texts takes on one line, in a style such as Title.
func Widest(style func(string) *widget.RichText, texts ...string) float32 {
	var widest float32
	for _, words := range texts {
		widest = max(widest, OneLine(style(words)).MinSize().Width)
	}
	return widest
}
