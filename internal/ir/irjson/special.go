package irjson

import (
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

func (r *reader) hooks(v *value, op *ir.Op) {
	if v == nil {
		return
	}
	s := op.Special
	s.Ops, s.Terms = map[string]*ir.Op{}, map[string]*ir.Term{}
	v.get("ops").entries("an object", func(name, id *value) { s.Ops[word(name)] = lookUp(id, "operator", r.ops) })
	v.get("terms").entries("an object", func(name, t *value) { s.Terms[word(name)] = r.groundTerm(t, nil) })
	err := hook.Check(op, r.Sort)
	v.require(err == nil, "%v", err)
}
