package workspace

import (
	"errors"
	"sync"
	"sync/atomic"

	"cellwright/internal/core/document"
	"cellwright/internal/core/store"
)

// work tells one unsaved state from another. It is zero where nothing is unsaved.
type work struct {
	doc *document.Document
	// digest is that of the saved workbook which the work goes beyond.
	digest   string
	revision int
}

// snapshot is work with all that its recovery copy needs.
type snapshot struct {
	work
	state document.State
	note  store.Note
}

// copier writes the recovery copy, on any goroutine. Each write takes the latest snapshot,
// so writes neither pile up behind a slow disk nor land out of order.
type copier struct {
	wanted atomic.Pointer[snapshot]

	mutex    sync.Mutex
	recovery *store.Recovery
	last     outcome
}

// outcome is what a write has left on the disk.
type outcome struct {
	tried work
	// err is nil if the copy holds what was tried.
	err error
	// held and note describe the last good copy, and path is where it is.
	held work
	note store.Note
	path string
}

// write brings the copy up to date. What has panicked once is not encoded again.
func (c *copier) write(catch func(func() error) error) outcome {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	wanted, last := c.wanted.Load(), &c.last
	switch {
	case wanted.doc == nil:
		c.recovery.Discard()
		*last = outcome{}
	case wanted.work == last.held:
		last.tried, last.err = wanted.work, nil
	case wanted.work != last.tried || !errors.As(last.err, new(unexpected)):
		last.tried = wanted.work
		last.err = catch(func() error { return c.recovery.Keep(wanted.state, wanted.note) })
		if last.err == nil {
			last.held, last.note, last.path = wanted.work, wanted.note, c.recovery.Path()
		}
	}
	return *last
}

// adopt goes on with a copy that an earlier run has left, and that holds some work.
func (c *copier) adopt(left *store.Recovery, held work) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.recovery, c.last = left, outcome{tried: held, held: held, note: left.Note, path: left.Path()}
}
