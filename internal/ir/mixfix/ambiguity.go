package mixfix

import (
	"fmt"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// ambiguity describes the first place at which the tree had a choice.
func (t *tree) ambiguity() *diag.Diagnostic {
	taken := t.ambiguous
	other := t.items[taken].rival
	for t.sameTop(taken, other) { // the two differ below a chain or a rule of one symbol
		taken, other = t.items[taken].child, t.items[other].child
	}
	first, second := t.grouping(taken), t.grouping(other)
	if first == second {
		first, second = first+t.asSort(taken), second+t.asSort(other)
	}
	d := diag.Warningf(t.tokens[t.items[taken].origin].Pos, "ambiguous term, read as %s", first)
	if first == second {
		return d.WithHint("its operators are overloaded: qualify an argument, as in (a).Sort")
	}
	return d.WithHint("it could also be " + second)
}

func (t *tree) sameTop(i, j int32) bool {
	t.parts(i)
	t.parts(j)
	a, b := &t.items[i], &t.items[j]
	return a.before == b.before && a.child != 0 && b.child != 0 && a.child != b.child &&
		t.items[a.child].origin == t.items[b.child].origin && (a.rule == b.rule || len(a.rule.rhs) == 1 && len(b.rule.rhs) == 1)
}

// grouping returns the tokens of an item, with parentheses around each part that is open at an end.
func (t *tree) grouping(i int32) string {
	whole := t.items[i]
	if whole.rule.op != nil && whole.rule.rhs[len(whole.rule.rhs)-1].goal == nil && int(whole.dot) == len(whole.rule.rhs)-1 {
		whole.end++ // its closing token
	}
	words := spaced(t.tokens[whole.origin:whole.end])
	for _, part := range t.parts(i) {
		if it := t.items[part]; len(it.rule.rhs) > 1 && (it.rule.rhs[0].goal != nil || it.rule.rhs[len(it.rule.rhs)-1].goal != nil) {
			first := &words[it.origin-whole.origin]
			blank := strings.TrimSuffix(*first, t.tokens[it.origin].Text)
			*first = blank + "(" + t.tokens[it.origin].Text
			words[it.end-1-whole.origin] += ")"
		}
	}
	return abridged(words)
}

// asSort names the sort of an item if it is a term, or else that of its first part.
func (t *tree) asSort(i int32) string {
	for t.kindOf(t.items[i].rule.category) == nil {
		parts := t.parts(i)
		if len(parts) == 0 {
			return ""
		}
		i = parts[0]
	}
	return fmt.Sprintf(" of sort %s", t.resultSort(t.items[i].rule))
}
