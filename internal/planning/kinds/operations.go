package kinds

import (
	"regexp"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// generalWords name any work at all, so unlike machines share them.
// Not translated: they are looked for in names.
var generalWords = strings.Fields(`
	production produce run running manufacture manufacturing make machining processing general standard default other misc labor labour rework
	produktion fertigung fertigen fertigstellen bearbeiten bearbeitung nacharbeit allgemein
	producción produccion producir fabricación fabricar mecanizado proceso produção producao produzir fabricação usinagem processo
	fabrication usinage produzione lavorazione productie bewerken produkcja obróbka výroba gyártás üretim imalat produksi производство обработка
	生产 生產 加工 制造 作业 生産 製造 作業 생산 가공 제조 작업`)

// handling is done at any machine, beside its real work.
var handling = regexp.MustCompile(`\b(kit|kitting|issue|receive|move|materials?|transport|rüsten)\b`)

// workshop weighs what machines do against what they are called.
type workshop struct {
	shop    *shop.Shop
	works   []work
	named   []group
	traffic traffic
	// general marks the operations that unlike machines share.
	general map[string]bool
}

// byWork corrects the groups that the names show by the operations that the table names.
// It parts machines that do other work, and joins those that do the same.
func byWork(s *shop.Shop, works []work, named []group) []group {
	known := lists.Where(works, func(done work) bool { return done.isPlain(rowsToPart) })
	if len(known) == 0 {
		return named
	}
	w := workshop{shop: s, works: works, named: named, traffic: trafficOf(s, known)}
	w.general = w.generalOperations(known)
	var sets [][]int
	for _, g := range named {
		sets = append(sets, w.parted(g.machines)...)
	}
	for machine, isFree := range freeMachines(s, named) {
		if isFree {
			sets = append(sets, []int{machine})
		}
	}
	var groups []group
	for _, machines := range w.joined(sets) {
		if len(machines) > 1 {
			groups = append(groups, w.describe(machines, groups))
		}
	}
	return groups
}

// generalOperations finds those that say nothing, that most of the shop does, or that orders have done on one machine after another.
func (w workshop) generalOperations(known []int) map[string]bool {
	doers := map[string][]int{}
	for _, machine := range known {
		key := w.works[machine].usual().key
		doers[key] = append(doers[key], machine)
	}
	general := map[string]bool{}
	for key, machines := range doers {
		areStages := func(a, b int) bool { return w.nameOf(a) != w.nameOf(b) && w.traffic.follows(a, b) }
		general[key] = namesNoTrade(key) || isPrefixOfCodes(w.shop, machines) || anyPair(machines, machines, areStages)
	}
	return general
}

// namesNoTrade reports an operation that any machine may report, such as "Production" or "Packing".
func namesNoTrade(key string) bool {
	isTelling := func(word string) bool { return !slices.Contains(generalWords, word) }
	return !slices.ContainsFunc(strings.Fields(key), isTelling) || handling.MatchString(key) || reasonIn(servingTrades, key) != ""
}

// nameOf is the name of a machine's group, or else its own.
func (w workshop) nameOf(machine int) string {
	if at := slices.IndexFunc(w.named, func(g group) bool { return slices.Contains(g.machines, machine) }); at >= 0 {
		return w.named[at].name
	}
	return w.shop.Machines[machine].Name
}

// parted divides machines of one name, where some do other work. The name then proves nothing, so each must show its likeness.
func (w workshop) parted(machines []int) [][]int {
	differ := func(a, b int) bool {
		return w.works[a].differsFrom(w.works[b]) && !w.general[w.works[a].usual().key] && !w.general[w.works[b].usual().key]
	}
	if !anyPair(machines, machines, differ) {
		return [][]int{machines}
	}
	showsNoLikeness := func(a, b int) bool { return w.works[a].overlap(w.works[b]) < otherWork }
	singles := lists.Map(machines, func(machine int) []int { return []int{machine} })
	return w.gathered(singles, func(one, other []int) bool { return !anyPair(one, other, showsNoLikeness) })
}

// joined merges the sets that do the same work. The busiest machine of each speaks for it.
func (w workshop) joined(sets [][]int) [][]int {
	return w.gathered(sets, func(one, other []int) bool {
		a, b := w.busiest(one), w.busiest(other)
		return w.doSameWork(a, b) && !w.traffic.keepApart(a, b) && !anyPair(one, other, w.differInSize)
	})
}

func (w workshop) doSameWork(a, b int) bool {
	first, second := w.works[a], w.works[b]
	if !first.isPlain(rowsToJoin) || !second.isPlain(rowsToJoin) || w.shop.Machines[a].Shared != w.shop.Machines[b].Shared {
		return false
	}
	return first.usual().key == second.usual().key && !w.general[first.usual().key] && first.overlap(second) >= sameWork
}

// differInSize reports names such as "Press 63 t" and "Press 400 t".
func (w workshop) differInSize(a, b int) bool {
	one, other := sizesIn(w.shop.Machines[a].Name), sizesIn(w.shop.Machines[b].Name)
	return len(one) > 0 && len(other) > 0 && !slices.Equal(one, other)
}

// gathered adds each set to the first that it is like, the busiest first. It keeps the shop's order.
func (w workshop) gathered(sets [][]int, alike func(one, other []int) bool) [][]int {
	rowsOf := func(set []int) int { return w.works[w.busiest(set)].rows }
	var larger [][]int
	for _, set := range slices.SortedStableFunc(slices.Values(sets), func(a, b []int) int { return rowsOf(b) - rowsOf(a) }) {
		if at := slices.IndexFunc(larger, func(earlier []int) bool { return alike(earlier, set) }); at >= 0 {
			larger[at] = lists.Distinct(slices.Concat(larger[at], set))
		} else {
			larger = append(larger, set)
		}
	}
	slices.SortFunc(larger, func(a, b []int) int { return a[0] - b[0] })
	return larger
}

func (w workshop) busiest(machines []int) int {
	return slices.MaxFunc(machines, func(a, b int) int { return w.works[a].rows - w.works[b].rows })
}

// describe names a group by its work, unless the names alone gave it.
func (w workshop) describe(machines []int, earlier []group) group {
	if at := slices.IndexFunc(w.named, func(g group) bool { return slices.Equal(g.machines, machines) }); at >= 0 {
		return w.named[at]
	}
	leader := w.busiest(machines)
	usual := w.works[leader].usual().title
	g := group{usual, machines, phrase.Say("The table shows them doing the same work, mostly %q.", usual)}
	isMisnamed := func(machine int) bool {
		return w.nameOf(machine) != w.nameOf(leader) && len(w.namesakes(machine, machines)) > 0
	}
	if misnamed := lists.Filter(machines, isMisnamed); len(misnamed) > 0 {
		g.reason += " " + phrase.Plural(len(misnamed), "That goes for %s too, whatever its name.", "That goes for %s too, whatever their names.", w.list(misnamed))
	}
	if others := w.namesakes(leader, machines); len(others) > 0 {
		g.reason += " " + phrase.Plural(len(others), "%s has a similar name, but the table does not show it doing that work.",
			"%s have similar names, but the table does not show them doing that work.", w.list(others))
	}
	strangers := lists.Filter(w.named, func(other group) bool { return lists.Overlap(other.machines, machines) == 0 })
	if !isFreeName(w.shop, g, slices.Concat(earlier, strangers)) {
		g.name = nameByMachines(w.shop, machines)
	}
	return g
}

func (w workshop) list(machines []int) string {
	const namesShown = 3
	return phrase.ShortList(study.MachineNames(w.shop, machines), namesShown)
}

// namesakes lists the machines that are left out of a group, though they are named as one of its members is.
func (w workshop) namesakes(member int, machines []int) []int {
	for _, g := range w.named {
		if slices.Contains(g.machines, member) {
			return lists.Filter(g.machines, func(machine int) bool { return !slices.Contains(machines, machine) })
		}
	}
	return nil
}

func anyPair(one, other []int, holds func(a, b int) bool) bool {
	return slices.ContainsFunc(one, func(a int) bool {
		return slices.ContainsFunc(other, func(b int) bool { return a != b && holds(a, b) })
	})
}
