package dialect

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A formulaReader turns a term of sort Formula into the checker's tree.
type formulaReader struct {
	terms
	variables []variable
	depth     int
}

type variable struct {
	*formula.Variable
	term *term.Term
}

// maxFormulaDepth keeps a formula that equations have blown up within the checker's stack.
const maxFormulaDepth = 10_000

// connective returns what an operator of the modules CT-FORMULAS and CT-PATH-FORMULAS means, if its arguments are all formulas.
func connective(name string) (formula.Op, bool) {
	op, ok := map[string]formula.Op{
		"tt": formula.True, "ff": formula.False,
		"not_": formula.Not, "_and_": formula.And, "_or_": formula.Or, "_->_": formula.Implies, "_<->_": formula.Iff,
		"<>_": formula.Diamond, "`[`]_": formula.Box, "EX_": formula.Diamond, "AX_": formula.Box,
		"EF_": formula.EF, "AF_": formula.AF, "EG_": formula.EG, "AG_": formula.AG,
		"E`[_U_`]": formula.EU, "A`[_U_`]": formula.AU,
		"A": formula.AllRuns, "E": formula.SomeRun,
		"next_": formula.Next, "always_": formula.Always, "eventually_": formula.Eventually, "_until_": formula.Until,
		"previously_": formula.Previously, "historically_": formula.Historically, "once_": formula.Once, "_since_": formula.Since,
	}[name]
	return op, ok
}

func (r *formulaReader) formula(t *term.Term) *formula.Formula {
	r.depth++
	if r.depth > maxFormulaDepth {
		r.m.Fail(diag.NotSupported(r.Module.Pos, "a formula nested more than 10000 deep"))
	}
	defer func() { r.depth-- }()

	op := t.Symbol().Op
	f := &formula.Formula{Pos: r.Module.Pos}
	switch meaning, isConnective := connective(op.Name); {
	case r.is(t, "FixpointVariable"):
		f.Op, f.Name = formula.Recur, r.show(t)
	case isConnective && (meaning < formula.AllRuns || op.Decls[0].Library):
		f.Op = meaning
		for _, arg := range t.Args() {
			f.Args = append(f.Args, r.formula(arg))
		}
	case op.Name == "_=_" || op.Name == "_!=_":
		f.Op, f.Terms = formula.Equal, []*formula.Term{r.term(t.Arg(0)), r.term(t.Arg(1))}
		if op.Name == "_!=_" {
			return &formula.Formula{Op: formula.Not, Args: []*formula.Formula{f}, Pos: f.Pos}
		}
	case op.Name == "_in_" && r.is(t.Arg(1), "SOVariable"):
		f.Op, f.Terms, f.Var = formula.In, []*formula.Term{r.term(t.Arg(0))}, r.variable(t.Arg(1))
	case op.Name == "exists_._" || op.Name == "forall_._":
		f.Op, f.Var, f.Args = formula.Exists, r.variable(t.Arg(0)), []*formula.Formula{r.formula(t.Arg(1))}
		if op.Name == "forall_._" {
			f.Op = formula.Forall
		}
	case (op.Name == "mu_._" || op.Name == "nu_._") && r.is(t.Arg(0), "FixpointVariable"):
		f.Op, f.Name, f.Args = formula.Mu, r.show(t.Arg(0)), []*formula.Formula{r.formula(t.Arg(1))}
		if op.Name == "nu_._" {
			f.Op = formula.Nu
		}
	default:
		r.fail(op.Decls[0].Pos, "", "%s does not reduce to a formula", t)
	}
	return f
}

// variable reads a variable's class from the name of its sort: FOEdgeVariable or SOEdgeVariable.
func (r *formulaReader) variable(t *term.Term) *formula.Variable {
	if i := slices.IndexFunc(r.variables, func(v variable) bool { return term.Equal(v.term, t) }); i >= 0 {
		return r.variables[i].Variable
	}
	v, prefix := &formula.Variable{Name: r.show(t), Set: r.is(t, "SOVariable")}, "FO"
	if v.Set {
		prefix = "SO"
	}
	pos := t.Symbol().Op.Decls[0].Pos
	class, hasPrefix := strings.CutPrefix(t.Sort().Name, prefix)
	class, hasSuffix := strings.CutSuffix(class, "Variable")
	if !hasPrefix || !hasSuffix || class == "" || !r.is(t, prefix+"Variable") {
		r.fail(pos, "for a class Edge, declare it in a sort "+prefix+"EdgeVariable below "+prefix+"Variable",
			"the sort of %s does not say over which class it ranges", t)
	}
	var err error
	v.Class, err = formula.ClassNamed(r.Module, class, pos)
	if err != nil {
		r.m.Fail(err)
	}
	if !r.Objects && (v.Class.Sort == nil || !v.Class.Sort.Leq(r.Names)) {
		r.fail(pos, "", "%s ranges over "+strings.ReplaceAll(class, "%", "%%")+", which is no sort of elements", t)
	}
	r.variables = append(r.variables, variable{v, t})
	return v
}

func (r *formulaReader) termOf(v *formula.Variable) *term.Term {
	return r.variables[slices.IndexFunc(r.variables, func(known variable) bool { return known.Variable == v })].term
}

func (r *formulaReader) term(t *term.Term) *formula.Term {
	op := t.Symbol().Op
	switch {
	case r.is(t, "FOVariable"):
		return &formula.Term{Form: formula.Element, Var: r.variable(t)}
	case r.is(t, "CompoundTerm") && t.Len() > 0 && r.hasField(op.Name):
		field := &formula.Term{Form: formula.Attribute, Name: op.Name}
		for _, arg := range t.Args() {
			field.Args = append(field.Args, r.term(arg))
		}
		return field
	case r.isName(t):
		return constant(t)
	case op == r.find("identifier", "Term"):
		return constant(t.Arg(0))
	case op == r.find("valueOf", "Term") && t.Arg(0).Len() == 1:
		return constant(t.Arg(0).Arg(0))
	}
	r.fail(op.Decls[0].Pos, "a CompoundTerm f(x) reads the operation or attribute f:_", "%s is no term of a formula", t)
	return nil
}

func constant(t *term.Term) *formula.Term { return &formula.Term{Form: formula.Data, Data: t.IR()} }

// hasField reports whether the module has an operation or an attribute of the given name.
func (r *formulaReader) hasField(name string) bool {
	sort := r.operation
	if r.Objects {
		sort = r.Module.Sort("AttributeSet")
	}
	return slices.ContainsFunc(r.Module.Ops, func(op *ir.Op) bool {
		return op.Arity() == 1 && op.Decls[0].Range.Leq(sort) && counterpart.AttributeName(op) == name
	})
}
