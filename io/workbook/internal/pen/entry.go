package pen

import (
	"crypto/sha256"
	"fmt"
	"image/color"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/io/workbook/internal/trace"
)

// Entry is the content of one cell. The zero Entry leaves the cell out.
type Entry struct {
	Text string
	Look Look
	// Key is as in trace.Word.
	Key string

	number   float64
	isNumber bool
}

// Name is the planner's text. It is stored as a string, so "=1+1" is never a formula.
func Name(text string) Entry {
	return Entry{Text: text, Look: Look{Format: TextFormat}}
}

// Words is Cellwright's own text.
func Words(text string, l Look) Entry {
	return Entry{Text: text, Look: l}
}

// Label is Cellwright's own text, which the next save knows by its key.
func Label(key string, text phrase.Text, l Look) Entry {
	return Words(text.String(), l).Keyed(key)
}

// Keyed is the entry with a key, in which an underscore stands for a space. A key never changes, though the text may.
func (e Entry) Keyed(key string) Entry {
	e.Key = strings.ReplaceAll(key, "_", " ")
	return e
}

// About is Keyed for a sentence, which is known by the names or numbers of what it speaks of.
func (e Entry) About(subjects ...string) Entry {
	digest := sha256.Sum256([]byte(strings.Join(subjects, "\n")))
	e.Key = fmt.Sprintf("#%x", digest[:6])
	return e
}

// Headers are those of a sheet that is read back. One that begins with ">" stands to the right, over numbers,
// and one that begins with a space is indented.
func Headers(titles ...string) []Entry {
	entries := make([]Entry, len(titles))
	for column, title := range titles {
		entries[column] = Words(strings.TrimLeft(title, "> "), HeaderLook)
		entries[column].Look.Indent = strings.HasPrefix(title, " ")
		if strings.HasPrefix(title, ">") {
			entries[column].Look.Align = "right"
		}
	}
	return entries
}

// Number is shown in a format, or with all of its digits for "".
func Number(value float64, format string) Entry {
	return Entry{number: value, isNumber: true, Look: Look{Format: format, Align: "right"}}
}

// Figure is shown with all of its digits, unless it is a long fraction such as a mean.
func Figure(value float64) Entry {
	const shownDecimals, format = 4, "0.0000"
	_, decimals, _ := strings.Cut(strconv.FormatFloat(value, 'f', -1, 64), ".")
	if len(decimals) > shownDecimals && !strings.HasPrefix(decimals, "00") {
		return Number(value, format)
	}
	return Number(value, "")
}

// Count is a whole number.
func Count(value int) Entry {
	return Number(float64(value), WholeFormat)
}

// Percent is a share.
func Percent(share float64) Entry {
	return Number(share, PercentFormat)
}

// If is the entry where it applies, and else none.
func (e Entry) If(applies bool) Entry {
	if !applies {
		return Entry{}
	}
	return e
}

// Filled is the entry on a colour.
func (e Entry) Filled(fill color.RGBA) Entry {
	e.Look.Fill = fill
	return e
}

// Ruled is the entry with a line under it.
func (e Entry) Ruled() Entry {
	e.Look.Rule = true
	return e
}

// Bold is the entry in bold type.
func (e Entry) Bold() Entry {
	e.Look.Bold = true
	return e
}

// Wrapped is the entry on as many lines as it needs.
func (e Entry) Wrapped() Entry {
	e.Look.Wrap = true
	return e
}

// Indented is the entry set off from a number to its left.
func (e Entry) Indented() Entry {
	e.Look.Indent = true
	return e
}

// Alerting is the entry in the colour of warnings, if alert is set.
func (e Entry) Alerting(alert bool) Entry {
	if alert {
		e.Look.Bold, e.Look.Ink = true, sketch.Light.Exception
	}
	return e
}

func (e Entry) word() trace.Word {
	if e.isNumber {
		return trace.Word{Text: strconv.FormatFloat(e.number, 'g', -1, 64)}
	}
	return trace.Word{Text: e.Text, Key: e.Key}
}
