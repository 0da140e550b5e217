package ptolemy

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/ir"
)

// A scanner cuts a text into the tokens that a pattern's first group matches. After an error it finds only the end, "".
type scanner struct {
	*faults
	text       text
	pattern    *regexp.Regexp
	token      string
	start, end int
	depth      int
}

func newScanner(f *faults, t text, pattern *regexp.Regexp) *scanner {
	s := &scanner{faults: f, text: t, pattern: pattern}
	s.next()
	return s
}

// next moves on, and returns the token that it leaves.
func (s *scanner) next() string {
	left := s.token
	s.token, s.start = "", len(s.text.value)
	if m := s.pattern.FindStringSubmatchIndex(s.text.value[s.end:]); m != nil && s.err == nil {
		s.start, s.end = s.end+m[2], s.end+m[3]
		s.token = s.text.value[s.start:s.end]
	}
	return left
}

func (s *scanner) pos() ir.Position { return s.text.at(s.start) }

func (s *scanner) accept(token string) bool {
	found := s.token == token
	if found {
		s.next()
	}
	return found
}

func (s *scanner) expect(token string) {
	if !s.accept(token) {
		s.unexpected(token)
	}
}

func (s *scanner) unexpected(wanted string) {
	name := func(token string) string {
		if token == "" {
			return "the end"
		}
		return token
	}
	s.fail(diag.Errorf(s.pos(), "expected %s, found %s", name(wanted), name(s.token)))
	s.token = ""
}

// descend counts a level of nesting, until the function that it returns is called.
func (s *scanner) descend() func() {
	outer := s.depth
	s.depth++
	if s.depth > maxDepth {
		s.fail(diag.Errorf(s.pos(), "operators are nested more than %d deep", maxDepth))
		s.token = ""
	}
	return func() { s.depth = outer }
}

var (
	expressionToken = lazy.Regexp(`^(?s:\s|/\*.*?\*/|//[^\n]*)*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\w*|[\pL_$][\pL\d_$]*|` +
		`"(?:[^"\\]|\\.)*"|&&|\|\||[=!<>]=|<<|>>|\S|$)`)
	identifier = lazy.Regexp(`^[\pL_$]`)
	number     = lazy.Regexp(`^\.?\d`)
)

// functions are those that expressions may call. A result of 0 has the arguments' kinds.
var functions = map[string]struct {
	arity  int
	result kinds
}{
	"abs": {1, 0}, "min": {2, 0}, "max": {2, 0}, "roundToInt": {1, ints}, "floor": {1, doubles}, "ceil": {1, doubles}, "pow": {2, doubles},
	"sqrt": {1, doubles}, "exp": {1, doubles}, "log": {1, doubles}, "sin": {1, doubles}, "cos": {1, doubles}, "tan": {1, doubles},
}

var constants = map[string]*code{
	"true": yes, "false": no, "Infinity": double(math.Inf(1)), "PositiveInfinity": double(math.Inf(1)), "NegativeInfinity": double(math.Inf(-1)),
	"PI": double(math.Pi), "pi": double(math.Pi), "E": double(math.E), "e": double(math.E),
	"MaxDouble": double(math.MaxFloat64), "MaxInt": integer(math.MaxInt32), "MinInt": integer(math.MinInt32),
}

// levels are the binary operators, from the loosest.
var levels = [][]string{{"||"}, {"&&"}, {"==", "!="}, {"<", "<=", ">", ">="}, {"+", "-"}, {"*", "/", "%"}, {"^"}}

// A scope gives the meaning of a name, or nil.
type scope func(name string) *code

// A parser translates Ptolemy's expression language.
type parser struct {
	*scanner
	scope scope
}

func parseExpression(f *faults, t text, names scope) *code {
	p := parser{newScanner(f, t, expressionToken()), names}
	c := p.expression()
	p.expect("")
	return c
}

func (p parser) expression() *code {
	defer p.descend()()
	c := p.binary(0)
	if slices.Contains([]string{"&", "|", "#", "<<", ">>"}, p.token) {
		return p.lacks("the operator " + p.token)
	} else if !p.accept("?") {
		return c
	}
	then := p.expression()
	p.expect(":")
	return cond(c, then, p.expression())
}

func (p parser) binary(level int) *code {
	if level == len(levels) {
		return p.unary()
	}
	c := p.binary(level + 1)
	for slices.Contains(levels[level], p.token) {
		defer p.descend()()
		op := p.next()
		c = operation(op, c, p.binary(level+1))
	}
	return c
}

func operation(op string, a, b *code) *code {
	switch op {
	case "||":
		return or(a, b)
	case "&&":
		return and(a, b)
	case "!=":
		return not(equal(a, b))
	case ">":
		return less(b, a)
	case "<=":
		return not(less(b, a))
	case ">=":
		return not(less(a, b))
	}
	return call(op, a, b)
}

// unary reads a sign too, which in Ptolemy binds more tightly than a power.
func (p parser) unary() *code {
	defer p.descend()()
	switch {
	case p.accept("-"):
		return call("*", integer(-1), p.unary())
	case p.accept("!"):
		return not(p.unary())
	}
	c := p.primary()
	for p.accept(".") {
		defer p.descend()()
		if !p.accept("length") {
			return p.lacks("the method or field " + p.token)
		}
		p.expect("(")
		p.expect(")")
		c = call("length", c)
	}
	return c
}

func (p parser) lacks(construct string) *code {
	p.fail(diag.NotSupported(p.pos(), construct))
	p.token = ""
	return absent
}

func (p parser) primary() *code {
	switch {
	case p.accept("("):
		c := p.expression()
		p.expect(")")
		return c
	case p.accept("{"):
		return call("array", p.arguments("}")...)
	case p.token == "[":
		return p.lacks("a matrix")
	case number().MatchString(p.token):
		return p.number()
	case identifier().MatchString(p.token):
		return p.name()
	case len(p.token) > 1 && p.token[0] == '"':
		s, err := strconv.Unquote(strings.NewReplacer("\n", `\n`, `\\`, `\\`, `\'`, "'").Replace(p.token))
		if err != nil {
			return p.lacks("an escape in this string")
		}
		p.next()
		return &code{op: "text", literal: quoted(s)}
	}
	p.unexpected("an expression")
	return absent
}

func (p parser) arguments(closer string) (args []*code) {
	for more := p.token != closer; more; more = p.accept(",") {
		args = append(args, p.expression())
	}
	p.expect(closer)
	return args
}

func (p parser) number() *code {
	if n, err := strconv.ParseInt(p.token, 0, 32); err == nil {
		p.next()
		return integer(int(n))
	}
	digits := strings.TrimRight(p.token, "dD")
	f, err := strconv.ParseFloat(digits, 64)
	if err != nil || !strings.ContainsAny(p.token, ".eEdD") {
		return p.lacks("the number " + p.token + " (only int and double are known)")
	}
	p.next()
	return double(f)
}

func (p parser) name() *code {
	start := p.start
	name := p.next()
	c := p.scope(name)
	if c == nil {
		c = constants[name]
	}
	if p.token == "=" {
		return p.lacks("a record, or = in an expression")
	} else if !p.accept("(") {
		if c == nil {
			p.fail(diag.Errorf(p.text.at(start), "there is no parameter or input %s", name))
			return absent
		}
		return c
	}
	f, isKnown := functions[name]
	if c == nil && !isKnown {
		p.fail(diag.NotSupported(p.text.at(start), "the function "+name))
	}
	args := p.arguments(")")
	switch {
	case c != nil && len(args) == 1:
		return call("index", c, args[0])
	case c != nil || len(args) != f.arity:
		p.fail(diag.NotSupported(p.text.at(start), name+" with "+diag.Counted(len(args), "argument")))
		return absent
	}
	return call(name, args...)
}

// An action is one "name = expression" of a transition.
type action struct {
	target  string
	channel int // or -1 for all
	pos     ir.Position
	value   *code
}

func parseActions(f *faults, t text, names scope) (actions []action) {
	p := parser{newScanner(f, t, expressionToken()), names}
	for p.token != "" {
		a := action{channel: -1, pos: p.pos()}
		for more := true; more; more = p.accept(".") {
			if !identifier().MatchString(p.token) {
				p.unexpected("a name")
			}
			a.target = strings.TrimPrefix(a.target+"."+p.next(), ".")
		}
		if p.accept("(") {
			channel, err := strconv.Atoi(p.token)
			if err != nil {
				p.unexpected("the number of a channel")
			}
			a.channel = channel
			p.next()
			p.expect(")")
		}
		p.expect("=")
		a.value = p.expression()
		actions = append(actions, a)
		if p.token != "" {
			p.expect(";")
		}
	}
	return actions
}
