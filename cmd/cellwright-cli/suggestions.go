package main

import (
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/services"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// hint names what the shop suggests, unless the planner has made such choices already.
func (c console) hint(s *shop.Shop, askOfKinds bool) {
	var shared, merged []string
	for _, suggestion := range services.Suggest(s) {
		shared = append(shared, suggestion.Name)
	}
	if len(shared) > 0 && len(study.SharedServices(s)) == 0 {
		c.say("Hint: these seem to be shared services, which --exclude keeps out of the cells: " + phrase.List(shared) + ".")
	}
	if !askOfKinds || len(s.Kinds()) > 0 {
		return
	}
	for _, suggestion := range kinds.Suggest(s) {
		if first, _ := s.FindMachine(suggestion.Machines[0]); !s.Machines[first].Shared {
			merged = append(merged, strconv.Quote(suggestion.Name)+" ("+phrase.Count(len(suggestion.Machines), "machine")+")")
		}
	}
	if len(merged) > 0 {
		c.say("Hint: these seem to be kinds of machine, which --kinds auto merges: " + phrase.ShortList(merged, 8) + ".")
	}
}
