package kit

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
)

func TestNamesSortByTheirNumbers(t *testing.T) {
	test.NewTempApp(t)
	names, l := []string{"P10", "p9", "P100"}, NewListing()
	l.SetRows(3, TextColumn("Part", 50, func(row int) string { return names[row] }))
	for _, want := range [][]int{{1, 0, 2}, {2, 0, 1}} {
		l.sortBy("Part")
		if !slices.Equal(l.order, want) {
			t.Errorf("order %v, want %v", l.order, want)
		}
	}
}

func TestATableIsCopiedAsSortedWithNumbersThatExcelReads(t *testing.T) {
	test.NewTempApp(t)
	names, values, l := []string{"Shaft", "1-2"}, []float64{12345, -2.5}, NewListing()
	l.SetRows(2,
		TextColumn("Part", 50, func(row int) string { return names[row] }),
		FigureColumn("Change", phrase.Change, func(row int) float64 { return values[row] }))
	l.sortBy("Change")
	if got, want := l.pasted(","), "Part\tChange\r\n=\"1-2\"\t-2,5\r\nShaft\t12345\r\n"; got != want {
		t.Errorf("copied %q, want %q", got, want)
	}
}

func TestFiguresAreCopiedAlikeFromEveryLanguage(t *testing.T) {
	for _, language := range phrase.Languages() {
		phrasetest.Use(t, language)
		shown := []string{phrase.Amount(12345), phrase.Change(-2.5), phrase.Percent(0.125), phrase.Change(0), phrase.Amount(-1200)}
		got := lists.Map(shown, func(words string) string { return pastedFigure(words, ",") })
		if want := []string{"12345", "-2,5", "12,5%", "0", "-1200"}; !slices.Equal(got, want) {
			t.Errorf("in %s, %q are copied as %q", language, shown, got)
		}
	}
}

func TestNamesStayTextInExcel(t *testing.T) {
	for _, name := range []string{"", "Shaft", "P10", "4 - Turning", "1 > 2 > 3", `3" pipe`, "Marking 2", "歯車 1"} {
		if got := pastedText(name); got != name {
			t.Errorf("%q is copied as %q", name, got)
		}
	}
	for _, name := range []string{"=A1", "+x", "-x", "@x", "007", "1-2", "3/4", "1E5", "2-Jan", "MAR1", "10:30", "5%", "TRUE", "(5)"} {
		if got := pastedText(name); got != `="`+name+`"` {
			t.Errorf("%q is copied as %q", name, got)
		}
	}
	if got := pastedText("\"a\"\tb\n"); got != `="""a"" b "` {
		t.Errorf("copied as %s", got)
	}
}

func TestColumnsGiveUpSpareRoomBeforeAnyIsOutOfSight(t *testing.T) {
	test.NewTempApp(t)
	l, name := NewListing(), func(int) string { return "Shaft" }
	l.SetRows(1, TextColumn("Part", 200, name), TextColumn("Machine", 200, name))
	l.Table.Resize(fyne.NewSize(600, 100))
	if !slices.Equal(l.widths, []float32{200, 200}) {
		t.Errorf("with room, the widths are %v", l.widths)
	}
	l.Table.Resize(fyne.NewSize(300, 100))
	if l.widths[0]+l.widths[1] > l.grid.Size().Width {
		t.Errorf("the widths %v do not fit in %v", l.widths, l.grid.Size().Width)
	}
	l.Table.Resize(fyne.NewSize(60, 100))
	if l.widths[1] < fyne.MeasureText("Machine", 14, fyne.TextStyle{Bold: true}).Width {
		t.Errorf("a width of %v cuts the title", l.widths[1])
	}
}
