package setting

import (
	"reflect"
	"strings"
	"testing"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
)

func TestEachSettingIsWholeAndItsOwn(t *testing.T) {
	taken := map[string]bool{}
	for _, setting := range All {
		if taken[setting.Key] || taken[setting.Flag] || setting.Key == "" || setting.Flag == "" || setting.Help == "" {
			t.Errorf("%q needs a key, a flag and a help of its own", setting.Key)
		}
		taken[setting.Key], taken[setting.Flag] = true, true
		if setting.Label != "" && setting.Change == "" || setting.Summary != "" && setting.Title == "" {
			t.Errorf("%s lacks its Change or its Title", setting.Key)
		}
		_, isCount := setting.Field(&solver.Settings{}).(*Count)
		if setting.Label != "" && !isCount && !setting.IsSwitch() && len(setting.Options) == 0 {
			t.Errorf("the control of %s needs options", setting.Key)
		}
		for _, option := range setting.Options {
			var settings solver.Settings
			if err := setting.Set(&settings, option.Text); err != nil || setting.Text(settings) != option.Text {
				t.Errorf("%s: the option %s gives %s, %v", setting.Key, option.Text, setting.Text(settings), err)
			}
		}
		for _, message := range []phrase.Text{setting.Summary, setting.Limit, setting.Other} {
			if words := setting.Word(message, solver.Settings{}); message != "" && strings.Contains(words, "%!") {
				t.Errorf("%s: %s", setting.Key, words)
			}
		}
	}
}

// The solver cannot import this package, so it checks the ranges again, for programs that call it.
func TestTheSolverRefusesWhatIsOutOfRange(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "3 4")
	for _, setting := range All {
		for _, text := range []string{"-1", "1.5"} {
			var settings solver.Settings
			settings.Rules.Remainder = true
			before := settings
			refused := setting.SetFlag(&settings, text) != nil
			err := solver.Check(s, settings)
			if refused && !reflect.DeepEqual(settings, before) && (err == nil || strings.Contains(err.Error(), "%!")) {
				t.Errorf("--%s refuses %s, but the solver says: %v", setting.Flag, text, err)
			}
		}
	}
}

func TestTheVoidsWeightIsStoredAsItsDiscount(t *testing.T) {
	var settings solver.Settings
	voids := All[0]
	if err := voids.SetFlag(&settings, "0.3"); err != nil || voids.Text(settings) != "0.7" {
		t.Errorf("%s, %v", voids.Text(settings), err)
	}
	if words := voids.Word(voids.Other, settings); words != "A void costs 30.0%" {
		t.Error(words)
	}
}
