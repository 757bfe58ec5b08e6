package table

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// listing writes a sheet's cells row by row, and hidden rows in brackets.
func listing(sheet *Sheet) string {
	var rows []string
	for _, row := range sheet.Rows {
		var cells []string
		for _, cell := range row.Cells {
			cells = append(cells, ColumnName(int(cell.Column))+strconv.Itoa(row.Number)+"="+cell.Text)
		}
		line := strings.Join(cells, " ")
		if sheet.Hides(row.Number) {
			line = "[" + line + "]"
		}
		rows = append(rows, line)
	}
	return strings.Join(rows, "; ")
}

func expectCells(t *testing.T, data, password, want string) {
	t.Helper()
	book, err := Parse(t.Context(), []byte(data), Options{Password: password})
	if err != nil {
		t.Fatal(err)
	}
	if got := listing(book.Sheets[0]); got != want {
		t.Errorf("read %q\nwant %q", got, want)
	}
}

// saved is a file that LibreOffice wrote. All have the same cells, with a merge, a padded number and a hidden row.
func saved(t testing.TB, name string) string {
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

const savedCells = "A1=Part B1=Step C1=Machine D1=Time (min); A2=A B2=10 C2=Saw D2=2.5; A3=A B3=20 C3=Fräse D3=2.5; " +
	"A4=00042 B4=10 C4=Saw D4=4; [A5=Old B5=10 C5=Saw D5=1]"

func TestFilesFromLibreOffice(t *testing.T) {
	expectCells(t, saved(t, "opendocument.ods"), "", savedCells)
	expectCells(t, saved(t, "read-only.xls"), "", savedCells)
	expectCells(t, saved(t, "password.xls"), "sesame", savedCells)
	for _, password := range []string{"", "wrong"} {
		if _, err := Parse(t.Context(), []byte(saved(t, "password.xls")), Options{Password: password}); !errors.Is(err, ErrPassword) {
			t.Errorf("password %q: %v", password, err)
		}
	}
}

func utf16Bytes(text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = binary.LittleEndian.AppendUint16(data, unit)
	}
	return string(data)
}

func TestTheStreamOfAnXLSMayHaveAnyOfItsNames(t *testing.T) {
	file := saved(t, "read-only.xls")
	expectCells(t, strings.Replace(file, utf16Bytes("Workbook"), utf16Bytes("WORKBOOK"), 1), "", savedCells)
	// A name has 64 bytes, and then its length.
	entry := func(name string) string {
		return utf16Bytes(name) + strings.Repeat("\x00", 64-2*len(name)) + string(rune(2*len(name)+2))
	}
	renamed := strings.Replace(file, entry("Workbook"), entry("BOOK"), 1)
	if renamed == file {
		t.Fatal("the stream was not renamed")
	}
	expectCells(t, renamed, "", savedCells)
}

func TestExcel95HasTextInACodePage(t *testing.T) {
	globals := func(sheetAt uint16) string {
		return xlsRecord(recordBOF, 0x500, 5) + xlsRecord(recordCodePage, 1251) +
			xlsRecord(recordBoundSheet, sheetAt, 0, 0, 1|'S'<<8) + xlsRecord(recordEOF)
	}
	stream := globals(uint16(len(globals(0)))) + xlsRecord(recordBOF, 0x500, 0x10) +
		xlsRecord(recordLabel, 0, 0, 0, 2, 0xE0C4) + xlsRecord(recordEOF)
	b := &builder{ctx: t.Context(), book: &Book{}}
	if err := readXLS(b, []byte(stream)); err != nil || listing(b.book.Sheet("S")) != "A1=Да" {
		t.Errorf("%v, %+v", err, b.sheet)
	}
}

func TestAWorkbookThatIsOnlyProtectedNeedsNoPassword(t *testing.T) {
	file := excelize.NewFile()
	var data strings.Builder
	err := errors.Join(file.SetCellStr("Sheet1", "A2", "x"), file.SetRowVisible("Sheet1", 2, false))
	if err := errors.Join(err, file.Write(&data, excelize.Options{Password: builtInPassword})); err != nil {
		t.Fatal(err)
	}
	expectCells(t, data.String(), "", "[A2=x]")
}

const flatContent = `<office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><table:table table:name="S">` +
	`<table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="2"/>` +
	`<table:table-cell office:value-type="float" office:value="1.257"><text:p>1.3</text:p></table:table-cell></table:table-row>` +
	`<table:table-row table:visibility="filter"><table:table-cell><office:annotation><text:p>note</text:p></office:annotation>` +
	`<text:p>a<text:s/><text:span>b</text:span></text:p><text:p>c</text:p></table:table-cell>` +
	`<table:table-cell office:value-type="date" office:date-value="2026-01-02"><text:p>1/2</text:p></table:table-cell></table:table-row>` +
	`<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>` +
	`</table:table></office:document>`

func TestOpenDocumentCells(t *testing.T) {
	expectCells(t, flatContent, "", "C1=1.257; C2=1.257; [A3=a b\nc B3=2026-01-02]")
}

func FuzzODS(f *testing.F) {
	fuzzParser(f, func(b *builder, data []byte) error { return readXMLText(b, string(data), readODSContent) }, flatContent)
}

func binRecord(kind uint64, fields ...string) string {
	data := strings.Join(fields, "")
	return string(binary.AppendUvarint(binary.AppendUvarint(nil, kind), uint64(len(data)))) + data
}

func binNumber(number uint32) string { return string(binary.LittleEndian.AppendUint32(nil, number)) }

func binString(text string) string {
	return binNumber(uint32(len(utf16Bytes(text))/2)) + utf16Bytes(text)
}

// tinyXLSB has a shared string in a merge, a padded number, a cell without its column, and a hidden row with an error.
func tinyXLSB() (globals, cells string) {
	n := binNumber
	globals = binRecord(binSheet, n(0), n(1), binString("s"), binString("S")) + binRecord(binSharedString, "\x00", binString("Fräse")) +
		binRecord(binFormat, "\xa4\x00", binString("000")) + binRecord(binStyle, n(14<<16)) + binRecord(binBeginCellStyles) +
		binRecord(binStyle, n(0)) + binRecord(binStyle, n(0xa4<<16)) + binRecord(binEndCellStyles)
	cells = binRecord(binRow, n(0), n(0), n(0)) + binRecord(binSharedText, n(0), n(0), n(0)) + binRecord(binRK, n(1), n(1), n(7<<2|2)) +
		binRecord(binShortBlank-1+binText, n(0), binString("x")) + binRecord(binRow, n(1), n(0), n(0x10<<24)) +
		binRecord(binFormulaError, n(1), n(0), "\x17") + binRecord(binMerge, n(0), n(1), n(0), n(0))
	return globals, cells
}

func TestBinaryWorkbook(t *testing.T) {
	link := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationships><Relationship Id=%q Type="x/%s" Target=%q/></Relationships>`, id, kind, target)
	}
	globals, cells := tinyXLSB()
	var data strings.Builder
	archive := zip.NewWriter(&data)
	for name, content := range map[string]string{
		"_rels/.rels": link("w", "officeDocument", "xl/workbook.bin"), "xl/workbook.bin": globals,
		"xl/_rels/workbook.bin.rels": link("s", "worksheet", "sheet.bin"), "xl/sheet.bin": cells,
	} {
		file, _ := archive.Create(name)
		_, _ = io.WriteString(file, content)
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	expectCells(t, data.String(), "", "A1=Fräse B1=007 C1=x; [A2=Fräse B2=#REF!]")
}

func FuzzXLSB(f *testing.F) {
	globals, cells := tinyXLSB()
	fuzzParser(f, func(b *builder, data []byte) error {
		x := &xlsb{zipped: &zipped{builder: b}, binaryBook: binaryBook{custom: formatsByID{}}, row: 1}
		b.startSheet("S", false)
		for _, read := range []func(*record){x.readGlobal, x.readValue} {
			if err := x.readRecords(bufio.NewReader(bytes.NewReader(data)), read); err != nil {
				return err
			}
		}
		return nil
	}, globals+cells)
}

func FuzzXLSCipher(f *testing.F) {
	older := slices.Concat([]uint16{1, 1, 1}, make([]uint16, 24))
	newer := slices.Concat([]uint16{1, 4, 2, 0, 0, 20, 0}, make([]uint16, 8), []uint16{40, 0}, make([]uint16, 30))
	for _, fields := range [][]uint16{older, newer} {
		f.Add([]byte(xlsRecord(recordFilePass, fields...) + tinyXLS()))
	}
	f.Fuzz(func(t *testing.T, stream []byte) {
		filePass := findFilePass(stream)
		if filePass == nil {
			return
		}
		lock, err := readLock(filePass)
		if err != nil {
			return
		}
		secret, twice := lock.secret("x"), slices.Clone(stream)
		lock.decrypt(twice, secret)
		lock.decrypt(twice, secret)
		if lock.opens(secret) || !bytes.Equal(twice, stream) {
			t.Error("a guess opens the lock, or the cipher does not undo itself")
		}
	})
}

const smallPage = "<table><tr><td>Fr\xe4se</table>"

var webArchives = []string{
	"From: <Saved by a browser>\r\nSubject: a\r\n b\r\nMIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=b\r\n\r\n" +
		"--b\r\nContent-Type: text/html; charset=windows-1252\r\nContent-Transfer-Encoding: BASE64\r\n\r\n" +
		base64.StdEncoding.EncodeToString([]byte(smallPage)) + "\r\n--b--\r\n",
	"Content-Type: multipart/mixed; boundary=a\n\n--a\nContent-Type: multipart/related; boundary=b\n\n" +
		"--b\nContent-Type: Text/HTML; charset=latin1\n\n" + smallPage + "\n--b--\n--a--\n",
	"Content-Transfer-Encoding: quoted-printable\nContent-Type: text/html\n\n<table><tr><td>Fr=C3=A4=\nse</table>",
}

func TestWebArchives(t *testing.T) {
	for _, archive := range webArchives {
		expectCells(t, archive, "", "A1=Fräse")
	}
}

func FuzzWebArchive(f *testing.F) {
	fuzzParser(f, readText, webArchives...)
}

func TestLinesInACellOfAWebPage(t *testing.T) {
	page := `<table><tr><td><p>a</p><p>b</p><td>c<ul><li>d<li>e</ul><script>f()</script><tr style="display: none"><td><b>g</b>h</table>`
	expectCells(t, page, "", "A1=a\nb B1=c\nd\ne; [A2=gh]")
}
