package order

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A joiner holds what an unfolder needs to find the tuples that statements may take: atoms that may stand together, each of which
// matches its pick, and which can agree on the variables that the picks share.
type joiner struct {
	patterns []*pattern
	values   term.Map[int32]
	key      []byte
}

// A pattern is the left side of a statement.
type pattern struct {
	petri.Transition
	query    *rewrite.Query // nil if the picks are all that is known of it
	obstacle *Refusal       // what its steps are, unless it is a rule that the net can hold
	picks    []*pick
	tried    map[string]bool
}

type pick struct {
	petri.Pick
	query   *rewrite.Query // gives the values of the shared variables
	shared  []ir.Variable
	matches []place
	values  map[place][][]int32 // of the atoms that match, by shared variable
	byValue []map[int32][]place // by shared variable
}

func (u *unfolder) addPattern(t petri.Transition, obstacle *Refusal) {
	if len(t.Picks) == 0 {
		u.m.Fail(obstacle)
	}
	p := &pattern{Transition: t, obstacle: obstacle, tried: map[string]bool{}}
	if !t.ReadsRest {
		p.query = u.m.Query(t.Clause)
	}
	owners := map[ir.Variable]int{}
	for _, k := range t.Picks {
		for _, v := range ir.Variables(k.Pattern) {
			owners[v]++
		}
	}
	for _, k := range t.Picks {
		shared := slices.DeleteFunc(ir.Variables(k.Pattern), func(v ir.Variable) bool { return owners[v] == 1 })
		own := &pick{Pick: k, query: valuesOf(u.m, k.Pattern, shared), shared: shared, values: map[place][][]int32{}}
		for range shared {
			own.byValue = append(own.byValue, map[int32][]place{})
		}
		p.picks = append(p.picks, own)
	}
	u.patterns = append(u.patterns, p)
}

// valuesOf returns the query that gives the values of some variables in each matcher of a pattern.
func valuesOf(m *rewrite.Machine, pattern *ir.Term, variables []ir.Variable) *rewrite.Query {
	clause := rewrite.Clause{Patterns: []*ir.Term{pattern}, Unreduced: true}
	for _, v := range variables {
		clause.Results = append(clause.Results, &ir.Term{Var: v})
	}
	return m.Query(clause)
}

// numberOf returns the number of a term among those of a table.
func numberOf(table *term.Map[int32], t *term.Term) int32 {
	n, ok := table.Get(t)
	if !ok {
		n = int32(table.Len())
		table.Set(t.Freeze(), n)
	}
	return n
}

// match matches a new atom against every pick.
func (u *unfolder) match(p place) {
	at, t := u.source.Member(u.atoms[p])
	for _, pattern := range u.patterns {
		for _, k := range pattern.picks {
			if k.Place != at {
				continue
			}
			k.query.Each([]*term.Term{t}, func(values []*term.Term) bool {
				u.charge(runWork)
				k.note(p, values, &u.values)
				return len(values) > 0
			})
		}
	}
}

func (k *pick) note(p place, values []*term.Term, table *term.Map[int32]) {
	known, ok := k.values[p]
	if !ok {
		known = make([][]int32, len(values))
		k.values[p], k.matches = known, append(k.matches, p)
	}
	for i, value := range values {
		if n := numberOf(table, value); !slices.Contains(known[i], n) {
			known[i], k.byValue[i][n] = append(known[i], n), append(k.byValue[i][n], p)
		}
	}
}

const unchosen place = -1

// joinAround tries the tuples that hold an atom, and another that has only now come to stand beside it.
func (u *unfolder) joinAround(p place, fresh placeSet) {
	for _, pattern := range u.patterns {
		for i, k := range pattern.picks {
			if _, ok := k.values[p]; ok {
				tuple := slices.Repeat([]place{unchosen}, len(pattern.picks))
				tuple[i] = p
				u.extend(pattern, tuple, fresh, len(tuple) == 1 && !u.begun[p])
			}
		}
	}
}

// extend fills the rest of a tuple in every way. Unless the tuple is new already, one of the atoms must be fresh.
func (u *unfolder) extend(pattern *pattern, tuple []place, fresh placeSet, isNew bool) {
	i, candidates := pattern.narrowest(tuple)
	if i < 0 {
		if isNew {
			u.try(pattern, tuple)
		}
		return
	}
	u.charge(16 + 2*len(candidates))
	isLast := count(tuple, unchosen) == 1
	for _, p := range candidates {
		isApart := func(q place) bool { return q != unchosen && !u.beside[q].has(p) }
		if (isNew || !isLast || fresh.has(p)) && !slices.ContainsFunc(tuple, isApart) && pattern.agrees(tuple, i, p) {
			u.charge(16)
			tuple[i] = p
			u.extend(pattern, tuple, fresh, isNew || fresh.has(p))
			tuple[i] = unchosen
		}
	}
}

// narrowest returns the open pick with the fewest candidates, or -1.
func (p *pattern) narrowest(tuple []place) (best int, candidates []place) {
	best = -1
	offer := func(i int, list []place) {
		if best < 0 || len(list) < len(candidates) {
			best, candidates = i, list
		}
	}
	for i, k := range p.picks {
		if tuple[i] != unchosen {
			continue
		}
		offer(i, k.matches)
		p.eachLink(tuple, i, func(ours int, theirs []int32) {
			if len(theirs) == 1 {
				offer(i, k.byValue[ours][theirs[0]])
			}
		})
	}
	return best, candidates
}

// agrees reports whether an atom, for the ith pick, can give each shared variable a value that the chosen ones can.
func (p *pattern) agrees(tuple []place, i int, candidate place) bool {
	all, values := true, p.picks[i].values[candidate]
	p.eachLink(tuple, i, func(ours int, theirs []int32) {
		all = all && slices.ContainsFunc(values[ours], func(value int32) bool { return slices.Contains(theirs, value) })
	})
	return all
}

// eachLink visits each variable that the ith pick shares with a chosen one, with the values that it may have there.
func (p *pattern) eachLink(tuple []place, i int, visit func(ours int, theirs []int32)) {
	for ours, v := range p.picks[i].shared {
		for j, other := range p.picks {
			if at := slices.Index(other.shared, v); at >= 0 && tuple[j] != unchosen {
				visit(ours, other.values[tuple[j]][at])
			}
		}
	}
}

// try runs a statement on a tuple, unless it has done so.
func (u *unfolder) try(p *pattern, tuple []place) {
	u.key = u.key[:0]
	for _, q := range tuple {
		u.key = binary.AppendUvarint(u.key, uint64(q))
	}
	if p.tried[string(u.key)] {
		return
	}
	p.tried[string(u.key)] = true
	u.charge(runWork)
	if p.query == nil {
		u.addObstacle(tuple, p.obstacle)
		return
	}
	subjects := make([]*term.Term, len(tuple))
	for i, q := range tuple {
		_, subjects[i] = u.source.Member(u.atoms[q])
	}
	p.query.Each(subjects, func(results []*term.Term) bool {
		if p.obstacle != nil {
			u.addObstacle(tuple, p.obstacle)
			return false
		}
		u.addStep(p.Statement, tuple, p.Outputs, results)
		return true
	})
}
