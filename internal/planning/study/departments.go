package study

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// departments has a cell for each department, with every copy that stands there today.
func departments(s *shop.Shop) []layout.Cell {
	var cells []layout.Cell
	for index, machine := range s.Machines {
		if machine.Shared {
			continue
		}
		for number := range machine.Copies {
			described := machine.Copy(number)
			name := departmentOf(described)
			at := slices.IndexFunc(cells, func(cell layout.Cell) bool { return shop.NameKey(cell.Name) == shop.NameKey(name) })
			if at < 0 {
				at, cells = len(cells), append(cells, layout.Cell{Name: name})
			}
			cells[at].Machines = append(cells[at].Machines, index)
			if described.Member != shop.NoMember {
				cells[at].Members = append(cells[at].Members, described.Name)
			}
		}
	}
	return cells
}

func departmentOf(c shop.Copy) string {
	return cmp.Or(c.Department, phrase.Say("No department"))
}

// Relocation is a machine that would have to move from today's department.
type Relocation struct {
	Machine int
	// Name is that of the real machine.
	Name string
	// From is empty for a copy that the shop does not have yet.
	From string
	To   int
}

// Origin words where a machine comes from.
func (r Relocation) Origin() string {
	return cmp.Or(r.From, phrase.Say("to be bought"))
}

// standing lists the departments of the copies that bear each name. Such copies can stand in for each other.
type standing map[string][]string

// Relocations lists the machines that must move to get from today to a layout. A department's floor
// goes to one cell: that of the same name, or that of a locked machine on it, or else the one that keeps most of its machines.
// The machines that stand in no cell stay where they are.
func Relocations(s *shop.Shop, l layout.Layout, pins []layout.Pin) []Relocation {
	today := standing{}
	var floors []string
	for _, machine := range s.Machines {
		for number := range machine.Copies {
			described := machine.Copy(number)
			today[described.Name] = append(today[described.Name], departmentOf(described))
			floors = append(floors, departmentOf(described))
		}
	}
	stations := lists.Filter(layout.Stations(s, l), func(station layout.Station) bool { return station.Cell != layout.NoCell })
	sites := assignSites(l, stations, lists.Distinct(floors), today, pins)
	var moving []Relocation
	for _, station := range stations {
		if at := slices.Index(today[station.Name], sites[station.Cell]); at >= 0 {
			today[station.Name] = slices.Delete(today[station.Name], at, at+1)
		} else {
			moving = append(moving, Relocation{Machine: station.Machine, Name: station.Name, To: station.Cell})
		}
	}
	for at, move := range moving {
		if left := today[move.Name]; len(left) > 0 {
			moving[at].From, today[move.Name] = left[0], left[1:]
		}
	}
	return moving
}

func assignSites(l layout.Layout, stations []layout.Station, floors []string, today standing, pins []layout.Pin) []string {
	type claim struct {
		cell  int
		floor string
		kept  int
	}
	// A lock outweighs all machines, and a name all locks.
	lock := len(stations) + 1
	name := lock * (lock + 1)
	var claims []claim
	for cell := range l.Cells {
		for _, floor := range floors {
			c := claim{cell: cell, floor: floor}
			if shop.NameKey(floor) == shop.NameKey(l.Cells[cell].Name) {
				c.kept = name
			}
			claims = append(claims, c)
		}
	}
	for _, station := range stations {
		worth := 1
		if slices.Contains(pins, layout.Pin{Machine: station.Machine, Cell: station.Cell}) {
			worth += lock
		}
		for at, floor := range floors {
			if slices.Contains(today[station.Name], floor) {
				claims[station.Cell*len(floors)+at].kept += worth
			}
		}
	}
	slices.SortStableFunc(claims, func(a, b claim) int { return b.kept - a.kept })
	sites := make([]string, len(l.Cells))
	for _, c := range claims {
		if c.kept > 0 && sites[c.cell] == "" && !slices.Contains(sites, c.floor) {
			sites[c.cell] = c.floor
		}
	}
	return sites
}
