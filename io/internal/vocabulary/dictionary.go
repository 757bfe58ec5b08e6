// Package vocabulary knows the words of routing tables. A header's text goes in, and what it may mean comes out.
//
// The words are in the folder languages, a file for each language. Adding a language or a header takes no code.
//
// Not translated: these words are looked for in files, and only programmers see the errors.
package vocabulary

import (
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"
)

//go:embed languages/*.txt
var languages embed.FS

// dictionary holds the entries of all language files.
type dictionary struct {
	headers map[string]Meaning
	topics  map[Topic][]string
	values  map[Value][]string
}

var known = sync.OnceValue(func() *dictionary {
	d, err := load(languages)
	if err != nil {
		panic(err) // the files are built in, and a test loads them
	}
	return d
})

func load(folder fs.FS) (*dictionary, error) {
	d := &dictionary{headers: map[string]Meaning{}, topics: map[Topic][]string{}, values: map[Value][]string{}}
	files, _ := fs.Glob(folder, "languages/*.txt") // only the pattern can be wrong
	for _, file := range files {
		text, err := fs.ReadFile(folder, file)
		if err == nil {
			err = d.addLanguage(string(text))
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
	}
	return d, nil
}

func (d *dictionary) addLanguage(text string) error {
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
		for entry := range strings.SplitSeq(entries, ",") {
			if err := d.add(section, name, strings.TrimSpace(entry), ranks); err != nil {
				return err
			}
		}
	}
	return nil
}

// add takes one entry. ranks counts the headers of each sense in its file.
func (d *dictionary) add(section, name, entry string, ranks map[Sense]int) error {
	sense, topic, value := Sense(name), Topic(name), Value(name)
	switch {
	case entry == "":
		return fmt.Errorf("the line of %q has an empty entry", name)
	case section == "[headers]" && slices.Contains(senses, sense):
		key := strings.Join(Words(entry), "")
		earlier, listed := d.headers[key]
		if listed && earlier.Sense != sense {
			return fmt.Errorf("%q is listed as both %s and %s", entry, earlier.Sense, sense)
		}
		d.headers[key] = Meaning{Sense: sense, Rank: max(ranks[sense], earlier.Rank)}
		ranks[sense]++
	case section == "[header words]" && slices.Contains(topics, topic):
		d.topics[topic] = append(d.topics[topic], strings.Join(Words(entry), ""))
	case section == "[cell values]" && slices.Contains(values, value):
		d.values[value] = append(d.values[value], strings.ToLower(entry))
	default:
		return fmt.Errorf("there is no %q under %s", name, section)
	}
	return nil
}

// Has reports whether a word, as Words gives it, is of this topic.
func (t Topic) Has(word string) bool {
	return slices.Contains(known().topics[t], word)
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
