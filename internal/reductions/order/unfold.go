package order

// The unfolding finds the atoms that states may hold, and the steps that may be taken with them, without visiting a
// state. It keeps the pairs of atoms that may stand together: the concurrency relation of Kovalyov and Esparza,
// "A Polynomial Algorithm to Compute the Concurrency Relation of Free-Choice Signal Transition Graphs", 1996.
//
// The atoms of the initial state all stand together. A rule may take a tuple whose atoms do so pairwise. What it produces
// then stands together, and with every atom that stands with the whole tuple. The least such relation covers every
// reachable state. It keeps two states of one object from ever being taken for two objects.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// The bound on a net's atoms grows from the first to the last, for as long as it is reached.
const (
	firstBound  = 1 << 7
	lastBound   = 1 << 13
	boundFactor = 4

	maxSteps  = 1 << 17
	maxWork   = 1 << 27 // in words of sets, and the like
	quickWork = 1 << 21 // for a net that may not be needed
	runWork   = 1 << 8  // what it counts for to match a tuple
)

// firstNet returns the net that holds all of a system's atoms if that is quickly found, and else one with the least bound.
func firstNet(ctx context.Context, s counterpart.System, work int) (*net, error) {
	switch {
	case s.Schema == nil:
		return nil, &Refusal{Reason: "the module is in a dialect whose rules carry their maps"}
	case s.Program.HasRewriteConditions():
		return nil, &Refusal{Reason: "a rule has a rewrite as its condition"}
	case !s.Net.Divides(s.Initial):
		return nil, &Refusal{Reason: "the state does not fall into parts that the rules take and replace"}
	}
	bound := firstBound
	for bound < 2*len(slices.Compact(slices.Clone(s.Initial))) {
		bound *= boundFactor
	}
	first, err := unfold(ctx, s, bound, work)
	for n := first; err == nil && n.bounded != nil; {
		n, err = unfold(ctx, s, n.bound*boundFactor, quickWork)
		if errors.Is(err, errTooDear) {
			return first, nil
		} else if err == nil && n.bounded == nil {
			return n, nil
		}
	}
	return first, err
}

// unfold returns the net of a system with at most so many atoms.
func unfold(ctx context.Context, s counterpart.System, bound, work int) (n *net, err error) {
	if bound > lastBound {
		return nil, errTooDear
	}
	err = withFuel(ctx, s.Program, func(m *rewrite.Machine) { n = newUnfolder(m, s, bound, work).run() })
	return n, err
}

type unfolder struct {
	net
	m      *rewrite.Machine
	source *petri.Net
	work   int // that is left

	trustsSorts bool // some rule takes the sort of the rest for granted

	joiner
	places map[petri.Atom]place
	sizes  map[int]int  // by the source's place: how many atoms it starts with
	rigid  []sizeDemand // what the rules' demands on those numbers rest on
	fresh  []placeSet   // by place: what has come to stand beside it since it left the queue
	queued []bool       // by place
	begun  []bool       // by place: it has been tried on its own
	queue  []place      // those with something fresh
	common placeSet     // scratch space
	start  []petri.Atom
}

// A sizeDemand is a rule's demand on the size of a multiset. The net takes the answer from the initial state.
type sizeDemand struct {
	place    int
	mayGrow  bool
	obstacle *Refusal // of the steps that might change the answer
}

func newUnfolder(m *rewrite.Machine, s counterpart.System, bound, work int) *unfolder {
	u := &unfolder{net: net{bound: bound}, m: m, source: s.Net, work: work, start: s.Initial, common: newPlaceSet(bound)}
	u.places, u.sizes, u.needers = map[petri.Atom]place{}, map[int]int{}, make([][]int32, bound)
	for _, a := range s.Initial {
		at, _ := s.Net.Member(a)
		u.sizes[at]++
	}
	rules, equations := s.Net.Transitions()
	u.trustsSorts = slices.ContainsFunc(rules, func(t petri.Transition) bool { return t.TrustsSorts && !t.ReadsRest })
	if u.trustsSorts && !s.Net.Fit(s.Initial) {
		m.Fail(&Refusal{Reason: "a term in the start lacks the sort of its place in the state"})
	}
	for _, t := range rules {
		if t.ReadsRest || len(t.Picks) == 0 {
			u.addPattern(t, blame(t.Statement, "rule", "reads the rest of the state"))
		} else if u.meetsSizes(t) {
			u.addPattern(t, nil)
		}
	}
	for _, t := range equations {
		u.addPattern(t, blame(t.Statement, "equation", "may apply to several parts of a state together"))
	}
	return u
}

func blame(s *ir.Statement, kind, fault string) *Refusal {
	if s.Label == "" {
		return &Refusal{s.Pos, fmt.Sprintf("this %s %s", kind, fault)}
	}
	return &Refusal{s.Pos, fmt.Sprintf("%s %s %s", kind, s.Label, fault)}
}

// meetsSizes reports whether the initial state has as many atoms as a rule demands, and sees to it that this stays so.
func (u *unfolder) meetsSizes(t petri.Transition) bool {
	all := true
	for _, size := range t.Sizes {
		has := u.sizes[size.Place]
		meets := has >= size.Least && (size.Most < 0 || has <= size.Most)
		all = all && meets
		if size.Most >= 0 || !meets || size.Least > 1 { // a multiset without an identity always has one member
			obstacle := blame(t.Statement, "rule", "depends on how many members a multiset has, and that changes")
			u.rigid = append(u.rigid, sizeDemand{size.Place, meets && size.Most < 0, obstacle})
		} else if u.source.Multiset(size.Place).Identity() != nil {
			u.rigid = append(u.rigid, sizeDemand{size.Place, true, blame(t.Statement, "rule", "needs a multiset not to be empty")})
		}
	}
	return all
}

func (u *unfolder) charge(work int) {
	u.work -= work
	if u.work < 0 || len(u.steps) > maxSteps {
		u.m.Fail(errTooDear)
	}
}

func (u *unfolder) run() *net {
	for _, a := range u.start {
		u.initial = append(u.initial, u.admit(a))
	}
	u.gather(u.initial)
	for len(u.queue) > 0 {
		p := u.queue[0]
		fresh := slices.Clone(u.fresh[p])
		u.queue, u.queued[p] = u.queue[1:], false
		clear(u.fresh[p])
		for _, t := range u.needers[p] {
			copy(u.common, fresh)
			u.spread(&u.steps[t])
		}
		if !u.begun[p] {
			u.stepWithin(p)
		}
		u.joinAround(p, fresh)
		u.begun[p] = true
		u.m.Poll()
	}
	return u.sorted()
}

// admit returns the place of an atom, which it adds if need be.
func (u *unfolder) admit(a petri.Atom) place {
	p, ok := u.places[a]
	if !ok {
		p = place(len(u.atoms))
		u.places[a], u.atoms = p, append(u.atoms, a)
		u.beside, u.fresh = append(u.beside, newPlaceSet(u.bound)), append(u.fresh, newPlaceSet(u.bound))
		u.queued, u.begun, u.queue = append(u.queued, true), append(u.begun, false), append(u.queue, p)
		u.match(p)
	}
	return p
}

// pair notes that two atoms, or two copies of one, may stand together.
func (u *unfolder) pair(p, q place) {
	if u.beside[p].has(q) {
		return
	}
	for _, pair := range [2][2]place{{p, q}, {q, p}} {
		from, to := pair[0], pair[1]
		u.beside[from].add(to)
		u.fresh[from].add(to)
		if !u.queued[from] {
			u.queued[from], u.queue = true, append(u.queue, from)
		}
	}
	u.work -= 4
}

// gather pairs all the atoms of a list, in which equal ones are adjacent.
func (u *unfolder) gather(list []place) {
	var earlier []place
	for p, copies := range runs(list) {
		if copies > 1 {
			u.pair(p, p)
		}
		for _, q := range earlier {
			u.pair(p, q)
		}
		earlier = append(earlier, p)
	}
}

// spread pairs what a step produces with those of u.common that may stand with all that it takes.
func (u *unfolder) spread(s *step) {
	common := u.common[:(len(u.atoms)+63)/64]
	for _, p := range s.pre {
		common.keep(u.beside[p])
	}
	for _, p := range s.post {
		for q := range common.without(u.beside[p]) {
			u.pair(p, q)
		}
	}
	u.charge((4 + len(common)) * (len(s.pre) + len(s.post)))
}

// stepWithin adds the steps that rewrite within one atom.
func (u *unfolder) stepWithin(p place) {
	if at, t := u.source.Member(u.atoms[p]); !u.source.IsFrozen(at) {
		u.m.Steps(t, func(s *rewrite.Step) bool {
			u.addStep(s.Rule, []place{p}, []int{at}, []*term.Term{s.Result()})
			return true
		})
	}
}

// addStep adds the step that takes a tuple, and puts each result in one of the source's places.
func (u *unfolder) addStep(rule *ir.Statement, tuple []place, outputs []int, results []*term.Term) {
	u.charge(runWork)
	var produced []petri.Atom
	for i, at := range outputs {
		produced = u.source.Cut(at, results[i], produced)
	}
	if obstacle := u.objection(rule, tuple, produced); obstacle != nil {
		u.addObstacle(tuple, obstacle)
		return
	}
	s := step{rule: rule, pre: slices.Sorted(slices.Values(tuple))}
	for _, a := range produced {
		s.post = append(s.post, u.admit(a))
	}
	slices.Sort(s.post)
	for p := range runs(s.pre) {
		if slices.ContainsFunc(u.needers[p][max(0, len(u.needers[p])-8):], func(t int32) bool { return u.steps[t].equals(&s) }) {
			return // equal picks give a step in each order
		}
	}
	for p := range runs(s.pre) {
		u.needers[p] = append(u.needers[p], int32(len(u.steps)))
	}
	u.steps = append(u.steps, s)
	u.gather(s.post)
	copy(u.common, u.beside[s.pre[0]])
	u.spread(&s)
}

func (s *step) equals(other *step) bool {
	return s.rule == other.rule && slices.Equal(s.pre, other.pre) && slices.Equal(s.post, other.post)
}

func (u *unfolder) addObstacle(tuple []place, why *Refusal) {
	pre := slices.Sorted(slices.Values(tuple))
	u.steps = append(u.steps, step{pre: pre, post: slices.Clone(pre), obstacle: why})
}

// objection returns why the net cannot hold a step, or nil.
func (u *unfolder) objection(rule *ir.Statement, tuple []place, produced []petri.Atom) *Refusal {
	if u.trustsSorts && !u.source.Fit(produced) {
		return blame(rule, "rule", "gives a term that lacks the sort of its place in the state")
	}
	for _, demand := range u.rigid {
		growth := 0
		for _, a := range produced {
			growth += u.isIn(a, demand.place)
		}
		for _, p := range tuple {
			growth -= u.isIn(u.atoms[p], demand.place)
		}
		if growth < 0 || growth > 0 && !demand.mayGrow {
			return demand.obstacle
		}
	}
	room := u.bound - len(u.atoms)
	for _, a := range produced {
		if _, known := u.places[a]; known {
			continue
		}
		room--
		_, t := u.source.Member(a)
		if size := maxAtomSize; room < 0 || !fits(t, &size) {
			if u.bounded == nil {
				u.bounded = &Refusal{Reason: "its objects, messages and data take too many different values to list them in advance"}
			}
			return u.bounded
		}
	}
	return nil
}

func (u *unfolder) isIn(a petri.Atom, at int) int {
	if own, _ := u.source.Member(a); own == at {
		return 1
	}
	return 0
}

// sorted returns the net, with its places numbered in the order of their atoms.
func (u *unfolder) sorted() *net {
	n := &net{atoms: slices.SortedFunc(slices.Values(u.atoms), u.source.Compare), initial: u.initial, steps: u.steps, bound: u.bound, bounded: u.bounded}
	number := make([]place, len(n.atoms))
	for i, a := range n.atoms {
		number[u.places[a]] = place(i)
	}
	renumber := func(list []place) {
		for i, p := range list {
			list[i] = number[p]
		}
		slices.Sort(list)
	}
	renumber(n.initial)
	for i := range n.steps {
		renumber(n.steps[i].pre)
		renumber(n.steps[i].post)
	}
	for i, a := range n.atoms {
		beside := newPlaceSet(len(n.atoms))
		beside.add(place(i))
		for q := range u.beside[u.places[a]].without(nil) {
			beside.add(number[q])
		}
		n.beside = append(n.beside, beside)
	}
	n.index()
	return n
}
