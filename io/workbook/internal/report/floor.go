package report

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"slices"

	"cellwright/internal/planning/floorplan"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

const (
	floorHeading = "Floor plan"
	spotsHeader  = `From machine \ to`
)

var (
	floorForm = trace.Form{Title: "Floor", Signature: []string{floorHeading}}
	tripsForm = trace.Form{
		Title: "Trips", Signature: []string{spotsHeader, totalHeader}, Anchor: []string{spotsHeader},
		Keys: []string{spotsHeader}, Filled: []string{spotsHeader, totalHeader}, Wide: true,
	}
)

// WriteFloor writes the travel and the drawing, beside today's where that is known. summary is nil where there is no floor.
func WriteFloor(book *pen.Book, summary *floorplan.Summary) {
	const screenWidth = 1400
	if summary == nil && !book.Had(floorForm) {
		return
	}
	// Without a floor, an empty picture takes the place of the earlier one.
	drawing := image.NewRGBA(image.Rect(0, 0, 1, 1))
	var err error
	if summary != nil {
		drawing, err = drawFloors(*summary)
	}
	var data bytes.Buffer
	if err == nil {
		err = png.Encode(&data, drawing)
	}
	book.Fail(err)
	picture := pen.Picture{Name: floorHeading, At: formula.Point{Row: 7}, PNG: data.Bytes(), Scale: 1}
	if summary != nil {
		picture.Scale = min(0.5, screenWidth/float64(drawing.Rect.Dx()))
	}
	s := book.NewSheet(floorForm, pen.Page{
		Plain: true, Landscape: true, Widths: []float64{24, 16}, Pictures: []pen.Picture{picture},
	})
	defer s.Close()
	s.Heading(floorHeading)
	if summary == nil {
		return
	}
	unit := " (" + summary.Plan.Unit.String() + ")"
	s.Row(pen.Words("Travel"+unit, pen.Look{}), pen.Number(summary.Travel, pen.WholeFormat).Bold())
	if summary.Today.Complete {
		s.Row(pen.Words("Travel today"+unit, pen.Look{}), pen.Number(summary.TravelToday, pen.WholeFormat))
		s.Row(pen.Words("Share saved", pen.Look{}), pen.Percent(summary.Saved()))
		s.Row(pen.Words("Machines to move", pen.Look{}), pen.Count(len(summary.ToMove)))
	}
	if faults := summary.Plan.Faults(); len(faults) > 0 {
		s.Row(pen.Words("Not valid", pen.Look{}).Alerting(true), pen.Words(faults[0].Message, pen.Look{}))
	}
}

func drawFloors(summary floorplan.Summary) (*image.RGBA, error) {
	fonts, err := floorplan.DefaultFonts()
	if err != nil {
		return nil, err
	}
	sheet := summary.Sheet("Planned")
	sheet.Subtitle = ""
	planned := sheet.Image(fonts)
	if !summary.Today.Complete {
		return planned, nil
	}
	today := floorplan.Sheet{Scene: summary.TodayScene(), Title: "Today"}
	today.Backdrop = sheet.Backdrop
	left := today.Image(fonts)
	right := planned.Rect.Add(image.Pt(left.Rect.Dx(), 0))
	both := image.NewRGBA(left.Rect.Union(right))
	draw.Draw(both, left.Rect, left, image.Point{}, draw.Src)
	draw.Draw(both, right, planned, image.Point{}, draw.Src)
	return both, nil
}

// WriteTrips writes the from-to table of the machines and doors that have any trips.
func WriteTrips(book *pen.Book, summary *floorplan.Summary) {
	const columnsOnPage, numberWidth, pointsInLetter = 40, 8, 5.5
	var flows []floor.Flow
	var spots []int
	var names []string
	if summary != nil {
		flows = summary.Routes.Flows(summary.Plan, nil)
		spots, names = busySpots(summary.Plan, flows)
	} else if !book.Had(tripsForm) {
		return
	}
	nameWidth := max(pen.WidthFor(names, func(name string) string { return name }), float64(len(spotsHeader)+2))
	widths := append([]float64{nameWidth}, slices.Repeat([]float64{numberWidth}, len(spots)+1)...)
	s := book.NewSheet(tripsForm, pen.Page{
		Widths: widths, FrozenRows: 3, FrozenColumns: 1, Plain: true, Landscape: true,
		SeveralPagesWide: len(widths) > columnsOnPage,
	})
	defer s.Close()
	s.Heading("Trips between machines")
	s.Row(pen.Words("A part's trips are its demand, divided by the pieces in a load where those are known", pen.NoteLook))
	headers := []pen.Entry{pen.Words(spotsHeader, pen.HeaderLook)}
	for at, spot := range spots {
		cell := layout.NoCell
		if spot < len(summary.Plan.Machines) {
			cell = summary.Plan.Machines[spot].Cell
		}
		headers = append(headers, pen.Words(names[at], pen.CellLook(cell)))
	}
	rowHeaders := slices.Clone(headers[1:])
	headers = append(headers, pen.Words(totalHeader, pen.HeaderLook))
	for column := 1; column < len(headers); column++ {
		headers[column].Look.Align, headers[column].Look.Upright, headers[column].Look.Low = "center", true, true
	}
	s.TallRow(pointsInLetter*nameWidth, headers...)
	for at, spot := range spots {
		entries, total := slices.Repeat([]pen.Entry{pen.Entry{}.Ruled()}, len(spots)+1), 0.0
		entries[0] = rowHeaders[at]
		for _, flow := range flows {
			if flow.From == spot {
				entries[1+slices.Index(spots, flow.To)] = shaded(flow.Trips, flows[0].Trips).Ruled()
				total += flow.Trips
			}
		}
		s.Row(append(entries, pen.Number(total, pen.WholeFormat).Bold().Ruled())...)
	}
}

// busySpots lists the spots that flows begin or end at. Copies of one name get a number.
func busySpots(p floor.Plan, flows []floor.Flow) (spots []int, names []string) {
	for _, flow := range flows {
		spots = append(spots, flow.From, flow.To)
	}
	slices.Sort(spots)
	spots = slices.Compact(spots)
	seen := map[string]int{}
	for _, spot := range spots {
		name, _ := p.Spot(spot)
		seen[name]++
		if seen[name] > 1 {
			name = fmt.Sprintf("%s #%d", name, seen[name])
		}
		names = append(names, name)
	}
	return spots, names
}
