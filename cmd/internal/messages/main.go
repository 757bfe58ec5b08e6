// Command messages holds the files of translations against the code. Run it in the project's root, for some languages or for all:
//
//	go run ./cmd/internal/messages [--update | --where] [LANGUAGE...]
//
// Not translated: only translators and programmers read its words.
package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/lists"
	"cellwright/internal/phrase/catalogue"
	"cellwright/internal/phrase/source"
)

const folder = "internal/phrase/languages"

func main() {
	update := pflag.Bool("update", false, "give each missing message an empty line, and delete the stale ones")
	where := pflag.Bool("where", false, "only list each message with its places in the code")
	pflag.Parse()
	if err := run(pflag.Args(), *update, *where); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(languages []string, update, where bool) error {
	paths := lists.Map(languages, func(language string) string { return filepath.Join(folder, language+".toml") })
	if len(paths) == 0 {
		paths, _ = filepath.Glob(filepath.Join(folder, "*.toml")) // the pattern is valid
	}
	if len(paths) == 0 {
		return fmt.Errorf("There is no folder %s here. Run this in the project's root.", folder)
	}
	uses, err := usesInCode()
	if err != nil {
		return err
	}
	if where {
		for _, use := range uses {
			fmt.Printf("%s:%d\t%q\n", use.Place.Filename, use.Place.Line, use.English)
		}
		return nil
	}
	for _, path := range paths {
		err = errors.Join(err, review(os.Stdout, path, sectionsOf(uses), update))
	}
	return err
}

// usesInCode sorts by folder and then by file, with paths from the project's root.
func usesInCode() ([]source.Use, error) {
	packages, err := source.Load("./...")
	root, rootErr := os.Getwd()
	var uses []source.Use
	for _, p := range packages {
		for _, use := range p.Messages() {
			use.Place.Filename = filepath.ToSlash(strings.TrimPrefix(use.Place.Filename, root+string(filepath.Separator)))
			uses = append(uses, use)
		}
	}
	slices.SortStableFunc(uses, func(a, b source.Use) int {
		return cmp.Or(cmp.Compare(folderOf(a), folderOf(b)), cmp.Compare(a.Place.Filename, b.Place.Filename))
	})
	return uses, cmp.Or(err, rootErr)
}

func folderOf(use source.Use) string { return filepath.ToSlash(filepath.Dir(use.Place.Filename)) }

func sectionsOf(uses []source.Use) []catalogue.Section {
	var sections []catalogue.Section
	seen := map[string]bool{}
	for _, use := range uses {
		if seen[use.English] {
			continue
		}
		seen[use.English] = true
		if len(sections) == 0 || sections[len(sections)-1].Folder != folderOf(use) {
			sections = append(sections, catalogue.Section{Folder: folderOf(use)})
		}
		last := &sections[len(sections)-1]
		last.English = append(last.English, use.English)
	}
	return sections
}

// review lists what a file lacks, and what it has that the code no longer says. Only a faulty translation is an error.
func review(out io.Writer, path string, sections []catalogue.Section, update bool) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	translations, err := catalogue.Parse(data)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	var lines []string
	stale := maps.Clone(translations)
	for _, section := range sections {
		for _, english := range section.English {
			delete(stale, english)
			if translations[english] == nil {
				lines = append(lines, "  missing: "+translations.Line(english))
			}
		}
	}
	summary := fmt.Sprintf("%s: %d translated, %d missing, %d stale", path, len(translations)-len(stale), len(lines), len(stale))
	for _, english := range slices.Sorted(maps.Keys(stale)) {
		lines = append(lines, "  stale: "+stale.Line(english))
	}
	_, err = fmt.Fprintln(out, strings.Join(append([]string{summary}, lines...), "\n"))
	if update {
		err = errors.Join(err, os.WriteFile(path, translations.Format(sections), 0o644))
	}
	for _, fault := range translations.Faults() {
		err = errors.Join(err, fmt.Errorf("%s: %w", path, fault))
	}
	return err
}
