package importing

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Topic is what an item is about.
type Topic int

// The topics, in the order of the items.
const (
	Columns Topic = iota
	Services
	Kinds
	Capacity
)

// Item is one suggestion, which the planner takes or leaves.
type Item struct {
	Topic         Topic
	Title, Reason string
	Taken         bool

	// Column is set for the topic Columns.
	Column routing.Column
	// Machines names the real machines of a service or a kind.
	Machines []string
	// hours is the capacity of all machines but the unlimited.
	hours     float64
	unlimited []string
}

// Proposal is all that is suggested for a shop. Each item is taken until the planner says otherwise.
type Proposal struct {
	// Source names the file or the sample.
	Source string
	Items  []Item
}

// Propose looks at the shop as it is with all of the columns that the table offers, and with the planner's own edits.
func (t *Table) Propose(ctx context.Context, edits ...document.Edit) *Proposal {
	var offered []routing.Column
	if t.Reading != nil {
		offered = t.Reading.Offers
	}
	full, err := t.with(ctx, offered)
	if err != nil {
		full, offered = *t, nil // what cannot be read is not offered
	}
	for _, edit := range edits {
		full.Plan, _ = edit.On(full.Plan) // one that is refused changes nothing
	}
	s, p := full.Plan.Shop, &Proposal{Source: t.Name}
	for _, column := range offered {
		p.add(columnItem(s, column))
	}
	for _, service := range kinds.SuggestServices(s) {
		machines := document.RealNames(s.Machines[service.Machine])
		p.add(Item{Topic: Services, Title: service.Name, Reason: service.Reason, Machines: machines})
	}
	// Whether the services are of one kind changes no cell, so the planner is not asked.
	shared, err := p.apply(s)
	if err != nil {
		shared = s
	}
	for _, kind := range kinds.Suggest(shared) {
		if first, _ := shared.FindMember(kind.Machines[0]); !shared.Machines[first].Shared {
			names := study.JoinNames(slices.SortedFunc(slices.Values(kind.Machines), byNumber))
			reason := phrase.Say("Machines: %s.", names) + " " + kind.Reason
			p.add(Item{Topic: Kinds, Title: kind.Name, Reason: reason, Machines: kind.Machines})
		}
	}
	if merged, err := p.apply(s); err == nil && needsCapacity(merged, offered) {
		p.add(capacityItem(merged))
	}
	return p
}

// byNumber orders names that differ only in a number.
func byNumber(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) }

func (p *Proposal) add(item Item) {
	item.Taken = true
	p.Items = append(p.Items, item)
}

func columnItem(s *shop.Shop, column routing.Column) Item {
	item := Item{Topic: Columns, Column: column}
	header := OnOneLine(column.Header)
	switch column.Role {
	case routing.Demand:
		pieces := lists.Sum(s.Parts, shop.Part.Volume)
		item.Title = phrase.Say(`Demand from "%s"`, header)
		item.Reason = phrase.Say("%s pieces in all. The parts that you make most then count most.", phrase.Amount(pieces))
	case routing.Time:
		item.Title = phrase.Say(`Hours of work, from "%s"`, header)
		_, hours := layout.Scoring{Weight: layout.ByHours}.Weights(s)
		item.Reason = phrase.Say("%s hours in all. They show the load on each machine.", phrase.Amount(hours))
	default:
		item.Title = phrase.Say(`Kinds of machine from "%s"`, header)
		item.Reason = phrase.Plural(len(s.Kinds()), "It groups the machines into # kind.", "It groups the machines into # kinds.")
	}
	return item
}

// Take returns the table with the items that are taken.
func (t *Table) Take(ctx context.Context, p *Proposal) (Table, error) {
	columns := lists.Map(p.taken(Columns), func(item Item) routing.Column { return item.Column })
	next, err := t.with(ctx, columns)
	if err != nil {
		return next, err
	}
	s, err := p.apply(next.Plan.Shop)
	if err == nil {
		next.Plan, err = document.TakeShop("", s).On(next.Plan)
	}
	return next, err
}

// Defaults gives the settings that a new table is solved with. The notes tell where a default gives way to the settings' own rules.
func Defaults(s *shop.Shop, settings solver.Settings) (defaults solver.Settings, notes []string) {
	settings.LeadTime.Simulate = s.HasTimes()
	return solver.Suggested(s, settings)
}

func (p *Proposal) taken(topic Topic) []Item {
	return lists.Filter(p.Items, func(item Item) bool { return item.Taken && item.Topic == topic })
}

// apply returns the shop with the services, the capacity and the kinds that are taken.
func (p *Proposal) apply(s *shop.Shop) (*shop.Shop, error) {
	split, _ := s.WithKinds(nil)
	machines := slices.Clone(split.Machines)
	for _, service := range p.taken(Services) {
		for _, name := range service.Machines {
			if machine, found := split.FindMachine(name); found {
				machines[machine].Shared = true
			}
		}
	}
	hasTimes := s.HasTimes()
	for _, capacity := range p.taken(Capacity) {
		for index, machine := range machines {
			if hasTimes && !machine.Shared && !slices.Contains(capacity.unlimited, machine.Name) {
				machines[index].Capacity, machines[index].CapacityGuessed = capacity.hours, true
			}
		}
	}
	grouped := s.Kinds()
	for _, kind := range p.taken(Kinds) {
		grouped = kinds.Merge(grouped, shop.Kind{Name: kind.Title, Machines: kind.Machines})
	}
	return split.WithMachines(machines).WithKinds(grouped)
}
