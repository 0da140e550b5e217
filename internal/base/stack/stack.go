// Package stack lets a recursion go as deep as memory allows.
//
// Go ends the process when one goroutine's stack passes a fixed size, and a term ten million deep is
// ordinary. So a deep recursion counts its levels, and moves to a new goroutine every [Segment] of them.
package stack

// Segment is how many levels of a recursion share one goroutine's stack.
const Segment = 1 << 16

// Fresh calls f on a new goroutine and waits for its result. A panic in f continues in the caller.
func Fresh[T any](f func() T) (result T) {
	done := make(chan any)
	go func() {
		defer func() { done <- recover() }()
		result = f()
	}()
	if failure := <-done; failure != nil {
		panic(failure)
	}
	return result
}
