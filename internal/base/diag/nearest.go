package diag

import (
	"cmp"
	"iter"
	"strings"
)

// maxSpelled is the length above which a name is not worth comparing.
const maxSpelled = 100

// Suggest returns the hint "did you mean X?" for the candidate that is nearest to a misspelt name, or "" if none is near.
// Of equally near candidates it takes the nearest in case too, and then the least, so their order does not matter.
func Suggest(name string, candidates iter.Seq[string]) string {
	if len(name) > maxSpelled {
		return ""
	}
	best, least := "", (len(name)+1)/3
	for c := range candidates {
		if c == name || max(len(c)-len(name), len(name)-len(c)) > least {
			continue
		}
		if d := editDistance(strings.ToLower(name), strings.ToLower(c)); d < least || d == least && (best == "" || cmp.Or(editDistance(name, c)-editDistance(name, best), cmp.Compare(c, best)) < 0) {
			best, least = c, d
		}
	}
	if best == "" {
		return ""
	}
	return "did you mean " + best + "?"
}

// editDistance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func editDistance(a, b string) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			change := old[j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			row[j] = min(change, old[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}

// WithHint sets the diagnostic's hint and returns it.
func (d *Diagnostic) WithHint(hint string) *Diagnostic {
	d.Hint = hint
	return d
}
