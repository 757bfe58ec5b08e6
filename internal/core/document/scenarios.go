package document

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// KeepScenario stores the layout and its floor under a name.
func KeepScenario(name string) Edit {
	return layoutEdit("Keep a scenario", func(s *State) error {
		taken := func(key string) bool {
			return slices.ContainsFunc(s.Scenarios, func(other layout.Scenario) bool { return shop.NameKey(other.Name) == key })
		}
		name, err := checkName(name, taken, "There is a scenario called %s already. Type another name.")
		s.Scenarios = append(s.Scenarios, layout.Scenario{Name: name, Layout: s.Layout})
		if s.Floor.Exists() {
			if s.ScenarioFloors == nil {
				s.ScenarioFloors = map[string]floor.Plan{}
			}
			s.ScenarioFloors[name] = s.Floor
		}
		return err
	})
}

// LoadScenario takes a scenario's layout, and its floor if it has one.
func LoadScenario(scenario layout.Scenario) Edit {
	return Edit{Label: phrase.Say("Load %s", scenario.Name), setsRules: true, change: func(s *State) error {
		takeLayout(s, scenario.Layout)
		if kept, found := s.ScenarioFloors[scenario.Name]; found {
			s.Floor = kept
		}
		return nil
	}}
}

// DropScenario removes a scenario.
func DropScenario(name string) Edit {
	return Edit{Label: phrase.Say("Delete the scenario %s", name), change: func(s *State) error {
		s.Scenarios = slices.DeleteFunc(s.Scenarios, func(scenario layout.Scenario) bool { return scenario.Name == name })
		delete(s.ScenarioFloors, name)
		return nil
	}}
}
