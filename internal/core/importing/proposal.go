package importing

import (
	"cmp"
	"slices"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/services"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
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

	column routing.Column
	// machines names the real machines of a service or a kind.
	machines []string
	hours    float64
}

// Proposal is all that is suggested for a shop. Each item is taken until the planner says otherwise.
type Proposal struct {
	// Source names the file or the sample.
	Source string
	Items  []Item
}

// Propose looks at a shop, which must have been read with all of the columns that its table offers.
func Propose(source string, s *shop.Shop, offered []routing.Column) *Proposal {
	p := &Proposal{Source: source}
	for _, column := range offered {
		p.add(columnItem(s, column))
	}
	for _, service := range services.Suggest(s) {
		machines := document.RealNames(s.Machines[service.Machine])
		p.add(Item{Topic: Services, Title: service.Name, Reason: service.Reason, machines: machines})
	}
	// Whether the services are of one kind changes no cell, so the planner is not asked.
	shared, err := p.Apply(s)
	if err != nil {
		shared = s
	}
	for _, kind := range kinds.Suggest(shared) {
		if first, _ := shared.FindMember(kind.Machines[0]); !shared.Machines[first].Shared {
			reason := study.JoinNames(slices.SortedFunc(slices.Values(kind.Machines), byNumber)) + ". " + kind.Reason
			p.add(Item{Topic: Kinds, Title: kind.Name, Reason: reason, machines: kind.Machines})
		}
	}
	if merged, err := p.Apply(s); err == nil && needsCapacity(merged, offered) {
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
	item := Item{Topic: Columns, column: column}
	header := `"` + phrase.Clip(strings.Join(strings.Fields(column.Header), " "), 40) + `"`
	switch column.Role {
	case routing.Demand:
		pieces := 0.0
		for _, part := range s.Parts {
			pieces += part.Volume()
		}
		item.Title = "Demand from " + header
		item.Reason = phrase.Amount(pieces) + " pieces in all. The parts that you make most then count most."
	case routing.Time:
		item.Title = "Hours worked, from " + header
		item.Reason = phrase.Amount(totalHours(s)) + " hours in all. They show the load on each machine."
	default:
		item.Title = "Kinds of machine from " + header
		item.Reason = "It groups the machines into " + phrase.Count(len(s.Kinds()), "kind") + "."
	}
	return item
}

func totalHours(s *shop.Shop) float64 {
	_, hours := layout.Scoring{Weight: layout.ByHours}.Weights(s)
	return hours
}

// Columns lists those that are taken.
func (p *Proposal) Columns() []routing.Column {
	var columns []routing.Column
	for _, item := range p.taken(Columns) {
		columns = append(columns, item.column)
	}
	return columns
}

func (p *Proposal) taken(topic Topic) []Item {
	return slices.DeleteFunc(slices.Clone(p.Items), func(item Item) bool { return !item.Taken || item.Topic != topic })
}

// Apply returns the shop with the services, the capacity and the kinds that are taken.
func (p *Proposal) Apply(s *shop.Shop) (*shop.Shop, error) {
	split, _ := s.WithKinds(nil)
	machines := slices.Clone(split.Machines)
	for _, service := range p.taken(Services) {
		for _, name := range service.machines {
			if machine, found := split.FindMachine(name); found {
				machines[machine].Shared = true
			}
		}
	}
	for _, capacity := range p.taken(Capacity) {
		for index := range machines {
			if s.HasTimes() && !machines[index].Shared {
				machines[index].Capacity = capacity.hours
			}
		}
	}
	grouped := s.Kinds()
	for _, kind := range p.taken(Kinds) {
		grouped = kinds.Merge(grouped, shop.Kind{Name: kind.Title, Machines: kind.machines})
	}
	return split.WithMachines(machines).WithKinds(grouped)
}
