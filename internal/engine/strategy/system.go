package strategy

import (
	"cmp"
	"encoding/binary"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/lewis-mc/lewis/internal/engine/descent"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// The runs of a system under a strategy are those of its moves that never end, or that end in a result, which then repeats for ever.
// A transition system with just those runs needs three changes to the graph of moves (Rubio, Martí-Oliet, Pita and Verdejo,
// "Strategies, model checking and branching-time properties in Maude", 2021):
//
//   - A move after which the strategy can only fail is left out.
//   - Moves by one label to one term are merged, since a choice within the strategy is no branch of the system.
//     So a state is a term with a set of continuations. For a formula that sees no labels, all moves to one term are.
//   - A result that could also go on gets a step to a state that cannot, so that a run does not pause there and then resume.

// A Control says how a strategy restricts a module's rules.
type Control struct {
	Strategy *ir.Strategy
	// IsExact makes a system fail where the result that one(S) keeps may decide a condition.
	IsExact bool

	interleaves bool
	opaque      map[string]*ir.Statement
	end         *ir.Statement

	// IsBounded makes a system fail at the limit on depth where a look-ahead finds no end and no cycle within its [horizon].
	IsBounded bool

	// IgnoresLabels merges the moves to one term whatever their labels. The terms of a path are then a run, but its labels may not be.
	IgnoresLabels bool
	labelsMatter  atomic.Bool
}

// LabelsMatter reports whether [Control.IgnoresLabels] would change some state that the control's systems have expanded.
func (c *Control) LabelsMatter() bool { return c.labelsMatter.Load() }

// A System is one that a control allows.
type System interface {
	statespace.Observable
	Ways(m *rewrite.Machine, state []uint32) map[statespace.Edge][]Way
}

// EndLabel names the step by which a strategy that could go on ends.
const EndLabel = "solution"

// The comments that mark the rules which stand for steps of no rule.
const (
	opaqueComment = "a whole run of an opaque strategy"
	endComment    = "the strategy ends"
)

// NewControl takes a strategy without free variables for states of a kind, and the names of the opaque strategies.
// The parts of a matchrew run one after another, unless they are interleaved.
func NewControl(s *ir.Strategy, kind *ir.Sort, opaque []string, interleaves bool) *Control {
	state := &ir.Term{Var: ir.Variable{Name: "State", Sort: kind}}
	rule := func(label, comment string) *ir.Statement {
		return &ir.Statement{Label: label, LHS: state, RHS: state, Nonexec: true, Comment: comment}
	}
	c := &Control{Strategy: s, interleaves: interleaves, opaque: map[string]*ir.Statement{}, end: rule(EndLabel, endComment)}
	for _, name := range opaque {
		c.opaque[name] = rule(name, opaqueComment)
	}
	return c
}

// IsOpaque reports whether the rule of a step stands for a run of the opaque strategy that its label names.
func IsOpaque(rule *ir.Statement) bool {
	return rule.Comment == opaqueComment && rule.Pos == ir.Position{}
}

// IsEnd reports whether the rule of a step stands for the choice to end the strategy.
func IsEnd(rule *ir.Statement) bool { return rule.Comment == endComment && rule.Pos == ir.Position{} }

// ErrNoRun says that a strategy fails on the initial state, whatever it chooses.
var ErrNoRun = errors.New("the strategy has no run from the initial state: it can only fail")

// A graph is what the systems of one control and start share. Its mutex guards those too.
type graph struct {
	mutex sync.Mutex
	*mover
	*Control
	revealer     *mover // made when it is first needed
	start        config
	ruleNumbers  map[*ir.Statement]int
	frameNumbers map[*frame]uint32
	termNumbers  map[*term.Term]uint32
}

// A system numbers its states and labels as it meets them. A state is one number.
type system struct {
	*graph
	observe func(*ir.Statement, ir.Variable) bool // may be nil

	states       []*state
	stateNumbers map[string]uint32
	events       []event
	eventNumbers map[string]uint32
}

type state struct {
	term       *term.Term
	rests      []*frame
	edges      []statespace.Edge
	isExpanded bool
}

// An event is a rule with the values of its observed variables.
type event struct {
	rule     *ir.Statement
	bindings []rewrite.Binding
}

// configsPerState is how many configurations may be looked at for each state that a limit allows.
const configsPerState = 16

// System returns the system that the control allows from the normal form of a term, or [ErrNoRun].
// If maxStates is positive, it bounds how far that looks ahead.
func (c *Control) System(m *rewrite.Machine, initial *term.Term, maxStates int) (statespace.Observable, error) {
	own := m.Program.NewMachine(m.Context())
	g := &graph{Control: c, ruleNumbers: map[*ir.Statement]int{}, frameNumbers: map[*frame]uint32{}, termNumbers: map[*term.Term]uint32{}}
	g.mover = &mover{
		store:       New(&descent.Runner{Machine: own, Limits: statespace.Options{MaxStates: configsPerState * maxStates}}).newStore(),
		interleaves: c.interleaves, opaque: c.opaque,
		moves: map[config]*moves{}, succeeded: map[config]bool{}, begun: map[config][]*split{}, splits: map[split]*split{},
	}
	g.isBounded = c.IsBounded
	if c.IsExact {
		g.decisive, g.single = decisiveOnes(g.module, c.Strategy), map[config]bool{}
	}
	for i, rule := range g.module.Rules {
		g.ruleNumbers[rule] = i + 1
	}
	err := own.Guard(func() {
		g.start = config{g.intern(own.Reduce(initial)), g.push(g.compile(c.Strategy, nil), nil, nil)}
		if !g.survives(g.start) {
			own.Fail(ErrNoRun)
		}
	})
	if err != nil {
		return nil, err
	}
	return g.Observed(nil), nil
}

func (g *graph) Observed(observe func(*ir.Statement, ir.Variable) bool) statespace.Observable {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	s := &system{graph: g, observe: observe, stateNumbers: map[string]uint32{}, eventNumbers: map[string]uint32{}}
	s.state(g.start.term, []*frame{g.start.rest})
	return s
}

func (s *system) Initial() []uint32 { return []uint32{0} }

func (s *system) Term(state []uint32) *term.Term {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.states[state[0]].term
}

func (s *system) WithTerm(m *rewrite.Machine, state []uint32, t *term.Term) (other []uint32) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.workFor(m)
	if err := s.m.Guard(func() { other = []uint32{s.state(s.intern(s.m.Reduce(t)), slices.Clone(s.states[state[0]].rests))} }); err != nil {
		m.Fail(err)
	}
	return other
}

// workFor makes the graph's machine stop when a caller's does.
func (g *graph) workFor(caller *rewrite.Machine) {
	if g.m.Context() != caller.Context() {
		g.m.SetContext(caller.Context())
	}
}

func (s *system) Rule(label uint32) *ir.Statement { return s.eventOf(label).rule }

func (s *system) Substitution(label uint32) []rewrite.Binding { return s.eventOf(label).bindings }

func (s *system) eventOf(label uint32) event {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.events[label]
}

func (s *system) NewStepper(m *rewrite.Machine) statespace.Stepper { return stepper{s, m} }

type stepper struct {
	*system
	caller *rewrite.Machine
}

func (s stepper) Expand(state []uint32, emit func(next []uint32, label uint32)) {
	edges, err := s.edges(state[0])
	if err != nil {
		s.caller.Fail(err)
	}
	for _, e := range edges {
		emit([]uint32{e.To}, e.Label)
	}
}

func (s stepper) edges(number uint32) (edges []statespace.Edge, err error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	at := s.states[number]
	if !at.isExpanded {
		s.workFor(s.caller)
		err = s.m.Guard(func() { at.edges, at.isExpanded = s.expand(at), true })
	}
	return at.edges, err
}

// A step is a move that survives.
type step struct {
	*move
	bindings []rewrite.Binding // the observed ones
}

// compareSteps orders steps by their labels and terms. The order of a state's successors must not depend on which states came before.
func compareSteps(a, b step) int {
	sameValue := func(x, y rewrite.Binding) int { return term.Compare(x.Value, y.Value) }
	return cmp.Or(cmp.Compare(a.rule.Label, b.rule.Label), compareTerms(a, b), slices.CompareFunc(a.bindings, b.bindings, sameValue))
}

func compareTerms(a, b step) int { return term.Compare(a.to.term, b.to.term) }

// mergedSteps returns a state's steps, in one group for each target.
func (s *system) mergedSteps(at *state) (groups [][]step) {
	var steps []step
	for _, rest := range at.rests {
		all := s.movesOf(config{at.term, rest}).all
		for i := range all {
			if s.survives(all[i].to) {
				steps = append(steps, step{&all[i], s.observed(&all[i])})
			}
		}
	}
	compare := compareSteps
	if s.IgnoresLabels {
		compare = compareTerms
	}
	slices.SortFunc(steps, func(a, b step) int {
		if order := compare(a, b); order != 0 {
			return order
		}
		return cmp.Or(s.ruleNumbers[a.rule]-s.ruleNumbers[b.rule], compareSteps(a, b))
	})
	for len(steps) > 0 {
		n := 1
		for n < len(steps) && compare(steps[0], steps[n]) == 0 {
			n++
		}
		groups, steps = append(groups, steps[:n]), steps[n:]
	}
	return groups
}

// appendEdges appends an edge for each rule in a group of steps.
func (s *system) appendEdges(edges []statespace.Edge, merged []step) []statespace.Edge {
	rests := make([]*frame, len(merged))
	for i, step := range merged {
		rests[i] = step.to.rest
	}
	to := s.state(merged[0].to.term, rests)
	for i, step := range merged {
		if i == 0 || step.rule != merged[i-1].rule {
			edges = append(edges, statespace.Edge{To: to, Label: s.label(event{step.rule, step.bindings})})
		}
	}
	return edges
}

func (s *system) expand(at *state) (edges []statespace.Edge) {
	for _, merged := range s.mergedSteps(at) {
		edges = s.appendEdges(edges, merged)
	}
	s.noteLabels(edges)
	isDone := func(rest *frame) bool { return s.movesOf(config{at.term, rest}).isDone }
	if len(edges) > 0 && slices.ContainsFunc(at.rests, isDone) {
		edges = append(edges, statespace.Edge{To: s.state(at.term, []*frame{nil}), Label: s.label(event{rule: s.end})})
	}
	return edges
}

// noteLabels looks for two targets with one term.
func (s *system) noteLabels(edges []statespace.Edge) {
	targets := map[*term.Term]statespace.ID{}
	for _, e := range edges {
		t := s.states[e.To].term
		if other, ok := targets[t]; ok && other != e.To {
			s.labelsMatter.Store(true)
		}
		targets[t] = e.To
	}
}

func (s *system) observed(m *move) (bindings []rewrite.Binding) {
	if s.observe == nil || m.values == nil {
		return nil
	}
	for _, v := range ir.Variables(slices.Concat([]*ir.Term{m.rule.LHS}, irutil.Sides(m.rule.Conditions), []*ir.Term{m.rule.RHS})...) {
		if s.observe(m.rule, v) {
			bindings = append(bindings, rewrite.Binding{Var: v, Value: s.intern(s.m.Reduce(m.value(v))).Freeze()})
		}
	}
	return bindings
}

func number[K *frame | *term.Term](numbers map[K]uint32, key K) uint32 {
	n, ok := numbers[key]
	if !ok {
		n = uint32(len(numbers))
		numbers[key] = n
	}
	return n
}

func (s *system) state(t *term.Term, rests []*frame) statespace.ID {
	slices.SortFunc(rests, func(a, b *frame) int { return cmp.Compare(number(s.frameNumbers, a), number(s.frameNumbers, b)) })
	rests = slices.Compact(rests)
	key := binary.AppendUvarint(nil, uint64(number(s.termNumbers, t)))
	for _, rest := range rests {
		key = binary.AppendUvarint(key, uint64(number(s.frameNumbers, rest)))
	}
	n, ok := s.stateNumbers[string(key)]
	if !ok {
		n = uint32(len(s.states))
		s.stateNumbers[string(key)], s.states = n, append(s.states, &state{term: t.Freeze(), rests: rests})
	}
	return n
}

func (s *system) label(e event) uint32 {
	key := binary.AppendUvarint(nil, uint64(s.ruleNumbers[e.rule]))
	if s.ruleNumbers[e.rule] == 0 {
		key = append(key, e.rule.Comment+e.rule.Label...)
	}
	for _, b := range e.bindings {
		key = binary.AppendUvarint(key, uint64(number(s.termNumbers, b.Value)))
	}
	n, ok := s.eventNumbers[string(key)]
	if !ok {
		n = uint32(len(s.events))
		s.eventNumbers[string(key)], s.events = n, append(s.events, e)
	}
	return n
}
