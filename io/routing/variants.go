package routing

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
)

// Step numbers that recur within a part may be several routings under one name, or several machines for one operation.

var (
	revisionHeaders = strings.Fields("rev revision plant werk site group plangruppe plnnr method")
	rankHeaders     = strings.Fields("priority prio prioritat preference rank primary preferred")
)

func (c *column) headedBy(headers []string) bool {
	words := slices.DeleteFunc(headerWords(c.header), func(word string) bool { return slices.Contains(codeWords, word) })
	return len(words) == 1 && slices.Contains(headers, words[0])
}

// claimRevisions adds a revision, plant or group to the plan, where each of its values starts a part's steps anew.
func (a *arrangement) claimRevisions() {
	if a.first(Part) == nil || a.first(Step) == nil || a.first(Order) != nil {
		return
	}
	for i := range a.columns {
		if c := &a.columns[i]; c.free() && c.headedBy(revisionHeaders) && a.restartsSteps(c) {
			c.role = Plan
			a.assume("Some parts have a routing for each value of " + c.label() + ". These were taken for alternative plans. If only one counts, delete the others from the file.")
		}
	}
}

func (a *arrangement) restartsSteps(c *column) bool {
	type routing struct {
		value, firstStep string
		rows             int
	}
	const mostRoutings = 20
	byPart := map[string][]routing{}
	partColumn, stepColumn := a.index(Part), a.index(Step)
	for _, row := range a.body() {
		part, value, step := row.At(partColumn).Text, row.At(c.index).Text, row.At(stepColumn).Text
		routings := byPart[part]
		at := slices.IndexFunc(routings, func(r routing) bool { return r.value == value })
		switch {
		case part == "" || value == "" || at < 0 && len(routings) == mostRoutings:
		case at < 0:
			byPart[part] = append(routings, routing{value, step, 1})
		case compareSteps(step, routings[at].firstStep) < 0:
			routings[at].firstStep = step
			fallthrough
		default:
			routings[at].rows++
		}
	}
	votes := 0
	for _, routings := range byPart {
		for _, r := range routings[1:] {
			if compareSteps(r.firstStep, routings[0].firstStep) == 0 && r.rows+routings[0].rows > 3 {
				votes++
			} else {
				votes--
			}
		}
	}
	return votes > 0
}

// planName joins the plan's columns, of which there are several where a revision is one of them.
func planName(row table.Row, columns []*column) table.Cell {
	var name table.Cell
	for _, c := range columns {
		if cell := row.At(c.index); name.Blank() || defect(cell, "plan") != "" {
			name = cell
		} else if !cell.Blank() {
			name.Text += " " + cell.Text
		}
	}
	return name
}

// ranksMachines reports whether a column such as "Priority" tells apart the rows of one operation.
func (a *arrangement) ranksMachines() bool {
	body, part, step := a.body(), a.index(Part), a.index(Step)
	return slices.ContainsFunc(a.columns, func(c column) bool {
		if !c.headedBy(rankHeaders) {
			return false
		}
		for at := 1; at < len(body); at++ {
			same := func(column int) bool { return body[at].At(column).Text == body[at-1].At(column).Text }
			if same(part) && same(step) && !same(c.index) {
				return true
			}
		}
		return false
	})
}

// plansAreFragments reports whether the further plans only offer other machines for a few of the first plan's steps.
func (r *reader) plansAreFragments() bool {
	var plans, headless, baseSteps, ownSteps int
	for _, part := range r.parts {
		if len(part.drafts) < 2 {
			continue
		}
		base := part.drafts[0].operations
		first := slices.MinFunc(base, byStep)
		for _, draft := range part.drafts[1:] {
			for _, op := range draft.operations {
				if !slices.ContainsFunc(base, func(other operation) bool { return other.step == op.step }) {
					return false
				}
			}
			if byStep(slices.MinFunc(draft.operations, byStep), first) > 0 {
				headless++
			}
			plans, baseSteps, ownSteps = plans+1, baseSteps+len(base), ownSteps+len(draft.operations)
		}
	}
	// A whole plan mostly begins with the first step, and is about as long as the others.
	return plans > 0 && 3*headless >= plans && 5*ownSteps <= 3*baseSteps
}

// poolPlans makes one plan of a part's fragments.
func (r *reader) poolPlans(part *partDraft) {
	if len(part.drafts) < 2 {
		return
	}
	for _, draft := range part.drafts[1:] {
		part.drafts[0].operations = append(part.drafts[0].operations, draft.operations...)
	}
	part.drafts = part.drafts[:1]
	r.notes.example("Alternatives that cover only some steps were taken as other machines for those steps, for %s.", strconv.Quote(part.Name))
}
