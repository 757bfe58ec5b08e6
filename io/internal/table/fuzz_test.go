package table

import (
	"bytes"
	"encoding/binary"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// The fuzz tests call the parsers below Parse, whose recover would hide a panic.

func checkBook(t *testing.T, book *Book) {
	for _, sheet := range book.Sheets {
		for at, row := range sheet.Rows {
			inOrder := slices.IsSortedFunc(row.Cells, func(a, b Cell) int { return int(a.Column - b.Column) })
			if len(row.Cells) == 0 || !inOrder || slices.ContainsFunc(row.Cells, Cell.Blank) || at > 0 &&
				row.Number <= sheet.Rows[at-1].Number {
				t.Fatalf("row %+v is blank or out of order", row)
			}
		}
	}
}

func fuzzParser(f *testing.F, read func(*builder, []byte) error, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if b := (&builder{ctx: t.Context(), book: &Book{}}); read(b, data) == nil && b.err == nil {
			b.endSheet()
			checkBook(t, b.book)
		}
	})
}

func FuzzText(f *testing.F) {
	fuzzParser(f, readText, "a,b\n\"c\"\"d\",=\"1\"\r\n", "sep=;\na;#N/A", "\xff\xfea\x00\t\x00b\x00", "Fr\xe4se;\x90\xdd\x94\xf5",
		"1 0 1\n", "Title\nPart   Machine\nA      Drill press\n       Saw",
		"MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\nContent-Type: text/html\n\n<table><tr><td>a</table>\n--b--")
}

func FuzzHTML(f *testing.F) {
	fuzzParser(f, func(b *builder, data []byte) error { return readHTML(b, string(data)) },
		"<table><tr><td rowspan=2 colspan=2>a<br>b<td>c<tr><th>&amp;</table>")
}

func FuzzSpreadsheetXML(f *testing.F) {
	fuzzParser(f, func(b *builder, data []byte) error { return readXMLText(b, string(data), readSpreadsheetXML) },
		`<Workbook><Style ss:ID="s"><NumberFormat ss:Format="000"/></Style><Worksheet ss:Name='S'><!-- c --><Row ss:Index="2">`+
			`<Cell ss:Index="3" ss:MergeDown="1" ss:StyleID="s"><Data ss:Type="Number">7</Data></Cell></Row>`+
			`<Row><Cell ss:Formula="=1"/><Cell><Data><![CDATA[<]]></Data></Cell></Row></Worksheet></Workbook>`)
}

func FuzzSheetXML(f *testing.F) {
	styles := excelize.NewFile()
	fuzzParser(f, func(b *builder, data []byte) error {
		x := &xlsx{zipped: &zipped{builder: b}, metadata: styles, formats: formatsByID{1: formatOf(14, ""), 2: formatOf(0, "00.0")}}
		b.startSheet("S", false)
		_ = streamXML(b, bytes.NewReader(data), &x.read, x.readSharedStrings) // the cells are tried on cut-off XML too
		return streamXML(b, bytes.NewReader(data), &x.read, x.readCells)
	}, `<si><r><t>a_x000D_</t></r><rPh><t>b</t></rPh></si><row r="2"><c r="B2" t="s"><v>0</v></c>`+
		`<c s="1"><v>46000</v></c><c s="2"><f>1</f><v>1.5</v></c></row>`+
		`<row><c t="inlineStr"><is><t>&lt;</t></is></c><c r="A1" t="b"><v>1</v></c></row><mergeCell ref="B2:B3"/>`)
}

func xlsRecord(kind int, fields ...uint16) string {
	data := binary.LittleEndian.AppendUint16(binary.LittleEndian.AppendUint16(nil, uint16(kind)), uint16(2*len(fields)))
	for _, field := range fields {
		data = binary.LittleEndian.AppendUint16(data, field)
	}
	return string(data)
}

// tinyXLS has one sheet with a shared string, two packed numbers, an error from a formula, and a merge.
func tinyXLS() string {
	globals := func(sheetAt uint16) string {
		return xlsRecord(recordBOF, 0x600, 5) + xlsRecord(recordXF, 0, 14) + xlsRecord(recordBoundSheet, sheetAt, 0, 0, 0x0101, 'S') +
			xlsRecord(recordSST, 1, 0, 1, 0, 1, 'a'<<8) + xlsRecord(recordEOF)
	}
	return globals(uint16(len(globals(0)))) + xlsRecord(recordBOF, 0x600, 0x10) + xlsRecord(recordLabelSST, 0, 0, 0, 0, 0) +
		xlsRecord(recordMulRK, 1, 1, 9, 7<<2|2, 0, 9, 150<<2|3, 0, 2) + xlsRecord(recordFormula, 2, 0, 0, 2, 0x17, 0, 0xFFFF) +
		xlsRecord(recordMergeCells, 1, 0, 1, 0, 0) + xlsRecord(recordEOF)
}

func TestXLSRecords(t *testing.T) {
	b := &builder{ctx: t.Context(), book: &Book{}}
	if err := readXLS(b, []byte(tinyXLS())); err != nil {
		t.Fatal(err)
	}
	b.endSheet()
	var texts []string
	for _, row := range b.book.Sheet("S").Rows {
		for _, cell := range row.Cells {
			texts = append(texts, cell.Text)
		}
	}
	if got := strings.Join(texts, " "); got != "a a 7 1.5 #REF!" {
		t.Error(got)
	}
}

func FuzzXLS(f *testing.F) {
	fuzzParser(f, readXLS, tinyXLS())
}

func FuzzNumberFormat(f *testing.F) {
	f.Add(`"P-"000.0;[Red]0`, 12.5)
	f.Add("d-mmm", 46000.25)
	f.Fuzz(func(t *testing.T, code string, value float64) {
		if cell := formatOf(0, code).cell(value, false); cell.Text == "" {
			t.Errorf("%v in the format %q has no text", value, code)
		}
	})
}

// FuzzContainers goes through Parse, since the libraries for zip and compound files may panic. It looks for hangs and huge allocations.
func FuzzContainers(f *testing.F) {
	old, err := os.ReadFile("../../routing/testdata/excel97.xls")
	if err != nil {
		f.Fatal(err)
	}
	workbook, err := excelize.NewFile().WriteToBuffer()
	if err != nil {
		f.Fatal(err)
	}
	fuzzParser(f, func(b *builder, data []byte) error {
		book, err := Parse(b.ctx, data, Options{})
		b.book = book
		return err
	}, string(old), workbook.String())
}
