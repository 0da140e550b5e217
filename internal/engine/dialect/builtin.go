package dialect

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Binder returns the binder of the libraries' operators, which gives nil for a mark. Models are built with the options.
func Binder(o statespace.Options) rewrite.Binder {
	return func(m *rewrite.Machine, sym *term.Symbol) rewrite.Builtin { return bind(m, sym, o) }
}

func bind(m *rewrite.Machine, sym *term.Symbol, o statespace.Options) rewrite.Builtin {
	name, ok := hookOf(sym.Op)
	if !ok || IsMark(sym.Op.Special.Name) {
		return nil
	}
	s := Detect(m.Program.Module)
	if s == nil {
		return nil
	}
	if s.hooks[name] == nil {
		return func([]*term.Term) *term.Term { return nil }
	}
	x := terms{s, m}
	switch name {
	case "RenameName", "RenameConfiguration", "RenameTable", "RenameRelation":
		return x.renaming
	case "Compact", "Transpose":
		return x.canonizing(name == "Compact")
	case "Rotate":
		return x.rotations
	case "Successors":
		return x.successors
	case "Model":
		return explorer{x, o}.initializeModel
	case "Evaluate":
		return explorer{x, o}.evaluate
	}
	return nil
}

// IsMark reports whether a hook only tells this package what an operator is. Its equations are run as usual.
func IsMark(hook string) bool {
	name, ok := strings.CutPrefix(hook, hookPrefix)
	return ok && slices.Contains([]string{
		"New", "FirstName", "NextName", "Class", "NameOrder", "RotateName", "Reducer",
		"CompactedClasses", "TransposedClasses", "Semantics", "Root", "Plumbing",
	}, name)
}

// renaming is applyToName, applyToConfiguration, applyToOperationIfDefined and applyToRelation.
func (x terms) renaming(args []*term.Term) *term.Term {
	r, ok := x.readRelation(args[0])
	subject := args[1]
	switch {
	case !ok || subject.Sort().IsKind():
		return nil
	case subject.Sort().Kind == x.relation.Kind():
		if first, ok := x.readRelation(subject); ok {
			return x.makeRelation(follow(first, r))
		}
		return nil
	case x.isTable(subject):
		return x.make(x.table, distinct(x.parts(x.table, x.rename(r, subject)))...)
	case x.isName(subject):
		return image(r, subject)
	}
	return x.renew(r.Apply(subject))
}

// canonizing returns compactNames or freeTransps.
func (x terms) canonizing(compact bool) rewrite.Builtin {
	var canonizer *canon.Canonizer
	return func(args []*term.Term) *term.Term {
		l, ok := x.readLabelled(args[0])
		if !ok {
			return nil
		}
		if canonizer == nil {
			canonizer = canon.New(nil, x.families(compact, !compact)).Polling(x.m.Poll)
		}
		return x.makeLabelled(relabel(canonizer.Label(l.configuration), l))
	}
}

func (x terms) rotations(args []*term.Term) *term.Term {
	l, ok := x.readLabelled(args[0])
	class, size := args[1], args[2]
	turns, _ := size.Small()
	if !ok || turns == 0 {
		return nil
	}
	return x.makeLabelled(x.leastRotation(l, class, size, int(turns)))
}

// isSystem reports whether a built-in's argument is a whole world. Otherwise the built-in stays unreduced.
func (x terms) isSystem(t *term.Term) bool { return t.Symbol().Op == x.system && !t.Sort().IsKind() }

// successors gives the steps of the global rule.
func (x terms) successors(args []*term.Term) *term.Term {
	if !x.isSystem(args[0]) {
		return nil
	}
	built := x.newSystem(args[0], true)
	d := built.Semantics(x.m)
	source := d.Elements(built.Initial, nil)
	var steps []*term.Term
	d.Expand(built.Initial, func(next []counterpart.Atom, _ *ir.Statement, m counterpart.Map) {
		step := labelled{namesOf(m, source, d.Elements(next, nil)), d.Term(next).Arg(0)}
		steps = append(steps, x.call("Reducer", x.makeLabelled(step)))
	})
	slices.SortFunc(steps, term.Compare)
	return x.make(x.find("_;;_", "System"), distinct(steps)...)
}

// namesOf returns a map as pairs of names.
func namesOf(m counterpart.Map, source, target []counterpart.ElementGroup) canon.Renaming {
	var r canon.Renaming
	for i, place := range m {
		if place != counterpart.Deleted {
			r = append(r, canon.Rename{From: source[i].Name, To: target[place].Name})
		}
	}
	return r
}
