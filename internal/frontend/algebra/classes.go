package algebra

import (
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

func attributeName(field string) string { return mixfix.Name([]string{field, ":_"}) }

// declareClasses makes each class a sort below Cid with a constant of its name, and each attribute an operator.
func (d declarer) declareClasses() {
	if len(d.source.Classes) > 0 {
		pos := d.source.Classes[0].Name.Head.Pos
		cid, attribute, ok := d.objectSorts()
		if !ok {
			d.db.report(diag.Errorf(pos, "a class needs the module CONFIGURATION").WithHint("write omod and endom, which import it"))
			return
		}
		if !d.source.IsObjectOriented() {
			d.db.report(diag.Errorf(pos, "a class belongs in an object module").WithHint("write omod and endom"))
		}
		for _, class := range d.source.Classes {
			d.declareClass(class, cid, attribute)
		}
	}
	for _, s := range d.source.Subsorts {
		if s.Classes {
			d.declareSubsorts(s.Levels)
		}
	}
}

func (d declarer) declareClass(class syntax.Class, cid, attribute string) {
	name := class.Name.String()
	d.subsorts = append(d.subsorts, subsortDecl{name, cid})
	d.ops = append(d.ops, &opDecl{
		name: constantName(name), rank: []sortRef{{name: name}}, pos: class.Name.Head.Pos, module: d.Module,
		Attributes: syntax.Attributes{Ctor: true, PConst: d.theory},
	})
	for _, field := range class.Fields {
		if holes(field.Name.Text) > 0 {
			d.db.report(diag.Errorf(field.Name.Pos, "the name of an attribute cannot hold an underscore"))
			continue
		}
		d.ops = append(d.ops, &opDecl{
			name: attributeName(field.Name.Text), rank: []sortRef{d.sortRef(field.Type), {name: attribute}},
			pos: field.Name.Pos, class: name, module: d.Module,
			Attributes: syntax.Attributes{Ctor: true, Notation: syntax.Notation{Gather: []string{"&"}}},
		})
	}
}

// objectSorts returns the names that Cid and Attribute have here. It finds them through the operator with the
// attribute "object", so that CONFIGURATION may be renamed.
func (m *Module) objectSorts() (cid, attribute string, ok bool) {
	for _, imported := range closure(m) {
		for _, op := range imported.ops {
			if len(op.rank) != 4 || !op.Object {
				continue
			}
			for _, s := range imported.subsorts {
				if s.super == op.rank[2].name {
					return op.rank[1].name, s.sub, true
				}
			}
		}
	}
	return "", "", false
}
