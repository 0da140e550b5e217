package mixfix

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/ir"
)

// A variable that is written with its sort somewhere in a statement or command may go without it in the
// rest: "eq f(s N:Nat) = f(N)". The name must have no other meaning, and only one sort.

// SortColon returns the index of the colon that parts a variable's name from its sort, or -1. It is the last one
// outside braces, since the name may hold colons, and so may a view in the sort: L:List`{Nat:Key`}.
func SortColon(token string) int {
	depth := 0
	for i := len(token) - 1; i >= 0; i-- {
		switch token[i] {
		case '}':
			depth++
		case '{':
			depth--
		case ':':
			if depth <= 0 {
				return i
			}
		}
	}
	return -1
}

// variable reads a variable off the front of some tokens, and returns how many it took, or 0.
func (p *Parser) variable(tokens []Token) (ir.Variable, int) {
	opening := "{"
	if strings.HasSuffix(tokens[0].Text, ":") {
		opening = "["
	}
	end := 1
	for depth := 0; end < len(tokens) && (depth > 0 || tokens[end].Text == opening); end++ {
		depth += nesting(tokens[end].Text)
	}
	p.grammar()
	for _, n := range slices.Compact([]int{end, 1}) {
		if top := p.chart.fill(tokens[:n], anyTerm, false); top != 0 {
			if t := (&tree{chart: &p.chart}).term(p.chart.items[top].child); t != nil && t.Op == nil {
				return t.Var, n
			}
		}
	}
	return ir.Variable{}, 0
}

// withSorts returns the tokens with each bare variable spelled out as it is elsewhere in scope.
func (p *Parser) withSorts(tokens, scope []Token) []Token {
	var mentions map[string][]int
	for i, t := range scope {
		if colon := strings.IndexByte(t.Text, ':'); colon > 0 && !p.grammar().word(t.Text[:colon]).known() {
			if mentions == nil {
				mentions = map[string][]int{}
			}
			mentions[t.Text[:colon]] = append(mentions[t.Text[:colon]], i)
		}
	}
	if mentions == nil || !slices.ContainsFunc(tokens, func(t Token) bool { return mentions[t.Text] != nil }) {
		return tokens
	}
	spellings := map[string][]Token{}
	var spelled []Token
	for _, t := range tokens {
		if places := mentions[t.Text]; places != nil {
			spellings[t.Text], mentions[t.Text] = p.soleSpelling(scope, places), nil
		}
		if spellings[t.Text] == nil {
			spelled = append(spelled, t)
		}
		for _, part := range spellings[t.Text] {
			spelled = append(spelled, Token{part.Text, t.Pos})
		}
	}
	return spelled
}

// soleSpelling returns the tokens of the variable that stands at some places, or nil if there is not just one.
func (p *Parser) soleSpelling(scope []Token, places []int) (spelling []Token) {
	var sole ir.Variable
	for _, i := range places {
		switch v, n := p.variable(scope[i:]); {
		case n == 0:
		case spelling == nil:
			sole, spelling = v, scope[i:i+n]
		case v != sole:
			return nil
		}
	}
	return spelling
}
