package workspace

import (
	"strings"

	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
)

// unexpected is a panic, as the planner reads of it. folder has the log.
type unexpected struct{ folder string }

func (u unexpected) Error() string {
	return phrase.Say("Cellwright met an unexpected error. The details are in %s.", store.LogPath(u.folder))
}

// catch makes a panic one more of the ways in which a write can fail. Any goroutine may call it.
func (s services) catch(write func() error) (err error) {
	if jobs.Catch(func() { err = write() }) != nil {
		return unexpected{s.folder}
	}
	return err
}

func paragraphs(texts ...string) string { return strings.Join(texts, "\n\n") }
