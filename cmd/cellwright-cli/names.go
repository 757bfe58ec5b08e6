package main

import (
	"fmt"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// splitPairs splits "A=1,B=2" only at the commas that follow a number, since a name may hold commas.
func splitPairs(list string) []string {
	var pairs []string
	pending := ""
	for piece := range strings.SplitSeq(list, ",") {
		if pending += piece; strings.Contains(piece, "=") {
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
	if n.err == nil {
		n.err = err
	}
}

func (n *namer) machine(flag, name string) int {
	machine, found := n.shop.FindMachine(name)
	if !found {
		names := make([]string, len(n.shop.Machines))
		for i, machine := range n.shop.Machines {
			names[i] = strconv.Quote(machine.Name)
		}
		n.fail(fmt.Errorf("--%s: the shop has no machine %q. It has %s.", flag, name, phrase.ShortList(names, 40)))
	}
	return max(machine, 0)
}

// machines splits at commas, except those inside a machine's name.
func (n *namer) machines(flag, list string) []int {
	var machines []int
	for pieces := strings.Split(list, ","); len(pieces) > 0; {
		length := len(pieces)
		for ; length > 1; length-- {
			if _, found := n.shop.FindMachine(strings.Join(pieces[:length], ",")); found {
				break
			}
		}
		machines, pieces = append(machines, n.machine(flag, strings.Join(pieces[:length], ","))), pieces[length:]
	}
	return machines
}

func (n *namer) group(flag, list string) []int {
	machines := n.machines(flag, list)
	if len(machines) < 2 {
		n.fail(wrongCall{fmt.Errorf("--%s takes two or more machines, such as Saw,Mill, not %q.", flag, list)})
	}
	return machines
}

func (n *namer) machineAndNumber(flag, pair string) (machine, number int) {
	const most = 1000
	at := strings.LastIndex(pair, "=")
	number, err := strconv.Atoi(strings.TrimSpace(pair[at+1:]))
	if at < 0 || err != nil || number < 1 || number > most {
		n.fail(wrongCall{fmt.Errorf("--%s takes MACHINE=N with N from 1 to %d, not %q.", flag, most, pair)})
		return 0, 1
	}
	return n.machine(flag, pair[:at]), number
}

func (n *namer) plan(flag, pair string) layout.PlanRef {
	at := strings.LastIndex(pair, "=")
	if at < 0 {
		n.fail(wrongCall{fmt.Errorf("--%s takes PART=PLAN, not %q.", flag, pair)})
		return layout.PlanRef{}
	}
	for part := range n.shop.Parts {
		for plan, named := range n.shop.Parts[part].Plans {
			if shop.NameKey(named.Name) == shop.NameKey(pair[at+1:]) && shop.NameKey(n.shop.Parts[part].Name) == shop.NameKey(pair[:at]) {
				return layout.PlanRef{Part: part, Plan: plan}
			}
		}
	}
	n.fail(fmt.Errorf("--%s: the shop has no part %q with a plan %q. The inspect command lists them.", flag, pair[:at], pair[at+1:]))
	return layout.PlanRef{}
}
