package editor

import (
	"fmt"
	"path/filepath"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// maxProblems keeps a file that is all wrong from flooding the editor.
const maxProblems = 500

// A finding is a diagnostic, with the part of the analysed file that has led to it.
type finding struct {
	*diag.Diagnostic
	site Range
}

// add makes problems of findings. The first error in another file also shows at the site that leads there.
func (a *Analysis) add(findings []finding) {
	blamed := map[Range]bool{}
	for _, f := range findings[:min(len(findings), maxProblems)] {
		p := Problem{Range: f.site, Severity: f.Severity, Advisory: f.Advisory, Message: source.UTF8(f.Message), Hint: source.UTF8(f.Hint)}
		hasPlace := f.Pos.Line > 0 && filepath.IsAbs(f.Pos.File)
		if hasPlace {
			p.Range = a.rangeAt(f.Pos)
		}
		a.Problems = append(a.Problems, p)
		if hasPlace && f.Pos.File != a.Path && f.Severity == diag.Error && !blamed[f.site] {
			blamed[f.site] = true
			message := fmt.Sprintf("%s:%d: %s", filepath.Base(f.Pos.File), f.Pos.Line, p.Message)
			a.Problems = append(a.Problems, Problem{Range: f.site, Message: message, Cause: &p.Range})
		}
	}
}

func (a *Analysis) at(line, column int) ir.Position {
	return ir.Position{File: a.Path, Line: line, Column: column}
}

// top is the site of what has no better one.
func (a *Analysis) top() Range { return a.rangeAt(a.at(1, 1)) }

// around returns the line of a position, in the parts before and after it.
func (a *Analysis) around(pos ir.Position) (left, right string) {
	line, column := a.Line(pos), 1
	for i := range line {
		if column >= pos.Column {
			return line[:i], line[i:]
		}
		column++
	}
	return line, ""
}

// namePattern matches a word outside Maude's terms, or else one character.
var namePattern = lazy.Regexp(`-?[\pL\d_'](?:-*[\pL\d_'])*|\S`)

// wordAt returns the token that starts at a position. Its text is empty if none does.
func (a *Analysis) wordAt(pos ir.Position) mixfix.Token {
	_, rest := a.around(pos)
	rest = rest[:min(len(rest), 1000)]
	switch {
	case rest == "" || rest[0] <= ' ':
		return mixfix.Token{Pos: pos}
	case LanguageOf(pos.File) != Maude:
		return mixfix.Token{Text: namePattern().FindString(rest), Pos: pos}
	}
	return mixfix.Tokenize(rest, pos)[0]
}

// rangeAt returns the range of the token at a position, which is empty where something is missing.
func (a *Analysis) rangeAt(pos ir.Position) Range { return rangeOf(a.wordAt(pos)) }

func rangeOf(tokens ...mixfix.Token) Range { return Range{tokens[0].Pos, tokens[len(tokens)-1].End()} }
