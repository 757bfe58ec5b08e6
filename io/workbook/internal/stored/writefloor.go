package stored

import (
	"encoding/base64"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/sketch"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// The headers of the floor's columns on Machines, Routings and Places.
// Not translated: they are read back.
const (
	widthHeader = "Width"
	depthHeader = "Depth"
	// On Machines, a plain "Width" might be a column of the planner's from before there were floors.
	footprintWidthHeader = "Footprint width"
	footprintDepthHeader = "Footprint depth"
	todayHeader          = "Place today"
	moveCostHeader       = "Cost to move a copy"
	loadHeader           = "Pieces in a load"
	xHeader              = "X"
	yHeader              = "Y"
	turnedHeader         = "Turned"
	fixedHeader          = "Fixed"
	moveHeader           = "Must move"
)

// placesForm is read back too, but only a workbook with a floor has it.
// Not translated: the title is read back.
var placesForm = trace.Form{
	Title: "Places", Anchor: []string{machineHeader, xHeader, yHeader},
	Signature: []string{machineHeader, xHeader, yHeader, turnedHeader},
	Keys:      []string{machineHeader}, Detail: cellHeader, Filled: []string{machineHeader, xHeader, yHeader},
	ReadBack: []string{
		machineHeader, cellHeader, xHeader, yHeader, widthHeader, depthHeader, turnedHeader, fixedHeader, moveHeader,
	},
}

// CarryFloor brings a floor up to date with a shop and its layout, and gives the layout that its parts follow.
// A floor without cells stays without.
func CarryFloor(s *shop.Shop, l layout.Layout, p floor.Plan) (carried floor.Plan, followed layout.Layout, notes []string) {
	l = floor.Followed(s, l, p)
	carried, notes = floor.Carry(s, l, p)
	return carried, l, notes
}

// WritePlaces writes a row for each machine on the floor. The floor must be up to date.
func WritePlaces(book *pen.Book, d Document) {
	p := d.Floor
	if !p.Exists() && !book.Had(placesForm) {
		return
	}
	today, widths := floor.NewToday(d.Shop, p), pen.MeasureNames(d.Shop, d.Layout)
	length := func(header string) pen.Column { return pen.Always(">"+header+" ("+p.Unit.String()+")", 12) }
	list := book.NewList(placesForm, pen.Always(machineHeader, widths.Machine), pen.Always(cellHeader, widths.Cell),
		length(xHeader), length(yHeader), length(widthHeader), length(depthHeader),
		pen.Always(" "+turnedHeader, 11), pen.Always(fixedHeader, 9), pen.Always(moveHeader, 12).If(today.Complete))
	defer list.Close()
	moving := today.ToMove(p)
	for index, m := range p.Machines {
		list.Row(pen.Name(m.Name), pen.Name(plannedCell(p, m)).Filled(pen.Tint(m.Cell)),
			pen.Number(m.X, ""), pen.Number(m.Y, ""), derived(m.Width), derived(m.Depth),
			tick(true).Indented().If(m.Turned), tick(m.Fixed), tick(slices.Contains(moving, index)))
	}
}

// plannedCell also names a cell that is deferred, since that tells a machine's copies apart when they are read back.
func plannedCell(p floor.Plan, m floor.Machine) string {
	if m.Cell == layout.NoCell {
		return ""
	}
	return p.Cells[m.Cell].Name
}

// derived is a number that is not read back, since it follows from another sheet.
func derived(value float64) pen.Entry {
	entry := pen.Number(value, "")
	entry.Look.Ink = sketch.Light.Muted
	return entry
}

const turnedWord = "turned"

// placesText gives "2, 0; 6.5, 0, turned" for two copies.
func placesText(machine shop.Machine) string {
	texts := make([]string, len(machine.Places))
	for at, place := range machine.Places {
		texts[at] = exactText(place.X) + ", " + exactText(place.Y)
		if place.Turned {
			texts[at] += ", " + turnedWord
		}
	}
	return strings.Join(texts, "; ")
}

// writeFloors writes the floor but for its machines, which are on Places, and then the scenarios' floors whole.
func (r records) writeFloors(d Document) {
	if d.Floor.Exists() {
		r.write(floorKey, floorValues(d.Floor)...)
		r.writeHall(d.Floor)
	}
	for _, scenario := range d.Scenarios {
		p := d.ScenarioFloors[scenario.Name]
		if !p.Exists() {
			continue
		}
		r.write(scenarioFloorKey, append(floorValues(p), scenario.Name)...)
		r.writeHall(p)
		for _, m := range p.Machines {
			r.write(floorMachineKey, m.Name, plannedCell(p, m), exactText(m.X), exactText(m.Y), yesOrNo(m.Turned), yesOrNo(m.Fixed))
		}
	}
}

func floorValues(p floor.Plan) []string {
	return []string{p.Unit.String(), exactText(p.Hall.Width), exactText(p.Hall.Depth), exactText(p.Gap), exactText(p.Aisle)}
}

func rectValues(r floor.Rect) []string {
	return []string{exactText(r.X), exactText(r.Y), exactText(r.Width), exactText(r.Depth)}
}

func (r records) writeHall(p floor.Plan) {
	for _, cell := range p.Cells {
		r.write(floorCellKey, cell.Shape.String(), cell.Name)
		if cell.Deferred {
			r.write(floorDeferredKey, cell.Name)
		}
	}
	for _, block := range p.Hall.Blocks {
		key := floorBlockKey
		if block.Solid {
			key = floorWallKey
		}
		r.write(key, append(rectValues(block.Rect), block.Name)...)
	}
	for _, door := range p.Hall.Doors {
		r.write(floorDoorKey, exactText(door.X), exactText(door.Y), yesOrNo(door.In), yesOrNo(door.Out), door.Name)
	}
	if picture := p.Hall.Picture; len(picture.Data) > 0 {
		r.write(floorPictureKey, append(rectValues(picture.Rect), pictureName(picture.Data))...)
	}
	if d := p.Departments; d.Basis != "" {
		r.write(floorBaselineKey, exactText(d.Travel), strconv.Itoa(d.Moves), d.Basis)
	}
}

// writePictures writes each of the halls' pictures once, as text, since spreadsheet programs recode a picture on a sheet.
func (r records) writePictures(d Document) {
	const bytesInCell = 24_000
	floors := lists.Map(d.Scenarios, func(scenario layout.Scenario) floor.Plan { return d.ScenarioFloors[scenario.Name] })
	written := map[string]bool{}
	for _, p := range slices.Insert(floors, 0, d.Floor) {
		name := pictureName(p.Hall.Picture.Data)
		if !p.Exists() || written[name] {
			continue
		}
		written[name] = true
		for chunk := range slices.Chunk(p.Hall.Picture.Data, bytesInCell) {
			r.write(pictureDataKey, name, base64.StdEncoding.EncodeToString(chunk))
		}
	}
}
