package diagram

import (
	"image"
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// Front is the chart of travel against the machines moved, or their cost where the shop gives one.
// A plan that builds every cell is a disc, one that defers some a ring, today a square, and the departments a dashed line.
type Front struct {
	// Choices are in the order of the plans that NewFront was given.
	Choices []floorplan.Choice
	// Hovered is the choice that is marked as under the pointer, or -1.
	Hovered int

	summary floorplan.Summary
	shown   floorplan.Choice
}

// NewFront counts the plans that a search offers. The summary's own plan is circled, whether or not it is one of them.
func NewFront(summary floorplan.Summary, plans []floor.Plan) Front {
	return Front{Choices: lists.Map(plans, summary.Choice), Hovered: -1, summary: summary, shown: summary.Choice(summary.Plan)}
}

// frontPlot maps cost and travel to an area of the chart.
type frontPlot struct {
	floor.Rect
	mostCost, leastTravel, mostTravel float64
}

// plot lays out a chart of a size in pixels, of which so many make one of the window's units.
func (f Front) plot(size sketch.Point, unit float64) frontPlot {
	const left, right, top, bottom = 52, 12, 26, 22 // room for the scales and the key
	const leastSpan = 0.1                           // of the travel, so that tiny differences do not look like cliffs
	all := append([]floorplan.Choice{f.shown, {Travel: f.summary.TravelToday}}, f.Choices...)
	travels := lists.Map(all, func(choice floorplan.Choice) float64 { return choice.Travel })
	if departments := f.summary.Departments; departments != nil {
		travels = append(travels, departments.Travel)
	}
	p := frontPlot{
		Rect:     floor.Rect{X: left * unit, Y: top * unit, Width: size.X - (left+right)*unit, Depth: size.Y - (top+bottom)*unit},
		mostCost: lists.Max(all, func(choice floorplan.Choice) float64 { return choice.Cost }),
	}
	if departments := f.summary.Departments; departments != nil && !f.summary.Today.Costs.Given {
		p.mostCost = max(p.mostCost, float64(departments.Moves))
	}
	if p.mostCost == 0 {
		p.mostCost = 1
	}
	p.mostTravel = max(slices.Max(travels), floor.Slack)
	p.leastTravel = min(slices.Min(travels), (1-leastSpan)*p.mostTravel)
	return p
}

func (p frontPlot) place(cost, travel float64) sketch.Point {
	return sketch.Point{X: p.X + p.Width*cost/p.mostCost, Y: p.Y + p.Depth*(p.mostTravel-travel)/(p.mostTravel-p.leastTravel)}
}

// Locate is where a choice is drawn in a chart of a size. Both are in the window's units.
func (f Front) Locate(choice int, size sketch.Point) sketch.Point {
	return f.plot(size, 1).place(f.Choices[choice].Cost, f.Choices[choice].Travel)
}

// At is the choice nearest to a point in a chart of a size, if one is drawn about as far across. Both are in the window's units.
func (f Front) At(point, size sketch.Point) (choice int, found bool) {
	const reach = 16
	plot, nearest := f.plot(size, 1), math.Inf(1)
	for index, candidate := range f.Choices {
		at := plot.place(candidate.Cost, candidate.Travel)
		if distance := math.Hypot(at.X-point.X, at.Y-point.Y); distance < nearest && math.Abs(at.X-point.X) <= reach {
			choice, found, nearest = index, true, distance
		}
	}
	return choice, found
}

// Words says what a choice gives and takes.
func (f Front) Words(choice int) string { return f.summary.ChoiceText(f.Choices[choice]) }

// Paint paints the chart.
func (f Front) Paint(c sketch.Canvas) {
	c.Fill(c.Rect, c.Paper)
	plot := f.plot(sketch.Point{X: float64(c.Rect.Dx()), Y: float64(c.Rect.Dy())}, c.Scale)
	if plot.Width <= 0 || plot.Depth <= 0 {
		return
	}
	f.paintScales(c, plot)
	f.paintKey(c)
	if departments := f.summary.Departments; departments != nil {
		at := plot.place(float64(departments.Moves), departments.Travel)
		paintDashes(c, plot.X, plot.Right(), at.Y)
		if !f.summary.Today.Costs.Given { // their cost is not known
			paintDiamond(c, at)
		}
	}
	for _, mark := range []struct {
		deferring bool
		paint     func(sketch.Canvas, sketch.Point)
	}{{true, paintRing}, {false, paintDot}} {
		choices := lists.Filter(f.Choices, func(choice floorplan.Choice) bool { return len(choice.Deferred) > 0 == mark.deferring })
		points := lists.Map(choices, func(choice floorplan.Choice) sketch.Point { return plot.place(choice.Cost, choice.Travel) })
		for index := 1; index < len(points); index++ {
			c.Line(1.5*c.Scale, c.Tint(c.Accent, 0.45), points[index-1], points[index])
		}
		for _, point := range points {
			mark.paint(c, point)
		}
	}
	paintSquare(c, plot.place(0, f.summary.TravelToday))
	if f.Hovered >= 0 && f.Hovered < len(f.Choices) {
		paintCircle(c, plot.place(f.Choices[f.Hovered].Cost, f.Choices[f.Hovered].Travel), c.Accent)
	}
	paintCircle(c, plot.place(f.shown.Cost, f.shown.Travel), c.Ink)
}

func (f Front) paintScales(c sketch.Canvas, plot frontPlot) {
	small := func(words string) sketch.Text { return sketch.Text{Words: words, Size: 10} }
	left, right := int(plot.X), int(plot.Right())
	for _, travel := range []float64{plot.mostTravel, plot.leastTravel} {
		y := int(plot.place(0, travel).Y)
		c.Fill(image.Rect(left, y, right, y+1), c.Rule)
		text := c.Fitted(small(f.summary.Distance(travel)), left-c.Px(8))
		c.Write(text, image.Rect(0, y, left-c.Px(8), y), sketch.Right, c.Muted)
	}
	title := phrase.Text("Machines moved")
	if f.summary.Today.Costs.Given {
		title = "Cost of the moves"
	}
	axis := image.Rect(left-c.Px(3), c.Rect.Max.Y-c.Px(15), right+c.Px(6), c.Rect.Max.Y)
	c.Write(small(phrase.Number(0)), axis, sketch.Left, c.Muted)
	c.Write(small(title.String()), axis, sketch.Centre, c.Muted)
	c.Write(small(phrase.Amount(plot.mostCost)), axis, sketch.Right, c.Muted)
}

// paintKey names the marks that the chart has.
func (f Front) paintKey(c sketch.Canvas) {
	var keys []key
	add := func(name phrase.Text, paint func(sketch.Canvas, sketch.Point)) {
		keys = append(keys, key{name.String(), paint})
	}
	add("Today", paintSquare)
	if slices.ContainsFunc(f.Choices, func(choice floorplan.Choice) bool { return len(choice.Deferred) > 0 }) {
		add("Not every cell built", paintRing)
	}
	rearranged := phrase.Text("Without cells")
	if f.summary.HasDepartments {
		rearranged = "Departments"
	}
	switch {
	case f.summary.Departments == nil:
	case f.summary.Today.Costs.Given:
		add(rearranged, func(c sketch.Canvas, at sketch.Point) { paintDashes(c, at.X-6*c.Scale, at.X+5*c.Scale, at.Y) })
	default:
		add(rearranged, paintDiamond)
	}
	paintKeys(c, keys)
}

// key is a mark and its name.
type key struct {
	name  string
	paint func(sketch.Canvas, sketch.Point)
}

// paintKeys sets them along the top, in type as large as they all have room for.
func paintKeys(c sketch.Canvas, keys []key) {
	const markRoom, gap = 7, 12
	all := sketch.Text{Words: strings.Join(lists.Map(keys, func(k key) string { return k.name }), ""), Size: 10}
	size := c.Fitted(all, c.Rect.Dx()-len(keys)*c.Px(markRoom+gap)).Size
	x, y := c.Px(6), c.Px(8)
	for _, k := range keys {
		k.paint(c, sketch.Point{X: float64(x), Y: float64(y)})
		room := image.Rect(x+c.Px(markRoom), y, c.Rect.Max.X, y)
		x = c.Write(sketch.Text{Words: k.name, Size: size, Room: max(room.Dx(), 1)}, room, sketch.Left, c.Muted).Max.X + c.Px(gap)
	}
}
