package problem

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// MachineRule is one of the planner's rules on types or on real machines.
type MachineRule struct {
	Relation layout.Relation
	Machines []shop.Ref
	Cell     int
}

func machineRules(s *shop.Shop, rules layout.Rules) (all []MachineRule) {
	add := func(relation layout.Relation, cell int, types ...int) {
		refs := lists.Map(types, func(machine int) shop.Ref { return shop.Ref{Machine: machine, Member: shop.NoMember} })
		all = append(all, MachineRule{relation, refs, cell})
	}
	for _, group := range rules.Together {
		add(layout.Together, 0, group...)
	}
	for _, pin := range rules.Pins {
		add(layout.Pinned, pin.Cell, pin.Machine)
	}
	for _, group := range rules.Apart {
		add(layout.Apart, 0, group...)
	}
	for _, rule := range rules.Named {
		all = append(all, MachineRule{rule.Relation, rule.Refs(s), rule.Cell})
	}
	return all
}

// IsOutsidePin reports whether the rule keeps its machine out of the cells.
func (r MachineRule) IsOutsidePin() bool {
	return r.Relation == layout.Pinned && r.Cell == Outside
}

// Copy is one machine on the floor. Its Capacity is 0 unless that counts.
type Copy struct {
	shop.Ref
	// Number is its place among the copies of its type in the shop.
	Number   int
	Capacity Capacity
}

// addCopies lists the copies of each type, the largest first.
func (p *Problem) addCopies() {
	for index, kind := range p.Shop.Machines {
		machine, numbers := &p.Machines[index], lists.Indices(kind.Copies)
		slices.SortStableFunc(numbers, func(a, b int) int { return cmp.Compare(kind.Copy(b).Capacity, kind.Copy(a).Capacity) })
		for rank, number := range numbers {
			c := Copy{Ref: shop.Ref{Machine: index, Member: kind.Copy(number).Member}, Number: number}
			if machine.HasCapacity() {
				c.Capacity = machine.Capacities[rank]
			}
			machine.Real = append(machine.Real, c)
		}
	}
}

// Cluster is the rules on real machines that bear on each other, since they name machines of the same kinds.
// The methods place only types. They keep these rules by asking a Seater where the named machines can then stand.
type Cluster struct {
	// Kinds have a named machine, and Unequal lists those of them whose copies differ in capacity.
	Kinds, Unequal []int
	// Named lists the copies that the rules name.
	Named []Copy
	rules []MachineRule
}

// Mentions reports whether a rule of the cluster speaks of a type, or of one of its machines.
func (c *Cluster) Mentions(machine int) bool {
	return slices.ContainsFunc(c.rules, func(rule MachineRule) bool {
		return slices.ContainsFunc(rule.Machines, func(ref shop.Ref) bool { return ref.Machine == machine })
	})
}

func (p *Problem) addClusters() {
	for _, rule := range p.MachineRules {
		named := lists.Filter(rule.Machines, func(ref shop.Ref) bool { return ref.Member != shop.NoMember })
		if len(named) == 0 {
			continue
		}
		joined := &Cluster{Kinds: lists.Map(named, func(ref shop.Ref) int { return ref.Machine }), rules: []MachineRule{rule}}
		p.Clusters = slices.DeleteFunc(p.Clusters, func(other *Cluster) bool {
			isTied := lists.Overlap(other.Kinds, joined.Kinds) > 0
			if isTied {
				joined.Kinds, joined.rules = append(joined.Kinds, other.Kinds...), append(joined.rules, other.rules...)
			}
			return isTied
		})
		p.Clusters = append(p.Clusters, joined)
	}
	for _, c := range p.Clusters {
		c.Kinds = lists.Distinct(c.Kinds)
		c.Unequal = lists.Filter(c.Kinds, func(kind int) bool { return !p.Machines[kind].Alike() })
		for _, kind := range c.Kinds {
			p.addNamed(c, kind)
		}
	}
}

// addNamed lists a kind's named copies, and tells the kind what they mean for it as a whole.
func (p *Problem) addNamed(c *Cluster, kind int) {
	machine := &p.Machines[kind]
	var keptOutside []int
	for _, one := range machine.Real {
		rules := lists.Filter(c.rules, func(rule MachineRule) bool { return slices.Contains(rule.Machines, one.Ref) })
		if one.Member == shop.NoMember || len(rules) == 0 {
			continue
		}
		c.Named = append(c.Named, one)
		if slices.ContainsFunc(rules, MachineRule.IsOutsidePin) {
			keptOutside = append(keptOutside, one.Member)
		}
		if slices.ContainsFunc(rules, func(rule MachineRule) bool { return rule.Relation == layout.Together }) {
			machine.Required = true
		}
	}
	machine.Copies = min(machine.Copies, len(machine.Real)-len(lists.Distinct(keptOutside)))
}

// seatsExactly reports whether a Seater has the steps to try every seating of any cells.
func (p *Problem) seatsExactly(c *Cluster) bool {
	steps, seatings := 0, 1
	for _, one := range c.Named {
		pins := func(rule MachineRule) bool { return rule.Relation == layout.Pinned && rule.Machines[0] == one.Ref }
		if p.Shop.At(one.Ref).Copies > 1 || !slices.ContainsFunc(c.rules, pins) {
			seatings *= min(len(p.Machines[one.Machine].Real), p.MaxCells+1)
		}
		steps += seatings
		if steps > MostSteps {
			return false
		}
	}
	return true
}
