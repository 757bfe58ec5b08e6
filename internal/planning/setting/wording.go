package setting

import (
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/shop"
)

// Word fills the setting's value into its Summary, its Limit or its Other.
func (s Setting) Word(message phrase.Text, settings solver.Settings) string {
	switch value := s.flagValue(&settings).(type) {
	case *Switch, *offSwitch:
		return message.String()
	case *share:
		return message.With(phrase.Percent(float64(*value)))
	case interface{ share() share }:
		return message.With(phrase.Percent(float64(value.share())))
	case interface{ hours() float64 }:
		return message.With(phrase.Decimal(value.hours(), -1))
	case positiveDuration:
		return message.With(phrase.Duration(*value.Duration))
	default:
		return message.With(value.String())
	}
}

// Line is a row of a summary. Its Key names it in a workbook, in every language and release.
type Line struct{ Key, Title, Text string }

var methodWords = map[solver.Method]phrase.Text{
	solver.Best:  "Search for the best cells",
	solver.PMP:   "The p-median method of Won (2020)",
	solver.Exact: "Search, and then a proof",
}

// Summary words the settings for a report, but for the rules on single machines and plans.
func Summary(of *shop.Shop, settings solver.Settings) []Line {
	lines := []Line{{"limits", phrase.Say("Limits"), study.LimitsText(settings.Rules)}}
	for _, s := range All {
		if s.Summary != "" && !s.IsDefault(settings) && (s.Applies == nil || s.Applies(of, settings)) {
			lines = append(lines, Line{s.Key, s.Title.String(), s.Word(s.Summary, settings)})
		}
	}
	goal, method := study.GoalText(settings), methodWords[settings.Method].String()
	return append(lines, Line{"goal", phrase.Say("Goal"), goal}, Line{"method", phrase.Say("Method"), method})
}
