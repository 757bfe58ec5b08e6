package evidence

import (
	"strings"
	"testing"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/mapping/mappingtest"
)

// The headers say nothing, so only the values count.
const rows = "a,b,c,d,e,f,g,h " +
	"P1,K1,1,r1,H,2026-01-02,1.5, P1,K2,2,r2,H,2026-01-03,2.5, P1,K3,3,r3,H,2026-01-04,1.5, " +
	"P2,K1,1,r4,J,2026-01-02,1.5, P2,K3,2,r5,J,2026-01-03,2.5,z P2,K4,3,r6,J,2026-01-04,3.5, " +
	"P3,K2,1,r7,H,2026-01-03,1.5, P3,K3,2,r8,H,2026-01-04,2.5, P3,K4,3,r9,H,2026-01-05,1.5,"

func TestColumnsThatAreNoMachines(t *testing.T) {
	judge := func(roles string) Verdict { return Judge(mappingtest.New(mapping.Operations, roles, rows)) }
	right := judge("part,machine")
	if right.Flaw != "" || right.Values <= 0 {
		t.Errorf("the right reading gets %+v", right)
	}
	for column, flaw := range []string{
		"The latter counts the steps of each part.", "With the latter, hardly any two parts would share a machine.",
		"With the latter, each part would have one machine.",
		"The latter holds dates.", "The latter holds decimal numbers.", "With the latter, each part would have one machine.",
	} {
		wrong := judge("part,," + strings.Repeat(",", column) + "machine")
		if wrong.Flaw.String() != flaw || wrong.Total() > right.Total()-2 {
			t.Errorf("%+v, want %q and well under %v", wrong, flaw, right.Total())
		}
	}
}

func TestGoodValuesAloneDoNotOverruleAHeader(t *testing.T) {
	const table = "Part,Machine,x A,M2,Saw A,M1,Mill B,M1,Saw B,M3,Mill B,M2,Drill C,M3,Saw C,M1,Drill D,M1,Saw D,M2,Mill"
	headed := Judge(mappingtest.New(mapping.Operations, "part,machine", table))
	unheaded := Judge(mappingtest.New(mapping.Operations, "part,,machine", table))
	if unheaded.Values <= headed.Values || unheaded.Total() >= headed.Total() {
		t.Errorf("headed %+v, unheaded %+v", headed, unheaded)
	}
}
