package code

import (
	"fmt"
	"iter"
	"math/bits"
)

// A register is live before an instruction if some path from there reads it before writing it. Only live registers are
// saved across a call, and only they are roots of a collection: the others may hold stale addresses. The sets come from
// the usual backward analysis (Aho, Lam, Sethi and Ullman, "Compilers", section 9.2.5).
type liveness struct {
	bits  []uint64
	width int // the words of each instruction's set
}

type set []uint64

func (l liveness) at(i Label) set { return l.bits[int(i)*l.width:][:l.width] }

func (s set) add(r Reg)      { s[r>>6] |= 1 << (r & 63) }
func (s set) has(r Reg) bool { return s[r>>6]>>(r&63)&1 != 0 }

// include adds the members of other, but for n registers from first on.
func (s set) include(other set, first Reg, n int) {
	for i, word := range other {
		lo, hi := max(int(first)-64*i, 0), min(int(first)+n-64*i, 64)
		if lo < hi {
			word &^= (1<<(hi-lo) - 1) << lo
		}
		s[i] |= word
	}
}

func findLiveness(p *Proc) liveness {
	width := p.Registers>>6 + 1
	l := liveness{make([]uint64, (len(p.Instrs)+1)*width), width}
	live := make(set, width)
	update := func(at Label) (changed bool) {
		l.gather(live, &p.Instrs[at], at)
		for i, known := range l.at(at) {
			changed = changed || known != live[i]
			l.at(at)[i], live[i] = live[i], 0
		}
		return changed
	}
	// Each choice fails back to the one before. A pass from the start follows that whole chain, where passes from the
	// end would follow one link each.
	for changed := true; changed; {
		for at := Label(len(p.Instrs) - 1); at >= Entry; at-- {
			update(at)
		}
		changed = false
		for at := Entry; int(at) < len(p.Instrs); at++ {
			if to := p.Instrs[at].To; to != 0 && to <= at {
				changed = update(at) || changed
			}
		}
	}
	for r := Reg(p.Params + 1); int(r) < p.Registers; r++ {
		if l.at(Entry).has(r) {
			panic(fmt.Sprintf("code: register %d may be read before it is written", r))
		}
	}
	return l
}

// gather adds the registers that are live before an instruction, given those that are live after it.
func (l liveness) gather(live set, in *Instr, at Label) {
	switch in.Op {
	case Jump, Tail, Return, Switch, SwitchHash:
	default:
		live.include(l.at(at+1), in.D, in.results())
	}
	if in.To != 0 {
		for i, word := range l.at(in.To) {
			live[i] |= word
		}
	}
	if in.Detail != nil {
		for _, c := range in.Cases {
			live.include(l.at(c.To), in.D, Unpacked(c))
		}
		for _, resume := range in.Resumes {
			live.include(l.at(resume), in.D, in.results())
		}
	}
	live.add(in.A)
	live.add(in.B)
	live.add(in.C)
	for _, arg := range in.Args {
		live.add(arg)
	}
	live[0] &^= 1
}

// IsLive reports whether a register is live before an instruction.
func (p *Proc) IsLive(r Reg, at Label) bool { return p.live.at(at).has(r) }

// CountLive returns how many registers are live before an instruction.
func (p *Proc) CountLive(at Label) (n int) {
	for _, word := range p.live.at(at) {
		n += bits.OnesCount64(word)
	}
	return n
}

// Live lists the registers that are live before an instruction, in order.
func (p *Proc) Live(at Label) iter.Seq[Reg] {
	return func(yield func(Reg) bool) {
		for i, word := range p.live.at(at) {
			for ; word != 0; word &= word - 1 {
				if !yield(Reg(64*i + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
