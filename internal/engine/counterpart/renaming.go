package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// withName returns the renaming that gives one name a new image, and is otherwise r. It need not be a permutation.
func withName(r canon.Renaming, e *Element, to *term.Term) canon.Renaming {
	in := r.At(e.NameAt.Op, e.NameAt.Arg)
	others := slices.DeleteFunc(slices.Clone(r), func(old canon.Rename) bool { return old.In == in && term.Equal(old.From, e.Name) })
	return append(others, canon.Rename{From: e.Name, To: to, In: in})
}

// renamed returns an element's name or its whole term under a renaming. Only a bare name needs to be told where it stands.
func renamed(r canon.Renaming, e *Element, t *term.Term) *term.Term {
	if t != e.Name {
		return r.ApplyIn(nil, t)
	}
	return r.ApplyIn(r.At(e.NameAt.Op, e.NameAt.Arg), t)
}

// match returns the bijection that takes each group to the one that is its renamed self, if there is one.
func match(r canon.Renaming, from, to []ElementGroup) (Map, bool) {
	m, taken := make(Map, len(from)), make([]bool, len(to))
	var path, landmarks []*term.Term
	for i, group := range from {
		path, landmarks = path[:0], landmarks[:0]
		for e := group.Element; e != nil; e = e.Parent {
			path = append(path, renamed(r, e, e.Term))
		}
		for _, l := range group.landmarks {
			landmarks = append(landmarks, r.ApplyIn(r.At(l.at.Op, l.at.Arg), l.term))
		}
		j := 0
		for j < len(to) && (taken[j] || to[j].Count != group.Count || !hasPath(to[j].Element, path) || !hasLandmarks(to[j].Element, landmarks)) {
			j++
		}
		if j == len(to) {
			return nil, false
		}
		m[i], taken[j] = int32(j), true
	}
	return m, len(from) == len(to)
}

func hasPath(e *Element, path []*term.Term) bool {
	for _, t := range path {
		if e == nil || !term.Equal(e.Term, t) {
			return false
		}
		e = e.Parent
	}
	return e == nil
}

func hasLandmarks(e *Element, terms []*term.Term) bool {
	return slices.EqualFunc(e.landmarks, terms, func(l landmark, t *term.Term) bool { return term.Equal(l.term, t) })
}
