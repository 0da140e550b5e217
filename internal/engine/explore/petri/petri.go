// Package petri finds the successors of a state without matching every rule against it afresh. It reads a rewrite
// system as a coloured Petri net, in which a state is a multiset of tokens and a rule replaces a few of them.
//
// Take the state {fork(0) fork(1) idle(0) | 7}, whose operator {_|_} holds a multiset and a number. That operator is
// the state's wrapper, and each of its two arguments is a place (layout.go). The terms in the places are the atoms:
// three in the first and one in the second. Each distinct atom gets a number (atoms.go), and a state is the
// vector of its atoms' numbers, in the order of their terms. An index into that vector is a position.
//
// The rule {fork(I) idle(I) C | N} => {busy(I) C | N} becomes a plan (plan.go) with two picks, fork(I) and idle(I),
// each of which matches one atom. C and N pass through unchanged, so the plan ignores them. Millions of states hold
// few distinct atoms, so most of the work can be done once and kept:
//
//   - Each atom is matched against each pick once (alpha.go).
//   - In a state, a join finds the tuples of atoms that may fill a plan's picks (join.go).
//   - Conditions and right sides run once for each tuple, and a cache keeps what they produce (outcome.go). Blom, van de
//     Pol and Weber, "LTSmin: Distributed and Symbolic Reachability", 2010, call this transition caching.
//   - A successor is the state without the tuple, merged with the produced atoms (merge.go).
//
// More shortcuts each have a file that opens with its idea: a search leaves out steps that commute with earlier
// ones (sleep.go), equal atoms are counted (counted.go), functions on the rest of a multiset are memoised (foldmemo.go), and so
// are look-ups in it (selection.go). Lists and sets within atoms are stored as numbers (composite.go), and a rule runs
// once for all that look alike to it (view.go).
//
// A state or a rule that does not fit takes the general path: the state is built as a term, and package rewrite
// finds its steps. [Options.General] makes that the only path, and tests compare the two.
package petri

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Options say how a net finds and labels steps.
type Options struct {
	General bool // take no shortcut
	Counted bool // count many equal atoms, and cut lists and sets within atoms. A client must then treat states as opaque
	// Observe, if not nil, names the variables of each rule whose values an [Event] keeps.
	Observe func(rule *ir.Statement, v ir.Variable) bool

	direct   bool // run each plan on whole terms. That gives the same steps in the same order, which tests check
	fewAtoms Atom // if not 0, for [Net.fewAtoms], so that small tests reach what lies beyond it
}

// A Net is what the workers of one exploration share.
type Net struct {
	Program *rewrite.Program

	options Options
	layout
	// Atoms below fewAtoms are likely to be met again and again, so what is known of them gets a table or a cache.
	fewAtoms         Atom
	atoms            atomTable
	sites            siteTable
	shapes, elements atomTable   // of composites
	normalForms      sharedCache // of the successors that equations apply to
	events           eventTable

	rules     []*plan
	equations []*plan // those that may apply above the atoms, so that a successor needs reducing

	rewritableIdentities []int // the places where a rule applies to the empty multiset
}

// New returns the net for exploring from initial, a normal form, whose shape it takes for that of all states.
func New(m *rewrite.Machine, initial *term.Term, o Options) *Net {
	n := &Net{Program: m.Program, options: o, layout: newLayout(m, initial), fewAtoms: cmp.Or(o.fewAtoms, 1<<11)}
	n.atoms.init(n, len(n.places), (*term.Term).Key)
	if o.Counted && !o.General && !o.direct && initial.IsGround() {
		n.enableComposites(m)
	}
	n.events.init(m.Program.Module.Rules, o.Observe)
	for _, at := range n.nodes() {
		if !at.frozen {
			n.rules = n.appendPlans(n.rules, at, m.Program.Rules(at.sym.Op), true)
		}
		if id := at.sym.Identity(); id != nil && !at.frozen && m.Program.HoldsRedex(id) {
			n.rewritableIdentities = append(n.rewritableIdentities, at.place)
		}
		n.equations = n.appendPlans(n.equations, at, m.Program.Equations(at.sym.Op), false)
	}
	return n
}

// Multiset returns the symbol that joins the atoms of a place, or nil if the place holds one term.
// Places are numbered from 0, and the last holds any whole state that lacks the initial one's shape.
func (n *Net) Multiset(place int) *term.Symbol { return n.places[place].sym }

// Member returns the place and the term of an atom.
func (n *Net) Member(a Atom) (place int, t *term.Term) {
	return int(n.atoms.get(a).place), n.atoms.term(a)
}

// Intern returns the atom of a normal form in a place.
func (n *Net) Intern(place int, t *term.Term) Atom {
	if len(n.sites.all) == 0 {
		return n.atoms.intern(place, t)
	}
	return (&cutter{net: n, shapes: n.shapes.intern, elements: n.elements.intern}).intern(place, t)
}

// Flatten returns the state of a normal form, in the memory of into if that is large enough.
func (n *Net) Flatten(t *term.Term, into []Atom) []Atom {
	state := n.flatten(t, into[:0], n.Intern)
	if n.options.Counted {
		return new(countedState).compact(state)
	}
	return state
}

func (n *Net) flatten(t *term.Term, state []Atom, intern interner) []Atom {
	if fitted, ok := n.root.cut(t, state, intern); ok {
		return fitted
	}
	return append(state, intern(n.whole(), t))
}

// Term returns the normal form that a state stands for.
func (n *Net) Term(state []Atom) *term.Term {
	if isCounted(state) {
		state = appendListed(nil, state)
	}
	return n.assemble(state, true)
}

func (n *Net) assemble(state []Atom, normal bool) *term.Term {
	if n.isWhole(state) {
		return n.atoms.term(state[0])
	}
	t, _ := n.root.assemble(&n.atoms, state, normal)
	return t
}

// isWhole reports whether a state lacks the layout's shape, and so is kept as one atom.
func (n *Net) isWhole(state []Atom) bool {
	return len(state) == 1 && int(n.atoms.get(state[0]).place) == n.whole()
}

// hasUnexpectedSort reports whether an atom's sort is not one that its place is declared to hold.
func (n *Net) hasUnexpectedSort(m *member) bool {
	expected := n.places[m.place].expectedSorts
	return expected != nil && !expected[m.sort]
}

// Compare orders atoms as they stand in a state: by place, then by [term.Compare].
func (n *Net) Compare(a, b Atom) int { return n.atoms.compare(a, b) }

// Sort puts the atoms of a state in order. It is quick if they almost are.
func (n *Net) Sort(state []Atom) {
	budget := 8 * len(state)
	for i := 1; i < len(state); i++ {
		a, j := state[i], i
		for ; j > 0 && n.atoms.compare(state[j-1], a) > 0; j-- {
			state[j] = state[j-1]
		}
		state[j] = a
		budget -= i - j
		if budget < 0 {
			slices.SortFunc(state, n.Compare)
			return
		}
	}
}
