package harness

// Maude has a fault: under "assoc right id: e" or "assoc left id: e" it may keep e inside a list. It then takes
// a ; e ; b for another term than a ; b, although the axioms make them equal, and counts one state several times.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

const keepsIdentity = "it keeps a one-sided identity inside an associative list"

func hasOneSidedIdentity(op *ir.Op) bool {
	return op.Assoc && (op.LeftID == nil) != (op.RightID == nil)
}

// holdsIdentity reports whether a text has a list with a one-sided identity at a place where the axioms remove it.
func (r *reader) holdsIdentity(text string, kind *ir.Sort) bool {
	parsed, err := r.syntax().Term(mixfix.Tokenize(text, ir.Position{}), kind)
	r.must(err)
	signature := r.machine.Program.Signature
	for t := range parsed.Subterms() {
		if t.Op == nil || !hasOneSidedIdentity(t.Op) {
			continue
		}
		elements, symbol := term.Operands(t), signature.Symbol(t.Op)
		removable, identity := elements[1:], symbol.RightID
		if identity == nil {
			removable, identity = elements[:len(elements)-1], symbol.LeftID
		}
		if slices.ContainsFunc(removable, func(e *ir.Term) bool { return term.Equal(signature.FromIR(e), identity) }) {
			return true
		}
	}
	return false
}

// asWritten returns the computation with lewis's terms forgotten, so that the texts of both tools are read alike even
// where they have several parses.
func (c *computation) asWritten() *computation {
	written := *c
	written.reader, written.ours = newReader(c.machine), nil
	for _, s := range c.ours {
		written.ours = append(written.ours, solution{lines: s.lines})
	}
	return &written
}

// identityInSearch explains two answers to a finished search, or returns "". Maude must have lewis's solutions, and
// beyond them only repetitions that hold an identity, with one more state for each.
func (c *computation) identityInSearch(ours, theirs *answer) string {
	normal := slices.DeleteFunc(slices.Clone(c.theirs), func(s solution) bool {
		return slices.ContainsFunc(c.variables(), func(v ir.Variable) bool {
			text, written := s.valueOf(v)
			return written && c.holdsIdentity(text, v.Sort.Kind)
		})
	})
	surplus := len(c.theirs) - len(c.ours)
	sameSet := maps.EqualFunc(c.tally(c.ours), c.tally(c.theirs), func(m, n int) bool { return m <= n })
	if !ours.exhausted || !theirs.exhausted || !sameSet || len(c.without(normal, c.tally(c.ours))) > 0 ||
		surplus == 0 || theirs.states-ours.states != surplus {
		return ""
	}
	return keepsIdentity + ". Each of its further solutions holds one, and equals one of lewis's modulo the axioms"
}

// identityInGraph explains two graphs of a finished search, or returns "". Each of Maude's states must be one of
// lewis's, with the same edges if it is in normal form. With an identity in it, it may lack some.
func (c *computation) identityInGraph(ourText, theirText string) string {
	if !c.exhausted {
		return ""
	}
	ours, theirs := c.readGraph(ourText), c.readListing(theirText)
	var spoilt []string
	normal := map[int]bool{}
	for _, s := range theirs {
		edges, known := ours.edges[s.number]
		switch {
		case !known:
			return ""
		case c.holdsIdentity(s.text, c.Subject.Kind()):
			if slices.ContainsFunc(s.edges, func(e edge) bool { return !slices.Contains(edges, e) }) {
				return ""
			}
			spoilt = append(spoilt, strings.TrimSpace(s.text))
		case normal[s.number] || !slices.Equal(s.edges, edges):
			return ""
		default:
			normal[s.number] = true
		}
	}
	if spoilt == nil || theirs[0].number != ours.initial {
		return ""
	}
	return fmt.Sprintf("%s, in %d of its %d states, such as %s. All its other states have the same edges as lewis's",
		keepsIdentity, len(spoilt), len(theirs), shortened(spoilt[0]))
}
