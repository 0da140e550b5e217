package mixfix

import (
	"encoding/binary"
	"slices"
)

// A scope says which phrases are worth beginning at a place. It stands for all of Earley's predicted
// items there, so that the work for a token does not grow with the number of operators.
type scope struct {
	limit   []uint8 // by category: one more than the highest useful precedence, or 0
	widened map[*goal]*scope
}

func (s *scope) admits(c category, prec int8) bool { return uint8(prec) < s.limit[c] }

func (g *grammar) scope(limit []uint8) *scope {
	s := g.scopes[string(limit)]
	if s == nil {
		s = &scope{limit, map[*goal]*scope{}}
		g.scopes[string(limit)] = s
	}
	return s
}

// corners returns the scope in which just one goal is wanted.
func (g *grammar) corners(wanted *goal) *scope {
	if wanted.corners == nil {
		limit := make([]uint8, len(g.byResult))
		for todo := []*goal{wanted}; len(todo) > 0; todo = todo[1:] {
			next := todo[0]
			if uint8(next.bound) < limit[next.category] {
				continue
			}
			limit[next.category] = uint8(next.bound) + 1
			for _, c := range g.byResult[next.category] {
				if c.prec <= next.bound && uint8(c.first.bound) >= limit[c.first.category] {
					todo = append(todo, c.first)
				}
			}
		}
		wanted.corners = g.scope(limit)
	}
	return wanted.corners
}

// widen returns the scope in which one more goal is wanted than in s, which may be nil.
func (g *grammar) widen(s *scope, wanted *goal) *scope {
	corners := g.corners(wanted)
	if s == nil || s == corners {
		return corners
	}
	if s.widened[wanted] == nil {
		limit := slices.Clone(s.limit)
		for c := range limit {
			limit[c] = max(limit[c], corners.limit[c])
		}
		s.widened[wanted] = g.scope(limit)
	}
	return s.widened[wanted]
}

// A lookahead is a class of tokens that are alike to whatever precedes them, such as all numerals.
type lookahead struct {
	terminal  terminal
	heads     []head
	anything  bool      // the class of all tokens, which shows what could have followed
	followers [][]*rule // by category: the rules that begin with it and can go on with this token
}

// A head is the top of a phrase that begins with some token.
type head struct {
	category category
	prec     int8
}

func (g *grammar) lookahead(t terminal, rules []*rule) *lookahead {
	heads := make([]head, 0, 16)
	key := binary.AppendUvarint(make([]byte, 0, 64), uint64(t))
	for _, r := range rules {
		if h := (head{r.category, r.prec}); !slices.Contains(heads, h) {
			heads = append(heads, h)
			key = append(binary.AppendUvarint(key, uint64(h.category)), byte(h.prec))
		}
	}
	l := g.lookaheads[string(key)]
	if l == nil {
		l = &lookahead{terminal: t, heads: slices.Clone(heads)}
		g.lookaheads[string(key)] = l
	}
	return l
}

// continues reports whether a rule that has been read up to dot can go on with l.
func (g *grammar) continues(r *rule, dot int, l *lookahead) bool {
	if dot == len(r.rhs) || l.anything {
		return true
	}
	next := r.rhs[dot]
	if next.goal == nil {
		return next.terminal == l.terminal || r.repeats && dot == len(r.rhs)-1 && l.terminal == g.comma
	}
	corners := g.corners(next.goal)
	for _, h := range l.heads {
		if corners.admits(h.category, h.prec) {
			return true
		}
	}
	return false
}

func (g *grammar) followers(c category, l *lookahead) []*rule {
	if l.followers == nil {
		l.followers = make([][]*rule, len(g.byFirstPhrase))
	}
	if l.followers[c] == nil {
		l.followers[c] = []*rule{}
		for _, r := range g.beginningWith(c) {
			if g.continues(r, 1, l) {
				l.followers[c] = append(l.followers[c], r)
			}
		}
	}
	return l.followers[c]
}
