package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A LookUp is an operation on the one member of a set, or the one entry of a map, that has a key.
type LookUp struct {
	Join  *term.Symbol
	Entry *term.Symbol // its arguments are a key and a value; nil in a set, whose members are keys

	Collection, Key int // which arguments of the operation they are, from 0

	// By sort index: the keys, the values and the bounds on the collection's sorts for which the rest holds.
	Keys, Values, Bounds []bool

	// The result is Missing if nothing has the key, and else Found, or the entry's value if that is nil.
	Found, Missing *term.Term
	// If Puts is set, the result is instead the map with an entry whose value is the argument after the key.
	Puts bool
}

// lookUp emits a look-up in a spread function. It goes on in the cases that it leaves to the shortcut.
func (e *emitter) lookUp(l *LookUp) {
	collection, key := code.Reg(1+l.Collection), code.Reg(1+l.Key)
	e.attempt(func() {
		e.requireSortIn(key, l.Keys)
		e.test(code.Instr{Op: code.HasBound, A: collection, Sym: l.Join, Detail: &code.Detail{Accepts: l.Bounds}})
		length := e.value(code.Instr{Op: code.Length, A: collection, Sym: l.Join})
		if l.Puts { // the shortcut changes a long map in one pass
			e.requireSortIn(key+1, l.Values)
			e.requireOrder(cut{base: length}, cut{offset: term.ShortList - 1})
		}
		declined := e.fail
		e.attempt(func() {
			index, member := e.findKey(l, collection, length, key)
			e.fail = declined
			found := member
			if l.Entry != nil {
				found = member + 1
				e.requireSortIn(found, l.Values)
				e.unless(func() { e.requireKeyAt(l, collection, cut{index, 1}, length, key) })
			}
			switch {
			case l.Puts:
				without := e.part(code.Without, collection, l.Join)
				without.Args = []code.Reg{index}
				found = e.put(l, e.value(without), key)
			case l.Found != nil:
				found = e.constant(l.Found)
			}
			e.emit(code.Instr{Op: code.Return, A: found, Flag: true, Rewrites: 1})
		})
		end := code.Instr{Op: code.Return, Flag: true, Rewrites: 1}
		if l.Puts {
			end.A = e.put(l, collection, key)
		} else {
			end.A = e.constant(l.Missing)
		}
		e.emit(end)
	})
}

func (e *emitter) requireSortIn(subject code.Reg, sorts []bool) {
	e.test(code.Instr{Op: code.HasSort, A: subject, Detail: &code.Detail{Accepts: sorts}})
}

// findKey emits the search for the first member with a key. It returns the registers of its index, and of that key in it.
func (e *emitter) findKey(l *LookUp, collection, length, key code.Reg) (index, found code.Reg) {
	detail := &code.Detail{Top: l.Entry}
	index = e.newRegs(2)
	e.emit(code.Instr{Op: code.Seek, D: index, A: collection, Sym: l.Join, B: length, Flag: l.Entry == nil, Args: []code.Reg{key}, Detail: detail})
	exhausted := e.choose(e.Here())
	found = e.value(code.Instr{Op: code.Pick, A: collection, Sym: l.Join, B: index, C: index + 1, N: 1, Detail: detail, To: exhausted})
	if l.Entry != nil {
		found = e.open(found, l.Entry)
	}
	e.test(code.Instr{Op: code.Same, A: found, B: key})
	return index, found
}

func (e *emitter) requireKeyAt(l *LookUp, collection code.Reg, at cut, length, key code.Reg) {
	e.requireOrder(at.plus(1), cut{base: length})
	entry := e.value(code.Instr{Op: code.Element, A: collection, Sym: l.Join, B: at.base, N: int64(at.offset)})
	e.test(code.Instr{Op: code.Same, A: e.open(entry, l.Entry), B: key})
}

func (e *emitter) put(l *LookUp, others, key code.Reg) code.Reg {
	entry := e.value(application(l.Entry, []code.Reg{key, key + 1}))
	return e.value(application(l.Join, []code.Reg{others, entry}))
}
