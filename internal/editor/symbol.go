package editor

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Kind says what a name stands for.
type Kind uint8

// The kinds.
const (
	Module Kind = iota + 1
	View
	Sort
	Class
	Attribute
	Operator
	Constant
	Variable
	Statement
	Strategy
	Command
	Definition // in a property file
	Property
	File
	Keyword
)

// A symbol is what a word means. Each module has its own copies of what it imports, so symbols are told apart by where
// they are declared. The zero symbol has no places.
type symbol struct {
	kind   Kind
	places []ir.Position

	module *ir.Module // that holds the following
	sort   *ir.Sort   // of a sort or a variable
	ops    []*ir.Op
}

func (s symbol) is(other symbol) bool {
	return slices.ContainsFunc(s.places, func(pos ir.Position) bool { return slices.Contains(other.places, pos) })
}

// firstOf returns the first meaning that one of some look-ups finds.
func firstOf(w word, lookups ...func(word) symbol) symbol {
	for _, lookup := range lookups {
		if s := lookup(w); s.places != nil {
			return s
		}
	}
	return symbol{}
}

// A resolver finds the meanings of the words in a passage.
type resolver struct {
	analysis *Analysis
	*passage
	module *ir.Module
}

func (a *Analysis) resolve(p *passage, w word) symbol {
	r := resolver{a, p, p.signature()}
	command, isCommand := p.Item.(*syntax.Command)
	_, isDirective := p.Item.(*syntax.Directive)
	switch {
	case w.index == 0, w.Text == "":
		return symbol{}
	case w.isSort:
		return r.sort(w)
	case isDirective, p.Item == nil && p.keyword() == "file":
		return r.file()
	case p.Item == nil && p.keyword() == "module":
		return r.moduleName(w)
	case p.Item == nil:
		return firstOf(w, r.definition, r.boundVariable, r.actionLabel, r.inTerm, r.sort, r.operators, r.labelled, r.strategy)
	case isCommand && (w.index < len(p.tokens)-len(command.Tokens) || p.Scope == nil || p.keyword() == "show"):
		return r.unitName(w)
	case isCommand, p.isStatement():
		return firstOf(w, r.ownLabel, r.inTerm, r.variable, r.strategy, r.labelled, r.parameter, r.sort, r.operators)
	case p == p.all()[0], syntax.IsImport(p.keyword()):
		return firstOf(w, r.parameter, r.unitName, r.sort, r.inRenaming)
	case p.Theory != nil && !r.follows(w, "to"):
		theory := resolver{a, p, p.Theory.Signature()}
		return firstOf(w, r.variable, theory.sort, theory.operators, theory.strategy, r.sort)
	}
	return firstOf(w, r.declared, r.parameter, r.sort, r.strategy, r.variable, r.inAttributes)
}

func (r resolver) file() symbol {
	if r.Loaded == "" {
		return symbol{}
	}
	return symbol{kind: File, places: []ir.Position{{File: r.Loaded, Line: 1, Column: 1}}}
}

// unitName reads a word of a module expression, where views stand in braces.
func (r resolver) unitName(w word) symbol {
	braces := 0
	for _, t := range r.tokens[:w.index] {
		if t.Text == "{" || t.Text == "}" {
			braces += nesting(t)
		}
	}
	if previous := r.tokens[w.index-1].Text; braces > 0 && previous != "::" || previous == "view" {
		return r.unitNamed(w.Text, View)
	}
	return r.moduleName(w)
}

// parameter finds a parameter of the module or view, which stands in braces.
func (r resolver) parameter(w word) symbol {
	if previous := r.tokens[w.index-1].Text; r.unit == nil || previous != "{" && previous != "," {
		return symbol{}
	}
	for _, p := range r.unit.Parameters {
		if p.Name.Text == w.Text {
			return symbol{kind: View, places: []ir.Position{p.Name.Pos}}
		}
	}
	return symbol{}
}

func (r resolver) moduleName(w word) symbol { return r.unitNamed(w.Text, Module) }

// unitNamed finds the latest definition of a module or view, up to the passage.
func (r resolver) unitNamed(name string, kind Kind) symbol {
	entries := r.analysis.entries
	for _, e := range slices.Backward(entries[:slices.Index(entries, r.entry)+1]) {
		if e.unit != nil && e.unit.Name.Text == name && e.kind() == kind {
			return symbol{kind: kind, places: []ir.Position{e.unit.Name.Pos}}
		}
	}
	for _, file := range library.Files() {
		for _, u := range file.Units() {
			if u.Name == name && u.IsView() == (kind == View) {
				u.Pos.Column += len(u.Keyword) + 1
				return symbol{kind: kind, places: []ir.Position{u.Pos}}
			}
		}
	}
	return symbol{}
}

func (e *entry) kind() Kind {
	if _, ok := e.Item.(*syntax.View); ok {
		return View
	}
	return Module
}

func (r resolver) sort(w word) symbol {
	if sort := r.sortAt(r.module, w); sort != nil {
		return symbol{kind: Sort, places: []ir.Position{sort.Pos}, module: r.module, sort: sort}
	}
	return symbol{}
}

func (r resolver) symbolOf(ops ...*ir.Op) symbol {
	s := symbol{kind: Operator, module: r.module}
	for _, op := range ops {
		if op.Poly != nil && slices.Contains(s.places, op.Decls[0].Pos) { // it has a copy for each kind
			continue
		}
		s.ops = append(s.ops, op)
		for _, d := range op.Decls {
			if !slices.Contains(s.places, d.Pos) {
				s.places = append(s.places, d.Pos)
			}
		}
	}
	return s
}

func isWrittenWith(op *ir.Op, text string) bool {
	return op.Name == text || text != mixfix.Hole && strings.Contains(op.Name, text) && slices.Contains(mixfix.Syntax(op.Name), text)
}

// opsWith returns the operators whose name or syntax has a token.
func opsWith(m *ir.Module, text string) (ops []*ir.Op) {
	for _, op := range m.Ops {
		if isWrittenWith(op, text) {
			ops = append(ops, op)
		}
	}
	return ops
}

// operators is the guess for a word that is in no term: all those that are written with it.
func (r resolver) operators(w word) symbol {
	if mixfix.IsSpecial(w.Text[0]) || w.Text == ":" || w.Text == "." || r.termAt(w.Pos).Term == nil && r.isWhole {
		return symbol{}
	}
	ops := opsWith(r.module, w.Text)
	if r.Item == nil && ops == nil { // a formula names an attribute without its colon
		ops = opsWith(r.module, w.Text+":")
	}
	return r.symbolOf(ops...)
}

func (r resolver) inAttributes(w word) symbol {
	if !r.follows(w, "id:") && r.Theory == nil {
		return symbol{}
	}
	return r.operators(w)
}

func (r resolver) inRenaming(w word) symbol {
	if !slices.Contains([]string{"op", "msg", "to"}, r.tokens[w.index-1].Text) {
		return symbol{}
	}
	return r.operators(w)
}

func isSortTest(op *ir.Op) bool { return op.Arity() == 1 && strings.HasPrefix(op.Name, "_::") }

// inTerm reads a word as the parser does.
func (r resolver) inTerm(w word) symbol {
	switch t := r.termAt(w.Pos).Term; {
	case t == nil:
	case t.Op == nil && t.Var.Name == w.Text:
		s := firstOf(w, r.writtenVariable, r.variable)
		s.sort = t.Var.Sort
		return s
	case t.Op != nil && isSortTest(t.Op) && r.tokens[w.index-1].Text == "::":
		return r.sort(w)
	case t.Op != nil && (len(t.Args) == 0 || t.Count != nil || isWrittenWith(t.Op, w.Text)) && w.Text != "(" && w.Text != ")":
		return r.symbolOf(t.Op)
	}
	return symbol{}
}

// declared reads a word of a declaration as the operator or the variable that is declared there.
func (r resolver) declared(w word) symbol {
	if strings.HasPrefix(r.keyword(), "var") && !r.follows(w, ":") {
		return r.variable(w)
	}
	isName := r.namesOperators(w)
	var found *ir.Op
	start := r.tokens[0].Pos
	for _, op := range r.module.Ops {
		for _, d := range op.Decls {
			// A name of several tokens is declared at its first.
			if d.Pos == w.Pos && w.index > 1 || isName && (Range{start, w.End()}).holds(d.Pos) {
				found, start = op, d.Pos
			}
		}
	}
	if found == nil {
		return symbol{}
	}
	return r.symbolOf(found)
}

// variable finds a variable that a module or view declares.
func (r resolver) variable(w word) symbol {
	for _, e := range slices.Backward(r.analysis.entries) {
		if e.unit == nil || e != r.entry && (r.unit != nil || e.unit.Keyword.Pos != r.module.Pos) {
			continue
		}
		for _, vars := range e.unit.Variables {
			if i := slices.IndexFunc(vars.Names, func(t mixfix.Token) bool { return t.Text == w.Text }); i >= 0 {
				return symbol{kind: Variable, places: []ir.Position{vars.Names[i].Pos}}
			}
		}
	}
	return symbol{}
}

// writtenVariable finds the first place in the passage where a variable stands with its sort.
func (r resolver) writtenVariable(w word) symbol {
	for _, t := range r.tokens {
		if strings.HasPrefix(t.Text, w.Text+":") {
			return symbol{kind: Variable, places: []ir.Position{t.Pos}}
		}
	}
	return symbol{}
}

// boundVariable finds the nearest binder before a word in a formula.
func (r resolver) boundVariable(w word) symbol {
	for i, t := range slices.Backward(r.tokens[:w.index+1]) {
		if strings.HasPrefix(t.Text, w.Text+":") {
			s := symbol{kind: Variable, places: []ir.Position{t.Pos}}
			s.sort = r.sortAt(r.module, word{Token: mixfix.Token{Text: t.Text[len(w.Text)+1:]}, index: i})
			return s
		}
	}
	return symbol{}
}

func (r resolver) strategy(w word) symbol {
	s := symbol{kind: Strategy}
	for _, d := range r.module.Strategies {
		if d.Name == w.Text {
			s.places = append(s.places, d.Pos)
		}
	}
	return s
}

func (r resolver) ownLabel(w word) symbol {
	if r.label() != w.Token {
		return symbol{}
	}
	return r.labelled(w)
}

// actionLabel reads a word of a property file that stands where only a rule's label can.
func (r resolver) actionLabel(w word) symbol {
	left, _ := r.analysis.around(w.Pos)
	if !strings.HasSuffix(left, "'") && !strings.HasSuffix(left, "<") && !strings.HasSuffix(left, "[") && r.keyword() != "weak" && r.keyword() != "strong" {
		return symbol{}
	}
	return r.labelled(w)
}

// labelled finds the statements with a label, in the passage's module and in those that it imports.
func (r resolver) labelled(w word) symbol {
	s := symbol{kind: Statement}
	for _, e := range r.analysis.entries {
		if e.unit == nil || e != r.entry && (r.Scope == nil || !r.Scope.Holds(e.unit)) {
			continue
		}
		for _, p := range e.all() {
			if label := p.label(); label.Text == w.Text {
				s.places = append(s.places, label.Pos)
			}
		}
	}
	return s
}

// definition finds a name that a property file declares.
func (r resolver) definition(w word) symbol {
	for _, p := range r.all() {
		kind := declaredKind(p)
		if kind != 0 && p.words(1)[0].Text == w.Text && (kind == Definition || p == r.passage && w.index == 1) {
			return symbol{kind: kind, places: []ir.Position{p.tokens[1].Pos}}
		}
	}
	return symbol{}
}

// declaredKind returns what a passage of a property file declares, or 0.
func declaredKind(p *passage) Kind {
	switch {
	case len(p.tokens) < 2 || len(p.words(1)) == 0:
	case isProperty(p):
		return Property
	case p.keyword() == "def" || p.keyword() == "space":
		return Definition
	}
	return 0
}

// symbolAt returns the meaning of the word at a position, or just before it.
func (a *Analysis) symbolAt(pos ir.Position) (*passage, word, symbol) {
	p := a.passageAt(pos)
	if p == nil {
		return nil, word{}, symbol{}
	}
	w := p.wordAt(pos)
	if t := p.termAt(pos).Term; w.Text == "" && t != nil && t.Op != nil && firstWord(t.Op) == "" {
		return p, w, resolver{a, p, p.signature()}.symbolOf(t.Op) // the blank is its syntax
	}
	s := a.resolve(p, w)
	pos.Column--
	if left := p.wordAt(pos); s.places == nil && left.Text != "" && (w.Text == "" || mixfix.IsSpecial(w.Text[0]) && !mixfix.IsSpecial(left.Text[0])) {
		return p, left, a.resolve(p, left)
	}
	return p, w, s
}

// firstWord returns the first token of an operator's syntax apart from some, or "" if there are only arguments besides.
func firstWord(op *ir.Op, except ...string) string {
	for _, text := range mixfix.Syntax(op.Name) {
		if text != mixfix.Hole && !slices.Contains(except, text) {
			return text
		}
	}
	return ""
}
