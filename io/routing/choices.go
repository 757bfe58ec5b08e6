package routing

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"cellwright/solver/shop"
)

// maxExpansion is the most plans that the choices of machine in one route expand to.
const maxExpansion = 256

// choices splits a cell such as "Mill 1 or Mill 2" into the machines that can do one operation.
type choices struct {
	*reader
	// alone holds the keys of the texts that fill a cell or step by themselves.
	alone map[string]bool
	// announced is set where the header says that cells hold several machines.
	announced bool
	parsed    map[string][]int
}

func (r *reader) newChoices(texts iter.Seq[string], announced bool) *choices {
	c := &choices{reader: r, alone: map[string]bool{}, announced: announced, parsed: map[string][]int{}}
	seen := map[string]bool{}
	for text := range texts {
		if !seen[text] {
			seen[text], c.alone[shop.NameKey(text)] = true, true
		}
	}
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

// add appends the machines that a text names. The result may be shared, and must not be changed.
func (c *choices) add(machines []int, text string) []int {
	named, seen := c.parsed[text]
	if !seen {
		for _, name := range c.split(text) {
			if machine := c.machine(name); !slices.Contains(named, machine) {
				named = append(named, machine)
			}
		}
		named = slices.Clip(named)
		c.parsed[text] = named
	}
	if machines == nil {
		return named
	}
	for _, machine := range named {
		if !slices.Contains(machines, machine) {
			machines = append(machines, machine)
		}
	}
	return machines
}

func (c *choices) split(text string) []string {
	if pieces := plainChoice(text); len(pieces) > 1 {
		return pieces
	}
	pieces := possibleChoice(text)
	if len(pieces) < 2 {
		return []string{text}
	}
	stands := func(piece string) bool { return c.alone[shop.NameKey(piece)] }
	onlySlashes := !strings.ContainsAny(text, ",;\n")
	isAbbreviation := onlySlashes && slices.ContainsFunc(pieces, func(piece string) bool { return shapeOf(piece) == letter })
	if c.announced && !isAbbreviation || sameStem(pieces) || strings.Contains(text, ";") || !slices.ContainsFunc(pieces, func(piece string) bool { return !stands(piece) }) {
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

// expand gives a plan for each combination of choices, those nearest to the first-named machines first.
func (r *reader) expand(part string, draft planDraft) []shop.Plan {
	if len(draft.operations) == 0 {
		return nil
	}
	first := shop.Plan{Name: draft.name, Steps: make([]int, len(draft.operations))}
	for step, op := range draft.operations {
		first.Steps[step] = op.machines[0]
		if op.hasTime {
			if first.Times == nil {
				first.Times = make([]float64, len(draft.operations))
			}
			first.Times[step] = op.time
		}
	}
	if r.unitKnown && slices.ContainsFunc(draft.operations, func(op operation) bool { return !op.hasTime }) {
		r.notes.example("Operations without a time add no load, for %s.", strconv.Quote(part))
	}
	if !slices.ContainsFunc(draft.operations, func(op operation) bool { return len(op.machines) > 1 }) {
		return []shop.Plan{first}
	}
	// Each plan is varied only after its own last variation, so no combination comes twice.
	plans, nextStep := []shop.Plan{first}, []int{0}
	for at := 0; at < len(plans) && len(plans) <= maxExpansion; at++ {
		for step := nextStep[at]; step < len(first.Steps) && len(plans) <= maxExpansion; step++ {
			for _, machine := range draft.operations[step].machines[1:] {
				varied := shop.Plan{Name: first.Name, Steps: slices.Clone(plans[at].Steps), Times: first.Times}
				varied.Steps[step] = machine
				plans, nextStep = append(plans, varied), append(nextStep, step+1)
			}
		}
	}
	if len(plans) > maxExpansion {
		plans = plans[:maxExpansion]
		r.notes.example(fmt.Sprintf("A route's choices of machine expand to at most %d plans. Kept those nearest to the first-named machines, for %%s.", maxExpansion), strconv.Quote(part))
	}
	r.notes.example("Where an operation has a choice of machines, each combination became a plan, for %s.", strconv.Quote(part))
	for at := range plans {
		if draft.name != "" {
			plans[at].Name += "." + strconv.Itoa(at+1)
		}
	}
	return plans
}
