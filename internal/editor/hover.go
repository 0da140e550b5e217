package editor

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// A Hover says what stands at a position.
type Hover struct {
	Range
	Term         string   // the smallest one there, with its parse in brackets and its sort
	Whole        string   // the same for the largest, if that is another
	Declarations []string // of the name
	Comment      string   // above the first declaration
}

// Bounds on what a hover shows.
const (
	maxShown        = 600 // bytes of a text
	maxDeclarations = 8
	maxCommentLines = 12
)

// Hover returns nil if there is nothing to say.
func (a *Analysis) Hover(pos ir.Position) *Hover {
	p, w, s := a.symbolAt(pos)
	if p == nil {
		return nil
	}
	h := &Hover{Range: rangeOf(w.Token)}
	if w.Text != "" {
		pos = w.Pos
	}
	if phrase := p.termAt(pos); phrase.Term != nil && !w.isSort {
		h.Range, h.Term = Range{phrase.Start, phrase.End}, describe(p.signature(), phrase.Term)
		if whole := p.largestAt(pos); whole.Term != phrase.Term {
			h.Whole = describe(p.signature(), whole.Term)
		}
	} else if s.kind == Variable && s.sort != nil {
		h.Term = w.Text + " : " + s.sort.Name
	}
	if h.Term == "" && s.places == nil {
		return nil
	}
	h.Declarations = a.declarations(s)
	if len(h.Declarations) > maxDeclarations {
		h.Declarations = append(h.Declarations[:maxDeclarations], "...")
	}
	if s.places != nil && s.kind != File && (s.kind != Variable || h.Declarations != nil) {
		h.Comment = a.commentAbove(s.places[0])
	}
	return h
}

func (p *passage) largestAt(pos ir.Position) mixfix.Phrase {
	for _, phrase := range slices.Backward(p.terms()) {
		if (Range{phrase.Start, phrase.End}).holds(pos) {
			return phrase
		}
	}
	return mixfix.Phrase{}
}

func describe(m *ir.Module, t *ir.Term) string {
	return abridged(printer.NewPrinter(m, printer.Options{Parentheses: true, NoFormat: true}).Term(t), maxShown) + " : " + t.Sort().Name
}

func abridged(text string, most int) string {
	if len(text) > most {
		text = strings.ToValidUTF8(text[:most], "") + " ..."
	}
	return source.UTF8(text)
}

func (a *Analysis) declarations(s symbol) (lines []string) {
	switch s.kind {
	case Operator:
		p := printer.NewPrinter(s.module, printer.Options{NoDefaults: true, NoHooks: true, NoFormat: true})
		for _, op := range s.ops {
			for _, d := range op.Decls {
				lines = append(lines, abridged(p.Declaration(op, d), maxShown))
			}
		}
	case Sort:
		lines = describeSort(s.module, s.sort)
	case File:
		lines = []string{s.places[0].File}
	default:
		for _, place := range s.places {
			a.quote(place.File)
			switch p := a.passageAt(place); {
			case p == nil:
				lines = append(lines, strings.TrimSpace(a.Line(place)))
			case s.kind != Variable || strings.HasPrefix(p.keyword(), "var"):
				lines = append(lines, abridged(syntax.Spell(p.tokens), maxShown))
			}
		}
	}
	return lines
}

func describeSort(m *ir.Module, sort *ir.Sort) []string {
	var below, above []string
	for _, s := range m.Subsorts {
		if s.Super == sort && !slices.Contains(below, s.Sub.Name) {
			below = append(below, s.Sub.Name)
		}
		if s.Sub == sort && !slices.Contains(above, s.Super.Name) {
			above = append(above, s.Super.Name)
		}
	}
	lines := []string{"sort " + sort.Name + " ."}
	if below != nil {
		lines = append(lines, "subsorts "+strings.Join(below, " ")+" < "+sort.Name+" .")
	}
	if above != nil {
		lines = append(lines, "subsorts "+sort.Name+" < "+strings.Join(above, " ")+" .")
	}
	return lines
}

// commentAbove returns the lines of comment just above the line of a position, without their markers.
func (a *Analysis) commentAbove(pos ir.Position) string {
	a.quote(pos.File)
	var lines []string
	for len(lines) < maxCommentLines {
		pos.Line--
		line := strings.TrimSpace(a.Line(pos))
		if !isComment(line) {
			break
		}
		lines = append(lines, strings.TrimSpace(strings.TrimLeft(line, "*->")))
	}
	slices.Reverse(lines)
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// isComment reports whether a line is a comment by itself, and not the end of one in parentheses.
func isComment(line string) bool {
	line = strings.TrimSpace(line)
	return (strings.HasPrefix(line, "***") || strings.HasPrefix(line, "---")) && strings.Count(line, ")") <= strings.Count(line, "(")
}
