// Package vocabulary knows the words of routing tables. A header's text goes in, and what it may mean comes out.
//
// The words are in the folder languages, a file for each language. Adding a language or a header takes no code.
//
// Not translated: these words are looked for in files, and only programmers see the errors.
package vocabulary

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"cellwright/internal/lists"
)

//go:embed languages/*.txt
var languages embed.FS

// entry is all that is known of a word, or of several that belong together.
type entry struct {
	// sense is what it plainly means as a header, and loose what it means only at times.
	sense, loose    Sense
	rank, looseRank int
	topics          []Topic
}

// nothing is the entry of a word that is known only as part of a longer one.
var nothing = &entry{}

func (e *entry) has(topics ...Topic) bool {
	return e != nil && slices.ContainsFunc(e.topics, func(t Topic) bool { return slices.Contains(topics, t) })
}

func (e *entry) hasSense() bool { return e != nil && (e.sense != Unknown || e.loose != Unknown) }

func (e *entry) hasMeaning() bool { return e != nil && e != nothing }

// dictionary holds the entries of all language files.
type dictionary struct {
	// words are found by their Key. Those in stems may also take an ending.
	words, stems map[string]*entry
	// phrases are the entries of several words.
	phrases [][]string
	// sorted lists the keys of words that have a sense.
	sorted func() []string
	names  nameWords
	values map[Value][]string
}

var known = sync.OnceValue(func() *dictionary {
	d, err := load(languages)
	if err != nil {
		panic(err) // the files are built in, and a test loads them
	}
	return d
})

func load(folder fs.FS) (*dictionary, error) {
	const expectedWords = 6000
	d := &dictionary{
		words: make(map[string]*entry, expectedWords), stems: map[string]*entry{}, names: newNameWords(), values: map[Value][]string{},
	}
	var slips []error
	files, _ := fs.Glob(folder, "languages/*.txt") // only the pattern can be wrong
	for _, file := range files {
		text, err := fs.ReadFile(folder, file)
		if err == nil {
			err = d.addLanguage(string(text))
		}
		if err != nil {
			slips = append(slips, fmt.Errorf("%s: %w", file, err))
		}
	}
	d.inheritFromStems()
	d.indexPhrases()
	d.sorted = sync.OnceValue(func() []string {
		keys := lists.Filter(slices.Collect(maps.Keys(d.words)), func(key string) bool { return d.words[key].sense != Unknown })
		slices.Sort(keys)
		return keys
	})
	return d, errors.Join(slips...)
}

func (d *dictionary) addLanguage(text string) error {
	var slips []error
	section, ranks := "", map[Sense]int{}
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		if line[0] == '[' {
			section = line
			continue
		}
		name, entries, _ := strings.Cut(line, ":")
		for text := range strings.SplitSeq(entries, ",") {
			if err := d.add(section, name, strings.TrimSpace(text), ranks); err != nil {
				slips = append(slips, err)
			}
		}
	}
	return errors.Join(slips...)
}

// add takes one entry. ranks counts the headers of each sense in its file.
func (d *dictionary) add(section, name, text string, ranks map[Sense]int) error {
	const lastRank = 15 // a long list must not count against its language
	sense, topic, value := Sense(name), Topic(name), Value(name)
	switch {
	case text == "":
		return fmt.Errorf("the line of %q has an empty entry", name)
	case (section == "[headers]" || section == "[loose headers]") && slices.Contains(senses, sense):
		e := d.entryFor(text)
		listed, rank := &e.sense, &e.rank
		if section != "[headers]" {
			listed, rank = &e.loose, &e.looseRank
		}
		if *listed != Unknown && *listed != sense {
			return fmt.Errorf("%q is listed as both %s and %s", text, *listed, sense)
		}
		*listed, *rank = sense, max(*rank, min(ranks[sense], lastRank))
		ranks[sense]++
	case section == "[header words]" && slices.Contains(topics, topic):
		e := d.entryFor(text)
		e.topics = append(e.topics, topic)
	case section == "[name words]" && d.names.add(name, Key(text)):
	case section == "[cell values]" && slices.Contains(values, value):
		d.values[value] = append(d.values[value], strings.ToLower(text))
	default:
		return fmt.Errorf("there is no %q under %s", name, section)
	}
	return nil
}

var withoutUmlauts = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue")

// entryFor finds or makes the entry for a text of a language file.
func (d *dictionary) entryFor(text string) *entry {
	words := Words(text)
	key := strings.Join(words, "")
	if text[0] == '=' {
		key = text
	}
	e := d.words[key]
	if e == nil {
		e = &entry{}
		d.words[key] = e
	}
	if strings.HasSuffix(text, "*") {
		d.stems[key] = e
	}
	if strings.ContainsAny(text, "äöü") {
		d.alias(Key(withoutUmlauts.Replace(text)), e)
	}
	if len(words) > 1 {
		d.phrases = append(d.phrases, words)
	}
	return e
}

func (d *dictionary) alias(key string, e *entry) {
	if d.words[key] == nil {
		d.words[key] = e
	}
}

// inheritFromStems keeps the sense of a stem for a form of it that is listed for another reason, such as a sheet's name.
func (d *dictionary) inheritFromStems() {
	for word, e := range d.words {
		if stem := d.stemOf(word); !e.hasSense() && stem.hasSense() {
			e.sense, e.loose, e.rank, e.looseRank = stem.sense, stem.loose, stem.rank, stem.looseRank
		}
	}
}

// indexPhrases lets "centro de trabalho" be found as "Centro trabalho" too, and makes each of its words known.
func (d *dictionary) indexPhrases() {
	for _, words := range d.phrases {
		if short := slices.DeleteFunc(slices.Clone(words), d.isJoiner); len(short) > 1 {
			d.alias(strings.Join(short, ""), d.words[strings.Join(words, "")])
		}
	}
	for _, word := range slices.Concat(d.phrases...) {
		d.alias(word, nothing)
	}
}

func (d *dictionary) isJoiner(word string) bool { return d.words[word].has(Joiner) }

// find is the entry of a word, which may be a stem with an ending. It is nil for an unknown word.
func (d *dictionary) find(word string) *entry {
	e := d.words[word]
	if e.hasMeaning() {
		return e
	}
	return cmp.Or(d.stemOf(word), e)
}

func (d *dictionary) stemOf(word string) *entry {
	const longestEnding = 3
	for range longestEnding {
		last, size := utf8.DecodeLastRuneInString(word)
		if !unicode.IsLetter(last) {
			break
		}
		word = word[:len(word)-size]
		if e := d.stems[word]; e != nil {
			return e
		}
	}
	return nil
}

// Has reports whether a word, as Words gives it, is of this topic.
func (t Topic) Has(word string) bool {
	return known().find(word).has(t)
}

// Has reports whether a cell's text is in this list, in any letter case.
func (v Value) Has(text string) bool {
	isText := func(entry string) bool { return len(entry) == len(text) && strings.EqualFold(entry, text) }
	return slices.ContainsFunc(known().values[v], isText)
}

// All lists the texts in lower case. The list must not be changed.
func (v Value) All() []string {
	return known().values[v]
}
