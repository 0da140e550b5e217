package editor

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Completion is a text that may take the place of the word that is being typed.
type Completion struct {
	Label, Detail string
	Kind          Kind
	Text          string
	Pieces        []string // of an operator's whole syntax, with an argument between each two; else nil
}

const (
	maxCompletions = 300
	sentenceLines  = 200 // that are searched for the start of a sentence

	formulaWords = "true false deadlock not and or exists forall present is in state mu nu EX AX EF AF EG AG " +
		"next always eventually until previously historically once since expect"
	statementWords = "owise nonexec label metadata print variant narrowing"
)

// A completer gathers what begins with a prefix.
type completer struct {
	*Analysis
	pos    ir.Position
	prefix string
	scope  *entry
	found  []Completion
}

// Complete returns what may stand at a position, and the range that it replaces. The sentence there is unfinished and
// may have been dropped, so its place in the grammar is read off the text.
func (a *Analysis) Complete(pos ir.Position) ([]Completion, Range) {
	c := &completer{Analysis: a, pos: pos, scope: a.scopeAt(pos)}
	left, _ := a.around(pos)
	c.prefix = left[strings.LastIndexAny(left, " \t()[]{},")+1:]
	switch colon := strings.LastIndexByte(c.prefix, ':'); {
	case a.language == AADL, strings.Contains(left, "***"), strings.Contains(left, "---"), strings.Count(left, `"`)%2 == 1:
	case a.language == Maude && isLoadLine(left) && a.unitAt(pos) == nil, a.language == Properties && strings.HasPrefix(left, "file "):
		c.files()
	case colon > 0:
		c.prefix = c.prefix[colon+1:]
		c.sorts()
	case a.language == Properties:
		c.inProperties(strings.TrimSuffix(left, c.prefix))
	default:
		c.inMaude(c.sentence())
	}
	return c.found, Range{c.start(), pos}
}

func (c *completer) start() ir.Position {
	return c.at(c.pos.Line, c.pos.Column-utf8.RuneCountInString(c.prefix))
}

// unitAt returns the module or view that holds a position, or nil.
func (a *Analysis) unitAt(pos ir.Position) *syntax.Unit {
	if e := a.entryAt(pos); e != nil {
		return e.unit
	}
	return nil
}

// scopeAt returns the entry at a position, or else the last one before it that has a scope.
func (a *Analysis) scopeAt(pos ir.Position) *entry {
	found := &entry{}
	for _, e := range a.entries {
		if start := e.extent().Start; start.File == a.Path && before(pos, start) && e.Item != nil {
			break
		}
		if e.Scope != nil {
			found = e
		}
	}
	return found
}

// sentence returns the words of the sentence so far, without the one that is being typed.
func (c *completer) sentence() []string {
	first := max(c.pos.Line-sentenceLines, 1)
	var text strings.Builder
	for n := first; n < c.pos.Line; n++ {
		text.WriteString(c.Line(c.at(n, 1)) + "\n")
	}
	left, _ := c.around(c.start())
	tokens := syntax.Tokens(source.New("", strings.NewReader(text.String()+left)), func(*diag.Diagnostic) {})
	_, declarations, _ := syntax.Keywords()
	start := 0
	for i, t := range tokens {
		keyword := tokens[start].Text
		endsLine := i+1 < len(tokens) && tokens[i+1].Pos.Line > t.Pos.Line || i+1 == len(tokens) && t.Pos.Line <= c.pos.Line-first
		isCloser := strings.HasPrefix(t.Text, "end") && (i == start || slices.Contains(declarations, t.Text))
		isHeader := strings.HasSuffix(keyword, "mod") || strings.HasSuffix(keyword, "th") || keyword == "view"
		if t.Text == "." || isCloser || t.Text == "is" && isHeader || endsLine && isLoadLine(keyword+" ") || i == start && (t.Text == "(" || t.Text == ")") {
			start = i + 1
		}
	}
	return mixfix.Texts(tokens[start:])
}

func (c *completer) inMaude(words []string) {
	topLevel, declarations, attributes := syntax.Keywords()
	if len(words) == 0 {
		c.keywords(declarations)
		if c.unitAt(c.pos) == nil { // or the module is not yet closed
			c.keywords(topLevel)
		}
		return
	}
	keyword, last := words[0], words[len(words)-1]
	isAfter := func(open, shut string) bool { return lastIndex(words, open) > lastIndex(words, shut) }
	isDeclaration := slices.Contains([]string{"op", "ops", "msg", "msgs", "var", "vars", "class", "strat", "strats"}, keyword)
	switch {
	case syntax.IsImport(keyword) && isAfter("{", "}"), keyword == "show" && last == "view":
		c.units(View)
	case keyword == "set", keyword == "show" && len(words) == 1: // no term follows
	case keyword == "show", syntax.IsImport(keyword), last == "::", keyword == "select", keyword == "view", last == "in" && c.unitAt(c.pos) == nil:
		c.units(Module)
	case isDeclaration && isAfter("[", "]") && lastIndex(words, "[") > lastIndex(words, "->")+1 && slices.Contains(words, "->") && last != "id:":
		c.keywords(attributes)
	case strings.HasPrefix(keyword, "sub"), isDeclaration && slices.Contains(words, ":") && last != "id:", last == ":" && strings.HasSuffix(keyword, "mb"):
		c.sorts()
	case strings.HasPrefix(keyword, "sort"), isDeclaration && last != "id:": // a new name
	default:
		c.terms()
		if len(words) > 2 && isAfter("[", "]") {
			c.keywords(strings.Fields(statementWords))
		}
	}
}

func lastIndex(words []string, text string) int {
	for i, w := range slices.Backward(words) {
		if w == text {
			return i
		}
	}
	return -1
}

func (c *completer) inProperties(left string) {
	switch keyword := strings.TrimSpace(left); {
	case left == "":
		c.keywords(formula.Keywords())
	case keyword == "module":
		c.units(Module)
	case keyword == "weak", keyword == "strong":
		c.labels()
	case strings.HasPrefix(c.prefix, "<"), strings.HasPrefix(c.prefix, "'"):
		c.prefix = c.prefix[1:]
		c.labels()
	default:
		for _, h := range c.Outline() {
			if h.Kind == Definition {
				c.add(Completion{Label: h.Name, Kind: Definition})
			}
		}
		c.keywords(strings.Fields(formulaWords))
		c.terms()
	}
}

func (c *completer) add(found Completion) {
	found.Text = cmp.Or(found.Text, found.Label)
	if len(c.found) < maxCompletions && strings.HasPrefix(strings.ToLower(found.Text), strings.ToLower(c.prefix)) &&
		!slices.ContainsFunc(c.found, func(old Completion) bool { return old.Label == found.Label && old.Kind == found.Kind }) {
		c.found = append(c.found, found)
	}
}

func (c *completer) keywords(words []string) {
	for _, w := range words {
		c.add(Completion{Label: w, Kind: Keyword})
	}
}

func (c *completer) sorts() {
	for _, sort := range slices.Backward(c.scope.signature().Sorts) { // the module's own come first
		c.add(Completion{Label: sort.Name, Kind: Sort})
	}
}

func (c *completer) terms() {
	m := c.scope.signature()
	for _, v := range m.Vars {
		c.add(Completion{Label: v.Name, Detail: v.Sort.Name, Kind: Variable})
	}
	for _, s := range m.Strategies {
		c.add(Completion{Label: s.Name, Kind: Strategy})
	}
	for _, op := range slices.Backward(m.Ops) {
		if text := firstWord(op); text != "" && !isSortTest(op) && (op.Special == nil || op.Arity() > 0 || text[0] != '<') {
			c.operator(op, text)
		}
	}
	if m.Strategies != nil {
		c.labels()
	}
}

func (c *completer) operator(op *ir.Op, text string) {
	found := Completion{Label: plainName(op.Name), Kind: kindOfOp(op.Arity()), Text: text}
	if op.Poly == nil {
		for _, sort := range op.Decls[0].Domain {
			found.Detail += sort.Name + " "
		}
		found.Detail += "-> " + op.Decls[0].Range.Name
	}
	written := mixfix.Syntax(op.Name)
	switch {
	case c.language == Properties && op.Decls[0].Range.Name == "Attribute":
		found.Text = strings.TrimSuffix(text, ":")
		found.Label, found.Kind, found.Pieces = found.Text, Attribute, []string{found.Text + "(", ")"}
	case op.Arity() == 0:
		found.Text = found.Label
	case !slices.Contains(written, mixfix.Hole):
		found.Text = found.Label
		found.Pieces = slices.Concat([]string{found.Label + "("}, slices.Repeat([]string{", "}, op.Arity()-1), []string{")"})
	case written[0] != mixfix.Hole:
		found.Pieces = strings.Split(strings.Join(written, " "), mixfix.Hole)
	}
	c.add(found)
}

func (c *completer) labels() {
	for _, e := range c.entries {
		if e.unit == nil || c.scope.Scope == nil || !c.scope.Scope.Holds(e.unit) {
			continue
		}
		for _, p := range e.all() {
			if label := p.label().Text; label != "" && strings.HasSuffix(p.keyword(), "rl") {
				c.add(Completion{Label: label, Kind: Statement})
			}
		}
	}
}

func (c *completer) units(kind Kind) {
	for _, e := range slices.Backward(c.entries) {
		if e.unit != nil && e.kind() == kind && (e.unit.End.File != c.Path || before(e.unit.End, c.pos)) {
			c.add(Completion{Label: e.unit.Name.Text, Detail: e.unit.Keyword.Text, Kind: kind})
		}
	}
	for _, file := range library.Files() {
		for _, u := range file.Units() {
			if file.Prelude && u.IsView() == (kind == View) {
				c.add(Completion{Label: u.Name, Detail: u.Keyword, Kind: kind})
			}
		}
	}
}

func (c *completer) files() {
	folder, name := filepath.Split(c.prefix)
	c.prefix = name
	entries, _ := os.ReadDir(filepath.Join(filepath.Dir(c.Path), folder)) // then there is nothing to offer
	for _, entry := range entries {
		if entry.IsDir() && entry.Name()[0] != '.' {
			c.add(Completion{Label: entry.Name() + "/", Kind: File})
		} else if isMaudeFile(entry.Name()) {
			c.add(Completion{Label: entry.Name(), Kind: File})
		}
	}
	for _, file := range library.Files() {
		if !file.Prelude && folder == "" && c.language == Maude {
			c.add(Completion{Label: file.Name, Detail: "built in", Kind: File})
		}
	}
}
