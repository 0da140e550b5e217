package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// inferredLines says in words what was taken for elements, keys and names. Each line has its heading.
func inferredLines(d *counterpart.Description) [][2]string {
	if d == nil {
		return nil
	}
	var elements, keys, names []string
	if len(d.Objects) > 0 {
		elements = append(elements, "the objects "+strings.Join(d.Objects, " and "))
	}
	if len(d.Members) > 0 {
		elements = append(elements, "members of sort "+strings.Join(d.Members, ", "))
	}
	if elements == nil {
		return [][2]string{{"elements", "none"}}
	}
	for _, k := range d.Keys {
		text := fmt.Sprintf("argument %d of %s", k.Argument, k.Operator)
		if slices.ContainsFunc(d.Keys, func(other counterpart.KeyUse) bool { return other.Operator == k.Operator && other != k }) {
			text += " (" + k.Sort + ")"
		}
		keys = append(keys, text)
	}
	for _, n := range d.Names {
		text := n.Sort
		if len(n.Attributes) > 0 {
			text += ", with " + strings.Join(n.Attributes, ", ")
		}
		names = append(names, text)
	}
	lines := [][2]string{{"elements", strings.Join(elements, "; ")}}
	if keys != nil {
		lines = append(lines, [2]string{"keys", strings.Join(keys, "; ")})
	}
	if names != nil {
		lines = append(lines, [2]string{"names", strings.Join(names, "; ")})
	}
	return lines
}

// keyedName names a member by its constructor's first word and its key, or for a record or mere signs by its sort.
func (s *Formatter) keyedName(member, key *term.Term) string {
	op := member.Symbol().Op
	word := counterpart.FirstWord(op)
	if !strings.HasPrefix(op.Name, word) {
		word = ""
	}
	return cmp.Or(word, member.Sort().Name) + "(" + s.part(key) + ")"
}
