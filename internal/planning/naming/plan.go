package naming

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Direction gives a made name another form. Its methods leave what they are given as it is.
type Direction func(Kind, string) string

// The directions.
var (
	ToStored Direction = Kind.Stored
	ToShown  Direction = Kind.Shown
)

// From leads from an earlier language to the one in use.
func From(earlier phrase.Language) Direction {
	return func(kind Kind, name string) string {
		for _, made := range kind(name) {
			if made.in(earlier) == name {
				return made.shown()
			}
		}
		return name
	}
}

// Plan points at all in a document that holds made names.
type Plan struct {
	Source         *string
	Layout         *layout.Layout
	Scenarios      *[]layout.Scenario
	Floor          *floor.Plan
	ScenarioFloors *map[string]floor.Plan
}

// Rename gives the document's made names their other form.
func (to Direction) Rename(p Plan) {
	*p.Source, *p.Layout, *p.Floor = to(Sources, *p.Source), to.Layout(*p.Layout), to.Floor(*p.Floor)
	scenarios := renamed(*p.Scenarios, to, Scenarios, func(s *layout.Scenario) *string { return &s.Name })
	var floors map[string]floor.Plan
	if *p.ScenarioFloors != nil {
		floors = map[string]floor.Plan{}
	}
	for at, was := range *p.Scenarios {
		scenarios[at].Layout = to.Layout(was.Layout)
		if plan, exists := (*p.ScenarioFloors)[was.Name]; exists {
			floors[scenarios[at].Name] = to.Floor(plan)
		}
	}
	*p.Scenarios, *p.ScenarioFloors = scenarios, floors
}

// Layout renames the cells.
func (to Direction) Layout(l layout.Layout) layout.Layout {
	l.Cells = renamed(l.Cells, to, Cells, func(cell *layout.Cell) *string { return &cell.Name })
	return l
}

// Floor renames the cells, blocks and doors.
func (to Direction) Floor(p floor.Plan) floor.Plan {
	p.Cells = renamed(p.Cells, to, Cells, func(cell *floor.Cell) *string { return &cell.Name })
	p.Hall.Blocks = renamed(p.Hall.Blocks, to, InHall, func(block *floor.Block) *string { return &block.Name })
	p.Hall.Doors = renamed(p.Hall.Doors, to, InHall, func(door *floor.Door) *string { return &door.Name })
	return p
}

// renamed is a copy of the items. One keeps its name if the planner has given the new one to another.
func renamed[T any](items []T, to Direction, kind Kind, nameOf func(*T) *string) []T {
	items = slices.Clone(items)
	taken := lists.Map(items, func(item T) string { return shop.NameKey(*nameOf(&item)) })
	for at := range items {
		name := nameOf(&items[at])
		if other := to(kind, *name); !slices.Contains(taken, shop.NameKey(other)) {
			*name = other
		}
	}
	return items
}
