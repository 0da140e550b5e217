package maudegen

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

func translation(t *testing.T, source string) string {
	t.Helper()
	text, err := Maude(loadertest.Module(t, source), nil, nil)
	require.NoError(t, err)
	return text
}

func TestATranslationLoadsAndKeepsEveryDeclaration(t *testing.T) {
	for _, source := range []string{
		"fmod M is pr SORTABLE-LIST-AND-SET{Nat<} . pr MAP{Qid, List{Nat}} * (op empty to none) . endfm",
		"fmod M is pr NAT * (sort Nat to Count, op _+_ to plus) . op two : -> Count . eq two = plus(1, 1) . endfm",
		"fmod M is pr NAT . sort Inf . subsort Nat < Inf . op _+_ : Inf Inf -> Inf [ctor ditto] . op f : Inf ~> Inf . endfm",
		"fmod M is sort S . op `(_`) : S -> S . op _:_ : S S -> S . op {_,_} : S S -> S . op id : Universal -> S [poly (1)] . endfm",
		"set include BOOL off .\nfmod M is sort Bool . op true : -> Bool . endfm",
		"load model-checker\nmod M is inc MODEL-CHECKER . op s : -> State . rl s => s . endm",
		"load ltlr-checker\nmod M is inc LTLR-MODEL-CHECKER . op s : -> State . rl s => s . endm",
		"load model-checker\nmod M is inc MODEL-CHECKER+ . op s : -> State . rl s => s . endm",
		"load linear\nfmod M is pr DIOPHANTINE . endfm",
		"omod M is class C . op c : -> Cid . eq c = getClass(< O:Oid : C | >) [nonexec] . endom",
	} {
		original, text := loadertest.Module(t, source), translation(t, source)
		flat := loadertest.Module(t, text)
		assert.Len(t, flat.Sorts, len(original.Sorts), text)
		assert.Len(t, flat.Ops, len(original.Ops), text)
		assert.GreaterOrEqual(t, len(flat.Equations), len(original.Equations), text)
		assert.NotContains(t, text, hook.BooleanOp)
		assert.NotContains(t, text, "Ltlr")
		assert.NotContains(t, text, "native")
		assert.NotContains(t, text, "including MODEL-CHECKER+")
	}
}

func TestCommentsStayComments(t *testing.T) {
	assert.Equal(t, []string{"  --- one", "  ---- (two", "  --- endfm"}, commentLines("one\n(two\rendfm"))
}

func TestFoldingKeepsEveryToken(t *testing.T) {
	object := `< O : C | name : "a  long . name", n : if N < 3 then f(N) else 0 fi > `
	statement := "crl [r] : " + strings.Repeat(object, 3) + "=> " + object + `if N < 3 = true /\ M := N .`
	lines := fold(statement)
	object = strings.TrimSpace(object)
	assert.Equal(t, []string{
		"  crl [r] : " + object, "      " + object, "      " + object, "    => " + object, "    if N < 3 = true", `    /\ M := N .`,
	}, lines)
}
