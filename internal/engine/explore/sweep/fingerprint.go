package sweep

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"

	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// Fingerprint hashes a module and the texts that say what is asked of it. It leaves out positions, and the statements of
// the library, so that neither a file's place nor a release that writes those otherwise changes it.
func Fingerprint(m *ir.Module, question ...string) string {
	h, p := sha256.New(), printer.NewPrinter(m, printer.Options{NoFormat: true})
	add := func(text string) { fmt.Fprintf(h, "%d:%s", len(text), text) }
	for _, text := range question {
		add(text)
	}
	for _, s := range m.Subsorts {
		if !s.Library {
			add(s.Sub.Name + " < " + s.Super.Name)
		}
	}
	for _, op := range m.Ops {
		for _, d := range op.Decls {
			if !d.Library {
				add(p.Declaration(op, d))
			}
		}
	}
	addAll := func(statements []*ir.Statement, text func(*ir.Statement) string) {
		for _, s := range statements {
			if !s.Library {
				add(text(s))
			}
		}
	}
	addAll(m.Memberships, p.Membership)
	addAll(m.Equations, p.Equation)
	addAll(m.Rules, p.Rule)
	add(m.Context)
	return hex.EncodeToString(h.Sum(nil)[:16])
}
