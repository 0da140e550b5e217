package link

import (
	"context"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/meta"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/ir"
)

// Computed reduces a text in a module, and returns the module that the result stands for. Diagnostics call the text by the given name.
func Computed(ctx context.Context, in *loader.Module, name, text string) (*loader.Module, error) {
	pos := ir.Position{File: name, Line: 1, Column: 1}
	if in.Database() == nil {
		return nil, diag.NotSupported(pos, "a meta-module in a module that was read as IR")
	}
	written, err := in.Term(name, text, nil)
	if err != nil {
		return nil, err
	}
	program := Environment{}.Load(in)
	t, err := program.NewMachine(ctx).Normalise(program.Signature.FromIR(written))
	if err != nil {
		return nil, err
	}
	m, err := meta.Lower(in.Database(), program.Signature, t)
	switch {
	case err != nil:
		return nil, diag.Errorf(pos, "the meta-module is bad: %s", diag.From(err).Message)
	case m == nil:
		return nil, diag.Errorf(pos, "the term reduces to %s, which is no well-formed meta-module", counterpart.Quote(in.Module, t))
	}
	return in.Beside(m), nil
}
