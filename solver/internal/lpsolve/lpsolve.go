// Package lpsolve is a thin binding to lp_solve 5.5, and the only package that calls it.
//
// A Model always maximises. Rows and columns are counted from 0. One Model is used by one goroutine
// at a time. Goroutines with separate Models take turns to solve them.
//
// On Windows, and on Linux with the tag "bundled", it links the library that scripts/build-lpsolve.sh makes.
package lpsolve

/*
#cgo linux,!bundled CFLAGS: -I/usr/include/lpsolve
#cgo linux,!bundled LDFLAGS: -llpsolve55_pic -lcolamd -lm -ldl
#cgo linux,bundled CFLAGS: -I${SRCDIR}/../../../build/lp_solve/include
#cgo linux,bundled LDFLAGS: -L${SRCDIR}/../../../build/lp_solve/linux -llpsolve55 -Wl,-rpath,$ORIGIN/../lib
#cgo darwin,!bundled CFLAGS: -I/opt/homebrew/include -I/usr/local/include -I/opt/local/include -I/opt/local/include/lpsolve
#cgo darwin,!bundled LDFLAGS: -L/opt/homebrew/lib -L/usr/local/lib -L/opt/local/lib -llpsolve55
#cgo darwin,bundled CFLAGS: -I${SRCDIR}/../../../build/lp_solve/include
#cgo darwin,bundled LDFLAGS: -L${SRCDIR}/../../../build/lp_solve/macos -llpsolve55
#cgo windows CFLAGS: -DWIN32 -I${SRCDIR}/../../../build/lp_solve/include
#cgo windows LDFLAGS: -L${SRCDIR}/../../../build/lp_solve/windows -llpsolve55

#include <stdlib.h>
#include "lp_lib.h"

// The flag lives in C memory, so that lp_solve polls it without calling back into Go.
static int __WINAPI stop_requested(lprec *lp, void *flag) { return __atomic_load_n((int *)flag, __ATOMIC_RELAXED); }
static void set_stop(int *flag, int value) { __atomic_store_n(flag, value, __ATOMIC_RELAXED); }
static void watch_stop(lprec *lp, int *flag) { put_abortfunc(lp, stop_requested, flag); }
*/
import "C"

import (
	"context"
	"sync"
	"unsafe"
)

// Infinity is the bound that lp_solve reads as none.
const Infinity = 1e30

// mipGap is far below any difference between two sums of similarities that we tell apart.
const mipGap = 1e-10

// Relation is how a row compares with its right-hand side.
type Relation int

// The relations.
const (
	AtMost  Relation = C.LE
	AtLeast Relation = C.GE
	Equal   Relation = C.EQ
)

// Row is a constraint. Columns bring its coefficients.
type Row struct {
	Relation Relation
	Limit    float64
}

// Entry is a column's coefficient in one row.
type Entry struct {
	Row   int
	Value float64
}

// Column is a variable between Lower and Upper.
type Column struct {
	Gain         float64
	Lower, Upper float64
	Integer      bool
	Entries      []Entry
}

// Status says why Solve stopped.
type Status int

const (
	// Optimal means that the values are a proven optimum.
	Optimal Status = iota
	// Infeasible means that no values keep the rows.
	Infeasible
	// Stopped means that the context ended first.
	Stopped
	// Failed means that lp_solve gave up, and nothing is known.
	Failed
)

// Model is a linear or mixed-integer program. Close frees it.
type Model struct {
	lp      *C.lprec
	stop    *C.int
	rows    int
	columns int
	values  []C.REAL
	indexes []C.int
}

// lifecycle guards lp_solve's global BLAS table, which make_lp and delete_lp write to.
var lifecycle sync.Mutex

// turn is held while a model is solved, since lp_solve's factorisation keeps state in static variables
// (LU1MXR in lusol1.c). It is a channel so that a cancelled solve need not wait for it.
var turn = make(chan struct{}, 1)

// New makes a model with these rows and no columns.
func New(rows []Row) *Model {
	lifecycle.Lock()
	lp := C.make_lp(C.int(len(rows)), 0)
	lifecycle.Unlock()
	m := &Model{lp: lp, rows: len(rows), stop: (*C.int)(C.calloc(1, C.sizeof_int))}
	allocated(lp != nil && m.stop != nil)
	C.set_verbose(lp, C.NEUTRAL)
	C.set_maxim(lp)
	C.set_mip_gap(lp, C.TRUE, mipGap)
	C.set_mip_gap(lp, C.FALSE, mipGap)
	C.set_bb_depthlimit(lp, 0)      // the default limit would cut the tree and void the proof
	C.set_scaling(lp, C.SCALE_NONE) // our coefficients are small whole numbers
	// The primal method's first phase adds artificial columns, and has crashed on them in a large master.
	C.set_simplextype(lp, C.SIMPLEX_DUAL_PRIMAL)
	C.watch_stop(lp, m.stop)
	for i, row := range rows {
		C.set_constr_type(lp, C.int(i+1), C.int(row.Relation))
		C.set_rh(lp, C.int(i+1), C.REAL(row.Limit))
	}
	return m
}

// allocated treats lp_solve's running out of memory as Go treats its own.
func allocated(ok bool) {
	if !ok {
		panic("lp_solve: out of memory")
	}
}

// Close frees the model.
func (m *Model) Close() {
	lifecycle.Lock()
	defer lifecycle.Unlock()
	C.delete_lp(m.lp)
	C.free(unsafe.Pointer(m.stop))
}

// Add appends a column. Its entries must be in rising order of row.
func (m *Model) Add(column Column) {
	m.values, m.indexes = append(m.values[:0], C.REAL(column.Gain)), append(m.indexes[:0], 0)
	for _, entry := range column.Entries {
		m.values, m.indexes = append(m.values, C.REAL(entry.Value)), append(m.indexes, C.int(entry.Row+1))
	}
	allocated(C.add_columnex(m.lp, C.int(len(m.values)), &m.values[0], &m.indexes[0]) != 0)
	m.columns++
	if column.Lower != 0 || column.Upper != Infinity {
		C.set_bounds(m.lp, C.int(m.columns), C.REAL(column.Lower), C.REAL(column.Upper))
	}
	if column.Integer {
		C.set_int(m.lp, C.int(m.columns), C.TRUE)
	}
}

// Solve runs the simplex method, and branches where there are integer columns.
// It returns within milliseconds of the context's end.
func (m *Model) Solve(ctx context.Context) Status {
	if ctx.Err() != nil {
		return Stopped
	}
	select {
	case turn <- struct{}{}:
		defer func() { <-turn }()
	case <-ctx.Done():
		return Stopped
	}
	raised := make(chan struct{})
	unwatch := context.AfterFunc(ctx, func() {
		C.set_stop(m.stop, 1)
		close(raised)
	})
	code := C.solve(m.lp)
	if code == C.NUMFAILURE || code == C.DEGENERATE {
		C.default_basis(m.lp)
		code = C.solve(m.lp)
	}
	if !unwatch() {
		<-raised // Close must not free the flag under the writer
		C.set_stop(m.stop, 0)
		return Stopped
	}
	switch code {
	case C.OPTIMAL:
		return Optimal
	case C.INFEASIBLE:
		return Infeasible
	default:
		return Failed
	}
}

// Objective is the value of the last Optimal solve.
func (m *Model) Objective() float64 {
	return float64(C.get_objective(m.lp))
}

// Values holds each column's value after an Optimal solve.
func (m *Model) Values() []float64 {
	values := make([]float64, m.columns+1)
	C.get_variables(m.lp, (*C.REAL)(unsafe.Pointer(&values[0])))
	return values[:m.columns]
}

// Duals holds each row's shadow price after an Optimal solve without integer columns.
func (m *Model) Duals() (duals []float64, ok bool) {
	all := make([]float64, 1+m.rows+m.columns)
	turn <- struct{}{} // working them out uses the factorisation
	defer func() { <-turn }()
	ok = C.get_dual_solution(m.lp, (*C.REAL)(unsafe.Pointer(&all[0]))) != 0
	return all[1 : 1+m.rows], ok
}
