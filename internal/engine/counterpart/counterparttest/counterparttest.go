// Package counterparttest gives tests systems, models and formulas from text.
package counterparttest

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

// A Spec is a plain module with an initial state.
type Spec struct {
	counterpart.System
	Module *loader.Module

	t      testing.TB
	parser *formula.Parser
}

// New returns the system of the last module in a text.
func New(t testing.TB, text, initial string) *Spec {
	t.Helper()
	s := &Spec{Module: loadertest.Module(t, text), t: t}
	s.parser = formula.NewParser(s.Module.Module, s.Module.Parser)
	m := link.Compile(s.Module.Module).NewMachine(t.Context())
	start := m.Program.Signature.FromIR(loadertest.Term(t, s.Module, initial))
	var err error
	s.System, err = counterpart.Plain(m, start, counterpart.Options{})
	require.NoError(t, err)
	return s
}

// Load is [New] for a file.
func Load(t testing.TB, path, initial string) *Spec {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return New(t, string(text), initial)
}

// Start returns the model that holds only the initial world.
func (s *Spec) Start(o statespace.Options) *counterpart.Model {
	s.t.Helper()
	m, err := counterpart.New(s.t.Context(), s.System, o)
	require.NoError(s.t, err)
	return m
}

// Build returns the model, as far as the options allow.
func (s *Spec) Build(o statespace.Options) *counterpart.Model {
	s.t.Helper()
	m := s.Start(o)
	if err := m.Complete(s.t.Context()); !limit.Is(err) {
		require.NoError(s.t, err)
	}
	return m
}

// Formula parses a formula about the module.
func (s *Spec) Formula(text string) *formula.Formula {
	s.t.Helper()
	f, err := s.parser.Formula("formula", text)
	require.NoError(s.t, err, text)
	return f
}
