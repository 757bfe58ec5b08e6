package routing

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"cellwright/internal/lists"
	"cellwright/internal/safefile"
	"cellwright/io/internal/joins"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// ErrPassword is wrapped by the error for an encrypted workbook whose password is missing or wrong.
var ErrPassword = table.ErrPassword

// Encodings lists the usual encodings of text files.
func Encodings() []string { return slices.Clone(table.Encodings) }

// Options steer the opening of a file. The zero value suits most files.
type Options struct {
	Password string
	// Encoding is that of a text file; empty to detect it.
	Encoding string
	// Progress is told the share of the file that is read, from 0 to 1.
	Progress func(done float64)
}

// Source is an open file. It is not changed by reading, so it can be read with one Choice after another.
type Source struct {
	book *table.Book
	// tables and lists are what stands on the book's sheets.
	tables []regions.Region
	lists  []*table.Sheet
	// joined are the tables that keys make of several. They are looked for only when needed.
	joined func() []joins.Joined
}

// ReadFile opens, detects and reads. Its errors begin with the file's name.
func ReadFile(ctx context.Context, path string, options Options, choice Choice) (*Reading, error) {
	source, err := Open(ctx, path, options)
	if err != nil {
		return nil, err
	}
	reading, err := source.Read(ctx, choice)
	return reading, named(path, err)
}

// Open reads a file's sheets. Its errors begin with the file's name.
func Open(ctx context.Context, path string, options Options) (*Source, error) {
	data, err := safefile.Read(path)
	if err != nil {
		return nil, named(path, err)
	}
	source, err := Parse(ctx, data, options)
	return source, named(path, err)
}

// Parse reads sheets from a file's bytes, or from a range that was copied to the clipboard.
func Parse(ctx context.Context, data []byte, options Options) (*Source, error) {
	book, err := table.Parse(ctx, data, table.Options{
		Password: options.Password, Encoding: options.Encoding, Progress: options.Progress, Familiar: vocabulary.CountForeignHeaders,
	})
	if err != nil {
		return nil, err
	}
	source := &Source{book: book}
	for _, sheet := range book.Sheets {
		if len(sheet.Rows) > 0 {
			page := regions.Find(sheet, readings.Separable)
			source.tables, source.lists = append(source.tables, page.Tables...), append(source.lists, page.Lists...)
		}
	}
	source.tables = regions.StackPartSheets(source.tables)
	source.joined = sync.OnceValue(func() []joins.Joined { return joins.Find(source.tables) })
	return source, nil
}

func named(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", filepath.Base(path), err)
}

// Sheets names the sheets that hold anything. A text file has one, without a name.
func (s *Source) Sheets() []string {
	var names []string
	for _, region := range s.tables {
		names = append(names, region.Name)
	}
	return slices.Compact(names)
}

// Encoding is that of a text file, and empty for a workbook.
func (s *Source) Encoding() string { return s.book.Encoding }

// PreviewRow is a row of a sheet as text.
type PreviewRow struct {
	Number int
	// Cells has one text for each of the choice's Columns.
	Cells []string
}

// Preview lists the first filled rows of the choice's table, with the titles above it.
func (s *Source) Preview(choice Choice, most int) []PreviewRow {
	sheet := s.tableOf(choice)
	if sheet == nil {
		return nil
	}
	var rows []PreviewRow
	for _, row := range sheet.Rows[:min(most, len(sheet.Rows))] {
		cells := lists.Map(choice.Columns, func(column Column) string {
			index, _ := table.ColumnIndex(column.Letter)
			return row.At(index).Text
		})
		rows = append(rows, PreviewRow{Number: row.Number, Cells: cells})
	}
	return rows
}

// tableOf finds the table on the choice's sheet, or is nil. Only where there are several does that take detection.
func (s *Source) tableOf(choice Choice) *table.Sheet {
	at := slices.IndexFunc(s.tables, func(r regions.Region) bool { return strings.EqualFold(r.Name, choice.Sheet) })
	if at < 0 {
		return nil
	}
	if len(s.tables) > 1 {
		if found, err := s.findRoutings(choice); err == nil {
			return found.Sheet
		}
	}
	return s.tables[at].Sheet
}
