package mucalc

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A quantifier over nothing makes "forall" true and "exists" false, whatever follows. That must not look like a proof.

// A domain is a class that a formula ranges over, with the first place where it does.
type domain struct {
	formula.Class
	pos ir.Position
}

func domainsOf(f *formula.Formula) []domain {
	var domains []domain
	add := func(v *formula.Variable, pos ir.Position) {
		if !slices.ContainsFunc(domains, func(d domain) bool { return d.Class == v.Class }) {
			domains = append(domains, domain{v.Class, pos})
		}
	}
	for _, v := range f.Free() {
		add(v, f.Pos)
	}
	for sub := range f.All() {
		if sub.Op == formula.Exists || sub.Op == formula.Forall {
			add(sub.Var, sub.Pos)
		}
	}
	return domains
}

// refuseStrays fails if a world that has been read holds a term of a variable's class that is no element. What objects
// and messages store is known to be data, and is left to [Audit].
func refuseStrays(m *counterpart.Model, f *formula.Formula) error {
	for _, d := range domainsOf(f) {
		if s := m.Stray(d.Class); s != nil && !s.Stored {
			return diag.Errorf(d.pos, "%s", d.passesBy(m, s)).WithHint(d.hint())
		}
	}
	return nil
}

func (d domain) passesBy(m *counterpart.Model, s *counterpart.Stray) string {
	quote := func(t *term.Term) string {
		const most = 200
		if text := []rune(counterpart.Quote(m.Program.Module, t)); len(text) > most {
			return string(text[:most]) + "..."
		}
		return counterpart.Quote(m.Program.Module, t)
	}
	return fmt.Sprintf("a variable over %s passes by %s, which is no element where it stands in %s",
		d.Name, quote(s.Term), quote(s.In))
}

func (d domain) hint() string {
	return fmt.Sprintf("--elements %s takes every %[1]s for an element, wherever it stands", d.Name)
}

// Audit warns of each class of a formula that has no member in the model, or whose terms objects also store as data.
// It refuses a formula whose class has only such terms.
func Audit(m *counterpart.Model, f *formula.Formula) ([]*diag.Diagnostic, error) {
	var warnings []*diag.Diagnostic
	for _, d := range domainsOf(f) {
		has := m.Has(d.Class)
		switch s := m.Stray(d.Class); {
		case s != nil && (!has || !s.Stored):
			return nil, diag.Errorf(d.pos, "%s", d.passesBy(m, s)).WithHint(d.hint())
		case s != nil:
			warnings = append(warnings, diag.Warningf(d.pos, "%s", d.passesBy(m, s)).WithHint(d.hint()))
		case !has && m.HasAllWorlds():
			warnings = append(warnings, diag.Warningf(d.pos, "no world has an element of class %s, so its variables range over nothing", d.Name))
		case !has:
			warnings = append(warnings, diag.Warningf(d.pos, "no world that was built has an element of class %s", d.Name))
		}
	}
	return warnings, nil
}
