// Package evidence judges a reading by what it gives. A complete mapping goes in, and points come out: some for what its
// headers say, and some for how much its values and routes are like those of a real shop.
//
// A point is roughly a doubling of the odds. A plain header is worth 7. Values that merely look right are worth less than that
// together, so they decide between headers that say the same, or nothing. Only values that cannot be right overrule a header.
package evidence

import (
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
)

// Verdict is the evidence for one reading.
type Verdict struct {
	// PartHeader and MachineHeader are negative where the header says something else.
	PartHeader, MachineHeader float64
	// Context is for the header row, the sheet, and the further columns that the reading explains.
	Context float64
	// Values is for the cells and the routes. It grows with the rows that there are to judge by.
	Values float64
	// Flaw is the gravest finding against the values, if any is grave. It completes "since ...".
	Flaw phrase.Text
}

// Total ranks readings.
func (v Verdict) Total() float64 { return v.PartHeader + v.MachineHeader + v.Context + v.Values }

// Judge weighs a mapping that has its form, and its part and machines or its marks.
func Judge(m *mapping.Mapping) Verdict {
	v := Verdict{Context: headerRow(m) + sheetName(m) + explained(m)}
	var f findings
	if m.Form.IsMatrix() {
		v.PartHeader, v.MachineHeader = matrixHeaders(m)
		f.ofMatrix(m)
	} else {
		v.PartHeader, v.MachineHeader = PartHeader(m.Table, m.First(mapping.Part)), machineHeaders(m)
		f.ofPart(m)
		f.ofMachines(m)
		f.ofRoutes(m)
	}
	const rowsForHalfTrust = 4
	rows := float64(len(m.Sample))
	v.Values, v.Flaw = f.points*rows/(rows+rowsForHalfTrust), f.flaw
	return v
}

// findings sums points, and remembers the worst.
type findings struct {
	points, worst float64
	flaw          phrase.Text
}

// grave is the least that a finding must cost to be told as a flaw.
const grave = 2.5

func (f *findings) support(points float64) { f.points += points }

func (f *findings) object(points float64, flaw phrase.Text) {
	f.points -= points
	if points > max(f.worst, grave) {
		f.worst, f.flaw = points, flaw
	}
}

// beyond is 0 up to a threshold, and rises to 1 for a share of 1.
func beyond(share, threshold float64) float64 {
	return max(0, share-threshold) / (1 - threshold)
}

func ratio(count, of int) float64 { return float64(count) / float64(max(of, 1)) }
