package evidence

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// ofPart objects to values that are no names of parts.
func (f *findings) ofPart(m *mapping.Mapping) {
	part, machine := m.First(mapping.Part), m.First(mapping.Machine)
	looks := part.Looks()
	f.object(12*looks.Dates, "The latter holds dates.")
	f.object(7*beyond(looks.Fractions, 0.1), "The latter holds decimal numbers.")
	f.object(6*beyond(looks.Flags, 0.8), "The latter holds only yes and no.")
	f.object(2*looks.Lists, "")
	f.object(2*looks.WorkerWords, "")
	if !part.Is(vocabulary.Part) { // a part may well be a "Drill bush"
		f.object(1.5*looks.MachineWords, "")
	}
	if first := slices.IndexFunc(m.Sample, func(row table.Row) bool { return !machine.In(row).Blank() }); first >= 0 {
		if !slices.ContainsFunc(m.Sample[:first+1], func(row table.Row) bool { return !part.In(row).Blank() }) {
			f.object(4, "The latter is blank for the first operation.")
		}
	}
	if part.Empty() {
		f.object(12, "The latter is empty.")
	}
	// Tables mostly begin with the part, and name it rather than number or describe it.
	f.support(0.3*(1-ratio(part.Place, len(m.Columns))) - 0.3*looks.Numbers - looks.Phrases)
	if m.Form != mapping.Operations && part.CountsRows() {
		f.object(3, "")
	}
}

// ofMachines weighs the values under the machines by themselves.
func (f *findings) ofMachines(m *mapping.Mapping) {
	machine := m.First(mapping.Machine)
	looks := machine.Looks()
	f.object(14*looks.Dates, "The latter holds dates.")
	f.object(8*beyond(looks.Flags, 0.8), "The latter holds only yes and no.")
	f.object(12*looks.WorkerWords*(1-looks.MachineWords), "The latter names people.")
	if m.Form != mapping.Routes { // there "1,2" is a route
		f.object(8*min(1, 2*beyond(looks.Fractions, 0.05)), "The latter holds decimal numbers.")
	}
	if !machine.Is(vocabulary.Operation, vocabulary.Step, vocabulary.Department, vocabulary.Unrelated) { // those name the work anyway
		f.support(1.5 * looks.MachineWords)
	}
	if !machine.Telling() {
		f.object(0.4*looks.Numbers+looks.Phrases*(1-looks.Lists)*(1-looks.MachineWords), "")
	}
	if !m.GroupedByMachine() {
		f.object(1.5*(1-machine.Filled())+9*beyond(1-machine.Filled(), 0.7), "The latter is nearly empty.")
	}
	f.object(8*beyond(namesItsPart(m), 0.5), "The latter repeats the name of the part.")
	if machine.Empty() {
		f.object(12, "The latter is empty.")
	}
}

// namesItsPart is the share of rows whose machine has the name of their part in it, as the name of a routing often does.
func namesItsPart(m *mapping.Mapping) float64 {
	const mostRows, shortestName = 50, 4
	part, machine := m.First(mapping.Part), m.First(mapping.Machine)
	rows := m.Sample[:min(len(m.Sample), mostRows)]
	naming := lists.Count(rows, func(row table.Row) bool {
		name := part.In(row).Text
		return len(name) >= shortestName && strings.Contains(machine.In(row).Text, name)
	})
	return ratio(naming, len(rows))
}
