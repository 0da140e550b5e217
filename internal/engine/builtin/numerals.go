package builtin

import (
	"math"
	"math/big"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// numerals converts between numbers and the terms that stand for them. A conversion to a term returns nil
// if the operator's hooks cannot write the number.
type numerals struct {
	machine  *rewrite.Machine
	succ     *term.Symbol
	minus    *term.Symbol // nil if the operator takes no negative numbers
	division *term.Symbol // nil if the module has no fractions

	// No statement applies to a negative number, or to a fraction in lowest terms, so they need no second look.
	inertMinus, inertDivision bool
}

func (h *hooks) numerals() *numerals {
	n := &numerals{machine: h.machine, succ: h.symbol(hook.SuccOp, isSuccessor)}
	if h.has(hook.MinusOp) {
		n.minus = h.constructor(hook.MinusOp, 1)
	}
	if n.succ == nil || n.minus == nil {
		return n
	}
	// RAT extends the operators of INT without restating their hooks.
	for _, s := range h.machine.Program.Signature.Symbols {
		if s.Op.Is(hook.Division) && s.Arity == 2 && s.Op.Special.Ops[hook.SuccOp] == n.succ.Op {
			n.division, n.inertDivision = s, n.inert(s, []*ir.Op{n.succ.Op, n.minus.Op}, []*ir.Op{n.succ.Op})
		}
	}
	n.inertMinus = n.inert(n.minus, []*ir.Op{n.succ.Op})
	return n
}

// inert reports whether no statement can apply to the symbol when each argument has one of the given operators on top.
func (n *numerals) inert(sym *term.Symbol, tops ...[]*ir.Op) bool {
	program := n.machine.Program
	mayApply := func(s *ir.Statement) bool {
		for i, arg := range s.LHS.Args {
			if s.LHS.Op == sym.Op && arg.Op != nil && program.Signature.Symbol(arg.Op).Free && !slices.Contains(tops[i], arg.Op) {
				return false
			}
		}
		return true
	}
	return sym.Free && len(program.Memberships(sym.Op)) == 0 && !slices.ContainsFunc(program.Equations(sym.Op), mayApply)
}

// negative returns the negation of a positive number.
func (n *numerals) negative(magnitude *term.Term) *term.Term {
	if n.inertMinus && magnitude.IsNormal() {
		return n.minus.Make(magnitude).AsNormal()
	}
	return n.minus.Make(magnitude)
}

func isSuccessor(op *ir.Op) bool {
	if !op.Is(hook.Succ) || !op.Iter {
		return false
	}
	zero := op.Special.Terms[hook.ZeroTerm]
	return zero != nil && zero.Op != nil && zero.Op.Arity() == 0
}

// small reads an integer whose magnitude fits in an int64. So the result is never math.MinInt64.
func (n *numerals) small(t *term.Term) (int64, bool) {
	if t.Symbol() != n.minus {
		return t.Small()
	}
	magnitude, ok := t.Arg(0).Small()
	return -magnitude, ok && magnitude != 0
}

func (n *numerals) fromSmall(value int64) *term.Term {
	switch {
	case value >= 0:
		return n.succ.Natural(value)
	case n.minus == nil:
		return nil
	case value == math.MinInt64:
		return n.fromInteger(big.NewInt(value))
	}
	return n.negative(n.succ.Natural(-value))
}

// integer reads any integer. The caller must not change it.
func (n *numerals) integer(t *term.Term) (*big.Int, bool) {
	if t.Symbol() != n.minus {
		return t.Big()
	}
	magnitude, ok := t.Arg(0).Big()
	if !ok || magnitude.Sign() == 0 {
		return nil, false
	}
	return new(big.Int).Neg(magnitude), true
}

// fromInteger keeps its argument, which may be nil.
func (n *numerals) fromInteger(value *big.Int) *term.Term {
	switch {
	case value == nil || value.Sign() < 0 && n.minus == nil:
		return nil
	case value.BitLen() > 8*maxBytes:
		n.machine.Fail(TooLarge)
	case value.Sign() < 0:
		return n.negative(n.succ.BigNatural(new(big.Int).Neg(value)))
	}
	return n.succ.BigNatural(value)
}

// index reads a natural number, and cuts it down to the largest int.
func index(t *term.Term) (int, bool) {
	if value, ok := t.Small(); ok {
		return int(min(value, math.MaxInt)), true
	}
	_, ok := t.Big()
	return math.MaxInt, ok
}

// isNumber reports whether t is an integer, or a fraction where those count.
func (n *numerals) isNumber(t *term.Term, fractions bool) bool {
	if fractions && t.Symbol() == n.division {
		return n.isNonzero(t.Arg(0)) && isPositive(t.Arg(1))
	}
	_, natural := index(t)
	return natural || n.isNonzero(t)
}

func (n *numerals) isNonzero(t *term.Term) bool {
	if t.Symbol() == n.minus {
		t = t.Arg(0)
	}
	return isPositive(t)
}

func isPositive(t *term.Term) bool {
	value, ok := index(t)
	return ok && value > 0
}

// sized computes a number of about the given size. A large one takes long and math/big cannot be interrupted,
// so it is computed on the side, where a limit can abandon it.
func (n *numerals) sized(bits float64, compute func() *big.Int) *big.Int {
	const quick = 1 << 20
	if bits <= 8*maxBytes {
		n.machine.Reserve(int(bits / 8))
	}
	if bits <= quick {
		return compute()
	}
	if bits > 8*maxBytes {
		n.machine.Fail(TooLarge)
	}
	done := make(chan *big.Int, 1)
	go func() { done <- compute() }()
	ctx := n.machine.Context()
	select {
	case result := <-done:
		return result
	case <-ctx.Done():
		n.machine.Fail(limit.Of(ctx))
		return nil
	}
}
