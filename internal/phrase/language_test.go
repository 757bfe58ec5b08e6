package phrase

import (
	"errors"
	"io/fs"
	"math"
	"regexp"
	"slices"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/nicksnyder/go-i18n/v2/i18n"

	"cellwright/internal/phrase/catalogue"
)

func speak(t testing.TB, language Language) {
	t.Cleanup(func() { Use(English) })
	Use(language)
}

// speakFrom replaces a language's translations.
func speakFrom(t testing.TB, language Language, file string) {
	speak(t, language)
	s := speaking()
	before, given := s.localizer, s.localizerFor([]byte(file))
	t.Cleanup(func() { s.localizer = before })
	s.localizer = func() *i18n.Localizer { return given }
}

func expect(t *testing.T, pairs ...[2]string) {
	t.Helper()
	for _, pair := range pairs {
		if pair[0] != pair[1] {
			t.Errorf("%s: got %q, want %q", Current(), pair[0], pair[1])
		}
	}
}

func TestEveryTranslationHasThePlaceholdersOfItsEnglish(t *testing.T) {
	for _, language := range Languages()[1:] {
		data, err := files.ReadFile("languages/" + string(language) + ".toml")
		translations, parseErr := catalogue.Parse(data)
		if err := errors.Join(append(translations.Faults(), err, parseErr)...); err != nil {
			t.Errorf("%s: %v", language, err)
		}
	}
}

func TestTranslationsFallBackToEnglish(t *testing.T) {
	speakFrom(t, "de", `"%s has %q." = "%[2]q gehört zu %[1]s."
		"Plan" = "Arbeitsplan"
		"Plan {of the floor}" = "Hallenplan"
		"Not read: %w" = "Nicht gelesen: %w"
		"Wrote %s" = "Geschrieben"
		"Empty" = ""`)
	wrapped := Errorf("Not read: %w", fs.ErrNotExist)
	expect(t, [][2]string{
		{Say("%s has %q.", Text("Plan"), "Saw"), "„Saw“ gehört zu Arbeitsplan."}, {Error("Plan").Error(), "Arbeitsplan"},
		{Say("Plan {of the floor}"), "Hallenplan"}, {Text("Plan {of the floor}").In(English), "Plan"}, {Say("Load {in hours}"), "Load"},
		{Say("Wrote %s", "a"), "Wrote a"}, {Say("Empty"), "Empty"}, {Say("Row %3d", 7), "Row   7"},
		{wrapped.Error(), "Nicht gelesen: file does not exist"},
	}...)
	if !errors.Is(wrapped, fs.ErrNotExist) {
		t.Error("the error is no longer wrapped")
	}
	speakFrom(t, "de", `"Plan" = "Arbeitsplan`)
	expect(t, [2]string{Say("Plan"), "Plan"})
	Use(English)
	expect(t, [2]string{Say("Plan {of the floor}"), "Plan"}, [2]string{Errorf("Plan {of the floor}").Error(), "Plan"})
}

func TestPluralsGoByTheLanguage(t *testing.T) {
	cells := func(n int) string { return Plural(n, "One cell", "# cells") }
	speakFrom(t, "pt", `"One cell" = "Uma célula"
		"# cells" = { other = "# células", many = "# de células" }`)
	expect(t, [][2]string{{cells(0), "0 células"}, {cells(1), "Uma célula"}, {cells(1200), "1.200 células"}, {cells(2e6), "2.000.000 de células"}}...)
	speakFrom(t, "es", `"# cells" = "# células"`)
	expect(t, [][2]string{{cells(1), "One cell"}, {cells(2e6), "2.000.000 células"}}...)
}

func TestNumbersListsAndDatesGoByTheLanguage(t *testing.T) {
	day := time.Date(2026, 3, 4, 15, 6, 0, 0, time.UTC)
	for language, want := range map[Language][]string{
		"en": {"-1,234.50", "77.2%", "1200.5, 0", `"A", B`, "4 March 2026"},
		"de": {"-1.234,50", "77,2\u00a0%", "1200,5; 0", "„A“, B", "04.03.2026"},
		"es": {"-1.234,50", "77,2\u00a0%", "1200,5; 0", "«A», B", "04/03/2026"},
		"pt": {"-1.234,50", "77,2%", "1200,5; 0", "“A”, B", "04/03/2026"},
		"zh": {"-1,234.50", "77.2%", "1200.5, 0", "“A”、B", "2026年3月4日"},
	} {
		speak(t, language)
		got := []string{Decimal(-1234.5, 2), Percent(0.7719), Figures(Length(1200.499), Length(-0.001)), Series([]string{Quote("A"), "B"}), Date(day)}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", language, got, want)
		}
	}
	Use(English)
	expect(t, [][2]string{
		{Moment(day), "4 March 2026, 15:06"}, {Duration(250 * time.Millisecond), "0.25 s"}, {Duration(2540 * time.Millisecond), "2.5 s"},
		{Duration(59990 * time.Millisecond), "1 min"}, {Duration(200 * time.Second), "3 min 20 s"},
	}...)
}

func TestTypedNumbersGoByTheLanguage(t *testing.T) {
	for _, language := range Languages() {
		speak(t, language)
		typed := map[string]float64{"1.200": 1.2, "1,200": 1200, "7,5": 7.5, "7.5": 7.5, "0.125": 0.125, "1.200,5": 1200.5, "1,200.5": 1200.5, "１２。５": 12.5}
		if language != English && language != "zh" {
			typed["1.200"], typed["1,200"] = 1200, 1.2
		}
		for text, want := range typed {
			if got, _, err := ParseAmount(text); got != want || err != nil {
				t.Errorf("%s: %q gives %v, %v", language, text, got, err)
			}
		}
		for _, value := range []float64{0, 1.234, 123.456, 1200, 1234567.125, 1.0 / 3} {
			if again, _, _ := ParseAmount(EditableAmount(value, true)); again != value {
				t.Errorf("%s: %v comes back as %v", language, value, again)
			}
		}
	}
}

func TestFindTakesTheFirstLanguageThatIsSpoken(t *testing.T) {
	for want, locales := range map[Language][]string{"pt": {"pt-BR"}, "zh": {"zh_Hans_CN"}, "de": {"fr-CH", "DE-CH", "en"}, "en": {"ko", ""}} {
		if got, found := Find(locales...); got != want || found == (want == English) {
			t.Errorf("%q gives %s, %v", locales, got, found)
		}
	}
}

func TestTheMadeUpLanguageIsLongerAndHasNoEnglish(t *testing.T) {
	const sentence = "The cells that the rules call for cannot have a quarter of the parts each."
	speak(t, MadeUp)
	made := Say(sentence)
	longer := float64(utf8.RuneCountInString(made))/float64(len(sentence)) - 1
	if math.Abs(longer-growth) > 0.05 || regexp.MustCompile(`[A-Za-z]`).MatchString(made) || slices.Contains(Languages(), MadeUp) {
		t.Errorf("%q is %v longer", made, longer)
	}
	if got := Plural(1200, "", "# cells of %q go by --out to a.pdf {note}", "Saw"); !regexp.MustCompile(`^1\.200 \PL*[^a-z]+«Saw»[^a-z]+--out[^a-z]+\.pdf$`).MatchString(got) {
		t.Error(got)
	}
}

// BenchmarkLoading is what a language adds to the start.
func BenchmarkLoading(b *testing.B) {
	for _, language := range Languages()[1:] {
		b.Run(string(language), func(b *testing.B) {
			for b.Loop() {
				language.speech().load()
			}
		})
	}
}

func BenchmarkSay(b *testing.B) {
	for _, language := range []Language{English, "de"} {
		b.Run(string(language), func(b *testing.B) {
			speak(b, language)
			for b.Loop() {
				Say("%s and %s more", "Saw", Number(1200))
			}
		})
	}
}
