package atomicfile

import (
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestACheckAgreesWithWritingAndLeavesNothing(t *testing.T) {
	for _, name := range []string{"new", "file", "folder", "folder/new", "missing/new", "file/new"} {
		root := t.TempDir()
		require.NoError(t, os.WriteFile(filepath.Join(root, "file"), nil, 0o600))
		require.NoError(t, os.Mkdir(filepath.Join(root, "folder"), 0o700))
		path := filepath.Join(root, name)
		asFile, asFolder := CheckFile(path), CheckFolder(path)
		left, err := os.ReadDir(root)
		require.NoError(t, err)
		assert.Len(t, left, 2)

		assert.Equal(t, asFile == nil, WriteFile(path, func(io.Writer) error { return nil }) == nil, name)
		if name == "new" || name == "folder/new" {
			require.NoError(t, os.Remove(path))
		}
		assert.Equal(t, asFolder == nil, WriteFolder(path, []File{{Name: "a"}}, nil) == nil, name)
	}
}

func TestADiscardedDraftLeavesNothing(t *testing.T) {
	root := t.TempDir()
	draft, _ := newDraft(root)
	require.NoError(t, os.WriteFile(draft, nil, 0o600))
	DiscardDrafts()
	left, err := os.ReadDir(root)
	require.NoError(t, err)
	assert.Empty(t, left)
}
