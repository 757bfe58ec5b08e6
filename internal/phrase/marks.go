package phrase

import (
	"strings"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"
)

// marks are what a language writes between and after digits.
type marks struct{ group, decimal, percent string }

// marksOf reads them off two samples. The digits are left to strconv, which is faster, and rounds alike in every language.
func marksOf(locale language.Tag) marks {
	printer := message.NewPrinter(locale)
	between := strings.FieldsFunc(printer.Sprint(number.Decimal(1234567.5)), unicode.IsDigit)
	percent := strings.TrimLeftFunc(printer.Sprint(number.Percent(1)), unicode.IsDigit)
	return marks{group: between[0], decimal: between[len(between)-1], percent: percent}
}

// write takes a number as strconv gives it, and groups its thousands.
func (m marks) write(plain string) string {
	digits, decimals, hasDecimals := strings.Cut(plain, ".")
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + m.group + digits[at:]
	}
	if hasDecimals {
		return digits + m.decimal + decimals
	}
	return digits
}
