package algebra

// Each module builds the operators of its whole closure anew, since it may join kinds and add declarations. A long chain
// of imports does that very often, so the operators, declarations and ranks of a signature are cut from a few large arrays.

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// cut takes the first n elements off an array.
func cut[T ir.Op | ir.Decl | *ir.Sort | family](array *[]T, n int) []T {
	part := (*array)[:n:n]
	*array = (*array)[n:]
	return part
}

func (s *signature) add(op *ir.Op) {
	op.Index = len(s.Ops)
	s.Ops = append(s.Ops, op)
}

// addOps groups the closure's declarations into operators, and adds the instances of polymorphs after them.
func (m *Module) addOps() error {
	if err := m.groupDeclarations(); err != nil {
		return err
	}
	s, count := m.sig, len(m.sig.Sorts)
	for _, f := range s.families {
		m.setAttributes(f)
		count++
		if f.op.Poly != nil {
			count += len(s.Kinds)
		}
	}
	s.Ops = slices.Grow(s.Ops, count)
	for _, f := range s.families {
		if f.op.Poly == nil {
			s.add(f.op)
			f.ops = s.Ops[f.op.Index:]
		}
	}
	for _, f := range s.families {
		if f.op.Poly != nil {
			s.addInstances(f)
		}
	}
	s.addSortTests(m.db.sortTests)
	return nil
}

// groupDeclarations makes the families, each with an operator that has only its declarations.
func (m *Module) groupDeclarations() error {
	s, count, positions := m.sig, 0, 0
	for _, declarer := range s.closure {
		count += len(declarer.ops)
		for _, d := range declarer.ops {
			positions += len(d.rank) - 1
		}
	}
	var expected, names int // many declarations share an operator, and many operators a name
	for _, imported := range m.imports {
		expected, names = max(expected, len(imported.sig.families)), max(names, len(imported.sig.named))
	}
	families, ops, decls, domains := make([]family, expected), make([]ir.Op, expected), make([]ir.Decl, count), make([]*ir.Sort, positions)
	s.named, s.families = make(map[string]*family, names+len(m.ops)), make([]*family, 0, count)
	anyKind := &ir.Sort{}
	anyKind.Kind = anyKind
	for _, declarer := range s.closure {
		library := s.fromLibrary[declarer]
		for i, d := range declarer.ops {
			decl := cut(&decls, 1)
			decl[0] = ir.Decl{Domain: cut(&domains, len(d.rank)-1), Ctor: d.Ctor, Metadata: d.Metadata, Pos: d.pos, Library: library}
			if lost := s.resolve(&decl[0], d.rank, anyKind); lost != "" {
				return diag.Errorf(d.pos, "in %s, the operator %s has lost its sort %s", m.name, d.name, lost)
			}
			last := s.named[d.name]
			f := last.find(d, &decl[0], anyKind)
			if f == nil {
				if len(families) == 0 { // each remaining declaration may begin one
					families, ops = make([]family, len(decls)+1), make([]ir.Op, len(decls)+1)
				}
				f = &cut(&families, 1)[0]
				f.decls, f.op, f.namesake = declarer.ops[i:i+1:i+1], &cut(&ops, 1)[0], last
				f.op.Decls, f.outer = decl, outerKinds(&decl[0])
				s.named[d.name], s.families = f, append(s.families, f)
			} else {
				f.add(d, decl[0])
			}
			if declarer == m {
				d.family = f
			}
		}
	}
	return nil
}

// find returns the earliest of f and its namesakes to which a declaration belongs, or nil. f may be nil.
func (f *family) find(d *opDecl, decl *ir.Decl, anyKind *ir.Sort) (found *family) {
	same := func(a, b *ir.Sort) bool { return a.Kind == b.Kind || a == anyKind || b == anyKind }
	outer := outerKinds(decl)
	for ; f != nil; f = f.namesake {
		if d.Poly == nil && f.outer != outer {
			continue // each instance of LIST brings a namesake of every operator, so this must be quick
		}
		first := &f.op.Decls[0]
		if same(first.Range, decl.Range) && (f.first().Poly == nil) == (d.Poly == nil) && slices.EqualFunc(first.Domain, decl.Domain, same) {
			found = f
		}
	}
	return found
}

func outerKinds(decl *ir.Decl) [2]*ir.Sort {
	if len(decl.Domain) == 0 {
		return [2]*ir.Sort{nil, decl.Range.Kind}
	}
	return [2]*ir.Sort{decl.Domain[0].Kind, decl.Range.Kind}
}

func (f *family) add(d *opDecl, decl ir.Decl) {
	f.decls = append(f.decls, d)
	if !slices.ContainsFunc(f.op.Decls, func(e ir.Decl) bool { return e.Range == decl.Range && slices.Equal(e.Domain, decl.Domain) }) {
		f.op.Decls = append(f.op.Decls, decl)
	}
}

// resolve fills in a declaration's sorts, with the given one at polymorphic positions. It returns a name that is no sort, or "".
func (s *signature) resolve(decl *ir.Decl, rank []sortRef, polymorphic *ir.Sort) (lost string) {
	for i, ref := range rank {
		sort := s.sort(ref)
		if sort == nil {
			sort, lost = polymorphic, cmp.Or(lost, ref.name)
		}
		if i < len(decl.Domain) {
			decl.Domain[i] = sort
		} else {
			decl.Range = sort
		}
	}
	return lost
}

// decl resolves a declaration, with the given sort at its polymorphic positions.
func (s *signature) decl(d *opDecl, polymorphic *ir.Sort) ir.Decl {
	decl := ir.Decl{Domain: make([]*ir.Sort, len(d.rank)-1), Ctor: d.Ctor, Metadata: d.Metadata, Pos: d.pos, Library: s.fromLibrary[d.module]}
	s.resolve(&decl, d.rank, polymorphic)
	return decl
}

// addInstances gives a polymorph an operator for each kind.
func (s *signature) addInstances(f *family) {
	model, rank := f.op.Decls[0], f.first().rank
	branches := f.op.Is(hook.Branch) // its sort is the least one above both branches, so it has a declaration for each sort
	count := len(s.Kinds)
	if branches {
		count += len(s.Sorts)
	}
	ops, decls, domains := make([]ir.Op, len(s.Kinds)), make([]ir.Decl, count), make([]*ir.Sort, count*len(model.Domain))
	overloaded, first := f.namesake != nil || s.named[f.op.Name] != f, len(s.Ops)
	for i, kind := range s.Kinds {
		instance, sorts := &ops[i], kind.Sorts
		if !branches {
			sorts = sorts[:1]
		}
		*instance = *f.op
		instance.Decls = cut(&decls, len(sorts))
		for j, sort := range sorts {
			decl := &instance.Decls[j]
			*decl = model
			decl.Domain = cut(&domains, len(model.Domain))
			for k, declared := range model.Domain {
				decl.Domain[k] = instantiated(declared, rank[k], sort)
			}
			decl.Range = instantiated(model.Range, rank[len(rank)-1], sort)
		}
		// An operator that is declared for this kind hides the instance.
		if !overloaded || s.op(instance.Name, rankOf(instance)) == nil {
			s.add(instance)
		}
	}
	f.ops = s.Ops[first:]
}

func instantiated(declared *ir.Sort, ref sortRef, polymorphic *ir.Sort) *ir.Sort {
	if ref.name == "" {
		return polymorphic
	}
	return declared
}

const sortTestPrefix = "_::"

func sortTestName(sort string) string {
	return mixfix.Name(mixfix.AppendSyntax(append(make([]string, 0, 16), sortTestPrefix), sort))
}

// A sortTest is what the tests of one sort have in common in all signatures.
type sortTest struct {
	name string
	data []string
}

// addSortTests gives every sort its test, if there are truth values.
func (s *signature) addSortTests(known map[string]sortTest) {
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
	boolean, first := truth[hook.TrueTerm].Op.Decls[0].Range, len(s.Ops)
	ops, decls, specials := make([]ir.Op, len(s.Sorts)), make([]ir.Decl, len(s.Sorts)), make([]ir.Special, len(s.Sorts))
	for i, sort := range s.Sorts {
		test, ok := known[sort.Name]
		if !ok {
			test = sortTest{sortTestName(sort.Name), []string{sort.Name}}
			known[sort.Name] = test
		}
		op, decl, special := &ops[i], &decls[i], &specials[i]
		special.Name, special.Data, special.Terms = hook.SortTest, test.data, truth
		decl.Domain, decl.Range, decl.Library = sort.Kind.Sorts[:1:1], boolean, true
		op.Name, op.Decls, op.Special = test.name, decls[i:i+1:i+1], special
		op.Gather = "&" // with precedence 0, as in Maude: any term may be tested, and the test may stand anywhere
		s.add(op)
	}
	s.sortTests = s.Ops[first:]
}
