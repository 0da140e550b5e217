// Package native computes in Go the operators that the library defines by equations.
//
// A library equation names its operation in a mark, as in [metadata "native size"]. Unlike a hook, a mark leaves the
// operator an ordinary one, which users may extend, analyses can read and stock Maude can run. The Go code finds its
// sorts and operators in the equations, so it follows them through instances and renamings. Stored IR holds the marks
// and the names of those equations' variables: an operation that needs other equations must take a new mark.
//
// On lists, sets and maps, Go is a shortcut. It answers where it is sure of what the equations give: no statement of
// the user's can take part, and the arguments are made of elements alone. On fractions and temporal formulas it
// replaces the library's equations, and comes after the user's.
package native

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// Bind is a [rewrite.NativeBinder].
func Bind(m *rewrite.Machine, sym *term.Symbol) rewrite.Native {
	d := &definition{machine: m, sym: sym}
	marked, ok := markedEquations(m.Program, sym.Op)
	if !ok || len(marked) == 0 {
		return rewrite.Native{}
	}
	d.operation = hook.Native(marked[0])
	d.follow(sym.Op)

	var native rewrite.Native
	if bind := shortcuts[d.operation]; bind != nil && !d.extended {
		native.Apply = bind(d)
		native.LookUp = d.lookUp
	} else if bind := replacements[d.operation]; bind != nil {
		native = rewrite.Native{Apply: bind(d), Replaces: marked}
	}
	if d.incomplete || native.Apply == nil {
		return rewrite.Native{}
	}
	return native
}

// A binder returns the code of an operation. If it leaves the definition incomplete, the code is never run.
type binder func(*definition) rewrite.Builtin

var shortcuts = map[string]binder{
	"size": size, "occurs": occurs, "reverse": reverse, "keep": filter(true), "drop": filter(false),
	"sort": sortList, mergeByLess: merge, mergeByAtMost: merge, "makeList": makeList, "makeSet": makeSet,
	"in": in, "delete": remove, "subset": subset,
	"put": put, "put sparse": putSparse, "lookUp": lookUp, "hasKey": hasKey,
}

var replacements = map[string]binder{
	"/": onFractions(2, (*fractions).divide), "numerator": onFractions(1, (*fractions).onNumerator),
	"^": onFractions(2, (*fractions).power),
	"+": onFractions(2, (*fractions).add), "*": onFractions(2, (*fractions).multiply),
	"-": onFractions(2, (*fractions).subtract), "compare": onFractions(2, (*fractions).compare),
	"quo": onFractions(2, (*fractions).quotient), "rem": onFractions(2, (*fractions).remainder),
	"divides": onFractions(2, (*fractions).divides), "scale": onFractions(2, (*fractions).scale),
	"trunc": onFractions(1, (*fractions).trunc), "frac": onFractions(1, (*fractions).frac),
	"floor": onFractions(1, (*fractions).floor), "ceiling": onFractions(1, (*fractions).ceiling),

	markAnd: simplify, markOr: simplify, markNext: simplify, markUntil: simplify, markRelease: simplify,
	markImplies: implication,
}

// markedEquations returns an operator's marked equations. It fails if they come from several definitions, as when
// two instances of a module meet in one kind.
func markedEquations(program *rewrite.Program, op *ir.Op) (marked []*ir.Statement, ok bool) {
	for _, s := range program.Equations(op) {
		mark := hook.Native(s)
		if mark == "" || s.LHS.Op != op {
			continue
		}
		isForeign := func(other *ir.Statement) bool {
			return other.Pos == s.Pos || other.Pos.File != s.Pos.File || hook.Native(other) != mark
		}
		if slices.ContainsFunc(marked, isForeign) {
			return nil, false
		}
		marked = append(marked, s)
	}
	return marked, true
}
