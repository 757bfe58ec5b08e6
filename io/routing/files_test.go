package routing

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/htmlindex"
)

func TestAReportWithACoverSheetMergesAndSideSheets(t *testing.T) {
	b := sheetOf(t, "Routing export", "Plant|1000", "Date|today").
		fill("Data", "C3", "Hall 2", "", "Part|Plan|Step|Machine", "A|1|10|Saw", "||20|Mill", "|2|10|Laser", "", "B|1|10|Mill", "Total||4").
		fill("Resources", "B2", "Work center|Quantity|Capacity (hours)|Department", "mill|3|1700|North", "Oven|1||").
		fill("Sales", "A1", "Item|Demand", "A|40", "B|2")
	must(t, b.MergeCell("Data", "C6", "C8"))
	must(t, b.MergeCell("Data", "D6", "D7"))
	reading := expect(t, b.bytes(), "A: Saw>Mill | Laser; B: Mill", `no route visits: "Oven"`)
	mill := reading.Shop.Machines[1]
	if mill.Copies != 3 || mill.Capacity != 1700 || mill.Departments[0] != "North" || reading.Shop.Parts[0].Demand != 40 ||
		reading.Choice.HeaderRow != 5 {
		t.Errorf("%+v, read as %+v", reading.Shop, reading.Choice)
	}
}

func TestASecondSheetOfRoutingsIsMentioned(t *testing.T) {
	b := sheetOf(t, "Part|Machine", "Old|Saw").fill("Routings", "A1", "Part|Machine", "New|Saw")
	expect(t, b.bytes(), "New: Saw", `"Sheet1" too`)
}

func TestAMachinesSheetSettlesHowRoutesAreSplit(t *testing.T) {
	b := sheetOf(t, "Part|Route", "A|Drill Press Heat Treat", "B|Heat Treat").fill("Machines", "A1", "Machine|Copies", "Drill Press|1",
		"Heat Treat|2")
	if routes := routesOf(mustRead(t, b.bytes()).Shop); routes != "A: Drill Press>Heat Treat; B: Heat Treat" {
		t.Error(routes)
	}
}

func TestNumbersAsNames(t *testing.T) {
	b := sheetOf(t, "Part|Machine", "0123|10", "123|20", "5512940468989|10", "|20", "|10", "|20").format("A5", 42, "00000").format("A6",
		1.1, "0.00").format("A7", 1.257, "0.0")
	expect(t, b.bytes(), "0123: 10; 123: 20; 5512940468989: 10; 00042: 20; 1.10: 10; 1.257: 20", "more than one machine")
}

func TestCellsThatExcelHasSpoiled(t *testing.T) {
	routes := func() book { return sheetOf(t, "Part|Route", "A|1-2-3", "B|2-3-4", "C|") }
	const others = "A: 1>2>3; B: 2>3>4"
	expect(t, routes().format("B4", 46024, "d-mmm").bytes(), others, `Sheet1!B4: "2026-01-02" is a date`)
	expect(t, routes().format("B4", 1.4, "General").bytes(), others, "Sheet1!B4: The route 1.4 is a decimal number")
	b := routes()
	must(t, b.SetCellFormula("Sheet1", "B4", "[1]Other!A1"))
	expect(t, replaceIn(t, b.bytes(), ` t="str"`, ""), others, "Sheet1!B4: This is a formula that was saved without its value")
	expect(t, replaceIn(t, routes().format("B4", 777, "0").bytes(), "><v>777", ` t="e"><v>#REF!`), others,
		"Sheet1!B4: This is the error value #REF!")
	expect(t, routes().fill("Machines", "A1", "Machine|Copies", "1|two").bytes(), others, `Machines!B2 ("two")`)
}

// rezip changes the XML of a workbook's first sheet.
func rezip(t testing.TB, data []byte, change func(sheet string, out io.Writer)) []byte {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	var changed bytes.Buffer
	writer := zip.NewWriter(&changed)
	for _, file := range archive.File {
		if file.Name != "xl/worksheets/sheet1.xml" {
			must(t, writer.Copy(file))
			continue
		}
		in, err := file.Open()
		must(t, err)
		sheet, err := io.ReadAll(in)
		must(t, err)
		out, err := writer.Create(file.Name)
		must(t, err)
		change(string(sheet), out)
	}
	must(t, writer.Close())
	return changed.Bytes()
}

func replaceIn(t testing.TB, data []byte, old, replacement string) []byte {
	return rezip(t, data, func(sheet string, out io.Writer) {
		_, _ = io.WriteString(out, strings.Replace(sheet, old, replacement, 1))
	})
}

func plainBook(t testing.TB) book { return sheetOf(t, "Part|Step|Machine", "A|1|Saw", "A|2|Fräse") }

const plainRoutes = "A: Saw>Fräse"

func TestDamagedWorkbooks(t *testing.T) {
	data := plainBook(t).bytes()
	expectRefusal(t, data[:len(data)/2], "damaged")
	expectRefusal(t, rezip(t, data, func(sheet string, out io.Writer) {
		_, _ = io.WriteString(out, sheet[:strings.LastIndex(sheet, "<row")])
	}), "damaged")
}

func zipBomb(t testing.TB, megabytes int) []byte {
	return rezip(t, plainBook(t).bytes(), func(_ string, out io.Writer) {
		for range megabytes {
			_, _ = out.Write(make([]byte, 1<<20))
		}
	})
}

func TestAZipBombIsRefused(t *testing.T) {
	expectRefusal(t, zipBomb(t, 20), "unzips to")
}

func strayFarCell(t testing.TB) []byte {
	return replaceIn(t, plainBook(t).bytes(), "</sheetData>",
		`<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>x</t></is></c></row></sheetData>`)
}

func TestAStrayFarCell(t *testing.T) {
	expect(t, strayFarCell(t), plainRoutes, "row 1048576")
}

func TestPassword(t *testing.T) {
	data := plainBook(t).bytes(excelize.Options{Password: "sesame"})
	for _, password := range []string{"", "wrong"} {
		if _, err := Parse(t.Context(), data, Options{Password: password}); !errors.Is(err, ErrPassword) {
			t.Errorf("password %q: %v", password, err)
		}
	}
	reading, err := readBytes(t, data, Options{Password: "sesame"}, Choice{})
	if must(t, err); routesOf(reading.Shop) != plainRoutes {
		t.Error(routesOf(reading.Shop))
	}
}

// testdata/excel97.xls is testdata/excel97.csv, saved by LibreOffice. Its strings run over several records.
func TestExcel97(t *testing.T) {
	want, err := ReadFile(t.Context(), "testdata/excel97.csv", Options{}, Choice{})
	must(t, err)
	got, err := ReadFile(t.Context(), "testdata/excel97.xls", Options{}, Choice{})
	must(t, err)
	sameTimes := slices.Equal(got.Shop.Parts[7].Plans[0].Times, want.Shop.Parts[7].Plans[0].Times)
	if routesOf(got.Shop) != routesOf(want.Shop) || len(got.Shop.Parts) != 300 || !sameTimes {
		t.Errorf("read %d parts: %.200s", len(got.Shop.Parts), routesOf(got.Shop))
	}
}

func TestMarkupNamedXLS(t *testing.T) {
	page := `<html><body><table><tr><th>Part<th>Step<th>Machine` +
		`<tr><td rowspan=2>A<td>1<td><b>Saw</b><tr><td>2</td><td>Fr&auml;se</td></tr></table>`
	expect(t, []byte(page), plainRoutes, "")
	expect(t, []byte("MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=b\r\n\r\n--b\r\nContent-Type: text/html\r\n"+
		"Content-Transfer-Encoding: quoted-printable\r\n\r\n"+
		strings.ReplaceAll(page, "=", "=3D")+"\r\n--b--\r\n"), plainRoutes, "")
	cell := func(text string) string { return `<Cell><Data ss:Type="String">` + text + `</Data></Cell>` }
	expect(t, []byte(`<?xml version="1.0"?><Workbook xmlns:ss="x"><Worksheet ss:Name="S"><Table><Row>`+cell("Part")+cell("Machine")+
		`</Row><Row><Cell ss:MergeDown="1"><Data ss:Type="String">A</Data></Cell>`+cell("Saw")+
		`</Row><Row><Cell ss:Index="2"><Data ss:Type="String"><![CDATA[Fr]]>&#228;se</Data></Cell></Row>`+
		`</Table></Worksheet></Workbook>`), plainRoutes, "")
}

func TestEncodings(t *testing.T) {
	for _, test := range [][3]string{
		{"utf-8", "\ufeffPart;Machine", "Fräse"}, {"utf-16le", "\ufeffPart;Machine", "旋盤"}, {"utf-16be", "Part;Machine", "Fräse"},
		{"windows-1252", "Part;Machine", "Fräse"}, {"windows-1252", "Opération;Machine;Part", ""},
		{"windows-1250", "Part;Machine", "Piła taśmowa"},
		{"windows-1251", "Part;Machine", "Токарный станок"}, {"shift_jis", "品番;設備", "フライス盤"}, {"shift_jis", "Part;Machine", "フライス盤"},
		{"gbk", "产品;设备", "铣床"}, {"euc-kr", "품번;설비", "선반"}, {"euc-kr", "Part;Machine", "밀링 머신"},
	} {
		name, text, routes := test[0], test[1]+"\nA;"+test[2], "A: "+test[2]
		if test[2] == "" {
			text, routes = test[1]+"\n10;Saw;A", "A: Saw"
		}
		coding, err := htmlindex.Get(name)
		must(t, err)
		data, err := coding.NewEncoder().Bytes([]byte(text))
		must(t, err)
		warning := "was read as " + name
		if strings.HasPrefix(name, "utf") {
			warning = ""
		}
		expect(t, data, routes, warning)
	}
	reading, err := readBytes(t, []byte("Part;Machine\nA;Vrta\xe8ka"), Options{Encoding: "windows-1250"}, Choice{})
	if must(t, err); routesOf(reading.Shop) != "A: Vrtačka" || len(reading.Warnings) > 0 {
		t.Error(routesOf(reading.Shop), reading.Warnings)
	}
}

// operationRows makes a workbook as an ERP system would export it, with six columns.
func operationRows(t testing.TB, rows int) []byte {
	return rezip(t, sheetOf(t, "Material|Description|Group Counter|Operation|Work center|Run time (min)").bytes(),
		func(sheet string, out io.Writer) {
			head, tail, _ := strings.Cut(sheet, "</sheetData>")
			_, _ = io.WriteString(out, head)
			for i := range rows {
				text := func(column, text string) string {
					return fmt.Sprintf(`<c r="%s%d" t="inlineStr"><is><t>%s</t></is></c>`, column, i+2, text)
				}
				number := func(column string, value float64) string {
					return fmt.Sprintf(`<c r="%s%d"><v>%g</v></c>`, column, i+2, value)
				}
				_, _ = fmt.Fprintf(out, `<row r="%d">%s%s%s%s%s%s</row>`, i+2, text("A", fmt.Sprintf("P-%06d", i/10)),
					text("B", fmt.Sprint("Bracket, size ", i/10%97)),
					number("C", float64(1+i/5%2)), number("D", float64(10+i%5*10)), text("E", fmt.Sprint("WC-", i*7919%293)),
					number("F", float64(i%89)/4))
			}
			_, _ = io.WriteString(out, "</sheetData>"+tail)
		})
}

func TestLoadingShowsProgressAndCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var shares []float64
	_, err := Parse(ctx, operationRows(t, 20_000), Options{Progress: func(done float64) {
		if shares = append(shares, done); len(shares) == 2 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || len(shares) != 2 || shares[0] <= 0 || shares[1] <= shares[0] || shares[1] > 0.5 {
		t.Errorf("error %v after the shares %v", err, shares)
	}
}

// BenchmarkLoad has excelize's own row reader as its peer, which only lists the cells.
func BenchmarkLoad(b *testing.B) {
	// keep leaves a file for scripts/bench.sh to measure in a process of its own.
	keep := func(name string, data []byte) []byte {
		if folder := os.Getenv("CELLWRIGHT_BENCH_FILES"); folder != "" {
			must(b, os.WriteFile(filepath.Join(folder, name+".xlsx"), data, 0o600))
		}
		return data
	}
	keep("bomb", zipBomb(b, 900))
	keep("stray", strayFarCell(b))
	for _, rows := range []int{100_000, 1_000_000} {
		data := keep(fmt.Sprint("rows-", rows), operationRows(b, rows))
		b.Run(fmt.Sprint("cellwright/", rows), func(b *testing.B) {
			for b.Loop() {
				mustRead(b, data)
			}
		})
		b.Run(fmt.Sprint("excelize/", rows), func(b *testing.B) {
			for b.Loop() {
				file, err := excelize.OpenReader(bytes.NewReader(data))
				must(b, err)
				_, err = file.GetRows("Sheet1")
				must(b, errors.Join(err, file.Close()))
			}
		})
	}
}

func TestRealFiles(t *testing.T) {
	for name, want := range map[string][2]int{"real_PartRoutings.xlsx": {19, 12}, "real_Production_Data.xlsx": {43, 31}} {
		path := filepath.Join("..", "..", "..", "shared", "inputs", name)
		if _, err := os.Stat(path); err != nil {
			t.Skip("the real routing files are not beside the project")
		}
		reading, err := ReadFile(t.Context(), path, Options{}, Choice{})
		if must(t, err); [2]int{len(reading.Shop.Parts), len(reading.Shop.Machines)} != want || reading.Shop.HasDemand() {
			t.Errorf("%s: %d parts on %d machines", name, len(reading.Shop.Parts), len(reading.Shop.Machines))
		}
	}
}
