// Package loadertest gives tests modules and terms from text.
package loadertest

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/ir"
)

// Module returns the last module of a text without errors.
func Module(t testing.TB, text string) *loader.Module {
	t.Helper()
	m, err := loader.Text(text)
	require.NoError(t, err)
	return m
}

// Term returns the term that a text spells in m.
func Term(t testing.TB, m *loader.Module, text string) *ir.Term {
	t.Helper()
	term, err := m.Term("term", text, nil)
	require.NoError(t, err)
	return term
}
