package counterpart

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A walk collects the groups of one atom.
type walk struct {
	*contents
	*content
	whole          *term.Term
	configurations int32
}

// A scope says where a term stands.
type scope struct {
	holder Position // zero at the top of a state
	open   bool     // a configuration may stand here

	parent    *Element // the nearest object around it
	parentKey key
	sealed    bool     // objects and messages are data here
	within    *ir.Sort // the kind of the nearest member around it

	path          *path
	configuration int32 // tells those of one atom apart
	unordered     bool  // names decide the order in which it is met
}

// A path leads from a place, or from an object, down to a term. It is numbered only if an element is found there.
type path struct {
	outer   *path
	wrapper *term.Term
	arg     int

	site      key
	landmarks []landmark
}

// visit looks at some equal copies of a term.
func (w *walk) visit(t *term.Term, copies int, at scope) {
	op := t.Symbol().Op
	switch c := w.Schema.configurations[op.Kind()]; {
	case at.open && slices.Contains(c.joins, op):
		at.holder, at.unordered = Position{op, 0}, at.unordered || op.Comm
		for args := t.Args(); len(args) > 0; {
			n := 1
			for n < len(args) && term.Equal(args[n], args[0]) {
				n++
			}
			w.visit(args[0], copies*n, at)
			args = args[n:]
		}
		return
	case w.isElement(t, at):
		s := w.add(t, copies, at)
		if !slices.ContainsFunc(t.Args(), w.mayHoldElements) {
			return
		}
		at = w.inside(s, at)
	}
	at.unordered = at.unordered || op.Comm
	for i, arg := range t.Args() {
		if w.mayHoldElements(arg) {
			inside := w.enter(at, positionOf(op, i))
			w.configurations++
			if w.configurations%pollEvery == 0 {
				w.machine.Poll()
			}
			inside.configuration, inside.path = w.configurations, &path{outer: at.path, wrapper: t, arg: inside.holder.Arg}
			if inside.open || !inside.sealed || w.asksInside() {
				w.visit(arg, copies, inside)
			}
		}
	}
}

func (s *Schema) mayHoldElements(t *term.Term) bool { return s.holders[t.Symbol().Kind] }

// enter returns the scope of an argument. Inside an object, only an argument that is declared to take a configuration
// holds objects and messages: a queue of messages or a stored copy of an object is data.
func (s *Schema) enter(at scope, arg Position) scope {
	kind := arg.Op.ArgKind(arg.Arg)
	at.holder, at.open = arg, false
	switch c := s.configurations[kind]; {
	case c == nil:
	case c.style != ofObjects:
		at.open = admits(arg, c.joins) && (c.style == onRequest || at.within == nil || at.within == kind)
	case at.parent == nil || len(c.joins) > 0 && c.joins[0].Decls[0].Range.Leq(arg.Op.Decls[0].Domain[arg.Arg]):
		at.open = !at.sealed
	default:
		at.sealed = true
	}
	return at
}

// top returns the scope of a whole state.
func (s *Schema) top(kind *ir.Sort) scope { return scope{open: s.configurations[kind] != nil} }

// asksInside reports whether there may be elements in what a configuration of objects holds as data.
func (s *Schema) asksInside() bool { return s.options.Asked != nil || s.options.Classes != nil }

// isElement tells the members of a configuration from its identity, and from wrappers of the same kind.
func (s *Schema) isElement(t *term.Term, at scope) bool {
	op, sort := t.Symbol().Op, t.Sort()
	c := s.configurations[op.Kind()]
	switch {
	case s.isEverywhere(t):
		return true
	case !at.open:
		return false
	case IsObject(op) || isBelow(sort, s.message) || s.forms[op] != nil && s.isIdentified(op):
		return true
	case len(c.joins) == 0 || s.isEmpty(op) || !slices.ContainsFunc(c.joins, func(union *ir.Op) bool { return fits(sort, union) }):
		return false
	case c.style != ofObjects:
		return at.holder.Op != nil || !s.wraps(op) || !yields(c.joins[0], sort)
	}
	// What holds objects or messages is an element itself only for a formula that ranges over its sort.
	return !holdsOwnKind(t) || !yields(c.joins[0], sort) && !op.Assoc &&
		slices.ContainsFunc(s.options.Asked, func(class Class) bool { return isBelow(sort, class.Sort) })
}

func holdsOwnKind(t *term.Term) bool {
	return slices.ContainsFunc(t.Args(), func(arg *term.Term) bool { return arg.Symbol().Kind == t.Symbol().Kind })
}

func (s *Schema) isEverywhere(t *term.Term) bool {
	return slices.ContainsFunc(s.everywhere, func(class Class) bool { return s.isOf(t, class) })
}

// isOf reports whether a term would belong to a class if it were an element.
func (s *Schema) isOf(t *term.Term, class Class) bool {
	op := t.Symbol().Op
	if f := s.forms[op]; f != nil && s.isIdentified(op) {
		return class.Holds(f.element(t))
	}
	if !hasSort(t, class.Sort) || op.Assoc || s.isEmpty(op) {
		return false
	}
	return s.configurations[op.Kind()] != nil || !s.namesObjects(class) // a class identifier is no element
}

// isEmpty reports whether a constant is the empty list or multiset.
func (g *signature) isEmpty(op *ir.Op) bool { return g.identities[op] }

func (g *signature) isEmptyTerm(t *term.Term) bool { return g.isEmpty(t.Symbol().Op) }

// read returns the element that a term is, and what it keeps from world to world.
func (w *walk) read(t *term.Term, at scope) (*Element, identity) {
	op := t.Symbol().Op
	f := w.forms[op]
	if f == nil {
		e := &Element{Term: t, Name: t, NameAt: at.holder, Anonymous: true}
		if c := w.Schema.configurations[op.Kind()]; c != nil && len(c.joins) > 0 && (c.style == ofObjects || at.holder.Op == nil) {
			e.NameAt = Position{c.joins[0], 0}
		}
		return e, identity{role: anonymous, outer: at.parentKey, name: t}
	}
	e := f.element(t)
	if !w.bare {
		e.Attributes = f.attributes(t, w.isEmptyTerm)
	}
	e.Keyed = !w.isIdentified(op)
	id := identity{role: named, outer: at.parentKey, name: e.Name}
	if e.Keyed {
		id.at = cmp.Or(w.handedOn[op], e.NameAt)
	}
	return e, id
}

// add notes an element.
func (w *walk) add(t *term.Term, copies int, at scope) slot {
	op, site := t.Symbol().Op, w.siteOf(at.path)
	w.unordered = w.unordered || at.unordered
	e, id := w.read(t, at)
	e.Parent, e.Site, e.landmarks = at.parent, int32(site), at.path.landmarks
	s := slot{Element: e, count: copies, key: w.keyOf(id), configuration: at.configuration}
	s.exact = w.keyOf(identity{role: exact, outer: s.key, site: site, at: Position{Op: op}, name: e.Class})
	if !e.Anonymous {
		w.named = append(w.named, s)
	}
	switch family, joined := w.joined[op]; {
	case joined:
		name := &Element{Term: e.Name, Name: e.Name, NameAt: w.families[family][0], Attributes: e.Attributes}
		if len(name.Attributes) == 0 {
			name.Attributes = []Attribute{{Name: AttributeName(op), Value: t}}
		}
		k := w.keyOf(identity{role: named, at: Position{Arg: family + 1}, name: e.Name})
		w.slots = append(w.slots, slot{Element: name, count: 1, key: k, exact: k, spans: true})
		if w.isAsked(op.Kind()) {
			w.slots = append(w.slots, s)
		}
	case e.Anonymous:
		w.addCopies(s)
	default:
		w.slots = append(w.slots, s)
	}
	return s
}

// inside returns the scope of what an element holds.
func (w *walk) inside(s slot, at scope) scope {
	at.within = s.Term.Symbol().Op.Kind()
	if c := w.Schema.configurations[at.within]; !s.Anonymous && !s.Keyed {
		at.parent, at.parentKey, at.path = s.Element, s.key, &path{site: s.exact, landmarks: s.landmarks}
	} else if c != nil && c.style == ofObjects {
		at.sealed = at.sealed || isBelow(s.Term.Sort(), w.message) || !holdsOwnKind(s.Term)
	}
	return at
}

func (w *walk) addCopies(s slot) {
	if w.options.pooled {
		s.exact, s.spans, s.landmarks = s.key, true, nil
	}
	if i, ok := w.copies[s.exact]; ok {
		w.slots[i].count += s.count
		w.unordered = true
		return
	}
	w.copies[s.exact], w.slots = len(w.slots), append(w.slots, s)
}

// siteOf numbers a path by its wrappers, each with its key, or failing that with all its data.
func (w *walk) siteOf(p *path) key {
	if p.site != 0 {
		return p.site
	}
	op := p.wrapper.Symbol().Op
	p.site = w.keyOf(identity{role: sited, outer: w.siteOf(p.outer), at: Position{op, p.arg}})
	p.landmarks = slices.Clip(p.outer.landmarks)
	if p.wrapper == w.whole && !IsObject(op) {
		p.landmarks = []landmark{{term: w.whole}}
	}
	arg, keyed := w.wrapperKeys[op]
	if f := w.forms[op]; f != nil {
		arg, keyed = f.name, true
	}
	for i, data := range p.wrapper.Args() {
		if !op.Assoc && (keyed && i == arg || !keyed && !w.enclosing[data.Symbol().Kind]) {
			p.site = w.keyOf(identity{role: sited, outer: p.site, name: data})
			p.landmarks = append(p.landmarks, landmark{positionOf(op, i), data})
		}
	}
	return p.site
}
