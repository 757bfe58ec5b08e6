package verdict

import (
	"errors"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/solver/leadtime"
)

// FasterGoal points the reader of a report to the faster cells.
const FasterGoal phrase.Text = `To look for faster cells, solve again with the goal "Shortest lead time".`

// LedBy puts the lead time first. Where a shop with times has none, the reason comes last. The outlook may be nil.
func (v Verdict) LedBy(o *outlook.Outlook) Verdict {
	switch {
	case o == nil || errors.Is(o.Obstacle, leadtime.ErrNoTimes):
	case !o.IsKnown():
		v.Text = sentences(v.Text, o.Figures())
	default:
		v.Lead, v.offersFaster = o.Headline(), o.OffersFaster()
		v.Text = sentences(v.Lead, o.Figures(), o.BreakEvenText(), o.Assumed(), v.Beside(o))
	}
	return v
}

// Beside is what a verdict that is not yet led by an outlook has to add to it.
// Cells that shorten lead time are worth building, however little they finish.
func (v Verdict) Beside(o *outlook.Outlook) string {
	switch {
	case !o.IsKnown() || v.Finding == OneLine:
	case o.Gains() && v.facts != "":
		return v.facts
	case o.SeeksSpeed && len(o.Layout.Cells) == 0:
		return phrase.Say("The plan has no cells, and the shop stays as it is.")
	}
	return v.Text
}

// Offering ends with a face's way to the faster cells, where the lead time calls for them.
func (v Verdict) Offering(way phrase.Text) Verdict {
	if v.offersFaster {
		v.Text = sentences(v.Text, way.String())
	}
	return v
}
