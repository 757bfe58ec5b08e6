package lists

import "slices"

// Find is the first item that passes a test, or the zero value.
func Find[T any](items []T, passes func(T) bool) (found T) {
	if at := slices.IndexFunc(items, passes); at >= 0 {
		return items[at]
	}
	return found
}

// All reports whether no item fails a test.
func All[T any](items []T, passes func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !passes(item) })
}

// Max is the greatest term of any item, but at least 0.
func Max[T any, N int | int32 | float32 | float64](items []T, term func(T) N) (greatest N) {
	for _, item := range items {
		greatest = max(greatest, term(item))
	}
	return greatest
}
