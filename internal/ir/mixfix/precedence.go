package mixfix

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/ir"
)

// The precedences that Maude fixes.
const (
	MaxPrec      = 127 // what '&' gathers
	ArgumentPrec = 95  // what an argument of a prefix form gathers
	unaryPrec    = 15
	infixPrec    = 41
)

// OpSyntax returns the operator's mixfix syntax, or nil if it has only its prefix form.
func OpSyntax(op *ir.Op) []string { return AppendOpSyntax(nil, op) }

// AppendOpSyntax is [OpSyntax] in the room of an empty slice.
func AppendOpSyntax(room []string, op *ir.Op) []string {
	syntax := AppendSyntax(room, op.Name)
	holes := 0
	for _, token := range syntax {
		if token == Hole {
			holes++
		}
	}
	if holes != op.Arity() || len(syntax) == 1 && syntax[0] == op.Name {
		return nil
	}
	return syntax
}

// DefaultPrec returns the precedence of an operator without a "prec" attribute. It needs Name and Decls.
func DefaultPrec(op *ir.Op) int {
	syntax := AppendOpSyntax(make([]string, 0, 16), op)
	switch {
	case len(syntax) == 0 || syntax[0] != Hole && syntax[len(syntax)-1] != Hole:
		return 0
	case op.Arity() == 1:
		return unaryPrec
	}
	return infixPrec
}

// DefaultGather returns the gathering of an operator without a "gather" attribute.
// It needs Name, Prec, Assoc and all of Decls, with their kinds derived.
func DefaultGather(op *ir.Op) string {
	syntax := AppendOpSyntax(make([]string, 0, 16), op)
	gather := make([]byte, 0, 16)
	for i, token := range syntax {
		switch {
		case token != Hole:
		case i == 0 || i == len(syntax)-1 || syntax[i-1] == Hole || syntax[i+1] == Hole:
			gather = append(gather, 'E')
		default:
			gather = append(gather, '&')
		}
	}
	if len(gather) < 2 || op.Prec == 0 || syntax[0] != Hole || syntax[len(syntax)-1] != Hole {
		return string(gather)
	}
	last := len(gather) - 1
	if op.Assoc {
		gather[0] = 'e'
	} else if op.ArgKind(0) == op.Kind() && op.ArgKind(last) == op.Kind() {
		switch left, right := nestsAt(op, 0), nestsAt(op, last); {
		case left && !right:
			gather[last] = 'e'
		case right && !left:
			gather[0] = 'e'
		}
	}
	return string(gather)
}

// nestsAt reports whether the sorts let some result of op be its argument i.
func nestsAt(op *ir.Op, i int) bool {
	return slices.ContainsFunc(op.Decls, func(outer ir.Decl) bool {
		return slices.ContainsFunc(op.Decls, func(inner ir.Decl) bool { return inner.Range.Leq(outer.Domain[i]) })
	})
}

// Bound returns the highest precedence that argument i of the operator's mixfix form accepts.
func Bound(op *ir.Op, i int) int {
	switch {
	case i >= len(op.Gather) || op.Gather[i] == '&':
		return MaxPrec
	case op.Gather[i] == 'e':
		return max(op.Prec-1, 0)
	}
	return op.Prec
}

// sortSyntax returns the tokens of a sort's name, in which an underscore is an ordinary character.
func sortSyntax(name string) []string {
	if strings.Trim(name, "`") == "" || !strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r == '`' || r < 0x80 && IsSpecial(byte(r)) }) {
		return []string{name}
	}
	var tokens []string
	for _, t := range Tokenize(strings.ReplaceAll(name, "`", ""), ir.Position{}) {
		tokens = append(tokens, t.Text)
	}
	return tokens
}
