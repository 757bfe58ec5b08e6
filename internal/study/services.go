package study

import (
	"regexp"
	"slices"

	"cellwright/solver/shop"
)

// SuggestShared lists the machine types that nearly every part must visit, which no cell can keep to itself.
// A name such as "Packing" lowers the bar, since such work is seldom part of a cell.
func SuggestShared(s *shop.Shop) []int {
	const nearlyAll, withServiceName, fewestParts, fewestMachines = 0.7, 0.3, 10, 6
	if len(s.Parts) < fewestParts || len(s.Machines) < fewestMachines {
		return nil
	}
	var suggested []int
	for index, share := range VisitShares(s) {
		machine := s.Machines[index]
		if !machine.Shared && (share >= nearlyAll || share >= withServiceName && serviceName.MatchString(machine.Name)) {
			suggested = append(suggested, index)
		}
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
