package term

// A term that is small in memory may be huge as a tree. These functions serve a caller that would rather give up than
// walk one. Each takes a step from the allowance for every node and argument that it visits.

// HashWithin reports whether it could compute the hash of t, which is then at hand.
func (t *Term) HashWithin(allowance *int) bool {
	if t.hash != 0 {
		return true
	}
	*allowance -= 1 + t.Len() + t.weight()
	if *allowance < 0 {
		return false
	}
	for _, arg := range t.Args() {
		if arg.hash == 0 && !arg.HashWithin(allowance) {
			return false
		}
	}
	t.hashAndMark(0, 0)
	return true
}

// EqualWithin reports whether it could show that two terms are equal.
func EqualWithin(a, b *Term, allowance *int) bool {
	if a == b {
		return true
	}
	*allowance -= 1 + a.Len()
	switch {
	case *allowance < 0 || SurelyDiffer(a, b) || a.Len() != b.Len():
		return false
	case a.sym.Arity == 0 || a.flags&natural != 0:
		return Equal(a, b)
	case a.sym.form == towerForm && a.Count().Cmp(b.Count()) != 0:
		return false
	}
	others := b.Args()
	for i, arg := range a.Args() {
		if arg != others[i] && !EqualWithin(arg, others[i], allowance) {
			return false
		}
	}
	return true
}
