package canon

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/lewis-mc/lewis/internal/base/stack"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon/label"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A part is a term, split into its shape and its names. The shape is the term with each name replaced by its
// family, so no renaming changes it.
//
// Most names have a place of their own in the shape. Those that do not are in bags: arguments of one commutative
// operator that have the same shape, like the members of a set of names. In
//
//	< boss : Coordinator | members : (node(0) ; node(1)) >
//
// boss has a place, and the two nodes are the parts in a bag.
type part struct {
	shape int32
	names []nameID
	bags  [][]part
}

func (p *part) anonymous() bool { return len(p.names) == 0 && len(p.bags) == 0 }

// A shapeTable numbers shapes. The numbers depend on the order in which a worker meets them, so only the hashes
// may influence a result.
type shapeTable struct {
	keys     keyTable
	hashes   []uint64
	literals map[string]int32
}

// The first word of a shape's key is a symbol's index or one of these.
const (
	nameShape int32 = -1 - iota
	placedShape
)

// add returns the number of the shape with the given top, the number or text there if any, and arguments.
func (s *shapeTable) add(top int32, literal string, args []part) int32 {
	literalID, ok := s.literals[literal]
	if !ok {
		literalID = int32(len(s.literals))
		s.literals[literal] = literalID
	}
	key := append(make([]int32, 0, 16), top, literalID)
	for _, arg := range args {
		key = append(key, arg.shape)
	}
	id, isNew := s.keys.add(key)
	if isNew {
		hash := label.Mix(uint64(top), uint64(len(literal)))
		for _, b := range []byte(literal) {
			hash = label.Mix(hash, uint64(b))
		}
		for _, arg := range args {
			hash = label.Mix(hash, s.hashes[arg.shape])
		}
		s.hashes = append(s.hashes, hash)
	}
	return id
}

func (s *shapeTable) compare(a, b part) int {
	return cmp.Or(cmp.Compare(s.hashes[a.shape], s.hashes[b.shape]), cmp.Compare(a.shape, b.shape))
}

// literal returns what a node holds besides its symbol and arguments.
func literal(t *term.Term) string {
	if n, ok := t.Small(); ok {
		return numeral(uint64(n))
	}
	if v, ok := t.Variable(); ok {
		return v.Name + ":" + v.Sort.Name
	}
	switch {
	case t.Symbol().IsTower():
		return t.Count().String()
	case t.Float() != 0:
		return numeral(math.Float64bits(t.Float()))
	}
	return t.Text()
}

func numeral(n uint64) string { return strconv.FormatUint(n, 10) }

// split takes apart a term that stands in a domain.
func (c *Canonizer) split(t *term.Term, in *Domain, depth int) part {
	if id := c.nameOf(t, in); id >= 0 {
		return part{shape: c.shapes.add(nameShape, numeral(uint64(c.names[id].family)), nil), names: []nameID{id}}
	}
	if depth == stack.Segment {
		return stack.Fresh(func() part { return c.split(t, in, 0) })
	}
	args, comm := make([]part, len(parts(t))), t.Symbol().Comm
	for i, arg := range parts(t) {
		args[i] = c.split(arg, c.typing.Within(t, i, in), depth+1)
	}
	if comm {
		slices.SortStableFunc(args, c.shapes.compare)
	}
	whole := part{shape: c.shapes.add(int32(t.Symbol().Index), literal(t), args)}
	for len(args) > 0 {
		alike := 1
		for comm && alike < len(args) && args[alike].shape == args[0].shape {
			alike++
		}
		switch first := args[0]; {
		case first.anonymous():
		case alike > 1:
			whole.bags = append(whole.bags, args[:alike])
		case len(whole.names) == 0: // no copy, or a deep term would take quadratic time
			whole.names, whole.bags = first.names, append(whole.bags, first.bags...)
		default:
			whole.names, whole.bags = append(whole.names, first.names...), append(whole.bags, first.bags...)
		}
		args = args[alike:]
	}
	return whole
}

// A template is an atom, ready to be added to a graph and to be renamed.
type template struct {
	part
	colour   uint64
	distinct []nameID // each of its names once
}

func (c *Canonizer) newTemplate(place int, t *term.Term, in *Domain) *template {
	p := c.split(t, in, 0)
	p.shape = c.shapes.add(placedShape, numeral(uint64(place)), []part{p})
	distinct := p.appendNames(nil)
	slices.Sort(distinct)
	return &template{p, c.shapes.hashes[p.shape], slices.Compact(distinct)}
}

func (p *part) appendNames(names []nameID) []nameID {
	names = append(names, p.names...)
	for _, bag := range p.bags {
		for i := range bag {
			names = bag[i].appendNames(names)
		}
	}
	return names
}
