package outlook

import (
	"math"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

// Headline is the answer in one line. It is empty where the outlook is not known.
// It advises to keep the shop as it is only once faster cells have been sought.
func (o *Outlook) Headline() string {
	switch o.Outcome {
	case Unknown:
		return ""
	case TodayOverloaded, BothOverloaded:
		return phrase.Say("Lead times cannot be compared: today's shop has more work than hours.")
	case PlanOverloaded:
		return phrase.Say("Do not build this plan: it gives some machines more work than hours.")
	}
	change := phrase.WholePercent(math.Abs(o.Change()))
	switch {
	case o.Gains():
		return phrase.Say("This plan makes lead time %s shorter.", change)
	case o.Outcome == Shorter:
		return phrase.Say("This plan makes lead time only %s shorter, which is hardly worth a move.", change)
	case o.Outcome == Same && o.SeeksSpeed:
		return phrase.Say("Keep the shop as it is: this plan is no faster.")
	case o.Outcome == Same:
		return phrase.Say("This plan leaves lead time as it is.")
	case o.SeeksSpeed:
		return phrase.Say("Keep the shop as it is: this plan makes lead time %s longer.", change)
	}
	return phrase.Say("This plan makes lead time %s longer. The shop is faster as it is.", change)
}

// Figures gives the hours behind the Headline, or else why there are none, with the remedy.
func (o *Outlook) Figures() string {
	today, plan := phrase.Amount(o.Today.Hours), phrase.Amount(o.Plan.Hours)
	switch o.Outcome {
	case Unknown:
		return o.Obstacle.Error()
	case PlanOverloaded:
		return phrase.Say("The queue would grow without end at %s. Move parts out of that family, "+
			"give it another machine, or keep within capacity and solve again.", o.poolsText(o.Plan.Overloaded))
	case BothOverloaded:
		return o.overloadTodayText()
	case TodayOverloaded:
		return o.overloadTodayText() + " " + phrase.Say("The plan has hours enough, and a lot takes %s working hours in it.", plan)
	case Same:
		return phrase.Say("In the simulation a lot takes %s working hours, against %s today. "+
			"The simulation may be off by %s hours, so that is no difference.",
			plan, today, phrase.Amount(margin(o.Comparison)))
	}
	text := phrase.Say("In the simulation a lot takes %s working hours, against %s today, and %s lots are in progress, against %s.",
		plan, today, phrase.Amount(o.Plan.LotsInProgress), phrase.Amount(o.Today.LotsInProgress))
	if o.Today.IsPrecise() && o.Plan.IsPrecise() {
		return text
	}
	return text + " " + phrase.Say("The difference may be off by %s hours.", phrase.Amount(margin(o.Comparison)))
}

func (o *Outlook) overloadTodayText() string {
	return phrase.Say("The queue would grow without end at %s. "+
		"Check the capacities, the period and the unit of the times, or add a shift or a machine.", o.poolsText(o.Today.Overloaded))
}

func (o *Outlook) poolsText(pools []leadtime.Pool) string {
	const namesShown = 3
	return phrase.ShortList(lists.Map(pools, func(pool leadtime.Pool) string {
		name, use := study.MachineLabel(o.Shop, pool.Machine), phrase.WholePercent(pool.Use)
		if pool.Cell == layout.NoCell {
			return phrase.Say("%s (%s of its hours)", name, use)
		}
		return phrase.Say("%s in %s (%s of its hours)", name, study.CellName(o.Layout, pool.Cell), use)
	}), namesShown)
}

// BreakEvenText tells what would have to change for a slower plan to equal today, or for a faster one to lose its gain.
func (o *Outlook) BreakEvenText() string {
	if o.Outcome == Shorter {
		return o.gainLostText()
	}
	handOver, saving := phrase.Amount(o.BreakEven.HandOver), phrase.WholePercent(o.BreakEven.SetupSaving)
	switch byHandOver, bySetups := o.BreakEven.HandOver > 0, o.BreakEven.SetupSaving > 0; {
	case byHandOver && bySetups:
		return phrase.Say("It would be as fast as today if a hand-over took %s hours, or if set-ups within a family were %s shorter.",
			handOver, saving)
	case byHandOver:
		return phrase.Say("It would be as fast as today if a hand-over took %s hours.", handOver)
	case bySetups:
		return phrase.Say("It would be as fast as today if set-ups within a family were %s shorter.", saving)
	case o.Outcome != Longer:
		return ""
	case o.Shop.HasSetups():
		return phrase.Say("Neither slower hand-overs nor shorter set-ups alone would make it as fast as today.")
	}
	return phrase.Say("It spares no hand-overs, and there are no set-up times to shorten, so it cannot be as fast as today.")
}

// gainLostText tells how far the gain rests on the hand-overs, whose wait is only assumed.
func (o *Outlook) gainLostText() string {
	spared, gain := o.Today.HandOvers-o.Plan.HandOvers, o.Today.Hours-o.Plan.Hours
	switch hours := spared * o.Assumptions.HandOver; {
	case hours <= margin(o.Comparison):
		return ""
	case hours <= gain+margin(o.Comparison):
		return phrase.Say("Of the gain, %s comes from fewer hand-overs, whose wait is only assumed.", phrase.WholePercent(min(1, hours/gain)))
	}
	return phrase.Say("The gain is gone if a hand-over takes under %s hours.", phrase.Amount(o.Assumptions.HandOver-gain/spared))
}
