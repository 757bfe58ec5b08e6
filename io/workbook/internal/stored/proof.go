package stored

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// roughly keeps the digits of a number that survive Excel.
func roughly(value float64) string {
	return strconv.FormatFloat(value, 'g', 12, 64)
}

// facts are lines about a document, whose order does not matter.
type facts []string

func (f *facts) add(words ...any) {
	*f = append(*f, fmt.Sprintln(words...))
}

// fingerprint digests a proof and all that it rests on, so that an edit in Excel cannot leave a stale "proven best".
// Things go by name, so that sorting a sheet does not change it. Saved proofs hold only while its lines stay as they are.
func (d Document) fingerprint() string {
	rules := d.Settings.Rules.Tidied()
	var f facts
	f.addSolved(d.Solved, d.Settings.Objective, d.Shop.Ordered)
	f.add(rules.Cells, rules.MinSize, rules.MaxSize, rules.MaxCells, rules.Remainder, rules.MinFit, rules.MinShare,
		rules.WithinCapacity, braced(rules.Scoring.Weight, rules.Scoring.VoidDiscount))
	f = append(f, laterSettings(d.Settings)...)
	hoursCount := rules.WithinCapacity || rules.Scoring.Weight == layout.ByHours
	f.addShop(d.Shop, hoursCount)
	f.addOrders(d.Shop)
	if hoursCount {
		f.addSetupsAndGuesses(d.Shop)
	}
	f.addRules(d.Shop, rules)
	slices.Sort(f)
	digest := sha256.Sum256([]byte(strings.Join(f, "")))
	return fmt.Sprintf("%x", digest[:8])
}

// braced groups figures as the digests of saved proofs have them.
func braced(figures ...any) string {
	return "{" + strings.TrimSpace(fmt.Sprintln(figures...)) + "}"
}

func (f *facts) addSolved(s *Solved, objective solver.Objective, ordered bool) {
	score := braced(s.Score.Operations, s.Score.Exceptions, s.Score.Voids)
	merit := braced(s.Merit.Score, s.Merit.DoneInCell, s.Merit.FinishedInCell, s.Merit.Overload)
	f.add(braced(score, s.Moves, s.MinSize, s.MaxSize, s.UpperBound, s.MovesProven, merit, s.ScoreBound, s.ScoreProven, s.MovesBound),
		objective, ordered)
	if s.Merit.Overuse > 0 {
		f.add("overuse", s.Merit.Overuse)
	}
}

// firstKeys are the settings that fingerprint spells out, whatever their values.
// Not translated: they are keys.
var firstKeys = []string{
	"Objective", "Number of cells", "Fewest machines a cell", "Most machines a cell", "Most cells",
	"Remainder allowed", "Least fit", "Least share", "Within capacity", "Weight", "Void discount",
}

// laterSettings has all other settings that a proof rests on. One at its default is left out,
// so that the proofs that were saved before it existed still hold.
func laterSettings(settings solver.Settings) (later facts) {
	for _, s := range setting.All {
		if s.Reach == setting.Proof && !s.IsDefault(settings) && !slices.Contains(firstKeys, s.Key) {
			later.add(s.Key, s.Text(settings))
		}
	}
	return later
}

func quotedKey(name string) string { return strconv.Quote(shop.NameKey(name)) }

func nameKeys(s *shop.Shop, machines []int) []string {
	return lists.Map(study.MachineNames(s, machines), quotedKey)
}

func planKey(s *shop.Shop, part, plan int) string {
	return quotedKey(s.Parts[part].Name) + quotedKey(s.Parts[part].Plans[plan].Name)
}

func (f *facts) addShop(s *shop.Shop, hoursCount bool) {
	names := make([]string, len(s.Machines))
	for index, machine := range s.Machines {
		names[index] = quotedKey(machine.Name)
		f.add("machine", names[index], machine.Copies, machine.Shared)
		for number := 0; hoursCount && number < machine.Copies; number++ {
			f.add("capacity", names[index], roughly(machine.Copy(number).Capacity), s.TimeUnit)
		}
	}
	for index, part := range s.Parts {
		f.add("part", shop.NameKey(part.Name), roughly(part.Volume()))
		for at, plan := range part.Plans {
			var steps []string
			for step, machine := range plan.Steps {
				steps = append(steps, names[machine])
				if hoursCount && len(plan.Times) > 0 {
					steps[step] += roughly(plan.Times[step])
				}
			}
			if !s.Ordered {
				slices.Sort(steps)
			}
			// A part's hours are those of its first plan.
			f.add("plan", planKey(s, index, at), steps, hoursCount && at == 0)
		}
	}
}

// addOrders adds nothing for a shop without orders, so proofs from before there were any still hold.
// An order's times are left out, since they only share out those of its plan.
func (f *facts) addOrders(s *shop.Shop) {
	for index, part := range s.Parts {
		for at, plan := range part.Plans {
			key := planKey(s, index, at)
			for _, order := range plan.Orders {
				f.add("order", key, order.Count, roughly(order.Pieces), stepsText(order.Steps), part.HasDemand)
			}
			if len(plan.Orders) > 0 {
				f.add("steps", key, nameKeys(s, plan.Steps))
			}
		}
	}
}

// addSetupsAndGuesses has what else the hours rest on, and like addOrders nothing for a shop of format 2.
func (f *facts) addSetupsAndGuesses(s *shop.Shop) {
	for _, machine := range s.Machines {
		if machine.CapacityGuessed {
			f.add("guess", quotedKey(machine.Name))
		}
	}
	for index, part := range s.Parts {
		for at, plan := range part.Plans {
			for step, setup := range plan.Setups {
				if setup > 0 {
					f.add("setup", planKey(s, index, at), nameKeys(s, plan.Steps[step:step+1]), roughly(setup), roughly(part.Lot), part.HasDemand)
				}
			}
		}
	}
}

func (f *facts) addRules(s *shop.Shop, rules layout.Rules) {
	for _, pin := range rules.Pins {
		f.add(pinKey, nameKeys(s, []int{pin.Machine}), pin.Cell)
	}
	for _, pin := range rules.PartPins {
		f.add(partPinKey, planKey(s, pin.Part, pin.Plan), pin.Cell)
	}
	for _, group := range rules.Together {
		f.add(togetherKey, nameKeys(s, group))
	}
	for _, group := range rules.Apart {
		f.add(apartKey, nameKeys(s, group))
	}
	for _, rule := range rules.Named {
		// A proof now rests on which kind each machine is of, and on what it can do.
		machines := lists.Map(rule.Refs(s), func(ref shop.Ref) string {
			machine := s.At(ref)
			return braced(quotedKey(machine.Name), nameKeys(s, []int{ref.Machine}), machine.Copies, roughly(machine.Capacity))
		})
		f.add(relationKeys[rule.Relation], machines, rule.Cell)
	}
	for _, ref := range rules.FixedPlans {
		f.add(fixKey, planKey(s, ref.Part, ref.Plan))
	}
	for _, ref := range rules.ForbiddenPlans {
		f.add(forbidKey, planKey(s, ref.Part, ref.Plan))
	}
}

// checkProof drops a proof whose shop or rules were edited, and with it a size limit that the planner has lifted.
func (d Document) checkProof(format int, fingerprint string) {
	s := d.Solved
	if s == nil {
		return
	}
	holds := fingerprint == d.fingerprint()
	if format == 1 {
		holds = fingerprint == d.fingerprint1() && !d.isWiderThanInFormat1()
	}
	if d.hasLiftedLimit() {
		holds, s.MinSize, s.MaxSize = false, 0, 0
	}
	if !holds {
		s.UpperBound, s.ScoreBound, s.MovesBound, s.MovesProven, s.ScoreProven = 1, 1, 0, false, false
	}
}

// hasLiftedLimit reports whether the settings leave a size open that the solve kept narrower than the solver would choose.
func (d Document) hasLiftedLimit() bool {
	const usualLeast = 2
	rules, s := d.Settings.Rules, d.Solved
	if rules.MinSize == 0 && s.MinSize > usualLeast {
		return true
	}
	if rules.MaxSize > 0 || s.MaxSize == 0 || s.MaxSize >= d.largestCell() {
		return false
	}
	chosen, err := solver.Limits(d.Shop, d.Settings)
	return err != nil || chosen.MaxSize == 0 || chosen.MaxSize > s.MaxSize
}

// largestCell is a size that limits nothing.
func (d Document) largestCell() int {
	size := 0
	for _, machine := range d.Shop.Machines {
		switch {
		case machine.Shared:
		case d.Settings.Rules.WithinCapacity:
			size += machine.Copies
		default:
			size++
		}
	}
	return size
}
