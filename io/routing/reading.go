package routing

import (
	"context"

	"cellwright/io/internal/build"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/solver/shop"
)

// Reading is a shop, and how it was read.
type Reading struct {
	Shop *shop.Shop
	// Choice is complete: it lists every column of the table.
	Choice Choice
	// Warnings tell of everything that was assumed, merged or skipped.
	Warnings []string
	// Offers are columns that were not used, each with the role that it could have: a log's quantities as Demand,
	// its durations as Time, and a Kind. Choice.With takes them.
	Offers []Column
}

// Detect completes a choice. It fails only where the choice names a sheet, row or column that is not there.
func (s *Source) Detect(choice Choice) (Choice, error) {
	found, err := s.detect(choice)
	if err != nil {
		return choice, err
	}
	return found.choice(), nil
}

// Read builds the shop. An error names the cell and the remedy.
func (s *Source) Read(ctx context.Context, choice Choice) (*Reading, error) {
	found, err := s.detect(choice)
	if err != nil {
		return nil, err
	}
	if err := found.routings.Refusal(s.book.Separator == ' '); err != nil {
		return nil, err
	}
	m := found.routings.Mapping
	var log notes.Log
	s.noteText(m, &log)
	log.Say(m.Assumptions...)
	built, err := build.Shop(ctx, build.Input{Routings: m, Lists: found.lists.Found, Separator: s.book.Separator}, &log)
	if err != nil {
		return nil, err
	}
	return &Reading{Shop: built, Choice: found.choice(), Warnings: log.Warnings(), Offers: found.offers()}, nil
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
