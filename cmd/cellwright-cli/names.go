package main

import (
	"cmp"
	"strconv"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// splitPairs splits "A=1,B=2" only at the commas that follow a number, since a name may hold commas.
func splitPairs(list string) []string {
	var pairs []string
	pending := ""
	for piece := range strings.SplitSeq(list, ",") {
		pending += piece
		if strings.Contains(piece, "=") {
			pairs, pending = append(pairs, pending), ""
		} else {
			pending += ","
		}
	}
	if rest := strings.Trim(pending, ", "); rest != "" {
		pairs = append(pairs, rest)
	}
	return pairs
}

// namer finds the names that flags give. It keeps the first error.
type namer struct {
	shop *shop.Shop
	err  error
}

func (n *namer) fail(err error) {
	n.err = cmp.Or(n.err, err)
}

// machine finds a type by its own name, or by that of one of its real machines.
func (n *namer) machine(flag, name string) int {
	machine, found := n.shop.FindMember(name)
	if !found {
		names := lists.Map(n.shop.Machines, func(m shop.Machine) string { return phrase.Quote(m.Name) })
		n.fail(phrase.Errorf("--%s: the shop has no machine %q. It has %s.", flag, name, phrase.ShortList(names, 40)))
	}
	return max(machine, 0)
}

// member gives a real machine's place in its kind, or shop.NoMember for the name of a type.
func (n *namer) member(name string) int {
	ref, _ := n.shop.Find(name)
	return ref.Member
}

// split cuts a list at its commas, except those inside a machine's name.
func (n *namer) split(list string) []string {
	var names []string
	for pieces := strings.Split(list, ","); len(pieces) > 0; {
		length := len(pieces)
		for ; length > 1; length-- {
			if _, found := n.shop.FindMember(strings.Join(pieces[:length], ",")); found {
				break
			}
		}
		names, pieces = append(names, strings.Join(pieces[:length], ",")), pieces[length:]
	}
	return names
}

// realMachines spells the names of a list as the shop does, with each kind replaced by its machines.
func (n *namer) realMachines(flag, list string) []string {
	var names []string
	for _, name := range n.split(list) {
		at := n.machine(flag, name)
		if n.err != nil {
			return nil
		}
		machines := document.RealNames(n.shop.Machines[at])
		if member := n.member(name); member != shop.NoMember {
			machines = machines[member : member+1]
		}
		names = append(names, machines...)
	}
	return names
}

func (n *namer) group(flag, list string) []string {
	names := n.split(list)
	if len(names) < 2 {
		n.fail(wrongCall{phrase.Errorf("--%s takes two or more machines, such as Saw,Mill, not %q.", flag, list)})
	}
	for _, name := range names {
		n.machine(flag, name)
	}
	return names
}

func (n *namer) nameAndNumber(flag, pair string) (name string, number int) {
	const most = 1000
	at := strings.LastIndex(pair, "=")
	number, err := strconv.Atoi(strings.TrimSpace(pair[at+1:]))
	if at < 0 || err != nil || number < 1 || number > most {
		n.fail(wrongCall{phrase.Errorf("--%s takes MACHINE=N with N from 1 to %d, not %q.", flag, most, pair)})
		return "", 1
	}
	return pair[:at], number
}

func (n *namer) plan(flag, pair string) layout.PlanRef {
	at := strings.LastIndex(pair, "=")
	if at < 0 {
		n.fail(wrongCall{phrase.Errorf("--%s takes PART=PLAN, not %q.", flag, pair)})
		return layout.PlanRef{}
	}
	for part := range n.shop.Parts {
		for plan, named := range n.shop.Parts[part].Plans {
			if shop.NameKey(named.Name) == shop.NameKey(pair[at+1:]) && shop.NameKey(n.shop.Parts[part].Name) == shop.NameKey(pair[:at]) {
				return layout.PlanRef{Part: part, Plan: plan}
			}
		}
	}
	n.fail(phrase.Errorf("--%s: the shop has no part %q with a plan %q. The inspect command lists them.", flag, pair[:at], pair[at+1:]))
	return layout.PlanRef{}
}
