package main

import (
	"cmp"
	"fmt"
	"strconv"

	"cellwright/io/routing"
)

// hints name the flags that take what a reading offers.
func hints(reading *routing.Reading) []string {
	uses := map[routing.Role]string{
		routing.Demand: "take the demand from", routing.Time: "take the hours from", routing.Kind: "merge the machines into the kinds of",
	}
	var hints []string
	for _, offer := range reading.Offers {
		hints = append(hints, fmt.Sprintf("To %s %q, add %s.", uses[offer.Role], offer.Header, columnFlag(offer)))
	}
	return hints
}

func columnFlag(column routing.Column) string {
	return fmt.Sprintf("--column %s=%s", column.Role, cmp.Or(column.Letter, strconv.Quote(column.Header)))
}
