package routing

import (
	"slices"
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/roles"
)

// These warnings are of what lies around the routings: the file, the other tables, and the rows and columns that were not read.

// noteText warns of what had to be guessed to make cells of a text file.
func (s *Source) noteText(m *mapping.Mapping, log *notes.Log) {
	if s.book.EncodingGuessed {
		log.Say("The file does not state its encoding, so it was read as %s. "+
			"If accented or Asian names look wrong, choose another encoding.", s.book.Encoding)
	}
	isOverflow := func(c *profile.Column) bool { return c.Header == "" && m.Unused(c) }
	if s.book.Separator == ' ' && m.Header != regions.NoHeader && m.Find(isOverflow) != nil {
		log.Say("Some lines have more words than the header, and those were not read. " +
			"If names have spaces in them, separate the columns with tabs or commas.")
	}
}

// noteOtherTables names those above and under the routings that were not read.
func (s *Source) noteOtherTables(found detection, log *notes.Log) {
	for _, region := range s.tables {
		isList := slices.ContainsFunc(found.lists.Found, func(list *mapping.Mapping) bool { return list.Sheet == region.Sheet })
		if region.Name == found.Sheet.Name && !isList && !slices.Contains(found.sources, region.Sheet) {
			log.Example("Rows that hold another table were not read: %s. Choose its header row if those are the routings.",
				phrase.Say("%s to %s {a range of columns or rows}", strconv.Itoa(region.Rows[0].Number), strconv.Itoa(region.Rows[len(region.Rows)-1].Number)))
		}
	}
}

func noteRowsLeftOut(whole, kept *mapping.Mapping, reading *Reading, log *notes.Log) {
	if reading.HiddenRows > 0 && !reading.Choice.SkipHidden {
		log.Say("Every row was read, though Excel hides %s of them, by a filter or by hand. Leave the hidden rows out if they do not count.",
			phrase.Number(reading.HiddenRows))
	}
	if all, left := len(whole.Body()), len(kept.Body()); left < all {
		log.Add(phrase.Plural(all, "Left out %s of # row, as chosen.", "Left out %s of # rows, as chosen.", phrase.Number(all-left)))
	}
}

// noteOverlooked warns of columns that look like times or demand, or that would change the times.
func noteOverlooked(m *mapping.Mapping, reading *Reading, log *notes.Log) {
	if m.Form.IsMatrix() { // it lists all that it did not read
		return
	}
	for _, c := range roles.Dropped(m) {
		log.Say("%s was not used, since most of its cells hold no number of 0 or more. Correct them to have it count.", c.Label())
	}
	times, demand := roles.Overlooked(m)
	if reading.Choice.TimeIs == NoTime {
		times = nil
	}
	for _, offer := range reading.Offers {
		switch offer.Role {
		case Demand:
			demand = nil
			reading.OfferWarnings = append(reading.OfferWarnings,
				phrase.Say("%q was not taken as demand. If you choose it, each part gets the sum over its work orders.", offer.Header))
		case Time:
			times = nil
			reading.OfferWarnings = append(reading.OfferWarnings,
				phrase.Say("%q was not taken as the time. If you choose it, the machines get the load of these orders.", offer.Header))
		}
	}
	log.Add(reading.OfferWarnings...)
	for _, c := range times {
		log.Example("Columns that look like times, but were not used: %s. Choose one as the time if it should count.", c.Label())
	}
	for _, c := range demand {
		log.Example("Quantities that were not taken as demand, since they may belong to a row and not to a part: %s. "+
			"Choose one as the demand if it should count.", c.Label())
	}
	time := m.First(mapping.Time)
	for _, c := range m.With(mapping.Ignored) {
		isBase := time != nil && !m.Uses(mapping.BaseQuantity) && roles.GivesBaseQuantity(c, time)
		if isBase || time != nil && !m.Uses(mapping.Unit) && roles.HoldsUnits(c) {
			log.Say("The times were taken without regard to %s. Give that column its role if they depend on it.", c.Label())
		}
	}
}
