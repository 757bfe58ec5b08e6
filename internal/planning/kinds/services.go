package kinds

import (
	"regexp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Service is a machine type that seems to serve the whole shop, with the evidence in the planner's words.
// Left among the others, it ties every cell to every other, and hides the cells that are there.
type Service struct {
	Machine int
	Name    string
	Reason  string
}

const (
	nearlyAll, most = 0.7, 0.5
	// In a smaller shop, any machine may serve most parts by chance, so its name must agree.
	fewestParts, fewestMachines = 10, 8
)

// trades are the kinds of work that are seldom part of a cell.
var trades = []struct {
	reason phrase.Text
	name   *regexp.Regexp
}{
	{"Its name suggests packing or shipping, which is seldom part of a cell.",
		regexp.MustCompile(`(?i)pack|shipping|d[ei]spatch|versand|embal|imball|exp[eé]di|spedizion|` +
			`포장|출하|包装|包裝|发货|梱包|出荷`)},
	{"Its name suggests inspection, which is seldom part of a cell.",
		regexp.MustCompile(`(?i)inspec|inspeç|qualit|qualidade|calidad|\bq\.?[ac]\b|` +
			`prüf|kontroll|contrôle|controle|collaudo|검사|检验|檢驗|検査`)},
	{"Its name suggests a store, which is seldom part of a cell.",
		regexp.MustCompile(`(?i)\bstor(es?|age)\b|warehous|to stock|\blager\b|einlager|` +
			`almac[eé]n|armaz[eé]|estoque|maga[sz]+in|입고|창고|入库|入庫|仓库|倉庫`)},
}

// SuggestServices lists the types that no cell can keep to itself: a single machine that nearly every part must visit,
// and a step that most parts end with. If there are any, it adds those with names such as "Packing".
// It lists nothing for a flow line, in which nearly all parts visit nearly everything.
func SuggestServices(s *shop.Shop) []Service {
	visits, endings := VisitShares(s), endingShares(s)
	isSmall := len(s.Parts) < fewestParts || len(s.Machines) < fewestMachines
	var suggestions []Service
	common, found := 0, false
	for index, machine := range s.Machines {
		reason := tradeReason(machine.Name)
		isNamed := reason != ""
		isCommon, isLast := visits[index] >= nearlyAll, endings[index] > most
		if isCommon {
			common++
		}
		switch {
		case isSmall && !isNamed:
		case isCommon && (machine.Copies == 1 || isNamed): // with several copies, each cell can have its own
			reason, found = phrase.Say("%s of the parts visit it.", phrase.WholePercent(visits[index])), true
		case isLast:
			reason, found = phrase.Say("%s of the parts end with it.", phrase.WholePercent(endings[index])), true
		}
		if reason != "" && !machine.Shared {
			suggestions = append(suggestions, Service{Machine: index, Name: machine.Name, Reason: reason})
		}
	}
	if !found || 2*max(common, len(suggestions)) > len(s.Machines) {
		return nil
	}
	return suggestions
}

func tradeReason(name string) string {
	for _, trade := range trades {
		if trade.name.MatchString(name) {
			return trade.reason.String()
		}
	}
	return ""
}

// VisitShares gives, for each machine type, the share of the parts that visit it on every plan.
func VisitShares(s *shop.Shop) []float64 {
	return sharesOnEveryPlan(s, func(plan shop.Plan) []int { return plan.Steps })
}

// endingShares gives, for each machine type, the share of the parts whose every plan ends with it.
func endingShares(s *shop.Shop) []float64 {
	return sharesOnEveryPlan(s, func(plan shop.Plan) []int {
		if !s.Ordered || len(plan.Steps) == 0 {
			return nil
		}
		return plan.Steps[len(plan.Steps)-1:]
	})
}

// sharesOnEveryPlan gives, for each machine type, the share of the parts that have it among some steps of every plan.
func sharesOnEveryPlan(s *shop.Shop, steps func(shop.Plan) []int) []float64 {
	shares := make([]float64, len(s.Machines))
	for _, part := range s.Parts {
		if len(part.Plans) == 0 {
			continue
		}
		for _, machine := range lists.Distinct(steps(part.Plans[0])) {
			if !slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool { return !slices.Contains(steps(plan), machine) }) {
				shares[machine]++
			}
		}
	}
	return lists.Map(shares, func(parts float64) float64 { return parts / float64(max(len(s.Parts), 1)) })
}
