package formula

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/parser"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// tokens spells a term in Maude's tokens, without its braces, since variables and attributes are found
// in the same way inside braces and outside.
func (r *reader) tokens(tree parser.ITermContext) []mixfix.Token {
	pos := r.pos(tree)
	if tree.BRACED() != nil {
		text := tree.GetText()
		pos.Column++
		tokens := mixfix.Tokenize(text[1:len(text)-1], pos)
		if len(tokens) == 0 {
			fail(diag.Errorf(pos, "expected a term between the braces"))
		}
		return tokens
	}
	if len(tree.AllTerm()) == 0 {
		return []mixfix.Token{{Text: tree.GetText(), Pos: pos}}
	}
	tokens := []mixfix.Token{{Text: tree.Name().GetText(), Pos: pos}}
	for _, child := range tree.GetChildren() {
		switch c := child.(type) {
		case parser.ITermContext:
			tokens = append(tokens, r.tokens(c)...)
		case antlr.TerminalNode:
			tokens = append(tokens, mixfix.Token{Text: c.GetText(), Pos: position(r.file, c.GetSymbol())})
		}
	}
	return tokens
}

// set reads the name of a set variable.
func (r *reader) set(tree parser.ITermContext) *Variable {
	t := r.lookUp(tree.GetText())
	if tree.Class() != nil {
		t = r.declare(tree.Name().GetText(), tree.Class().GetText(), r.pos(tree))
	}
	if t == nil || t.Form != Element || !t.Var.Set {
		fail(diag.Errorf(r.pos(tree), "%s is not a set variable", textOf(tree)).WithHint("a set variable is declared as X:Set{Class}"))
	}
	return t.Var
}

// term reads a whole term. Where the module overloads it, it takes the kind of the given sort, which may be nil.
func (r *reader) term(tokens []mixfix.Token, likely *ir.Sort) *Term {
	if len(tokens) == 1 && r.isState(tokens[0]) {
		return &Term{Form: State, Sort: r.state}
	}
	if t, n := r.field(tokens, false, true); n == len(tokens) {
		return t
	}
	if t, n := r.reference(tokens, false); n == len(tokens) {
		return t
	}
	return r.data(tokens, false, likely)
}

// pattern reads what a subject is to match.
func (r *reader) pattern(tokens []mixfix.Token, subject *Term) *Term {
	t := r.data(tokens, true, r.sortOf(subject))
	if s := r.sortOf(subject); s == nil || subject.Form == State || !r.identifies(s.Kind, t.Data.Kind()) {
		r.requireKind(t, s, tokens[0].Pos)
	}
	return t
}

// identifies reports whether the terms of one kind are the identifiers of objects of another.
func (r *reader) identifies(names, objects *ir.Sort) bool {
	object, name := r.module.Sort("Object"), r.module.Sort("Oid")
	return object != nil && name != nil && names == name.Kind && objects == object.Kind ||
		slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool {
			return counterpart.IsObject(op) && op.Kind() == objects && op.ArgKind(0) == names
		})
}

func (r *reader) equality(left, right parser.ITermContext) *Formula {
	var a, b *Term
	if tokens := r.tokens(left); len(tokens) == 1 && r.lookUp(tokens[0].Text) == nil && r.isOperator(tokens[0].Text) {
		b = r.term(r.tokens(right), nil) // a constant may be overloaded, and the other side tells its kind
		a = r.term(tokens, r.sortOf(b))
	} else {
		a = r.term(tokens, nil)
		b = r.term(r.tokens(right), r.sortOf(a))
	}
	if a.Form != Element || b.Form != Element {
		r.requireKind(b, r.sortOf(a), r.pos(right))
	}
	return &Formula{Op: Equal, Terms: []*Term{a, b}}
}

// condition reads a term of sort Bool, or a proposition about the whole state.
func (r *reader) condition(tokens []mixfix.Token) *Formula {
	boolean := r.module.Sort("Bool")
	t := r.data(tokens, false, boolean)
	if boolean != nil && t.Data.Kind() == boolean.Kind {
		return &Formula{Op: Holds, Terms: []*Term{t}}
	}
	for _, op := range r.module.Ops {
		if op.Name == "_|=_" && op.ArgKind(1) == t.Data.Kind() {
			state := ir.Variable{Name: StateHole, Sort: op.ArgKind(0)}
			t.Data = &ir.Term{Op: op, Args: []*ir.Term{{Var: state}, t.Data}}
			t.Holes, t.Args = append(t.Holes, state), append(t.Args, &Term{Form: State})
			return &Formula{Op: Holds, Terms: []*Term{t}}
		}
	}
	fail(diag.Errorf(tokens[0].Pos, "expected a term of sort Bool or Prop, but this has sort %s", t.Data.Sort()))
	return nil
}

// sortOf returns the sort of a term's values, or nil if that is not known.
func (r *reader) sortOf(t *Term) *ir.Sort {
	switch t.Form {
	case Element:
		return r.sortOfClass(t.Var.Class)
	case Attribute, State:
		return t.Sort
	}
	return t.Data.Sort()
}

func (r *reader) requireKind(t *Term, wanted *ir.Sort, pos ir.Position) {
	if s := r.sortOf(t); s != nil && wanted != nil && s.Kind != wanted.Kind {
		fail(diag.Errorf(pos, "expected a term of sort %s, but this has sort %s", wanted, s))
	}
}

// reference reads a variable or an attribute at the start of tokens, and returns how many it took, or none.
// In a pattern, a word that names its sort is the pattern's own variable.
func (r *reader) reference(tokens []mixfix.Token, inPattern bool) (*Term, int) {
	if t, n := r.field(tokens, inPattern, false); n > 0 {
		return t, n
	}
	first := tokens[0]
	t := r.lookUp(first.Text)
	if !inPattern && r.isState(first) && !r.isSyntax(first.Text) {
		t = &Term{Form: State, Sort: r.state}
	}
	if name, class, ok := strings.Cut(first.Text, ":"); ok && !inPattern && name != "" && class != "" &&
		name[0] != '"' && name[0] != '\'' && !r.isSyntax(first.Text) {
		t = r.declare(name, class, first.Pos)
	}
	args, n := arguments(tokens[1:])
	if _, isAttribute := r.attributes[first.Text]; isAttribute && n > 0 && !r.isApplication(first.Text, args, inPattern) {
		t = &Term{Form: Attribute, Name: first.Text, Sort: r.attributes[first.Text]}
		for _, arg := range args {
			t.Args = append(t.Args, r.term(arg, r.module.Sort("Oid")))
		}
		if len(args) > 1 && r.module.Sort("NaryArgument") == nil {
			fail(diag.Errorf(first.Pos, "the attribute %s takes one object", first.Text))
		}
		r.noteAttribute(t, first.Pos)
		return t, n + 1
	}
	if t == nil || t.Form == State && n > 0 || n > 0 && r.isOperator(first.Text) {
		return nil, 0
	}
	if t.Form == Element && t.Var.Set {
		fail(diag.Errorf(first.Pos, "%s is a set, and may only follow \"in\"", t.Var.Name))
	}
	return t, 1
}

func (r *reader) isSyntax(word string) bool {
	return slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool { return slices.Contains(mixfix.Syntax(op.Name), word) })
}

// isApplication tells an operator from an attribute of the same name: the attribute's argument is a reference.
func (r *reader) isApplication(name string, args [][]mixfix.Token, inPattern bool) bool {
	if !slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool {
		return op.Name == name && (inPattern || !isBelow(op.Decls[0].Range, r.module.Sort("Attribute")))
	}) {
		return false
	}
	_, n := r.reference(args[0], inPattern)
	return n < len(args[0])
}

// arguments splits a list in parentheses at the start of tokens, and returns how many tokens it has, or none.
func arguments(tokens []mixfix.Token) (args [][]mixfix.Token, n int) {
	if len(tokens) == 0 || tokens[0].Text != "(" {
		return nil, 0
	}
	depth, start := 0, 1
	for i, token := range tokens {
		switch token.Text {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			depth--
		}
		if depth == 0 || depth == 1 && token.Text == "," {
			if i == start {
				break
			}
			args, start = append(args, tokens[start:i]), i+1
			if depth == 0 {
				return args, i + 1
			}
		}
	}
	return nil, 0
}

// data parses a term of the module, with a hole for each variable and attribute in it.
func (r *reader) data(tokens []mixfix.Token, isPattern bool, likely *ir.Sort) *Term {
	t := &Term{Form: Data}
	var plain []mixfix.Token
	for rest := tokens; len(rest) > 0; {
		arg, n := r.reference(rest, isPattern)
		if n == 0 {
			plain, rest = append(plain, rest[0]), rest[1:]
			continue
		}
		sort := r.sortOf(arg)
		if sort == nil {
			fail(diag.NotSupported(rest[0].Pos, "an attribute with values of several kinds inside a term"))
		}
		hole := ir.Variable{Name: fmt.Sprintf("#%d", len(t.Holes)), Sort: sort.Kind}
		t.Holes, t.Args = append(t.Holes, hole), append(t.Args, arg)
		for _, token := range mixfix.Tokenize(hole.Name+":"+sort.Name, ir.Position{}) {
			plain = append(plain, mixfix.Token{Text: token.Text, Pos: rest[0].Pos})
		}
		rest = rest[n:]
	}
	parsed, err := r.terms.Term(plain, likely)
	if err != nil && likely != nil {
		parsed, err = r.terms.Term(plain, nil)
	}
	if err != nil {
		if better := r.misspelling(tokens); better != nil {
			err = better
		}
		fail(err)
	}
	t.Data = withHoles(parsed, t.Holes)
	for _, v := range ir.Variables(t.Data) {
		if !isPattern && !slices.Contains(t.Holes, v) {
			fail(diag.Errorf(tokens[0].Pos, "the module's variable %s has no value here", v.Name).
				WithHint("such variables belong in a pattern: x is {pattern}"))
		}
	}
	return t
}

// withHoles raises the variables that stand for holes to their kinds, so that any value fits them.
func withHoles(t *ir.Term, holes []ir.Variable) *ir.Term {
	return irutil.Substitute(t, func(v ir.Variable) *ir.Term {
		if !slices.ContainsFunc(holes, func(hole ir.Variable) bool { return hole.Name == v.Name }) {
			return nil
		}
		return &ir.Term{Var: ir.Variable{Name: v.Name, Sort: v.Sort.Kind}}
	})
}
