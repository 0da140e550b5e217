package petri

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A placeholder is the variable for one run of hidden elements.
type placeholder struct {
	*collection
	index uint32
}

// An outliner makes the outline of a tuple of atoms. It serves one goroutine.
type outliner struct {
	cutter
	variables map[placeholder]*term.Term

	// key is the outline as a cache's key: its length and the owner's number, then for each atom either the atom itself,
	// if nothing of it is hidden, or countedMark and then its contents with a hiddenMark for each run.
	key    []uint32
	atoms  []Atom
	starts []int      // where each atom's part of the key starts
	hidden [][]uint32 // the runs
	unseen []uint32   // the memory of those that are from multisets
}

func (n *Net) newOutliner() *outliner {
	o := &outliner{cutter: cutter{net: n}}
	if len(n.sites.all) > 0 {
		o.shapes = newRecentAtoms(&n.shapes, n.shapes.intern).intern
		o.elements = newRecentAtoms(&n.elements, n.elements.intern).intern
		o.placeholders = map[*term.Term]placeholder{}
		o.variables = map[placeholder]*term.Term{}
	}
	return o
}

// outline sets the key to that of some atoms under their views, and reports whether anything is hidden.
func (o *outliner) outline(owner uint32, views []view, atoms []Atom) bool {
	o.key = append(o.key[:0], 0, owner)
	o.atoms = atoms
	o.starts = o.starts[:0]
	o.hidden = o.hidden[:0]
	o.unseen = o.unseen[:0]
	for i, a := range atoms {
		start, runs := len(o.key), len(o.hidden)
		o.starts = append(o.starts, start)
		if contents := o.net.atoms.contents(a); contents != nil {
			o.appendOutline(views[i], contents)
		}
		if len(o.hidden) == runs {
			o.key = append(o.key[:start], a)
		}
	}
	o.key[0] = uint32(len(o.key))
	return len(o.hidden) > 0
}

func (o *outliner) appendOutline(v view, contents []uint32) {
	key := o.key
	key = append(key, countedMark, contents[0])
	for words := contents[1:]; len(words) > 0; {
		s, elements, rest := o.net.nextRun(words)
		key = append(key, s.number, 0)
		start, w := len(key), &v[s.number]
		switch end := len(elements) - w.last; {
		case w.whole || !s.sym.Comm && end <= w.first:
			key = append(key, elements...)
		case s.sym.Comm:
			key = o.siftMultiset(key, w, elements)
		default:
			key = o.siftList(append(key, elements[:w.first]...), w, elements[w.first:end])
			key = append(key, elements[end:]...)
		}
		key[start-1] = uint32(len(key) - start)
		words = rest
	}
	o.key = key
}

// hide appends the mark of a run of elements, unless it is empty.
func (o *outliner) hide(key, run []uint32) []uint32 {
	if len(run) == 0 {
		return key
	}
	o.hidden = append(o.hidden, run)
	return append(key, hiddenMark|uint32(len(o.hidden)-1))
}

// siftList appends the elements that match a window's members, and a mark for each run between them.
func (o *outliner) siftList(key []uint32, w *window, elements []uint32) []uint32 {
	start := 0
	for i := 0; i < len(elements) && len(w.members) > 0; i++ {
		if o.shows(w, elements[i]) {
			key = append(o.hide(key, elements[start:i]), elements[i])
			start = i + 1
		}
	}
	return o.hide(key, elements[start:])
}

// siftMultiset appends the elements that match a window's members, and one mark for the others.
func (o *outliner) siftMultiset(key []uint32, w *window, elements []uint32) []uint32 {
	if len(w.members) == 0 {
		return o.hide(key, elements)
	}
	start := len(o.unseen)
	for _, e := range elements {
		if o.shows(w, e) {
			key = append(key, e)
		} else {
			o.unseen = append(o.unseen, e)
		}
	}
	return o.hide(key, o.unseen[start:])
}

func (o *outliner) shows(w *window, e uint32) bool {
	if int(e) >= len(w.memberIsSeen) || w.memberIsSeen[e] == 0 {
		w.memberIsSeen = extended(w.memberIsSeen, e)
		w.memberIsSeen[e] = 1 + uint8(matchesAny(w.members, o.net.elements.term(e)))
	}
	return w.memberIsSeen[e] == 1+applies
}

// terms returns the latest outline as a term for each atom.
func (o *outliner) terms() (subjects []*term.Term) {
	for _, start := range o.starts {
		if a := o.key[start]; a != countedMark {
			subjects = append(subjects, o.net.atoms.term(a))
		} else {
			subjects = append(subjects, o.net.build(o.key[start+1:], o.variable))
		}
	}
	return subjects
}

func (o *outliner) variable(c *collection, index uint32) *term.Term {
	p := placeholder{c, index}
	if o.variables[p] == nil {
		t := o.net.Program.Signature.NumberedVariable(ir.Variable{Sort: c.sort}, holeNumber-1-int(index)).AsNormal()
		o.variables[p] = t
		o.placeholders[t] = p
	}
	return o.variables[p]
}
