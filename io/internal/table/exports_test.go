package table

import (
	"context"
	"slices"
	"strings"
	"testing"
)

func TestTheCountOfStringsMayBeWrong(t *testing.T) {
	for _, count := range []uint32{0, 1, 2, 900} {
		x := &xls{}
		r := &record{data: []byte(binNumber(count) + binNumber(count) + "\x03\x00\x00Saw\x04\x00\x00Mill\x00")}
		if x.readStrings(r); r.short || !slices.Equal(x.strings, []string{"Saw", "Mill"}) {
			t.Errorf("a count of %d gives %q", count, x.strings)
		}
	}
}

func TestAUnitSeparatorBeforeNumbersIsDropped(t *testing.T) {
	book, err := Parse(context.Background(), []byte("Part,Step\n"+strings.Repeat("\x1f00410,\x1f0010\n", 9)), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := book.Sheets[0].Rows[1].At(0).Text; got != "00410" {
		t.Errorf("the part is %q", got)
	}
}
