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
	}
	if got := log.Warnings(); !slices.Equal(got, []string{"Skipped row 1, 2, 3, 4, 5 and 2 more.", "100% sure."}) {
		t.Errorf("%q", got)
	}
	if got := log.Err().Error(); !strings.HasSuffix(got, "A5: wrong.\nAnd 2 more cells like these.") {
		t.Error(got)
	}
}
