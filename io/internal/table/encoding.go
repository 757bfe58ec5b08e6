package table

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode/utf32"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Encodings lists the usual encodings. Any other name that a web browser knows works too.
var Encodings = append([]string{"utf-8", "utf-16le", "utf-16be"}, codePages...)

// codePages is in the order that settles a tie.
var codePages = []string{
	"windows-1252", "windows-1250", "windows-1251", "euc-kr", "gbk", "shift_jis", "big5",
	"windows-1253", "windows-1254", "windows-1257", "macintosh", "windows-874",
}

var declaredEncoding = regexp.MustCompile(`(?is)^\s*<.*?(?:charset|encoding)\s*=\s*["']?([\w-]+)`)

// decode turns text into UTF-8, and notes the encoding in the book.
func decode(b *builder, data []byte) (string, error) {
	name := b.options.Encoding
	if name == "" {
		name, b.book.EncodingGuessed = detectEncoding(data, b.options.Familiar)
	}
	b.book.Encoding = name
	text, err := decodeAs(name, data)
	if err != nil {
		return "", phrase.Errorf("The encoding %q is unknown. Choose one of: %s.", name, phrase.Series(Encodings))
	}
	if strings.HasPrefix(name, "utf-16") && len(data)%2 == 1 {
		return "", errDamaged
	}
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 && !utf8.Valid(data) && !isBinary(text[:min(len(text), sniffBytes)]) {
		return "", phrase.Errorf("Line %d has a character that is not valid in the encoding %s. "+
			"Choose another encoding, or save the file as CSV UTF-8.",
			1+strings.Count(text[:at], "\n"), name)
	}
	return strings.TrimLeft(text, "\ufeff"), nil
}

func decodeAs(name string, data []byte) (string, error) {
	if name == "utf-8" && utf8.Valid(data) {
		return string(data), nil // which spares a large file a copy
	}
	var coding encoding.Encoding
	var err error
	if name == "utf-32" {
		coding = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	} else if coding, err = htmlindex.Get(name); err != nil {
		return "", err
	}
	text, err := coding.NewDecoder().Bytes(data)
	return string(text), err
}

func detectEncoding(data []byte, familiar func(string) int) (name string, guessed bool) {
	if name := markedEncoding(data); name != "" {
		return name, false
	}
	if utf8.Valid(data) {
		return "utf-8", false
	}
	if match := declaredEncoding.FindSubmatch(data[:min(len(data), 2048)]); match != nil {
		if _, err := htmlindex.Get(string(match[1])); err == nil {
			return strings.ToLower(string(match[1])), false
		}
	}
	sample := foreignLines(data)
	if mostlyUTF8(sample) {
		return "utf-8", false // and the stray byte is reported, not turned into a second spelling of each name
	}
	best := 0.0
	for _, candidate := range codePages {
		text, _ := decodeAs(candidate, sample)
		score := plausibility(candidate, text)
		if familiar != nil {
			score += float64(familiar(text))
		}
		if name == "" || score > best {
			name, best = candidate, score
		}
	}
	return name, true
}

// markedEncoding goes by a byte-order mark, or by the zero bytes that ASCII has in UTF-16.
func markedEncoding(data []byte) string {
	for _, mark := range [][2]string{
		{"\xef\xbb\xbf", "utf-8"}, {"\xff\xfe\x00\x00", "utf-32"}, {"\x00\x00\xfe\xff", "utf-32"}, {"\xff\xfe", "utf-16le"},
		{"\xfe\xff", "utf-16be"},
	} {
		if bytes.HasPrefix(data, []byte(mark[0])) {
			return mark[1]
		}
	}
	start := data[:min(len(data), sniffBytes)]
	var zeros [2]int
	for at, value := range start {
		if value == 0 {
			zeros[at%2]++
		}
	}
	switch {
	case zeros[1] > len(start)/8 && zeros[1] > 4*zeros[0]:
		return "utf-16le"
	case zeros[0] > len(start)/8 && zeros[0] > 4*zeros[1]:
		return "utf-16be"
	}
	return ""
}

// foreignLines gathers the first lines that are not plain ASCII.
func foreignLines(data []byte) []byte {
	var sample []byte
	for line := range bytes.Lines(data) {
		if bytes.ContainsFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }) {
			if sample = append(sample, line[:min(len(line), sniffBytes)]...); len(sample) > sniffBytes {
				break
			}
		}
	}
	return sample
}

func mostlyUTF8(sample []byte) bool {
	balance := 0
	for _, r := range string(sample) {
		if r == utf8.RuneError {
			balance -= 3
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

// plausibility is the share of a text's foreign characters that are common in its code page's languages,
// and stand where such characters do: accented letters among plain ones, other scripts in runs.
func plausibility(codePage, text string) float64 {
	runes := []rune(text)
	foreign, plausible := 0, 0.0
	var accented []rune
	for at, r := range runes {
		if r < utf8.RuneSelf {
			continue
		}
		foreign++
		before, after := runes[max(at-1, 0)], runes[min(at+1, len(runes)-1)]
		inRun := at > 0 && before >= utf8.RuneSelf || at+1 < len(runes) && after >= utf8.RuneSelf
		besidePlain := before < utf8.RuneSelf && unicode.IsLetter(before) || after < utf8.RuneSelf && unicode.IsLetter(after)
		switch {
		case r == utf8.RuneError:
			plausible -= 10
		case strings.ContainsRune("°€µ–—’“”×\u00a0", r) && !inRun:
			plausible++
		case r == 'º' || r == 'ª': // as in Nº and 1ª, where a word ends
			if !inRun && !unicode.IsLetter(after) && (unicode.IsDigit(before) || before == 'N' || before == 'n' || before == '.') {
				plausible++
			}
		case unicode.Is(unicode.Latin, r):
			if besidePlain {
				accented = append(accented, unicode.ToLower(r))
			}
		case inRun, !besidePlain && unicode.In(r, unicode.Han, unicode.Hangul): // there one character is a word
			plausible += commonness(codePage, r, before)
		}
	}
	if foreign == 0 {
		return 0
	}
	return (plausible + inOneLanguage(accented)) / float64(foreign)
}

// alphabets lists the accented letters of each language.
var alphabets = []string{
	"äöüß", "àâçéèêëîïôùûœ", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòù", "åäöé", "åæøé", "çğıiöşüâ",
	"ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž",
	"ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž",
}

// inOneLanguage counts the letters of the language that has most of them. A wrong code page mixes those of several,
// as in "Operaçăo". The other letters count less, since a file may name a foreign maker.
func inOneLanguage(letters []rune) float64 {
	const ofOthers = 0.5
	most := lists.Max(alphabets, func(alphabet string) int {
		return lists.Count(letters, func(r rune) bool { return strings.ContainsRune(alphabet, r) })
	})
	all := strings.Join(alphabets, "")
	inAny := lists.Count(letters, func(r rune) bool { return strings.ContainsRune(all, r) })
	return float64(most) + ofOthers*float64(inAny-most)
}

// commonness scores a character of a script other than Latin. The Asian code pages put their common characters first.
func commonness(codePage string, r, before rune) float64 {
	coding, _ := htmlindex.Get(codePage)
	encoded, _ := coding.NewEncoder().String(string(r))
	within := func(first, last byte) bool { return len(encoded) == 2 && encoded[0] >= first && encoded[0] <= last }
	switch {
	case unicode.In(r, unicode.Cyrillic, unicode.Greek) && len(encoded) == 1:
		if unicode.IsUpper(r) && unicode.IsLower(before) {
			return -1
		}
		return 0.95
	case unicode.Is(unicode.Thai, r): // most bytes are Thai letters, so only known words can tell
		return 0.5
	case codePage == "euc-kr" && within(0xB0, 0xC8) && encoded[1] >= 0xA1,
		codePage == "gbk" && within(0xB0, 0xD7) && encoded[1] >= 0xA1,
		codePage == "shift_jis" && within(0x81, 0x98),
		codePage == "big5" && within(0xA4, 0xC6):
		return 1
	}
	return 0
}
