package table

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"
)

// numberFormat is as much of a cell's format as changes what its number means.
type numberFormat struct {
	date bool
	// pattern is set for formats that make a code of a number, such as 00000, 0.00 or "P-"000.
	// digit stands for each digit, and point for the decimal point.
	pattern []rune
}

type formatsByID map[int]numberFormat

// binaryBook is what the cells of an .xls or .xlsb workbook refer to.
type binaryBook struct {
	date1904 bool
	strings  []string
	custom   formatsByID
	// formatIDs holds each style's format.
	formatIDs []int
}

func (b *binaryBook) numberCell(style int, value float64) Cell {
	if style >= len(b.formatIDs) {
		return numberFormat{}.cell(value, b.date1904)
	}
	format, isCustom := b.custom[b.formatIDs[style]]
	if !isCustom {
		format = formatOf(b.formatIDs[style], "")
	}
	return format.cell(value, b.date1904)
}

func (b *binaryBook) sharedText(r *record) Cell {
	if index := r.number(4); index < len(b.strings) {
		return Cell{Text: b.strings[index]}
	}
	r.short = true
	return Cell{}
}

const (
	digit = -1
	point = -2
)

// localeTag is a language without a currency, such as [$-409], which shows nothing.
var localeTag = regexp.MustCompile(`^\[\$-[\w-]+\]`)

// formatOf reads a built-in format by its id, or a custom one by its code.
func formatOf(id int, code string) numberFormat {
	if code == "" {
		if id == 2 {
			return formatOf(0, "0.00")
		}
		return numberFormat{date: id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58}
	}
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(localeTag.ReplaceAllString(code, ""))
	if len(sections) == 0 {
		return numberFormat{}
	}
	var pattern []rune
	plain := true
	for _, token := range sections[0].Items {
		switch token.TType {
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			return numberFormat{date: true}
		case nfp.TokenTypeZeroPlaceHolder:
			pattern = append(pattern, slices.Repeat([]rune{digit}, len(token.TValue))...)
		case nfp.TokenTypeDecimalPoint:
			pattern = append(pattern, point)
		case nfp.TokenTypeLiteral:
			pattern = append(pattern, []rune(token.TValue)...)
		default:
			plain = false
		}
	}
	if !plain || !slices.Contains(pattern, digit) {
		return numberFormat{}
	}
	return numberFormat{pattern: pattern}
}

// cell shows a number as Excel does, but never rounded.
func (f numberFormat) cell(value float64, date1904 bool) Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return Cell{Text: "#NUM!", Kind: Error}
	}
	if f.date {
		if moment, err := excelize.ExcelDateToTime(value, date1904); err == nil {
			return Cell{Text: strings.TrimSuffix(moment.Format("2006-01-02 15:04:05"), " 00:00:00"), Value: value, Kind: Date}
		}
	}
	text := plainNumber(value)
	if f.pattern != nil && value >= 0 {
		text = f.fill(text)
	}
	return Cell{Text: text, Value: value, Kind: Number}
}

// plainNumber drops the binary noise beyond Excel's 15 digits, and has no exponent.
func plainNumber(value float64) string {
	if value != math.Trunc(value) {
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 15, 64), 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

func (f numberFormat) fill(number string) string {
	whole, fraction, _ := strings.Cut(number, ".")
	before, after := f.pattern, []rune(nil)
	if at := slices.Index(f.pattern, point); at >= 0 {
		before, after = f.pattern[:at], f.pattern[at+1:]
	}
	firstDigit := slices.Index(before, digit)
	var text string
	for at, mark := range slices.Backward(before) {
		switch {
		case mark != digit:
			text = string(mark) + text
		case whole == "":
			text = "0" + text
		case at == firstDigit:
			text, whole = whole+text, ""
		default:
			text, whole = whole[len(whole)-1:]+text, whole[:len(whole)-1]
		}
	}
	if after != nil {
		text += "."
	}
	for _, mark := range after {
		switch {
		case mark >= 0:
			text += string(mark)
		case fraction == "":
			text += "0"
		default:
			text, fraction = text+fraction[:1], fraction[1:]
		}
	}
	if whole != "" || fraction != "" {
		return number
	}
	return text
}
