// Package jobstest lets tests see the panics that package jobs catches.
package jobstest

import (
	"bytes"
	"io"
	"log"
	"os"
	"sync/atomic"
	"testing"
)

// Panics counts those that are logged.
type Panics struct{ atomic.Int32 }

func (p *Panics) Write(line []byte) (int, error) {
	// Not translated: the log is for programmers.
	if bytes.Contains(line, []byte("met an unexpected error")) {
		p.Add(1)
	}
	return len(line), nil
}

// Main runs a package's tests. They fail on a panic that was caught, unless a test has expected it.
func Main(m *testing.M) {
	var caught Panics
	log.SetOutput(io.MultiWriter(os.Stderr, &caught))
	if m.Run(); caught.Load() > 0 {
		log.Fatal("A panic was caught. Its stack is above.") // Not translated: for programmers.
	}
}

// Expect counts the panics during a test that makes some on purpose.
func Expect(t *testing.T) *Panics {
	caught, before := &Panics{}, log.Writer()
	log.SetOutput(caught)
	t.Cleanup(func() { log.SetOutput(before) })
	return caught
}
