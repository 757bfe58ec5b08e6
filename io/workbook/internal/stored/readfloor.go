package stored

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// pictureName is a digest, which also shows whether the data has come back whole.
func pictureName(data []byte) string {
	digest := sha256.Sum256(data)
	return fmt.Sprintf("%x", digest[:6])
}

// floorReader reads the floors' records on the Cellwright sheet, and then Places.
type floorReader struct {
	sheets
	document *Document
	floors   []storedFloor
	pictures map[string][]byte
}

type storedFloor struct {
	floor.Plan
	isScenario        bool
	scenario, picture string
}

// readRecord adds to the latest floor.
func (r *floorReader) readRecord(at place, key string) (known bool) {
	switch key {
	case floorKey, scenarioFloorKey:
		p := floor.Plan{Unit: oneOf(at, floor.Metres, floor.Feet), Gap: at.number(4), Aisle: at.number(5)}
		p.Hall.Width, p.Hall.Depth = at.number(2), at.number(3)
		r.floors = append(r.floors, storedFloor{Plan: p, isScenario: key == scenarioFloorKey, scenario: at.At(6).Text})
		return true
	case pictureDataKey:
		chunk, _ := base64.StdEncoding.DecodeString(at.At(2).Text) // the digest shows any damage
		r.pictures[at.At(1).Text] = append(r.pictures[at.At(1).Text], chunk...)
		return true
	}
	if len(r.floors) == 0 {
		return false
	}
	switch f := &r.floors[len(r.floors)-1]; key {
	case floorCellKey:
		f.Cells = append(f.Cells, floor.Cell{Shape: oneOf(at, floor.Free, floor.Line, floor.U), Name: at.At(2).Text})
	case floorDeferredKey:
		if cell := f.cellNamed(at.At(1).Text); cell != layout.NoCell {
			f.Cells[cell].Deferred = true
		}
	case floorBlockKey, floorWallKey:
		f.Hall.Blocks = append(f.Hall.Blocks, floor.Block{Rect: at.rect(), Name: at.At(5).Text, Solid: key == floorWallKey})
	case floorBaselineKey:
		f.Departments = floor.Departments{Travel: at.number(1), Moves: at.whole(2, 0), Basis: at.At(3).Text}
	case floorDoorKey:
		point := floor.Point{X: at.coordinate(1), Y: at.coordinate(2)}
		f.Hall.Doors = append(f.Hall.Doors, floor.Door{Point: point, In: at.isSet(3), Out: at.isSet(4), Name: at.At(5).Text})
	case floorPictureKey:
		f.Hall.Picture.Rect, f.picture = at.rect(), at.At(5).Text
	case floorMachineKey:
		f.addMachine(at, placeColumns{1, 2, 3, 4, 5, 6})
	default:
		return false
	}
	return true
}

type placeColumns struct{ name, cell, x, y, turned, fixed int }

func (f *storedFloor) addMachine(at place, c placeColumns) {
	name, _ := at.name(c.name, machineName)
	f.Machines = append(f.Machines, floor.Machine{
		Name: name, Rect: floor.Rect{X: at.coordinate(c.x), Y: at.coordinate(c.y)}, Turned: at.isSet(c.turned),
		Fixed: at.isSet(c.fixed), Cell: f.cellNamed(at.At(c.cell).Text),
	})
}

// cellNamed is layout.NoCell where the floor has no such cell.
func (f *storedFloor) cellNamed(name string) int {
	return slices.IndexFunc(f.Cells, func(cell floor.Cell) bool { return cell.Name == name })
}

// finish needs the shop and the layouts. It brings each floor up to date with any edits to those.
func (r *floorReader) finish(s *shop.Shop, machines nameIndex) {
	d := r.document
	for _, f := range r.floors {
		if data := r.pictures[f.picture]; pictureName(data) == f.picture {
			f.Hall.Picture.Data = data
		} else if f.picture != "" {
			r.warnings = append(r.warnings, phrase.Say("The picture of the hall is damaged, and was left out. Choose it again."))
		}
		at := slices.IndexFunc(d.Scenarios, func(scenario layout.Scenario) bool { return scenario.Name == f.scenario })
		switch {
		case !f.isScenario:
			r.readPlaces(&f, machines)
			var notes []string
			d.Floor, _, notes = CarryFloor(s, naming.ToShown.Layout(d.Layout), naming.ToShown.Floor(f.Plan)) // the notes name cells
			for _, note := range notes {
				r.warnings = append(r.warnings, phrase.Say("On the floor: %s", note))
			}
		case at >= 0:
			if d.ScenarioFloors == nil {
				d.ScenarioFloors = map[string]floor.Plan{}
			}
			d.ScenarioFloors[f.scenario], _, _ = CarryFloor(s, d.Scenarios[at].Layout, f.Plan)
		}
	}
}

// readPlaces leaves the machines without places where the planner has deleted the sheet.
func (r *floorReader) readPlaces(f *storedFloor, machines nameIndex) {
	if r.names[placesForm.Title] == "" {
		return
	}
	list := r.listing(placesForm, placesForm.Anchor...)
	c := placeColumns{
		list.column(machineHeader), list.column(cellHeader), list.column(xHeader), list.column(yHeader),
		list.column(turnedHeader), list.column(fixedHeader),
	}
	for _, at := range list.withoutRemarks(func(at place) bool { return machines.has(at.At(c.name).Text) }) {
		f.addMachine(at, c)
	}
}

func isCoordinate(value float64) bool {
	const furthest = 1e9
	return math.Abs(value) <= furthest
}

// coordinate reads a number that must be there, and may be below 0.
func (p place) coordinate(column int) float64 {
	value, err := p.parse(column)
	if err != nil || !isCoordinate(value) {
		p.fault(column, "%q is not a distance from the hall's top left corner. Type a number.", p.At(column).Text)
		return 0
	}
	return value
}

func (p place) rect() floor.Rect {
	return floor.Rect{X: p.coordinate(1), Y: p.coordinate(2), Width: p.number(3), Depth: p.number(4)}
}

// places reads what placesText writes.
func (p place) places(column int) []shop.Place {
	var places []shop.Place
	for _, text := range departmentsIn(p.At(column).Text) {
		corner, turned := strings.CutSuffix(strings.ReplaceAll(text, " ", ""), ","+turnedWord)
		first, second, _ := strings.Cut(corner, ",")
		x, errX := strconv.ParseFloat(first, 64)
		y, errY := strconv.ParseFloat(second, 64)
		if errX != nil || errY != nil || !isCoordinate(x) || !isCoordinate(y) {
			p.fault(column, "%q is not a place. Type x and y, such as %q, with a semicolon between two copies.", text, "12.5, 3")
			return nil
		}
		places = append(places, shop.Place{X: x, Y: y, Turned: turned})
	}
	return places
}
