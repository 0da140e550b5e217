package builtin

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestJoiningLeavesEarlierResultsAlone(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	j := joiner{reserve: func(int) {}}
	got, want := []string{""}, []string{""}
	for range 2000 {
		i, piece := max(0, len(got)-1-random.IntN(12)/10), strings.Repeat(string(rune('a'+random.IntN(26))), random.IntN(9))
		if random.IntN(2) == 0 {
			got, want = append(got, j.join(got[i], piece)), append(want, want[i]+piece)
		} else {
			got, want = append(got, j.join(piece, got[i])), append(want, piece+want[i])
		}
	}
	assert.Equal(t, want, got)
}
