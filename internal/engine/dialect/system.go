package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A system is what the workers share. Its states are those of a net over the configuration, in which each entry
// of a cut operation is a member, s: ({e(0)} |-> n(0)), and a cut operation without entries has none.
type system struct {
	lowering
	net *petri.Net
}

// System returns the system that starts from a configuration, with or without its << >>.
// Its canonizer is the module's reducer, or nil if there is none.
func (s *Spec) System(m *rewrite.Machine, initial *term.Term, parameters ...counterpart.Parameter) (built counterpart.System, err error) {
	err = m.Guard(func() { built = terms{s, m}.newSystem(initial, true, parameters...) })
	return built, err
}

// newSystem leaves all operations whole unless mayCut is set. The models are the same.
func (x terms) newSystem(initial *term.Term, mayCut bool, parameters ...counterpart.Parameter) counterpart.System {
	configuration := x.configurationOf(initial)
	var candidates []*ir.Op
	isTable := func(p counterpart.Parameter) bool {
		return x.table != nil && x.table.Decls[0].Range.Leq(p.Variable.Sort)
	}
	if mayCut && !slices.ContainsFunc(parameters, isTable) { // a lowered rule lacks the variable for the rest of a table
		candidates = x.cuttable(configuration)
	}
	shared := &system{lowering: x.lower(candidates)}
	// The net takes its shape from a sample, which must be a multiset even if the initial world has one member.
	sample := x.make(x.localStep, x.makeRelation(nil), x.make(x.soup))
	local := x.m.Program.WithMemberRules(shared.rules).NewMachine(x.m.Context())
	shared.net = petri.New(local, x.make(x.soup, sample, sample), counterpart.Observing(parameters))
	if shared.net.Multiset(0) == nil {
		x.m.Fail(diag.NotSupported(x.Module.Pos, "memberships of whole configurations, in a counterpart dialect"))
	}

	built := counterpart.System{
		Program:    x.m.Program,
		Net:        shared.net,
		Entries:    shared.cut,
		Parameters: parameters,
		Reuses:     true,
		Initial:    newWorlds(x, shared).flatten(configuration),
		Semantics:  func(m *rewrite.Machine) counterpart.Semantics { return newStepper(terms{x.Spec, m}, shared) },
	}
	if len(x.Reducer) > 0 {
		composed := x.composition(configuration)
		built.Canonizer = func(m *rewrite.Machine) counterpart.Canonizer {
			return newReducer(newWorlds(terms{x.Spec, m}, shared), composed)
		}
	}
	return built
}

// configurationOf reduces an initial term, and checks that it is a world.
func (x terms) configurationOf(initial *term.Term) *term.Term {
	t := x.m.Reduce(initial)
	if t.Symbol().Op == x.system {
		t = t.Arg(0)
	}
	if !t.Sort().Leq(x.configuration) {
		x.fail(ir.Position{}, "", "the initial state is not a configuration: %s", t)
	}
	for _, member := range x.parts(x.soup, t) {
		if op := member.Symbol().Op; x.isUnfinished(member) || op == x.localStep || holdsOp(member.IR(), x.hooks["New"]) {
			x.fail(op.Decls[0].Pos, "", "the initial state holds %s, which is no part of a world", member)
		}
	}
	names := x.elementNames(t)
	slices.SortFunc(names, term.Compare)
	for i := 1; i < len(names); i++ {
		if term.Equal(names[i-1], names[i]) {
			x.fail(ir.Position{}, "", "the initial state has two elements named %s: %s", names[i], t)
		}
	}
	return t.Freeze()
}

// isUnfinished reports whether a member is a call that no equation has turned into a configuration.
func (x terms) isUnfinished(member *term.Term) bool {
	op := member.Symbol().Op
	isConstructor := slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Ctor })
	return !isConstructor && x.nameOf(member) == nil && len(x.m.Program.Equations(op)) > 0 &&
		!x.is(member, "Msg") && !x.is(member, "Operation")
}

// cuttable returns the operations that occur once, hold just a table, and mean nothing to equations.
func (x terms) cuttable(configuration *term.Term) []*ir.Op {
	if x.Objects || slices.ContainsFunc([]*ir.Op{x.soup, x.table, x.entry}, x.m.Program.Defined) {
		return nil
	}
	var ops []*ir.Op
	all := x.parts(x.soup, configuration)
	for i, member := range all {
		sym := member.Symbol()
		repeated := i > 0 && all[i-1].Symbol() == sym || i+1 < len(all) && all[i+1].Symbol() == sym
		if x.isOperation(member) && !repeated && !x.m.Program.Defined(sym.Op) {
			ops = append(ops, sym.Op)
		}
	}
	return ops
}

// isOperation reports whether a member is an operation with its table, such as s: (...).
func (x terms) isOperation(member *term.Term) bool {
	return member.Len() == 1 && x.isTable(member.Arg(0)) && member.Sort().Leq(x.operation)
}

// split returns the members of a configuration, with one for each entry of the cut operations.
// A table holds no entry twice.
func (x terms) split(cut []*ir.Op, configuration *term.Term) []*term.Term {
	var members []*term.Term
	for _, member := range x.parts(x.soup, configuration) {
		if !slices.Contains(cut, member.Symbol().Op) {
			members = append(members, x.editTables(member, distinct))
			continue
		}
		for _, entry := range distinct(x.parts(x.table, member.Arg(0))) {
			members = append(members, x.m.Reduce(member.With(entry)))
		}
	}
	return members
}
