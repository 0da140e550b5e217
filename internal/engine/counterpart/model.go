package counterpart

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A System is what a model is built from. Its functions are called once for each worker, with that worker's machine.
type System struct {
	Program   *rewrite.Program
	Net       *petri.Net
	Schema    *Schema      // nil for the dialects
	Strategy  *ir.Strategy // that the steps keep to, or nil
	Initial   []Atom
	Semantics func(*rewrite.Machine) Semantics
	Canonizer func(*rewrite.Machine) Canonizer // nil if worlds are not reduced

	// Parameters are the variables whose values the labels hold. The net must be [Observing] them.
	Parameters []Parameter
	// Reuses is set if the name of an element may pass to another, other than by a renaming of all.
	Reuses bool

	// Entries are the operations of an algebra whose every entry is an atom.
	Entries []*ir.Op
	// Skip, if it is set, picks states to leave on the frontier. All workers call it.
	Skip func([]Atom) bool

	isPart  bool
	control *controlled // nil unless the system is under a strategy; see controlled.go
	// Subset, if it is set, gives a plain module's model only some of the steps of each state. A replay still has all.
	Subset func() statespace.Stepper
}

// A Model is the part of a system's counterpart model that has been built. World 0 is the initial one, and the
// others are numbered breadth first. It is not safe for concurrent use.
type Model struct {
	System

	graph  *statespace.Graph // nil in the model of a [Probe]
	labels *labels
	reader Semantics
	state  []Atom
	cut    error // what stopped the model from growing

	skipped      atomic.Bool // whether Skip has picked a state
	predecessors adjacency

	isDead   bool // the world of a probe is a deadlock
	showsAll bool // see [NewExcerpt]
}

// An Edge is a transition with one of its rules. A world's edges may repeat.
type Edge = statespace.Edge

// New returns a model that holds only the initial world. Its workers stop when ctx ends.
func New(ctx context.Context, s System, o statespace.Options) (*Model, error) {
	m := &Model{System: s, labels: newLabels(), reader: s.Semantics(s.Program.NewMachine(context.WithoutCancel(ctx)))}
	initial, first := s.Initial, m.newWorker(ctx)
	if first.canonizer != nil {
		err := first.machine.Guard(func() {
			atoms, _ := first.canonizer.Canonize(s.Atoms(initial))
			initial = s.withAtoms(first.machine, initial, atoms)
		})
		if err != nil {
			return nil, err
		}
	}
	o.Edges = true
	m.graph = statespace.New(slices.Clone(initial), o, func() statespace.Worker {
		w := m.newWorker(ctx)
		if w.inference != nil {
			w.inference.bare = true
		}
		if s.Subset != nil {
			w.semantics.(*plain).stepper = s.Subset()
		}
		return statespace.Worker{Expand: w.expand, Guard: w.machine.Guard, Machine: w.machine}
	})
	return m, nil
}

// Grow expands worlds until there are at least the given number, or the model is complete. After a
// [limit.Reached] the model is still good, with the worlds that were not expanded as its frontier.
func (m *Model) Grow(ctx context.Context, worlds int) error {
	for more := true; more && m.cut == nil && m.Len() < worlds; {
		more, m.cut = m.graph.Advance(ctx)
		m.predecessors = adjacency{}
	}
	return m.cut
}

// Complete builds the whole model.
func (m *Model) Complete(ctx context.Context) error { return m.Grow(ctx, math.MaxInt) }

// Len returns the number of worlds.
func (m *Model) Len() int {
	if m.graph == nil {
		return 1
	}
	return m.graph.Len()
}

// Bytes returns about how much memory the worlds and their edges take.
func (m *Model) Bytes() uint64 { return m.graph.Bytes() }

// IsComplete reports whether the model has no frontier.
func (m *Model) IsComplete() bool { return m.graph == nil || !m.CanGrow() && !m.skipped.Load() }

// HasAllWorlds reports whether the model stands for every state that the system can reach.
func (m *Model) HasAllWorlds() bool { return m.showsAll || m.IsComplete() && m.Subset == nil }

// CanGrow reports whether some worlds have yet to be looked at.
func (m *Model) CanGrow() bool { return m.Waiting() > 0 }

// Waiting returns how many worlds have yet to be looked at.
func (m *Model) Waiting() int { return m.graph.Len() - m.graph.Expanded() }

// IsFrontier reports whether a world may have more transitions than the model holds.
func (m *Model) IsFrontier(w int) bool {
	return !m.graph.HasEdges(statespace.ID(w)) || m.Skip != nil && len(m.Edges(w)) == 0
}

// State returns a world's atoms, which are valid until the model is next asked about a world.
func (m *Model) State(w int) []Atom {
	if m.graph != nil {
		m.state = m.graph.State(statespace.ID(w), m.state[:0])
	}
	return m.state
}

// Term returns a world's state.
func (m *Model) Term(w int) *term.Term { return m.reader.Term(m.State(w)) }

// Elements appends a world's groups to into.
func (m *Model) Elements(w int, into []ElementGroup) []ElementGroup {
	return m.reader.Elements(m.State(w), into)
}

// Edges returns the edges that leave a world. Only a frontier world may have none.
func (m *Model) Edges(w int) []Edge { return m.graph.Edges(statespace.ID(w)) }

// Label returns an edge's rule and map.
func (m *Model) Label(e Edge) *Label { return &m.labels.all[e.Label] }

// Labels bounds the labels of the edges.
func (m *Model) Labels() int { return len(m.labels.all) }

// Observes reports whether the labels hold the values of the system's parameters.
func (m *Model) Observes() bool {
	_, ok := m.reader.(Observer)
	return ok
}

// Maps returns the number of distinct maps.
func (m *Model) Maps() int { return len(m.labels.maps) }

// Deadlock reports whether a world may have no successor, and whether it must. The two differ at the frontier,
// and where an over-approximation has put the identity loop beside other steps.
func (m *Model) Deadlock(w int) (may, must bool) {
	if m.graph == nil {
		return m.isDead, m.isDead
	}
	if m.IsFrontier(w) {
		return true, false
	}
	edges := m.Edges(w)
	may = m.Label(edges[len(edges)-1]).Rule == nil
	return may, may && len(edges) == 1
}

// A Transition is a counterpart relation between two worlds, with the rules that give it.
// The loop of a world without successors has none.
type Transition struct {
	To    int
	Map   Map
	Rules []*ir.Statement
}

// Transitions returns the transitions that leave a world.
func (m *Model) Transitions(w int) []Transition {
	var transitions []Transition
	places := map[[2]int32]int{}
	for _, e := range m.Edges(w) {
		label := m.Label(e)
		key := [2]int32{int32(e.To), label.MapID}
		if _, ok := places[key]; !ok {
			places[key], transitions = len(transitions), append(transitions, Transition{To: int(e.To), Map: label.Map})
		}
		if t := &transitions[places[key]]; label.Rule != nil && !slices.Contains(t.Rules, label.Rule) {
			t.Rules = append(t.Rules, label.Rule)
		}
	}
	return transitions
}

// Stats counts what a model holds.
type Stats struct {
	Worlds, Transitions int
	Frontier, Deadlocks int
	Depth               int // the most steps that any world is from the initial one
}

// Stats counts the model's worlds and transitions.
func (m *Model) Stats() Stats {
	s := Stats{Worlds: m.Len(), Frontier: m.Len() - m.graph.Expanded(), Depth: m.graph.Depth(statespace.ID(m.Len() - 1))}
	source := make([]int32, m.Len()) // one more than the latest world with an edge to each
	ignoresMaps := m.Schema.isUnasked()
	for w := range m.Len() {
		edges := m.Edges(w)
		for i, e := range edges {
			isSame := func(other Edge) bool {
				return other.To == e.To && (ignoresMaps || m.Label(other).MapID == m.Label(e).MapID)
			}
			if source[e.To] != int32(w+1) || !slices.ContainsFunc(edges[:i], isSame) {
				s.Transitions++
			}
			source[e.To] = int32(w + 1)
		}
		if _, dead := m.Deadlock(w); dead {
			s.Deadlocks++
		}
	}
	return s
}

// adjacency holds a list of worlds for each world.
type adjacency struct {
	starts []int
	worlds []int32
}

// Predecessors returns the source of each edge into a world.
func (m *Model) Predecessors(w int) []int32 {
	p := &m.predecessors
	if p.starts == nil {
		*p = m.reverse()
	}
	return p.worlds[p.starts[w]:p.starts[w+1]]
}

func (m *Model) reverse() adjacency {
	a := adjacency{starts: make([]int, m.Len()+1)}
	for w := range m.Len() {
		for _, e := range m.Edges(w) {
			a.starts[e.To]++
		}
	}
	for w := range m.Len() {
		a.starts[w+1] += a.starts[w]
	}
	a.worlds = make([]int32, a.starts[m.Len()])
	for w := range m.Len() {
		for _, e := range m.Edges(w) {
			a.starts[e.To]--
			a.worlds[a.starts[e.To]] = int32(w)
		}
	}
	return a
}
