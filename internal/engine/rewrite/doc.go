// Package rewrite matches, reduces and rewrites terms modulo axioms.
//
// A [Program] is what all workers share of a module. It compiles a symbol's statements to a procedure of package code when
// some worker first meets the symbol. Each worker has a [Machine], which runs those procedures on a thread of package vm, and
// does in Go what they ask of it: built-ins, searches for rewrite conditions, and the like.
//
// A procedure first narrows its statements by the tops of the subject's subterms (dispatch.go). Each statement's patterns and
// conditions then become one chain of steps (compile.go). The compiler knows which variables are bound at every step, and
// orders the steps so that look-ups come before searches.
//
// Right sides are built bottom up and reduced as they are built (build.go): a defined symbol's node is allocated only
// if no equation applies to it.
//
// A few of Maude's words recur. A matcher is one substitution that makes a pattern equal to a subject. A pattern collapses
// if an identity or idempotence lets it match a term with another top, as "a X" matches "a". It matches with extension
// if it may match just a part of a list or of a tower, which is an "iter" operator applied several times.
package rewrite
