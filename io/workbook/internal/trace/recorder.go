package trace

import (
	"cmp"
	"slices"
	"strings"

	"cellwright/internal/lists"
)

// Recorder makes the Outline of a sheet while that is written.
type Recorder struct {
	Form   Form
	Widths []float64

	Outline Outline
	// headers has the key of each column, or else its text. It is nil above the header.
	headers []string
}

// WantsRows is false once further rows would add nothing.
func (r *Recorder) WantsRows() bool {
	return r.headers == nil || len(r.Form.ReadBack) == 0 || r.Form.Derived != ""
}

// Caption takes a text that stands in no cell, such as a chart's title.
func (r *Recorder) Caption(w Word) {
	r.Outline.addSense(textHash(w.Text), sense{inNoCell, w.Key})
	r.Outline.captions = append(r.Outline.captions, w)
}

func (w Word) meaning() string { return cmp.Or(w.Key, w.Text) }

func (w Word) isFilled() bool { return strings.TrimSpace(w.Text) != "" }

// Row takes the next row's values, with numbers as strconv reads them.
func (r *Recorder) Row(words []Word) {
	switch {
	case r.headers == nil && r.Form.IsHeader(lists.Map(words, Word.meaning)):
		r.header(words)
	case r.headers != nil && r.Form.Derived != "":
		r.derivedValue(words)
	case r.headers != nil && r.Form.isList():
		r.listRow(words)
	default:
		r.line(words)
	}
}

func (r *Recorder) header(words []Word) {
	r.headers = lists.Map(words, Word.meaning)
	for column, w := range words[:min(len(words), len(r.Widths))] {
		r.Outline.addHeader(hashOf(w.Text), r.Widths[column])
		r.Outline.add(amongHeaders, w)
	}
}

func (r *Recorder) derivedValue(words []Word) {
	if column := slices.Index(r.headers, r.Form.Derived); column >= 0 && column < len(words) && words[column].Text != "" {
		r.Outline.digest += hashOf(words[column].Text)
		r.Outline.derived++
	}
}

func (r *Recorder) listRow(words []Word) {
	for column, w := range words {
		r.Outline.digest += hashOf(w.Text)
		if w.Key != "" {
			r.Outline.addOnce(hashOf(r.Form.columnName(r.headers[column])), w)
		}
	}
}

func (r *Recorder) line(words []Word) {
	first, end := slices.IndexFunc(words, Word.isFilled), 0
	if first < 0 {
		return
	}
	label := words[first]
	r.Outline.add(amongLabels, label)
	for column, w := range words {
		if !w.isFilled() {
			continue
		}
		end = column + 1
		r.Outline.digest += hashOf(w.Text)
		if column > first {
			r.Outline.addOnce(textHash(label.meaning()), w)
		}
	}
	r.Outline.AddLabels(first, Label{End: end, Count: 1, BeforeNumber: end > first+1 && isNumber(words[first+1].Text)}, label.Text)
}
