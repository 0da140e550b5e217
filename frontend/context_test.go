package frontend_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/frontend"
)

func TestLoadingUnderAContext(t *testing.T) {
	const text = "fmod A is sort S . endfm\nfmod B is including A . endfm\n"
	ctx, cancel := context.WithCancel(t.Context())
	spec, err := frontend.LoadContext(ctx, "two.maude", text)
	require.NoError(t, err)
	cancel()
	m, err := spec.Module("")
	require.NoError(t, err, "the context limits only the loading")
	assert.Equal(t, "B", m.IR.Name)

	spec, err = frontend.LoadContext(ctx, "two.maude", text)
	require.ErrorIs(t, err, context.Canceled)
	assert.Nil(t, spec)
	_, err = frontend.LoadFileContext(t.Context(), "missing.maude")
	assert.ErrorAs(t, err, new(*frontend.Error))
}
