// Package rewrite matches, reduces and rewrites terms modulo axioms.
//
// A [Program] is what all workers share of a module. Each worker has a [Machine], which compiles a
// symbol's statements to closures when it first meets the symbol.
//
// Compiled code works on an environment, a slice of slots that hold the subject, its subterms, the
// variables and temporaries. A call hands the unused tail of the slice to its callee, as register windows
// do, so nothing is pushed or popped.
//
// A statement's patterns and conditions become one chain of steps. Each step calls the next for every way
// in which it can succeed, and backtracking is returning false. The compiler knows which variables are
// bound at every step, so there is no trail, and it orders the steps so that look-ups come before searches.
//
// Right sides are built bottom up and reduced as they are built: a defined symbol's node is allocated only
// if no equation applies to it.
package rewrite
