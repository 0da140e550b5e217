package approx

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// Fusion is a counting abstraction. Elements of the class that are alike form a block, and a block of more than K is
// a summary. An abstract world is stored as the least real state that it stands for, with K+1 members in each summary.
//
// To step, each summary is given enough extra members for any rule, and the system's own semantics takes over.
// Afterwards the extra members are discounted. A summary that has lost members may have had any number above K,
// so the step has an outcome for each count that can be left.
//
// Nothing is assumed about what elements look like. Each summary is justified when it first arises, from the very terms
// that it holds (counting.go), and each name before another takes its place (names.go).

// A fusion is what the workers share.
type fusion struct {
	Request
	system   counterpart.System
	dialect  *dialect.Spec // nil for a plain module
	class    formula.Class
	formulas []*formula.Formula
	names    names
	types    *types

	// The rest grows with the model. It is read without the lock only while the formulas are evaluated.
	mutex          sync.Mutex
	proofs         map[counterpart.Atom]*census
	named          []*counterpart.Element          // a member of each summary whose members have names
	counting       map[*formula.Formula]*objection // the atoms that may count members
	watchedInAtoms []*ir.Op
}

func (p *Problem) fuse(ctx context.Context, r Request) (*abstraction, error) {
	class, err := formula.ClassNamed(p.System.Program.Module, r.Name, ir.Position{})
	if err != nil {
		return nil, err
	}
	f := &fusion{
		Request: r, system: p.System, class: class, formulas: p.Formulas,
		proofs: map[counterpart.Atom]*census{}, counting: map[*formula.Formula]*objection{},
	}
	if p.Explicit {
		f.dialect = dialect.Detect(p.System.Program.Module)
	}
	f.types = &types{
		morphism:      func(formula.Class) morphism { return morphism{true, true, true, true} },
		atom:          f.atomType,
		semantics2010: p.Logic.Semantics2010,
	}
	system := counterpart.System{
		Program: p.System.Program, Net: p.System.Net, Schema: p.System.Schema,
		Semantics: func(m *rewrite.Machine) counterpart.Semantics { return f.newFuser(m) },
	}
	machine := p.System.Program.NewMachine(ctx)
	err = machine.Guard(func() {
		f.names = p.readNames(machine, class)
		system.Program = f.names.program
		system.Initial = f.newFuser(machine).start()
	})
	if err != nil {
		return nil, err
	}
	a := &abstraction{Request: r, types: f.types, prepare: f.watchAtoms, doubt: f.doubt, explain: f.explain}
	a.model, err = counterpart.New(ctx, system, bounded(p.Limits, defaultWorlds))
	return a, err
}

func (f *fusion) refusal(pos ir.Position, reason string) error {
	return refusal{diag.Errorf(pos, "%s is not sound: %s", f.Request, reason).
		WithHint("write the abstraction as an operator, and give it with --over op:NAME")}
}

// justify proves that a block may be a summary, and notes in it what that needs. It fails if there is no proof.
func (f *fuser) justify(g *block, member *counterpart.Element) {
	for _, part := range g.parts {
		c := f.proofOf(part, member)
		if c.objection != nil {
			f.machine.Fail(f.refusal(c.objection.pos, fmt.Sprintf("this statement could count the elements of %s, since %s", f.Name, c.objection.reason)))
		}
		// With twice as many as a step can touch, most members of the summary are untouched.
		g.extra, g.discards, g.watched = g.extra+2*c.appetite, g.discards || c.discards, append(g.watched, c.watched...)
	}
}

func (f *fuser) proofOf(part counterpart.Atom, member *counterpart.Element) *census {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	c := f.proofs[part]
	if c == nil {
		c = newCensus(f.machine, f.system.Net, part)
		c.checkSystem(f.system.Net.Program, f.Keep+1)
		f.checkReferences(c, member)
		f.checkAtoms(part)
		if !member.Anonymous {
			f.named = append(f.named, member)
		}
		f.proofs[part], f.types.known = c, nil
	}
	return c
}

// checkReferences refuses a summary whose extra members could block a step. In the dialect of objects, no step deletes
// an object that another refers to, so it matters whether a rule can take all the members that do.
func (f *fuser) checkReferences(c *census, member *counterpart.Element) {
	if f.dialect == nil || !f.dialect.Objects || c.objection != nil || c.appetite <= f.Keep {
		return
	}
	for t := range soundness.Subterms(member.Term) {
		if t.Sort().Leq(f.dialect.Names) && !term.Equal(t, member.Name) {
			c.objection = &objection{c.hungriest, "it may take the last of those that keep " + counterpart.Quote(f.system.Program.Module, t) + " alive"}
			return
		}
	}
}

// checkAtoms finds the atoms that could count the members that have a part. Only the state can hand them a rest.
func (f *fuser) checkAtoms(part counterpart.Atom) {
	for _, asked := range f.formulas {
		for atom := range asked.All() {
			for _, t := range atom.OwnTerms() {
				i, isBare := slices.IndexFunc(t.Args, isState), isState(t) && slices.Contains(atom.Terms, t)
				if i < 0 && !isBare || f.counting[atom] != nil {
					continue
				}
				c := newCensus(f.machine, f.system.Net, part)
				if f.dialect != nil { // its states have a wrapper that the net lacks, and whole tables
					c.path = []petri.Argument{{Op: f.inner.Term(f.system.Initial).Symbol().Op}}
					if slices.Contains(f.system.Entries, c.member.Symbol().Op) {
						c.objection = &objection{atom.Pos, "it may read their entries"}
					}
				}
				switch {
				case !isBare && t.Form == formula.Data:
					c.checkAtom(t.Data, t.Holes[i], f.Keep+1, atom.Op == formula.Holds, atom.Pos)
				case isBare && atom.Op == formula.Matches && len(atom.Terms[1].Args) == 0:
					c.checkPattern(atom.Terms[1].Data, f.Keep+1, atom.Pos)
				default:
					c.objection = &objection{atom.Pos, "it reads the whole state"}
				}
				f.counting[atom] = c.objection
				for _, op := range c.watched {
					if c.objection == nil && !slices.Contains(f.watchedInAtoms, op) {
						f.watchedInAtoms = append(f.watchedInAtoms, op)
					}
				}
			}
		}
	}
}

func isState(t *formula.Term) bool { return t.Form == formula.State }

func (f *fusion) atomType(atom *formula.Formula) Type {
	if f.doubt(atom) != "" {
		return Type{}
	}
	return exactly()
}

// doubt says how an atom may count members, or tell two members of one summary apart behind the checker's back.
func (f *fusion) doubt(atom *formula.Formula) string {
	if o := f.counting[atom]; o != nil {
		return fmt.Sprintf("the statement at %s could count the elements of %s, since %s", o.pos, f.Name, o.reason)
	}
	// A message stands for its own text, which all copies share. An object stands for its name.
	isNamed := func(arg *formula.Term) bool {
		return arg.Form == formula.Element && slices.ContainsFunc(f.named, arg.Var.Class.Holds)
	}
	for _, t := range atom.OwnTerms() {
		if t.Form == formula.Data && slices.ContainsFunc(t.Args, isNamed) && (len(atom.Free()) > 1 || slices.ContainsFunc(t.Args, isState)) {
			return "it may compare the name of a summary's member with another"
		}
	}
	return ""
}
