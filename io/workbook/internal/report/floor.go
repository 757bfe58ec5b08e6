package report

import (
	"fmt"
	"image"
	"image/draw"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/sketch"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// Not translated: the next save knows the sheet by these.
const (
	floorHeading = "Floor plan"
	spotsHeader  = `From machine \ to`
)

// Not translated: the next save knows the sheet by these.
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
	picture := pen.Picture{Name: floorHeading, At: formula.Point{Row: 7}, Scale: 1}
	if summary != nil {
		fonts, err := floorplan.DefaultFonts()
		if err != nil {
			book.Fail(err)
			return
		}
		drawing = drawFloors(*summary, fonts)
		picture.Scale = min(0.5, screenWidth/float64(drawing.Rect.Dx()))
	}
	var err error
	picture.PNG, err = sketch.PNG(drawing)
	book.Fail(err)
	s := book.NewSheet(floorForm, pen.Page{
		Plain: true, Landscape: true, Widths: []float64{24, 16}, Pictures: []pen.Picture{picture},
	})
	defer s.Close()
	s.Heading(floorHeading)
	if summary == nil {
		return
	}
	s.Row(pen.Words(phrase.Say("Travel (%s)", summary.Plan.Unit), pen.Look{}), pen.Number(summary.Travel, pen.WholeFormat).Bold())
	if summary.Today.Complete {
		s.Row(pen.Words(phrase.Say("Travel today (%s)", summary.Plan.Unit), pen.Look{}), pen.Number(summary.TravelToday, pen.WholeFormat))
		s.Row(label("Share saved"), pen.Percent(summary.Saved()))
		s.Row(label("Machines to move"), pen.Count(len(summary.ToMove)))
	}
	if faults := summary.Plan.Faults(); len(faults) > 0 {
		s.Row(label("Not valid").Alerting(true), pen.Words(faults[0].Message, pen.Look{}))
	}
}

func drawFloors(summary floorplan.Summary, fonts *sketch.Fonts) *image.RGBA {
	sheet := summary.Sheet(phrase.Say("Planned"))
	sheet.Subtitle = ""
	planned := sheet.Image(fonts)
	if !summary.Today.Complete {
		return planned
	}
	today := floorplan.Sheet{Scene: summary.TodayScene(), Title: phrase.Say("Today")}
	today.Backdrop = sheet.Backdrop
	left := today.Image(fonts)
	right := planned.Rect.Add(image.Pt(left.Rect.Dx(), 0))
	both := image.NewRGBA(left.Rect.Union(right))
	draw.Draw(both, left.Rect, left, image.Point{}, draw.Src)
	draw.Draw(both, right, planned, image.Point{}, draw.Src)
	return both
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
	s := book.NewSheet(tripsForm, fromToPage(widths, columnsOnPage))
	defer s.Close()
	s.Heading(phrase.Say("Trips between machines"))
	s.Row(pen.Words(phrase.Say("A trip carries one load where that is known, or else one order or lot, or else one piece"), pen.NoteLook))
	t := fromTo{corner: spotsHeader, headerHeight: pointsInLetter * nameWidth, upright: true}
	for at, spot := range spots {
		cell := layout.NoCell
		if spot < len(summary.Plan.Machines) {
			cell = summary.Plan.Machines[spot].Cell
		}
		t.places = append(t.places, pen.Words(names[at], pen.CellLook(cell)))
	}
	trips := map[[2]int]float64{}
	for _, flow := range flows {
		trips[[2]int{flow.From, flow.To}] = flow.Trips
	}
	t.write(s, func(from, to int) float64 { return trips[[2]int{spots[from], spots[to]}] })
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
