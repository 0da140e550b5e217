// Package symbolic checks STLCS on binary decision diagrams (Grilletti 2016, §4.1, extended to time).
//
// A state w and a point x are each numbered in binary. A formula denotes a diagram over (w, x), the space is a
// diagram over (x, x′) and the frame one over (w, w′). Near and EX are relational products, and the other operators
// are fixpoints of those.
package symbolic

import (
	"context"
	"fmt"

	"github.com/dalzilio/rudd"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// Engine is the symbolic [spatial.Engine].
type Engine struct{}

// Check returns the truth of each formula.
func (Engine) Check(ctx context.Context, m *spatial.Model, formulas []*spatial.Formula) ([]spatial.Truth, error) {
	c, err := newChecker(ctx, m)
	if err != nil {
		return nil, fmt.Errorf("cannot encode the model: %w", err)
	}
	diagrams, err := spatial.Evaluate(ctx, formulas, c.apply)
	if err != nil {
		return nil, err
	}
	truths := make([]spatial.Truth, len(diagrams))
	for i, diagram := range diagrams {
		truths[i], err = c.decode(diagram)
		if err != nil {
			return nil, err
		}
	}
	return truths, nil
}

type checker struct {
	*manager
	ctx         context.Context
	model       *spatial.Model
	time, space *axis
	valid       rudd.Node // the codes that stand for a state and a point
}

func newChecker(ctx context.Context, m *spatial.Model) (*checker, error) {
	time := newAxis(m.Frame, 0)
	space := newAxis(m.Space, 2*len(time.now))
	diagrams, err := newManager(2 * (len(time.now) + len(space.now)))
	if err != nil {
		return nil, err
	}
	for _, a := range []*axis{time, space} {
		if err := a.encode(diagrams); err != nil {
			return nil, err
		}
	}
	c := &checker{manager: diagrams, ctx: ctx, model: m, time: time, space: space}
	c.valid = c.and(c.fromCodes(time.now, time.codes, nil), c.fromCodes(space.now, space.codes, nil))
	return c, nil
}

func (c *checker) apply(f *spatial.Formula, p, q rudd.Node) rudd.Node {
	switch f.Op {
	case spatial.Atomic:
		return c.encode(c.model.Atoms[f.Atom])
	case spatial.Not:
		return c.without(c.valid, p)
	case spatial.And:
		return c.and(p, q)
	case spatial.Near:
		return c.or(p, c.space.post(p))
	case spatial.Surrounded:
		open := c.without(c.valid, q)
		return c.fixpoint(p, func(z rudd.Node) rudd.Node { return c.without(z, c.space.pre(c.without(open, z))) })
	case spatial.EX:
		return c.time.pre(p)
	case spatial.EG:
		return c.fixpoint(p, func(z rudd.Node) rudd.Node { return c.and(z, c.time.pre(z)) })
	case spatial.EU:
		return c.fixpoint(q, func(z rudd.Node) rudd.Node { return c.or(z, c.and(p, c.time.pre(z))) })
	}
	return c.valid
}

func (c *checker) fixpoint(z rudd.Node, step func(rudd.Node) rudd.Node) rudd.Node {
	for c.ctx.Err() == nil {
		next := step(z)
		if c.bdd.Equal(next, z) {
			break
		}
		z = next
	}
	return z
}

func (c *checker) encode(truth spatial.Truth) rudd.Node {
	var codes []uint64
	return c.fromCodes(c.time.now, c.time.codes, func(i int) rudd.Node {
		codes = codes[:0]
		if c.ctx.Err() != nil {
			return c.bdd.False()
		}
		for j, point := range c.space.members {
			if truth[c.time.members[i]].Test(uint(point)) {
				codes = append(codes, c.space.codes[j])
			}
		}
		return c.fromCodes(c.space.now, codes, nil)
	})
}

func (c *checker) decode(diagram rudd.Node) (spatial.Truth, error) {
	nodes, err := c.nodesOf(diagram)
	if err != nil {
		return nil, err
	}
	truth := make(spatial.Truth, c.model.Frame.Len())
	for state := range truth {
		truth[state] = spatial.NewSet(c.model.Space.Len(), false)
	}
	nodes.follow(*diagram, c.time.now, c.time.codes, 0, func(i, rest int) {
		points := truth[c.time.members[i]]
		nodes.follow(rest, c.space.now, c.space.codes, 0, func(j, _ int) { points.Set(uint(c.space.members[j])) })
	})
	return truth, nil
}
