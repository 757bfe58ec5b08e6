package table

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"

	"cellwright/internal/phrase"
)

// ods reads the tables of an OpenDocument spreadsheet, after OASIS's OpenDocument 1.3, part 3, section 9.
type ods struct {
	*builder
	stream *xmlStream
	// hiddenStyles names the styles of tables that are not displayed.
	hiddenStyles map[string]bool
}

func readODS(z *zipped) error {
	encrypted := false
	err := z.stream(z.part("META-INF/manifest.xml"), func(stream *xmlStream) {
		for tag := range stream.elements(0) {
			encrypted = encrypted || tag.is("encryption-data")
		}
	})
	switch content := z.part("content.xml"); {
	case err != nil:
		return err
	case encrypted:
		return phrase.Errorf("This .ods file has a password, which Cellwright cannot use. Save a copy without it, or as .xlsx.")
	case content == nil:
		return errNoWorkbookInZip
	default:
		return z.stream(content, func(stream *xmlStream) { readODSContent(z.builder, stream) })
	}
}

func readODSContent(b *builder, stream *xmlStream) {
	o := ods{builder: b, stream: stream, hiddenStyles: map[string]bool{}}
	style := ""
	for tag := range stream.elements(0) {
		switch {
		case tag.is("style"):
			style = tag.attribute("name")
		case tag.is("table-properties") && tag.attribute("display") == "false":
			o.hiddenStyles[style] = true
		case tag.is("table"):
			o.readTable(tag)
		}
	}
}

// repeats is a count in an attribute. It is 1 where none is given.
func repeats(tag element, name string) int {
	count, err := strconv.ParseUint(tag.attribute(name), 10, 31)
	if err != nil {
		return 1
	}
	return max(int(count), 1)
}

func (o ods) readTable(tag element) {
	o.startSheet(tag.attribute("name"), o.hiddenStyles[tag.attribute("style-name")])
	if !o.wants(o.sheet.Name) {
		o.stream.skip()
		return
	}
	row := 1
	for tag := range o.stream.elements(o.stream.depth) {
		if tag.is("shapes") {
			o.stream.skip() // a chart has a table of its own
		} else if tag.is("table-row") {
			count := repeats(tag, "number-rows-repeated")
			o.readRows(tag, row, count)
			row += count
		}
	}
}

// readRows reads one row, which stands count times. Blank rows and cells are repeated to the sheet's edge, and cost nothing.
func (o ods) readRows(tag element, first, count int) {
	if visibility := tag.attribute("visibility"); visibility == "collapse" || visibility == "filter" {
		o.hide(first, first+count-1)
	}
	var cells []Cell
	column := 0
	for tag := range o.stream.elements(o.stream.depth) {
		width, covered := repeats(tag, "number-columns-repeated"), !tag.is("table-cell")
		o.merge(first, first+repeats(tag, "number-rows-spanned")-1, column)
		if cell := o.readCell(tag); !covered && strings.TrimFunc(cell.Text, isPadding) != "" {
			if column+width > MaxColumns {
				o.fail(tooManyColumns())
				return
			}
			for at := range width {
				cell.Column = int32(column + at)
				cells = append(cells, cell)
			}
		}
		column += width
	}
	for row := first; row < first+count && len(cells) > 0 && o.err == nil; row++ {
		for _, cell := range cells {
			o.add(row, int(cell.Column), cell)
		}
	}
}

var valueAttributes = map[string]string{"date": "date-value", "time": "time-value", "boolean": "boolean-value", "string": "string-value"}

func (o ods) readCell(tag element) Cell {
	kind, formula := tag.attribute("value-type"), tag.attribute("formula")
	value := tag.attribute(cmp.Or(valueAttributes[kind], "value"))
	shown, hasText := o.paragraphs()
	switch {
	case formula != "" && kind == "" && !hasText:
		return Cell{Text: formula, Kind: Uncomputed}
		// Not translated: LibreOffice writes it.
	case formula != "" && (strings.HasPrefix(shown, "Err:") || textCell(shown).Kind == Error):
		return Cell{Text: shown, Kind: Error}
	case kind == "string" || value == "":
		return Cell{Text: cmp.Or(value, shown)}
	case kind == "boolean":
		return boolCell(value == "true")
	case kind == "date" || kind == "time":
		return odsMoment(value)
	}
	return odsNumber(value, shown)
}

// paragraphs reads to the end of a cell, and joins its lines without comments and drawings.
func (o ods) paragraphs() (text string, found bool) {
	var lines strings.Builder
	for tag := range o.stream.elements(o.stream.depth) {
		if !tag.is("p") && !tag.is("h") {
			o.stream.skip()
			continue
		}
		if found {
			lines.WriteByte('\n')
		}
		found = true
		for depth := o.stream.depth; o.stream.depth >= depth && !o.stream.ended; {
			switch start, run := o.stream.next(); {
			case lines.Len() > maxTokenBytes:
			case start.is("s") || start.is("tab"):
				lines.WriteByte(' ')
			case start.is("line-break"):
				lines.WriteByte('\n')
			default:
				lines.Write(run)
			}
		}
	}
	return lines.String(), found
}

// codeShown matches a number whose format makes a code of it, such as 00042 or P-007.
var codeShown = regexp.MustCompile(`^(?:\pL+[ -]?)?(\d+(?:\.\d+)?)$`)

// odsNumber keeps the number as it is shown, unless that rounds or groups it.
func odsNumber(value, shown string) Cell {
	number, err := strconv.ParseFloat(value, 64)
	if err != nil {
		return Cell{Text: shown}
	}
	cell := numberFormat{}.cell(number, false)
	if shown == cell.Text {
		return cell
	}
	if match := codeShown.FindStringSubmatch(shown); match != nil {
		if figure, _ := strconv.ParseFloat(match[1], 64); figure == number {
			cell.Text = shown
		}
	}
	return cell
}

// odsMoment reads a date such as 2026-01-02T08:00:00, or a duration such as PT01H30M00S, into Excel's count of days.
func odsMoment(value string) Cell {
	const day = 24 * time.Hour
	if duration, err := time.ParseDuration(strings.ToLower(strings.TrimPrefix(value, "PT"))); err == nil {
		return numberFormat{date: true}.cell(float64(duration)/float64(day), false)
	}
	for _, layout := range []string{"2006-01-02T15:04:05", time.DateOnly} {
		if moment, err := time.Parse(layout, value); err == nil {
			return numberFormat{date: true}.cell(UnixEpoch+float64(moment.Unix())/day.Seconds(), false)
		}
	}
	return Cell{Text: value, Kind: Date}
}
