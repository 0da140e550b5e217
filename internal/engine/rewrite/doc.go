// Package rewrite matches, reduces and rewrites terms modulo axioms.
//
// A [Program] is what all workers share of a module. Each worker has a [Machine], which compiles a
// symbol's statements to closures when it first meets the symbol.
//
// Compiled code works on an environment, a slice of slots that hold the subject, its subterms, the
// variables and temporaries. A call hands the unused tail of the slice to its callee, as register windows
// do, so nothing is pushed or popped.
//
// A statement's patterns and conditions become one chain of steps (compile.go). Each step calls the next for every way
// in which it can succeed, and backtracking is returning false. With __ associative and commutative, the equation
//
//	ceq get(K, (K |-> V) M) = V if V > 0
//
// becomes this chain, with the two arguments in slots 0 and 1:
//
//  1. Check the sort of slot 0, which is K from here on (check.go).
//  2. For each element of slot 1 that starts with _|->_ and K, found by binary search, put V in a slot (pick.go).
//  3. Check that the other elements would have the sort of M. They are not built, since nothing reads M (part.go).
//  4. Reduce V > 0, and compare it with true (condition.go).
//
// The compiler knows which variables are bound at every step, so no binding is ever undone: the next attempt
// overwrites the slot. It also orders the steps so that look-ups come before searches.
//
// Right sides are built bottom up and reduced as they are built (build.go): a defined symbol's node is allocated only
// if no equation applies to it.
//
// A few of Maude's words recur. A matcher is one substitution that makes a pattern equal to a subject. A pattern collapses
// if an identity or idempotence lets it match a term with another top, as "a X" matches "a". It matches with extension
// if it may match just a part of a list or of a tower, which is an "iter" operator applied several times.
package rewrite
