package algebra_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

// warningsOf reads a text without errors and its commands, and returns the warnings.
func warningsOf(t *testing.T, text string) (warnings []string) {
	s := loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) {
		assert.Equal(t, diag.Warning, d.Severity, d.Error())
		assert.Equal(t, "text", d.Pos.File, d.Error())
		warnings = append(warnings, d.Message)
	})
	s.Read("text", strings.NewReader(text))
	for s.Next() != nil {
		continue
	}
	return warnings
}

// Each text has a slip, written as «slip|mended». Maude 3.5.1 warns of the first, and is silent on the second.
func TestWhatMaudeRefusesGetsAWarning(t *testing.T) {
	const (
		sorts  = "fmod M is sorts A B C . subsorts A B < C . op a : -> A . "
		used   = " endfm\nparse a ."
		step   = "fth T is sort E . op f : E -> E . endfth "
		target = "fmod M is sorts A B . subsort A < B . ops a b : -> A . endfm "
	)
	for _, c := range [][2]string{
		{"not associative: on A B B", sorts + "op __ : C C -> C [assoc] . op __ : A «B|A» -> A [assoc] ." + used},
		{"not preregular", sorts + "op f : A -> A . op f : C -> «B|C» ." + used},
		{"not preregular", sorts + "op f : A C -> A [comm] . op f : «B C|B B» -> B [comm] ." + used},
		{"may collapse to its argument of sort C", sorts + "op f : C C -> «A|C» [right id: a] ." + used},
		{"may collapse to its argument of sort [C]", sorts + "op f : C «[C]|C» -> C [left id: a] ." + used},
		{"may collapse", sorts + "op f : A A -> «B|C» [idem] ." + used},
		{"term of __, which is assoc", sorts + "op __ : «C C -> C|[C] [C] -> [C]» [assoc] . mb a a : A ." + used},
		{"term of n, which is iter", sorts + "op n : B -> B [iter] . cmb X:«B|A» : A if X:«B|A» = a ." + used},
		{"term of __", sorts + "op __ : C C -> C [assoc] . op f : C C -> C [id: a] . mb f(X:C X:C, Y:«A|B») : A ." + used},
		{"same kinds of arguments", "fmod M is sorts A B . op f : A -> A . op f : «A|B» -> B . endfm"},
		{"sort Nat is already declared", "fmod M is protecting NAT . sort «Nat|Num» . endfm"},
		{"accepts for a sort", "fmod M is sort «A.B|A{B.C}» . endfm"},
		{"accepts for a sort", "fmod M is sort A`{«|B»`} . endfm"},
		{"polymorphic f is already declared", "fmod M is sort S . op f : Universal -> S [poly (1)] . op «f|g» : Universal -> S [poly (1)] . endfm"},
		{"pconst has no effect", "fth T is sort E . op f : «E|» -> E [pconst] . endfth"},
		{"only be imported with including", "fth T is «protecting|including» TRIV . endfth"},
		{"parameter of the system theory", "«th|fth» T is sort E . «endth|endfth» fmod M{X :: T} is endfm"},
		{"both from a theory and from a module", "fmod N is sort «Elt|S» . endfm fth T is including N + TRIV . endfth"},
		{"both from a theory and from a module", "fmod N is sort Z$E . endfm fth T is including N . sort E . endfth fmod M{«Z|Y» :: T} is endfm"},
		{"overloads an operator of a parameter", step + "fmod M{X :: T} is sort S . «subsort X$E < S .|» op f : S -> S . endfm"},
		{"is not the parameter X", "fmod N is sort S{«X|Y»} . endfm fmod M{X :: TRIV} is including N . endfm"},
		{"is not the parameter X", "fmod N{Y :: TRIV} is op c{«X|Y»} : -> Y$Elt . endfm fmod M{X :: TRIV} is including N{X} . endfm"},
		{"refuses both in one instance", "fmod M{X :: STRICT-WEAK-ORDER, Y :: TRIV} is including MAP{STRICT-WEAK-ORDER, «Y|Nat»}{X} . endfm"},
		{"op _+_ is mapped twice", "fmod M is including NAT * (op _+_ to plus, op «_+_|_*_» to times) . endfm"},
		{"keeps its name", "fmod M is including NAT * (op _+_ to _plus«|_») . endfm"},
		{"accepts for a view", "view A«`,|.»B from TRIV to NAT is sort Elt to Nat . endv"},
		{"does not use the parameter X", "view V{X :: TRIV} from TRIV to «NAT|LIST{X}» is sort Elt to Nat . endv"},
		{"sort Elt is mapped twice", target + "view V from TRIV to M is sort Elt to A . «sort Elt to B .|» endv"},
		{"does not keep the subsort", target + "fth T is sorts A B . subsort «B < A|A < B» . endfth view V from T to M is endv"},
		{"lacks the sort", target + "fth T is «protecting NAT .|» sort A . endfth view V from T to M is endv"},
		{"lacks the operator c", target + "fmod N is sort A . op «c|a» : -> A . endfm fth T is including N . endfth view V from T to M is endv"},
		{"no class in T", "oth T is «sort|class» C . endoth omod M is class D . endom view V from T to M is class C to D . endv"},
	} {
		var slipped, mended strings.Builder
		for i, part := range strings.FieldsFunc(c[1], func(r rune) bool { return r == '«' || r == '»' }) {
			slip, fix := part, part
			if (i%2 == 1) != strings.HasPrefix(c[1], "«") {
				slip, fix, _ = strings.Cut(part, "|")
			}
			slipped.WriteString(slip)
			mended.WriteString(fix)
		}
		if warnings := warningsOf(t, slipped.String()); assert.Len(t, warnings, 1, slipped.String()) {
			assert.Contains(t, warnings[0], c[0])
		}
		assert.Empty(t, warningsOf(t, mended.String()), mended.String())
	}
}

func TestSortsAreCheckedOnlyInAModuleThatIsUsed(t *testing.T) {
	assert.Empty(t, warningsOf(t, "fmod M is sorts E L . subsort E < L . op __ : E L -> L [assoc] . endfm"))
}

func TestImportingThePreludeGivesNoWarning(t *testing.T) {
	var text strings.Builder
	for _, file := range library.Files() {
		for _, unit := range file.Units() {
			header, _, _ := strings.Cut(unit.Text, " is")
			if file.Prelude && strings.HasSuffix(unit.Keyword, "mod") && !strings.Contains(header, "{") {
				text.WriteString("mod USE is including " + unit.Name + " . endm\nshow sorts .\n")
			}
		}
	}
	require.NotZero(t, text.Len())
	assert.Empty(t, warningsOf(t, text.String()))
}

func TestAViewLeavesAModulesOwnOverloadAlone(t *testing.T) {
	const box = `fth T is sort E . op twice : E -> E . op _#_ : E E -> E [assoc] . endfth
		fmod BOX{X :: T} is
			sort Box . subsort X$E < Box .
			op box : X$E -> Box . op twice : Box -> Box . op _#_ : Box Box -> Box [ditto] . op via : Box -> Box .
			vars E F : X$E .
			eq twice(box(E)) = box(twice(E)) .
			eq box(E) # box(F) = box(E # F) .
			eq via(B:Box) = twice(B:Box) .
		endfm
		fmod DOUBLE is protecting NAT . op double : Nat -> Nat . eq double(N:Nat) = 2 * N:Nat . endfm
		view Op from T to DOUBLE is sort E to Nat . op twice to double . op _#_ to _+_ . endv
		view Term from T to NAT is sort E to Nat . op twice(A:E) to term 2 * A:Nat . op A:E # B:E to term A:Nat + B:Nat . endv
		fmod OUTER{Y :: T} is including BOX{Y} . endfm`
	for _, instance := range []string{"BOX{Op}", "BOX{Term}", "OUTER{Op}"} {
		m := loadertest.Module(t, box+" fmod M is including "+instance+" . endfm")
		for term, want := range map[string]string{
			"twice(box(4))": "Box: box(8)", "via(4)": "NzNat: 8", "box(1) # box(2) # box(3)": "Box: box(6)", "box(1) # 2 # 3": "Box: box(1) # 5",
		} {
			assert.Equal(t, want, reduce(t, m, term), instance)
		}
		assert.True(t, loadertest.Term(t, m, "box(1) + box(2)").Sort().IsKind(), "the target's operator gains no declaration")
	}
}
