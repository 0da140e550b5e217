package soundness

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// findConstructors finds the symbols that make names, and which of them the terms of each sort may hold.
func (a *analysis) findConstructors() {
	a.findData()
	numbered := false // numbers are names only if objects go by them
	for t := range Subterms(a.Initial) {
		numbered = numbered || isObject(t) && t.Arg(0).Symbol().Op.Is(hook.Succ)
	}
	var candidates []*term.Symbol
	for _, s := range a.symbols {
		identifies := slices.ContainsFunc(s.Op.Decls, func(d ir.Decl) bool { return slices.ContainsFunc(a.NameSorts, d.Range.Leq) })
		builtIn := s.Op.Special != nil && !isLiteral(s) || isNumeral(s)
		if a.data[s] && identifies && (!builtIn || numbered && s.Op.Is(hook.Succ)) {
			candidates = append(candidates, s)
		}
	}
	a.findContents(candidates)
	for _, c := range candidates {
		wraps := slices.ContainsFunc(domain(c), func(s *ir.Sort) bool { return len(a.contents[s]) > 0 })
		if c.Op.Is(hook.Succ) || !wraps && !collapses(c) {
			a.Constructors = append(a.Constructors, c)
		}
	}
	for _, c := range candidates {
		if !slices.Contains(a.Constructors, c) {
			a.Wrapped = append(a.Wrapped, a.namesIn(domain(c)...)...)
		}
	}
}

// findData finds the symbols that may stay in a normal form: all but the functions.
func (a *analysis) findData() {
	a.data = map[*term.Symbol]bool{}
	defined := map[*ir.Op]bool{}
	for _, equation := range a.Signature.Module.Equations {
		defined[equation.LHS.Op] = defined[equation.LHS.Op] || !equation.Nonexec
	}
	for _, s := range a.symbols {
		declared := slices.ContainsFunc(s.Op.Decls, func(d ir.Decl) bool { return d.Ctor })
		a.data[s] = declared || s.Assoc || s.Op.Object || isLiteral(s) || s.Op.Special == nil && !defined[s.Op]
	}
	matched := []*term.Term{a.Initial}
	for _, s := range a.statements {
		patterns := s.patterns()
		if s.role == equation {
			patterns = slices.Concat(patterns[1:], s.lhs.Args())
		}
		matched = append(matched, patterns...)
	}
	for t := range Subterms(matched...) {
		a.data[t.Symbol()] = !isVariable(t)
	}
}

func isNumeral(s *term.Symbol) bool {
	isZero := false
	if s.Free && s.Arity == 0 {
		_, isZero = s.Make().Small()
	}
	return isZero || s.Op.Is(hook.Succ) || s.Op.Is(hook.Minus) || s.Op.Is(hook.Division)
}

func isLiteral(s *term.Symbol) bool {
	return isNumeral(s) || s.Op.Is(hook.String) || s.Op.Is(hook.Qid) || s.Op.Is(hook.Float)
}

func domain(s *term.Symbol) (sorts []*ir.Sort) {
	for _, d := range s.Op.Decls {
		sorts = append(sorts, d.Domain...)
	}
	return sorts
}

// findContents computes, as a least fixpoint, which of the given symbols the normal forms of each sort may hold.
func (a *analysis) findContents(symbols []*term.Symbol) {
	a.contents = map[*ir.Sort]map[*term.Symbol]bool{}
	changed := true
	add := func(sort *ir.Sort, held *term.Symbol) {
		if a.contents[sort][held] {
			return
		}
		for _, above := range sort.Kind.Sorts {
			if sort.Leq(above) {
				if a.contents[above] == nil {
					a.contents[above] = map[*term.Symbol]bool{}
				}
				a.contents[above][held], changed = true, true
			}
		}
	}
	include := func(sort, inner *ir.Sort) {
		for held := range a.contents[inner] {
			add(sort, held)
		}
	}
	for _, s := range symbols {
		for _, d := range s.Op.Decls {
			add(d.Range, s)
		}
	}
	for changed {
		changed = false
		for _, s := range a.symbols {
			for _, d := range s.Op.Decls {
				for _, arg := range d.Domain {
					if a.data[s] {
						include(d.Range, arg)
						include(s.Kind, arg.Kind)
					}
				}
			}
		}
		for _, s := range a.statements {
			if s.role == membership {
				include(s.sort, s.sort.Kind)
			}
		}
	}
}

// namesIn returns the constructors of the names that terms of the given sorts may hold.
func (a *analysis) namesIn(sorts ...*ir.Sort) (found []*term.Symbol) {
	for _, c := range a.Constructors {
		if slices.ContainsFunc(sorts, func(s *ir.Sort) bool { return a.contents[s][c] }) {
			found = append(found, c)
		}
	}
	return found
}

func sortsOf(variables []ir.Variable) (sorts []*ir.Sort) {
	for _, v := range variables {
		sorts = append(sorts, v.Sort)
	}
	return sorts
}

// checkNames looks at each place where a statement writes a name's constructor.
func (a *analysis) checkNames(s *statement) {
	for t := range Subterms(s.terms()...) {
		c := t.Symbol()
		switch {
		case !slices.Contains(a.Constructors, c):
		case a.isValue(t):
			a.mention(t, s.blame.pos, s.blame.describe())
		case a.onlyCopied(t, s):
			a.Tested[c] = true
		case Occurrences(t, s.patterns()...) > 0:
			a.object([]*term.Symbol{c}, s, false, "%s takes the names %s apart", Spell(c))
		default:
			a.object([]*term.Symbol{c}, s, s.role != observer, "%s computes the names %s", Spell(c))
		}
	}
}

func (a *analysis) mention(name *term.Term, pos ir.Position, who string) {
	a.Mentions = append(a.Mentions, Mention{name, Objection{Pos: pos, Reason: who + " mentions one of them"}})
}

// checkIdentities fixes the names in identity elements, which every pattern over their operator holds unseen.
func (a *analysis) checkIdentities() {
	for _, s := range a.symbols {
		for t := range Subterms(s.LeftID, s.RightID) {
			if a.IsName(t) {
				a.mention(t, s.Op.Decls[0].Pos, "the identity of "+s.Op.Name)
			}
		}
	}
}

// isValue reports whether a name is written out in full, with no variable and nothing to compute.
func (a *analysis) isValue(name *term.Term) bool {
	for t := range Subterms(name.Args()...) {
		s := t.Symbol()
		computed := s.Op.Special != nil && !s.Op.Is(hook.Succ) && (s.Arity > 0 || !a.data[s])
		if isVariable(t) || computed || len(a.equations[s])+len(a.equations[a.Signature.VariableSymbol(s.Kind)]) > 0 {
			return false
		}
	}
	return true
}

// onlyCopied reports whether a name such as node(I) is as good as a variable: it matches all names of its
// constructor, and the statement uses I nowhere else.
func (a *analysis) onlyCopied(name *term.Term, s *statement) bool {
	copies := Occurrences(name, s.terms()...)
	for i, arg := range name.Args() {
		v, ok := arg.Variable()
		if !ok || slices.Contains(s.inputs, v) || Occurrences(arg, s.terms()...) != copies || !coversDomain(name.Symbol(), i, v) {
			return false
		}
	}
	return name.Symbol().Free
}

// coversDomain reports whether v matches whatever the symbol's declarations accept as argument i.
func coversDomain(s *term.Symbol, i int, v ir.Variable) bool {
	return !slices.ContainsFunc(s.Op.Decls, func(d ir.Decl) bool { return !d.Domain[min(i, s.Arity-1)].Leq(v.Sort) })
}

// checkBuiltins objects to every built-in that may receive or return names, except those that only choose and compare.
func (a *analysis) checkBuiltins() {
	for _, s := range a.symbols {
		special := s.Op.Special
		if special == nil || s.Op.Object || isBlind(special.Name) || s.Arity == 0 && isLiteral(s) || s.Op.Is(hook.Succ) {
			continue
		}
		user := a.reachedBy[s]
		if user == nil {
			user = &statement{role: equation, pos: s.Op.Decls[0].Pos}
			user.blame = user
		}
		a.object(a.namesIn(domain(s)...), user, false, "%s passes names to the built-in %s", s)
		for _, d := range s.Op.Decls {
			a.object(a.namesIn(d.Range), user, true, "%s computes names with the built-in %s", s)
		}
	}
}

// isBlind reports whether the built-ins with this hook treat all names alike.
func isBlind(builtIn string) bool {
	switch builtIn {
	case hook.Branch, hook.Equality, hook.SortTest, hook.BooleanOp, hook.True, hook.False, hook.Object:
		return true
	case "CounterpartNew", "CounterpartClass", "CounterpartPlumbing":
		return true
	}
	return strings.HasPrefix(builtIn, "CounterpartRename")
}

// checkRewritesInsideNames objects to rules that may turn one name into another by rewriting an argument of it.
func (a *analysis) checkRewritesInsideNames() {
	names := []*term.Term{a.Initial}
	for _, m := range a.Mentions {
		names = append(names, m.Name)
	}
	for name := range Subterms(names...) {
		if !a.IsName(name) {
			continue
		}
		inside := name.Args()
		if name.Symbol().IsTower() {
			inside = []*term.Term{name} // a rule may rewrite its lower floors
		}
		for inner := range Subterms(inside...) {
			for _, s := range a.statements {
				if s.role == rule && s.lhs.Symbol().Kind == inner.Symbol().Kind && (!rigid(s.lhs) || s.lhs.Symbol() == inner.Symbol()) {
					a.object([]*term.Symbol{name.Symbol()}, s, true, "%s rewrites inside the names %s", Spell(name.Symbol()))
				}
			}
		}
	}
}

// Spell returns how messages call the names of a constructor: "node(_)", "boss" or "of sort Qid".
func Spell(c *term.Symbol) string {
	switch {
	case c.Op.Special != nil:
		return "of sort " + c.Op.Decls[len(c.Op.Decls)-1].Range.Name
	case c.Arity == 0 || strings.Contains(c.Op.Name, "_"):
		return strings.ReplaceAll(c.Op.Name, "`", "")
	}
	return c.Op.Name + "(" + strings.Repeat("_, ", c.Arity-1) + "_)"
}
