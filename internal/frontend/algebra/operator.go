package algebra

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// An opBuilder gives an operator the attributes of its first declaration. It drops those that do not fit, and
// complains of them in the module where they are written.
type opBuilder struct {
	*ir.Op
	module *Module
	decl   *opDecl
}

// newOp makes a family's operator, without its identity and the targets of its hooks.
func (m *Module) newOp(f *family) *ir.Op {
	d := f.first()
	op := &ir.Op{Name: d.name, Poly: d.Poly, Memo: d.Memo, Config: d.Config, Object: d.Object, Msg: d.Msg}
	var anyKind *ir.Sort
	if d.Poly != nil {
		anyKind = &ir.Sort{}
		anyKind.Kind = anyKind
	}
	for _, other := range f.decls {
		decl := m.sig.decl(other, anyKind)
		if !slices.ContainsFunc(op.Decls, func(e ir.Decl) bool { return e.Range == decl.Range && slices.Equal(e.Domain, decl.Domain) }) {
			op.Decls = append(op.Decls, decl)
		}
		if i := slices.IndexFunc(other.Hooks, func(h syntax.Hook) bool { return h.Keyword == "id-hook" }); i >= 0 && op.Special == nil {
			op.Special = &ir.Special{Name: other.Hooks[i].Name, Ops: map[string]*ir.Op{}, Terms: map[string]*ir.Term{}}
			for _, t := range other.Hooks[i].Tokens {
				op.Special.Data = append(op.Special.Data, t.Text)
			}
		}
		if other != d && m.wrote(other) && !other.Ditto && !sameAxioms(d, other) {
			m.db.report(diag.Warningf(other.pos, "this declaration of %s has other attributes than the one at %s, which are kept", d.name, d.pos))
		}
	}
	b := opBuilder{op, m, d}
	b.require(!d.Ditto, "ditto", "an earlier declaration in the same kinds")
	b.setAxioms()
	b.setEvaluation()
	b.setNotation()
	return op
}

// wrote reports whether a declaration stands in the module's own source.
func (m *Module) wrote(d *opDecl) bool { return d.module == m && d.origin == nil }

func sameAxioms(a, b *opDecl) bool {
	return a.Assoc == b.Assoc && a.Comm == b.Comm && a.Idem == b.Idem && a.Iter == b.Iter && a.Memo == b.Memo &&
		(a.Identity == nil) == (b.Identity == nil) && (a.Frozen == nil) == (b.Frozen == nil) && slices.Equal(a.Strategy, b.Strategy)
}

// require complains unless an attribute fits, and reports whether it does.
func (b opBuilder) require(fits bool, attribute, need string) bool {
	if !fits && b.module.wrote(b.decl) {
		b.module.db.report(diag.Errorf(b.decl.pos, "the attribute %s of %s needs %s", attribute, b.Name, need))
	}
	return fits
}

// advise warns unless something that affects only the notation is in order, and reports whether it is.
func (b opBuilder) advise(fits bool, format string) bool {
	if !fits && b.module.wrote(b.decl) {
		b.module.db.report(diag.Warningf(b.decl.pos, format, b.Name))
	}
	return fits
}

// sameKind reports whether the operator is binary and has one kind at two positions of its rank.
func sameKind(op *ir.Op, i, j int) bool { return op.Arity() == 2 && kindAt(op, i) == kindAt(op, j) }

// identitySides returns the sides on which a declaration's identity can hold for an operator.
func identitySides(d *opDecl, op *ir.Op) (left, right bool) {
	return (d.LeftID || d.RightID && op.Comm) && sameKind(op, 1, 2), (d.RightID || d.LeftID && op.Comm) && sameKind(op, 0, 2)
}

func (b opBuilder) setAxioms() {
	const oneKind = "two arguments in the kind of the result"
	d, closed := b.decl, sameKind(b.Op, 0, 1) && sameKind(b.Op, 0, 2)
	b.Assoc = d.Assoc && b.require(closed, "assoc", oneKind)
	b.Comm = d.Comm && b.require(sameKind(b.Op, 0, 1), "comm", "two arguments of one kind")
	b.Idem = d.Idem && b.require(closed, "idem", oneKind) &&
		b.advise(!b.Assoc, "idem has no effect on the associative %s; write it as an equation")
	b.Iter = d.Iter && b.require(b.Arity() == 1 && b.ArgKind(0) == b.Kind(), "iter", "one argument in the kind of the result")
	left, right := identitySides(d, b.Op)
	b.require((left || !d.LeftID) && (right || !d.RightID), "id:", oneKind)
}

func (b opBuilder) setEvaluation() {
	beyond := func(n int) bool { return n > b.Arity() }
	if strategy := b.decl.Strategy; strategy != nil {
		b.advise(!slices.ContainsFunc(strategy, beyond), "the strategy of %s names an argument that it does not have")
		b.Strategy = slices.DeleteFunc(slices.Clone(strategy), beyond)
		if len(b.Strategy) == 0 {
			b.Strategy = []int{0}
		}
	}
	frozen := b.decl.Frozen
	if frozen != nil && b.require(!slices.ContainsFunc(frozen, beyond) && !slices.Contains(frozen, 0), "frozen", "numbers of its arguments") {
		for i := 1; i <= b.Arity(); i++ {
			if len(frozen) == 0 || slices.Contains(frozen, i) {
				b.Frozen = append(b.Frozen, i)
			}
		}
	}
}

func (b opBuilder) setNotation() {
	d, form := b.decl, mixfix.OpSyntax(b.Op)
	if form == nil {
		b.advise(!strings.Contains(b.Name, mixfix.Hole) || strings.Contains(b.Name, `"`),
			"%s has not one underscore for each argument, so it has only its prefix form")
	} else {
		b.Prec = mixfix.DefaultPrec(b.Op)
		if d.Prec != nil && b.require(*d.Prec <= mixfix.MaxPrec, "prec", "a number up to 127") {
			b.Prec = *d.Prec
		}
		b.Gather = strings.Join(d.Gather, "")
		fits := len(d.Gather) == b.Arity() && len(b.Gather) == b.Arity() && strings.Trim(b.Gather, "eE&") == ""
		if d.Gather == nil || !b.require(fits, "gather", "one of e, E and & for each argument") {
			b.Gather = mixfix.DefaultGather(b.Op)
		}
	}
	// A prefix form counts as its name alone, or as all of f ( _ , _ ).
	fits := len(d.Format) == max(len(form), 1)+1 || form == nil && b.Arity() > 0 && len(d.Format) == 2*b.Arity()+3
	if d.Format != nil && b.advise(fits, "the format of %s needs one word more than the operator has tokens") {
		b.Format = d.Format
	}
}

// attachTerms fills in the identities and the hooks, which refer to other operators. Those of an imported or derived
// declaration are translated from the signature in which it was written.
func (m *Module) attachTerms() error {
	var derivation *translator
	if m.base != nil {
		derivation = m.derivation()
	}
	for _, f := range m.sig.families {
		for _, d := range f.decls {
			var err error
			switch {
			case d.Hooks == nil && (d.Identity == nil || d != f.first()):
			case d.module != m:
				err = m.sig.inclusion().attach(f.op, d.module.sig.familyOf[d].op, d == f.first())
			case d.origin != nil:
				err = derivation.attach(f.op, m.base.sig.familyOf[d.origin].op, d == f.first())
			default:
				err = m.parseAttachments(f.op, d, d == f.first())
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (m *Module) parseAttachments(op *ir.Op, d *opDecl, withIdentity bool) (err error) {
	if left, right := identitySides(d, op); withIdentity {
		if left {
			op.LeftID, err = m.constantTerm(d.Identity, op.ArgKind(0))
		}
		if right && err == nil {
			op.RightID = op.LeftID
			if !left {
				op.RightID, err = m.constantTerm(d.Identity, op.ArgKind(1))
			}
		}
	}
	for _, hook := range d.Hooks {
		switch {
		case err != nil || op.Special == nil:
		case hook.Keyword == "term-hook" && len(hook.Tokens) > 0:
			op.Special.Terms[hook.Name], err = m.constantTerm(hook.Tokens, nil)
		case hook.Keyword == "op-hook":
			target := m.sig.op(hook.Op.Text, writtenRank(hook.Rank))
			op.Special.Ops[hook.Name] = target
			if target == nil {
				err = diag.Errorf(hook.Op.Pos, "there is no operator %s in these kinds", hook.Op.Text)
			}
		}
	}
	if err == nil && d.Hooks != nil && op.Special != nil {
		err = hook.Check(op, m.sig.Sort)
		if err != nil {
			return diag.Errorf(d.pos, "%v", err)
		}
	}
	return err
}

// constantTerm parses a term without variables. A plain constant, as most are, needs no parser.
func (m *Module) constantTerm(tokens []syntax.Token, kind *ir.Sort) (*ir.Term, error) {
	if len(tokens) == 1 {
		constants := slices.DeleteFunc(slices.Clone(m.sig.ops[tokens[0].Text]), func(op *ir.Op) bool {
			return op.Arity() > 0 || kind != nil && op.Kind() != kind
		})
		if len(constants) == 1 {
			return &ir.Term{Op: constants[0]}, nil
		}
	}
	t, err := m.Parser().Term(tokens, kind)
	if err == nil && len(ir.Variables(t)) > 0 {
		return nil, diag.Errorf(tokens[0].Pos, "an attribute's term cannot hold variables")
	}
	return t, err
}

func writtenRank(rank syntax.Rank) []sortRef {
	var refs []sortRef
	for _, t := range rank {
		refs = append(refs, sortRef{t.Sorts[0].String(), t.Kind})
	}
	return refs
}
