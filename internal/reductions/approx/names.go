package approx

import (
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
	"github.com/lewis-mc/lewis/ir"
)

// A member's name gives way to a stand-in only if it occurs nowhere else in the state, no statement or formula can
// make it again, and the analysis of symmetry finds that such names are only copied and compared.

// names holds what is known of the names of a system.
type names struct {
	// mentioned holds the operators that the rules, their equations or the formulas spell out, each with a place.
	mentioned map[*ir.Op]ir.Position
	computed  map[*ir.Sort]ir.Position // the kinds that their built-in functions take or give
	report    *soundness.Report        // what else tells names apart, such as their order
	program   *rewrite.Program         // watches the equations that the report doubts
}

func (p *Problem) readNames(m *rewrite.Machine, class formula.Class) names {
	statements := slices.DeleteFunc(slices.Clone(m.Program.Module.Rules), func(s *ir.Statement) bool {
		return s.Nonexec || p.Explicit && source.InLibrary(s.Pos.File)
	})
	built := []*ir.Term{p.System.Semantics(m).Term(p.System.Initial).IR()}
	for _, rule := range statements {
		_, values := termsOf(rule)
		built = append(built, values...)
	}
	var mentions []formula.Mention
	for _, asked := range p.Formulas {
		mentions = append(mentions, asked.Mentions()...)
	}
	for _, mention := range mentions {
		statements, built = append(statements, &ir.Statement{LHS: mention.Term, Pos: mention.Pos}), append(built, mention.Term)
	}
	report, watches := symmetry.Analyse(m, p.System, p.Formulas)
	n := names{map[*ir.Op]ir.Position{}, map[*ir.Sort]ir.Position{}, report, m.Program}
	if hasNames(p.System.Schema, class) {
		n.program = m.Program.WithWatches(watches)
	} else {
		for len(report.Doubts) > 0 {
			report.Refute(&rewrite.Disagreement{Op: report.Doubts[0].Ops[0]})
		}
	}
	for _, s := range slices.Backward(append(statements, reach(m.Program, built)...)) {
		n.noteMentions(s)
	}
	return n
}

// hasNames reports whether a class may have other elements than messages, which need no watch.
func hasNames(schema *counterpart.Schema, class formula.Class) bool {
	return schema == nil || slices.ContainsFunc(schema.NamesOf(class.Sort, class.Constant), func(at counterpart.Position) bool {
		_, isKeyed := schema.Key(at.Op)
		return isKeyed || counterpart.IsObject(at.Op)
	})
}

const notAlike = ", so elements that differ in name are not alike"

// explain turns the failure of a watch on names into a refusal, and leaves any other error as it is.
func (f *fusion) explain(err error) error {
	failure, ok := errors.AsType[*rewrite.Disagreement](err)
	if !ok {
		return err
	}
	for _, doubt := range f.names.report.Doubts {
		if slices.Contains(doubt.Ops, failure.Op) {
			return f.refusal(doubt.Pos, doubt.Reason+notAlike)
		}
	}
	return f.refusal(failure.Op.Decls[0].Pos, failure.Error())
}

func (n names) noteMentions(s *ir.Statement) {
	for _, t := range slices.Concat(termsOf(s)) {
		for sub := range t.Subterms() {
			n.mentioned[sub.Op] = s.Pos
			for _, arg := range sub.Args {
				if sub.Op.Special != nil && sub.Op.Poly == nil {
					n.computed[arg.Kind()], n.computed[sub.Kind()] = s.Pos, s.Pos
				}
			}
		}
	}
}

// isFusible reports whether a name means nothing but itself, so that another could take its place.
// It refuses names that statements take apart, compute or order.
func (f *fuser) isFusible(name *term.Term) bool {
	if _, isStandIn := name.Variable(); isStandIn {
		return true
	}
	refuse := func(pos ir.Position, reason string) {
		f.machine.Fail(f.refusal(pos, reason+notAlike))
	}
	op := name.Symbol().Op
	_, isNumber := name.Small()
	pos, mentioned := f.names.mentioned[op]
	if (op.Special != nil || isNumber) && !mentioned {
		pos, mentioned = f.names.computed[op.Kind()]
	}
	if mentioned && (op.Arity() > 0 || op.Special != nil) {
		refuse(pos, "names such as "+counterpart.Quote(f.system.Program.Module, name)+" are computed or taken apart")
	}
	objection, isFree := f.names.report.Judge(name)
	if !mentioned && objection != nil {
		refuse(objection.Pos, objection.Reason)
	}
	return !mentioned && isFree
}
