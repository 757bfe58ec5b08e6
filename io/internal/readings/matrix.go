package readings

import (
	"cmp"
	"regexp"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/roles"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

var (
	machineLike = regexp.MustCompile(`(?i)^(?:m|mc|wc|machine|maschine)[ _-]?\d+$`)
	planLike    = regexp.MustCompile(`^(?:\pL{0,8}[ -]?\d+)?\pL?$`)
	partLike    = regexp.MustCompile(`(?i)^(?:p|part|item|teil)[ _-]?\d+$`)
)

// asMatrices reads a table as a matrix, with each column that may name its rows.
// There is none where the planner has not asked for one, and the table is nothing like one.
func asMatrices(start Reading) []Reading {
	isWanted := start.Form.IsMatrix() || start.Uses(mapping.Marks)
	if !isWanted && (start.Uses(mapping.Machine) || headsPartsAndMachines(start.Mapping)) {
		return nil
	}
	var proposed []Reading
	marks := markColumns(start.Mapping)
	if isWanted || looksLikeMatrix(start.Mapping, marks) {
		m := withMarks(start.Mapping, marks)
		if mapping.MarksIn(m.Table, marks) >= mapping.FiguresWithGaps && !isWanted && !m.AreMostColumns(marks) {
			m.Assume("Took %s to %s for machines, with their times. Choose the columns if that is wrong.", marks[0].Label(),
				marks[len(marks)-1].Label())
		}
		proposed = start.labelled(m, marks)
	}
	// A list of orders may tick its processes among columns of figures.
	ticks := lists.Filter(marks, func(c *profile.Column) bool { return !c.Empty() && c.Share(notation.IsBinaryMark) == 1 })
	areAmongFigures := 2*len(ticks) > len(marks) && mapping.MarksIn(start.Table, marks) >= mapping.FiguresWithGaps
	if areAmongFigures && !start.Uses(mapping.Marks) && looksLikeMatrix(start.Mapping, ticks) {
		m := start.Clone()
		m.Give(mapping.Marks, ticks...)
		proposed = append(proposed, start.labelled(m, ticks)...)
	}
	return proposed
}

// withMarks takes a column among the marks for one of them, and whatever else it holds is a fault to report.
// Only one with text throughout describes the rows.
func withMarks(start *mapping.Mapping, marks []*profile.Column) *mapping.Mapping {
	m := start.Clone()
	m.Give(mapping.Marks, marks...)
	if len(marks) == 0 {
		return m
	}
	for _, c := range m.Columns[marks[0].Place:marks[len(marks)-1].Place] {
		if m.Free(c) && c.Is(vocabulary.Unknown) && c.Header != "" && !regions.IsTotal(c.Header) && !c.IsText() {
			m.Give(mapping.Marks, c)
		}
	}
	return m
}

// labelled completes a matrix in one way for each column that may name its rows.
func (r Reading) labelled(matrix *mapping.Mapping, marks []*profile.Column) []Reading {
	return lists.Map(r.labelColumns(matrix), func(label *profile.Column) Reading {
		m, reading := matrix.Clone(), r
		if m.Form == mapping.AnyForm {
			m.Form, reading.turnedByGuess = orientation(m, label, marks)
		}
		if label != nil && !m.Chosen(label) {
			giveLabel(m, label)
		}
		roles.CompleteMatrix(m)
		return reading.weighed(m)
	})
}

func headsPartsAndMachines(m *mapping.Mapping) bool {
	isPlanName := func(cell table.Cell) bool { return planLike.MatchString(cell.Text) }
	namesMachines := func(c *profile.Column) bool {
		// Beside marks, "Route" over 1, 2 or R1, R2 is the plan.
		isHeaded := c.Is(vocabulary.Machine, vocabulary.Machines) || c.Is(vocabulary.Route) && c.Share(isPlanName) < 1
		return isHeaded && c.Match < vocabulary.ByWord && !ticksSomeRows(m, c) && !strings.ContainsAny(c.Header, `/\`)
	}
	return (m.Uses(mapping.Part) || m.Has(vocabulary.Part, vocabulary.Bill)) && m.Find(namesMachines) != nil
}

func looksLikeMatrix(m *mapping.Mapping, marks []*profile.Column) bool {
	if len(marks) < 2 {
		return false
	}
	areMost := m.AreMostColumns(marks)
	switch mapping.MarksIn(m.Table, marks) {
	case mapping.Ticks, mapping.StepNumbers:
		return areMost || len(marks) > 3
	case mapping.FiguresWithGaps:
		return (areMost || len(marks) > 4) && !hasStepsAcross(m, marks)
	case mapping.Figures:
		return areMost && m.Header != regions.NoHeader && m.Has(vocabulary.Part, vocabulary.Bill) && numberedColumns(m) == nil
	}
	return false
}

// hasStepsAcross reports whether columns such as O1, O2 and O3 are filled from the left, so that only other columns make the gaps.
func hasStepsAcross(m *mapping.Mapping, marks []*profile.Column) bool {
	const fewestRows = 5
	var series []*profile.Column
	for at, c := range marks {
		if at > 0 && profile.InSeries(marks[at-1], c) || at+1 < len(marks) && profile.InSeries(c, marks[at+1]) {
			series = append(series, c)
		}
	}
	return len(m.Sample) >= fewestRows && len(series) > 2 && mapping.MarksIn(m.Table, series) == mapping.Figures
}

// labelColumns lists those that may name the rows. Where there is none, it holds nil.
func (r Reading) labelColumns(m *mapping.Mapping) []*profile.Column {
	if chosen := cmp.Or(m.First(mapping.Part), m.First(mapping.Machine)); chosen != nil {
		return []*profile.Column{chosen}
	}
	firstMark := m.First(mapping.Marks).IndexOrNone()
	columns := m.Where(func(c *profile.Column) bool {
		mayFollow := c.Is(vocabulary.Part, vocabulary.Bill, vocabulary.Machine) || c.IsText()
		return m.Free(c) && !c.Empty() && (c.Index < firstMark || mayFollow)
	})
	if len(columns) == 0 {
		return []*profile.Column{nil}
	}
	return mostPromising(columns, func(c *profile.Column) float64 {
		return max(r.judge.Promise(c, mapping.Part), r.judge.Promise(c, mapping.Machine))
	})
}

func giveLabel(m *mapping.Mapping, label *profile.Column) {
	role := mapping.Part
	if m.Form == mapping.MachineRows {
		role = mapping.Machine
	}
	m.Give(role, label)
	isOther := func(c *profile.Column) bool {
		return m.Free(c) && !c.Telling() && c.Index < m.First(mapping.Marks).IndexOrNone()
	}
	if !label.Telling() && m.Find(isOther) != nil {
		m.Assume(keys[role].unheaded, label.Label())
	}
}

// orientation goes by the corner, then by the look of the names, and last by there being more parts than machines.
func orientation(m *mapping.Mapping, label *profile.Column, marks []*profile.Column) (form mapping.Form, guessed bool) {
	var rows names
	if label != nil {
		switch corner := mapping.CornerSense(label); {
		case m.Role(label) == mapping.Machine, !m.Chosen(label) && corner == vocabulary.Machine:
			return mapping.MachineRows, false
		case m.Role(label) == mapping.Part, corner == vocabulary.Part, label.Is(vocabulary.Order):
			return mapping.Matrix, false
		}
		rows = lists.Map(label.Values, func(cell table.Cell) string { return cell.Text })
	}
	columns := names(lists.Map(marks, func(c *profile.Column) string { return c.Header }))
	switch lead := rows.machineLikeness() - columns.machineLikeness(); {
	case lead > 0.4:
		return mapping.MachineRows, false
	case lead < -0.4:
		return mapping.Matrix, false
	case len(m.Body()) < len(marks) && m.AreMostColumns(marks) && mapping.MarksIn(m.Table, marks) != mapping.StepNumbers:
		m.Assume("The matrix does not say which way round it is. Took the rows for machines, since there are fewer of them. " +
			"Choose the other layout if that is wrong.")
		return mapping.MachineRows, true
	}
	m.Assume("The matrix does not say which way round it is. Took the rows for parts. Choose the other layout if that is wrong.")
	return mapping.Matrix, true
}

// names are those along one side of a matrix.
type names []string

// machineLikeness is 1 where all are named like machines, and -1 where all are named like parts.
func (n names) machineLikeness() float64 {
	const mostLookedAt = 30
	n = n[:min(len(n), mostLookedAt)]
	votes := 0.0
	for _, name := range n {
		if partLike.MatchString(name) {
			votes--
		} else if machineLike.MatchString(name) || vocabulary.NamedIn(name).Machine {
			votes++
		}
	}
	return votes / float64(max(len(n), 1))
}
