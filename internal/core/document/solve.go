package document

import (
	"cmp"
	"context"
	"math"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/verdict"
	"cellwright/solver"
	"cellwright/solver/floor"
)

// Solve forms cells for a state, as the window and the command line both do. TakeResult puts them in.
func Solve(ctx context.Context, state State, options solver.Options) (*solver.Result, error) {
	result, err := solver.Solve(ctx, state.Shop, options)
	if err != nil {
		return nil, err
	}
	isCut := options.Objective != solver.LeadTime && !options.Rules.Remainder && len(result.Layout.Cells) > 1
	if isCut && verdict.Of(state.Shop, result.Layout, options.Rules).Finding == verdict.OneLine {
		result.Doubtful = true
		result.Warnings = append(result.Warnings, phrase.Say("This shop is one line, and cutting it into cells gains nothing."))
	}
	return result, nil
}

// Progress is how far a search has come, in the planner's words.
type Progress struct {
	Words string
	Done  float64
	// Gap words how far Best is from Bound. It is empty until there are both.
	Gap         string
	Best, Bound float64
}

// SolveProgress gives the best so far by the goal in use, and the bound as it closes in.
func SolveProgress(report solver.Progress, settings solver.Settings) Progress {
	p := Progress{Words: report.Stage, Done: report.Done}
	score := cmp.Or(report.Score, report.Efficacy)
	switch byMoves := settings.Objective == solver.Moves; {
	case report.LeadTime > 0:
		p.Words += "  " + phrase.Say("Best so far: about %s hours.", phrase.Amount(report.LeadTime))
	case score == 0:
	case byMoves && report.MovesBound > 0:
		p.Best, p.Bound = report.Moves, report.MovesBound
		p.Words += "  " + phrase.Say("Best so far: %s moves. Fewer than %s cannot be reached.", phrase.Amount(p.Best), phrase.Amount(math.Floor(p.Bound)))
		p.Gap = phrase.Say("At most %s moves to save", phrase.Amount(p.Best-p.Bound))
	case byMoves:
		p.Words += "  " + phrase.Say("Best so far: %s moves.", phrase.Amount(report.Moves))
	case report.Bound > 0 && report.Bound < 1:
		const shownSteps = 1000 // a bound is rounded up to the tenth of a per cent that is shown
		p.Best, p.Bound = score, report.Bound
		p.Words += "  " + phrase.Say("Best so far: %s. More than %s cannot be reached.",
			phrase.Percent(score), phrase.Percent(math.Ceil(shownSteps*p.Bound)/shownSteps))
		p.Gap = phrase.Say("At most %s points to gain", phrase.Decimal(100*max(0, p.Bound-score), 1))
	default:
		p.Words += "  " + phrase.Say("Best so far: %s.", phrase.Percent(score))
	}
	return p
}

// PlaceProgress gives the least travel so far.
func PlaceProgress(report solver.PlaceProgress, unit floor.Unit) Progress {
	p := Progress{Words: report.Stage, Done: report.Done}
	if report.Travel > 0 {
		p.Words += "  " + phrase.Say("Best so far: %s of travel.", floorplan.Distance(report.Travel, unit))
	}
	return p
}
