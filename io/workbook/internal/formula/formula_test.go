package formula

import (
	"slices"
	"testing"
)

func TestOnlyReferencesAreShifted(t *testing.T) {
	for text, want := range map[string]string{
		`A1+$B$2*C$3-$D4`:                      `B3+$B$2*D$3-$D6`,
		`SUM(A1:B2,C:D,$3:4)`:                  `SUM(B3:C4,D:E,$3:6)`,
		`'It''s A1'!A1&"A1 ""B2"""&Loads!C2`:   `'It''s A1'!B3&"A1 ""B2"""&Loads!D4`,
		`LOG10(A1)+1E5+1.5+TAX_A1+A1B+ZZZZ1`:   `LOG10(B3)+1E5+1.5+TAX_A1+A1B+ZZZZ1`,
		`Fam[[#This Row],[A1 ']x]]&T1[B2]&A1`:  `Fam[[#This Row],[A1 ']x]]&T1[B2]&B3`,
		`Loads!#REF!+Größe!A1+A1:INDEX(B:B,2)`: `Loads!#REF!+Größe!B3+B3:INDEX(C:C,2)`,
		`XFD1`:                                 Broken,
	} {
		if got := Shift(text, Point{Row: 2, Column: 1}); got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func TestOtherWorkbooksAndSpansAreNotTakenForSheets(t *testing.T) {
	var sheets []string
	for _, ref := range References(`[1]Loads!A1+'[2]My notes'!A1+Jan:Loads!A1+Loads!A1:Loads!A9+A1`) {
		sheets = append(sheets, ref.Sheet)
	}
	if want := []string{"[1]Loads", "[2]My notes", "Jan:Loads", "Loads", "Loads", ""}; !slices.Equal(sheets, want) {
		t.Errorf("got %q, want %q", sheets, want)
	}
}

func FuzzAFormulaThatIsNotMovedKeepsItsText(f *testing.F) {
	f.Add(`SUM('a b'!$A$1:B2,T[[x],[y]],"q")`)
	f.Fuzz(func(t *testing.T, text string) {
		if got := Shift(text, Point{}); got != text {
			t.Errorf("%q became %q", text, got)
		}
		Shift(text, Point{Row: -3, Column: 5})
	})
}
