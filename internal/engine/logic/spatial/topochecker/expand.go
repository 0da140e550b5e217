package topochecker

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/topochecker/parser"
)

// maxOperators bounds what one formula may expand to: a few macros can double its size many times over.
const maxOperators = 1_000_000

// formulas holds an experiment's macros and what has been made of them.
type formulas struct {
	builder spatial.Builder
	macros  map[string]*macro
	known   map[string]bool // the quantities that atoms may name
}

// A macro is expanded only when it is used, so that an unused one may hold anything that parses.
type macro struct {
	arity      int
	definition parser.IMacroContext
	builtIn    func(args []*spatial.Formula) *spatial.Formula // without a definition
	expansions map[string]*spatial.Formula                    // by the addresses of the arguments
}

// define collects the macros. Each is visible throughout the file, and hides a derived operator of its name.
func (e *Experiment) define(definitions []parser.IMacroContext) error {
	unary := func(op func(p *spatial.Formula) *spatial.Formula) *macro {
		return &macro{arity: 1, builtIn: func(args []*spatial.Formula) *spatial.Formula { return op(args[0]) }}
	}
	binary := func(op func(p, q *spatial.Formula) *spatial.Formula) *macro {
		return &macro{arity: 2, builtIn: func(args []*spatial.Formula) *spatial.Formula { return op(args[0], args[1]) }}
	}
	b := &e.builder
	e.macros = map[string]*macro{
		"reach": binary(b.Reach), "touch": binary(b.Touch), "everywhere": unary(b.Everywhere), "somewhere": unary(b.Somewhere),
		"boundary": unary(b.Boundary), "innerBoundary": unary(b.InnerBoundary), "outerBoundary": unary(b.OuterBoundary),
	}
	for _, d := range definitions {
		name := d.GetName().GetText()
		if earlier := e.macros[name]; earlier != nil && earlier.definition != nil {
			e.options.Warn(diag.Warningf(e.at(d.GetName()), "%s is defined again; this definition replaces that of line %d everywhere",
				name, earlier.definition.GetStart().GetLine()))
		}
		seen := map[string]bool{}
		for _, parameter := range d.GetParameters() {
			if seen[parameter.GetText()] {
				return diag.Errorf(e.at(parameter), "%s has two parameters named %s", name, parameter.GetText())
			}
			seen[parameter.GetText()] = true
		}
		e.macros[name] = &macro{arity: len(seen), definition: d, expansions: map[string]*spatial.Formula{}}
	}
	e.known = map[string]bool{deadlock: true}
	for _, name := range e.medium.quantities() {
		e.known[name] = true
	}
	return nil
}

// expand returns the formula that a command spells out.
func (e *Experiment) expand(from origin, tree parser.IFormulaContext) (f *spatial.Formula, err error) {
	defer catch(&err)
	x := &expansion{Experiment: e, active: map[*macro]bool{}}
	return x.formula(scope{origin: from}, tree), nil
}

// An expansion is the work on one command's formula.
type expansion struct {
	*Experiment
	active           map[*macro]bool
	operators, depth int
}

// A scope is the text being expanded: a command, or the body of a macro with its arguments.
type scope struct {
	origin
	arguments map[string]*spatial.Formula
}

func (x *expansion) spend(s scope, token antlr.Token) {
	x.operators++
	if x.operators > maxOperators || x.depth > maxDepth {
		panic(failure{diag.Errorf(s.at(token), "the formula is too large once it is expanded")})
	}
}

func (x *expansion) formula(s scope, tree parser.IFormulaContext) *spatial.Formula {
	x.depth++
	defer func() { x.depth-- }()
	x.spend(s, tree.GetStart())
	b := &x.builder
	switch f := tree.(type) {
	case *parser.PrefixContext:
		if f.GetOp().GetText() == "!" {
			return b.Not(x.formula(s, f.Formula()))
		}
	case *parser.ClosureContext:
		return x.closure(s, f)
	case *parser.TemporalContext:
		operators := map[string]func(*spatial.Formula) *spatial.Formula{
			"E X": b.EX, "E F": b.EF, "E G": b.EG, "A X": b.AX, "A F": b.AF, "A G": b.AG,
		}
		return operators[operatorOf(f)](x.formula(s, f.Formula()))
	case *parser.UntilContext:
		p, q := x.formula(s, f.Formula(0)), x.formula(s, f.Formula(1))
		if f.GetPath().GetText() == "E" {
			return b.EU(p, q)
		}
		return b.AU(p, q)
	case *parser.InfixContext:
		p := x.operand(s, f.Operand())
		if f.GetOp() == nil {
			return p
		}
		operators := map[string]func(p, q *spatial.Formula) *spatial.Formula{"&": b.And, "|": b.Or, "S": b.Surrounded}
		if operator := operators[f.GetOp().GetText()]; operator != nil {
			return operator(p, x.formula(s, f.Formula()))
		}
		panic(beyond(s, f.GetOp()))
	}
	panic(beyond(s, tree.GetStart()))
}

func beyond(s scope, operator antlr.Token) failure {
	return failure{diag.NotSupported(s.at(operator), operator.GetText()+", which lies beyond STLCS")}
}

func (x *expansion) closure(s scope, f *parser.ClosureContext) *spatial.Formula {
	times := 1
	if number := f.NUMBER(); number != nil {
		var err error
		times, err = strconv.Atoi(number.GetText())
		if err != nil {
			panic(failure{diag.Errorf(s.at(number.GetSymbol()), "expected a whole number of steps, found %s", number.GetText())})
		}
	}
	diameter := x.Model.Space.Len() // more steps than this change nothing
	if grid, ok := x.Model.Space.(*spatial.Grid); ok {
		diameter = grid.Width + grid.Height
	}
	step := x.builder.Near
	if f.GetOp().GetText() == "I" {
		step = x.builder.Interior
	}
	p := x.formula(s, f.Formula())
	for range min(times, diameter) {
		x.spend(s, f.GetOp())
		p = step(p)
	}
	return p
}

func (x *expansion) operand(s scope, tree parser.IOperandContext) *spatial.Formula {
	switch f := tree.(type) {
	case *parser.GroupContext:
		return x.formula(s, f.Formula())
	case *parser.ConstantContext:
		if f.GetValue().GetText() == "TT" {
			return x.builder.True()
		}
		return x.builder.False()
	case *parser.AtomContext:
		return x.atom(s, f)
	case *parser.CallContext:
		return x.call(s, f)
	}
	panic(beyond(s, tree.GetStart()))
}

func (x *expansion) atom(s scope, f *parser.AtomContext) *spatial.Formula {
	atom := spatial.Atom{Name: f.Word().GetText(), Relation: spatial.Equal, Number: 1}
	if !x.known[atom.Name] {
		hint := diag.Suggest(atom.Name, maps.Keys(x.known))
		if names := slices.Sorted(maps.Keys(x.known)); len(names) <= 12 {
			hint = "the model has " + strings.Join(names, ", ")
		}
		panic(failure{diag.Errorf(s.at(f.Word().GetStart()), "unknown atom %s", atom.Name).WithHint(hint)})
	}
	if f.Relation() != nil {
		atom.Relation, atom.Number = relationOf(f.Relation()), numberOf(s.origin, f.NUMBER())
	}
	return x.builder.Atom(atom)
}

func relationOf(tree parser.IRelationContext) spatial.Relation {
	var r spatial.Relation
	for _, sign := range strings.Replace(tree.GetText(), "!=", "<>", 1) {
		r |= map[rune]spatial.Relation{'<': spatial.Less, '=': spatial.Equal, '>': spatial.Greater}[sign]
	}
	return r
}

func numberOf(from origin, number antlr.TerminalNode) float64 {
	value, err := strconv.ParseFloat(number.GetText(), 64)
	if err != nil {
		panic(failure{diag.Errorf(from.at(number.GetSymbol()), "the number %s is out of range", number.GetText())})
	}
	return value
}

func (x *expansion) call(s scope, f *parser.CallContext) *spatial.Formula {
	name, pos := f.NAME().GetText(), s.at(f.GetStart())
	var args []*spatial.Formula
	for _, arg := range f.AllFormula() {
		args = append(args, x.formula(s, arg))
	}
	m := x.macros[name]
	switch argument := s.arguments[name]; {
	case argument != nil && len(args) == 0:
		return argument
	case argument != nil:
		panic(failure{diag.Errorf(pos, "%s is a parameter, and takes no arguments", name)})
	case m == nil:
		panic(failure{diag.Errorf(pos, "unknown macro %s", name).WithHint(x.macroHint(name))})
	case m.arity != len(args):
		panic(failure{diag.Errorf(pos, "wrong number of arguments for %s: expected %d, found %d", name, m.arity, len(args))})
	case m.builtIn != nil:
		return m.builtIn(args)
	case x.active[m]:
		panic(failure{diag.Errorf(pos, "%s is defined in terms of itself", name)})
	}
	body, key := scope{origin{x.file, 1}, map[string]*spatial.Formula{}}, ""
	for i, parameter := range m.definition.GetParameters() {
		body.arguments[parameter.GetText()] = args[i]
		key += fmt.Sprintf("%p", args[i])
	}
	if m.expansions[key] == nil {
		x.active[m] = true
		m.expansions[key] = x.formula(body, m.definition.Formula())
		delete(x.active, m)
	}
	return m.expansions[key]
}

func (x *expansion) macroHint(name string) string {
	if x.known[name] {
		return fmt.Sprintf("the atom is written [%s]", name)
	}
	if hint := spacingHint(name); hint != "" {
		return hint
	}
	return diag.Suggest(name, maps.Keys(x.macros))
}
