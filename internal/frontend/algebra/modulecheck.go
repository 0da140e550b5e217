package algebra

// Maude refuses some modules that have a clear enough meaning, and warns of others. lewis accepts them all, with a
// warning. This file has the checks on modules, and viewcheck.go those on views and renamings.

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// refused ends a warning of something that Maude does not accept.
const refused = "; Maude refuses this"

// warn reports a warning, unless it is about the library or Full Maude, whose rules are laxer than Maude's own.
func (db *Database) warn(d *diag.Diagnostic) {
	if n := len(db.building); n > 0 {
		if unit, _ := unitOf(db.building[n-1].item); unit.Full {
			return
		}
	}
	if !source.InLibrary(d.Pos.File) {
		db.report(d)
	}
}

// check runs the checks on a written module that has its signature.
func (m *Module) check() {
	if source.InLibrary(m.pos.File) || m.terms != nil {
		return
	}
	m.checkSortNames()
	for _, d := range m.ops {
		m.checkOp(d)
	}
	if m.theory {
		m.checkSortOrigins(m.pos)
	}
	for i, p := range m.parameters {
		pos := m.source.Parameters[i].Theory.Pos()
		m.imports[i].checkSortOrigins(pos)
		if p.theory.system && m.source.IsFunctional() {
			m.db.warn(diag.Warningf(pos, "the functional %s has a parameter of the system theory %s"+refused, m.name, p.theory.name))
		}
	}
}

// isSortName reports whether Maude takes a name for a sort's. Its braces must balance, with a word before each
// opening one and between its commas. Only inside braces may it have a comma, a period or a colon.
func isSortName(name string) bool {
	depth, afterWord := 0, false
	for _, c := range name {
		switch c {
		case '{':
			depth++
		case '}':
			depth--
		}
		isMark := c == '{' || c == '}' || c == ','
		if c == '[' || c == ']' || depth < 0 || isMark && !afterWord || depth == 0 && (c == ',' || c == '.' || c == ':') {
			return false
		}
		afterWord = c != '{' && c != ','
	}
	return depth == 0
}

func (m *Module) checkSortNames() {
	for _, s := range m.sorts {
		if !isSortName(s.name) {
			m.db.warn(diag.Warningf(s.pos, "%s is not a name that Maude accepts for a sort", s.name).
				WithHint("outside its braces, a sort's name has no period, colon, comma or square bracket"))
		}
	}
	for _, name := range m.source.Sorts {
		if first := m.sig.sorts[name.String()]; first.Pos != name.Head.Pos {
			m.db.warn(diag.Warningf(name.Head.Pos, "the sort %s is already declared, at %s", first.Name, first.Pos))
		}
	}
}

func (m *Module) checkOp(d *opDecl) {
	f := d.family
	fromParameter := func(other *opDecl) bool { return other.module.isParameter() }
	switch {
	case d.PConst && (len(d.rank) > 1 || d.Poly != nil):
		m.db.warn(diag.Warningf(d.pos, "pconst has no effect on %s, which is not a plain constant", d.name))
	case d.Poly != nil && d != f.first() && slices.Equal(d.Poly, f.first().Poly):
		m.db.warn(diag.Warningf(d.pos, "the polymorphic %s is already declared, at %s; this declaration is ignored", d.name, f.first().pos))
	case d.Poly == nil && slices.ContainsFunc(f.decls, fromParameter):
		m.db.warn(diag.Warningf(d.pos, "%s overloads an operator of a parameter"+refused, d.name).
			WithHint("give it another name; here a view maps only the calls that fit the theory's declaration"))
	case d.Poly == nil && d == f.first() && len(d.rank) > 1:
		m.checkRange(f.op, d.pos)
	}
}

// checkRange warns of an operator that only the kind of its result tells from an earlier one.
func (m *Module) checkRange(op *ir.Op, pos ir.Position) {
	sameKind := func(a, b *ir.Sort) bool { return a.Kind == b.Kind }
	for _, other := range m.sig.opsNamed(op.Name) {
		if other.Index < op.Index && other.Poly == nil && slices.EqualFunc(op.Decls[0].Domain, other.Decls[0].Domain, sameKind) {
			m.db.warn(diag.Warningf(pos, "%s has the same kinds of arguments as at %s, but its result is of another kind", op.Name, other.Decls[0].Pos).
				WithHint("its terms are ambiguous unless their place, or a sort after them, tells the two apart"))
			return
		}
	}
}

// checkSortOrigins warns if a theory has a sort both from a theory and from a module, so that a view may map it and may not.
func (m *Module) checkSortOrigins(pos ir.Position) {
	origins := map[string]*Module{}
	for _, declarer := range m.sig.closure {
		for _, s := range declarer.sorts {
			if other := origins[s.name]; other != nil && other.theory != declarer.theory {
				m.db.warn(diag.Warningf(pos, "%s has the sort %s both from a theory and from a module"+refused, m.name, s.name).
					WithHint("they are " + other.name + " and " + declarer.name))
			}
			origins[s.name] = declarer
		}
	}
}

// checkImportMode warns of a theory that is imported with a promise, which only a module can keep.
func (m *Module) checkImportMode(i syntax.Import, imported *Module) {
	if imported.theory && !strings.HasPrefix(i.Mode.Text, "inc") && !strings.HasPrefix(i.Mode.Text, "us") {
		m.db.warn(diag.Warningf(i.Mode.Pos, "the theory %s can only be imported with including", imported.name))
	}
}

// checkCapture warns if a module has a name such as S{X} in which X means nothing, beside the parameter X of a scope.
func (db *Database) checkCapture(m *Module, scope []parameter, pos ir.Position) {
	for _, p := range scope {
		for _, declarer := range m.sig.closure {
			if name := declarer.nameWithPlain(p.name); name != "" {
				db.warn(diag.Warningf(pos, "%s has the name %s, whose %s is not the parameter %[3]s"+refused, declarer.name, name, p.name).
					WithHint("rename the parameter; here an instance leaves that name alone"))
				return
			}
		}
	}
}

// nameWithPlain returns a sort or constant of a written module that has a word in braces, although that is none of
// its parameters, or "".
func (m *Module) nameWithPlain(word string) string {
	for m.source == nil && m.base != nil && len(m.bound) > 0 { // an instance has such names if its base does
		m = m.base
	}
	if m.theory || m.source == nil || m.hasParameter(word) || source.InLibrary(m.pos.File) {
		return ""
	}
	var names []string
	for _, s := range m.sorts {
		names = append(names, s.name)
	}
	for _, d := range m.ops {
		if len(d.rank) == 1 && !strings.HasPrefix(d.name, "`") {
			names = append(names, strings.ReplaceAll(d.name, "`", ""))
		}
	}
	for _, name := range names {
		for _, marks := range []string{"{}", "{,", ",,", ",}"} {
			if strings.Contains(name, marks[:1]+word+marks[1:]) {
				return name
			}
		}
	}
	return ""
}
