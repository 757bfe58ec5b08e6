package workbook

import (
	"math"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

const (
	// sameFigure is far below the gap between two efficacies, and above the rounding of a number in Excel.
	sameFigure = 1e-13
	// sameScore is above the rounding in sums of weights, which depends on their order.
	sameScore = 1e-11
	// sameHours is the same for overloads.
	sameHours = 1e-6
)

// Standing is what is known about a layout's distance from the best. Under Rules.WithinCapacity,
// it speaks of the layouts that have no more overload than this one, and at the same overload no more overuse.
type Standing struct {
	// Proven is set where no layout within the rules has a higher efficacy, and MovesProven where none has fewer moves.
	Proven, MovesProven bool
	// UpperBound is an efficacy that no layout within the rules exceeds; 1 where nothing is known.
	UpperBound float64
	// Verdict says in a few words how the layout stands by the goal in use: the moves, the score or efficacy.
	Verdict string
	// ScoreProven and ScoreBound are Proven and UpperBound for the score.
	ScoreProven bool
	ScoreBound  float64
	// MovesBound is a number of moves that no layout within the rules goes below; 0 where nothing is known.
	MovesBound float64
	// Best is set where the layout is proven best by the goal in use.
	Best bool
	// Limits words what a proof or a bound in Verdict rests on. It is empty where Verdict claims neither.
	Limits string
}

// Sentence is the Verdict with its Limits, and without a full stop.
func (s Standing) Sentence() string {
	if s.Limits == "" {
		return s.Verdict
	}
	return phrase.Say("%s, within these limits: %s", s.Verdict, s.Limits)
}

// Standing holds the layout, as it is now, against what the latest solve proved.
// A layout that breaks a rule is proven nothing.
func (d Document) Standing() Standing {
	return d.StandingOf(layout.Evaluate(d.Shop, d.Layout).Score, layout.Faults(d.Shop, d.Layout, d.Rules()))
}

// StandingOf is Standing for a caller that has the layout's score and faults already.
func (d Document) StandingOf(score layout.Score, faults []layout.Fault) Standing {
	merit := layout.Merit{Score: score.Efficacy()}
	if rules := d.Settings.Rules; len(faults) == 0 && (d.isWeighted() || rules.WithinCapacity) {
		merit = layout.Assess(d.Shop, d.Layout, rules)
	}
	return d.StandingAt(score, merit, faults)
}

// StandingAt is StandingOf for a caller that has the layout's merit too.
func (d Document) StandingAt(score layout.Score, merit layout.Merit, faults []layout.Fault) Standing {
	standing := Standing{UpperBound: 1, ScoreBound: 1, Verdict: phrase.Say("Not proven best")}
	if len(faults) > 0 {
		standing.Verdict = phrase.Say("Breaks a rule")
		return standing
	}
	if d.Solved != nil && !d.Solved.covers(merit) {
		standing.Verdict = phrase.Say("More overload than need be")
		if merit.Overload <= d.Solved.Merit.Overload+sameHours {
			standing.Verdict = phrase.Say("Machines fuller than need be")
		}
		return standing
	}
	if d.Settings.Objective == solver.LeadTime {
		standing.Verdict = phrase.Say("Not proven fastest")
		return standing
	}
	// Without a remainder, a free number of cells means two at least, so a proof says nothing of a single cell
	// that an edit has made.
	mayHaveItsCells := len(d.Layout.Cells) > 1 || d.Settings.Rules.Remainder || d.Settings.Rules.Cells > 0
	known := &Solved{UpperBound: 1}
	if d.Solved != nil && (mayHaveItsCells || score == d.Solved.Score) {
		known = d.Solved
	}
	standing.UpperBound, standing.Proven = holdAgainst(known.UpperBound, score.Efficacy(), sameFigure)
	standing.ScoreBound, standing.ScoreProven = standing.UpperBound, standing.Proven
	if d.isWeighted() {
		standing.ScoreBound, standing.ScoreProven = holdAgainst(known.scoreBound(), merit.Score, sameScore)
	}
	// Overload and overuse come first, and only the solve can have shown that no layout has less.
	if merit.Overload+merit.Overuse > sameHours && !known.ScoreProven {
		standing.Proven, standing.ScoreProven = false, false
	}
	moves := standing.holdMoves(d, known)
	if d.Settings.Objective == solver.Moves {
		standing.judgeMoves(d, moves, merit)
	} else {
		standing.judgeScore(d, merit)
	}
	return standing
}

// isWeighted reports whether the score differs from grouping efficacy.
func (d Document) isWeighted() bool {
	return !d.Settings.Rules.ScoresEfficacy()
}

// covers reports whether the solve's bounds speak of a layout with this merit.
func (s *Solved) covers(merit layout.Merit) bool {
	if math.Abs(merit.Overload-s.Merit.Overload) > sameHours {
		return merit.Overload < s.Merit.Overload
	}
	return merit.Overuse <= s.Merit.Overuse+sameHours
}

func (s *Solved) scoreBound() float64 {
	switch {
	case s.ScoreProven:
		return s.Merit.Score
	case s.ScoreBound > 0:
		return s.ScoreBound
	default:
		return 1
	}
}

// holdAgainst gives up an upper bound that the figure exceeds, since it cannot have been meant for this layout.
func holdAgainst(bound, figure, tolerance float64) (held float64, met bool) {
	if bound < figure-tolerance {
		bound = 1
	}
	return max(bound, figure), bound-figure <= tolerance
}

// holdMoves returns the layout's moves, which it counts only where something is known to hold them against.
func (s *Standing) holdMoves(d Document, known *Solved) float64 {
	bound := known.MovesBound
	if known.MovesProven {
		bound = known.Moves
	}
	if !d.Shop.Ordered || bound == 0 && !known.MovesProven {
		return 0
	}
	moves := layout.Flow(d.Shop, d.Layout).Moves
	if moves >= bound*(1-sameScore) {
		s.MovesBound = min(bound, moves)
		s.MovesProven = known.MovesProven && moves <= bound*(1+sameScore)
	}
	return moves
}

func (s *Standing) judgeMoves(d Document, moves float64, merit layout.Merit) {
	switch {
	case s.MovesProven:
		s.Best, s.Verdict = true, phrase.Say("Proven fewest moves")
	case s.MovesBound > 0:
		s.Verdict = phrase.Say("At most %s above the fewest moves", phrase.Percent(roundedUp(moves/s.MovesBound-1)))
	default:
		return
	}
	s.Limits = d.limitsText(merit)
}

func (s *Standing) judgeScore(d Document, merit layout.Merit) {
	switch {
	case s.ScoreProven:
		s.Best, s.Verdict = true, phrase.Say("Proven best")
	case s.ScoreBound-merit.Score <= sameScore:
		s.Verdict = phrase.Say("Best at this overload")
		if merit.Overload <= sameHours {
			s.Verdict = phrase.Say("Best at this use of the machines")
		}
	case s.ScoreBound < 1:
		s.Verdict = phrase.Say("At most %s points from the best", phrase.Decimal(100*roundedUp(s.ScoreBound-merit.Score), 1))
	default:
		return
	}
	s.Limits = d.limitsText(merit)
}

// roundedUp gives a gap to a tenth of a point. Rounding up keeps the promise true.
func roundedUp(gap float64) float64 {
	return math.Ceil(1000*gap) / 1000
}

// limitsText lists all that narrows the layouts of which a proof speaks, each in a label of its own.
func (d Document) limitsText(merit layout.Merit) string {
	rules := d.Rules()
	cells := study.LimitsText(rules)
	if !rules.Remainder && len(d.Layout.Cells) > 1 {
		cells = study.LimitsTextOr(rules, "2 or more cells")
	}
	var further []string
	for _, s := range setting.All {
		if s.Limit != "" && !s.IsDefault(d.Settings) {
			further = append(further, s.Word(s.Limit, d.Settings))
		}
	}
	if rules.WithinCapacity && merit.Overload > sameHours {
		further = append(further, phrase.Say("at most %s hours of overload", phrase.Amount(merit.Overload)))
	} else if rules.WithinCapacity {
		further = append(further, phrase.Say("no overload"))
	}
	if rules.WithinCapacity && merit.Overuse > sameHours {
		further = append(further, phrase.Say("at most %s hours above %s use", phrase.Amount(merit.Overuse), phrase.WholePercent(rules.MostUse)))
	} else if rules.WithinCapacity && rules.MostUse > 0 {
		further = append(further, phrase.Say("no machine above %s use", phrase.WholePercent(rules.MostUse)))
	}
	namedPins := lists.Count(rules.Named, func(rule layout.MachineRule) bool { return rule.Relation == layout.Pinned })
	if count := len(rules.Pins) + namedPins + len(rules.PartPins); count > 0 {
		further = append(further, phrase.Plural(count, "# lock", "# locks"))
	}
	groups := len(rules.Together) + len(rules.Apart) + len(rules.Named) - namedPins
	if count := groups + len(rules.FixedPlans) + len(rules.ForbiddenPlans); count > 0 {
		further = append(further, phrase.Plural(count, "# rule on machines or plans", "# rules on machines or plans"))
	}
	return strings.Join(append([]string{cells}, further...), "; ")
}
