package table

import (
	"archive/zip"
	"bufio"
	"cmp"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"slices"
	"unicode/utf16"
)

// The record types of a binary workbook that hold values, from Microsoft's [MS-XLSB], section 2.3.
const (
	binRow           = 0
	binRK            = 2
	binError         = 3
	binBool          = 4
	binReal          = 5
	binText          = 6
	binSharedText    = 7
	binFormulaText   = 8
	binFormulaNumber = 9
	binFormulaBool   = 10
	binFormulaError  = 11
	// From binShortBlank to binShortSharedText, cells are as from 1 to 7, but stand in the next column without saying so.
	binShortBlank      = 12
	binShortSharedText = 18
	binSharedString    = 19
	binFormat          = 44
	binStyle           = 47
	binRichText        = 62
	binProperties      = 153
	binSheet           = 156
	binMerge           = 176
	binBeginCellStyles = 617
	binEndCellStyles   = 618
)

// xlsb reads the cell values of a binary workbook.
type xlsb struct {
	*zipped
	binaryBook
	sheets []xlsbSheet
	// inCellStyles is set among the styles of cells, which share their record type with named styles.
	inCellStyles bool
	row, column  int
}

type xlsbSheet struct {
	name, link string
	hidden     bool
}

func readXLSB(z *zipped, workbook string, links []relationship) {
	x := &xlsb{zipped: z, binaryBook: binaryBook{custom: formatsByID{}}}
	for _, name := range []string{workbook, linkOfType(links, "styles"), linkOfType(links, "sharedStrings")} {
		if file := z.part(name); file != nil {
			x.fail(x.readPart(file, x.readGlobal))
		}
	}
	for _, sheet := range x.sheets {
		if file := x.openSheet(links, sheet.link, sheet.name, sheet.hidden); file != nil {
			x.row, x.column = 1, -1
			x.fail(x.readPart(file, x.readValue))
		}
	}
}

func (x *xlsb) readPart(file *zip.File, read func(*record)) error {
	return unzip(file, func(reader io.Reader) error { return x.readRecords(bufio.NewReader(reader), read) })
}

// readRecords hands over each record, whose data is valid until the next.
func (x *xlsb) readRecords(source *bufio.Reader, read func(*record)) error {
	var buffer []byte
	var r record
	for count := 0; count%pollCells != 0 || x.ctx.Err() == nil; count++ {
		kind, err := binary.ReadUvarint(source)
		if errors.Is(err, io.EOF) {
			return nil
		}
		size, sizeErr := binary.ReadUvarint(source)
		if err != nil || sizeErr != nil || size > maxTokenBytes {
			return errDamaged
		}
		buffer = slices.Grow(buffer[:0], int(size))[:size]
		if _, err := io.ReadFull(source, buffer); err != nil {
			return errDamaged
		}
		x.read += size
		r = record{kind: int(kind & math.MaxUint16), data: buffer}
		read(&r)
		if r.short || x.err != nil {
			return cmp.Or(x.err, error(errDamaged))
		}
	}
	return x.ctx.Err()
}

// wideText reads a length, and that many characters of two bytes each.
func (r *record) wideText() string {
	const none = math.MaxUint32
	length := r.number(4)
	if length == none {
		return ""
	}
	units := make([]uint16, 0, min(length, len(r.data)))
	for len(units) < length && !r.short {
		units = append(units, uint16(r.number(2)))
	}
	return string(utf16.Decode(units))
}

// readGlobal takes a record of the workbook, its styles or its shared strings.
func (x *xlsb) readGlobal(r *record) {
	if len(x.strings)+len(x.formatIDs)+len(x.sheets) > MaxCells {
		x.fail(tooManyCells())
	}
	switch r.kind {
	case binProperties:
		x.date1904 = r.number(1)&1 != 0
	case binSheet:
		hidden := r.number(4) != 0
		r.skip(4)
		x.sheets = append(x.sheets, xlsbSheet{hidden: hidden, link: r.wideText(), name: r.wideText()})
	case binSharedString:
		r.skip(1)
		x.strings = append(x.strings, r.wideText())
	case binFormat:
		id := r.number(2)
		x.custom[id] = formatOf(0, r.wideText())
	case binBeginCellStyles, binEndCellStyles:
		x.inCellStyles = r.kind == binBeginCellStyles
	case binStyle:
		if x.inCellStyles {
			r.skip(2)
			x.formatIDs = append(x.formatIDs, r.number(2))
		}
	}
}

func (x *xlsb) readValue(r *record) {
	switch {
	case r.kind == binRow:
		const hiddenFlag = 0x10
		x.row, x.column = r.number(4)+1, -1
		r.skip(7)
		if r.number(1)&hiddenFlag != 0 {
			x.hide(x.row, x.row)
		}
	case r.kind == binMerge:
		x.merge(r.number(4)+1, r.number(4)+1, r.number(4))
	case r.kind <= binFormulaError || r.kind == binRichText:
		x.column = r.number(4)
		x.add(x.row, x.column, x.cell(r, r.kind))
	case r.kind <= binShortSharedText:
		x.column++
		x.add(x.row, x.column, x.cell(r, r.kind-binShortBlank+1))
	}
}

func (x *xlsb) cell(r *record, kind int) Cell {
	style := r.number(3)
	r.skip(1)
	switch kind {
	case binRK:
		return x.numberCell(style, decodeRK(r.number(4)))
	case binReal, binFormulaNumber:
		bits := uint64(r.number(4)) | uint64(r.number(4))<<32
		return x.numberCell(style, math.Float64frombits(bits))
	case binBool, binFormulaBool, binError, binFormulaError:
		return boolOrError(r.number(1), kind == binError || kind == binFormulaError)
	case binRichText:
		r.skip(1)
		return Cell{Text: r.wideText()}
	case binText, binFormulaText:
		return Cell{Text: r.wideText()}
	case binSharedText:
		return x.sharedText(r)
	}
	return Cell{}
}
