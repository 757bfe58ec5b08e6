// Package store keeps what outlives a run of the program: preferences, unsaved work and the log.
package store

import (
	"cmp"
	"encoding/json"
	"log"
	"os"
	"path/filepath"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/safefile"
	"cellwright/internal/version"
	"cellwright/io/routing"
)

// Folder is where the program keeps its files for this user.
func Folder() string {
	base, err := os.UserConfigDir()
	if err != nil {
		base = os.TempDir()
	}
	return filepath.Join(base, version.Name)
}

// formatVersion is that of the preferences and of the notes beside recovery files.
const formatVersion = 1

// Preferences are the planner's habits.
type Preferences struct {
	Version int      `json:"version"`
	Recent  []string `json:"recent_files"`
	Width   float32  `json:"window_width"`
	Height  float32  `json:"window_height"`
	Sides   Sides    `json:"sides"`
	// Theme is "light", "dark", or empty to follow the system.
	Theme string `json:"theme"`
	// Language is empty to follow the system.
	Language phrase.Language `json:"language"`
	Imports  []Import        `json:"imports"`

	path string
}

// Sides are the panels beside the tabs.
type Sides struct {
	Settings Side `json:"settings"`
	Figures  Side `json:"figures"`
}

// Side is how the planner has left a panel. The zero value is open, at its usual width.
type Side struct {
	Folded bool    `json:"folded"`
	Width  float32 `json:"width"`
}

// Import is how the planner had a table read. It is used again for tables with the same headers.
type Import struct {
	Choice   routing.Choice `json:"choice"`
	Encoding string         `json:"encoding"`
	// Said is set where the Choice has guesses that were never confirmed. It is the planner's own part of it, and alone is used again.
	Said *routing.Choice `json:"said,omitempty"`
}

// LoadPreferences gives the defaults where there is no readable file.
func LoadPreferences(folder string) *Preferences {
	p := &Preferences{path: filepath.Join(folder, "preferences.json")}
	if data, err := os.ReadFile(p.path); err == nil && json.Unmarshal(data, p) != nil {
		_ = os.Rename(p.path, p.path+".damaged") // kept, in case the planner wants anything from it
	}
	return p
}

// Keep writes the preferences. A failure is worth no more than a line in the log.
func (p *Preferences) Keep() {
	p.Version = formatVersion
	if err := writeJSON(p.path, p); err != nil {
		log.Println("The preferences were not saved:", err)
	}
}

func writeJSON[T *Preferences | Note](path string, value T) error {
	data, err := json.MarshalIndent(value, "", "  ")
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o700)
	}
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}

func toFront[T any](list []T, item T, same func(T) bool, most int) []T {
	list = slices.Insert(slices.DeleteFunc(slices.Clone(list), same), 0, item)
	return list[:min(len(list), most)]
}

// AddRecent puts a file first among the recent ones.
func (p *Preferences) AddRecent(path string) {
	p.Recent = toFront(p.Recent, path, func(other string) bool { return other == path }, 8)
}

// Remember keeps an import in place of any for the same headers. A table without headers cannot be known again.
func (p *Preferences) Remember(latest Import) {
	if latest.Choice.HeaderRow != routing.NoHeader {
		same := func(other Import) bool { return sameHeaders(other.Choice, latest.Choice) }
		p.Imports = toFront(p.Imports, latest, same, 40)
	}
}

func sameHeaders(a, b routing.Choice) bool {
	headed := func(choice routing.Choice) []routing.Column {
		return slices.DeleteFunc(slices.Clone(choice.Columns), func(column routing.Column) bool { return column.Header == "" })
	}
	same := func(a, b routing.Column) bool { return a.Letter == b.Letter && a.Header == b.Header }
	return slices.EqualFunc(headed(a), headed(b), same)
}

// Recall finds the choice that was made for a table with the same headers, on whichever sheet and row they now stand.
func (i Import) Recall(source *routing.Source, detected routing.Choice) (routing.Choice, bool) {
	for _, place := range []routing.Choice{
		{Sheet: i.Choice.Sheet, HeaderRow: i.Choice.HeaderRow},
		{Sheet: detected.Sheet, HeaderRow: i.Choice.HeaderRow},
		{Sheet: i.Choice.Sheet},
		detected,
	} {
		if found, err := source.Detect(place); err == nil && sameHeaders(found, i.Choice) {
			recalled := *cmp.Or(i.Said, &i.Choice)
			recalled.Sheet, recalled.HeaderRow = found.Sheet, found.HeaderRow
			_, err = source.Detect(recalled)
			return recalled, err == nil
		}
	}
	return detected, false
}
