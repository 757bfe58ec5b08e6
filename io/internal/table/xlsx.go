package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Real sheets shrink some 10 to 20 times. A large part that shrinks far more was made to exhaust memory.
const (
	maxCompression   = 100
	suspectBytes     = 16 << 20
	maxMetadataBytes = 32 << 20
)

// xlsx is an open workbook. excelize reads its structure and styles. The cells are streamed here, because
// excelize's row reader hides formulas without values, error values, merges and cut-off data.
type xlsx struct {
	*builder
	archive  *zip.Reader
	metadata *excelize.File
	date1904 bool
	strings  []string
	formats  formatsByID
	// read counts the unzipped bytes so far.
	read uint64
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func readXLSX(b *builder, data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return damaged(errors.New("its end is missing"))
	}
	total, err := unzippedSize(archive)
	if err != nil {
		return err
	}
	x := &xlsx{builder: b, archive: archive, formats: formatsByID{}}
	b.done = func() float64 { return float64(x.read) / float64(total) }
	links, err := x.workbookLinks()
	if err != nil {
		return err
	}
	if err := x.openMetadata(links); err != nil {
		return damaged(err)
	}
	defer func() { _ = x.metadata.Close() }()
	return x.readSheets(links)
}

// unzippedSize may trust the declared sizes, since archive/zip refuses to read past them.
func unzippedSize(archive *zip.Reader) (uint64, error) {
	var total, packed uint64
	for _, file := range archive.File {
		total, packed = total+min(file.UncompressedSize64, MaxUnzippedBytes+1), packed+min(file.CompressedSize64, MaxUnzippedBytes)
		if total > MaxUnzippedBytes {
			return 0, fmt.Errorf("The workbook unzips to more than the limit of %d MB. Copy the routing table into a new workbook, or save it as CSV.", MaxUnzippedBytes>>20)
		}
		if overpacked(file.UncompressedSize64, file.CompressedSize64) || overpacked(total, packed) {
			return 0, fmt.Errorf("The workbook unzips to over %d times its size, which is past the limit and no real table does. Copy the routing table into a new workbook, or save it as CSV.", maxCompression)
		}
	}
	return total, nil
}

func overpacked(unzipped, packed uint64) bool {
	return unzipped > suspectBytes && unzipped/maxCompression > packed
}

func (x *xlsx) part(name string) *zip.File {
	for _, file := range x.archive.File {
		if strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), name) {
			return file
		}
	}
	return nil
}

// links lists the parts that a part refers to, with their full names.
func (x *xlsx) links(from string) ([]relationship, error) {
	folder, name := path.Split(from)
	file := x.part(folder + "_rels/" + name + ".rels")
	if file == nil {
		return nil, nil
	}
	reader, err := file.Open()
	if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = reader.Close() }()
	var list struct {
		Links []relationship `xml:"Relationship"`
	}
	if err := xml.NewDecoder(io.LimitReader(reader, maxMetadataBytes)).Decode(&list); err != nil {
		return nil, damaged(err)
	}
	for i, link := range list.Links {
		target, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		list.Links[i].Target = target
	}
	return list.Links, nil
}

func linkOfType(links []relationship, kind string) string {
	for _, link := range links {
		if path.Base(link.Type) == kind {
			return link.Target
		}
	}
	return ""
}

func (x *xlsx) workbookLinks() ([]relationship, error) {
	root, err := x.links("")
	if err != nil {
		return nil, err
	}
	workbook := linkOfType(root, "officeDocument")
	links, err := x.links(workbook)
	if err == nil && (!strings.HasSuffix(workbook, ".xml") || linkOfType(links, "worksheet") == "") {
		err = errors.New("This kind of file cannot be read: it is zipped, but is not an .xlsx or .xlsm workbook. Open it in Excel or LibreOffice and save it as .xlsx.")
	}
	return append(links, root...), err
}

// openMetadata hands excelize the workbook without its cells, which it would otherwise unzip whole.
func (x *xlsx) openMetadata(links []relationship) error {
	var slim bytes.Buffer
	writer := zip.NewWriter(&slim)
	for _, name := range []string{"[Content_Types].xml", "_rels/.rels", "xl/_rels/workbook.xml.rels", linkOfType(links, "officeDocument"), linkOfType(links, "styles")} {
		if file := x.part(name); file != nil {
			if err := writer.Copy(file); err != nil {
				return err
			}
		}
	}
	err := writer.Close()
	if err == nil {
		x.metadata, err = excelize.OpenReader(&slim, excelize.Options{UnzipSizeLimit: maxMetadataBytes, UnzipXMLSizeLimit: maxMetadataBytes})
	}
	if err != nil {
		return err
	}
	properties, err := x.metadata.GetWorkbookProps()
	x.date1904 = properties.Date1904 != nil && *properties.Date1904
	return err
}

func (x *xlsx) readSheets(links []relationship) error {
	stringsRead := false
	for _, sheet := range x.metadata.WorkBook.Sheets.Sheet {
		at := slices.IndexFunc(links, func(link relationship) bool { return link.ID == sheet.ID })
		if at >= 0 && path.Base(links[at].Type) != "worksheet" {
			continue
		}
		x.startSheet(sheet.Name, sheet.State == "hidden" || sheet.State == "veryHidden")
		if x.options.Wanted != nil && !x.options.Wanted(sheet.Name) {
			continue
		}
		if at < 0 || x.part(links[at].Target) == nil {
			return damaged(fmt.Errorf("the sheet %q is missing", sheet.Name))
		}
		if file := x.part(linkOfType(links, "sharedStrings")); file != nil && !stringsRead {
			if err := x.stream(file, x.readSharedStrings); err != nil {
				return err
			}
			stringsRead = true
		}
		if err := x.stream(x.part(links[at].Target), x.readCells); err != nil {
			return err
		}
		if err := x.endSheet(); err != nil {
			return err
		}
	}
	return nil
}

func (x *xlsx) format(style int) numberFormat {
	format, known := x.formats[style]
	if !known {
		if found, err := x.metadata.GetStyle(style); err == nil && found.CustomNumFmt != nil {
			format = formatOf(0, *found.CustomNumFmt)
		} else if err == nil {
			format = formatOf(found.NumFmt, "")
		}
		x.formats[style] = format
	}
	return format
}
