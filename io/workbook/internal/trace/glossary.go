package trace

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"
)

// Word is a text that Cellwright writes.
type Word struct {
	Text string
	// Key says what the text stands for, whatever its language and its wording. It is empty for data, which stands for itself.
	// A workbook without a glossary was English, so the key of a text that such a workbook has is that English.
	Key string
}

// glossary gives the keys of the texts on one sheet. It is stored with the sheet, so that a save needs no catalogue,
// and knows a sheet that another language or release has worded.
type glossary struct {
	// senses has those of each text in the order of the sheet, since two headers or labels may be translated alike.
	senses map[hash][]sense
	// texts has the text of each key, and captions those in no cell. Only a fresh sheet's glossary has these.
	texts    map[string]string
	captions []Word
}

// sense is what a text stands for in a scope: among the headers, among the labels, in one column or beside one label.
type sense struct {
	scope hash
	key   string
}

const (
	// inNoCell is the scope of a chart's title or a page's footer.
	inNoCell hash = iota
	amongHeaders
	amongLabels
)

// textHash ignores case, as Excel's formulas do.
func textHash(text string) hash { return hashOf(nameOf(text)) }

func (g *glossary) addSense(text hash, s sense) {
	if g.senses == nil {
		g.senses, g.texts = map[hash][]sense{}, map[string]string{}
	}
	g.senses[text] = append(g.senses[text], s)
}

// add notes a header or a label, also one that is data, so that equal ones can be counted.
func (g *glossary) add(scope hash, w Word) {
	g.addSense(textHash(w.Text), sense{scope, w.Key})
	if name := nameOf(w.Key); name != "" && g.texts[name] == "" {
		g.texts[name] = w.Text
	}
}

// addOnce notes any other text that has a key.
func (g *glossary) addOnce(scope hash, w Word) {
	if w.Key != "" && len(g.keys(scope, w.Text)) == 0 {
		g.add(scope, w)
	}
}

func (g glossary) keys(scope hash, text string) (keys []string) {
	if len(g.senses) == 0 {
		return nil
	}
	for _, s := range g.senses[textHash(text)] {
		if s.scope == scope {
			keys = append(keys, s.key)
		}
	}
	return keys
}

// meaning is the key of a text that has come so many times before in its scope, or else the text.
func (g glossary) meaning(scope hash, text string, before int) string {
	keys := g.keys(scope, text)
	if len(keys) == 0 {
		return text
	}
	return cmp.Or(keys[min(before, len(keys)-1)], text)
}

// anyMeaning is the first key that a text has anywhere, or else the text.
func (g glossary) anyMeaning(text string) (meaning string, isKey bool) {
	for _, s := range g.senses[textHash(text)] {
		if s.key != "" {
			return s.key, true
		}
	}
	return text, false
}

func (g glossary) hasKeys() bool {
	for _, senses := range g.senses {
		if slices.ContainsFunc(senses, func(s sense) bool { return s.key != "" }) {
			return true
		}
	}
	return false
}

const senseFormat = "k%x:%x:%s"

// words leaves out a text that has no key, and the repeats of a text's last sense.
func (g glossary) words() (words []string) {
	for _, text := range slices.Sorted(maps.Keys(g.senses)) {
		senses := g.senses[text]
		if !slices.ContainsFunc(senses, func(s sense) bool { return s.key != "" }) {
			continue
		}
		for len(senses) > 1 && senses[len(senses)-1] == senses[len(senses)-2] {
			senses = senses[:len(senses)-1]
		}
		for _, s := range senses {
			words = append(words, fmt.Sprintf(senseFormat, text, s.scope, "="+url.QueryEscape(s.key)))
		}
	}
	return words
}

// parse passes over a word that is no sense.
func (g *glossary) parse(word string) {
	var text, scope hash
	var escaped string
	if !scans(word, senseFormat, &text, &scope, &escaped) {
		return
	}
	if key, err := url.QueryUnescape(strings.TrimPrefix(escaped, "=")); err == nil {
		g.addSense(text, sense{scope, key})
	}
}

// Wording holds the words of an earlier sheet against those of the fresh one.
type Wording struct {
	earlier, fresh glossary
	// isEnglish is set for a sheet from before there were glossaries, whose texts are their own keys.
	isEnglish bool
}

func newWording(earlier, fresh Outline) Wording {
	return Wording{earlier.glossary, fresh.glossary, !earlier.hasKeys() && fresh.hasKeys()}
}

// Reworded gives the fresh text in place of one of Cellwright's earlier ones. It is false where that has not changed.
func (w Wording) Reworded(text string) (string, bool) {
	key, isKey := w.earlier.anyMeaning(text)
	fresh := w.fresh.texts[nameOf(key)]
	if fresh == "" || !isKey && !w.isEnglish || nameOf(fresh) == nameOf(text) {
		return text, false
	}
	return fresh, true
}

// RewordedCaption is Reworded for a text that stands in no cell.
func (w Wording) RewordedCaption(text string) (string, bool) {
	key := w.earlier.meaning(inNoCell, text, 0)
	for _, caption := range w.fresh.captions {
		if nameOf(caption.Key) == nameOf(key) {
			return caption.Text, caption.Text != text
		}
	}
	return text, false
}

// rewords reports whether any of these keys has a text that the earlier sheet lacks.
func (w Wording) rewords(keys []string) bool {
	return slices.ContainsFunc(keys, func(key string) bool {
		fresh := w.fresh.texts[nameOf(key)]
		if w.isEnglish {
			return fresh != "" && nameOf(fresh) != nameOf(key)
		}
		return fresh != "" && w.earlier.senses[textHash(fresh)] == nil
	})
}
