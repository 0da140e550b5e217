package library

import (
	"strings"

	"github.com/lewis-mc/lewis/ir"
)

// A Unit is the text of one module, theory or view.
type Unit struct {
	Keyword string // "fmod", "view"...
	Name    string // without its parameters
	Comment string // the comment lines directly above it
	Text    string // from the keyword to the end of the closing line
	Pos     ir.Position
}

// IsView reports whether the unit is a view rather than a module or theory.
func (u Unit) IsView() bool { return u.Keyword == "view" }

// Holds reports whether a position lies in the unit.
func (u Unit) Holds(pos ir.Position) bool {
	return pos.File == u.Pos.File && u.Pos.Line <= pos.Line && pos.Line < u.Pos.Line+strings.Count(u.Text, "\n")
}

// Units splits the file by the first and last words of its lines, without parsing it.
func (f File) Units() []Unit {
	var (
		units                  []Unit
		open                   Unit
		closer                 string
		comment, start, offset int
		number                 int
	)
	for line := range strings.Lines(f.Text) {
		number++
		if closer == "" {
			keyword, rest, _ := strings.Cut(line, " ")
			closer = closerOf(keyword)
			if closer != "" {
				start = offset
				open = Unit{
					Keyword: keyword,
					Name:    rest[:strings.IndexAny(rest, " {\n")],
					Comment: f.Text[comment:start],
					Pos:     ir.Position{File: f.Path(), Line: number, Column: 1},
				}
			}
		}
		offset += len(line)
		if closer != "" && strings.HasSuffix(strings.TrimSpace(line), closer) {
			open.Text, closer = f.Text[start:offset], ""
			units = append(units, open)
		}
		if !strings.HasPrefix(line, "***") && !strings.HasPrefix(line, "---") {
			comment = offset
		}
	}
	return units
}

// closerOf returns the word that ends what the keyword opens, or "" if it opens nothing.
func closerOf(keyword string) string {
	switch keyword {
	case "fmod", "mod", "omod":
		return "end" + strings.TrimSuffix(keyword, "od")
	case "fth", "th", "oth":
		return "end" + keyword
	case "view":
		return "endv"
	}
	return ""
}
