package setting

import (
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/shop"
)

// Word fills the setting's value into its Summary, its Limit or its Other.
func (s Setting) Word(message phrase.Text, of *shop.Shop, settings solver.Settings) string {
	weight := study.WeightText(of, settings.Rules)
	switch value := s.flagValue(&settings).(type) {
	case *Switch, *offSwitch:
		return message.String()
	case *share:
		return message.With(phrase.Percent(float64(*value)), weight)
	case interface{ share() share }:
		return message.With(phrase.Percent(float64(value.share())), weight)
	default:
		return message.With(value, weight)
	}
}

// Line is a row of a summary.
type Line struct{ Title, Text string }

var methodWords = map[solver.Method]phrase.Text{
	solver.Best:  "Search for the best cells",
	solver.PMP:   "The p-median method of Won (2020)",
	solver.Exact: "Search, and then a proof",
}

// Summary words the settings for a report, but for the rules on single machines and plans.
func Summary(of *shop.Shop, settings solver.Settings) []Line {
	lines := []Line{{phrase.Say("Limits"), phrase.Say("The layout may have %s", study.LimitsText(settings.Rules))}}
	for _, s := range All {
		if s.Summary != "" && !s.IsDefault(settings) && (s.Applies == nil || s.Applies(of, settings)) {
			lines = append(lines, Line{s.Title.String(), s.Word(s.Summary, of, settings)})
		}
	}
	goal, method := study.GoalText(settings), methodWords[settings.Method].String()
	return append(lines, Line{phrase.Say("Goal"), goal}, Line{phrase.Say("Method"), method})
}
