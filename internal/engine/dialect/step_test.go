package dialect_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

const graphs = `load counterpart
mod GRAPHS is
  protecting META-CONNECTOR .
  sorts Node Edge .
  subsorts Node Edge < Element .
  ops Node Edge : -> Cid [ctor] .
  op n : Nat -> Node [ctor] .
  op e : Nat -> Edge [ctor] .
  ops to:_ link:_ : Map{NaryArgument,Element} -> Operation [ctor] .
  op chosen:_ : Node -> Operation [ctor] .
  eq minId-2CompactAndAllocate(Node) = n(0) .
  eq successor-2CompactAndAllocate(n(I:Nat)) = n(s I:Nat) .
  eq getCid(A:Node) = Node .
  eq n(I:Nat) <#El n(J:Nat) = I:Nat < J:Nat .
  sorts FONodeVariable SONodeVariable .
  subsort FONodeVariable < FOVariable .
  subsort SONodeVariable < SOVariable .
  op x : -> FONodeVariable [ctor] .
  op X : -> SONodeVariable [ctor] .
  op to : Term -> CompoundTerm [ctor] .
  op link : Term Term -> CompoundTerm [ctor] .
endm
`

const cells = `load counterpart-objects
view Oid from TRIV to CT-MODEL-SORTS is sort Elt to Oid . endv
mod CELLS is
  protecting META-CONNECTOR + SET{Oid} .
  ops Cell Spark : -> Cid [ctor] .
  ops a b c : -> Oid [ctor] .
  op knows:_ : Set{Oid} -> Attribute [ctor] .
  op ping : Oid -> Msg [ctor] .
  op heir : Oid -> Oid [ctor] .
endm
`

func loadGraphs(t *testing.T, statements string) fixture {
	t.Helper()
	return load(t, graphs, extension("GRAPHS", "var T : Map{NaryArgument,Element} . var L : LabelledState . "+statements))
}

func TestStepsOfAlgebras(t *testing.T) {
	for _, c := range []struct{ name, rule, source, want string }{
		{
			"entries and other members go with a deleted element",
			"rl n(0) => {empty} none .",
			"n(0) n(1) chosen: n(0) to: ({n(0)} |-> n(1), {n(1)} |-> n(1)) link: ({n(1), n(0)} |-> n(1))",
			"{n(1) |~> n(1)} << n(1) to: ({n(1)} |-> n(1)) link: empty >>",
		}, {
			"merging makes equal entries one",
			"rl n(0) n(1) => {n(0) |~> n(1), n(1) |~> n(1)} n(1) .",
			"n(0) n(1) chosen: n(0) to: ({n(0)} |-> n(1), {n(1)} |-> n(0))",
			"{n(0) |~> n(1), n(1) |~> n(1)} << n(1) chosen: n(1) to: ({n(1)} |-> n(1)) >>",
		}, {
			"a step reuses the name that it frees, lower index first",
			"rl n(0) to: T => {empty}(new(Node, 7) new(Node, 3) to: (T, {new(Node, 7)} |-> new(Node, 3))) .",
			"n(0) n(1) to: ({n(1)} |-> n(0))",
			"{n(1) |~> n(1)} << n(0) n(1) n(2) to: ({n(2)} |-> n(0)) >>",
		}, {
			"a new element captures no stale name",
			"rl e(0) => {empty} new(Node, 0) .",
			"e(0) chosen: n(0)",
			"{empty} << n(1) chosen: n(0) >>",
		}, {
			"an element may move to a new name",
			"rl n(5) => {n(5) |~> new(Node, 0)} new(Node, 0) .",
			"n(5) to: ({n(5)} |-> n(5))",
			"{n(5) |~> n(0)} << n(0) to: ({n(0)} |-> n(0)) >>",
		}, {
			"what a rule writes is in the target's names, and the rest follows the map",
			"rl n(0) n(1) to: T => {n(0) |~> n(1), n(1) |~> n(0)}(n(0) n(1) to: T) .",
			"n(0) n(1) to: ({n(0)} |-> n(1)) link: ({n(0), n(0)} |-> n(1))",
			"{n(0) |~> n(1), n(1) |~> n(0)} << n(0) n(1) to: ({n(0)} |-> n(1)) link: ({n(1), n(1)} |-> n(0)) >>",
		}, {
			"a rule may read a whole table and the whole world",
			"crl n(0) to: T C:Configuration => {empty}(to: empty) if T[{n(0)}] == n(1) /\\ C:Configuration == n(1) .",
			"n(0) n(1) to: ({n(0)} |-> n(1))",
			"{empty} << to: empty >>",
		}, {
			"a condition may rewrite",
			"sort Count . op count : Nat -> Count . rl count(0) => count(7) . crl n(0) => {empty} n(I:Nat) if count(0) => count(I:Nat) /\\ I:Nat > 0 .",
			"n(0)",
			"{empty} << n(7) >>",
		}, {
			"equations apply to the whole target",
			"rl n(0) => {empty} e(0) . eq e(0) n(1) = e(0) .",
			"n(0) n(1) n(2)",
			"{n(2) |~> n(2)} << n(2) e(0) >>",
		},
	} {
		t.Run(c.name, func(t *testing.T) { loadGraphs(t, c.rule).reducesTo("successors(<< "+c.source+" >>)", c.want) })
	}
}

func TestStepsOfObjects(t *testing.T) {
	const (
		die   = "rl < a : Cell | none > => {empty} none ."
		merge = "rl < a : Cell | none > < b : Cell | none > => {a |-> b, b |-> b} < b : Cell | none > ."
		spark = "rl < a : Cell | none > => {a |-> a}(< a : Cell | knows: {new(0)} > < {new(0)} : Spark | none >) ."
	)
	for _, c := range []struct{ name, rule, source, want string }{
		{"an object is deleted", die, "< a : Cell | none > < b : Cell | none >", "{b |~> b} << < b : Cell | none > >>"},
		{"but not while another knows it", die, "< a : Cell | none > < b : Cell | knows: (a, b) >", "(noStep).LabelledStates"},
		{"or a message names it", die, "< a : Cell | none > ping(a)", "(noStep).LabelledStates"},
		{
			"references follow a merge, and equations see them", merge,
			"< a : Cell | none > < b : Cell | none > < c : Cell | knows: (a, b) > ping(a) ping(b)",
			"{a |~> b, b |~> b, c |~> c} << < b : Cell | none > < c : Cell | knows: b > ping(b) ping(b) >>",
		},
		{
			"a name inside another is not free", spark, "< a : Cell | none > ping(heir(oid(Spark, 0)))",
			"{a |~> a} << < a : Cell | knows: oid(Spark, 1) > < oid(Spark, 1) : Spark | none > ping(heir(oid(Spark, 0))) >>",
		},
		{
			"a canonizer renames it there too",
			die + " eq getCid(oid(Spark, K:Nat)) = Spark . eq CLASSES-2BECOMPACTED = Spark . eq reducer(L:LabelledState) = compactNames(L:LabelledState) .",
			"< a : Cell | none > < oid(Spark, 4) : Spark | none > < heir(oid(Spark, 4)) : Cell | none >",
			"{oid(Spark, 4) |~> oid(Spark, 0), heir(oid(Spark, 4)) |~> heir(oid(Spark, 0))}" +
				"<< < oid(Spark, 0) : Spark | none > < heir(oid(Spark, 0)) : Cell | none > >>",
		},
		{
			"a class has names by default", spark, "< a : Cell | none > < oid(Spark, 0) : Spark | none >",
			"{a |~> a, oid(Spark, 0) |~> oid(Spark, 0)}" +
				"<< < a : Cell | knows: oid(Spark, 1) > < oid(Spark, 0) : Spark | none > < oid(Spark, 1) : Spark | none > >>",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			load(t, cells, extension("CELLS", c.rule)).reducesTo("successors(<< "+c.source+" >>)", c.want)
		})
	}
}

func TestReducersWrittenByHand(t *testing.T) {
	const grow = "rl n(1) => {n(1) |~> n(1)}(n(1) e(0)) ."
	for _, c := range []struct{ name, reducer, want string }{
		{
			"one that swaps two names",
			`ceq reducer({R:CounterpartRelation} << n(0) n(1) to: T C:Configuration >>)
			   = {R:CounterpartRelation [n(0) <-> n(1)]} << (n(0) n(1) to: T C:Configuration) [n(0) <-> n(1)] >>
			   if applyTranspToOperation(T, n(0), n(1)) <#Op T .`,
			"{n(0) |~> n(1), n(1) |~> n(0)} << n(0) n(1) e(0) to: ({n(0)} |-> n(1)) >>",
		}, {
			"one that replaces a canonizer of the library",
			"eq reducer(L) = freeTransps(L) . eq freeTransps({R:CounterpartRelation} << e(0) C:Configuration >>) = {R:CounterpartRelation} << C:Configuration >> .",
			"{n(0) |~> n(0), n(1) |~> n(1)} << n(0) n(1) to: ({n(1)} |-> n(0)) >>",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := loadGraphs(t, grow+" "+c.reducer)
			f.reducesTo("successors(<< n(0) n(1) to: ({n(1)} |-> n(0)) >>)", c.want)
			assert.Equal(t, []string{"reducer"}, f.spec.Reductions())
		})
	}
}

func TestCompactNamesFollowsTheUsersOrder(t *testing.T) {
	f := loadGraphs(t, `eq CLASSES-2BECOMPACTED = Edge . eq getCid(e(I:Nat)) = Edge . eq e(I:Nat) <#El e(J:Nat) = I:Nat > J:Nat .
		eq minId-2CompactAndAllocate(Edge) = e(9) . eq successor-2CompactAndAllocate(e(s I:Nat)) = e(I:Nat) .`)
	f.reducesTo("compactNames({e(0) |~> e(1)} << n(4) e(1) e(5) to: ({e(1)} |-> e(5)) >>)",
		"{e(0) |~> e(8)} << n(4) e(8) e(9) to: ({e(8)} |-> e(9)) >>")
}

func TestFreeTranspsNumbersAClassWithoutAFirstName(t *testing.T) {
	f := loadGraphs(t, `op spare : -> Edge [ctor] . eq CLASSES-OF-SORTS-TO-BE-TRANSPOSED = Edge . eq getCid(E:Edge) = Edge .`)
	f.reducesTo("freeTransps({e(0) |~> e(5)} << n(4) e(5) spare to: ({e(5)} |-> spare) >>)",
		"{e(0) |~> e(0)} << n(4) e(0) spare to: ({e(0)} |-> spare) >>")
}

func TestAnswers(t *testing.T) {
	const world = " |] << n(0) n(1) to: ({n(0)} |-> n(1)) link: ({n(0), n(1)} |-> n(0)) >>"
	novel := loadGraphs(t, "rl n(0) => {empty} none .")
	novel.reducesTo("[| link(x, to(x)) = x and x = n(0)"+world, "(w(0), (x |-> n(0)))")
	novel.reducesTo("[| <> not (exists X . x in X)"+world, "(w(0), empty), (w(0), (x |-> n(0))), (w(1), empty)")
	novel.reducesTo("[| AG forall x . x in X"+world, "(w(0), (X |-> n(0) n(1))), (w(1), (X |-> n(1)))")
	novel.reducesTo("[| nu Z(0) . <> Z(0)"+world+" , empty", "(w(0), empty), (w(1), empty)")

	old := loadGraphs(t, "rl n(0) => {empty} none . eq NOVEL-SEMANTICS = false .")
	old.reducesTo("[| x = x and [] ff"+world, "(w(0), (x |-> n(0)))")
}

func TestMistakesAreReported(t *testing.T) {
	const build = "initializeCTModel(<< n(0) n(1) to: empty >>)"
	for _, c := range []struct{ statements, command, want string }{
		{"rl n(0) => n(2) .", build, "must give {map}(configuration), but it leads to n(1) n(2)"},
		{"rl n(0) => {n(0) |~> n(2)} none .", build, "takes n(0) to n(2), which the target lacks"},
		{"rl n(0) => {n(1) |~> n(0)} n(0) .", build, "does not match that element"},
		{"rl n(0) => {n(0) |~> n(2), n(0) |~> n(3)}(n(2) n(3)) .", build, "gives n(0) two counterparts"},
		{"rl n(0) => {empty} n(1) .", build, "leaves two elements named n(1)"},
		{"rl n(0) => {empty} new(Edge, 0) .", build, "minId-2CompactAndAllocate(Edge) does not reduce"},
		{"rl n(0) => {empty} chosen: new(Node, 0) .", build, "does not reduce to a map and a configuration"},
		{"rl n(0) to: T => {empty} to: ({n(1)} |-> new(Node, 0), T) .", build, "mentions new(Node, 0), but makes no such element"},
		{"op f : Nat -> Configuration . eq f(0) = none . rl n(0) => {empty} f(1) .", build, "makes f(1), which is no part of a world"},
		{
			`eq minId-2CompactAndAllocate(Edge) = e(0) . eq successor-2CompactAndAllocate(e(0)) = e(0) .
			 rl n(0) => {empty}(new(Edge, 0) new(Edge, 1)) .`, build, "has run out of names",
		},
		{"", "initializeCTModel(<< n(0) n(0) >>)", "two elements named n(0)"},
		{"op f : Nat -> Configuration . eq f(0) = none .", "initializeCTModel(<< f(1) >>)", "holds f(1)"},
		{"eq reducer(L) = compactNames(L) .", build, "no equation for CLASSES-2BECOMPACTED"},
		{"eq reducer(L) = rotations(L, Node, 2) .", build, "rotateElement(0, 2, Node, n(0)) does not reduce"},
		{"op f : LabelledState -> LabelledState . eq reducer(L) = f(L) .", build, "the reducer does not give a map and a world"},
		{"eq reducer({R:CounterpartRelation} S:System) = {R:CounterpartRelation} << n(7) to: empty >> .", build, "which its world lacks"},
		{"op p : -> Formula .", "[| not p |] << none >>", "p does not reduce to a formula"},
		{"op v : -> FOVariable .", "[| v = v |] << none >>", "does not say over which class"},
		{"op ot : Term -> CompoundTerm .", "[| ot(x) = x |] << none >>", "ot(x) is no term of a formula"},
		{"", "[| mu Z(0) . not Z(0) |] << none >>", "even number of negations"},
		{"", "[| Z(0) |] << none >>", "no fixpoint binds Z(0)"},
	} {
		_, err := loadGraphs(t, c.statements).try(c.command)
		assert.ErrorContains(t, err, c.want, c.statements)
	}
}
