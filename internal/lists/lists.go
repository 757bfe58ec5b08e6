// Package lists has the loops over a slice that package slices lacks.
package lists

import (
	"cmp"
	"slices"
)

// Map converts each item.
func Map[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for index, item := range items {
		converted[index] = convert(item)
	}
	return converted
}

// Filter returns a new slice of the items that pass a test: nil if none does.
func Filter[T any](items []T, passes func(T) bool) (passing []T) {
	for _, item := range items {
		if passes(item) {
			passing = append(passing, item)
		}
	}
	return passing
}

// Where lists the indices of the items that pass a test: nil if none does.
func Where[T any](items []T, passes func(T) bool) []int {
	return Filter(Indices(len(items)), func(index int) bool { return passes(items[index]) })
}

// Distinct returns a new slice with each item once, in rising order.
func Distinct[T cmp.Ordered](items []T) []T {
	return slices.Compact(slices.Sorted(slices.Values(items)))
}

// Matrix makes rows of zeros.
func Matrix[T any](rows, columns int) [][]T {
	return Map(make([][]T, rows), func([]T) []T { return make([]T, columns) })
}

// Sum adds a term for each item, in their order.
func Sum[T any, N int | int64 | uint64 | float64](items []T, term func(T) N) (sum N) {
	for _, item := range items {
		sum += term(item)
	}
	return sum
}

// Count counts the items that pass a test.
func Count[T any](items []T, passes func(T) bool) (count int) {
	for _, item := range items {
		if passes(item) {
			count++
		}
	}
	return count
}

// Overlap counts the items of one list that the other has too.
func Overlap(one, other []int) int {
	return Count(one, func(item int) bool { return slices.Contains(other, item) })
}

// Seen is a set of keys.
type Seen map[string]bool

// Add reports whether the key is new.
func (s Seen) Add(key string) bool {
	isNew := !s[key]
	s[key] = true
	return isNew
}

// Indices lists the numbers from 0 up to n.
func Indices(n int) []int {
	indices := make([]int, n)
	for index := range indices {
		indices[index] = index
	}
	return indices
}
