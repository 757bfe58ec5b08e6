package routing

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// Limits on a shop. docs/input.md states them.
const (
	maxMachines = 3_000
	maxParts    = 250_000
	maxPlans    = 1_000_000
	maxCopies   = 1_000
	// maxSteps bounds the steps of all plans together, which choices of machine can multiply.
	maxSteps = 20_000_000
)

// reader builds a shop from one arrangement.
type reader struct {
	*arrangement
	ctx    context.Context
	book   *table.Book
	pages  []*page
	notes  notes
	faults faults

	machineNames, partNames *names
	// listed names the machines of a machines sheet, which always stay whole.
	listed    []string
	machines  []machineDraft
	parts     []partDraft
	ordered   bool
	timeUnit  shop.TimeUnit
	unitKnown bool
	notations map[*column]notation
}

type machineDraft struct {
	shop.Machine
	// copiesAt is the address of the cell that gave its copies, if any did.
	copiesAt string
}

type partDraft struct {
	shop.Part
	drafts []planDraft
	// orders lists the work orders whose quantity is in the demand.
	orders map[string]bool
}

// planDraft is a plan whose operations may still be unsorted, or have a choice of machines.
type planDraft struct {
	name       string
	operations []operation
}

type operation struct {
	machines []int
	step     string
	time     float64
	hasTime  bool
	// order is the work order in a log, and reported the report's date in days, or 0.
	order    string
	reported float64
}

func newReader(ctx context.Context, source *Source, a *arrangement) *reader {
	r := &reader{arrangement: a, ctx: ctx, book: source.book, pages: source.pages, ordered: true, notations: map[*column]notation{}}
	merged := func(first, other string) {
		difference := "letter case or spaces"
		if shop.NameKey(first) != shop.NameKey(tidy(other)) {
			difference = `a closing "." or ".0"`
		}
		r.notes.example("Names that differ only in "+difference+" were taken as one: %s.", fmt.Sprintf("%q as %q", other, first))
	}
	r.machineNames, r.partNames = newNames(machineKey, merged), newNames(shop.NameKey, merged)
	return r
}

func (r *reader) read() (*shop.Shop, error) {
	if err := r.checkColumns(); err != nil {
		return nil, err
	}
	if r.book.EncodingGuessed {
		r.notes.say(fmt.Sprintf("The file does not state its encoding, so it was read as %s. If accented or Asian names look wrong, choose another encoding.", r.book.Encoding))
	}
	for _, assumption := range r.assumptions {
		r.notes.say(assumption)
	}
	if r.book.Separator == ' ' && r.header >= 0 && slices.ContainsFunc(r.columns, func(c column) bool { return c.header == "" && c.role == Ignored }) {
		r.notes.say("Some lines have more words than the header, and those were not read. If names have spaces in them, separate the columns with tabs or commas.")
	}
	sides := r.sideTables()
	r.listed = sides.machineNames()
	switch r.form {
	case Routes:
		r.readRoutes()
	case Across:
		r.readAcross()
	case Matrix, MachineRows:
		r.readMatrix()
	default:
		r.readOperations()
	}
	r.readSideTables(sides)
	if err := cmp.Or(r.ctx.Err(), r.faults.err()); err != nil {
		return nil, err
	}
	return r.build()
}

func (r *reader) checkColumns() error {
	where := "The table"
	if r.sheet.Name != "" {
		where = fmt.Sprintf("The sheet %q", r.sheet.Name)
	}
	switch isMatrix := r.form == Matrix || r.form == MachineRows; {
	case len(r.body()) == 0:
		return fmt.Errorf("%s has a header but no rows under it. Add a row for each operation, with its part and machine.", where)
	case isMatrix && r.first(Marks) == nil:
		return fmt.Errorf("%s has no columns of marks, such as 1 or x. Choose another layout, or choose the columns.", where)
	case !isMatrix && (r.first(Part) == nil || r.first(Machine) == nil || r.book.Separator == ' ' && r.confidence < bySomeHeaders): // prose is no table
		return fmt.Errorf(`%s does not show which column is the part and which the machine. It has %s. Head them "Part" and "Machine", or choose the columns.`, where, r.listColumns())
	}
	if part := r.first(Part); part != nil && !part.chosen && strings.EqualFold(part.header, "parts") && part.share(hasListSeparator) > 0.3 {
		return fmt.Errorf("%s lists several parts in one cell, under %s. Give each part a row of its own.", where, part.label())
	}
	for _, role := range []Role{Part, Plan, Step, Demand, Copies, Capacity, Department, Order} {
		if columns := r.with(role); len(columns) > 1 && (role != Plan || r.form != Operations) {
			return fmt.Errorf("Both %s and %s are taken for the %s. Choose one of them.", columns[0].label(), columns[1].label(), role)
		}
	}
	return nil
}

// usable reports whether a cell can be a name or a route, and records the fault if not.
func (r *reader) usable(row table.Row, cell table.Cell, what string) bool {
	message := defect(cell, what)
	if message != "" {
		r.faults.add(r.sheet.Address(row.Number, int(cell.Column)), message)
	}
	return message == ""
}

func (r *reader) machine(name string) int {
	index := r.machineNames.number(name)
	if index == len(r.machines) {
		r.machines = append(r.machines, machineDraft{Machine: shop.Machine{Name: r.machineNames.shown[index], Copies: 1}})
	}
	return index
}

func (r *reader) part(name string) int {
	index := r.partNames.number(name)
	if index == len(r.parts) {
		r.parts = append(r.parts, partDraft{Part: shop.Part{Name: r.partNames.shown[index]}})
	}
	return index
}

// planIndex finds a part's plan by name, or adds it. The latest is tried first, since a plan's rows mostly stand together.
func (p *partDraft) planIndex(name string) int {
	if last := len(p.drafts) - 1; last >= 0 && p.drafts[last].name == name {
		return last
	}
	key := shop.NameKey(name)
	if at := slices.IndexFunc(p.drafts, func(d planDraft) bool { return d.name == name || shop.NameKey(d.name) == key }); at >= 0 {
		return at
	}
	p.newPlan(name)
	return len(p.drafts) - 1
}

func (p *partDraft) newPlan(name string) *planDraft {
	p.drafts = append(p.drafts, planDraft{name: name})
	return &p.drafts[len(p.drafts)-1]
}

func (r *reader) build() (*shop.Shop, error) {
	const remedy = "Check that the right columns were chosen, or plan one plant or hall at a time."
	tooMany := func(limit int, what string) error {
		return fmt.Errorf("The table has more than the limit of %s %s. %s", phrase.Number(limit), what, remedy)
	}
	if len(r.machines) > maxMachines {
		return nil, tooMany(maxMachines, "machine types")
	}
	if len(r.parts) > maxParts {
		return nil, tooMany(maxParts, "parts")
	}
	built := &shop.Shop{Ordered: r.ordered, TimeUnit: r.timeUnit}
	for _, machine := range r.machines {
		built.Machines = append(built.Machines, machine.Machine)
	}
	plans, steps := 0, 0
	for index := range r.parts {
		part := &r.parts[index]
		for _, draft := range part.drafts {
			for _, plan := range r.expand(part.Name, draft) {
				if plans, steps = plans+1, steps+len(plan.Steps); plans > maxPlans {
					return nil, tooMany(maxPlans, "plans")
				} else if steps > maxSteps {
					return nil, tooMany(maxSteps, "operations")
				}
				part.Plans = append(part.Plans, plan)
			}
		}
		if len(part.Plans) == 0 {
			r.notes.example("Left out parts that visit no machine: %s.", strconv.Quote(part.Name))
			continue
		}
		namePlans(part.Plans)
		built.Parts = append(built.Parts, part.Part)
	}
	if len(built.Parts) == 0 {
		return nil, errors.New("No part in the table visits a machine. Check the layout and the columns that were chosen.")
	}
	if steps == plans && plans > 2 {
		r.notes.say("No plan has more than one machine, so no machines belong together. Check the layout, and the columns of the plan and the machine.")
	}
	r.noteLoneMachines(built)
	r.noteMissingDemand(built)
	return built, r.ctx.Err()
}

// namePlans numbers the plans without a name, and makes the names distinct. An unnamed plan beside named ones is the base.
func namePlans(plans []shop.Plan) {
	anyNamed := slices.ContainsFunc(plans, func(p shop.Plan) bool { return p.Name != "" })
	taken := map[string]int{}
	for index := range plans {
		name := tidy(plans[index].Name)
		if name == "" && anyNamed {
			name = "base"
		} else if name == "" {
			name = strconv.Itoa(index + 1)
		}
		for stem := name; taken[shop.NameKey(name)] > 0; {
			taken[shop.NameKey(stem)]++
			name = fmt.Sprintf("%s (%d)", stem, taken[shop.NameKey(stem)])
		}
		plans[index].Name, taken[shop.NameKey(name)] = name, 1
	}
}

// noteLoneMachines catches routes that were split wrongly, and names with something else in them: such names hardly recur.
func (r *reader) noteLoneMachines(built *shop.Shop) {
	const fewestMachines = 12
	users, lastUser := make([]int, len(built.Machines)), make([]int, len(built.Machines))
	for index, part := range built.Parts {
		for _, plan := range part.Plans {
			for _, machine := range plan.Steps {
				if lastUser[machine] != index+1 {
					users[machine], lastUser[machine] = users[machine]+1, index+1
				}
			}
		}
	}
	var lone []string
	for machine, count := range users {
		if count == 1 {
			lone = append(lone, strconv.Quote(built.Machines[machine].Name))
		}
	}
	if len(users) >= fewestMachines && 3*len(lone) > 2*len(users) && r.first(Marks) == nil {
		r.notes.say(fmt.Sprintf("Most machines are visited by one part only: %s. If these are not machines, check the column and the separators.", phrase.ShortList(lone, 3)))
	}
}

func (r *reader) noteMissingDemand(built *shop.Shop) {
	if !built.HasDemand() {
		return
	}
	for _, part := range built.Parts {
		if !part.HasDemand {
			r.notes.example("Parts without a demand count as 1 piece: %s.", strconv.Quote(part.Name))
		}
	}
}
