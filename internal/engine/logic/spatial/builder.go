package spatial

// A Builder makes formulas, and shares the equal ones. The zero Builder is ready to use.
type Builder struct {
	formulas map[node]*Formula
}

func (b *Builder) share(n node) *Formula {
	if b.formulas == nil {
		b.formulas = map[node]*Formula{}
	}
	f := b.formulas[n]
	if f == nil {
		f = &Formula{n, len(b.formulas)}
		b.formulas[n] = f
	}
	return f
}

// True holds everywhere.
func (b *Builder) True() *Formula { return b.share(node{Op: True}) }

// False holds nowhere.
func (b *Builder) False() *Formula { return b.Not(b.True()) }

// Atom holds where the model says that it does.
func (b *Builder) Atom(a Atom) *Formula { return b.share(node{Op: Atomic, Atom: a}) }

// Not holds where p does not.
func (b *Builder) Not(p *Formula) *Formula {
	if p.Op == Not {
		return p.P
	}
	return b.share(node{Op: Not, P: p})
}

// And holds where both p and q do.
func (b *Builder) And(p, q *Formula) *Formula { return b.share(node{Op: And, P: p, Q: q}) }

// Or holds where p or q does.
func (b *Builder) Or(p, q *Formula) *Formula { return b.Not(b.And(b.Not(p), b.Not(q))) }

// Near holds where p does, and one edge on from there.
func (b *Builder) Near(p *Formula) *Formula { return b.share(node{Op: Near, P: p}) }

// Interior holds at the points of p whose predecessors are all in p.
func (b *Builder) Interior(p *Formula) *Formula { return b.Not(b.Near(b.Not(p))) }

// OuterBoundary holds at the points near p that are outside it.
func (b *Builder) OuterBoundary(p *Formula) *Formula { return b.And(b.Near(p), b.Not(p)) }

// InnerBoundary holds at the points of p that are not in its interior.
func (b *Builder) InnerBoundary(p *Formula) *Formula { return b.And(p, b.Not(b.Interior(p))) }

// Boundary holds on both boundaries of p.
func (b *Builder) Boundary(p *Formula) *Formula { return b.And(b.Near(p), b.Not(b.Interior(p))) }

// Surrounded holds in each region of p whose outer boundary lies in q.
func (b *Builder) Surrounded(p, q *Formula) *Formula {
	return b.share(node{Op: Surrounded, P: p, Q: q})
}

// Reach holds where q does, and where a path leads on through p to a point of both p and q.
func (b *Builder) Reach(p, q *Formula) *Formula { return b.Not(b.Surrounded(b.Not(q), b.Not(p))) }

// Touch holds at the points of p from which a path within p leads to q.
func (b *Builder) Touch(p, q *Formula) *Formula { return b.And(p, b.Reach(b.Or(p, q), q)) }

// Everywhere holds where p holds at every reachable point.
func (b *Builder) Everywhere(p *Formula) *Formula { return b.Surrounded(p, b.False()) }

// Somewhere holds where p holds at some reachable point.
func (b *Builder) Somewhere(p *Formula) *Formula { return b.Not(b.Everywhere(b.Not(p))) }

// EX holds at a point if p holds there in some next state.
func (b *Builder) EX(p *Formula) *Formula { return b.share(node{Op: EX, P: p}) }

// EG holds at a point if p holds there for ever on some path.
func (b *Builder) EG(p *Formula) *Formula { return b.share(node{Op: EG, P: p}) }

// EU holds at a point if on some path q comes to hold there, and p holds there before that.
func (b *Builder) EU(p, q *Formula) *Formula { return b.share(node{Op: EU, P: p, Q: q}) }

// EF holds at a point if p comes to hold there on some path.
func (b *Builder) EF(p *Formula) *Formula { return b.EU(b.True(), p) }

// AX is [Builder.EX] for every next state.
func (b *Builder) AX(p *Formula) *Formula { return b.Not(b.EX(b.Not(p))) }

// AG is [Builder.EG] for every path.
func (b *Builder) AG(p *Formula) *Formula { return b.Not(b.EF(b.Not(p))) }

// AF is [Builder.EF] for every path.
func (b *Builder) AF(p *Formula) *Formula { return b.Not(b.EG(b.Not(p))) }

// AU is [Builder.EU] for every path.
func (b *Builder) AU(p, q *Formula) *Formula {
	return b.And(b.Not(b.EU(b.Not(q), b.And(b.Not(p), b.Not(q)))), b.AF(q))
}
