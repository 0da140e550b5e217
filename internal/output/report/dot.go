package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// Graphviz cannot scan a quoted string of more than 16,384 bytes, lay out a node that is wider than 65,535 points,
// or hold a label of more than 32,767 lines. These bounds keep well clear of all three.
const (
	maxDOTPiece = 8000 // bytes, before the line that exceeds them
	maxDOTWidth = 500  // characters
	maxDOTLines = 5000
)

// WriteDOT writes the model for Graphviz. A world lists its elements, and a transition its rules and
// what its map renames or deletes.
func (m *Model) WriteDOT(w io.Writer) {
	fmt.Fprintf(w, "digraph %s {\n  label=%s;\n  node [shape=box];\n", quoteDOT(fold(m.Module), ""), quoteDOT(fold(m.size()), ""))
	for id := range m.counts.Worlds {
		var style string
		if id == 0 {
			style = ", penwidth=2"
		}
		if m.model.IsFrontier(id) {
			style += ", style=dashed"
		}
		fmt.Fprintf(w, "  %d [label=%s%s];\n", id, labelDOT(m.worldLines(id)), style)
	}
	for id := range m.counts.Worlds {
		elements := m.World(id).Elements
		for _, t := range m.Transitions(id) {
			lines := []string{strings.Join(t.Rules, ", ")}
			for _, e := range elements {
				if image, ok := t.Map[e.Name]; !ok {
					lines = append(lines, "- "+e.Name)
				} else if image != e.Name {
					lines = append(lines, e.Name+" ~> "+image)
				}
			}
			fmt.Fprintf(w, "  %d -> %d [label=%s];\n", t.From, t.To, labelDOT(lines))
		}
	}
	fmt.Fprintln(w, "}")
}

// worldLines returns a world's number, and then each part of its state.
func (m *Model) worldLines(w int) []string {
	lines := []string{fmt.Sprint("w", w)}
	state := m.model.Term(w)
	if members := m.formatter.members(state); members != nil {
		return append(lines, members...)
	}
	return append(lines, m.formatter.Term(state))
}

// labelDOT returns a label with its lines flush left. It folds long lines, and leaves out those beyond the bound.
func labelDOT(lines []string) string {
	var folded []string
	for _, line := range lines {
		folded = append(folded, fold(line)...)
	}
	if more := len(folded) - maxDOTLines; more > 0 {
		folded = append(folded[:maxDOTLines], "... and "+diag.Counted(more, "more line"))
	}
	return quoteDOT(folded, `\l`)
}

// fold returns a text as printable UTF-8, cut into lines that are not too wide. It cuts after a blank where it can.
func fold(text string) (lines []string) {
	rest := []rune(diag.Printable(text))
	for len(rest) > maxDOTWidth {
		end := maxDOTWidth
		for i := maxDOTWidth / 2; i < maxDOTWidth; i++ {
			if rest[i] == ' ' {
				end = i + 1
			}
		}
		lines, rest = append(lines, string(rest[:end])), rest[end:]
	}
	return append(lines, string(rest))
}

// dotEscapes keep text from ending a quoted string, and from being read as an escape or an entity.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", " ")

// quoteDOT returns the lines, each with the given end, as one string. A long string is a sum of pieces.
func quoteDOT(lines []string, end string) string {
	var text strings.Builder
	pieceStart := 0
	for _, line := range lines {
		if text.Len()-pieceStart > maxDOTPiece {
			text.WriteString(`" + "`)
			pieceStart = text.Len()
		}
		text.WriteString(dotEscapes.Replace(line) + end)
	}
	return `"` + text.String() + `"`
}
