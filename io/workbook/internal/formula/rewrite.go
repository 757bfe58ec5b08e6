package formula

import (
	"strings"
	"unicode/utf8"

	"cellwright/internal/lists"
)

// Rewriter says what becomes of the pieces of a formula. A nil function leaves its pieces alone.
type Rewriter struct {
	// Reference gives the new reference, or false for one whose cells are gone.
	Reference func(Ref) (Ref, bool)
	// Name gives the new text of a defined name, a function's name, or a table's name with its brackets.
	Name func(name, brackets string) string
	// Sheet gives the new name of a sheet, and Text the new content of a text in quotation marks.
	Sheet, Text func(string) string
}

// Apply returns the formula with its pieces changed.
func (r Rewriter) Apply(text string) string {
	var out strings.Builder
	for text != "" {
		prefix, sheet := scanSheet(text)
		out.WriteString(r.prefix(text[:prefix], sheet))
		text = text[prefix:]
		if text == "" {
			break
		}
		piece, length := r.piece(text, sheet)
		out.WriteString(piece)
		text = text[length:]
	}
	return out.String()
}

// prefix renames a sheet, or the ends of a span of them.
func (r Rewriter) prefix(written, sheet string) string {
	if r.Sheet == nil || sheet == "" {
		return written
	}
	renamed := strings.Join(lists.Map(strings.Split(sheet, ":"), r.Sheet), ":")
	if renamed == sheet {
		return written
	}
	return Prefix(renamed)
}

// Prefix is a sheet's name as a reference begins with it.
func Prefix(sheet string) string { return quoted(sheet, "'") + "!" }

func quoted(text, mark string) string { return mark + strings.ReplaceAll(text, mark, mark+mark) + mark }

func unquoted(text string) string {
	mark := text[:1]
	return strings.ReplaceAll(strings.TrimSuffix(text[1:], mark), mark+mark, mark)
}

// piece rewrites the piece that a text begins with, and gives the length that it had.
func (r Rewriter) piece(text, sheet string) (rewritten string, length int) {
	if ref, length := scanReference(text); length > 0 {
		ref.Sheet = sheet
		return r.reference(ref, text[:length]), length
	}
	switch word := wordLength(text); {
	case word > 0:
		length = word + bracketsLength(text[word:])
		if r.Name != nil {
			return r.Name(text[:word], text[word:length]), length
		}
	case text[0] == '"' && r.Text != nil:
		length = quotedLength(text)
		if was := unquoted(text[:length]); r.Text(was) != was {
			return quoted(r.Text(was), `"`), length
		}
	case text[0] == '"' || text[0] == '\'':
		length = quotedLength(text)
	default:
		length = max(1, bracketsLength(text))
	}
	return text[:length], length
}

func (r Rewriter) reference(ref Ref, written string) string {
	if r.Reference == nil {
		return written
	}
	changed, exists := r.Reference(ref)
	switch {
	case !exists:
		return Broken
	case changed == ref:
		return written
	default:
		return changed.address()
	}
}

// Shift gives a formula as it reads after it is copied a step away.
func Shift(text string, step Point) string {
	return Rewriter{Reference: func(ref Ref) (Ref, bool) { return ref.Shifted(step), true }}.Apply(text)
}

// References lists a formula's references.
func References(text string) []Ref {
	var refs []Ref
	Rewriter{Reference: func(ref Ref) (Ref, bool) {
		refs = append(refs, ref)
		return ref, true
	}}.Apply(text)
	return refs
}

// scanSheet reads a prefix such as Loads!, 'My notes'!, [1]Loads! or Jan:Dec!. The length is 0 if there is none.
func scanSheet(text string) (length int, sheet string) {
	if text[0] == '\'' {
		length = quotedLength(text)
		sheet = unquoted(text[:length])
	} else {
		length = bracketsLength(text)
		first := text[length : length+wordLength(text[length:])]
		length += len(first)
		// In Loads!A1:Loads!A9, the first word after the "!" is a cell and not the start of a span of sheets.
		_, isCell := ParseArea(first)
		if first != "" && !isCell && strings.HasPrefix(text[length:], ":") {
			length += 1 + wordLength(text[length+1:])
		}
		sheet = text[:length]
	}
	if length == 0 || !strings.HasPrefix(text[length:], "!") {
		return 0, ""
	}
	return length + 1, sheet
}

func wordLength(text string) int {
	for at := range len(text) {
		c := text[at]
		isLetter := c|0x20 >= 'a' && c|0x20 <= 'z' || c >= utf8.RuneSelf
		if !isLetter && !strings.ContainsRune(`0123456789_.$\?`, rune(c)) {
			return at
		}
	}
	return len(text)
}

// quotedLength measures a text in the quotation marks that it begins with. A doubled mark stands for itself.
func quotedLength(text string) int {
	for at := 1; at < len(text); at++ {
		if text[at] != text[0] {
			continue
		}
		at++
		if at == len(text) || text[at] != text[0] {
			return at
		}
	}
	return len(text)
}

// bracketsLength measures nested square brackets, in which an apostrophe escapes the next character.
func bracketsLength(text string) int {
	if !strings.HasPrefix(text, "[") {
		return 0
	}
	depth := 0
	for at := 0; at < len(text); at++ {
		switch text[at] {
		case '\'':
			at++
		case '[':
			depth++
		case ']':
			depth--
		}
		if depth == 0 {
			return at + 1
		}
	}
	return len(text)
}
