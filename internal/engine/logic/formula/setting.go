package formula

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/parser"
	"github.com/lewis-mc/lewis/ir"
)

// A Setting is a property file's value for the flag of the same name, or for "file" the path of the module's file.
type Setting struct {
	Key   string
	Value Excerpt // empty for a switch
	Pos   ir.Position
}

// An Excerpt is a part of a file in another language. Blanks stand in place of its comments.
type Excerpt struct {
	Text string
	Pos  ir.Position
}

// A settingForm says what follows a setting's key.
type settingForm uint8

const (
	single   settingForm = iota + 1 // a value, and the key stands once
	repeated                        // a value
	bare                            // nothing
)

func settingForms() map[string]settingForm {
	return map[string]settingForm{
		"file": single, "module": single, "init": single, "elements": repeated, "key": repeated,
		"strategy": single, "opaque": repeated, "interleave": bare,
		"reduce": single, "assume-symmetric": bare, "over": repeated, "fold": repeated,
		"max-worlds": single, "max-depth": single, "max-memory": single, "timeout": single, "runs": single, "seed": single,
		"fair": bare, "weak": repeated, "strong": repeated, "semantics": single, "witness": bare, "show": repeated, "pairs": bare,
		"time-bound": single, "tick": single, "symbolic": single, "predicate": repeated,
	}
}

// Keywords returns the words that may start a declaration.
func Keywords() []string {
	words := []string{"def", "check", "space", "ltl"}
	for key := range settingForms() {
		words = append(words, key)
	}
	slices.Sort(words)
	return words
}

// Settings are those of some property files. The zero value has none.
type Settings struct {
	All     []Setting
	defined map[string]*definition // only the names, on which the syntax of later files depends
}

// Read adds the settings of a file, which must not contradict the earlier ones. It needs no module, since they may say
// which one is meant.
func (all *Settings) Read(file, text string) (err error) {
	defer catch(&err)
	if all.defined == nil {
		all.defined = map[string]*definition{}
	}
	for _, d := range (&Parser{definitions: all.defined}).declarationsOf(file, text) {
		if tree, ok := d.tree.(*parser.DefinitionContext); ok {
			all.defined[tree.Name().GetText()] = &definition{}
		} else if d.tree == nil && d.key() != "ltl" {
			all.add(d.setting())
		}
	}
	return nil
}

func (all *Settings) add(s Setting) {
	for _, earlier := range all.All {
		if earlier.Key == s.Key && settingForms()[s.Key] == single && earlier.Value.Text != s.Value.Text {
			fail(diag.Errorf(s.Pos, "%s is already set to %s, at %s", s.Key, earlier.Value.Text, earlier.Pos))
		}
	}
	all.All = append(all.All, s)
}

// A declaration has a tree, or else it is a keyword and the tokens up to its final period.
type declaration struct {
	file   string
	tree   parser.IDeclarationContext
	tokens []antlr.Token
}

// declarationsOf joins the pieces into which the grammar cuts a text with periods. A period ends a setting if a blank
// follows it, and then a line's end or a keyword.
func (p *Parser) declarationsOf(file, text string) (all []declaration) {
	syntax := p.newSyntax(file, text)
	stream, isOpen := syntax.GetTokenStream(), false
	for _, tree := range syntax.File().AllDeclaration() {
		if _, ok := tree.(*parser.WordsContext); !ok {
			all, isOpen = append(all, declaration{file: file, tree: tree}), false
			continue
		}
		if !isOpen {
			all = append(all, declaration{file: file})
		}
		d, period := &all[len(all)-1], tree.GetStop()
		for i := tree.GetStart().GetTokenIndex(); i <= period.GetTokenIndex(); i++ {
			d.tokens = append(d.tokens, stream.Get(i))
		}
		d.requireKeyword()
		next := stream.Get(period.GetTokenIndex() + 1)
		isOpen = next.GetLine() == period.GetLine() && (next.GetStart() == period.GetStop()+1 || !slices.Contains(Keywords(), next.GetText()))
	}
	return all
}

func (d *declaration) key() string { return d.tokens[0].GetText() }

func (d *declaration) requireKeyword() {
	first := d.tokens[0]
	if !slices.Contains(Keywords(), d.key()) {
		hint := diag.Suggest(strings.TrimPrefix(d.key(), "--"), slices.Values(Keywords()))
		if strings.HasPrefix(d.key(), "#") || strings.HasPrefix(d.key(), "//") {
			hint = "a comment starts with *** or ---"
		} else if hint == "" {
			hint = "a declaration starts with def, check, ltl, space or a setting such as init"
		}
		fail(diag.Errorf(position(d.file, first), "unexpected %q", d.key()).WithHint(hint))
	}
	for _, t := range d.tokens[min(2, len(d.tokens)):] {
		if t.GetColumn() == first.GetColumn() && slices.Contains(Keywords(), t.GetText()) {
			fail(diag.Errorf(position(d.file, t), "unexpected %q", t.GetText()).WithHint("the " + d.key() + " above lacks its final period"))
		}
	}
}

func (d *declaration) setting() Setting {
	s := Setting{Key: d.key(), Value: d.excerpt(1), Pos: position(d.file, d.tokens[0])}
	switch isBare := settingForms()[s.Key] == bare; {
	case isBare && s.Value.Text != "":
		fail(diag.Errorf(s.Value.Pos, "%s takes no value", s.Key))
	case !isBare && s.Value.Text == "":
		fail(diag.Errorf(s.Value.Pos, "%s needs a value", s.Key))
	}
	return s
}

// excerpt returns the text from a token up to the final period, with each token in its line and column.
func (d *declaration) excerpt(from int) Excerpt {
	e := Excerpt{Pos: position(d.file, d.tokens[from])}
	var text strings.Builder
	for i := from; i < len(d.tokens)-1; i++ {
		t, before := d.tokens[i], d.tokens[i-1]
		switch lines := t.GetLine() - before.GetLine() - strings.Count(before.GetText(), "\n"); {
		case i == from:
		case lines > 0:
			text.WriteString(strings.Repeat("\n", lines) + strings.Repeat(" ", t.GetColumn()))
		default:
			text.WriteString(strings.Repeat(" ", t.GetStart()-before.GetStop()-1))
		}
		text.WriteString(t.GetText())
	}
	e.Text = text.String()
	return e
}

// linear reads "ltl NAME [expect VERDICT] : FORMULA ."
func (d *declaration) linear() Property {
	colon := slices.IndexFunc(d.tokens, func(t antlr.Token) bool { return t.GetText() == ":" })
	if colon != 2 && colon != 4 {
		fail(diag.Errorf(position(d.file, d.tokens[1]), "expected a name and a colon").WithHint("write ltl NAME : FORMULA ."))
	}
	p := Property{Name: d.tokens[1].GetText(), Pos: position(d.file, d.tokens[1]), LTL: d.excerpt(colon + 1)}
	if colon == 4 {
		p.Expected = expected(d.file, d.tokens[2], d.tokens[3])
	}
	if p.LTL.Text == "" {
		fail(diag.Errorf(p.LTL.Pos, "expected a formula"))
	}
	return p
}

// expected reads "expect VERDICT", if it is there.
func expected(file string, keyword, verdict antlr.Token) string {
	switch {
	case keyword == nil:
		return ""
	case keyword.GetText() != "expect":
		fail(diag.Errorf(position(file, keyword), "unexpected %q", keyword.GetText()).WithHint(`expected ":" or "expect"`))
	case !slices.Contains([]string{"true", "false", "unknown"}, verdict.GetText()):
		fail(diag.Errorf(position(file, verdict), "unexpected %q", verdict.GetText()).WithHint("a verdict is true, false or unknown"))
	}
	return verdict.GetText()
}
