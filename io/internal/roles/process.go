package roles

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// Neighbouring rows of a part that name one process are a choice of machines, not steps in a row.

// ties is what a column says, if equal values in neighbouring rows mean one operation.
type ties struct {
	// groups counts the operations with several machines, and operations all of them.
	groups, operations int
	// alike counts the groups whose machines differ only in a number, as "Lathe 1" and "Lathe 2" do.
	alike int
	// recurring counts the groups whose value came before, and agreeing those among them with the same machines.
	recurring, agreeing int
}

func tiesIn(m *mapping.Mapping, c *profile.Column, runs []mapping.Run) ties {
	var t ties
	machine := m.First(mapping.Machine)
	earlier := map[profile.Code][]profile.Code{}
	for _, run := range runs {
		for rows := run.Rows; len(rows) > 0; {
			value, size := c.Code(rows[0]), 1
			for value != profile.Blank && size < len(rows) && c.Code(rows[size]) == value {
				size++
			}
			codes := lists.Map(rows[:size], machine.Code)
			names := lists.Map(rows[:size], func(row int) string { return machine.In(m.Sample[row]).Text })
			slices.Sort(codes)
			t.add(slices.Compact(codes), earlier[value], names)
			earlier[value], rows = slices.Compact(codes), rows[size:]
		}
	}
	return t
}

func (t *ties) add(machines, before []profile.Code, names []string) {
	t.operations++
	if len(machines) > 1 {
		t.groups++
		if notation.AreLikeMachines(names) {
			t.alike++
		}
	}
	if before != nil && (len(machines) > 1 || len(before) > 1) {
		t.recurring++
		if slices.Equal(machines, before) {
			t.agreeing++
		}
	}
}

// alwaysTogether reports whether each process has its own set of machines, for whichever part.
func (t ties) alwaysTogether() bool { return t.recurring >= 2 && 10*t.agreeing >= 9*t.recurring }

// areCommon reports whether many operations have several machines, and often the same ones.
func (t ties) areCommon() bool {
	return t.recurring > 2 && 20*t.groups >= t.operations && 4*t.agreeing >= t.recurring
}

func (t ties) mostlyAlike() bool { return 2*t.alike > t.groups }

// findChoices looks for the process in a complete mapping without step numbers. Where the evidence is thin it only warns.
func findChoices(m *mapping.Mapping) {
	if m.Form != mapping.Operations || m.Uses(mapping.Step) || m.Uses(mapping.Process) || m.ReportsWork() {
		return
	}
	machine := m.First(mapping.Machine)
	candidates := freeWhere(m, func(c *profile.Column) bool {
		isOpen := c.Is(vocabulary.Unknown, vocabulary.Operation, vocabulary.Step) && c.Distinct() > 1 && c.Looks().Fractions == 0
		return isOpen && m.VariesWithinPart(c) && machine.VariesWithin(c)
	})
	if len(candidates) == 0 {
		return
	}
	runs := m.Runs()
	for _, c := range candidates {
		t, headed := tiesIn(m, c, runs), c.Telling()
		switch {
		case t.groups == 0 || 2*t.operations < 3*len(runs):
		case headed && (t.alwaysTogether() || t.mostlyAlike()), t.alwaysTogether() && t.mostlyAlike():
			m.Give(mapping.Process, c)
			return
		case headed || t.alwaysTogether() || t.areCommon() && m.First(mapping.Machine).Telling():
			m.Assume("Neighbouring rows with the same %s were read as steps in a row. "+
				"If they are a choice of machines, choose that column as the process.", c.Label())
			return
		}
	}
}
