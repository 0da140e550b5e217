package term

import (
	"cmp"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"math"
	"math/big"
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// A Codec writes terms as bytes that another process can read, with what is known of their nodes: which are normal,
// and the sorts that memberships have given them. Goroutines may share it.
//
// Nodes follow their arguments. Each is a tag, and then its symbol, its payload and its sort. A symbol or a sort goes by a hash
// of its name, so the bytes do not depend on the order of a module's declarations.
type Codec struct {
	signature *Signature
	ids       []uint32 // by symbol
	symbols   map[uint32]*Symbol
}

// ErrEncoding says that some bytes are no term of the module.
var ErrEncoding = errors.New("the bytes are no term of the module")

// The tags.
const (
	plainNode    = iota
	normalNode   // the same, marked as normal
	variableNode // plus 1 if it is normal
	_
	repeatedNode // followed by the node's place among those that have been written
)

// NewCodec returns the codec of a signature.
func NewCodec(g *Signature) *Codec {
	c := &Codec{signature: g, ids: make([]uint32, len(g.Symbols)), symbols: map[uint32]*Symbol{}}
	names := make([]string, len(g.Module.Ops))
	for i, op := range g.Module.Ops {
		names[i] = op.Name + " " + op.Decls[0].Range.Name
		for _, sort := range op.Decls[0].Domain {
			names[i] += " " + sort.Name
		}
	}
	byName := slices.Clone(g.Symbols[:len(names)])
	slices.SortStableFunc(byName, func(a, b *Symbol) int { return cmp.Compare(names[a.Index], names[b.Index]) })
	for _, s := range byName {
		id := crc32.ChecksumIEEE([]byte(names[s.Index]))
		for c.symbols[id] != nil {
			id++
		}
		c.ids[s.Index], c.symbols[id] = id, s
	}
	return c
}

// Append appends a term's bytes.
func (c *Codec) Append(into []byte, t *Term) []byte {
	type pending struct {
		node *Term
		args []*Term // that have yet to be written
	}
	written, count := map[*Term]int{}, 0
	for stack := []pending{{t, t.Args()}}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		if len(top.args) == 0 {
			if top.node.Len() > 0 {
				written[top.node] = count
			}
			into, stack = c.appendNode(into, top.node), stack[:len(stack)-1]
			count++
			continue
		}
		arg := top.args[0]
		top.args = top.args[1:]
		if place, ok := written[arg]; ok {
			into = binary.AppendUvarint(append(into, repeatedNode), uint64(place))
		} else {
			stack = append(stack, pending{arg, arg.Args()})
		}
	}
	return into
}

func appendText(into []byte, text string) []byte {
	return append(binary.AppendUvarint(into, uint64(len(text))), text...)
}

func (c *Codec) appendNode(into []byte, t *Term) []byte {
	tag := byte(plainNode)
	if t.IsNormal() {
		tag = normalNode
	}
	if v, ok := t.Variable(); ok {
		return appendText(appendText(append(into, variableNode+tag), v.Name), v.Sort.Name)
	}
	into = binary.LittleEndian.AppendUint32(append(into, tag), c.ids[t.sym.Index])
	switch t.sym.form {
	case towerForm:
		into = appendText(into, string(t.Count().Bytes()))
	case listForm:
		into = binary.AppendUvarint(into, uint64(t.Len()))
	case textForm:
		into = appendText(into, t.Text())
	case floatForm:
		into = binary.AppendUvarint(into, math.Float64bits(t.Float()))
	}
	if len(c.signature.Module.Memberships) == 0 {
		return append(into, 0)
	}
	return appendText(into, t.Sort().Name)
}

// Read returns the term of some bytes, or [ErrEncoding].
func (c *Codec) Read(encoded []byte) (*Term, error) {
	const nodeBytes = 6 // at least, but for repeats
	d := decoder{Codec: c, rest: encoded, stack: make([]*Term, 0, 16), nodes: make([]*Term, 0, len(encoded)/nodeBytes)}
	for len(d.rest) > 0 && !d.failed {
		tag := d.take(1)[0]
		if tag == repeatedNode {
			d.repeat(d.number())
			continue
		}
		t := d.node(tag)
		if t == nil {
			return nil, ErrEncoding
		}
		if tag&normalNode != 0 && !t.IsNormal() {
			t = t.NormalCopy()
		}
		d.stack, d.nodes = append(d.stack, t), append(d.nodes, t)
	}
	if d.failed || len(d.stack) != 1 {
		return nil, ErrEncoding
	}
	return d.stack[0], nil
}

type decoder struct {
	*Codec
	rest         []byte
	stack, nodes []*Term
	failed       bool
}

// take returns nil if there are too few bytes.
func (d *decoder) take(n uint64) (taken []byte) {
	if n > uint64(len(d.rest)) {
		d.failed = true
		return nil
	}
	taken, d.rest = d.rest[:n], d.rest[n:]
	return taken
}

func (d *decoder) number() uint64 {
	n, size := binary.Uvarint(d.rest)
	d.rest, d.failed = d.rest[max(size, 0):], d.failed || size <= 0
	return n
}

func (d *decoder) text() string { return string(d.take(d.number())) }

func (d *decoder) repeat(place uint64) {
	d.failed = d.failed || place >= uint64(len(d.nodes))
	if !d.failed {
		d.stack = append(d.stack, d.nodes[place])
	}
}

func sortNamed(sorts []*ir.Sort, name string) *ir.Sort {
	if i := slices.IndexFunc(sorts, func(s *ir.Sort) bool { return s.Name == name }); i >= 0 {
		return sorts[i]
	}
	return nil
}

// node returns nil if the bytes are wrong.
func (d *decoder) node(tag byte) *Term {
	if m := d.signature.Module; tag&^normalNode == variableNode {
		v := ir.Variable{Name: d.text(), Sort: sortNamed(slices.Concat(m.Sorts, m.Kinds), d.text())}
		if v.Sort == nil {
			return nil
		}
		return d.signature.Variable(v)
	}
	id := d.take(4)
	if tag > normalNode || id == nil || d.symbols[binary.LittleEndian.Uint32(id)] == nil {
		return nil
	}
	t, name := d.make(d.symbols[binary.LittleEndian.Uint32(id)]), d.text()
	if t == nil || name == "" || t.Sort().Name == name {
		return t
	}
	if sort := sortNamed(t.sym.Kind.Sorts, name); sort != nil {
		return t.WithSort(Sort(sort.Index))
	}
	return nil
}

func (d *decoder) make(s *Symbol) *Term {
	arity := uint64(s.Arity)
	switch s.form {
	case textForm:
		return s.Text(d.text())
	case floatForm:
		return s.Float(math.Float64frombits(d.number()))
	case listForm:
		arity = max(d.number(), 2)
	}
	if arity > uint64(len(d.stack)) {
		return nil
	}
	args := d.stack[len(d.stack)-int(arity):]
	d.stack = d.stack[:len(d.stack)-len(args)]
	for i, arg := range args {
		if arg.sym.Kind != s.Op.ArgKind(min(i, s.Arity-1)) && !slices.Contains(s.Op.Poly, i+1) {
			return nil
		}
	}
	if s.form == towerForm {
		return s.Iterate(new(big.Int).SetBytes([]byte(d.text())), args[0])
	}
	return s.Make(args...)
}
