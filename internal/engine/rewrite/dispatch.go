package rewrite

// A symbol may have thousands of statements, and they must be tried in their order. A decision tree would test each subterm
// once, but copies every statement that has a variable at a tested position, and so can be of exponential size. This is
// instead the backtracking automaton of Augustsson, "Compiling Pattern Matching" (1985), whose size is linear. It takes the
// longest run of statements that all demand a symbol at one position, and switches on that. If none of the run applies, it
// goes on with the statements after it. For f(a, X), f(b, c), f(Y, d), one switch on the first argument serves the first two.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A subterm is a part of the subject that is in a register, with the argument numbers that lead down to it.
type subterm struct {
	reg  code.Reg
	path []int
}

// A dispatcher emits the choice among statements, each given by its compiler.
type dispatcher struct {
	*emitter
	statementCode func(*compiler) // emits the rest of one statement
	owner         *function       // if it is set, cases may go to sections of it; see section.go
	later         []*compiler     // what is tried if the present statements fail, or the first of them if they are many
}

const (
	fewTops      = 3 // so many are tested in turn
	manyLiterals = 5 // from so many numbers, strings or the like, a switch on their hashes pays
)

// dispatch emits code that tries statements in turn on the procedure's subject, and goes on if none applies. The subject is
// the first parameter, unless the parameters are its arguments.
func (e *emitter) dispatch(statements []*compiler, isSpread bool, statementCode func(*compiler)) {
	dispatcher{emitter: e, statementCode: statementCode}.try(statements, isSpread)
}

func (d dispatcher) try(statements []*compiler, isSpread bool) {
	open := []subterm{{reg: 1}}
	if isSpread {
		open = arguments(subterm{}, 1, d.params)
	}
	d.attempt(func() { d.among(statements, open) })
}

// before returns the dispatcher for statements that others follow.
func (d dispatcher) before(others []*compiler) dispatcher {
	if d.owner != nil {
		d.later = slices.Concat(others[:min(len(others), sectionSize+1)], d.later)
	}
	return d
}

func arguments(parent subterm, first code.Reg, n int) []subterm {
	args := make([]subterm, n)
	for i := range args {
		args[i] = subterm{first + code.Reg(i), append(slices.Clip(parent.path), i)}
	}
	return args
}

// at returns the statement's pattern at a subterm, or nil if it has none that must match just that.
func (c *compiler) at(s subterm) *term.Term {
	t := c.lhs
	for _, i := range s.path {
		if !t.Symbol().Free {
			return nil
		}
		t = t.Arg(i)
	}
	return t
}

// demand returns the top that the statement wants at a subterm, or nil if it may match several.
func (d dispatcher) demand(c *compiler, s subterm) *term.Symbol {
	t := c.at(s)
	if t == nil || d.facts[s.reg].top != nil && !d.facts[s.reg].top.Free {
		return nil
	}
	return fixedTop(t)
}

// literal returns the number, string or the like that the statement wants at a subterm whose top is known, or nil.
func (d dispatcher) literal(c *compiler, s subterm) *term.Term {
	if t := c.at(s); t != nil && t.IsLiteral() && t.Symbol() == d.facts[s.reg].top && !t.Symbol().Free && !d.isExtended(s) {
		return t
	}
	return nil
}

// isExtended reports whether a pattern at the subterm may match just a part of it.
func (d dispatcher) isExtended(s subterm) bool { return len(s.path) == 0 }

func (d dispatcher) among(statements []*compiler, open []subterm) {
	defer d.measureLists(statements, open)()
	for len(statements) > 0 {
		best, run := longestRun(statements, open, func(c *compiler, s subterm) bool { return d.demand(c, s) != nil })
		byValue, literals := longestRun(statements, open, func(c *compiler, s subterm) bool { return d.literal(c, s) != nil })
		switch {
		case literals >= manyLiterals && literals >= run:
			run = literals
			d.attempt(func() { d.before(statements[run:]).switchOnHash(statements[:run], open, byValue) })
		case run > 1:
			d.attempt(func() { d.before(statements[run:]).switchOnTop(statements[:run], open, best) })
		default:
			run = 1
			d.attempt(func() { statements[0].within(d.emitter, d.statementCode) })
		}
		statements = statements[run:]
	}
	d.jump(d.fail)
}

// longestRun returns the subterm of which a test holds for the most statements from the first on, and their number.
func longestRun(statements []*compiler, open []subterm, holds func(*compiler, subterm) bool) (best, run int) {
	for i, s := range open {
		n := 0
		for n < len(statements) && holds(statements[n], s) {
			n++
		}
		if n > run {
			best, run = i, n
		}
	}
	return best, run
}

// A group is the statements that have one key.
type group[Key comparable] struct {
	key        Key
	statements []*compiler
}

// groupBy divides statements by a key, and keeps their order.
func groupBy[Key comparable](statements []*compiler, keyOf func(*compiler) Key) (groups []group[Key]) {
	places := map[Key]int{}
	for _, c := range statements {
		key := keyOf(c)
		at, ok := places[key]
		if !ok {
			at, places[key] = len(groups), len(groups)
			groups = append(groups, group[Key]{key: key})
		}
		groups[at].statements = append(groups[at].statements, c)
	}
	return groups
}

func (d dispatcher) switchOnTop(statements []*compiler, open []subterm, at int) {
	s, free := open[at], len(d.facts)
	groups := groupBy(statements, func(c *compiler) *term.Symbol { return d.demand(c, s) })
	// The groups exclude each other, so their order is free. A recursion meets its constants least often.
	slices.SortStableFunc(groups, func(a, b group[*term.Symbol]) int { return rank(a.key.Arity == 0) - rank(b.key.Arity == 0) })
	labels, cases := make([]code.Label, len(groups)), make([]code.Case, len(groups))
	for i, g := range groups {
		labels[i] = d.Label()
		cases[i] = code.Case{Sym: g.key, Key: uint32(g.key.Index), To: labels[i]}
	}
	isChain := len(groups) <= fewTops
	deferred := make([]bool, len(groups))
	if !isChain {
		d.test(code.Instr{Op: code.Switch, A: s.reg, D: code.Reg(free), Detail: &code.Detail{Cases: cases}})
		deferred = deferCases(d, len(statements), labels, groups)
	}
	before, next := d.facts[s.reg], slices.Concat(labels[1:], []code.Label{d.fail})
	for i, g := range groups {
		if deferred[i] {
			continue
		}
		sym := g.key
		d.Place(labels[i])
		if isChain {
			in := code.Instr{Op: code.Match, A: s.reg, Sym: sym, To: next[i]}
			if code.Unpacked(cases[i]) > 0 {
				in.D = code.Reg(free)
			}
			d.emit(in)
		}
		inner := open
		if sym.Free {
			first := d.newArgs(s.reg, sym)
			d.facts[s.reg].args = first
			inner = slices.Concat(arguments(s, first, sym.Arity), open[:at], open[at+1:])
		}
		d.facts[s.reg].top = sym
		d.among(g.statements, inner)
		d.facts[s.reg], d.facts = before, d.facts[:free]
	}
}

func (d dispatcher) switchOnHash(statements []*compiler, open []subterm, at int) {
	s := open[at]
	groups := groupBy(statements, func(c *compiler) uint32 { return d.literal(c, s).Hash() })
	labels, cases := make([]code.Label, len(groups)), make([]code.Case, len(groups))
	for i, g := range groups {
		labels[i] = d.Label()
		cases[i] = code.Case{Key: g.key, To: labels[i]}
	}
	d.emit(code.Instr{Op: code.Hash, A: s.reg})
	d.test(code.Instr{Op: code.SwitchHash, A: s.reg, Detail: &code.Detail{Cases: cases}})
	for i, isDeferred := range deferCases(d, len(statements), labels, groups) {
		if !isDeferred {
			d.Place(labels[i])
			d.among(groups[i].statements, slices.Concat(open[:at], open[at+1:]))
		}
	}
}

// measureLists emits one pass over each list in which several statements want elements with certain tops. Most are then ruled
// out by one test each; see requireTops. It returns the function that forgets what it has found.
func (d dispatcher) measureLists(statements []*compiler, open []subterm) (forget func()) {
	var measured []code.Reg
	free := len(d.facts)
	for _, s := range open {
		if sym := listWorthMeasuring(statements, s); sym != nil && d.facts[s.reg].list == nil {
			length := d.value(code.Instr{Op: code.Length, A: s.reg, Sym: sym})
			tops := d.value(code.Instr{Op: code.Tops, A: s.reg, Sym: sym})
			known := &d.facts[s.reg]
			known.list, known.length, known.tops = sym, length, tops
			measured = append(measured, s.reg)
		}
	}
	return func() {
		for _, r := range measured {
			d.facts[r].list = nil
		}
		d.facts = d.facts[:free]
	}
}

func listWorthMeasuring(statements []*compiler, s subterm) (sym *term.Symbol) {
	const enough = 3
	n := 0
	for _, c := range statements {
		t := c.at(s)
		if t == nil || !t.Symbol().Assoc || sym != nil && t.Symbol() != sym || !slices.ContainsFunc(t.Args(), hasFixedTop) {
			continue
		}
		sym = t.Symbol()
		n++
		if n == enough {
			return sym
		}
	}
	return nil
}

// fixedTop returns the symbol at the top of every term that a pattern matches, or nil if there is no one such.
func fixedTop(pattern *term.Term) *term.Symbol {
	if isVariable(pattern) || mayCollapse(pattern.Symbol().Op) {
		return nil
	}
	return pattern.Symbol()
}

func hasFixedTop(pattern *term.Term) bool { return fixedTop(pattern) != nil }

func isVariable(t *term.Term) bool {
	_, ok := t.Variable()
	return ok
}
