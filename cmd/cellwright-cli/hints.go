package main

import (
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// hints name the flags that take what a reading offers, or leave out its hidden rows.
func hints(reading *routing.Reading, withOffers bool) []string {
	uses := map[routing.Role]phrase.Text{
		routing.Demand: "--suggested takes the demand from %q. For that alone, add %s.",
		routing.Time:   "--suggested takes the hours from %q. For that alone, add %s.",
		routing.Kind:   "--suggested merges the machines into the kinds of %q. For that alone, add %s.",
	}
	var hints []string
	for _, offer := range reading.Offers {
		if withOffers {
			hints = append(hints, uses[offer.Role].With(offer.Header, columnFlag(offer)))
		}
	}
	if reading.HiddenRows > 0 && !reading.Choice.SkipHidden {
		hints = append(hints, phrase.Say("To leave out the hidden rows, add --skip-hidden."))
	}
	return hints
}
