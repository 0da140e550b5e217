// Package lists has the functions on slices that the standard library lacks.
package lists

import "slices"

// Map returns the results of a function on each item.
func Map[From, To any](items []From, f func(From) To) []To {
	results := make([]To, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// Closure returns some nodes and all that is reached from them, each once, breadth first.
func Closure[N comparable](from []N, next func(N) []N) (reached []N) {
	isSeen := map[N]bool{}
	for pending := slices.Clone(from); len(pending) > 0; pending = pending[1:] {
		if n := pending[0]; !isSeen[n] {
			isSeen[n] = true
			reached = append(reached, n)
			pending = append(pending, next(n)...)
		}
	}
	return reached
}
