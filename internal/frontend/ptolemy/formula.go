package ptolemy

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

var formulaToken = lazy.Regexp(`^\s*('[\pL\d_$]+(?:-[\pL\d_$]+)*|"(?:[^"\\]|\\.)*"|-?\d+(?:/\d+|(?:\.\d+)?(?:[eE][-+]?\d{1,3})?)|` +
	`<>le\b|<->|<=>|\|->|\[\]|<>|/\\|\\/|->|=>|<=|>=|\w+|\S|$)`)

// A formula is a translated one in two readings. They differ from a run-time error on, where every proposition is
// taken to be false in the first and true in the second. A negation swaps them, so that an error never makes a formula true.
type formula struct {
	sure, possible string
	isPattern      bool
}

func (f formula) negated() formula {
	return formula{"(~ " + f.possible + ")", "(~ " + f.sure + ")", false}
}

func (f formula) after(op string) formula {
	return formula{"(" + op + " " + f.sure + ")", "(" + op + " " + f.possible + ")", false}
}

func (f formula) join(op string, g formula) formula {
	implies := func(f, g formula) formula { return f.negated().join(`\/`, g) }
	switch op {
	case "->":
		return implies(f, g)
	case "<->":
		return implies(f, g).join(`/\`, implies(g, f))
	case "=>":
		return implies(f, g).after("[]")
	case "<=>":
		return f.join("<->", g).after("[]")
	case "|->":
		return implies(f, g.after("<>")).after("[]")
	}
	return formula{"(" + f.sure + " " + op + " " + g.sure + ")", "(" + f.possible + " " + op + " " + g.possible + ")", false}
}

// connectives are the binary ones, from the loosest.
var connectives = [][]string{{"->", "<->", "=>", "<=>"}, {"U", "R", "W", "|->"}, {`\/`}, {`/\`}}

const maxFormula = 1 << 20 // bytes of translation, which each nested equivalence doubles

// A formulaParser reads the notation of Ptolemy's code generator for Real-Time Maude.
type formulaParser struct {
	*scanner
	model *model
	this  *object // the actor that paths start from; nil outside any scope
}

// formula translates a formula of linear time, with its metric pattern and its time bound.
func (m *model) formula(t text) (string, error) {
	m.err = nil
	p := formulaParser{scanner: newScanner(&m.faults, t, formulaToken()), model: m}
	translated := p.pattern().sure
	if p.accept("in") {
		p.expect("time")
		if p.token != "<" && p.token != "<=" {
			p.unexpected("<= or <")
		}
		translated += " in time " + p.next() + " " + p.time()
	}
	p.expect("")
	return translated, m.err
}

// exactTime writes a decimal or a fraction as a number of Maude's.
func exactTime(token string) (string, bool) {
	if !number().MatchString(token) || formulaToken().FindString(token) != token {
		return "", false
	}
	time, ok := new(big.Rat).SetString(token)
	if !ok {
		return "", false
	}
	return time.RatString(), true
}

func (p formulaParser) time() string {
	time, ok := exactTime(p.token)
	if !ok {
		p.unexpected("a time")
	}
	p.next()
	return time
}

func (p formulaParser) pattern() formula {
	f := p.binary(0)
	pos := p.pos()
	if !p.accept("separated") {
		return f
	} else if !p.accept("by") || !p.accept(">=") {
		p.fail(timed.BadSeparation(pos))
	}
	whole := p.operand(f).sure + " separated by >= " + p.time()
	return formula{whole, whole, true}
}

func (p formulaParser) binary(level int) formula {
	if level == len(connectives) {
		return p.unary()
	}
	f := p.binary(level + 1)
	if !slices.Contains(connectives[level], p.token) {
		return f
	}
	defer p.descend()()
	p.operand(f)
	op := p.next()
	if op == "=>" && p.accept("<>le") {
		p.expect("(")
		time := p.time()
		p.expect(")")
		whole := f.possible + " => <>le(" + time + ") " + p.operand(p.binary(level+1)).sure
		return formula{whole, whole, true}
	}
	f = f.join(op, p.operand(p.binary(level)))
	if len(f.sure) > maxFormula {
		p.fail(diag.Errorf(p.pos(), "the formula is too large"))
		return formula{}
	}
	return f
}

func (p formulaParser) unary() formula {
	defer p.descend()()
	switch p.token {
	case "~":
		p.next()
		return p.operand(p.unary()).negated()
	case "[]", "<>", "O":
		op := p.next()
		return p.operand(p.unary()).after(op)
	case "True", "False":
		constant := p.next()
		return formula{sure: constant, possible: constant}
	case "(":
		p.next()
		f := p.pattern()
		p.expect(")")
		return f
	}
	start := p.start
	o := p.path()
	var test *code
	switch {
	case p.accept(":"):
		p.this = o
		return p.unary()
	case p.accept("@"):
		test = p.state(o)
	case p.accept("|"):
		test = p.facts(o)
	default:
		p.unexpected("@, | or :")
		return formula{}
	}
	words := strings.Join(strings.Fields(p.text.value[start:p.start]), " ")
	if p.this != nil && p.this.parent != nil {
		words = p.this.path() + " : " + words
	}
	if !slices.Contains(p.model.wordings, words) {
		p.model.wordings = append(p.model.wordings, words)
	}
	args := fmt.Sprintf("(%s, wording(%d))", test, slices.Index(p.model.wordings, words))
	return formula{sure: "is" + args, possible: "may" + args}
}

var proposition = lazy.Regexp(`(?s)\b(?:is|may) ?\(.*?wording ?\( ?(\d+) ?\) ?\)`)

// reword replaces each translated proposition in a text by what the user wrote.
func (m *model) reword(text string) string {
	return proposition().ReplaceAllStringFunc(text, func(translated string) string {
		if n, err := strconv.Atoi(proposition().FindStringSubmatch(translated)[1]); err == nil && n < len(m.wordings) {
			return "(" + m.wordings[n] + ")"
		}
		return translated
	})
}

// operand refuses a metric pattern as a part of a larger formula.
func (p formulaParser) operand(f formula) formula {
	if f.isPattern {
		p.fail(diag.Errorf(p.pos(), "a metric pattern must be the whole formula"))
	}
	return f
}

// name reads 'name, or "any name".
func (p formulaParser) name(what string) (string, ir.Position) {
	pos := p.pos()
	if name, err := strconv.Unquote(p.token); err == nil && p.token[0] == '"' {
		p.next()
		return name, pos
	} else if len(p.token) < 2 || p.token[0] != '\'' {
		p.unexpected(what)
		return "", pos
	}
	return p.next()[1:], pos
}

// member reads the name of a member of an object, or of its controller. After an error it returns the object itself.
func (p formulaParser) member(o *object, r role, what string) *object {
	name, pos := p.name("the name of " + what)
	known := map[string]bool{}
	for _, owner := range []*object{o, o.find(entity, controllerName)} {
		if owner == nil {
			continue
		} else if found := owner.find(r, name); found != nil {
			return found
		}
		for _, m := range owner.all(r) {
			known[m.name] = true
		}
	}
	p.fail(diag.Errorf(pos, "%s is not %s of %s", name, what, o.path()).WithHint(diag.Suggest(name, maps.Keys(known))))
	return o
}

func (p formulaParser) path() *object {
	o, root := p.this, p.model.root
	if o == nil {
		o = root
	}
	isRoot := p.this == nil && (p.token == "'"+root.name || p.token == strconv.Quote(root.name))
	if isRoot || p.token == "this" {
		p.next()
	} else {
		o = p.member(o, entity, "an actor")
	}
	for p.accept(".") {
		o = p.member(o, entity, "an actor")
	}
	return o
}

func (p formulaParser) state(o *object) *code {
	if o.name == controllerName && o.parent != nil {
		o = o.parent
	}
	f := p.model.machines[o]
	if f == nil {
		p.fail(diag.Errorf(p.pos(), "%s is no state machine or modal model", o.path()))
		return no
	}
	return f.isIn(p.member(f.controller, entity, "a state"))
}

// facts reads what is said of an actor's parameters and ports.
func (p formulaParser) facts(o *object) *code {
	defer p.descend()()
	var fact *code
	switch {
	case p.accept("("):
		fact = p.facts(o)
		p.expect(")")
	case p.accept("port"):
		fact = p.port(p.member(o, port, "a port"))
	default:
		pos := p.pos()
		s := p.model.parameters[p.member(o, property, "a parameter")]
		if s == nil {
			p.fail(diag.NotSupported(pos, "a formula about a parameter that cannot be evaluated"))
			return no
		}
		p.expect("=")
		fact = equal(on("parameter", s), p.value())
	}
	if p.accept(",") {
		return and(fact, p.facts(o))
	}
	return fact
}

func (p formulaParser) port(o *object) *code {
	var passed []*slot
	if s := p.model.sides[sideKey{o, false}]; s != nil {
		for _, c := range slices.Concat(s.in, s.out) {
			passed = append(passed, c.passed())
		}
	}
	p.expect("is")
	switch {
	case p.accept("present"):
		return anyToken(passed)
	case p.accept("absent"):
		return not(anyToken(passed))
	}
	value := p.value()
	return fold(or, no, lists.Map(passed, func(c *slot) *code { return on("carries", c, value) }))
}

func (p formulaParser) value() *code {
	p.expect("#")
	t := text{value: strings.Replace(p.token, "/", ".0/", 1), pos: p.pos()}
	if strings.HasPrefix(p.token, `"`) {
		t.value = p.token
	}
	value := parseExpression(p.faults, t, func(string) *code { return nil })
	p.next()
	return value
}
