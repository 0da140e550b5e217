package formula

import "slices"

// Free returns the formula's free variables, in order of first use. A formula that has any is a query.
func (f *Formula) Free() []*Variable {
	return f.appendFree(nil, nil)
}

func (f *Formula) appendFree(free, bound []*Variable) []*Variable {
	use := func(v *Variable) {
		if !slices.Contains(bound, v) && !slices.Contains(free, v) {
			free = append(free, v)
		}
	}
	for _, t := range f.OwnTerms() {
		if t.Form == Element {
			use(t.Var)
		}
	}
	if f.Op == In {
		use(f.Var)
	} else if f.Var != nil {
		bound = append(slices.Clip(bound), f.Var)
	}
	for _, arg := range f.Args {
		free = arg.appendFree(free, bound)
	}
	return free
}
