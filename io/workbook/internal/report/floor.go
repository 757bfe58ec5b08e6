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

// WriteFloor writes the travel, what it amounts to, and the drawing beside today's. summary is nil where there is no floor.
func WriteFloor(book *pen.Book, summary *floorplan.Summary) {
	// Above the picture stand the heading, the figures, two paragraphs and a blank row.
	const screenWidth, rowsBesideFigures = 1400, 4
	if summary == nil && !book.Had(floorForm) {
		return
	}
	// Without a floor, an empty picture takes the place of the earlier one.
	drawing, figures := image.NewRGBA(image.Rect(0, 0, 1, 1)), [][]pen.Entry(nil)
	picture := pen.Picture{Name: floorHeading, Scale: 1}
	if summary != nil {
		fonts, err := floorplan.DefaultFonts()
		if err != nil {
			book.Fail(err)
			return
		}
		drawing, figures = drawFloors(*summary, fonts), floorFigures(*summary)
		picture.Scale = min(0.5, screenWidth/float64(drawing.Rect.Dx()))
	}
	var err error
	picture.At = formula.Point{Row: len(figures) + rowsBesideFigures}
	picture.PNG, err = sketch.PNG(drawing)
	book.Fail(err)
	page := pen.Page{Plain: true, Landscape: true, OnePage: true, Widths: []float64{38, 16, 90}, Pictures: []pen.Picture{picture}}
	s := book.NewSheet(floorForm, page)
	defer s.Close()
	s.Heading(floorHeading)
	if summary == nil {
		return
	}
	for _, row := range figures {
		s.Row(row...)
	}
	writeParagraph(s, page, "In words", summary.Text())
	writeParagraph(s, page, "Assumptions", append(summary.Assumptions(), summary.Today.Warnings()...)...)
}

// floorFigures has a label and a figure in each row. A new one goes last, since planners' formulas rely on their order.
func floorFigures(summary floorplan.Summary) [][]pen.Entry {
	var rows [][]pen.Entry
	add := func(title, figure pen.Entry) { rows = append(rows, []pen.Entry{title, figure}) }
	add(pen.Words(phrase.Say("Travel (%s)", summary.Plan.Unit), pen.Look{}), pen.Number(summary.Travel, pen.WholeFormat).Bold())
	if summary.Today.Complete {
		add(pen.Words(phrase.Say("Travel today (%s)", summary.Plan.Unit), pen.Look{}), pen.Number(summary.TravelToday, pen.WholeFormat))
		add(label("Share saved"), pen.Percent(summary.Saved()))
		add(label("Machines to move"), pen.Count(len(summary.ToMove)))
	}
	if summary.Today.Complete && summary.Today.Costs.Given {
		add(label("Cost to move them"), pen.Number(summary.Cost, pen.WholeFormat))
	}
	if d := summary.Departments; d != nil {
		add(label("Share saved by rearranging departments"), pen.Percent(floor.Saved(summary.TravelToday, d.Travel)))
		add(label("Machines to move for that"), pen.Count(d.Moves))
	}
	if len(summary.Faults) > 0 {
		add(label("Not valid").Alerting(true), pen.Words(summary.Faults[0].Message, pen.Look{}))
	}
	return rows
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
