package soundness_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// frame declares what the cases share. A case's statements go between its two parts, on line 1 of their own.
const frame = `mod BASE is
  including CONFIGURATION . protecting NAT . protecting QID . protecting EXT-BOOL .
  sorts Group Queue Pair Bag . subsorts Oid < Group Queue . subsort Nat < Bag .
  op nobody : -> Group [ctor] .  op _;_ : Group Group -> Group [ctor assoc comm id: nobody] .
  op nil : -> Queue [ctor] .     op _then_ : Queue Queue -> Queue [ctor assoc id: nil] .
  op _&_ : Bag Bag -> Bag [ctor assoc comm] .
  op pair : Oid Oid -> Pair [ctor comm] .
  op node : Nat -> Oid [ctor] .  op aide : Oid -> Oid [ctor] .
  op Node : -> Cid [ctor] .
  op peer :_ : Oid -> Attribute [ctor gather (&)] .
  op load :_ : Nat -> Attribute [ctor gather (&)] .
  ops ping pong : Oid -> Msg [ctor] .  op all : Group -> Msg [ctor] .  op line : Queue -> Msg [ctor] .
  op count : Nat -> Msg [ctor] .  op flag : Bool -> Msg [ctor] .  op link : Pair -> Msg [ctor] .
  op bag : Bag -> Msg [ctor] .  op box : Configuration -> Msg [ctor] .
endm
view Oid from TRIV to BASE is sort Elt to Oid . endv view Tied from STRICT-TOTAL-ORDER to BASE is sort Elt to Oid . op A:Elt < B:Elt to term false . endv
mod CASE is including BASE .
%s
  vars P Q R : Oid . vars G H : Group . vars I J N : Nat . vars L M : Queue . var C : Configuration . var A : AttributeSet .
endm`

const (
	caseLine = 18
	initial  = "< node(0) : Node | peer : node(1), load : 0 > < node(1) : Node | peer : node(0), load : 0 > all(node(0) ; aide(node(1)))" +
		" ping(node(0)) pong(node(1)) link(pair(node(0), node(1)))"
)

// A finding is what stands against exchanging the nodes.
type finding struct {
	objection *soundness.Objection
	doubt     *soundness.Doubt
	fixed     []string
}

func systemOf(t *testing.T, m *loader.Module, initial string, formulas ...string) soundness.System {
	machine := link.Compile(m.Module).NewMachine(t.Context())
	system, err := link.Counterparts(machine, machine.Program.Signature.FromIR(loadertest.Term(t, m, initial)), counterpart.Options{})
	require.NoError(t, err)
	s := soundness.System{
		Program: machine.Program, Schema: system.Schema, Initial: system.Net.Term(system.Initial), Rules: m.Rules, NameSorts: []*ir.Sort{m.Sort("Oid")},
	}
	for _, text := range formulas {
		f, err := formula.NewParser(m.Module, m.Parser).Formula("formula", text)
		require.NoError(t, err)
		s.Formulas = append(s.Formulas, f)
	}
	return s
}

func analyse(t *testing.T, statements string, formulas ...string) (f finding) {
	m := loadertest.Module(t, fmt.Sprintf(frame, statements))
	report := soundness.Analyse(systemOf(t, m, initial, formulas...))
	i := slices.IndexFunc(report.Scalarsets, func(s *soundness.Scalarset) bool { return s.Identifies && len(s.Names) >= 2 })
	require.GreaterOrEqual(t, i, 0)
	nodes := report.Scalarsets[i]
	for _, mention := range nodes.Mentions {
		f.fixed = append(f.fixed, printer.NewPrinter(m.Module, printer.Options{}).Term(mention.Name.IR()))
	}
	f.fixed = slices.DeleteFunc(f.fixed, func(name string) bool { return !strings.HasPrefix(name, "node") })
	for _, name := range nodes.Names {
		f.objection = cmp.Or(f.objection, nodes.Objections[name.Symbol()])
	}
	for _, d := range report.Doubts {
		if slices.Contains(d.Names, nodes) {
			f.doubt = d
		}
	}
	return f
}

// on returns a rule that calls f on a group, with the declaration of f and its equations.
func on(result, equations string) string {
	wrapper := map[string]string{"Configuration": "box", "Group": "all", "Queue": "line", "Nat": "count", "Bool": "flag", "Oid": "ping", "Bag": "bag"}[result]
	return fmt.Sprintf("op f : Group -> %s . rl all(G) => %s(f(G)) . %s", result, wrapper, equations)
}

func TestWhatCannotTellNamesApart(t *testing.T) {
	for name, statements := range map[string]string{
		"copying":                      "rl ping(P) < P : Node | peer : Q, A > => pong(Q) < P : Node | peer : P, A > .",
		"wrapping":                     "rl ping(P) => ping(aide(P)) . rl pong(aide(P)) => pong(P) .",
		"equality":                     "crl ping(P) pong(Q) => flag(P == Q) if P =/= aide(Q) .",
		"a choice by a rule":           "crl all(G) => ping(P) if P ; H := G .",
		"a name as a variable":         "rl ping(node(I)) => pong(node(I)) .",
		"arithmetic on data":           "crl < P : Node | load : N, A > => < P : Node | load : (N + 1), A > if N < 3 .",
		"an unreachable order":         "op rank : Oid -> Nat . eq rank(node(I)) = I .",
		"a case that never comes":      "op spy : Oid -> Msg . op g : Msg -> Nat . eq g(spy(node(I))) = I . rl ping(P) => count(g(ping(P))) .",
		"a nonexec rule":               "rl ping(node(I)) => count(I) [nonexec] .",
		"a list's head":                "op first : Queue -> Oid . eq first(P then L) = P . rl line(L) => ping(first(L)) .",
		"a place in a list":            "op cut : Queue -> Queue . eq cut(L then P then M then P) = L . rl line(L) => line(cut(L)) .",
		"a choice among data":          "op some : Bag -> Nat . eq some(N & B:Bag) = N . rl bag(B:Bag) => count(some(B:Bag)) .",
		"a test for a member":          "op has : Oid Group -> Bool . eq has(P, P ; G) = true . eq has(P, G) = false [owise] . rl ping(P) all(G) => flag(has(P, G)) .",
		"removing a member":            "op drop : Oid Group -> Group . eq drop(P, P ; G) = G . rl ping(P) all(G) => all(drop(P, G)) .",
		"the other of a pair":          "op other : Oid Pair -> Oid . eq other(P, pair(P, Q)) = Q . rl ping(P) link(X:Pair) => ping(other(P, X:Pair)) .",
		"existence":                    on("Bool", "ceq f(P ; Q ; G) = true if P == aide(Q) . eq f(G) = false [owise] ."),
		"a number that is copied":      "rl ping(node(I)) => count(I) . rl ping(node(I)) count(I) => none .",
		"arithmetic on another number": "rl count(N) => count(s N) . rl ping(node(I)) => bag(I) .",
		"idempotence":                  "eq P ; P = P .",
		"garbage":                      "eq ping(P) ping(P) = ping(P) . eq ping(P) pong(P) = ping(P) . rl ping(P) => pong(P) .",
		"a broadcast":                  on("Configuration", "eq f(nobody) = none . eq f(P ; G) = ping(P) f(G) ."),
		"a size":                       on("Nat", "eq f(nobody) = 0 . eq f(P ; G) = s f(G) ."),
		"a size from one":              on("Nat", "eq f(P) = 1 . eq f(P ; G) = 1 + f(G) ."),
		"an accumulator":               on("Group", "op g : Group Group -> Group . eq f(G) = g(G, nobody) . eq g(nobody, H) = H . eq g(P ; G, H) = g(G, aide(P) ; H) ."),
		"a fold by cases":              on("Configuration", "eq f(aide(P) ; G) = pong(P) f(G) . ceq f(P ; G) = ping(P) f(G) if P =/= aide(P) . eq f(G) = none [owise] ."),
		"a fold with a helper":         on("Group", "op add : Oid Group -> Group . eq add(P, G) = aide(P) ; G . eq f(nobody) = nobody . eq f(P ; G) = add(P, f(G)) ."),
		"a fold in a condition":        on("Nat", "eq f(nobody) = 0 . ceq f(P ; G) = N + 2 if N := f(G) ."),
		"a lazy conjunction":           on("Bool", "eq f(nobody) = true . eq f(P ; G) = P == aide(P) and-then f(G) ."),
		"removing by comparing":        "op drop : Oid Group -> Group . eq drop(P, nobody) = nobody . eq drop(P, Q ; G) = if P == Q then G else Q ; drop(P, G) fi . rl ping(P) all(G) => all(drop(P, G)) .",
		"a maximum":                    "op top : Configuration -> Nat . eq top(< P : Node | load : N, A > C) = max(N, top(C)) . eq top(C) = 0 [owise] . rl box(C) => count(top(C)) .",
		"the library's sets":           "protecting SET{Oid} * (op _,_ to _++_) . op set : Set{Oid} -> Msg . rl ping(P) set(S:Set{Oid}) => count(| insert(P, S:Set{Oid}) \\ P |) .",
		"the library's maps":           "protecting MAP{Oid, Oid} . op map : Map{Oid,Oid} -> Msg . rl ping(P) map(T:Map{Oid,Oid}) => map(insert(P, T:Map{Oid,Oid}[P], T:Map{Oid,Oid})) .",
		"the library's lists":          "protecting LIST-AND-SET{Oid} * (op _,_ to _++_, op __ to _>>_, op nil to end) . op list : List{Oid} -> Msg . rl ping(P) list(K:List{Oid}) => list(filterOut(reverse(K:List{Oid}), P)) flag(occurs(P, K:List{Oid}) or P subset intersection(makeSet(K:List{Oid}), P)) count(size(K:List{Oid})) .",
		"a blind membership":           "sort Twins . subsort Twins < Group . mb P ; P : Twins .",
	} {
		t.Run(name, func(t *testing.T) {
			assert.Zero(t, analyse(t, statements))
		})
	}
}

func TestWhatTellsNamesApart(t *testing.T) {
	const apart, computes, order = "takes the names node(_) apart", "computes the names node(_)", "order of the names"
	for name, test := range map[string][2]string{
		"an order":                  {apart, "crl ping(node(I)) ping(node(J)) => ping(node(I)) if I < J ."},
		"a successor":               {apart, "rl ping(node(I)) => ping(node(s I)) ."},
		"a number that leaks":       {apart, "rl ping(node(I)) => count(I) . rl count(s N) => count(N) ."},
		"an object's attribute":     {order, "op of : Oid Configuration -> Oid . eq of(P, < P : Node | peer : Q, A > C) = Q . rl ping(P) box(C) => ping(of(P, C)) ."},
		"a stuck call as a member":  {order, "op key : Oid Nat -> Bag . eq key(P, s s N) = key(P, N) . op some : Bag -> Bag . eq some(X:Bag & Y:Bag) = X:Bag . rl ping(P) bag(X:Bag) => bag(some(key(P, 0) & X:Bag)) ."},
		"a pattern in a condition":  {apart, "crl ping(P) => count(s I) if node(I) := P ."},
		"a counter":                 {computes, "rl count(N) => ping(node(N)) count(s N) ."},
		"a constant expression":     {computes, "op size : -> Nat . eq size = 1 + 1 . rl count(0) => ping(node(size)) ."},
		"a reachable equation":      {apart, "op rank : Oid -> Nat . op g : Oid -> Nat . eq g(P) = rank(P) . eq rank(node(I)) = s I . rl ping(P) => count(g(P)) ."},
		"a case that comes later":   {apart, "op spy : Oid -> Msg . ops g h : Msg -> Nat . eq g(spy(node(I))) = I . eq h(ping(P)) = g(spy(P)) . rl ping(P) => count(g(ping(P)) + h(ping(P))) ."},
		"an equation on the state":  {apart, "ceq < node(I) : Node | A > = none if I > 5 ."},
		"an equation on names":      {apart, "ceq node(I) = node(0) if I > 5 ."},
		"a collapsing equation":     {apart, "ceq node(I) then L = L if I > 5 ."},
		"a membership":              {apart, "sort Low . subsort Low < Oid . cmb node(I) : Low if I < 9 ."},
		"a rewrite inside a name":   {"rewrites inside", "rl 0 => 1 ."},
		"a pick":                    {order, on("Oid", "eq f(P ; G) = P .")},
		"a drop":                    {order, on("Group", "eq f(P ; G) = G .")},
		"a pick in a condition":     {order, on("Oid", "ceq f(G) = P if P ; H := G .")},
		"a pick from a pair":        {order, "op one : Pair -> Oid . eq one(pair(P, Q)) = P . rl link(X:Pair) => ping(one(X:Pair)) ."},
		"a set as a list":           {order, on("Queue", "eq f(nobody) = nil . eq f(P ; G) = P then f(G) .")},
		"the last member":           {order, on("Group", "eq f(P) = P . eq f(P ; G) = f(G) .")},
		"a base case that differs":  {order, on("Configuration", "eq f(P) = pong(P) . eq f(P ; G) = ping(P) f(G) .")},
		"a base case of two":        {order, on("Configuration", "eq f(P ; Q) = none . eq f(P ; G) = ping(P) f(G) .")},
		"a fold that sees the rest": {order, on("Configuration", "eq f(nobody) = none . eq f(P ; G) = all(G) f(G) .")},
		"a fold that stops early":   {order, on("Configuration", "ceq f(P ; G) = ping(P) f(G) if G =/= nobody . eq f(G) = none [owise] .")},
		"a fold that is cut short":  {order, on("Configuration", "ceq f(G) = none if G == aide(node(0)) . eq f(P ; G) = ping(P) f(G) .")},
		"a fold that counts down":   {order, on("Group", "op g : Nat Group -> Group . eq f(G) = g(1, G) . eq g(0, G) = nobody . eq g(N, P ; G) = P ; g(sd(N, 1), G) .")},
		"a fold that numbers":       {order, on("Configuration", "op g : Nat Group -> Configuration . eq f(G) = g(0, G) . eq g(N, nobody) = none . eq g(N, P ; G) = < P : Node | load : N > g(s N, G) .")},
		"a split into a list":       {order, on("Queue", "eq f(P) = P . ceq f(G ; H) = f(G) then f(H) if G =/= nobody /\\ H =/= nobody .")},
		"a split with a rival":      {order, on("Configuration", "eq f(P ; Q) = none . eq f(P) = ping(P) . ceq f(P ; H) = f(P) f(H) if H =/= nobody .")},
		"a fold by twos":            {order, on("Configuration", "eq f(P ; Q ; G) = link(pair(P, Q)) f(G) . eq f(G) = none [owise] .")},
		"a fold that finds":         {order, on("Group", "eq f(nobody) = nobody . eq f(P ; G) = if P == aide(P) then f(G) else P fi .")},
		"a fold over a false axiom": {order, on("Bag", "eq I & J = I + I + J . op size : Oid -> Nat . eq size(aide(P)) = 1 . eq size(P) = 0 [owise] . eq f(nobody) = 0 . eq f(P ; G) = size(P) & f(G) .")},
		"a fold with an inner pick": {order, "op g : Configuration -> Group . eq g(link(pair(P, Q)) C) = P ; g(C) . eq g(C) = nobody [owise] . rl box(C) => all(g(C)) ."},
		"any object's attribute":    {order, "op any : Configuration -> Nat . eq any(< P : Node | load : N, A > C) = N . rl box(C) => count(any(C)) ."},
		"a set of snapshots":        {order, "sort Log . subsort Object < Log . op _+_ : Log Log -> Log [assoc comm] . op log : Log -> Msg . op of : Oid Log -> Oid . eq of(P, < P : Node | peer : Q, A > + X:Log) = Q . rl ping(P) log(X:Log) => ping(of(P, X:Log)) ."},
		"a repeated attribute":      {order, "op of : Object -> Oid . eq of(< P : Node | peer : Q, A >) = Q . rl ping(Q) < P : Node | A > => < P : Node | peer : Q, A > ping(of(< P : Node | A >)) ."},
		"a list led by a set":       {order, "op g : Queue Group -> Queue . eq g(L then P then M, P ; G) = L . rl line(L) all(G) => line(g(L, G)) ."},
		"a survivor":                {order, "eq ping(P) ping(Q) = ping(P) . rl pong(P) => ping(P) ."},
		"a race":                    {order, "eq ping(P) count(0) = pong(P) . rl pong(P) => ping(P) ."},
		"garbage that collects":     {order, "op edge : Oid Oid -> Msg . eq edge(P, Q) edge(Q, R) = edge(P, Q) . rl ping(P) pong(Q) => edge(P, Q) ."},
		"the library's last member": {order, "protecting SET{Oid} * (op _,_ to _++_) . op set : Set{Oid} -> Msg . eq P \\ Q = empty . rl ping(P) set(S:Set{Oid}) => set(S:Set{Oid} \\ P) ."},
		"the library's ties":        {order, "protecting SORTABLE-LIST-AND-SET{Tied} * (op _,_ to _++_, op __ to _>>_, op nil to end) . op set : Set{Tied} -> Msg . rl pong(P) set(S:Set{Tied}) => set(P ++ S:Set{Tied}) ping(head(makeList(S:Set{Tied}))) ."},
		"an overlap":                {"overlaps", "op g : Oid Oid -> Oid . eq g(P, Q) = P . eq g(P, Q) = Q . rl ping(P) pong(Q) => ping(g(P, Q)) ."},
	} {
		t.Run(name, func(t *testing.T) {
			found := analyse(t, test[1])
			objection := found.objection
			if objection == nil && found.doubt != nil && found.doubt.Exemption == nil {
				objection = &found.doubt.Objection
			}
			require.NotNil(t, objection)
			assert.Contains(t, objection.Reason, test[0])
			assert.Equal(t, caseLine, objection.Pos.Line)
		})
	}
}

func TestMentionedNamesStayFixed(t *testing.T) {
	for statements, want := range map[string]string{
		"rl ping(node(0)) => none .": "node(0)",
		"op boss : -> Oid . eq boss = node(1) . rl ping(boss) => ping(boss) .":  "node(1)",
		"sort First . subsort First < Oid . mb node(0) : First .":               "node(0)",
		"op _or_ : Oid Oid -> Oid [id: node(1)] . rl ping(P or Q) => ping(P) .": "node(1)",
	} {
		found := analyse(t, statements)
		assert.Nil(t, found.objection, statements)
		assert.Contains(t, found.fixed, want, statements)
	}
}

// A test that may get stuck, or a variable that may refuse a member, leaves a proof that holds for most calls.
func TestProofsThatExemptCalls(t *testing.T) {
	for name, statements := range map[string]string{
		"a filter":           on("Group", "op ok : Oid -> Bool . eq ok(aide(P)) = true . eq f(nobody) = nobody . eq f(P ; G) = if ok(P) then P ; f(G) else f(G) fi ."),
		"a split":            on("Configuration", "eq f(nobody) = none . eq f(P) = ping(P) . ceq f(G ; H) = f(G) f(H) if G =/= nobody /\\ H =/= nobody ."),
		"a split into a sum": on("Nat", "ceq f(P ; G) = f(P) + f(G) if G =/= nobody . eq f(P) = 1 ."),
	} {
		found := analyse(t, statements)
		assert.Nil(t, found.objection, name)
		require.NotNil(t, found.doubt, name)
		assert.NotNil(t, found.doubt.Exemption, name)
	}
}

func TestTheFormulaCounts(t *testing.T) {
	const props = "op low : Oid -> Bool . eq low(node(I)) = I < 1 . op same : Oid Oid -> Bool . eq same(P, Q) = P == Q ."
	assert.Equal(t, finding{fixed: []string{"node(1)"}}, analyse(t, props, "{same(x:Node, node(1))}"))
	for _, text := range []string{"{low(x:Node)}", "{low(peer(x:Node))}", "x:Node = {node(load(x) + 1)}"} {
		assert.NotNil(t, analyse(t, props, text).objection, text)
	}
}
