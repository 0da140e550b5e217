package gogen

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// A function applies an operator.
type function struct {
	Name         string
	Op           string   // as the user writes it
	Declarations []string // in Maude
	Variadic     bool
	TypeParams   string // with their brackets
	Params       string
	Result       string
	Args         string // those of apply
}

func (g *generator) addFunctions() {
	var wishes []wish
	for _, l := range g.literals() {
		l.Type = g.sorts[l.Sort]
		g.types[l.Sort.Kind].Literals = append(g.types[l.Sort.Kind].Literals, l)
		wishes = append(wishes, wish{[]string{"New" + l.Type, "New" + l.Type + "Literal"}, true, func(name string) { l.Name = name }})
	}
	names := map[*ir.Op]string{}
	for _, op := range g.ops {
		wishes = append(wishes, wish{g.functionNames(op), !isUsers(op), func(name string) { names[op] = name }})
	}
	g.scope.grant(wishes)
	for _, op := range g.ops {
		t := g.types[op.Kind()]
		t.Functions = append(t.Functions, g.function(op, names[op]))
	}
	g.addMethods(names)
}

// functionNames returns the names that an operator's function may have, the best first.
func (g *generator) functionNames(op *ir.Op) []string {
	domain, result := signature(op)
	name, full, of := camel(op.Name), spelled(op.Name), g.sorts[result]
	switch {
	case op.Is(hook.Division):
		name, full = "Fraction", "Fraction"
	case g.objects.isAttribute(op) && g.isConstructor(op):
		name, full = "With"+cmp.Or(name, full), "With"+full
	case g.objects.isClass(result) && op.Arity() == 0:
		name, full = name+"Class", full+"Class"
	case name != "":
	case g.isConstructor(op) && op.Assoc:
		name, full = of+"Of", of+full
	case g.isConstructor(op) && (op.Arity() > 0 || !isUsers(op)):
		name, full = "New"+of, of+full
	default:
		full = cmp.Or(full, "Apply")
		name = full
	}
	if g.scope[exported(name)] { // a type has the name
		name, full = "New"+name, "New"+full
	}
	var args string
	for _, s := range domain {
		args += g.sorts[s]
	}
	if len(words(op.Name)) > 0 && !strings.ContainsAny(op.Name, "'?!*+#$") {
		full = name // its hyphens and brackets say less than its sorts do
	}
	return []string{name, full, name + of, name + args, name + args + of}
}

// key identifies an operator in the generated package.
func key(op *ir.Op) string {
	parts := []string{op.Name, ":"}
	for _, s := range op.Decls[0].Domain {
		parts = append(parts, s.Name)
	}
	return strconv.Quote(strings.Join(append(parts, "->", op.Decls[0].Range.Name), " "))
}

func (g *generator) typeNames(sorts []*ir.Sort) []string {
	names := make([]string, len(sorts))
	for i, s := range sorts {
		names[i] = g.sorts[s]
	}
	return names
}

// function gives each argument that may be a Go value a type parameter, so that both f(1) and f(g(1)) compile.
func (g *generator) function(op *ir.Op, name string) *function {
	domain, result := signature(op)
	f := &function{Name: name, Op: printer.OpName(op), Result: g.sorts[result], Variadic: op.Assoc}
	for _, d := range op.Decls {
		f.Declarations = append(f.Declarations, g.printer.Declaration(op, d))
	}
	var typeParams, params []string
	args, taken := []string{key(op)}, maps.Clone(g.scope)
	for i, param := range localNames(g.typeNames(domain)) {
		typ, values := g.sorts[domain[i]], g.goValues(domain[i])
		arg, list := param+".Term", "terms("+param+")..."
		if len(values) > 0 {
			constraint := strings.Join(slices.Insert(values, 0, typ), " | ")
			typ = taken.take(string([]rune(typ)[0]))
			typeParams = append(typeParams, typ+" "+constraint)
			arg, list = fmt.Sprintf("literal(%q, %s)", domain[i].Name, param), fmt.Sprintf("literals(%q, %s)...", domain[i].Name, param)
		}
		switch {
		case op.Assoc:
			typ, arg = "..."+typ, list
		case op == g.objects.object && i == 2 && len(values) == 0:
			typ, arg = "..."+typ, fmt.Sprintf("apply(%s, %s)", key(g.objects.attributes), list)
		}
		params, args = append(params, param+" "+typ), append(args, arg)
	}
	if typeParams != nil {
		f.TypeParams = "[" + strings.Join(typeParams, ", ") + "]"
	}
	f.Params, f.Args = strings.Join(params, ", "), strings.Join(args, ", ")
	return f
}
