package shop

import (
	"cmp"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Kind is real machines that can do each other's work, such as the lathes.
type Kind struct {
	Name     string
	Machines []string
}

// Copy is one machine on the floor.
type Copy struct {
	// Name is that of the real machine, or else the type's.
	Name string
	// Capacity is in hours; 0 if unknown.
	Capacity float64
	// Department is empty if unknown.
	Department string
	// Member is the copy's place in Machine.Members, or NoMember.
	Member int
	// Width and Depth are its footprint; 0 if unknown.
	Width, Depth float64
	// MoveCost is what it costs to move it; 0 if unknown.
	MoveCost float64
}

// NoMember is the Member of a copy that is no real machine of a kind.
const NoMember = -1

// Copy describes a copy, counted from 0. A kind's members come first, and then any that were added to it.
func (m Machine) Copy(index int) Copy {
	own := index
	for at, member := range m.Members {
		if own < member.Copies {
			described := member.Copy(own)
			described.Capacity, described.Member = cmp.Or(member.Capacity, m.Capacity), at
			described.Width, described.Depth = cmp.Or(member.Width, m.Width), cmp.Or(member.Depth, m.Depth)
			described.MoveCost = cmp.Or(member.MoveCost, m.MoveCost)
			return described
		}
		own -= member.Copies
	}
	described := Copy{Name: m.Name, Capacity: m.Capacity, Member: NoMember, Width: m.Width, Depth: m.Depth, MoveCost: m.MoveCost}
	if len(m.Members) > 0 {
		described.Width, described.Depth = cmp.Or(m.Width, m.Members[0].Width), cmp.Or(m.Depth, m.Members[0].Depth)
		described.MoveCost = cmp.Or(m.MoveCost, m.Members[0].MoveCost)
	}
	if len(m.Members) == 0 && len(m.Departments) > 0 {
		described.Department = m.Departments[min(index, len(m.Departments)-1)]
	}
	return described
}

// WithCapacity returns the type with this capacity for each copy, its members included. It is no longer a guess.
func (m Machine) WithCapacity(hours float64) Machine {
	m.Capacity, m.CapacityGuessed, m.Members = hours, false, slices.Clone(m.Members)
	for at := range m.Members {
		m.Members[at].Capacity, m.Members[at].CapacityGuessed = hours, false
	}
	return m
}

// FindMember returns the machine type that has this name, or else the kind with a real machine of this name.
func (s *Shop) FindMember(name string) (machine int, found bool) {
	ref, found := s.Find(name)
	return ref.Machine, found
}

// Ref is a real machine of a kind, by its place in Machine.Members, or with NoMember any copy of a type.
type Ref struct{ Machine, Member int }

// Covers reports whether the other is the same, or one of the machines that r stands for.
func (r Ref) Covers(other Ref) bool {
	return r == other || r.Machine == other.Machine && r.Member == NoMember
}

// Find is FindMember, and tells which real machine the name is, unless it is a type's.
func (s *Shop) Find(name string) (ref Ref, found bool) {
	if machine, found := s.FindMachine(name); found {
		return Ref{machine, NoMember}, true
	}
	key := NameKey(name)
	for machine, kind := range s.Machines {
		if member := slices.IndexFunc(kind.Members, func(m Machine) bool { return NameKey(m.Name) == key }); member >= 0 {
			return Ref{machine, member}, true
		}
	}
	return Ref{-1, NoMember}, false
}

// At is the type or the real machine that a Ref stands for.
func (s *Shop) At(ref Ref) Machine {
	if ref.Member == NoMember {
		return s.Machines[ref.Machine]
	}
	return s.Machines[ref.Machine].Members[ref.Member]
}

// Kinds lists the kinds that the shop has.
func (s *Shop) Kinds() []Kind {
	var kinds []Kind
	for _, machine := range s.Machines {
		if len(machine.Members) > 0 {
			names := lists.Map(machine.Members, func(member Machine) string { return member.Name })
			kinds = append(kinds, Kind{Name: machine.Name, Machines: names})
		}
	}
	return kinds
}

// WithKinds returns the shop with exactly these kinds; with none, every real machine is a type of its own again.
// A kind is one type, whose copies are its machines. Its Capacity is the mean of those that are known,
// and stands in for the others.
// Parts and plans keep their numbers, but machines do not: layout.Regrouping carries layouts and rules over.
func (s *Shop) WithKinds(kinds []Kind) (*Shop, error) {
	single := s.split()
	if len(kinds) == 0 {
		return single, nil
	}
	kindOf, err := single.kindOfEach(kinds)
	if err != nil {
		return nil, err
	}
	var machines []Machine
	places := slices.Repeat([]int{-1}, len(kinds))
	targets := make([]stepTarget, len(single.Machines))
	for index, machine := range single.Machines {
		kind := kindOf[index]
		if kind < 0 {
			targets[index], machines = stepTarget{machine: len(machines)}, append(machines, machine)
			continue
		}
		if places[kind] < 0 {
			places[kind], machines = len(machines), append(machines, Machine{Name: strings.TrimSpace(kinds[kind].Name)})
		}
		merged := &machines[places[kind]]
		targets[index] = stepTarget{machine: places[kind], member: len(merged.Members)}
		merged.Members = append(merged.Members, machine)
	}
	for _, place := range places {
		if machines[place], err = sumUp(machines[place]); err != nil {
			return nil, err
		}
	}
	if err := checkKindNames(machines); err != nil {
		return nil, err
	}
	return single.retargeted(machines, func(machine, _ int) stepTarget { return targets[machine] }), nil
}

// kindOfEach gives each machine's place in kinds, or -1.
func (s *Shop) kindOfEach(kinds []Kind) ([]int, error) {
	places := make(map[string]int, len(s.Machines))
	for index, machine := range s.Machines {
		places[NameKey(machine.Name)] = index
	}
	kindOf := slices.Repeat([]int{-1}, len(s.Machines))
	for index, kind := range kinds {
		if NameKey(kind.Name) == "" || len(kind.Machines) == 0 {
			return nil, phrase.Errorf("A kind needs a name and a machine. Give it both, or remove it.")
		}
		for _, name := range kind.Machines {
			machine, found := places[NameKey(name)]
			if !found {
				return nil, phrase.Errorf("The kind %q lists %q, but the shop has no such machine. Correct the name.", kind.Name, name)
			}
			if other := kindOf[machine]; other >= 0 && other != index {
				return nil, phrase.Errorf("%s is in both kinds %q and %q. Take it out of one.", name, kinds[other].Name, kind.Name)
			}
			kindOf[machine] = index
		}
	}
	return kindOf, nil
}

// sumUp fills in what a kind has from its members.
func sumUp(kind Machine) (Machine, error) {
	hours, known := 0.0, 0
	kind.Shared = kind.Members[0].Shared
	for _, member := range kind.Members {
		if member.Shared != kind.Shared {
			return kind, phrase.Errorf("Of %s and %s, only one is a shared service. Share both or neither, or leave one out of the kind %q.",
				kind.Members[0].Name, member.Name, kind.Name)
		}
		kind.Copies += member.Copies
		if member.Capacity > 0 {
			hours, known = hours+member.Capacity*float64(member.Copies), known+member.Copies
		}
	}
	if known > 0 {
		isGiven := func(member Machine) bool { return member.Capacity > 0 && !member.CapacityGuessed }
		kind.Capacity, kind.CapacityGuessed = hours/float64(known), !slices.ContainsFunc(kind.Members, isGiven)
	}
	if slices.ContainsFunc(kind.Members, func(member Machine) bool { return len(member.Departments) > 0 }) {
		for index := range kind.Copies {
			// Not translated: it is saved as the name of a department.
			kind.Departments = append(kind.Departments, cmp.Or(kind.Copy(index).Department, "No department"))
		}
	}
	return kind, nil
}

// checkKindNames makes sure that a name means one thing. A kind may bear the name of one of its own machines.
func checkKindNames(machines []Machine) error {
	owners := make(map[string]int, len(machines))
	for index, machine := range machines {
		if len(machine.Members) == 0 {
			owners[NameKey(machine.Name)] = index
		}
		for _, member := range machine.Members {
			owners[NameKey(member.Name)] = index
		}
	}
	for index, machine := range machines {
		key := NameKey(machine.Name)
		if owner, taken := owners[key]; taken && owner != index && len(machine.Members) > 0 {
			return phrase.Errorf("The kind %q has the name of another machine or kind. Give it a name of its own.", machine.Name)
		}
		owners[key] = index
	}
	return nil
}

// split makes each member of a kind a type of its own.
func (s *Shop) split() *Shop {
	if len(s.Kinds()) == 0 {
		return s
	}
	var machines []Machine
	firsts := make([]int, len(s.Machines))
	for index, machine := range s.Machines {
		firsts[index], machines = len(machines), append(machines, machine.singles()...)
	}
	return s.retargeted(machines, func(machine, member int) stepTarget {
		last := max(len(s.Machines[machine].Members)-1, 0)
		return stepTarget{machine: firsts[machine] + min(max(member, 0), last)}
	})
}

// singles hands down what was set on the kind as a whole. Copies that were added to it go to its first member.
func (m Machine) singles() []Machine {
	if len(m.Members) == 0 {
		return []Machine{m}
	}
	singles, added := slices.Clone(m.Members), m.Copies
	noneKnown := !slices.ContainsFunc(singles, func(member Machine) bool { return member.Capacity > 0 })
	for at := range singles {
		singles[at].Shared = m.Shared
		singles[at].Width, singles[at].Depth = cmp.Or(singles[at].Width, m.Width), cmp.Or(singles[at].Depth, m.Depth)
		singles[at].MoveCost = cmp.Or(singles[at].MoveCost, m.MoveCost)
		if noneKnown {
			singles[at].Capacity, singles[at].CapacityGuessed = m.Capacity, m.CapacityGuessed
		}
		added -= singles[at].Copies
	}
	singles[0].Copies += max(added, 0)
	return singles
}

// stepTarget is the type that does a step, and which of its members.
type stepTarget struct{ machine, member int }

// retargeted returns the shop on other machines.
func (s *Shop) retargeted(machines []Machine, target func(machine, member int) stepTarget) *Shop {
	changed := s.WithMachines(machines)
	changed.Parts = slices.Clone(s.Parts)
	for index := range changed.Parts {
		plans := slices.Clone(changed.Parts[index].Plans)
		for at, plan := range plans {
			plans[at].Steps, plans[at].Members = slices.Clone(plan.Steps), nil
			for step, machine := range plan.Steps {
				to := target(machine, plan.MemberAt(step))
				plans[at].Steps[step] = to.machine
				if to.member > 0 && plans[at].Members == nil {
					plans[at].Members = make([]int, len(plan.Steps))
				}
				if to.member > 0 {
					plans[at].Members[step] = to.member
				}
			}
		}
		changed.Parts[index].Plans = plans
	}
	return changed
}

// MemberAt is the member of its kind that the routing named for a step.
func (p Plan) MemberAt(step int) int {
	if len(p.Members) == 0 {
		return 0
	}
	return p.Members[step]
}
