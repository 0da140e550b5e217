package editor

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

// A Heading is a part of a file's outline.
type Heading struct {
	Name, Detail string
	Kind         Kind
	Range        Range
	NameRange    Range
	Children     []Heading
}

// maxHeading is the length in bytes of a heading that quotes its passage.
const maxHeading = 60

// own returns the entries of the analysed file, each once however often it is read.
func (a *Analysis) own() (entries []*entry) {
	seen := map[Range]bool{}
	for _, e := range a.entries {
		if r := e.extent(); r.Start.File == a.Path && !seen[r] {
			seen[r], entries = true, append(entries, e)
		}
	}
	return entries
}

// Outline returns the modules, views and commands of the file, or its definitions and properties.
func (a *Analysis) Outline() (headings []Heading) {
	for _, e := range a.own() {
		switch {
		case e.unit != nil:
			name := e.unit.Name
			headings = append(headings, Heading{name.Text, e.unit.Keyword.Text, e.kind(), e.extent(), rangeOf(name), a.members(e)})
		case e.Item == nil:
			for _, p := range e.all() {
				if kind := declaredKind(p); kind != 0 {
					name := p.words(1)[0]
					headings = append(headings, Heading{name.Text, p.keyword(), kind, p.extent(), rangeOf(name.Token), nil})
				}
			}
		case isRunnable(e.Command):
			headings = append(headings, quoting(e.passages[0], Command))
		}
	}
	return headings
}

func quoting(p *passage, kind Kind) Heading {
	text := abridged(syntax.Spell(p.tokens[:min(len(p.tokens), maxHeading)]), maxHeading)
	return Heading{Name: text, Kind: kind, Range: p.extent(), NameRange: rangeOf(p.tokens[0])}
}

// members returns a module's declarations, its rules, and its other statements that have labels.
func (a *Analysis) members(e *entry) (headings []Heading) {
	m, ok := e.Item.(*syntax.Module)
	if !ok {
		return nil
	}
	heading := func(name string, at mixfix.Token, kind Kind, detail string) Heading {
		r := a.rangeAt(at.Pos)
		h := Heading{Name: name, Detail: detail, Kind: kind, Range: r, NameRange: r}
		if p := e.passageAt(at.Pos); p != nil && !before(p.extent().End, r.End) {
			h.Range = p.extent()
		}
		return h
	}
	for _, sort := range m.Sorts {
		headings = append(headings, heading(sort.String(), sort.Head, Sort, ""))
	}
	for _, class := range m.Classes {
		h := heading(class.Name.String(), class.Name.Head, Class, "")
		for _, field := range class.Fields {
			h.Children = append(h.Children, heading(field.Name.Text, field.Name, Attribute, typeText(field.Type)))
		}
		headings = append(headings, h)
	}
	for _, op := range m.Ops {
		headings = append(headings, heading(plainName(op.Name.Text), op.Name, kindOfOp(len(op.Rank)-1), rankText(op.Rank, "->")))
	}
	for _, s := range m.Strategies {
		headings = append(headings, heading(s.Name.Text, s.Name, Strategy, rankText(s.Rank, "@")))
	}
	for _, p := range e.all() {
		if label := p.label(); label.Text != "" {
			headings = append(headings, heading(label.Text, label, Statement, p.keyword()))
		} else if p.keyword() == "rl" || p.keyword() == "crl" {
			headings = append(headings, quoting(p, Statement))
		}
	}
	slices.SortStableFunc(headings, func(x, y Heading) int { return x.NameRange.Start.Line - y.NameRange.Start.Line })
	return headings
}

func kindOfOp(arity int) Kind {
	if arity == 0 {
		return Constant
	}
	return Operator
}

// plainName returns an operator's name as its declaration would have it, without backquotes.
func plainName(name string) string {
	var plain strings.Builder
	for i := range len(name) {
		if name[i] != '`' || i == len(name)-1 {
			plain.WriteByte(name[i])
		} else if !mixfix.IsSpecial(name[i+1]) {
			plain.WriteByte(' ')
		}
	}
	return plain.String()
}

func typeText(t syntax.Type) string {
	if t.Kind {
		return "[" + t.Sorts[0].String() + "]"
	}
	return t.Sorts[0].String()
}

func rankText(rank syntax.Rank, arrow string) string {
	var words []string
	for _, t := range rank {
		words = append(words, typeText(t))
	}
	return strings.Join(slices.Insert(words, len(words)-1, arrow), " ")
}

// A Task is a command or a property that can be run by itself.
type Task struct {
	Range
	Text       string // the command, or the property's name
	IsProperty bool
	Root       string // the Maude file that has to be read for it
}

// Tasks returns those of the file that have no fault in themselves. A property is one only if its file gives a start.
func (a *Analysis) Tasks() (tasks []Task) {
	for _, e := range a.own() {
		if isRunnable(e.Command) {
			tasks = append(tasks, Task{Range: e.extent(), Text: e.Command.Text, Root: a.root})
		}
		if e.Item != nil || e.Scope == nil || !slices.ContainsFunc(e.all(), func(p *passage) bool { return p.keyword() == "init" }) {
			continue
		}
		for _, p := range e.all() {
			if declaredKind(p) == Property {
				tasks = append(tasks, Task{Range: p.extent(), Text: p.words(1)[0].Text, IsProperty: true, Root: a.root})
			}
		}
	}
	return tasks
}

// isRunnable leaves out the commands that go on from an earlier one, or that wait for the user.
func isRunnable(c *loader.Command) bool {
	return c != nil && !c.Debug && (c.Verb.Computes() || c.Verb == loader.Parse) && c.Verb != loader.Continue && c.Verb != loader.Loop
}
