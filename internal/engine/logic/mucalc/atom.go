package mucalc

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// A value is what a term stands for in a pair.
type value struct {
	form valueForm
	Member
	term *term.Term // the data, or the element's name
	// owner is the element whose attribute the data is, or nil. Names are looked up from there.
	owner *counterpart.Element
}

type valueForm uint8

const (
	missing valueForm = iota
	gone
	data
	element
)

// A pair is a world with an assignment, in which terms have values.
type pair struct {
	world  int
	state  *term.Term // in place of the world, for a [Prober]
	groups []counterpart.ElementGroup
	shape  *shape
	frame  *frame
	digits []int
}

// pairAt returns the first assignment of a frame in a world. It is valid until the next call.
func (c *checker) pairAt(f *frame, w int) *pair {
	digits := c.pair.digits[:0]
	for range f.vars {
		digits = append(digits, 0)
	}
	c.pair = pair{world: w, shape: c.shape(w), groups: c.elements(w), frame: f, digits: digits}
	return &c.pair
}

func (c *checker) stateOf(p *pair) *term.Term {
	if p.state != nil {
		return p.state
	}
	return c.model.Term(p.world)
}

// advance moves to the next assignment.
func (p *pair) advance(l *layout) {
	for i := range p.digits {
		p.digits[i]++
		if p.digits[i]*l.strides[i] < l.strides[i+1] {
			return
		}
		p.digits[i] = 0
	}
}

func (p *pair) variable(v *formula.Variable) (*variable, int) {
	i := len(p.frame.vars) - 1
	for p.frame.vars[i].Variable != v {
		i--
	}
	return p.frame.vars[i], p.digits[i]
}

func (c *checker) atom(n *node, w int, b bound, out row, l *layout) {
	switch n.op {
	case formula.False:
	case formula.True:
		out.add(0)
	case formula.Deadlock:
		may, must := c.model.Deadlock(w)
		if must || may && b == upper {
			out.add(0)
		}
	default:
		p := c.pairAt(n.frame, w)
		if n.intrinsic {
			c.intrinsicAtom(n, p, out, l.size)
			return
		}
		for assignment := range l.size {
			if verdict := c.test(n.source, p); verdict == True || verdict == Unknown && b == upper {
				out.add(assignment)
			}
			p.advance(l)
			c.tick()
		}
	}
}

// isIntrinsic reports whether an atom about one element has the same value in every world that shares that element.
func isIntrinsic(f *formula.Formula) bool {
	isElement := func(t *formula.Term) bool { return t.Form == formula.Element }
	looksUp := func(t *formula.Term) bool {
		return t.Form == formula.State || t.Form == formula.Attribute && !isElement(t.Args[0])
	}
	return !slices.ContainsFunc(f.OwnTerms(), looksUp) && (f.Op == formula.Holds ||
		f.Op == formula.Matches && isElement(f.Terms[0]) || f.Op == formula.Equal && !slices.ContainsFunc(f.Terms, isElement))
}

// A testedElement is the last element that had some digit, with an intrinsic atom's value there.
type testedElement struct {
	element *counterpart.Element
	holds   bool
}

// intrinsicAtom tests only the elements that are new: neighbouring worlds have most of theirs in the same places.
func (c *checker) intrinsicAtom(n *node, p *pair, out row, size int) {
	members := p.shape.members[n.frame.vars[0].domain]
	for digit := range size {
		var e *counterpart.Element
		if digit > 0 {
			e = p.groups[members[digit-1].Group].Element
		}
		if digit == len(n.tested) || n.tested[digit].element != e {
			p.digits[0] = digit
			tested := testedElement{e, c.test(n.source, p) == True}
			n.tested = append(n.tested, make([]testedElement, max(0, digit+1-len(n.tested)))...)
			n.tested[digit] = tested
		}
		if n.tested[digit].holds {
			out.add(digit)
		}
	}
}

// test evaluates an atom that has terms. Only the members of a summary, or a doubt, can leave it unknown.
func (c *checker) test(f *formula.Formula, p *pair) Verdict {
	if c.doubt != nil && c.doubts(f, p) {
		return Unknown
	}
	subject := c.value(f.Terms[0], p)
	switch {
	case f.Op == formula.Equal:
		return c.equal(subject, c.value(f.Terms[1], p), p)
	case subject.form < data:
		return False
	case f.Op == formula.Holds:
		return verdictOf(subject.term.Symbol().Op.Is(hook.True))
	case f.Op == formula.Matches:
		return verdictOf(c.matches(subject, f.Terms[1], p))
	}
	verdict := False
	for _, found := range c.resolve(subject, p) {
		if f.Op == formula.Present {
			return True
		}
		if p.contains(f.Var, found, subject.form == data) {
			verdict = p.unlessSummary(found)
		}
	}
	return verdict
}

// contains reports whether a set holds an element. A message that is written out stands for any of its copies.
func (p *pair) contains(v *formula.Variable, m Member, anyCopy bool) bool {
	set, digit := p.variable(v)
	copies := int32(1)
	if anyCopy {
		copies = int32(p.shape.groups[m.Group].copies)
	}
	for n := range copies {
		if digit&p.shape.digit(set, Member{m.Group, m.Copy + n}) != 0 {
			return true
		}
	}
	return false
}

func (c *checker) equal(a, b value, p *pair) Verdict {
	switch {
	case a.form < data || b.form < data:
		return verdictOf(a.form == gone && b.form == gone)
	case a.form == element && b.form == element:
		if a.Member != b.Member {
			return False
		}
		return p.unlessSummary(a.Member)
	case !term.Equal(a.term, b.term):
		return False
	case a.form == b.form:
		return True
	case a.form == data:
		a, b = b, a
	}
	e := p.groups[a.Group]
	return verdictOf(e.Anonymous || e.Keyed || slices.Contains(c.resolve(b, p), Member{Group: a.Group}))
}

func (p *pair) unlessSummary(m Member) Verdict {
	if p.groups[m.Group].Count == counterpart.Many {
		return Unknown
	}
	return True
}

func (c *checker) value(t *formula.Term, p *pair) value {
	switch t.Form {
	case formula.Element:
		v, digit := p.variable(t.Var)
		if digit == 0 {
			return value{form: gone}
		}
		m := p.shape.members[v.domain][digit-1]
		return value{form: element, Member: m, term: p.groups[m.Group].Value()}
	case formula.Attribute:
		return c.attribute(t, p)
	case formula.State:
		state := c.stateOf(p)
		if c.model.Schema == nil && t.Sort != nil && state.Symbol().Kind != t.Sort.Kind {
			state = state.Arg(0) // a dialect's configuration, without its << >>
		}
		return value{form: data, term: state}
	}
	return c.reduce(t, p)
}

// values appends the values of terms to into. The form is data, unless one of them is missing or gone.
func (c *checker) values(terms []*formula.Term, p *pair, into []*term.Term) ([]*term.Term, valueForm) {
	form := data
	for _, t := range terms {
		v := c.value(t, p)
		form, into = min(form, v.form), append(into, v.term)
	}
	return into, form
}
