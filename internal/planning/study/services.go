package study

import (
	"regexp"
	"slices"

	"cellwright/solver/shop"
)

// SuggestShared lists the machine types that nearly every part must visit, which no cell can keep to itself.
// If there are any, it adds those with names such as "Packing", since such work is seldom part of a cell.
func SuggestShared(s *shop.Shop) []int {
	const nearlyAll, fewestParts, fewestMachines = 0.7, 10, 8
	shares := VisitShares(s)
	if len(s.Parts) < fewestParts || len(s.Machines) < fewestMachines || slices.Max(shares) < nearlyAll {
		return nil
	}
	var suggested []int
	for index, machine := range s.Machines {
		if !machine.Shared && (shares[index] >= nearlyAll || serviceName.MatchString(machine.Name)) {
			suggested = append(suggested, index)
		}
	}
	if 2*len(suggested) > len(s.Machines) {
		return nil // the shop is a flow line, not cells around services
	}
	return suggested
}

var serviceName = regexp.MustCompile(`(?i)pack|inspect|quality|q\.?c\b|shipping|versand|prüf|qualit|calidad|contr[oô]le|embal|검사|포장|检验|包装|検査|梱包`)

// VisitShares gives, for each machine type, the share of the parts that visit it on every plan.
func VisitShares(s *shop.Shop) []float64 {
	shares := make([]float64, len(s.Machines))
	for _, part := range s.Parts {
		if len(part.Plans) == 0 {
			continue
		}
		for step, machine := range part.Plans[0].Steps {
			avoidable := slices.ContainsFunc(part.Plans[1:], func(plan shop.Plan) bool { return !slices.Contains(plan.Steps, machine) })
			if !avoidable && slices.Index(part.Plans[0].Steps, machine) == step {
				shares[machine] += 1 / float64(len(s.Parts))
			}
		}
	}
	return shares
}
