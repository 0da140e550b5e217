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

// setAttributes completes a family's operator, all but its identity and the targets of its hooks.
func (m *Module) setAttributes(f *family) {
	d, op := f.first(), f.op
	op.Name, op.Poly, op.Memo, op.Config, op.Object, op.Msg = d.name, d.Poly, d.Memo, d.Config, d.Object, d.Msg
	for _, other := range f.decls {
		for i := 0; i < len(other.Hooks) && op.Special == nil; i++ {
			if h := &other.Hooks[i]; h.Keyword == "id-hook" && h.Name != hook.Exclude {
				op.Special = &ir.Special{Name: h.Name, Exclude: excluded(other.Hooks)}
				if len(h.Tokens) > 0 {
					op.Special.Data = mixfix.Texts(h.Tokens)
				}
				f.setTargets(noTargets)
			}
		}
		if other != d && m.wrote(other) && !other.Ditto && !sameAxioms(d, other) {
			m.db.report(diag.Warningf(other.pos, "this declaration of %s has other attributes than the one at %s, which are kept", d.name, d.pos))
		}
	}
	if op.Is(hook.Qid) && len(op.Decls) > 1 {
		op.Special.Data = m.sig.qidClasses(f)
	}
	b := opBuilder{op, m, d}
	b.require(!d.Ditto, "ditto", "an earlier declaration in the same kinds")
	b.setAxioms()
	b.setEvaluation()
	b.setNotation()
}

// excluded returns the tokens that a bubble may not hold.
func excluded(hooks []syntax.Hook) (tokens []string) {
	for _, h := range hooks {
		if h.Keyword == "id-hook" && h.Name == hook.Exclude {
			tokens = append(tokens, mixfix.Texts(h.Tokens)...)
		}
	}
	return tokens
}

// qidClasses says which quoted identifiers each declaration of their operator is for.
func (s *signature) qidClasses(f *family) []string {
	classes := slices.Repeat([]string{hook.AnyQid}, len(f.op.Decls))
	for _, d := range f.decls {
		if len(d.Hooks) > 0 && len(d.Hooks[0].Tokens) == 1 {
			i := slices.IndexFunc(f.op.Decls, func(decl ir.Decl) bool { return decl.Range == s.sort(d.rank[len(d.rank)-1]) })
			classes[i] = d.Hooks[0].Tokens[0].Text
		}
	}
	return classes
}

// wrote reports whether a declaration stands in the module's own source.
func (m *Module) wrote(d *opDecl) bool { return d.module == m && d.origin == nil && m.terms == nil }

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
	d, form := b.decl, mixfix.AppendOpSyntax(make([]string, 0, 16), b.Op)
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

func writtenRank(rank syntax.Rank) []sortRef {
	var refs []sortRef
	for _, t := range rank {
		refs = append(refs, sortRef{t.Sorts[0].String(), t.Kind})
	}
	return refs
}
