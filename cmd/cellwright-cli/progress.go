package main

import (
	"fmt"
	"time"

	"cellwright/internal/phrase"
	"cellwright/solver"
)

// progressLine is one line of a terminal that is kept up to date.
type progressLine struct {
	console
	last  time.Time
	shown bool
}

const progressWidth = 79

func (c console) newProgressLine() *progressLine {
	return &progressLine{console: c, last: time.Now()}
}

func (p *progressLine) show(text string) {
	if p.interactive && time.Since(p.last) > 200*time.Millisecond {
		_, _ = fmt.Fprintf(p.messages, "\r%-*s", progressWidth, phrase.Clip(text, progressWidth))
		p.last, p.shown = time.Now(), true
	}
}

func (p *progressLine) clear() {
	if p.shown {
		_, _ = fmt.Fprintf(p.messages, "\r%*s\r", progressWidth, "")
	}
}

// progressText gives the best figure so far and, once there is a bound, how far that is.
func progressText(settings solver.Settings, p solver.Progress) string {
	switch {
	case settings.Objective == solver.Moves && p.MovesBound > 0:
		return fmt.Sprintf("%s %s moves, %s at least", p.Stage, phrase.Amount(p.Moves), phrase.Amount(p.MovesBound))
	case settings.Objective == solver.Moves && p.Moves > 0:
		return fmt.Sprintf("%s %s moves so far", p.Stage, phrase.Amount(p.Moves))
	case p.Score == 0:
		return p.Stage
	case p.Bound > 0 && p.Bound < 1:
		return fmt.Sprintf("%s %s, %s at most: %.1f points open",
			p.Stage, phrase.Percent(p.Score), phrase.Percent(p.Bound), 100*(p.Bound-p.Score))
	default:
		return fmt.Sprintf("%s %s so far", p.Stage, phrase.Percent(p.Score))
	}
}
