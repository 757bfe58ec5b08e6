package build

import (
	"strconv"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/vocabulary"
)

// readMachineRows gathers a matrix with a row for each machine. A row may also give each part's demand or plan.
func readMachineRows(t routings) []line {
	columns, label := t.table.With(mapping.Marks), t.table.First(mapping.Machine)
	lines := make([]line, len(columns))
	for at, c := range columns {
		name, sound := nameOver(t.cells, c, "P", at)
		part := t.shop.Part(name)
		if !sound {
			t.shop.Parts[part].Spoil("")
		}
		lines[at] = line{part: part, plan: t.shop.Parts[part].AddPlan("", nil)}
	}
	demands, facts := newDemands(t.cells), newMachineFacts(t.cells)
	for dataRow := range t.rows {
		row := dataRow.Row
		name := label.In(row)
		if label == nil {
			name.Text = "M" + strconv.Itoa(len(t.shop.Machines)+1)
		}
		switch meaning := vocabulary.Interpret(name.Text); {
		case name.Blank():
			t.skipWithoutMachine(row)
		case meaning.Match == vocabulary.Exact && meaning.Is(vocabulary.Plan):
			for at, c := range columns {
				lines[at].planIn(t.shop).Name = c.In(row).Text
			}
		case meaning.Match == vocabulary.Exact && meaning.Is(vocabulary.Demand):
			for at, c := range columns {
				demands.set(row, c, &t.shop.Parts[lines[at].part])
			}
		default:
			machine, isNamed := t.shop.Machine(name.Text), t.usable(row, name, notation.AnyName)
			t.shop.Machines[machine].Listed = isNamed
			facts.read(row, &t.shop.Machines[machine])
			for at, c := range columns {
				if isMarked, sound := marked(t.cells, row, c); !sound || isMarked && !isNamed {
					t.shop.Parts[lines[at].part].Spoil("")
				} else if isMarked {
					lines[at].marks = append(lines[at].marks, mark{machine, row, c})
				}
			}
		}
	}
	return lines
}
