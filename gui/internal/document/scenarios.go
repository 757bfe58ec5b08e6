package document

import (
	"fmt"
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// KeepScenario stores the layout under a name.
func KeepScenario(name string) Edit {
	return layoutEdit("Keep a scenario", func(s *State) error {
		name, err := checkName(name, "scenario", func(key string) bool {
			return slices.ContainsFunc(s.Scenarios, func(other layout.Scenario) bool { return shop.NameKey(other.Name) == key })
		})
		s.Scenarios = append(s.Scenarios, layout.Scenario{Name: name, Layout: s.Layout})
		return err
	})
}

// DropScenario removes a scenario.
func DropScenario(name string) Edit {
	return Edit{Label: fmt.Sprintf("Delete the scenario %s", name), change: func(s *State) error {
		s.Scenarios = slices.DeleteFunc(s.Scenarios, func(scenario layout.Scenario) bool { return scenario.Name == name })
		return nil
	}}
}
