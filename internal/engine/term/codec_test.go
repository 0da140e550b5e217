package term_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

const everyForm = `fmod FORMS is protecting CONVERSION + QID .
  sorts Even Box .  subsorts Even < Nat < Box .  subsorts Rat Float String Qid Bool < Box .
  ops FIRST SECOND : -> Box .  op up : Box -> Box [iter] .  op lazy : Box -> Box [strat (0)] .  op pair : Box Box -> Box .
  op _&_ : Box Box -> Box [assoc comm id: a] .  op _;_ : Box Box -> Box [assoc] .  ops double chain : Nat -> Box .
  var N : Nat .  var B : Box .
  cmb up(N) : Even if N rem 2 = 0 .
  eq double(0) = b .  ceq double(s N) = pair(B, B) if B := double(N) .
  eq chain(0) = b .  eq chain(s N) = pair(a, chain(N)) .
endfm`

// The reader's module declares two constants in the other order.
func TestATermComesBackInAnotherProcess(t *testing.T) {
	ours := loadertest.Module(t, strings.NewReplacer("FIRST", "a", "SECOND", "b").Replace(everyForm))
	theirs := loadertest.Module(t, strings.NewReplacer("FIRST", "b", "SECOND", "a").Replace(everyForm))
	m, other := link.Compile(ours.Module).NewMachine(t.Context()), term.NewCodec(link.Compile(theirs.Module).Signature)
	own := term.NewCodec(m.Program.Signature)
	for _, text := range []string{
		"a", "0", "7", "2 ^ 200", "-3/4", "1.5e-300", "-Infinity", `""`, `"a\000\377"`, "'q", "X:Box & Y:[Box]", "up(up(up(b)))", "pair(up(4), up(5))",
		"b & b & 3 & pair(a, b)", "a ; b ; a ; (b & b)", "lazy(1 + 1)", "if X:Bool then a else b fi", "X:Nat == 3", "double(200)", "chain(100000)",
	} {
		reduced := m.Reduce(m.Program.Signature.FromIR(loadertest.Term(t, ours, text)))
		encoded := own.Append(nil, reduced)
		back, err := other.Read(encoded)
		require.NoError(t, err, text)
		assert.Equal(t, encoded, other.Append(nil, back), "%s keeps its sorts and marks", text)
		assert.Equal(t, reduced.Sort().Name, back.Sort().Name, text)
		if len(encoded) > 1000 {
			continue
		}
		assert.Equal(t, printer.NewPrinter(ours.Module, printer.Options{}).Term(reduced.IR()), printer.NewPrinter(theirs.Module, printer.Options{}).Term(back.IR()))
		for i := range encoded {
			spoilt := append([]byte(nil), encoded...)
			spoilt[i]++
			assert.NotPanics(t, func() { _, _ = other.Read(spoilt) }, text)
			assert.NotPanics(t, func() { _, _ = other.Read(encoded[:i]) }, text)
		}
		_, err = other.Read(append(encoded, encoded...))
		assert.ErrorIs(t, err, term.ErrEncoding)
	}
}
