// Package mucalc evaluates formulas of the quantified mu-calculus on counterpart models (Vandin 2012, chapter 2).
//
// A subformula's value in a world is a row of bits, one for each assignment of the variables that it uses.
// Rows are computed on demand, and kept only under modalities and fixpoints. On a model with a frontier, or on an
// over-approximation, each subformula has two values: the pairs known to satisfy it, and those that may.
// That is Kleene's three-valued logic.
package mucalc

import (
	"cmp"
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/fairness"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// A Verdict is a formula's value in the initial world.
type Verdict uint8

// The verdicts.
const (
	Unknown Verdict = iota
	False
	True
	Open // of a query
)

func (v Verdict) String() string { return [...]string{"unknown", "false", "true", "open"}[v] }

func verdictOf(holds bool) Verdict {
	if holds {
		return True
	}
	return False
}

// Options say how to evaluate a formula, and what to find out besides the verdict.
type Options struct {
	Semantics2010 bool // no variable is ever gone: modalities skip the steps that would make one so
	Pairs         bool // evaluate in every world; a query always is
	// Counterexample and Witness ask for a trace that explains a false verdict, and a true one.
	Counterexample, Witness bool
	Refute                  bool // try only for the verdict false
	// Fairness restricts path formulas and CTL to fair runs. The model's system must have its parameters.
	Fairness []fairness.Condition
	// UnfairCTL leaves the operators of CTL to speak of all runs.
	UnfairCTL bool
	// Abstraction is set if the model is an over-approximation.
	Abstraction Abstraction
	// Prepare, if it is set, sees the machine that will evaluate the atoms.
	Prepare func(*rewrite.Machine)

	hurried bool   // try only for the verdicts that are likely
	doubt   *doubt // if it is set, stuck atoms are unknown
}

// An Abstraction knows the simulation from a system to a model that over-approximates it.
type Abstraction interface {
	// Carries reports whether an atom, or a quantifier or spatial operator whatever its arguments, is preserved
	// (if it is true of the system, it is of the model) and whether it is reflected (the converse).
	Carries(f *formula.Formula) (preserved, reflected bool)
}

// A Result is what is known of a formula on a model.
type Result struct {
	Verdict Verdict
	// Undecided is the innermost subformula whose value in the initial world leaves the verdict unknown.
	Undecided *formula.Formula
	// Explanation is nil unless it was asked for and has something to show.
	Explanation *Explanation
	Unexplained error // why there is none, if the search for it failed

	Variables           []*formula.Variable // the free ones
	Pairs, UnknownPairs int

	counted  *checker
	root     *node
	metStuck bool
}

type checker struct {
	Options
	model    *counterpart.Model
	machine  *rewrite.Machine
	exact    bool
	query    bool
	isProbe  bool // the model's one world changes, so no row may be stored
	ticks    uint32
	compared int // the worlds that the search for the briefest play may have visited

	instances *fairness.Instances // nil until they are needed

	classes    []formula.Class
	setDomains uint64 // the classes over which sets range
	copies     int    // how many equal copies the formula can tell apart
	frames     []*frame
	unit       layout // of the frame without variables

	shapes      []*shape
	shapeOf     []int32 // by world: one more than the shape's id, or 0
	shapeByKey  map[string]*shape
	shapeKey    []byte
	shapeGroups []runShape
	classified  []classified

	current int // the world whose elements are in groups
	groups  []counterpart.ElementGroup
	pair    pair
	spare   row

	resolved []Member
	meanings map[*formula.Term]*ir.Op // the first attribute that each term has read
	lastRead reading

	calls    map[*formula.Term]*call
	lastTerm *formula.Term
	lastCall *call
	stuck    stuckWatch
}

func newChecker(ctx context.Context, m *counterpart.Model, f *formula.Formula, o Options) *checker {
	return &checker{
		Options: o, model: m, machine: m.Program.NewMachine(ctx),
		exact: m.IsComplete() && o.Abstraction == nil && o.doubt == nil, query: len(f.Free()) > 0,
		unit: layout{size: 1, strides: []int{1}}, current: -1,
		shapeOf: make([]int32, m.Len()), shapeByKey: map[string]*shape{}, calls: map[*formula.Term]*call{},
		meanings: map[*formula.Term]*ir.Op{}, stuck: newStuckWatch(m, f),
	}
}

// Evaluate evaluates a formula on as much of a model as has been built. The model must not grow while the result's
// pairs are read.
func Evaluate(ctx context.Context, m *counterpart.Model, f *formula.Formula, o Options) (*Result, error) {
	if err := cmp.Or(f.CheckRuns(), f.CheckMonotone()); err != nil {
		return nil, err
	}
	r := &Result{Variables: f.Free()}
	c := newChecker(ctx, m, f, o)
	if o.Prepare != nil {
		o.Prepare(c.machine)
	}
	err := c.machine.Guard(func() { c.evaluate(f, r) })
	r.metStuck = c.stuck.met
	if err != nil && r.Verdict != Unknown && (limit.Is(err) || errors.Is(err, counterpart.ErrNoRun)) {
		r.Unexplained = err
	} else if err != nil {
		return nil, err
	}
	if err := refuseStrays(m, f); err != nil {
		return nil, err
	}
	return r, nil
}

func (c *checker) evaluate(f *formula.Formula, r *Result) {
	root := c.compile(f)
	if c.Pairs || c.query {
		root.stored = true
		c.count(root, r)
	} else {
		markStart(root)
	}
	if c.query {
		r.Verdict = Open
		return
	}
	for _, value := range []bool{true, false} {
		if (!c.hurried || MayShow(f, value)) && (!c.Refute || !value) && c.isRight(claim{node: root, value: value}) {
			r.Verdict = verdictOf(value)
			break
		}
	}
	switch {
	case r.Verdict == Unknown && (c.hurried || c.Refute):
		r.Undecided = f
	case r.Verdict == Unknown:
		r.Undecided = c.blame(root, 0)
	case c.Abstraction == nil && (r.Verdict == False && c.Counterexample || r.Verdict == True && c.Witness):
		r.Explanation = c.explain(claim{node: root, value: r.Verdict == True})
		c.addAtoms(root, r.Explanation)
	}
}

// blame descends from a node that is unknown in the initial world, as far as it can without taking a step.
func (c *checker) blame(n *node, assignment int) *formula.Formula {
	if n.isFixpoint() || n.isModal() || n.op == formula.Spatially || !c.trusts(n, lower) || !c.trusts(n, upper) {
		return n.source
	}
	for _, arg := range n.args {
		first, end, stride := 0, 1, 0
		if n.op == widen {
			assignment = c.project(assignment, n.frame, arg.frame, 0)
		} else if n.bound != nil && arg.frame.place(n.bound) >= 0 {
			first, end = n.bound.digits(c.shape(0))
			stride = c.layout(n.frame, 0).size
		}
		for digit := first; digit < end; digit++ {
			if at := assignment + digit*stride; c.row(arg, 0, lower).has(at) != c.row(arg, 0, upper).has(at) {
				return c.blame(arg, at)
			}
		}
	}
	return n.source
}

// trusts reports whether a node's value in the model bounds its value in the system.
func (c *checker) trusts(n *node, b bound) bool {
	if c.Abstraction == nil || n.bound == nil && len(n.source.Terms) == 0 {
		return true
	}
	preserved, reflected := c.Abstraction.Carries(n.source)
	return b == upper && preserved || b == lower && reflected
}

// tick notices now and then that a limit has been reached.
func (c *checker) tick() {
	c.ticks++
	if c.ticks%4096 == 0 {
		c.poll()
	}
}

func (c *checker) poll() {
	if err := limit.Of(c.machine.Context()); err != nil {
		c.machine.Fail(err)
	}
}
