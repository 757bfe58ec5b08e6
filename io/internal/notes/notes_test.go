package notes

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestEachKindIsToldOnce(t *testing.T) {
	var log Log
	for row := range 7 {
		log.Row("Skipped row %s.", row+1)
		log.Say("100% sure.")
		log.Fault(fmt.Sprint("A", row+1), "wrong.")
		log.Count("# row: %s.", "# rows: %s.", fmt.Sprint(row+1))
	}
	want := []string{
		"Skipped row 1, 2, 3, 4, 5 and 2 more.", "100% sure.", "A1, A2, A3, A4, A5 and 2 more: wrong.", "7 rows: 1, 2, 3, 4, 5 and 2 more.",
	}
	if got := log.Warnings(); !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
	if got := log.Err().Error(); !strings.HasSuffix(got, "A5: wrong.\nAnd 2 more cells like these.") {
		t.Error(got)
	}
}
