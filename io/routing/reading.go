package routing

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"cellwright/io/internal/build"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// Reading is a shop, and how it was read.
type Reading struct {
	Shop *shop.Shop
	// Choice is complete: it lists every column of the table.
	Choice Choice
	// Warnings tell of everything that was assumed, merged or skipped.
	Warnings []string
}

// Detect completes a choice. It fails only where the choice names a sheet, row or column that is not there.
func (s *Source) Detect(choice Choice) (Choice, error) {
	found, err := s.detect(choice)
	if err != nil {
		return choice, err
	}
	return choiceOf(found.Mapping), nil
}

// Read builds the shop. An error names the cell and the remedy.
func (s *Source) Read(ctx context.Context, choice Choice) (*Reading, error) {
	found, err := s.detect(choice)
	if err != nil {
		return nil, err
	}
	if err := found.Refusal(s.book.Separator == ' '); err != nil {
		return nil, err
	}
	var log notes.Log
	s.noteText(found.Mapping, &log)
	log.Say(found.Assumptions...)
	lists := readings.Lists(s.tablesBeside(found.Sheet))
	built, err := build.Shop(ctx, build.Input{Routings: found.Mapping, Lists: lists, Separator: s.book.Separator}, &log)
	if err != nil {
		return nil, err
	}
	return &Reading{Shop: built, Choice: choiceOf(found.Mapping), Warnings: log.Warnings()}, nil
}

func (s *Source) detect(choice Choice) (readings.Reading, error) {
	var tables []regions.Region
	for _, page := range s.pages {
		if choice.Sheet == "" || strings.EqualFold(page.Main.Name, choice.Sheet) {
			tables = append(tables, page.Main)
		}
	}
	if len(tables) == 0 && choice.Sheet != "" {
		return readings.Reading{}, fmt.Errorf("There is no sheet %q with anything on it. Choose one of: %s.",
			choice.Sheet, strings.Join(s.Sheets(), ", "))
	}
	return readings.Best(tables, choice.wishes())
}

// tablesBeside lists all tables but the one with the routings.
func (s *Source) tablesBeside(routings *table.Sheet) []*table.Sheet {
	var sheets []*table.Sheet
	for _, page := range s.pages {
		sheets = append(append(sheets, page.Main.Sheet), page.Lists...)
	}
	return slices.DeleteFunc(sheets, func(sheet *table.Sheet) bool { return sheet == routings })
}

// noteText warns of what had to be guessed to make cells of a text file.
func (s *Source) noteText(m *mapping.Mapping, log *notes.Log) {
	if s.book.EncodingGuessed {
		log.Sayf("The file does not state its encoding, so it was read as %s. "+
			"If accented or Asian names look wrong, choose another encoding.", s.book.Encoding)
	}
	isOverflow := func(c *profile.Column) bool { return c.Header == "" && m.Unused(c) }
	if s.book.Separator == ' ' && m.Header != regions.NoHeader && m.Find(isOverflow) != nil {
		log.Say("Some lines have more words than the header, and those were not read. " +
			"If names have spaces in them, separate the columns with tabs or commas.")
	}
}
