package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// maxRetried bounds the steps among which that of a trace is sought, since a state may have no end of them.
const maxRetried = 10_000

// Actors returns the groups, of the moment before the given one, that the left side of its rule has matched by name.
// They include those that the step only reads. It returns none where the step is no plain application of a rule.
func (t *Trace) Actors(m *rewrite.Machine, moment int) (actors []int, err error) {
	schema, before, after := t.Model.Schema, t.Moments[moment-1], t.Moments[moment]
	if schema == nil || after.Rule == nil {
		return nil, nil
	}
	err = m.Guard(func() {
		values := findSubstitution(m, before.Term, after)
		if values == nil {
			return
		}
		for part := range after.Rule.LHS.Subterms() {
			f := schema.forms[part.Op]
			if f == nil {
				continue
			}
			written := irutil.Substitute(part.Args[f.name], func(v ir.Variable) *ir.Term { return values[v] })
			name := m.Reduce(m.Program.Signature.FromIR(written))
			i := slices.IndexFunc(before.Elements, func(g ElementGroup) bool {
				return !g.Anonymous && term.Equal(g.Name, name) && (!g.Keyed || g.Term.Symbol().Op == part.Op)
			})
			if i >= 0 && !slices.Contains(actors, i) {
				actors = append(actors, i)
			}
		}
	})
	return actors, err
}

// findSubstitution returns that of the first step from a state to a moment, or nil.
func findSubstitution(m *rewrite.Machine, from *term.Term, to Moment) (values map[ir.Variable]*ir.Term) {
	tried := 0
	m.Steps(m.Reduce(from), func(s *rewrite.Step) bool {
		tried++
		if s.Rule != to.Rule || !term.Equal(s.Result(), to.Term) {
			return tried < maxRetried
		}
		values = map[ir.Variable]*ir.Term{}
		for _, b := range s.Substitution() {
			values[b.Var] = b.Value.IR()
		}
		return false
	})
	return values
}
