package loader_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAFileThatIsReadAheadGivesWhatAStreamDoes(t *testing.T) {
	lines := []string{
		"fmod M is sort S . op c%d : -> S . endfm", "fmod N is sort S . op c%d : -> S [bad] . endfm", "red in NAT : %d .",
		"red in NAT : %d.", "stray%d", "red in NAT : c%d .", "cd . *** %d", `red in STRING : "%d .`,
	}
	random := rand.New(rand.NewPCG(6, 6))
	for range 10 {
		var text strings.Builder
		for i := range random.IntN(300) {
			fmt.Fprintf(&text, lines[random.IntN(len(lines))]+"\n", i)
		}
		text.WriteString([]string{"", "eof\n) junk", "quit\nred 1 .", "fmod OPEN is"}[random.IntN(4)])
		path := filepath.Join(t.TempDir(), "main.maude")
		require.NoError(t, os.WriteFile(path, []byte(text.String()), 0o666))
		file, stream := newTranscript(), newTranscript()
		for range 2 {
			require.NoError(t, file.Open(path))
			stream.Read(path, strings.NewReader(text.String()))
			for want := stream.Next(); want != nil; want = stream.Next() {
				require.Equal(t, want.Text, file.Next().Text)
				require.Len(t, file.diagnostics, len(stream.diagnostics))
			}
			require.Nil(t, file.Next())
			require.Equal(t, stream.diagnostics, file.diagnostics)
		}
	}
}

func TestAFileThatChangesBeforeItsLoadIsReadAgain(t *testing.T) {
	dir := t.TempDir()
	write := func(name, text string) {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
	write("main.maude", strings.Repeat("red in NAT : 1 .\n", 20)+"load later\n")
	write("later.maude", "red in NAT : 2 .\n")
	r := newTranscript()
	require.NoError(t, r.Open(filepath.Join(dir, "main.maude")))
	for range 20 {
		require.NotNil(t, r.Next())
	}
	write("later.maude", "red in NAT : 3 .\n")
	assert.Equal(t, []string{"NAT: 3"}, r.finish().subjects())
	write("later.maude", "red in NAT : 4 .\n")
	require.NoError(t, r.Open(filepath.Join(dir, "later.maude")))
	assert.Equal(t, []string{"NAT: 3", "NAT: 4"}, r.finish().subjects())
}
