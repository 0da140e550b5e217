package algebra

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A signature is the sorts and operators of a module's closure.
type signature struct {
	*ir.Module
	closure     []*Module // the module itself is last
	fromLibrary map[*Module]bool

	sorts    map[string]*ir.Sort
	ops      map[string][]*ir.Op
	families []*family // in order of declaration
	familyOf map[*opDecl]*family
	included *translator
}

// A family is the declarations of one operator, or of one polymorph.
type family struct {
	decls []*opDecl
	op    *ir.Op // of a polymorph, a model for its instances that is in no signature
}

func (f *family) first() *opDecl { return f.decls[0] }

// sort returns the sort or kind that ref names, or nil.
func (s *signature) sort(ref sortRef) *ir.Sort {
	sort := s.sorts[ref.name]
	if sort != nil && ref.kind {
		return sort.Kind
	}
	return sort
}

// kind returns the kind of what ref names, or nil.
func (s *signature) kind(ref sortRef) *ir.Sort { return s.sort(sortRef{ref.name, true}) }

func refOf(sort *ir.Sort) sortRef {
	if sort.IsKind() {
		return sortRef{sort.Sorts[1].Name, true}
	}
	return sortRef{sort.Name, false}
}

func rankOf(op *ir.Op) []sortRef {
	var rank []sortRef
	for _, sort := range op.Decls[0].Domain {
		rank = append(rank, refOf(sort))
	}
	return append(rank, refOf(op.Decls[0].Range))
}

// op returns the operator with the given name and kinds, or nil. A polymorphic position matches any kind.
func (s *signature) op(name string, rank []sortRef) *ir.Op {
candidates:
	for _, op := range s.ops[name] {
		if op.Arity() != len(rank)-1 {
			continue
		}
		for i, ref := range rank {
			if ref.name != "" && s.kind(ref) != kindAt(op, i) {
				continue candidates
			}
		}
		return op
	}
	return nil
}

// kindAt returns the kind at a position of the operator's rank.
func kindAt(op *ir.Op, i int) *ir.Sort {
	if i == op.Arity() {
		return op.Kind()
	}
	return op.ArgKind(i)
}

// sameKinds reports whether two ranks name the same kinds. A polymorphic position matches any kind.
func (s *signature) sameKinds(a, b []sortRef) bool {
	return slices.EqualFunc(a, b, func(x, y sortRef) bool { return x.name == "" || y.name == "" || s.kind(x) == s.kind(y) })
}

func (s *signature) add(op *ir.Op) {
	op.Index = len(s.Ops)
	s.Ops = append(s.Ops, op)
	s.ops[op.Name] = append(s.ops[op.Name], op)
}

func (m *Module) buildSignature() error {
	s := &signature{
		Module:   &ir.Module{Name: m.name, System: m.system, Pos: m.pos},
		closure:  closure(m),
		sorts:    map[string]*ir.Sort{},
		ops:      map[string][]*ir.Op{},
		familyOf: map[*opDecl]*family{},
	}
	m.sig = s
	s.findLibraries()
	if err := s.addSorts(); err != nil {
		return diag.Errorf(m.pos, "in %s, %v", m.name, err)
	}
	if err := m.addOps(); err != nil {
		return err
	}
	for _, v := range m.vars {
		if sort := s.sort(v.sort); sort != nil {
			s.Vars = append(s.Vars, ir.Variable{Name: v.name, Sort: sort})
		}
	}
	return m.attachTerms()
}

func (s *signature) findLibraries() {
	s.fromLibrary = map[*Module]bool{}
	for _, m := range slices.Backward(s.closure) {
		if m.library != nil && !s.fromLibrary[m] {
			s.Libraries = append(s.Libraries, *m.library)
			s.fromLibrary[m] = true
		}
		for _, imported := range m.imports {
			s.fromLibrary[imported] = s.fromLibrary[imported] || s.fromLibrary[m]
		}
	}
	slices.Reverse(s.Libraries)
}

func (s *signature) addSorts() error {
	for _, m := range s.closure {
		for _, d := range m.sorts {
			if s.sorts[d.name] == nil {
				s.sorts[d.name] = &ir.Sort{Name: d.name, Pos: d.pos}
				s.Sorts = append(s.Sorts, s.sorts[d.name])
			}
			s.sorts[d.name].Library = s.sorts[d.name].Library || s.fromLibrary[m]
		}
	}
	for _, m := range s.closure {
		subsorts := m.subsorts
		if m.sig != s {
			subsorts = m.exportedSubsorts()
		}
		for _, d := range subsorts {
			if sub, super := s.sorts[d.sub], s.sorts[d.super]; sub != nil && super != nil {
				s.Subsorts = append(s.Subsorts, ir.Subsort{Sub: sub, Super: super, Library: s.fromLibrary[m]})
			}
		}
	}
	return s.DeriveKinds()
}

// exportedSubsorts returns the module's subsorts in the order in which Maude hands them on, which is that of their
// supersorts. The order within a kind, and so the kind's name, depends on it.
func (m *Module) exportedSubsorts() []subsortDecl {
	place := func(d subsortDecl) int { return slices.Index(m.sig.Sorts, m.sig.sorts[d.super]) }
	return slices.SortedStableFunc(slices.Values(m.subsorts), func(a, b subsortDecl) int { return place(a) - place(b) })
}

// addOps groups the closure's declarations into operators, and adds the instances of polymorphs after them.
func (m *Module) addOps() error {
	s := m.sig
	named := map[string][]*family{}
	for _, declarer := range s.closure {
		for _, d := range declarer.ops {
			for _, ref := range d.rank {
				if ref.name != "" && s.sort(ref) == nil {
					return diag.Errorf(d.pos, "in %s, the operator %s has lost its sort %s", m.name, d.name, ref.name)
				}
			}
			i := slices.IndexFunc(named[d.name], func(f *family) bool {
				return (f.first().Poly == nil) == (d.Poly == nil) && s.sameKinds(f.first().rank, d.rank)
			})
			if i < 0 {
				i = len(named[d.name])
				named[d.name] = append(named[d.name], &family{})
				s.families = append(s.families, named[d.name][i])
			}
			f := named[d.name][i]
			f.decls, s.familyOf[d] = append(f.decls, d), f
		}
	}
	for _, f := range s.families {
		f.op = m.newOp(f)
		if f.op.Poly == nil {
			s.add(f.op)
		}
	}
	for _, f := range s.families {
		if f.op.Poly != nil {
			s.addInstances(f)
		}
	}
	s.addSortTests()
	return nil
}

// decl resolves a declaration, with the given sort at its polymorphic positions.
func (s *signature) decl(d *opDecl, polymorphic *ir.Sort) ir.Decl {
	sorts := make([]*ir.Sort, len(d.rank))
	for i, ref := range d.rank {
		sorts[i] = s.sort(ref)
		if sorts[i] == nil {
			sorts[i] = polymorphic
		}
	}
	arity := len(sorts) - 1
	return ir.Decl{
		Domain: sorts[:arity:arity], Range: sorts[arity],
		Ctor: d.Ctor, Metadata: d.Metadata, Pos: d.pos, Library: s.fromLibrary[d.module],
	}
}

func (s *signature) addInstances(f *family) {
	overloaded := len(s.ops[f.op.Name]) > 0
	for _, kind := range s.Kinds {
		instance := *f.op
		instance.Decls = []ir.Decl{s.decl(f.first(), kind)}
		if instance.Is(hook.Branch) { // its sort is the least one above both branches
			for _, sort := range kind.Sorts[1:] {
				instance.Decls = append(instance.Decls, s.decl(f.first(), sort))
			}
		}
		// An operator that is declared for this kind hides the instance.
		if !overloaded || s.op(instance.Name, rankOf(&instance)) == nil {
			s.add(&instance)
		}
	}
}

func sortTestName(sort string) string {
	return mixfix.Name(append([]string{"_::"}, mixfix.Syntax(sort)...))
}

// addSortTests gives every sort its test, if there are truth values.
func (s *signature) addSortTests() {
	truth := map[string]*ir.Term{}
	for _, op := range s.Ops {
		if op.Is(hook.True) {
			truth[hook.TrueTerm] = &ir.Term{Op: op}
		} else if op.Is(hook.False) {
			truth[hook.FalseTerm] = &ir.Term{Op: op}
		}
	}
	if len(truth) < 2 {
		return
	}
	boolean := truth[hook.TrueTerm].Op.Decls[0].Range
	for _, sort := range s.Sorts {
		s.add(&ir.Op{
			Name:    sortTestName(sort.Name),
			Decls:   []ir.Decl{{Domain: []*ir.Sort{sort.Kind}, Range: boolean, Library: true}},
			Gather:  "&", // with precedence 0, as in Maude: any term may be tested, and the test may stand anywhere
			Special: &ir.Special{Name: hook.SortTest, Data: []string{sort.Name}, Terms: truth},
		})
	}
}
