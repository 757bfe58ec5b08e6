// Package lists has the loops over a slice that package slices lacks.
package lists

import "slices"

// Sum adds a term for each item, in their order.
func Sum[T any, N int | int64 | float64](items []T, term func(T) N) (sum N) {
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

// Indices lists the numbers from 0 up to n.
func Indices(n int) []int {
	indices := make([]int, n)
	for index := range indices {
		indices[index] = index
	}
	return indices
}
