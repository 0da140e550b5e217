package mucalc

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// attribute reads an attribute. Where there are several values it fails, or in an algebra gives none, since any
// choice would depend on the order of names.
func (c *checker) attribute(t *formula.Term, p *pair) value {
	owner := c.value(t.Args[0], p)
	if owner.form < data {
		return value{form: owner.form}
	}
	args, form := c.values(t.Args[1:], p, nil)
	owners := c.resolve(owner, p)
	if len(owners) > 0 && form < data {
		return value{form: form}
	}
	found := value{form: missing}
	var first *counterpart.Attribute
	for _, m := range owners {
		e := p.groups[m.Group].Element
		for i := range e.Attributes {
			a := &e.Attributes[i]
			switch {
			case !a.Is(t.Name) || !slices.EqualFunc(a.Args, args, term.Equal):
			case first == nil:
				c.requireOneMeaning(t, a.Op)
				found, first = value{form: data, term: a.Value, owner: e}, a
			case e != found.owner:
				c.failToRead(t, p, "several elements are named "+c.quote(owner.term), "quantify over them")
			case a.Op == nil && c.model.Schema == nil: // an algebra's operation, of which a merge has left several entries
				if !term.Equal(a.Value, first.Value) {
					return value{form: missing}
				}
			default:
				c.requireOneMeaning(t, a.Op)
				if !term.Equal(a.Value, first.Value) {
					c.failToRead(t, p, c.quote(e.Name)+" has it more than once", "match the element with a pattern: x is {pattern}")
				}
			}
		}
	}
	return found
}

// requireOneMeaning fails if a term has read two attributes that only begin with the same word.
func (c *checker) requireOneMeaning(t *formula.Term, op *ir.Op) {
	if op == nil || c.lastRead == (reading{t, op}) {
		return
	}
	c.lastRead = reading{t, op}
	other := c.meanings[t]
	if other == nil {
		c.meanings[t] = op
	} else if other != op && counterpart.FullName(other) != counterpart.FullName(op) {
		c.machine.Fail(diag.Errorf(t.Pos, "%s names two attributes, %q and %q", t.Name, counterpart.OperatorName(other), counterpart.OperatorName(op)).
			WithHint("write " + counterpart.FullName(other) + " or " + counterpart.FullName(op) + ", or match the element with a pattern"))
	}
}

// A reading is a term, with the operator of an attribute that it has read.
type reading struct {
	term *formula.Term
	op   *ir.Op
}

func (c *checker) failToRead(t *formula.Term, p *pair, reason, hint string) {
	c.machine.Fail(diag.Errorf(t.Pos, "the attribute %s has no single value: %s in the state %s", t.Name, reason, c.quote(c.stateOf(p))).
		WithHint(hint))
}

func (c *checker) quote(t *term.Term) string { return counterpart.Quote(c.model.Program.Module, t) }

// resolve returns the live elements that a value is or names, until its next call. Of namesakes it takes those that
// are nearest to the data's owner. Only a term that the formula spells out can name a member that has no identifier.
func (c *checker) resolve(v value, p *pair) []Member {
	c.resolved = c.resolved[:0]
	if v.form == element {
		c.resolved = append(c.resolved, v.Member)
	}
	if v.form != data {
		return c.resolved
	}
	var nearest [2]int
	for i, group := range p.groups {
		if !term.Equal(group.Value(), v.term) || v.owner != nil && (group.Anonymous || group.Keyed) {
			continue
		}
		distance := [2]int{counterpart.Distance(v.owner, group.Parent), 1}
		if v.owner != nil && v.owner.Site == group.Site {
			distance[1] = 0
		}
		order := slices.Compare(distance[:], nearest[:])
		if len(c.resolved) == 0 || order < 0 {
			c.resolved, nearest = append(c.resolved[:0], Member{Group: int32(i)}), distance
		} else if order == 0 {
			c.resolved = append(c.resolved, Member{Group: int32(i)})
		}
	}
	return c.resolved
}
