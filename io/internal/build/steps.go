package build

import (
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

// steps turns the text of an operation into its machines. Each text is parsed once.
type steps struct {
	parser *notation.StepParser
	shop   *draft.Shop
	// figures reads the times behind names. It is nil where times have a column of their own.
	figures *times
	parsed  map[string]parsedStep
}

type parsedStep struct {
	machines []int
	time     string
}

func newSteps(t routings, column notation.StepColumn) *steps {
	column.Listed = t.listed
	s := &steps{parser: notation.NewStepParser(column, t.log), shop: t.shop, parsed: map[string]parsedStep{}}
	if !t.table.Uses(mapping.Time) {
		s.figures = newTimes(t)
	}
	return s
}

// add gives an operation the machines that a text names.
func (s *steps) add(op *draft.Operation, row table.Row, from *profile.Column, text string) {
	step, seen := s.parsed[text]
	if !seen {
		step = s.parse(text)
		s.parsed[text] = step
	}
	if op.Machines != nil {
		op.Offer(step.machines...)
		return
	}
	op.Machines = step.machines
	if step.time != "" && s.figures != nil {
		s.figures.readFigure(op, row, from, step.time)
	}
}

func (s *steps) parse(text string) parsedStep {
	step := s.parser.Parse(text)
	var op draft.Operation
	for _, name := range step.Machines {
		op.Offer(s.shop.Machine(name))
	}
	return parsedStep{machines: op.Machines, time: step.Time}
}
