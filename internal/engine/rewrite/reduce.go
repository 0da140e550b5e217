package rewrite

import "github.com/lewis-mc/lewis/internal/engine/term"

// Reduce returns the normal form of t under the equations, with its least sort.
func (m *Machine) Reduce(t *term.Term) *term.Term {
	if t.IsNormal() {
		return t
	}
	t = m.reduce(t, m.acquire(1))
	m.level--
	return t
}

// reduce normalises a term that was built without being reduced.
func (m *Machine) reduce(t *term.Term, e env) *term.Term {
	if t.IsNormal() {
		return t
	}
	if len(e) == 0 {
		return m.withEnv(1, func(e env) *term.Term { return m.reduce(t, e) })
	}
	if !t.ArgsNormal() && m.function(t.Symbol()).eager {
		t = t.MapArgs(func(arg *term.Term) *term.Term { return m.reduce(arg, e[1:]) })
	}
	return m.reduceTop(t, e)
}

// reduceTop normalises a term whose arguments are normal, where its symbol's strategy wants them so.
func (m *Machine) reduceTop(t *term.Term, e env) *term.Term {
	if t.IsNormal() {
		return t
	}
	f := m.function(t.Symbol())
	if len(e) < f.width {
		return m.withEnv(f.width, func(e env) *term.Term { return m.reduceTop(t, e) })
	}
	f.load(t, e)
	return m.run(f, e)
}

// tailCall is reduceTop for the end of a right side. It returns nil to have [Machine.run] go round again.
func (m *Machine) tailCall(t *term.Term, e env) *term.Term {
	if t.IsNormal() {
		return t
	}
	f := m.function(t.Symbol())
	if len(e) < f.width {
		return m.reduceTop(t, e)
	}
	f.load(t, e)
	m.tail = f
	return nil
}

// run normalises the application of f that is loaded in e. It is the engine's inner loop.
func (m *Machine) run(f *function, e env) *term.Term {
	for base := len(m.pending); ; f = m.tail {
		var result *term.Term
		switch {
		case len(e) < f.frame:
			if f.prepare() {
				m.tail = f
				continue
			}
			result = m.runInNewEnv(f, e)
		case f.custom != nil:
			result = f.custom(e)
		default:
			if eq := f.equations.firstMatch(m, e, true); eq != nil {
				m.countEquation(eq, e)
				result = eq.result(e)
			} else {
				result = m.settle(f, e)
			}
		}
		for result != nil {
			if len(m.pending) == base {
				return result
			}
			result = m.resume(result, e)
		}
	}
}

func (m *Machine) runInNewEnv(f *function, old env) *term.Term {
	m.noteCall(f)
	return m.withEnv(f.frame, func(e env) *term.Term {
		copy(e, old[:f.width])
		return m.run(f, e)
	})
}

// settle makes the application of f, to which no equation applies, a normal form.
func (m *Machine) settle(f *function, e env) *term.Term {
	t := f.subject(e)
	switch {
	case len(f.memberships) > 0:
		return m.settleSort(f, t, e)
	case f.constant != nil:
		return f.constant
	case t.IsNormal():
		return t
	}
	return t.AsNormal()
}
