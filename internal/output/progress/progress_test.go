package progress

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

func TestOnlyLongRunsAreShownAndResultsClearTheLine(t *testing.T) {
	var screen strings.Builder
	line, start := NewLine(&screen), time.Unix(1, 0)
	line.update(statespace.Stats{States: 1}, start)
	line.update(statespace.Stats{States: 50}, start.Add(patience/2))
	assert.Empty(t, screen.String())

	line.update(statespace.Stats{States: 2001, Depth: 7}, start.Add(2*time.Second))
	fmt.Fprint(line.Around(&screen), "result")
	assert.Regexp(t, `^\r\x1b\[K2001 states, 1000 a second, depth 7, \d+ MB\r\x1b\[Kresult$`, screen.String())
}
