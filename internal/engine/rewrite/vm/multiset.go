package vm

// This file holds the instructions that look through a multiset, whose elements are in the order of terms.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

func tops(sym *term.Symbol, list *term.Term) term.Word {
	switch {
	case list.Symbol() != sym:
		return term.Word(list.Symbol().Bit() | 1)
	case list.Len() > code.LongestTops:
		return code.Number(-1)
	}
	set := uint64(1)
	for i := 0; i < list.Len(); {
		for _, element := range list.Stretch(i) {
			set |= element.Symbol().Bit()
			i++
		}
	}
	return term.Word(set)
}

func (t *Thread) seek(in *code.Instr, subject *term.Term) {
	from, to := 0, code.Value(t.regs[in.B])
	if to > in.LongestScan() {
		keys := t.operands[:0]
		for _, key := range in.Args {
			keys = append(keys, t.regs[key])
		}
		t.operands = keys
		from, to = narrow(in, subject, term.Terms(keys))
	}
	t.regs[in.D], t.regs[in.D+1] = code.Number(from-1), code.Number(to)
}

// narrow finds the range of a Seek by binary search.
func narrow(in *code.Instr, subject *term.Term, keys []*term.Term) (from, to int) {
	order := func(element *term.Term) int {
		switch {
		case in.Flag:
			return term.Compare(element, keys[0])
		case element.Symbol() != in.Top:
			return term.CompareSymbols(element.Symbol(), in.Top)
		}
		for i, key := range keys {
			if order := term.Compare(element.FixedArg(i), key); order != 0 {
				return order
			}
		}
		return 0
	}
	from = in.Sym.Search(subject, func(u *term.Term) bool { return order(u) < 0 })
	for to = from; to < subject.Len() && order(subject.Arg(to)) == 0; to++ {
		if to == from+2 {
			return from, in.Sym.Search(subject, func(u *term.Term) bool { return order(u) <= 0 })
		}
	}
	return from, to
}

// pick runs a Pick. Picks take the first free copies in a run of equal elements, so those that are taken come first in it.
func (t *Thread) pick(in *code.Instr, subject *term.Term) bool {
	sym, copies := in.Sym, int(in.N)
	i, end := code.Value(t.regs[in.B]), code.Value(t.regs[in.C])
	if i >= 0 {
		i += sym.Run(subject, i)
	} else {
		i = 0
	}
	for i < end {
		if copies > 1 {
			i = sym.NextRepeat(subject, i)
			if i < 0 || i >= end {
				break
			}
		}
		element, next := sym.Element(subject, i), i+sym.Run(subject, i)
		if in.Top == nil || element.Symbol() == in.Top {
			free := i
			for _, earlier := range in.Args {
				if taken := code.Value(t.regs[earlier]); i <= taken && taken < next {
					free++
				}
			}
			if free+copies <= next {
				t.regs[in.B], t.regs[in.D] = code.Number(free), element.Word()
				return true
			}
		}
		i = next
	}
	return false
}

func (t *Thread) sortedIndices(regs []code.Reg) []int {
	t.indices = t.indices[:0]
	for _, r := range regs {
		t.indices = append(t.indices, code.Value(t.regs[r]))
	}
	slices.Sort(t.indices)
	return t.indices
}
