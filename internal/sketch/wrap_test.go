package sketch

import (
	"slices"
	"testing"
	"unicode/utf8"
)

func TestLinesBreakAtSpacesAndBetweenChineseCharacters(t *testing.T) {
	fits := func(line string) bool { return utf8.RuneCountInString(line) <= 6 }
	for words, want := range map[string][]string{
		"":              {""},
		"a lot waits":   {"a lot", "waits"},
		"Warteschlange": {"Wartes", "chlang", "e"},
		"零件离开单元，去了别处。":  {"零件离开单", "元，去了别", "处。"},
		"完成了需求的92.5%":   {"完成了需求的", "92.5%"},
	} {
		if got := Wrap(words, fits); !slices.Equal(got, want) {
			t.Errorf("%q is broken into %q, want %q", words, got, want)
		}
	}
}
