package formula

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// What the elements of a plain module are depends on its initial state, and on what the formulas ask for. So a parser
// reads formulas by the module's signature alone, and notes their uses for [Parser.Require] to check.

// A use is a class that a variable ranges over, an attribute that is read, or a sort whose terms are looked up.
type use struct {
	class     Class
	ranges    bool
	attribute *Term
	pos       ir.Position
}

// Over says that the formulas are about a plain module's states of the given kind.
func (p *Parser) Over(state *ir.Sort) { p.state = state }

// Asked returns the classes whose elements the formulas that have been read need.
func (p *Parser) Asked() []Class {
	var classes []Class
	for _, u := range p.uses {
		if u.class != (Class{}) && !slices.Contains(classes, u.class) {
			classes = append(classes, u.class)
		}
	}
	return classes
}

// Require returns an error if one of those formulas ranges over mere data, or reads an attribute that no element has.
func (p *Parser) Require(s *counterpart.Schema) error {
	for _, u := range p.uses {
		if u.ranges && !s.Provides(u.class) {
			return notElements(u.class, u.pos)
		}
	}
	for _, u := range p.uses {
		t := u.attribute
		if t == nil {
			continue
		}
		var kind *ir.Sort
		if t.Sort != nil {
			kind = t.Sort.Kind
		}
		if !s.Reads(t.Name, kind) {
			return diag.Errorf(u.pos, "no element has the attribute %s", t.Name).
				WithHint("a member has attributes only if it has a key: lewis explore lists the keys, and --key " + t.Name + ":1 gives one")
		}
	}
	return nil
}

func notElements(c Class, pos ir.Position) error {
	return diag.Errorf(pos, "%s is a sort of data, not a class or a sort of elements", c.Name).
		WithHint("variables range over objects, the members of a configuration, and names that serve as keys: " +
			"lewis explore lists them, and --elements and --key add others")
}

// requireElements refuses a variable over a sort of mere data, which would make any quantifier vacuous.
func (r *reader) requireElements(v *Variable, pos ir.Position) {
	r.uses = append(r.uses, use{class: v.Class, ranges: true, pos: pos})
	if v.Class.Constant != nil || r.state != nil {
		return
	}
	for _, name := range []string{"Cid", "Oid", "Configuration", "Element"} {
		if s := r.module.Sort(name); s != nil && s.Kind == v.Class.Sort.Kind {
			return
		}
	}
	if !slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool { return op.Config && op.Kind() == v.Class.Sort.Kind }) {
		fail(notElements(v.Class, pos))
	}
}

// classOf returns the class in which a term's value is looked up, or the zero Class if that is not known.
func (r *reader) classOf(t *Term) Class {
	if sort := r.sortOf(t); t.Form != Element && sort != nil {
		return Class{Name: sort.Name, Sort: sort}
	}
	return Class{}
}

// lookedUp notes that a term has to name an element.
func (r *reader) lookedUp(t *Term) *Term {
	r.uses = append(r.uses, use{class: r.classOf(t)})
	return t
}

func (r *reader) noteAttribute(t *Term, pos ir.Position) {
	t.Pos = pos
	r.uses = append(r.uses, use{class: r.classOf(t.Args[0]), attribute: t, pos: pos})
}

// isState reports whether a word stands for the whole state. A variable or a constant of that name comes first.
func (r *reader) isState(word mixfix.Token) bool {
	return word.Text == "state" && r.state != nil && r.lookUp(word.Text) == nil &&
		!slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool { return op.Name == word.Text && op.Arity() == 0 })
}

// field reads, at the start of tokens, an attribute that is not of sort Attribute: that of a member with a key, or of
// an object with sorts of its own. It returns how many tokens it took, or none. The module's own syntax comes first,
// and whole says that the tokens are not a part of a longer term.
func (r *reader) field(tokens []mixfix.Token, inPattern, whole bool) (*Term, int) {
	name := tokens[0].Text
	args, n := arguments(tokens[1:])
	if sort, declared := r.attributes[name]; declared && (sort == nil || counterpart.FieldSort(r.module, name, nil) == nil) {
		return nil, 0
	}
	if r.state == nil || len(args) != 1 || whole && n+1 < len(tokens) || !counterpart.MayRead(r.module, name) {
		return nil, 0
	}
	owner, taken := r.reference(args[0], inPattern)
	if taken < len(args[0]) {
		if r.appliesTo(name, nil) || !whole && r.precedesArgument(name) {
			return nil, 0
		}
		owner = r.term(args[0], nil)
	}
	sort := r.sortOf(owner)
	if sort == nil || r.appliesTo(name, sort.Kind) {
		return nil, 0
	}
	t := &Term{Form: Attribute, Name: name, Args: []*Term{owner}, Sort: counterpart.FieldSort(r.module, name, sort)}
	if _, declared := r.attributes[name]; t.Sort == nil && declared {
		return nil, 0
	}
	t.Sort = cmp.Or(t.Sort, counterpart.AttributeSort(r.module, name))
	if t.Sort == nil {
		fail(diag.Errorf(tokens[0].Pos, "a term of sort %s has no attribute %s", sort, name))
	}
	r.noteAttribute(t, tokens[0].Pos)
	return t, n + 1
}

// appliesTo reports whether the module has an operator of that name with one argument of a kind. Nil is any kind.
func (r *reader) appliesTo(name string, kind *ir.Sort) bool {
	return slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool {
		return op.Name == name && op.Arity() == 1 && (kind == nil || op.ArgKind(0) == kind)
	})
}

// precedesArgument reports whether some operator's syntax lets a parenthesis follow a word.
func (r *reader) precedesArgument(word string) bool {
	return slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool {
		syntax := mixfix.Syntax(op.Name)
		i := slices.Index(syntax, word)
		return i >= 0 && i+1 < len(syntax) && (syntax[i+1] == "_" || syntax[i+1] == "(")
	})
}
