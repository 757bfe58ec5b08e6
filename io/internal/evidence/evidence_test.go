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

func weigh(roles, rows string) Verdict {
	m := mappingtest.New(mapping.Operations, roles, rows)
	return NewJudge(Fitted(), m.Table, Place{}).Weigh(m)
}

func TestColumnsThatAreNoMachines(t *testing.T) {
	right := weigh("part,machine", rows)
	if right.Flaw != "" || right.Score <= 0 {
		t.Errorf("the right reading gets %v, with %q", right.Score, right.Flaw)
	}
	for column, flaw := range []string{
		"The latter counts the steps of each part.", "With the latter, hardly any two parts would share a machine.",
		"", // in many plants each part has one machine
		"The latter holds dates.", "The latter holds decimal numbers.", "The latter has one value throughout.",
	} {
		wrong := weigh("part,,"+strings.Repeat(",", column)+"machine", rows)
		if !strings.HasPrefix(wrong.Flaw.String(), flaw) || wrong.Score > right.Score-0.5 {
			t.Errorf("%v with %q, want %q and well under %v", wrong.Score, wrong.Flaw, flaw, right.Score)
		}
	}
}

func TestGoodValuesAloneDoNotOverruleAHeader(t *testing.T) {
	for _, table := range []string{
		"Part,Machine,x A,M2,Saw A,M1,Mill B,M1,Saw B,M3,Mill B,M2,Drill C,M3,Saw C,M1,Drill D,M1,Saw D,M2,Mill",
		"Part,Machine,x A,M1,Saw A,M1,Mill B,M2,Saw B,M2,Mill B,M2,Drill C,M1,Saw C,M1,Drill D,M2,Saw D,M2,Mill",
	} {
		if headed, unheaded := weigh("part,machine", table), weigh("part,,machine", table); unheaded.Score >= headed.Score {
			t.Errorf("headed %v, unheaded %v in %s", headed.Score, unheaded.Score, table)
		}
	}
}

func TestEverySignHasBeenFitted(t *testing.T) {
	if Format(Fitted()) != strings.ReplaceAll(weightsFile, "\r", "") {
		t.Error("weights.txt does not list today's signs. Fit them again, as this package's doc comment tells")
	}
}
