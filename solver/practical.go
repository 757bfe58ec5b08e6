package solver

import (
	"cmp"
	"context"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// The defaults for real shops. docs/method.md gives their reasons.
const (
	practicalFit        = 0.5
	suggestedFit        = 0.66 // two machines in three
	practicalShare      = 0.03
	practicalVoidWeight = 0.25
	practicalSize       = 12
)

// SuggestedUse is the most use of a machine for a new table. Above it, queues grow steeply.
const SuggestedUse = 0.85

// Practical returns the settings with the rules for real shops: a remainder, a least fit and share, weights by demand,
// cheaper voids, cells of at most 12 machines unless a size is set, and capacity where the shop has it.
// A default gives way to the settings' own rules, and the notes tell of that.
func Practical(s *shop.Shop, settings Settings) (practical Settings, notes []string) {
	return withPracticalRules(s, settings, practicalFit)
}

// Suggested returns the settings for a new table: the Practical ones with linked cells, in which a part finds
// two in three of its machines. At one in two, a cell can reach its least share with parts that only pass through it.
// A machine is filled to 85% of its hours at most.
func Suggested(s *shop.Shop, settings Settings) (suggested Settings, notes []string) {
	settings.Rules.Linked, settings.Rules.MostUse = true, SuggestedUse
	return withPracticalRules(s, settings, suggestedFit)
}

func withPracticalRules(s *shop.Shop, settings Settings, fit float64) (practical Settings, notes []string) {
	rules := &settings.Rules
	rules.Remainder, rules.MinFit, rules.MinShare = true, fit, practicalShare
	rules.WithinCapacity = s.HasCapacity()
	rules.Scoring = layout.Scoring{Weight: layout.ByDemand}.WithVoidWeight(practicalVoidWeight)
	if _, demand := rules.Scoring.Weights(s); !s.HasDemand() || demand == 0 {
		rules.Scoring.Weight = layout.ByParts
	}
	if rules.MaxSize == 0 {
		rules.MaxSize = max(practicalSize, rules.MinSize, forcedSize(s, *rules))
		if rules.MaxSize > practicalSize {
			notes = append(notes, phrase.Say("The rules call for a cell of %s machines, so that is the most allowed.", phrase.Number(rules.MaxSize)))
		}
	}
	if share := attainableShare(s, settings); share < rules.MinShare {
		notes = append(notes, phrase.Say("The cells that the rules call for cannot have %s of the whole each, so the smallest family was lowered to %s.",
			phrase.Percent(rules.MinShare), phrase.Percent(share)))
		rules.MinShare = share
	}
	return settings, notes
}

// attainableShare lowers the least share until a short search finds the cells that the rules call for.
func attainableShare(s *shop.Shop, settings Settings) float64 {
	rules, wanted := &settings.Rules, settings.Rules.MinShare
	if rules.Cells+len(rules.PinnedCells())+len(rules.Together)+len(rules.Named) == 0 {
		return wanted
	}
	for _, rules.MinShare = range []float64{wanted, wanted / 3, 0} {
		attempts, err := compile(s, settings)
		if err != nil {
			continue
		}
		loosest := attempts[len(attempts)-1].problem
		if search.Run(context.Background(), loosest, search.Options{Starts: []*problem.Solution{{}}, Seed: 1, Any: true}) != nil {
			return rules.MinShare
		}
	}
	return wanted
}

// forcedSize is the largest bundle, or 0 where the rules name what the shop lacks.
func forcedSize(s *shop.Shop, rules layout.Rules) int {
	if len(rules.Pins)+len(rules.Together)+len(rules.Named) == 0 || cmp.Or(s.Validate(), checkReferences(s, rules)) != nil {
		return 0
	}
	return largestBundle(problem.New(s, rules, problem.ForScore))
}
