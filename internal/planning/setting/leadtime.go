package setting

import (
	"math"
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// LeadTime lists the assumptions of the simulation, each with the planner's question as its label.
var LeadTime = []Setting{Period, HandOver, Overlap, SetupSaving, Variation}

// Not translated: the keys, which are read back.
var (
	// Simulate is for the command line alone. The window simulates wherever it can.
	Simulate = Setting{
		Key: "Lead time", Field: func(s *solver.Settings) Value { return (*Switch)(&s.LeadTime.Simulate) }, Reach: Nothing,
		Flag: "lead-time",
		Help: "simulate the lead time, today and in the plan, under the next five flags\n(on with --suggested, where there are times)",
	}
	Period = Setting{
		Key: "Period", Field: func(s *solver.Settings) Value { return (*period)(&s.LeadTime.Period) },
		Reach: Nothing, Assumption: true,
		Flag: "period", Help: "the working `hours` that the demand covers (default the largest capacity, or a log's span)",
		Label: "How many working hours does the demand cover?", Change: "Change the period", Other: "%s hours",
		Options: []Option{
			{Words: "As the data tell", Text: auto}, {Words: "A month of one shift, 160 hours", Text: "160"},
			{Words: "A quarter of one shift, 500 hours", Text: "500"}, {Words: "A year of one shift, 2,000 hours", Text: "2000"},
			{Words: "A year of two shifts, 4,000 hours", Text: "4000"}, {Words: "A year of three shifts, 6,000 hours", Text: "6000"},
		},
	}
	HandOver = Setting{
		Key: "Hand-over", Field: func(s *solver.Settings) Value { return handOver{&s.LeadTime.HandOver} },
		Reach: Nothing, Assumption: true,
		Flag: "hand-over", Help: "the `hours` that a lot waits to be carried to another department (default 8)",
		Label: "How long does a lot wait to be carried to another department?", Change: "Change the hand-over", Other: "%s hours",
		Options: []Option{
			{Words: "Not at all", Text: "0"}, {Words: "1 hour", Text: "1"}, {Words: "2 hours", Text: "2"}, {Words: "4 hours", Text: "4"},
			{Words: "8 hours", Text: "8"}, {Words: "16 hours", Text: "16"}, {Words: "24 hours", Text: "24"},
			{Words: "40 hours", Text: "40"},
		},
	}
	Overlap = Setting{
		Key: "Overlap", Field: func(s *solver.Settings) Value { return (*offSwitch)(&s.LeadTime.NoOverlap) },
		Reach: Nothing, Assumption: true,
		Flag: "overlap", Help: "pieces go on one by one inside a cell; --overlap=false moves whole lots",
		Label: "Do pieces go on one by one inside a cell?", Change: "Change the overlap",
	}
	SetupSaving = Setting{
		Key: "Set-up saving", Field: func(s *solver.Settings) Value { return (*share)(&s.LeadTime.SetupSaving) },
		Reach: Nothing, Assumption: true,
		Flag: "setup-saving", Help: "the `share` by which a part's set-ups are shorter in its own cell (default 0)",
		Label: "How much shorter are set-ups within a family?", Change: "Change the saving on set-ups", Other: "%s shorter",
		Options: []Option{
			{Words: "No shorter", Text: "0"}, {Words: "10% shorter", Text: "0.1"}, {Words: "20% shorter", Text: "0.2"},
			{Words: "30% shorter", Text: "0.3"}, {Words: "50% shorter", Text: "0.5"}, {Words: "75% shorter", Text: "0.75"},
		},
		Applies: func(s *shop.Shop, _ solver.Settings) bool { return s.HasSetups() },
	}
	Variation = Setting{
		Key: "Variation", Field: func(s *solver.Settings) Value { return variation{&s.LeadTime.Variation} },
		Reach: Nothing, Assumption: true,
		Flag: "variation", Help: "how much times vary, as a `coefficient` of variation (default 0 for real orders, else 0.5)",
		Label: "How much do times vary?", Change: "Change the variation of times", Other: "By %s of their mean",
		Options: []Option{
			{Words: "As real orders do, or else by 50%", Text: auto}, {Words: "Not at all", Text: "0"},
			{Words: "A little, by 25%", Text: "0.25"}, {Words: "Fairly, by 50%", Text: "0.5"}, {Words: "Widely, by 100%", Text: "1"},
		},
	}
)

// auto spells a default that follows from the shop.
const auto = "auto"

func parseAmount(text string) (value float64, ok bool) {
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil && value >= 0 && !math.IsInf(value, 1)
}

// period is hours above 0, or 0 for auto.
type period float64

func (p period) String() string {
	if p == 0 {
		return auto
	}
	return share(p).String()
}

func (p period) hours() float64 { return float64(p) }

func (p *period) set(name, text string) error {
	hours, ok := parseAmount(text)
	*p = period(hours)
	return refuseUnless(text == auto || ok && hours > 0,
		"%s takes working hours above 0, such as 2000 for a year of one shift, or auto, not %q. {2000 and auto are typed just so}", name, text)
}

// handOver holds its default as nil.
type handOver struct{ field **float64 }

func (h handOver) hours() float64 {
	if *h.field == nil {
		return leadtime.DefaultHandOver
	}
	return **h.field
}

func (h handOver) String() string { return share(h.hours()).String() }

func (h handOver) set(name, text string) error {
	hours, ok := parseAmount(text)
	*h.field = &hours
	if hours == leadtime.DefaultHandOver {
		*h.field = nil
	}
	return refuseUnless(ok, "%s takes 0 hours or more, such as 8, not %q.", name, text)
}

// variation holds auto as nil.
type variation struct{ field **float64 }

func (v variation) share() share {
	if *v.field == nil {
		return leadtime.DefaultVariation
	}
	return share(**v.field)
}

func (v variation) String() string {
	if *v.field == nil {
		return auto
	}
	return v.share().String()
}

func (v variation) set(name, text string) error {
	*v.field = nil
	if text == auto {
		return nil
	}
	value, ok := parseAmount(text)
	*v.field = &value
	if !ok || value > leadtime.MostVariation {
		return phrase.Errorf("%s takes a number from 0 to %s, such as 0.5, or auto, not %q. {0.5 and auto are typed just so}",
			name, phrase.Amount(leadtime.MostVariation), text)
	}
	return nil
}
