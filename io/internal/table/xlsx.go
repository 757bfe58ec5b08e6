package table

import (
	"archive/zip"
	"bytes"

	"github.com/xuri/excelize/v2"
)

// xlsx is an open workbook. excelize reads its structure and styles. The cells are streamed here, because
// excelize's row reader hides formulas without values, error values, merges and cut-off data.
type xlsx struct {
	*zipped
	metadata *excelize.File
	date1904 bool
	strings  []string
	formats  formatsByID
}

func readXLSX(z *zipped, links []relationship) error {
	x := &xlsx{zipped: z, formats: formatsByID{}}
	if err := x.openMetadata(links); err != nil {
		return errDamaged.Because(err)
	}
	defer func() { _ = x.metadata.Close() }()
	unreadStrings := x.part(linkOfType(links, "sharedStrings"))
	for _, sheet := range x.metadata.WorkBook.Sheets.Sheet {
		cells := x.openSheet(links, sheet.ID, sheet.Name, sheet.State == "hidden" || sheet.State == "veryHidden")
		if cells == nil {
			continue
		}
		if unreadStrings != nil {
			x.fail(x.stream(unreadStrings, x.readSharedStrings))
			unreadStrings = nil
		}
		x.fail(x.stream(cells, x.readCells))
	}
	return nil
}

// openMetadata hands excelize the workbook without its cells, which it would otherwise unzip whole.
func (x *xlsx) openMetadata(links []relationship) error {
	var slim bytes.Buffer
	writer := zip.NewWriter(&slim)
	workbook, styles := linkOfType(links, "officeDocument"), linkOfType(links, "styles")
	for _, name := range []string{"[Content_Types].xml", "_rels/.rels", "xl/_rels/workbook.xml.rels", workbook, styles} {
		if file := x.part(name); file != nil {
			if err := writer.Copy(file); err != nil {
				return err
			}
		}
	}
	err := writer.Close()
	if err == nil {
		limits := excelize.Options{UnzipSizeLimit: maxMetadataBytes, UnzipXMLSizeLimit: maxMetadataBytes}
		x.metadata, err = excelize.OpenReader(&slim, limits)
	}
	if err != nil {
		return err
	}
	properties, err := x.metadata.GetWorkbookProps()
	x.date1904 = properties.Date1904 != nil && *properties.Date1904
	return err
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
