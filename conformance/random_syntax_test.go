//go:build conformance

package conformance

import (
	"fmt"
	"strings"
	"testing"
)

// A randomSyntax is a signature whose operators differ in shape, precedence, gathering and kinds.
type randomSyntax struct {
	dice
	ops []randomForm
}

type randomForm struct {
	name   string // with a blank between any two tokens
	domain []string
	sort   string
}

func newRandomSyntax(d dice, text *strings.Builder) *randomSyntax {
	s := &randomSyntax{dice: d}
	text.WriteString("protecting INT . sorts Low High Other . subsort Low < High .\n")
	names := []string{"a", "b", "c", "a", d.one("1", "b")}
	for _, shape := range []string{
		"_ + _", "_ * _", "_ _", "_ , _", "- _", "_ - _", "_ !", "< _ >", "_ [ _ ]", "{ _ } _", "_ ? _ : _", "when _ do _", "when _ do _ else _", "_ + _", "f", "g",
		"go _", "go to _", "to _", "_ ! !",
	} {
		if d.chance(2) {
			names = append(names, shape)
		}
	}
	declared := map[string]bool{}
	for i, name := range names {
		op := randomForm{name: name, sort: d.one("Low", "High", "High", "Other")}
		arity := strings.Count(name, "_")
		if i < 3 {
			op.sort = []string{"Low", "High", "Other"}[i]
		} else if name == "f" || name == "g" {
			arity = 1 + d.IntN(2)
		}
		for range arity {
			op.domain = append(op.domain, d.one("Low", "High", "High", "High", "High", "Other", "Int"))
		}
		if key := strings.ReplaceAll(fmt.Sprint(name, op.domain, op.sort), "Low", "High"); !declared[key] {
			declared[key] = true
			s.ops = append(s.ops, op)
			fmt.Fprintf(text, "op %s : %s -> %s%s .\n", op.prefix(), strings.Join(op.domain, " "), op.sort, s.attributes(op))
		}
	}
	return s
}

func (op randomForm) prefix() string {
	return strings.NewReplacer("go to", "go`to", "! !", "!`!", " ", "", ",", "`,", "[", "`[", "]", "`]", "{", "`{", "}", "`}").Replace(op.name)
}

func (s *randomSyntax) attributes(op randomForm) string {
	attributes := " [ctor"
	if len(op.domain) == 2 && op.domain[0] == op.sort && op.domain[1] == op.sort && s.chance(2) {
		attributes += " assoc"
	}
	if len(op.domain) == 2 && op.domain[0] == op.domain[1] && s.chance(3) {
		attributes += " comm"
	}
	if len(op.domain) == 1 && op.domain[0] == op.sort && s.chance(2) {
		attributes += " iter"
	}
	if strings.Contains(op.name, "_") && s.chance(2) {
		attributes += " prec " + s.one("0", "10", "20", "20", "41", "100")
	}
	if strings.Contains(op.name, "_") && s.chance(4) {
		attributes += " gather ("
		for range op.domain {
			attributes += s.one(" e", " E", " &")
		}
		attributes += ")"
	}
	return attributes + "]"
}

// term returns a term in the kind of a sort. Its mixfix forms stand in parentheses once in the given number of times.
func (s *randomSyntax) term(sort string, depth, parentheses int) string {
	switch {
	case sort == "Int":
		return s.one("0", "1", "-2", "N:Nat", "s N:Nat", "s s N:Nat", "- I:Int", "1 quo 0")
	case depth > 1 && s.chance(12):
		return "if B:Bool then " + s.term(sort, depth-1, parentheses) + " else " + s.term(sort, 1, parentheses) + " fi"
	case depth > 1 && s.chance(20):
		return "if " + s.one("", "not ", "B:Bool and ") + s.term(sort, 1, parentheses) + " :: " + sort + " then " + s.term(sort, 1, parentheses) + " else X:" + sort + " fi"
	case depth == 0 && s.chance(6):
		return "X:" + sort
	}
	op := s.ops[s.IntN(len(s.ops))]
	for tries := 0; (op.sort == "Other") != (sort == "Other") || depth == 0 && op.domain != nil || depth > 0 && op.domain == nil && tries < 2; tries++ {
		op = s.ops[s.IntN(len(s.ops))]
	}
	var args []string
	for _, sort := range op.domain {
		args = append(args, s.term(sort, s.IntN(depth), parentheses))
	}
	switch {
	case args == nil:
		return op.name
	case !strings.Contains(op.name, "_"):
		return op.name + "(" + strings.Join(args, ", ") + ")"
	}
	text := op.name
	for _, arg := range args {
		text = strings.Replace(text, "_", arg, 1)
	}
	if s.chance(parentheses) {
		return "(" + text + ")"
	}
	return text
}

// Both must refuse the same texts, find the same ones ambiguous, and give the others the same tree, sort and text.
func TestRandomSyntax(t *testing.T) {
	var script randomScript
	for seed := range randomRounds(60) {
		var text strings.Builder
		s := newRandomSyntax(newDice(seed), &text)
		script.module(text.String())
		for range 25 {
			term := s.term(s.one("High", "High", "Other"), 4, 1+s.IntN(4))
			script.ask("set print mixfix off .\nparse " + term + " .")
			script.ask("set print mixfix on .\nparse " + term + " .")
			script.ask("reduce " + term + " .")
		}
	}
	script.compare(t)
}
