package algebra

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// Evaluate returns the module that an expression stands for.
func (db *Database) Evaluate(e syntax.Expression) (*Module, error) { return db.evaluate(e, nil) }

// evaluate returns the module that an expression stands for, in the scope of some parameters.
func (db *Database) evaluate(e syntax.Expression, scope []parameter) (*Module, error) {
	switch e := e.(type) {
	case syntax.Named:
		return db.Module(e.Name)
	case syntax.Sum:
		parts := make([]*Module, len(e.Parts))
		for i, part := range e.Parts {
			var err error
			parts[i], err = db.evaluate(part, scope)
			if err != nil {
				return nil, err
			} else if len(parts[i].parameters) > 0 {
				return nil, unfinished(part, parts[i])
			}
		}
		return db.sum(parts)
	case syntax.Renamed:
		base, err := db.evaluate(e.Base, scope)
		if err != nil {
			return nil, err
		}
		return db.renamed(base, db.writtenRenaming(base, e.Mappings), base.sig)
	case syntax.Instance:
		base, err := db.evaluate(e.Base, scope)
		if err != nil {
			return nil, err
		}
		args, err := db.arguments(base, e.Arguments, scope)
		if err != nil {
			return nil, err
		}
		db.checkArguments(args, e.Pos())
		return db.instance(base, args)
	}
	return db.construct(e.(syntax.Construction))
}

// construct evaluates one of Full Maude's operations on modules.
func (db *Database) construct(e syntax.Construction) (*Module, error) {
	if e.Name.Text == "TUPLE" || e.Name.Text == "POWER" {
		return db.tuple(e)
	}
	if e.Name.Text == "CONTEXT" {
		return db.context(e)
	}
	return nil, diag.NotSupported(e.Pos(), "the module expression "+e.Name.Text+"[...]")
}

// arguments resolves the views for the parameters of base.
func (db *Database) arguments(base *Module, names []syntax.Name, scope []parameter) ([]*view, error) {
	if len(names) != len(base.parameters) {
		return nil, diag.Errorf(names[0].Head.Pos, "wrong number of views: %s takes %d, not %d", base.name, len(base.parameters), len(names))
	}
	args := make([]*view, len(names))
	for i, name := range names {
		arg, err := db.argument(name, scope)
		switch want := base.parameters[i].theory; {
		case err != nil:
			return nil, err
		case len(arg.scope.parameters) > 0:
			return nil, diag.Errorf(name.Head.Pos, "the view %s still has the parameter %s", arg.name, arg.scope.parameters[0].name)
		case arg.from != want:
			return nil, diag.Errorf(name.Head.Pos, "%s needs a view from %s, and %s is from %s", base.name, want.name, arg.name, arg.from.name)
		}
		args[i] = arg
	}
	return args, nil
}

func (db *Database) argument(name syntax.Name, scope []parameter) (*view, error) {
	if i := slices.IndexFunc(scope, func(p parameter) bool { return p.name == name.Head.Text }); i >= 0 && len(name.Arguments) == 0 {
		return db.parameterView(scope[i].name, scope[i].theory)
	}
	def, err := db.need(name.Head, true)
	if err != nil {
		return nil, err
	}
	v := def.view
	for _, list := range name.Arguments {
		args, err := db.arguments(v.scope, list, scope)
		if err != nil {
			return nil, err
		}
		v, err = db.viewInstance(v, args)
		if err != nil {
			return nil, err
		}
	}
	return v, nil
}

// sum returns the module that imports all the parts. As in Maude, their order is that of their definitions.
func (db *Database) sum(parts []*Module) (*Module, error) {
	order := func(m *Module) int {
		if m.source == nil {
			return math.MaxInt
		}
		return db.definitions[key{name: m.name}].order
	}
	var distinct []*Module
	for _, part := range parts {
		if !slices.Contains(distinct, part) {
			distinct = append(distinct, part)
		}
	}
	if len(distinct) == 1 {
		return distinct[0], nil
	}
	slices.SortStableFunc(distinct, func(a, b *Module) int { return cmp.Compare(order(a), order(b)) })
	var ids []int
	var names []string
	for _, part := range distinct {
		ids, names = append(ids, part.id), append(names, part.name)
	}
	slices.Sort(ids)
	return db.shared(fmt.Sprint("sum ", ids), func() (*Module, error) {
		m := db.newModule(strings.Join(names, " + "), distinct[0].pos, distinct)
		for _, part := range distinct {
			m.theory, m.bound = m.theory || part.theory, union(m.bound, part.bound)
		}
		m.rebuild = func(in *instantiation) (*Module, error) {
			parts, err := in.modules(distinct)
			if err != nil {
				return nil, err
			}
			return db.sum(parts)
		}
		return m, nil
	})
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// operand returns a module's name as it stands before a renaming or an instantiation.
func operand(m *Module) string {
	if strings.Contains(m.name, " ") {
		return "(" + m.name + ")"
	}
	return m.name
}
