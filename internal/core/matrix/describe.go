package matrix

import (
	"cellwright/internal/core/advice"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// describe words what stands at a place.
func (s *Scene) describe(at place) (title string, lines []string) {
	if b := s.bandAt(at); b != nil {
		return b.title, s.describeBand(*b)
	}
	if at.row < 0 {
		return s.describeColumn(s.across.items[at.column], s.across.bandAt(at.column).title)
	}
	r := &s.rows[s.down.items[at.row]]
	title = phrase.Say("Part %s", s.Shop.Parts[r.Part].Name)
	if len(r.parts) > 1 {
		title = phrase.Say("Part %s and %s more with this route", s.Shop.Parts[r.Part].Name, phrase.Number(len(r.parts)-1))
	}
	if at.column < 0 || s.across.items[at.column] < 0 {
		return title, []string{s.describeRoute(r.Part)}
	}
	column := s.across.items[at.column]
	lines = []string{s.machineName(column), s.describeSlot(r, column)}
	if mark, marked := r.MarkAt(column); marked && mark.Share < 1 {
		lines = append(lines, describeShare(mark))
	}
	return title, lines
}

// describeShare words a visit that only some of a part's orders make.
func describeShare(mark study.Mark) string {
	share := phrase.Percent(mark.Share)
	if mark.Rare() {
		return phrase.Say("A rare visit, drawn fainter: %s of the pieces come here", share)
	}
	return phrase.Say("%s of the pieces come here", share)
}

// describeRoute does not pass off the chain of all that a part's orders visited as a way that any of them took.
func (s *Scene) describeRoute(part int) string {
	plan := s.Grid.Layout.Parts[part].Plan
	if ways := study.TakenWays(s.Shop.Parts[part].Plans[plan]); len(ways) > 1 {
		return phrase.Plural(len(ways), "Its orders took # route: %s", "Its orders took # different routes. The busiest: %s", ways[0].Text(s.Shop))
	}
	return study.RouteText(s.Shop, part, plan)
}

func (s *Scene) machineName(column int) string {
	machine := s.Grid.Columns[column].Machine
	if label := s.Grid.Label(column); label != s.Shop.Machines[machine].Name {
		return label
	}
	return study.MachineLabel(s.Shop, machine)
}

// describeColumn lists the real machines of a kind.
func (s *Scene) describeColumn(column int, place string) (title string, lines []string) {
	const mostListed = 12
	title, copies := s.Shop.Machines[s.Grid.Columns[column].Machine].Name, s.Grid.Names(column)
	if len(copies) > 1 {
		place += " · " + phrase.Plural(len(copies), "# machine", "# machines")
	}
	lines = []string{place}
	if len(s.Shop.Machines[s.Grid.Columns[column].Machine].Members) > 0 {
		members := study.Counted(copies)
		lines = append(lines, members[:min(len(members), mostListed)]...)
	}
	return title, lines
}

func (s *Scene) describeBand(b band) []string {
	switch {
	case b.kind == study.SharedBand:
		return []string{phrase.Say("These machines serve all cells, and are left out of the figures")}
	case b.kind == study.SpareBand:
		return []string{phrase.Say("These machines stand in no cell")}
	case !s.Formed:
		return []string{phrase.Say("No cells are formed yet")}
	}
	lines := []string{phrase.Say("These go on working as they do today"), s.FamilySize(b.cell) + " · " + s.FamilyShare(b.cell)}
	if b.kind == study.CellBand {
		lines = s.CellFacts(b.cell)
	}
	if s.options.Alone && s.options.Cell == b.cell {
		return append(lines, phrase.Say("A double click shows all cells"))
	}
	return append(lines, phrase.Say("A double click opens it alone"))
}

func (s *Scene) describeSlot(r *row, column int) string {
	cell := s.Grid.Columns[column].Cell
	mark, marked := r.MarkAt(column)
	if !marked && s.Formed && cell == r.Cell && cell != layout.NoCell {
		return phrase.Say("Void: this machine is in the part's cell, but the part does not use it")
	} else if !marked {
		return phrase.Say("Not used by this part")
	}
	words := phrase.Say("Operation")
	switch s.toneOf(r, mark) {
	case exception:
		words = phrase.Say("Exception: the part leaves %s for %s", study.CellName(s.Layout, r.Cell), study.CellName(s.Layout, cell))
	case inRemainder:
		words = phrase.Say("Done in the remainder, so it counts as an exception")
	case service:
		words = phrase.Say("Shared service")
	}
	if s.Shop.Ordered {
		words += " · " + phrase.Say("step %s", phrase.Number(mark.Step))
	}
	if s.Shop.Parts[r.Part].HasDemand {
		words += " · " + study.PiecesText(r.pieces(mark))
	}
	if mark.Hours > 0 {
		words += " · " + phrase.Say("%s hours", phrase.Amount(mark.Hours))
	}
	return words
}

// effectLines give the load that rises most a line of its own.
func effectLines(effect advice.Effect) []string {
	load := effect.Load
	effect.Load = ""
	lines := []string{phrase.Say("Effect: %s", effect.Words())}
	if load != "" {
		lines = append(lines, load)
	}
	return lines
}
