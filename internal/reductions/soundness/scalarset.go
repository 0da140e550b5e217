package soundness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/hook"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Scalarset is the names that stand in one class of positions, with all that tells them apart. The word is Ip and
// Dill's ("Better Verification Through Symmetry", 1996), whose users must declare them.
//
// A name is a literal or a constant, or else an object's identifier that holds no other, such as node(3). Where the
// number in such an identifier has a life of its own, as in node(I) lock(I), that number is the name.
type Scalarset struct {
	Domain     *canon.Domain // nil under [System.ByValue]
	Sort       *ir.Sort      // the least that its positions declare
	Identifies bool          // objects go by the names, or by identifiers that hold them
	Keys       bool          // any elements do

	Names        []*term.Term   // those of the initial state, in order
	Constructors []*term.Symbol // of the names that may occur
	Wrapped      []*term.Symbol // those of them whose names may be a part of another identifier
	Mentions     []Mention
	// Objections holds the first reason, if there is one, why a constructor's names must not be exchanged.
	Objections map[*term.Symbol]*Objection
	// Tested holds the constructors that a statement tells from others, though it never looks inside their names.
	Tested map[*term.Symbol]bool

	class   *class
	classes term.Map[[]*term.Term] // by name: those of the objects whose identifiers hold it
}

// A Mention is a name that a statement spells out.
type Mention struct {
	Name *term.Term
	Objection
}

// Classes returns those of the initial state's objects that go by a name, in order.
func (s *Scalarset) Classes(name *term.Term) []*term.Term {
	classes, _ := s.classes.Get(name)
	return classes
}

// Alike reports whether no statement or declaration tells two names apart by their sorts, as none need tell 0 from 1.
func (s *Scalarset) Alike(a, b *term.Term) bool {
	return a.Sort() == b.Sort() || IsLiteral(a.Symbol()) && IsLiteral(b.Symbol()) &&
		!slices.ContainsFunc(s.class.sorts, func(sort *ir.Sort) bool {
			return sort.Kind == s.class.kind && a.Sort().Leq(sort) != b.Sort().Leq(sort)
		})
}

// object records why the names of the given constructors must not be exchanged.
func (s *Scalarset) object(o Objection, constructors ...*term.Symbol) {
	for _, c := range constructors {
		if s.Objections[c] == nil {
			s.Objections[c] = new(o)
		}
		s.Objections[c].Makes = s.Objections[c].Makes || o.Makes
	}
}

func (s *Scalarset) addConstructor(c *term.Symbol) {
	if !slices.Contains(s.Constructors, c) {
		s.Constructors = append(s.Constructors, c)
	}
}

// scalarsetsIn returns those of the classes that have any.
func scalarsetsIn(classes []*class) (found []*Scalarset) {
	for _, c := range classes {
		if c.Scalarset != nil {
			found = append(found, c.Scalarset)
		}
	}
	return found
}

// findScalarsets first takes every leaf and every compound identifier for a name, and checks all their uses.
// Then it chooses between each compound identifier and the leaves in it.
func (a *analysis) findScalarsets() {
	a.findIdentifiers()
	compounds := a.findCompounds()
	for i, u := range a.uses {
		if a.isName(u, compounds) {
			a.enrol(u, i < a.initial)
		}
	}
	a.enrolResults()
	a.checkNames(compounds)

	var hidden []*class
	for _, c := range compounds {
		set, inner := a.at(c.Op, result).Scalarset, a.inside(c)
		if set != nil && set.Objections[c] != nil && !a.ByValue && areClean(scalarsetsIn(inner)) {
			set.drop(c)
		} else {
			hidden = append(hidden, inner...)
		}
	}
	a.Scalarsets = slices.DeleteFunc(a.Scalarsets, func(s *Scalarset) bool {
		if slices.Contains(hidden, s.class) || len(s.Constructors) == 0 {
			s.class.Scalarset = nil
		}
		return s.class.Scalarset == nil
	})
	a.describeScalarsets()
}

// findIdentifiers marks the classes that elements go by.
func (a *analysis) findIdentifiers() {
	for _, c := range a.all {
		if a.ByValue && slices.ContainsFunc(a.NameSorts, func(sort *ir.Sort) bool { return sort.Kind == c.kind }) {
			c.root().identifies = true
		}
	}
	for _, s := range a.symbols {
		if counterpart.IsObject(s.Op) {
			a.at(s.Op, 0).identifies = true
		}
	}
	if a.Schema != nil {
		for _, c := range a.classesAt(slices.Concat(a.Schema.Identifiers()...)) {
			c.keys = true
		}
	}
}

// findCompounds returns the constructors with arguments that make identifiers, and hold none.
func (a *analysis) findCompounds() (compounds []*term.Symbol) {
	for _, s := range a.symbols {
		isConstructor := a.data[s] && s.Arity > 0 && s.Op.Special == nil && !collapses(s)
		if isConstructor && a.isIdentifier(s, a.at(s.Op, result)) && !slices.ContainsFunc(a.inside(s), func(c *class) bool { return c.identifies }) {
			compounds = append(compounds, s)
		}
	}
	return compounds
}

func (a *analysis) isIdentifier(s *term.Symbol, c *class) bool {
	return c.identifies && slices.ContainsFunc(a.NameSorts, func(sort *ir.Sort) bool { return sort.Kind == s.Kind && mayHave(s, sort) })
}

// inside returns the classes of all that constructors may put below a symbol.
func (a *analysis) inside(s *term.Symbol) []*class {
	var args []*class
	for i := range s.Arity {
		args = append(args, a.at(s.Op, i))
	}
	return closure(args, func(c *class) []*class { return c.parts })
}

func (a *analysis) isName(u *use, compounds []*term.Symbol) bool {
	if slices.Contains(compounds, u.Symbol()) {
		return true
	}
	return a.isLeaf(u.Term) && !isNegative(u.Term) && (!a.ByValue || a.isIdentifier(u.Symbol(), u.class))
}

// enrol adds a name to its class's scalarset. Only the initial state starts one, unless rules can make names.
func (a *analysis) enrol(u *use, initial bool) {
	c := u.class
	if c.Scalarset == nil && u.in != nil && a.isLeaf(u.Term) {
		return
	}
	a.scalarsetOf(c).addConstructor(u.Symbol())
	if initial {
		c.Names = append(c.Names, u.Term)
	}
}

// enrolResults gives each class that a computation touches a scalarset with every leaf that it might be handed, so that
// the objections to those are found too.
func (a *analysis) enrolResults() {
	for _, s := range a.statements {
		var touched []*class
		for _, u := range s.results {
			touched = append(touched, u.class)
			for _, v := range variables(u.Term) {
				touched = append(touched, a.classOf(s, v))
			}
		}
		for _, c := range touched {
			for _, leaf := range a.symbols {
				if leaf.Kind == c.kind && (leaf.Op.Is(hook.Succ) || isText(leaf) || leaf.Arity == 0 && leaf.Op.Special == nil && !a.shared[leaf]) {
					a.scalarsetOf(c.root()).addConstructor(leaf)
				}
			}
		}
	}
}

func (a *analysis) scalarsetOf(c *class) *Scalarset {
	if c.Scalarset == nil {
		c.Scalarset = &Scalarset{class: c, Objections: map[*term.Symbol]*Objection{}, Tested: map[*term.Symbol]bool{}}
		a.Scalarsets = append(a.Scalarsets, c.Scalarset)
	}
	return c.Scalarset
}

// areClean reports whether there are any names, and none has an objection.
func areClean(sets []*Scalarset) bool {
	return len(sets) > 0 && !slices.ContainsFunc(sets, func(s *Scalarset) bool { return len(s.Objections) > 0 })
}

// drop takes a constructor for a mere wrapper.
func (s *Scalarset) drop(c *term.Symbol) {
	s.Constructors = slices.DeleteFunc(s.Constructors, func(other *term.Symbol) bool { return other == c })
	s.Names = slices.DeleteFunc(s.Names, func(name *term.Term) bool { return name.Symbol() == c })
	s.Mentions = slices.DeleteFunc(s.Mentions, func(m Mention) bool { return m.Name.Symbol() == c })
	delete(s.Objections, c)
}

// describeScalarsets fills in what a reduction needs besides the objections.
func (a *analysis) describeScalarsets() {
	for _, s := range a.Scalarsets {
		slices.SortFunc(s.Names, term.Compare)
		s.Names = slices.CompactFunc(s.Names, term.Equal)
		s.Sort = s.class.kind
		for _, sort := range s.class.sorts {
			if sort.Kind == s.class.kind && sort.Leq(s.Sort) && all(s.Names, func(name *term.Term) bool { return name.Sort().Leq(sort) }) {
				s.Sort = sort
			}
		}
	}
	for _, c := range a.all {
		if c.parent == nil && (c.identifies || c.keys) {
			a.markIdentifiers(c)
		}
	}
	for t := range Subterms(a.Initial) {
		if isObject(t) && t.Len() == 3 {
			a.addClass(t.Arg(0), a.at(t.Symbol().Op, 0), t.Arg(1))
		}
	}
	if !a.ByValue {
		a.assignDomains()
	}
}

// markIdentifiers marks the names of a class that elements go by, and those that its constructors wrap.
func (a *analysis) markIdentifiers(c *class) {
	classes := []*class{c}
	for _, u := range c.uses {
		if a.data[u.Symbol()] && a.isIdentifier(u.Symbol(), c) {
			classes = append(classes, u.args...)
			for _, s := range scalarsetsIn(a.inside(u.Symbol())) {
				s.Wrapped = s.Constructors
			}
		}
	}
	for _, s := range scalarsetsIn(classes) {
		s.Identifies, s.Keys = s.Identifies || c.identifies, true
	}
}

// addClass notes the class of an object with the name that its identifier is, or else with those right inside it.
func (a *analysis) addClass(id *term.Term, c *class, objectClass *term.Term) {
	add := func(name *term.Term, s *Scalarset) bool {
		isName := s != nil && slices.Contains(s.Constructors, name.Symbol())
		if isName {
			classes := append(slices.Clone(s.Classes(name)), objectClass)
			slices.SortFunc(classes, term.Compare)
			s.classes.Set(name, slices.CompactFunc(classes, term.Equal))
		}
		return isName
	}
	if add(id, c.Scalarset) || a.isLeaf(id) {
		return
	}
	for i, arg := range id.Args() {
		if inner := a.at(id.Symbol().Op, i); !inner.identifies {
			add(arg, inner.Scalarset)
		}
	}
}

// assignDomains gives every class its domain, so that the value of a computation can be typed too.
func (a *analysis) assignDomains() {
	typing := &canon.Typing{}
	a.domains = map[*class]*canon.Domain{}
	for _, c := range a.all {
		if c.parent == nil {
			a.domains[c] = typing.NewDomain()
		}
	}
	a.domains[a.state.root()].Add(nil, 0)
	for p, c := range a.positions {
		if p.Arg != result {
			a.domains[c.root()].Add(p.Op, p.Arg)
		}
	}
	for _, s := range a.Scalarsets {
		s.Domain = a.domains[s.class]
	}
}
