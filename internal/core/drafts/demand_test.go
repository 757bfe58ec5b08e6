package drafts

import (
	"slices"
	"testing"

	"cellwright/internal/planning/shopgen"
)

func TestPastingAnOrderList(t *testing.T) {
	d := NewDemand(shopgen.FromRoutes("1", "1", "1"))
	said := d.Paste("Part\tOrder\tPieces\r\np1\t77\t1,200\r\nP3\t78\t5\r\nP1\t79\t30\r\nP9\t80\t1\r\nP2\t81\tsome\r\n")
	if !slices.Equal(d.Typed, []string{"1230", "", "5"}) {
		t.Errorf("pasted %q", d.Typed)
	}
	const want = "Pasted the demand of 2 parts. These rows were skipped, since they name no known part or give no amount: P9 and P2."
	if said != want {
		t.Errorf("said %q", said)
	}
}
