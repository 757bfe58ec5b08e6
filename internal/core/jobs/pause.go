package jobs

import "time"

// AfterPause returns a function to call at each of a series of events. then runs on the window's goroutine once there
// has been none for the time of a pause, and at the latest when an event has waited for the longest time.
func (r *Runner) AfterPause(pause, longest time.Duration, then func()) (happened func()) {
	var events, served int
	return func() {
		events++
		event := events
		serve := func() {
			if served < event {
				served = events
				then()
			}
		}
		if event == served+1 {
			r.after(longest, serve)
		}
		r.after(pause, func() {
			if event == events {
				serve()
			}
		})
	}
}

func (r *Runner) after(wait time.Duration, then func()) {
	time.AfterFunc(wait, func() { r.handOver(then) })
}
