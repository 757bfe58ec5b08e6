package layout

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Relation is what a MachineRule asks.
type Relation int

const (
	// Pinned has one machine in the rule's Cell, which may be NoCell.
	Pinned Relation = iota
	// Together has one cell hold all of the machines.
	Together
	// Apart lets no cell hold two of them.
	Apart
)

// MachineRule is a rule on machines that go by their names, as Shop.Find reads them:
// a real machine of a kind is that very one, and a type is any of its copies.
type MachineRule struct {
	Relation Relation
	Names    []string
	Cell     int
}

// Refs finds the rule's machines. It leaves out those that the shop lacks.
func (m MachineRule) Refs(s *shop.Shop) (refs []shop.Ref) {
	for _, name := range m.Names {
		if ref, found := s.Find(name); found {
			refs = append(refs, ref)
		}
	}
	return refs
}

// With returns the rules with one more, on machines that the shop has.
// It is among the Named ones only if it names a real machine of a kind.
func (r Rules) With(s *shop.Shop, rule MachineRule) Rules {
	refs := rule.Refs(s)
	if !slices.ContainsFunc(refs, func(ref shop.Ref) bool { return ref.Member != shop.NoMember }) {
		return r.withTypes(rule, lists.Map(refs, typeOfRef))
	}
	rule.Names = lists.Map(refs, func(ref shop.Ref) string { return s.At(ref).Name })
	r.Named = append(slices.Clip(r.Named), rule)
	return r
}

func typeOfRef(ref shop.Ref) int { return ref.Machine }

func (r Rules) withTypes(rule MachineRule, types []int) Rules {
	switch {
	case len(types) == 0:
	case rule.Relation == Pinned:
		r.Pins = append(slices.Clip(r.Pins), Pin{Machine: types[0], Cell: rule.Cell})
	case rule.Relation == Together:
		r.Together = append(slices.Clip(r.Together), types)
	case rule.Relation == Apart:
		r.Apart = append(slices.Clip(r.Apart), types)
	}
	return r
}

// OnTypes returns the rules with all that the Named ones imply for whole types added to Pins, Together and Apart.
func (r Rules) OnTypes(s *shop.Shop) Rules {
	for _, rule := range r.Named {
		refs := rule.Refs(s)
		if rule.Relation == Apart {
			refs = lists.Filter(refs, func(ref shop.Ref) bool { return s.At(ref).Copies == s.Machines[ref.Machine].Copies })
		}
		if types := lists.Distinct(lists.Map(refs, typeOfRef)); rule.Relation == Pinned || len(types) > 1 {
			r = r.withTypes(rule, types)
		}
	}
	return r
}

// tidiedNamed has the pins first, in order and each once, and then the groups of each relation.
func tidiedNamed(rules []MachineRule) []MachineRule {
	order := func(a, b MachineRule) int {
		if a.Relation != Pinned || b.Relation != Pinned {
			return int(a.Relation - b.Relation)
		}
		return cmp.Or(slices.Compare(a.Names, b.Names), a.Cell-b.Cell)
	}
	isSamePin := func(a, b MachineRule) bool { return a.Relation == Pinned && order(a, b) == 0 }
	return slices.CompactFunc(slices.SortedStableFunc(slices.Values(rules), order), isSamePin)
}

// named checks the rules on real machines against where Stations puts them.
func (a *audit) named() {
	if len(a.rules.Named) == 0 {
		return
	}
	stations := Stations(a.shop, a.layout)
	for _, rule := range a.rules.Named {
		a.rule++
		refs := rule.Refs(a.shop)
		namesIn := func(cell int) []string {
			there := lists.Filter(refs, func(ref shop.Ref) bool {
				return slices.ContainsFunc(stations, func(s Station) bool {
					return s.Cell == cell && ref.Covers(shop.Ref{Machine: s.Machine, Member: s.Member})
				})
			})
			return lists.Map(there, func(ref shop.Ref) string { return a.shop.At(ref).Name })
		}
		holdsAll := func(cell int) bool { return len(namesIn(cell)) == len(rule.Names) }
		cells := lists.Indices(len(a.layout.Cells))
		switch {
		case rule.Relation == Pinned && !holdsAll(rule.Cell):
			a.flag(NoCell, pinIsBroken, phrase.List(rule.Names), a.cellName(rule.Cell))
		case rule.Relation == Together && !slices.ContainsFunc(cells, holdsAll):
			a.flag(NoCell, togetherIsBroken, phrase.List(rule.Names))
		case rule.Relation == Apart:
			a.keepApart(namesIn)
		}
	}
}

// withNamed carries a rule on real machines over. A kind that is gone gives way to its machines:
// to each of them where it stays apart, and else to the one that stands with the others.
func (r Regrouping) withNamed(rules Rules, rule MachineRule, stations []Station) Rules {
	at := slices.IndexFunc(rule.Names, func(name string) bool {
		_, was := r.From.Find(name)
		_, is := r.To.Find(name)
		return was && !is
	})
	if at < 0 {
		return rules.With(r.To, rule)
	}
	kind, _ := r.From.FindMember(rule.Names[at])
	heirs := lists.Map(r.From.Machines[kind].Members, func(member shop.Machine) string { return member.Name })
	if rule.Relation != Apart {
		mate := lists.Find(stations, func(s Station) bool { return s.Machine != kind && slices.Contains(rule.Names, s.Name) })
		beside := func(name string) bool {
			return slices.ContainsFunc(stations, func(s Station) bool { return s.Name == name && s.Cell == mate.Cell })
		}
		heirs = []string{heirs[max(slices.IndexFunc(heirs, beside), 0)]}
	}
	for _, heir := range heirs {
		rule.Names = slices.Replace(slices.Clone(rule.Names), at, at+1, heir)
		rules = r.withNamed(rules, rule, stations)
	}
	return rules
}
