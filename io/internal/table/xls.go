package table

import (
	"cmp"
	"math"
	"strconv"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

// The record types of Excel 97 that hold values, from Microsoft's [MS-XLS], section 2.3.
const (
	recordFormula    = 0x0006
	recordEOF        = 0x000A
	recordDate1904   = 0x0022
	recordFilePass   = 0x002F
	recordContinue   = 0x003C
	recordCodePage   = 0x0042
	recordBoundSheet = 0x0085
	recordMulRK      = 0x00BD
	recordRichLabel  = 0x00D6
	recordXF         = 0x00E0
	recordMergeCells = 0x00E5
	recordSST        = 0x00FC
	recordLabelSST   = 0x00FD
	recordNumber     = 0x0203
	recordLabel      = 0x0204
	recordBoolErr    = 0x0205
	recordString     = 0x0207
	recordRow        = 0x0208
	recordRK         = 0x027E
	recordFormat     = 0x041E
	recordBOF        = 0x0809
)

// xls reads the cell values of the workbook stream of Excel 5 to 2003.
type xls struct {
	*builder
	binaryBook
	stream []byte
	offset int
	// codePage is set for Excel 5 and 95, whose texts are not Unicode.
	codePage encoding.Encoding
	sheets   []xlsSheet
	// formulaRow and formulaColumn place the text result that follows a formula's record.
	formulaRow, formulaColumn int
}

type xlsSheet struct {
	name   string
	hidden bool
	offset int
}

func readXLS(b *builder, stream []byte) error {
	if err := decryptXLS(stream, b.options.Password); err != nil {
		return err
	}
	x := &xls{builder: b, stream: stream, binaryBook: binaryBook{custom: formatsByID{}}}
	const excel95 = 0x0500
	if first, _ := nextRecord(stream, 0); first != nil && first.number(2) == excel95 {
		x.codePage = charmap.Windows1252
	}
	b.done = func() float64 { return float64(x.offset) / float64(len(stream)) }
	x.readSubstream(x.readGlobal)
	unread := len(stream)
	for _, sheet := range x.sheets {
		x.startSheet(sheet.name, sheet.hidden)
		x.offset = sheet.offset
		x.readSubstream(x.readValue)
		if unread -= x.offset - sheet.offset; unread < 0 {
			return errDamaged
		}
	}
	return x.err
}

// readSubstream hands over each record up to the matching end, but not those of embedded charts.
func (x *xls) readSubstream(read func(*record)) {
	for depth := 0; x.err == nil; {
		r, next := nextRecord(x.stream, x.offset)
		x.offset = next
		switch {
		case r == nil || depth == 0 && r.kind != recordBOF:
			x.fail(errDamaged)
		case r.kind == recordBOF:
			depth++
		case r.kind == recordEOF:
			if depth--; depth == 0 {
				return
			}
		case depth == 1:
			read(r)
			if r.short {
				x.fail(errDamaged)
			}
		}
	}
}

func (x *xls) readGlobal(r *record) {
	switch r.kind {
	case recordCodePage:
		if x.codePage != nil {
			x.codePage = codePage(r.number(2))
		}
	case recordDate1904:
		x.date1904 = r.number(2) == 1
	case recordFormat:
		id := r.number(2)
		lengthBytes := 2
		if x.codePage != nil {
			lengthBytes = 1
		}
		x.custom[id] = formatOf(0, x.text(r, r.number(lengthBytes)))
	case recordXF:
		r.skip(2)
		x.formatIDs = append(x.formatIDs, r.number(2))
	case recordBoundSheet:
		offset, state, kind := r.number(4), r.number(1), r.number(1)
		if name := x.text(r, r.number(1)); kind == 0 {
			x.sheets = append(x.sheets, xlsSheet{name: name, hidden: state&3 != 0, offset: offset})
		}
	case recordSST:
		x.readStrings(r)
	}
}

// readStrings goes by the record's end, as Excel does, since some programs write a wrong count.
// A cell that refers to a string that is not there still fails.
func (x *xls) readStrings(r *record) {
	const countBytes = 8
	r.skip(countBytes)
	for rest := *r; rest.refill(); {
		if text := rest.text(rest.number(2)); !rest.short {
			x.strings = append(x.strings, text)
		}
	}
}

func (x *xls) readValue(r *record) {
	switch r.kind {
	case recordMergeCells:
		for count := r.number(2); count > 0 && !r.short; count-- {
			x.merges = append(x.merges, merge{firstRow: r.number(2) + 1, lastRow: r.number(2) + 1, column: r.number(2)})
			r.skip(2)
		}
	case recordRow:
		const hiddenFlag = 0x20
		row := r.number(2) + 1
		r.skip(10)
		if r.number(1)&hiddenFlag != 0 {
			x.hide(row, row)
		}
	case recordString:
		x.add(max(x.formulaRow, 1), x.formulaColumn, Cell{Text: x.text(r, r.number(2))})
	case recordMulRK:
		const pairBytes = 6
		for row, column := r.number(2)+1, r.number(2); len(r.data) > pairBytes; column++ {
			x.add(row, column, x.numberCell(r.number(2), decodeRK(r.number(4))))
		}
	case recordLabelSST, recordLabel, recordRichLabel, recordNumber, recordRK, recordBoolErr, recordFormula:
		x.formulaRow, x.formulaColumn = r.number(2)+1, r.number(2)
		x.add(x.formulaRow, x.formulaColumn, x.cell(r, r.number(2)))
	}
}

func (x *xls) cell(r *record, style int) Cell {
	switch r.kind {
	case recordLabelSST:
		return x.sharedText(r)
	case recordLabel, recordRichLabel:
		return Cell{Text: x.text(r, r.number(2))}
	case recordRK:
		return x.numberCell(style, decodeRK(r.number(4)))
	case recordBoolErr:
		return boolOrError(r.number(1), r.number(1) == 1)
	}
	bits := uint64(r.number(4)) | uint64(r.number(4))<<32
	if r.kind == recordNumber || bits>>48 != 0xFFFF {
		return x.numberCell(style, math.Float64frombits(bits))
	}
	// A formula's result that is no number: 1 is a truth value, 2 an error, and text follows in its own record.
	if kind := byte(bits); kind == 1 || kind == 2 {
		return boolOrError(int(byte(bits>>16)), kind == 2)
	}
	return Cell{}
}

func (x *xls) text(r *record, length int) string {
	if x.codePage == nil {
		return r.text(length)
	}
	text, _ := x.codePage.NewDecoder().Bytes(r.bytes(length)) // decoders replace what they do not know
	return string(text)
}

// codePage falls back on that of Western Europe.
func codePage(number int) encoding.Encoding {
	names := map[int]string{932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5", 10000: "macintosh"}
	if found, err := htmlindex.Get(cmp.Or(names[number], "windows-"+strconv.Itoa(number))); err == nil {
		return found
	}
	return charmap.Windows1252
}

// decodeRK unpacks a number: bit 0 divides by 100, and bit 1 chooses an integer over the top of a float64.
func decodeRK(packed int) float64 {
	value := math.Float64frombits(uint64(packed&^3) << 32)
	if packed&2 != 0 {
		value = float64(int32(packed) >> 2)
	}
	if packed&1 != 0 {
		value /= 100
	}
	return value
}

func boolOrError(code int, isError bool) Cell {
	if !isError {
		return boolCell(code != 0)
	}
	names := map[int]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!"}
	return Cell{Text: cmp.Or(names[code], "#N/A"), Kind: Error}
}
