package main

import (
	"fmt"
	"time"

	"cellwright/internal/core/document"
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
	if time.Since(p.last) > 200*time.Millisecond {
		_, _ = fmt.Fprint(p.messages, "\r", padded(clipped(text, progressWidth), progressWidth))
		p.last, p.shown = time.Now(), true
	}
}

func (p *progressLine) clear() {
	if p.shown {
		_, _ = fmt.Fprintf(p.messages, "\r%*s\r", progressWidth, "")
	}
}

func progressText(settings solver.Settings, report solver.Progress) string {
	progress := document.SolveProgress(report, settings)
	return progress.Words + "  " + progress.Gap
}
