package jit

// This file translates the instructions that test a term.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

func (t *translator) test() {
	switch in := t.in; in.Op {
	case code.Match:
		x := t.use(in.A, s0)
		t.onTop(unequal, x, in.Sym, t.fail())
		if in.D != 0 {
			t.unpack(x, in.Sym.Arity, t.at+1)
		}
	case code.Switch:
		t.switchOnTop()
	case code.SwitchHash:
		t.move(reg(s1), field(t.use(in.A, s0), term.HashOffset, 4))
		t.searchCases(in.Cases, func(c code.Case) { t.jump(t.labels[c.To]) })
	case code.Hash:
		t.branch(equal, field(t.use(in.A, s0), term.HashOffset, 4), constant(0), t.slow())
	case code.Sorted:
		for _, arg := range slices.Compact([]code.Reg{in.A, in.B}) {
			t.branch(equal, field(t.use(arg, s0), term.SortOffset, 2), constant(0), t.fail())
		}
	case code.HasSort:
		t.move(reg(s0), field(t.use(in.A, s0), term.SortOffset, 2))
		t.branch(equal, lookUp(in.Accepts, s0), constant(0), t.fail())
	case code.Same:
		t.same()
	case code.IsSet:
		t.branch(equal, t.operand(in.A), constant(0), t.fail())
	case code.IsNormal:
		t.unlessNormal(t.use(in.A, s0), t.fail())
	case code.ArgsNormal:
		t.argsNormal()
	case code.AtMost:
		t.move(reg(s0), t.operand(in.A))
		if in.N != 0 {
			t.scale(s0, s0, false, int(in.N)*wordSize)
		}
		t.branch(greater, reg(s0), t.operand(in.B), t.fail())
	}
}

// onTop jumps if the top of x is, or is not, a symbol. The symbols of a signature differ in the low half of their addresses.
func (t *translator) onTop(c condition, x register, sym *term.Symbol, l label) {
	t.branch(c, field(x, term.SymbolOffset, 4), constant(uint32(address(sym).value)), l)
}

// unpack loads those arguments of x that the code at a label reads.
func (t *translator) unpack(x register, arity int, reader code.Label) {
	for i := range arity {
		if r := t.in.D + code.Reg(i); t.proc.IsLive(r, reader) {
			t.move(t.operand(r), word(x, term.ArgsOffset+i*wordSize))
		}
	}
}

// fewCases is how many cases are tested in turn.
const fewCases = 4

func (t *translator) switchOnTop() {
	x, cases := t.use(t.in.A, s0), t.in.Cases
	enter := func(c code.Case) {
		t.unpack(x, code.Unpacked(c), c.To)
		t.jump(t.labels[c.To])
	}
	t.move(reg(s1), word(x, term.SymbolOffset))
	t.move(reg(s1), word(s1, term.IndexOffset))
	t.searchCases(cases, enter)
}

func (t *translator) caseLabel(c code.Case, enter func(code.Case)) label {
	if code.Unpacked(c) == 0 {
		return t.labels[c.To]
	}
	return t.later(func() { enter(c) })
}

// searchCases finds the key in s1 among the cases, by binary search.
func (t *translator) searchCases(cases []code.Case, enter func(code.Case)) {
	if len(cases) <= fewCases {
		for _, c := range cases {
			t.branch(equal, reg(s1), constant(c.Key), t.caseLabel(c, enter))
		}
		t.jump(t.fail())
		return
	}
	half, upper := len(cases)/2, t.newLabel()
	t.branch(atLeast, reg(s1), constant(cases[half].Key), upper)
	t.searchCases(cases[:half], enter)
	t.place(upper)
	t.searchCases(cases[half:], enter)
}

func (t *translator) same() {
	x, y := t.use(t.in.A, s0), t.use(t.in.B, s1)
	t.branch(equal, reg(x), reg(y), t.next())
	t.move(reg(s2), word(x, term.SymbolOffset))
	t.branch(unequal, reg(s2), word(y, term.SymbolOffset), t.fail())
	compare := t.newLabel()
	t.move(reg(s2), field(x, term.HashOffset, 4))
	t.branch(equal, reg(s2), constant(0), compare)
	t.branch(equal, field(y, term.HashOffset, 4), constant(0), compare)
	t.branch(unequal, reg(s2), field(y, term.HashOffset, 4), t.fail())
	t.place(compare)
	t.move(reg(s0), reg(x))
	t.move(reg(s1), reg(y))
	t.callLeaf(stateCompare)
	t.branch(equal, reg(s0), constant(isUnknown), t.slow())
	t.branch(unequal, reg(s0), constant(isSame), t.fail())
}

func (t *translator) argsNormal() {
	x := t.use(t.in.A, s0)
	if t.in.Sym.Assoc {
		t.branch(noBits, field(x, term.FlagsOffset, 2), constant(term.ArgsNormalFlag), t.fail())
		return
	}
	for i := range t.in.Sym.Arity {
		t.move(reg(s1), word(x, term.ArgsOffset+i*wordSize))
		t.unlessNormal(s1, t.fail())
	}
}
