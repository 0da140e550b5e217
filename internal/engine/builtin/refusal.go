package builtin

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Refusal returns the built-in of an operator whose hook lewis does not know. It ends the command that needs
// the operator, since leaving the term unreduced would be a wrong answer.
func Refusal(m *rewrite.Machine, op *ir.Op) rewrite.Builtin {
	hook := strings.Join(append([]string{op.Special.Name}, op.Special.Data...), " ")
	return func([]*term.Term) *term.Term {
		m.Fail(diag.NotSupported(op.Decls[0].Pos, "the built-in operator "+op.Name+" ("+hook+")"))
		return nil
	}
}
