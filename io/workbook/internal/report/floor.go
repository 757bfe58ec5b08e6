package report

import (
	"fmt"
	"image"
	"image/draw"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/naming"
	"cellwright/internal/sketch"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// Not translated: they are keys.
const (
	floorHeading = "Floor plan"
	spotsHeader  = `From machine \ to`
)

// Not translated: all but the Name are keys.
var (
	floorForm = trace.Form{Title: "Floor", Name: "Floor {the shop floor; a sheet's name}", Signature: []string{floorHeading}}
	tripsForm = trace.Form{
		Title: "Trips", Name: "Trips {a sheet's name}", Signature: []string{spotsHeader, totalHeader}, Anchor: []string{spotsHeader},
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
	picture := pen.Picture{Name: floorHeading, Description: phrase.Say("Floor plan"), Scale: 1}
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
	labelWidth := max(38, pen.WidthFor(figures, func(row []pen.Entry) string { return row[0].Text }))
	page := pen.Page{Plain: true, Landscape: true, OnePage: true, Widths: []float64{labelWidth, 16, 90}, Pictures: []pen.Picture{picture}}
	s := book.NewSheet(floorForm, page)
	defer s.Close()
	s.Heading(floorHeading, "Floor plan")
	if summary == nil {
		return
	}
	for _, row := range figures {
		s.TallRow(pen.HeightFor(row[0].Text, labelWidth), row[0].Wrapped(), row[1])
	}
	writeParagraph(s, label("in_words", "In words"), summary.Text())
	writeParagraph(s, label("assumptions", "Assumptions"), append(summary.Assumptions(), summary.Today.Warnings()...)...)
}

// floorFigures has a label and a figure in each row. A new one goes last, since planners' formulas rely on their order.
func floorFigures(summary floorplan.Summary) [][]pen.Entry {
	var rows [][]pen.Entry
	add := func(title, figure pen.Entry) { rows = append(rows, []pen.Entry{title, figure}) }
	withUnit := func(key string, title phrase.Text) pen.Entry {
		return pen.Words(title.With(summary.Plan.Unit), pen.Look{}).Keyed(key + "_(" + summary.Plan.Unit.String() + ")")
	}
	add(withUnit("travel", "Travel (%s)"), pen.Number(summary.Travel, pen.WholeFormat).Bold())
	if summary.Today.Complete {
		add(withUnit("travel_today", "Travel today (%s)"), pen.Number(summary.TravelToday, pen.WholeFormat))
		add(label("share_saved", "Share saved"), pen.Percent(summary.Saved()))
		add(label("machines_to_move", "Machines to move"), pen.Count(len(summary.ToMove)))
	}
	if summary.Today.Complete && summary.Today.Costs.Given {
		add(label("cost_to_move_them", "Cost to move them"), pen.Number(summary.Cost, pen.WholeFormat))
	}
	if d := summary.Departments; d != nil {
		title := phrase.Text("Share saved without cells")
		if summary.HasDepartments {
			title = "Share saved by rearranging departments"
		}
		add(label("share_saved_by_rearranging_departments", title), pen.Percent(floor.Saved(summary.TravelToday, d.Travel)))
		add(label("machines_to_move_for_that", "Machines to move for that"), pen.Count(d.Moves))
	}
	if len(summary.Faults) > 0 {
		add(label("not_valid", "Not valid").Alerting(true), pen.Words(summary.Faults[0].Message, pen.Look{}))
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
	var names []pen.Entry
	if summary != nil {
		flows = summary.Routes.Flows(summary.Plan, nil)
		spots, names = busySpots(summary.Plan, flows)
	} else if !book.Had(tripsForm) {
		return
	}
	corner := pen.Label(spotsHeader, `From machine \ to`, pen.HeaderLook)
	nameWidth := pen.WidthFor(append(slices.Clip(names), corner), func(name pen.Entry) string { return name.Text })
	widths := append([]float64{nameWidth}, slices.Repeat([]float64{numberWidth}, len(spots)+1)...)
	s := book.NewSheet(tripsForm, fromToPage(widths, columnsOnPage))
	defer s.Close()
	s.Heading("trips_between_machines", "Trips between machines")
	s.Row(pen.Words(phrase.Say("A trip carries one load where that is known, or else one order or lot, or else one piece"), pen.NoteLook))
	t := fromTo{corner: corner, headerHeight: pointsInLetter * nameWidth, upright: true}
	for at, spot := range spots {
		cell := layout.NoCell
		if spot < len(summary.Plan.Machines) {
			cell = summary.Plan.Machines[spot].Cell
		}
		names[at].Look = pen.CellLook(cell)
		t.places = append(t.places, names[at])
	}
	trips := map[[2]int]float64{}
	for _, flow := range flows {
		trips[[2]int{flow.From, flow.To}] = flow.Trips
	}
	t.write(s, func(from, to int) float64 { return trips[[2]int{spots[from], spots[to]}] })
}

// busySpots lists the spots that flows begin or end at. Copies of one name get a number.
func busySpots(p floor.Plan, flows []floor.Flow) (spots []int, names []pen.Entry) {
	for _, flow := range flows {
		spots = append(spots, flow.From, flow.To)
	}
	slices.Sort(spots)
	spots = slices.Compact(spots)
	seen := map[string]int{}
	for _, spot := range spots {
		name, _ := p.Spot(spot)
		seen[name]++
		number := ""
		if seen[name] > 1 {
			number = fmt.Sprintf(" #%d", seen[name])
		}
		entry := pen.Words(name+number, pen.Look{})
		if key := naming.InHall.Key(name); key != "" && spot >= len(p.Machines) {
			entry = entry.Keyed(key + number)
		}
		names = append(names, entry)
	}
	return spots, names
}
