package syntax

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

func TestAPlainTokenIsWhatTheGeneralScannerTakes(t *testing.T) {
	pieces := []string{"a", "Zz", "_+_", ".", " ", "\t", "(", "]", ",", `"`, "`", `\`, "é", "\u00a0", "\x7f", "~"}
	random := rand.New(rand.NewPCG(7, 7))
	plain := 0
	for range 5000 {
		var text strings.Builder
		for range 1 + random.IntN(6) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		if n := plainToken(text.String()); n > 0 && !mixfix.IsSpecial(text.String()[0]) {
			s := scanner{rest: text.String(), report: func(d *diag.Diagnostic) { t.Error(d) }}
			require.Equal(t, s.word(), text.String()[:n])
			require.Equal(t, n, s.pos.Column)
			plain++
		}
	}
	require.Positive(t, plain)
}
