package aadl

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// A word is a token of the language of requirements. Its formulas are Maude's, so they are only scanned here.
type word struct {
	text   string
	pos    ir.Position
	offset int
}

// A passage is some words, with the text that they were cut from.
type passage struct {
	words []word
	text  string
}

var (
	wordForm = lazy.Regexp(`--.*|"[^"\n]*"|<>le\b|[a-zA-Z]\w*|\d[\d_]*(?:[./]\d+)?(?:[eE][+-]?\d+)?|\|->|\|=>|<->|<=>|->|=>|/\\|\\/|\[\s*\]|<>|<=|>=|!=|::|\*\*|\S`)
	nameForm = lazy.Regexp(`^[a-zA-Z]`)

	connectives = strings.Fields(`/\ \/ -> <-> => <=> |-> |=> U W R separated in`) // those that can follow a proposition
	otherWords  = strings.Fields(`( ) ~ <> O True False`)
)

func scan(pos ir.Position, text string) passage {
	p, end := passage{text: text}, 0
	for _, span := range wordForm().FindAllStringIndex(text, -1) {
		passed := text[end:span[0]]
		if i := strings.LastIndexByte(passed, '\n'); i >= 0 {
			pos.Line, pos.Column, passed = pos.Line+strings.Count(passed, "\n"), 1, passed[i+1:]
		}
		pos.Column, end = pos.Column+utf8.RuneCountInString(passed), span[0]
		if w := text[span[0]:span[1]]; !strings.HasPrefix(w, "--") {
			p.words = append(p.words, word{w, pos, span[0]})
		}
	}
	return p
}

func (p passage) slice(from, to int) passage { return passage{p.words[from:to], p.text} }

func (p passage) word(i int) string {
	if i >= len(p.words) {
		return ""
	}
	return p.words[i].text
}

// String returns the words as they were written.
func (p passage) String() string {
	end := p.words[len(p.words)-1]
	return p.text[p.words[0].offset : end.offset+len(end.text)]
}

// oneLine returns the words without comments and line breaks.
func (p passage) oneLine() string {
	return strings.Join(strings.Fields(comment().ReplaceAllString(p.String(), "")), " ")
}

// A specification is a .pspc file.
type specification struct {
	model        use
	formulas     map[string]passage
	formulaNames []string // as they were written
	requirements []timed.Requirement
}

func parseSpecification(path, text string) (s specification) {
	s.formulas = map[string]passage{}
	for rest := scan(ir.Position{File: path, Line: 1, Column: 1}, text); len(rest.words) > 0; {
		first, colon := rest.words[0], 1
		keyword := strings.ToLower(first.text)
		isNamed := keyword == "formula" || keyword == "requirement"
		if isNamed {
			colon = 2
		} else if !slices.Contains([]string{"name", "model", "instance"}, keyword) {
			fail(first.pos, "expected name, model, instance, formula or requirement, found `%s`", first.text)
		}
		end := slices.IndexFunc(rest.words, func(w word) bool { return w.text == ";" })
		if end <= colon+1 || rest.word(colon) != ":" || isNamed && !nameForm().MatchString(rest.word(1)) {
			fail(first.pos, "expected `%s%s: ...;`", keyword, strings.Repeat(" NAME", colon-1))
		}
		name, body := rest.word(1), rest.slice(colon+1, end)
		if _, exists := s.formulas[strings.ToLower(name)]; exists && keyword == "formula" ||
			keyword == "requirement" && slices.ContainsFunc(s.requirements, func(r timed.Requirement) bool { return r.Name == name }) {
			fail(rest.words[1].pos, "%s is declared twice", name)
		}
		switch keyword {
		case "model":
			s.model = use{body.words[0].pos, strings.ReplaceAll(body.oneLine(), " ", "")}
		case "formula":
			s.formulas[strings.ToLower(name)], s.formulaNames = body, append(s.formulaNames, name)
		case "requirement":
			s.requirements = append(s.requirements, timed.Requirement{Name: name, Formula: body.String(), Pos: body.words[0].pos})
		}
		rest = rest.slice(end+1, len(rest.words))
	}
	return s
}

// A proposition speaks of a component: of a thread's state, or else of values.
type proposition struct {
	text       string
	component  *element
	state      int
	expression parser.IExpressionContext
}

// formula returns a formula in the module's notation, and notes its propositions.
func (t *translator) formula(p passage, depth int) string {
	if depth > maxDepth {
		fail(p.words[0].pos, "the formula is defined by itself")
	}
	var out strings.Builder
	open := 0
	for i := 0; i < len(p.words); i++ {
		w := p.words[i]
		part, end := w.text, i+1
		named, isNamed := t.formulas[strings.ToLower(w.text)]
		switch next := p.word(i + 1); {
		case nameForm().MatchString(w.text) && (next == "." || next == "|" || next == "@"):
			end = p.propositionEnd(i)
			part = t.proposition(p.slice(i, end))
		case w.text == "<>le" && next == "(" && p.word(i+3) == ")":
			part, end = "<>le("+p.time(i+2)+")", i+4
		case w.text == "separated" && next == "by" && p.word(i+2) == ">=":
			part, end = "separated by >= "+p.time(i+3), i+4
		case w.text == "separated":
			panic(failure{timed.BadSeparation(w.pos)})
		case w.text == "in" && next == "time" && (p.word(i+2) == "<=" || p.word(i+2) == "<"):
			part, end = "in time "+p.word(i+2)+" "+p.time(i+3), i+4
		case len(w.text) > 1 && w.text[0] == '[':
			part = "[]"
		case slices.Contains(connectives, w.text) || slices.Contains(otherWords, w.text):
			open += map[string]int{"(": 1, ")": -1}[w.text]
		case isNamed:
			part = "(" + t.formula(named, depth+1) + ")"
		case w.text == "true" || w.text == "false":
			part = strings.ToUpper(w.text[:1]) + w.text[1:]
		case nameForm().MatchString(w.text):
			unknown(w.pos, "there is no formula", w.text, t.formulaNames)
		default:
			fail(w.pos, "did not expect `%s` in a formula", w.text)
		}
		out.WriteString(part + " ")
		if out.Len() > maxFormula {
			fail(w.pos, "the formula is too long")
		} else if open < 0 || open > 0 && end == len(p.words) {
			fail(w.pos, "the parentheses of the formula do not match")
		}
		i = end - 1
	}
	return strings.TrimSpace(out.String())
}

// time returns the word at an index as a time in ms.
func (p passage) time(i int) string {
	text, pos := p.word(i), p.words[min(i, len(p.words)-1)].pos
	if text == "" || text[0] < '0' || text[0] > '9' {
		fail(pos, "expected a time in ms")
	} else if strings.Contains(text, "/") {
		return text
	}
	return number(pos, text).RatString()
}

// propositionEnd returns the index after the proposition that starts at another. An expression takes all that it can.
func (p passage) propositionEnd(i int) int {
	for p.word(i+1) == "." {
		i += 2
	}
	if p.word(i+1) != "|" {
		return min(i+3, len(p.words))
	}
	depth, isAfterOperand := 0, false
	for i += 2; i < len(p.words); i++ {
		w := p.word(i)
		depth += map[string]int{"(": 1, ")": -1}[w]
		if depth < 0 || depth == 0 && isAfterOperand && slices.Contains(connectives, w) {
			break
		}
		isOperator := slices.Contains(strings.Fields("and then or else xor not abs mod rem"), strings.ToLower(w))
		isAfterOperand = !isOperator && (w == ")" || nameForm().MatchString(w) || w[0] >= '0' && w[0] <= '9')
	}
	return i
}

func (t *translator) proposition(p passage) string {
	found, i := proposition{text: p.oneLine(), component: t.root}, 0
	for ; i == 0 || p.word(i-1) == "."; i += 2 {
		if i+2 >= len(p.words) || !slices.Contains([]string{".", "|", "@"}, p.word(i+1)) {
			fail(p.words[0].pos, "expected `path | expression` or `path @ state`")
		}
		child := found.component.members[strings.ToLower(p.word(i))]
		if child == nil || child.period == nil {
			unknown(p.words[i].pos, found.component.path()+" has no component", p.word(i), found.component.memberNames())
		}
		found.component = child
	}
	if thread := t.threads[found.component]; p.word(i-1) == "|" {
		found.expression = parseExpression(p.words[i].pos, p.slice(i, len(p.words)).String())
		t.holds(found, frame{}) // for its errors, and for the outputs that it reads
	} else if thread == nil {
		fail(p.words[0].pos, "%s is no thread, so it has no states", found.component.path())
	} else {
		found.state = thread.state(p.words[i].pos, p.word(i))
	}
	if !slices.ContainsFunc(t.propositions, func(q proposition) bool { return q.text == found.text }) {
		if t.isWritten {
			fail(p.words[0].pos, "the module lacks this proposition, since it was not asked for in time")
		}
		t.propositions = append(t.propositions, found)
	}
	return "holds(" + quote(found.text) + ")"
}

var holdsCall = lazy.Regexp(`holds ?\( ?("(?:[^"\\]|\\.)*") ?\)`)

// reword replaces each translated proposition in a text by what the user wrote.
func reword(text string) string {
	return holdsCall().ReplaceAllStringFunc(text, func(call string) string {
		if written, err := strconv.Unquote(holdsCall().FindStringSubmatch(call)[1]); err == nil {
			return "(" + written + ")"
		}
		return call
	})
}

// holds returns the term that decides a proposition in a state.
func (t *translator) holds(p proposition, state frame) string {
	thread := t.threads[p.component]
	if p.expression == nil {
		return apply(boolean, "_==_", state[thread.location], stateNumber(p.state)).term
	}
	return scope{t, p.component, func(name antlr.ParseTree, fresh bool) (value, bool) {
		var v *variable
		switch e := p.component.members[key(name)]; {
		case e != nil && e.category == "in":
			fail(start(name), "a proposition can read data and outputs, but %s is an input", name.GetText())
		case e == nil || fresh:
			return value{}, false
		case e.category == "data":
			v = thread.named[key(name)]
		case e.category == "out":
			v = t.pendingOf(outermost(e), last)
		default:
			return value{}, false
		}
		return state[v].as(v.kind), true
	}}.condition(p.expression)
}

// outermost follows an output upwards, to where a sibling reads it or it ends.
func outermost(port *element) *element {
	for port.feeds != nil && !slices.ContainsFunc(port.feeds, func(c *element) bool { return c.to.category == "in" || c.parent.parent == nil }) {
		port = port.feeds[0].to
	}
	return port
}
