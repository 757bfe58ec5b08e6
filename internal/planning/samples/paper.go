package samples

import (
	"strconv"

	"cellwright/internal/lists"
	"cellwright/internal/planning/naming"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// paperRoutes holds each part's plans, with machines numbered from 1. The figures are Table 1 of Y. Won,
// "On Solving Large-Size Generalized Cell Formation Problems via a Hard Computing Approach Using the PMP",
// Applied Sciences, 2020 (CC BY 4.0).
var paperRoutes = [][][]int{
	{{1, 5}, {1, 3, 4, 6}},
	{{3, 5, 7}, {2, 3}},
	{{2, 3, 4}},
	{{2, 3, 4, 5}, {1, 2, 4, 5}, {2, 5, 6}, {2, 3, 4, 7}},
	{{3, 4, 5, 6}, {2, 7}, {1, 3, 4, 5, 7}},
	{{2, 4}, {1, 3, 6}},
	{{3, 5}, {4, 5, 7}},
	{{2, 3, 5}, {4, 6, 7}, {1, 2, 3, 6}},
	{{5, 7}, {2, 4}},
	{{1, 3, 4}, {1, 2, 5}},
	{{2, 3, 4, 6}, {1, 2, 5}, {5, 6, 7}, {2, 3, 4, 5, 7}},
	{{3, 5}, {2, 6}, {2, 3, 4}},
	{{1, 2, 3, 6}},
	{{2, 3, 4, 6}, {1, 2, 3, 4}},
	{{2, 7}, {3, 4}},
}

// Paper returns the worked example of Won (2020) and the settings that the paper solves it with:
// 7 machine types, 15 parts and 35 plans.
func Paper() Sample {
	s := &shop.Shop{Ordered: true}
	for i, copies := range []int{1, 1, 3, 2, 1, 1, 1} {
		s.Machines = append(s.Machines, shop.Machine{Name: strconv.Itoa(i + 1), Copies: copies})
	}
	for i, routes := range paperRoutes {
		part := shop.Part{Name: strconv.Itoa(i + 1)}
		for j, route := range routes {
			steps := lists.Map(route, func(number int) int { return number - 1 })
			part.Plans = append(part.Plans, shop.Plan{Name: string(rune('a' + j)), Steps: steps})
		}
		s.Parts = append(s.Parts, part)
	}
	settings := solver.Settings{Rules: layout.Rules{Cells: 3, MinSize: 2, MaxSize: 4}}
	return Sample{Title: naming.PaperSample.String(), Shop: s, Settings: settings}
}
