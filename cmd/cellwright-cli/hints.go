package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// hints name the flags that take what a reading offers, or read the table in another way.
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
	if len(reading.Close) == 2 {
		taken, other := reading.Close[0], reading.Close[1]
		hints = append(hints, phrase.Say("This reading gives %q. To take %s, which gives %q, add %s.",
			taken.Sample, other.Description, other.Sample, flagsFor(other.Choice, taken.Choice)))
	}
	if reading.HiddenRows > 0 && !reading.Choice.SkipHidden {
		hints = append(hints, phrase.Say("To leave out the hidden rows, add --skip-hidden."))
	}
	return hints
}

// flagsFor lists what sets one reading of a table apart from another: its layout, its part and its machines.
// Not translated: they are flags.
func flagsFor(wanted, present routing.Choice) string {
	var flags []string
	if wanted.Form != present.Form {
		flags = append(flags, "--layout "+wanted.Form.String())
	}
	for _, role := range []routing.Role{routing.Part, routing.Machine} {
		if columns := columnsWith(wanted, role); !slices.Equal(columns, columnsWith(present, role)) {
			for _, column := range columns {
				flags = append(flags, columnFlag(column))
			}
		}
	}
	return strings.Join(flags, " ")
}

func columnsWith(choice routing.Choice, role routing.Role) []routing.Column {
	return slices.DeleteFunc(slices.Clone(choice.Columns), func(column routing.Column) bool { return column.Role != role })
}

// Not translated: it is a flag.
func columnFlag(column routing.Column) string {
	return fmt.Sprintf("--column %s=%s", column.Role, cmp.Or(column.Letter, strconv.Quote(column.Header)))
}
