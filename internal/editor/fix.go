package editor

// A diagnostic's hint says in words what to do. The table here says it as an edit, for the hints that leave no choice.
// Each row has a test in which the edit mends the file, so a hint that is reworded does not lose its fix unnoticed.

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// An Edit puts a text in the place of a range. Its lines end with line feeds.
type Edit struct {
	Range
	Text string
}

// A Fix is a way to mend a problem.
type Fix struct {
	Title string
	Edits []Edit
}

// A remedy has a pattern for "MESSAGE\nHINT", and a title and a text in which $1 stands for the pattern's group.
type remedy struct {
	pattern     *regexp.Regexp
	title, text string
	edits       func(f fixer, text string) []Edit
}

var remedies = sync.OnceValue(func() []remedy {
	row := func(pattern, title, text string, edits func(fixer, string) []Edit) remedy {
		return remedy{regexp.MustCompile("(?m)" + pattern), title, text, edits}
	}
	return []remedy{
		row(`^did you mean (\S+)\?$`, "Change to $1", "$1", fixer.respell),
		row(`^it comes with the line: (load .*)`, "Add $1", "$1", fixer.atStart),
		row(`^it comes with the line: (.*) \.$`, "Add $1", "$1 .", fixer.belowHeader),
		row(`^such a literal needs the module (\S+):`, "Add protecting $1", "protecting $1 .", fixer.belowHeader),
		row(`no subtraction: import INT`, "Add protecting INT", "protecting INT .", fixer.belowHeader),
		row(`^undeclared sort ([^\s$]+)$`, "Declare the sort $1", "sort $1 .", fixer.abovePassage),
		row(`^missing period before`, "Add the period", " .", fixer.insert),
		row(`^missing space between`, "Add the blank", " ", fixer.insert),
		row(`^expected is$`, "Add is", " is", fixer.insert),
		row(`^skipped a stray period$`, "Remove the period", "", fixer.replace),
		row(`^\S+ ends with (\S+), not`, "Change to $1", "$1", fixer.replace),
		row(`^expected (end\S+) before this`, "Add $1", "$1\n\n", fixer.insert),
		row(`^end it with (end\S+)$`, "Add $1", "\n$1", fixer.atEnd),
		row(`separate tokens: write (.*)`, "Change to $1", "$1", fixer.replace),
		row(`equality is written ==$`, "Change to ==", "==", fixer.replace),
		row(`^a statement with a condition begins with (\S+)`, "Change to $1", "$1", fixer.rekey),
		row(`^this statement would be right with (\S+) in place`, "Change to $1", "$1", fixer.rekey),
		row(`^a label needs a colon`, "Add the colon", "] :", inPlaceOf("]")),
		row(`^the sides of a rule are separated by =>`, "Change to =>", "=>", inPlaceOf("->", "-->", "→")),
		row(`^the sides of an equation are separated by =`, "Change to =", "=", inPlaceOf("==")),
		row(`^write (\S+) and (end\S+)$`, "Change to $1 and $2", "$1 $2", fixer.reframe),
	}
})

// A fixer makes the edits for one problem. It returns none where the text is not as the hint supposes.
type fixer struct {
	*Analysis
	Problem
}

// Fixes returns the ways to mend a problem of the analysed file, the likeliest first.
func (a *Analysis) Fixes(p Problem) (fixes []Fix) {
	said := p.Message + "\n" + p.Hint
	for _, r := range remedies() {
		match := r.pattern.FindStringSubmatchIndex(said)
		if match == nil || p.Cause != nil || p.Start.File != a.Path {
			continue
		}
		expand := func(template string) string { return string(r.pattern.ExpandString(nil, template, said, match)) }
		if edits := r.edits(fixer{a, p}, expand(r.text)); edits != nil {
			fixes = append(fixes, Fix{expand(r.title), edits})
		}
	}
	return fixes
}

func insertion(pos ir.Position, text string) []Edit { return []Edit{{Range{pos, pos}, text}} }

func (f fixer) insert(text string) []Edit  { return insertion(f.Start, text) }
func (f fixer) replace(text string) []Edit { return []Edit{{f.Range, text}} }

// tokens returns those of the problem's passage, or nil.
func (f fixer) tokens() []mixfix.Token {
	if p := f.passageAt(f.Start); p != nil {
		return p.tokens
	}
	return nil
}

// respell replaces the word that is near to the given one: that at the problem, a part of it, or a later one.
func (f fixer) respell(text string) []Edit {
	later := slices.DeleteFunc(slices.Clone(f.tokens()), func(t mixfix.Token) bool { return !before(f.Start, t.Pos) })
	slices.Reverse(later) // a statement's attributes come last
	for _, t := range append([]mixfix.Token{f.wordAt(f.Start)}, later...) {
		for _, cut := range []int{strings.LastIndexAny(t.Text, ":/") + 1, strings.IndexByte(t.Text, '.') + 1, 0} {
			part := mixfix.Token{Text: t.Text[cut:], Pos: t.Pos}
			part.Pos.Column += utf8.RuneCountInString(t.Text[:cut])
			if diag.Suggest(part.Text, slices.Values([]string{text})) != "" {
				return []Edit{{rangeOf(part), text}}
			}
		}
	}
	return nil
}

func (f fixer) rekey(text string) []Edit {
	if tokens := f.tokens(); tokens != nil {
		return []Edit{{rangeOf(tokens[0]), text}}
	}
	return nil
}

// inPlaceOf replaces one of some tokens that stands in the statement, outside parentheses. Operators may have them too,
// so it is the first whose change gives a parse, or else the very first.
func inPlaceOf(wrong ...string) func(fixer, string) []Edit {
	return func(f fixer, text string) (first []Edit) {
		depth, tokens := 0, f.tokens()
		for i, t := range tokens {
			depth += nesting(t)
			if depth != 0 || !slices.Contains(wrong, t.Text) {
				continue
			}
			edits := []Edit{{rangeOf(t), text}}
			if f.parses(slices.Concat(tokens[:i], mixfix.Tokenize(text, t.Pos), tokens[i+1:])) {
				return edits
			}
			if first == nil {
				first = edits
			}
		}
		return first
	}
}

// parses reports whether a statement would have a parse in the place of the problem's.
func (f fixer) parses(statement []mixfix.Token) bool {
	p := *f.passageAt(f.Start)
	p.tokens, p.isParsed, p.isWhole = statement, false, false
	p.terms()
	return p.isStatement() && p.isWhole
}

// reframe replaces the first and the last word of the module.
func (f fixer) reframe(text string) []Edit {
	u := f.unitAt(f.Start)
	if u == nil {
		return nil
	}
	old := f.wordAt(f.at(u.End.Line, max(u.End.Column-len(u.Closer()), 1)))
	if old.Text != u.Closer() {
		return nil
	}
	keyword, closer, _ := strings.Cut(text, " ")
	return []Edit{{rangeOf(u.Keyword), keyword}, {rangeOf(old), closer}}
}

// atStart adds a line before the file's first token, and outside its comments.
func (f fixer) atStart(line string) []Edit {
	tokens := syntax.Tokens(source.New(f.Path, strings.NewReader(f.Unsaved()[f.Path])), func(*diag.Diagnostic) {})
	if len(tokens) == 0 || f.language != Maude {
		return nil
	}
	if left, _ := f.around(tokens[0].Pos); strings.TrimSpace(left) != "" {
		return insertion(f.at(1, 1), line+"\n")
	}
	return insertion(f.at(tokens[0].Pos.Line, 1), line+"\n")
}

func (f fixer) belowHeader(declaration string) []Edit {
	if u := f.unitAt(f.Start); u != nil && len(u.Sentences()) > 1 {
		return f.above(u.Sentences()[1][0].Pos, declaration)
	}
	return nil
}

func (f fixer) abovePassage(declaration string) []Edit {
	if tokens := f.tokens(); tokens != nil {
		return f.above(tokens[0].Pos, declaration)
	}
	return nil
}

// above adds a declaration before the one at a position: on a line of its own if that has one, and above its comment.
func (f fixer) above(pos ir.Position, declaration string) []Edit {
	indent, _ := f.around(pos)
	if strings.TrimSpace(indent) != "" {
		return insertion(pos, declaration+" ")
	}
	for isComment(f.Line(f.at(pos.Line-1, 1))) {
		pos.Line--
	}
	return insertion(f.at(pos.Line, 1), indent+declaration+"\n")
}

func (f fixer) atEnd(text string) []Edit {
	for pos := f.Start; ; pos.Line++ {
		if _, ok := f.files.Line(f.at(pos.Line+1, 1)); !ok {
			return insertion(f.at(pos.Line, utf8.RuneCountInString(f.Line(pos))+1), text)
		}
	}
}
