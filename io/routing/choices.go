package routing

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// choices splits a cell such as "Mill 1 or Mill 2" into the machines that can do one operation.
type choices struct {
	*facts
	// alone holds the keys of the texts that fill a cell or step by themselves.
	alone map[string]bool
	// announced is set where the header says that cells hold several machines.
	announced bool
	// timed is set where names are followed by their times, as in "Saw (2.5)".
	timed  bool
	parsed map[string]parsedStep
}

// parsedStep is what a text says. Of several machines' times, it keeps the first.
type parsedStep struct {
	machines []int
	time     string
}

func newChoices(f *facts, texts iter.Seq[string], announced bool) *choices {
	c := &choices{facts: f, alone: map[string]bool{}, announced: announced, parsed: map[string]parsedStep{}}
	seen, names := map[string]bool{}, map[string]bool{}
	for text := range texts {
		if seen[text] {
			continue
		}
		seen[text], c.alone[shop.NameKey(text)] = true, true
		list, _ := unwrapped(text)
		for _, piece := range plainChoice(list) {
			for _, name := range possibleChoice(piece) {
				names[name] = true
			}
		}
	}
	c.timed = c.figuresAreTimes(slices.Sorted(maps.Keys(names)))
	return c
}

func (r *reader) cellTexts(columns []*column) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, row := range r.body() {
			for _, c := range columns {
				if cell := row.At(c.index); !cell.Blank() && !yield(cell.Text) {
					return
				}
			}
		}
	}
}

// add gives an operation the machines that a text names. The list may be shared, and must not be changed.
func (c *choices) add(op *operation, row table.Row, from *column, text string) {
	step, seen := c.parsed[text]
	if !seen {
		step = c.parse(text)
		c.parsed[text] = step
	}
	if op.machines != nil {
		op.offer(step.machines)
		return
	}
	if op.machines = step.machines; step.time != "" && c.timeColumn == nil {
		op.time, op.hasTime = c.timeInName(row, from, step.time)
	}
}

// offer adds further machines that can do the operation.
func (op *operation) offer(machines []int) {
	for _, machine := range machines {
		if !slices.Contains(op.machines, machine) {
			op.machines = append(slices.Clip(op.machines), machine)
		}
	}
}

func (c *choices) parse(text string) parsedStep {
	if strings.Trim(text, "-–— "+arrowMarks) == "" {
		return parsedStep{}
	}
	if isPlaceholder(text) {
		c.notes.example("Took %s for no machine.", strconv.Quote(text))
		return parsedStep{}
	}
	var step parsedStep
	for _, name := range c.split(text) {
		if stem, time := cutTime(name); c.timed {
			name, step.time = stem, cmp.Or(step.time, time)
		}
		if machine := c.machine(name); !slices.Contains(step.machines, machine) {
			step.machines = append(step.machines, machine)
		}
	}
	return step
}

// isPlaceholder matches what people and databases write into a cell that has no value.
func isPlaceholder(text string) bool {
	return slices.Contains([]string{"n/a", "n.a.", "null", "none", "nan", "(blank)", "(leer)"}, strings.ToLower(text))
}

func (c *choices) split(text string) []string {
	list, wrapped := unwrapped(text)
	if pieces := plainChoice(list); len(pieces) > 1 {
		return pieces
	}
	if wrapped {
		return possibleChoice(list)
	}
	pieces := possibleChoice(text)
	if len(pieces) < 2 {
		return []string{text}
	}
	stands := func(piece string) bool { return c.alone[shop.NameKey(piece)] }
	onlySlashes := !strings.ContainsAny(text, ",;\n")
	isAbbreviation := onlySlashes && slices.ContainsFunc(pieces, func(piece string) bool { return shapeOf(piece) == letter })
	if (c.announced || c.timed) && !isAbbreviation || sameStem(pieces) || strings.Contains(text, ";") || !slices.ContainsFunc(pieces, func(piece string) bool { return !stands(piece) }) {
		return pieces
	}
	if !onlySlashes || strings.Contains(text, " /") || slices.ContainsFunc(pieces, stands) {
		c.notes.example(`Took %s for the name of one machine. If it is a choice of machines, write "or" between them.`, strconv.Quote(text))
	}
	return []string{text}
}

// sameStem reports whether the names differ only in a closing number, as "Mill 1" and "Mill 2" do.
func sameStem(names []string) bool {
	stem := func(name string) string { return shop.NameKey(strings.TrimRight(name, digits)) }
	return stem(names[0]) != "" && !slices.ContainsFunc(names, func(name string) bool { return stem(name) != stem(names[0]) })
}
