package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A sweep is a traversal of a term, inner positions before outer ones, that can stop after any step.
type sweep struct {
	stack    []visit // from the root down to the present position
	progress bool
}

// A visit is the sweep's progress at one position: it rewrites the arguments from left to right, and then the top.
type visit struct {
	term    *term.Term
	args    []*term.Term // as far as they are rewritten; nil once the top's turn has come
	next    int          // the argument being visited
	changed bool
	lazy    bool
	gas     int // the steps still allowed at the top
}

func (r *Rewriter) enter(t *term.Term, lazy bool) {
	r.sweep.stack = append(r.sweep.stack, visit{term: t, args: slices.Clone(t.Args()), lazy: lazy, gas: r.schedule.Gas})
}

func (r *Rewriter) stepFairly() bool {
	s := &r.sweep
	for {
		if len(s.stack) == 0 {
			s.progress = false
			r.enter(r.term, false)
		}
		switch v := &s.stack[len(s.stack)-1]; {
		case v.next < len(v.args):
			r.descend(v)
		case v.args != nil:
			if v.changed {
				v.term = v.term.With(v.args...)
				if !v.lazy {
					v.term = r.m.Reduce(v.term)
				}
			}
			v.args = nil
		case v.gas > 0:
			if t := r.applyAt(v.term, v.lazy); t != nil {
				v.term = t
				v.changed = true
				s.progress = true
				v.gas--
				return true
			}
			v.gas = 0
		default:
			r.leave()
			if len(s.stack) == 0 && !s.progress {
				return false
			}
		}
	}
}

func (r *Rewriter) descend(v *visit) {
	op, arg := v.term.Symbol().Op, v.args[v.next]
	if Frozen(op, v.next) || !r.m.Program.HoldsRedex(arg) && !r.configurations[arg.Symbol().Kind] {
		v.next++
		return
	}
	r.enter(arg, v.lazy || !Eager(op, v.next))
}

func (r *Rewriter) leave() {
	s := &r.sweep
	done := s.stack[len(s.stack)-1]
	s.stack = s.stack[:len(s.stack)-1]
	if len(s.stack) == 0 {
		r.term = r.m.Reduce(done.term)
		return
	}
	parent := &s.stack[len(s.stack)-1]
	parent.args[parent.next] = done.term
	parent.changed = parent.changed || done.changed
	parent.next++
}

// current returns the whole term in the middle of a sweep.
func (s *sweep) current() *term.Term {
	var t *term.Term
	for _, v := range slices.Backward(s.stack) {
		if v.args == nil {
			t = v.term
			continue
		}
		args := slices.Clone(v.args)
		if t != nil {
			args[v.next] = t
		}
		t = v.term.With(args...)
	}
	return t
}
