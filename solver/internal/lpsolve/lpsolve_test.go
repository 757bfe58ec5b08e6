package lpsolve

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

func near(got, want []float64) bool {
	return slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 })
}

// twoRows maximises 5x + 4y with 6x + 4y ≤ 24 and x + 2y ≤ 6.
func twoRows(integer bool) *Model {
	m := New([]Row{{AtMost, 24}, {AtMost, 6}})
	m.Add(Column{Gain: 5, Upper: Infinity, Integer: integer, Entries: []Entry{{0, 6}, {1, 1}}})
	m.Add(Column{Gain: 4, Upper: Infinity, Integer: integer, Entries: []Entry{{0, 4}, {1, 2}}})
	return m
}

func TestLinearProgramWithDuals(t *testing.T) {
	m := twoRows(false)
	defer m.Close()
	status := m.Solve(t.Context())
	duals, ok := m.Duals()
	if status != Optimal || !ok || !near(m.Values(), []float64{3, 1.5}) || !near(duals, []float64{0.75, 0.5}) {
		t.Errorf("status %v, values %v, duals %v", status, m.Values(), duals)
	}
}

func TestIntegerProgram(t *testing.T) {
	m := twoRows(true)
	defer m.Close()
	if status := m.Solve(t.Context()); status != Optimal || !near(append(m.Values(), m.Objective()), []float64{4, 0, 20}) {
		t.Errorf("status %v, values %v", status, m.Values())
	}
}

func TestInfeasible(t *testing.T) {
	m := New([]Row{{AtLeast, 2}})
	defer m.Close()
	m.Add(Column{Gain: 1, Upper: 1, Entries: []Entry{{0, 1}}})
	if status := m.Solve(t.Context()); status != Infeasible {
		t.Errorf("status %v", status)
	}
}

// marketSplit would take lp_solve years (Cornuéjols and Dawande 1999).
func marketSplit() *Model {
	const rows, columns = 8, 70
	random := rand.New(rand.NewPCG(1, 1))
	m := New(slices.Repeat([]Row{{Equal, 25 * columns}}, rows))
	for range columns {
		column := Column{Gain: 1, Upper: 1, Integer: true}
		for row := range rows {
			column.Entries = append(column.Entries, Entry{row, float64(1 + random.IntN(99))})
		}
		m.Add(column)
	}
	return m
}

func TestCancelReachesInsideTheSolver(t *testing.T) {
	m := marketSplit()
	defer m.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	if status := m.Solve(ctx); status != Stopped {
		t.Errorf("status %v", status)
	}
}

// BenchmarkCancel reports the longest wait for lp_solve to heed a cancel.
func BenchmarkCancel(b *testing.B) {
	var longest time.Duration
	for b.Loop() {
		m := marketSplit()
		ctx, cancel := context.WithTimeout(b.Context(), 100*time.Millisecond)
		m.Solve(ctx)
		deadline, _ := ctx.Deadline()
		longest = max(longest, time.Since(deadline))
		cancel()
		m.Close()
	}
	b.ReportMetric(longest.Seconds()*1000, "ms-to-stop")
}
