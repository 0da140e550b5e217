package cli

import (
	"context"
	"io"
	"path/filepath"
	"testing"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A stuckReader interrupts its command, and then blocks.
type stuckReader struct {
	interrupt func()
	release   <-chan struct{}
}

func (r stuckReader) Read([]byte) (int, error) {
	r.interrupt()
	<-r.release
	return 0, io.EOF
}

func TestAnInterruptEndsLoading(t *testing.T) {
	for _, args := range [][]string{
		{"explore", "-", "--init", "x"}, {"check", "-", "--init", "x", "--formula", "true"}, {"translate", "-"}, {"space", "-"}, {"run"},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		root := newRoot()
		root.SetArgs(args)
		root.SetIn(stuckReader{cancel, t.Context().Done()})
		root.SetOut(io.Discard)
		root.SetErr(io.Discard)
		assert.ErrorIs(t, root.ExecuteContext(ctx), limit.Interrupted, args[0])
	}
}

func TestAnInterruptEndsWriting(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cmd, output := &cobra.Command{}, outputFlags{path: filepath.Join(t.TempDir(), "out")}
	cmd.SetContext(ctx)
	err := output.write(cmd, func(io.Writer) error {
		_, err := stuckReader{cancel, t.Context().Done()}.Read(nil)
		return err
	})
	require.ErrorIs(t, err, limit.Interrupted)
	assert.NoFileExists(t, output.path)
}
