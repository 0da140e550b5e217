package utf8json

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestLatin1IsTranscodedEverywhereAndTheValueStays(t *testing.T) {
	type inner struct{ Name string }
	type outer struct {
		inner
		Next   *outer            `json:",omitempty"`
		Cycle  *outer            `json:"-"`
		Pairs  [][2]string       `json:",omitempty"`
		Values map[string]any    `json:",omitempty"`
		Empty  map[string]string `json:",omitzero"`
		hidden string
	}
	value := &outer{
		inner: inner{"<\xe9>"}, Next: &outer{inner: inner{"é \xe8"}}, Pairs: [][2]string{{"\xe0", `\ufffd`}},
		Values: map[string]any{"\xe8": nil, "\xe9": []string{"\xfc"}}, Empty: map[string]string{}, hidden: "\xe9",
	}
	value.Cycle = value
	data, err := Marshal(value)
	require.NoError(t, err)
	assert.Equal(t, `{"Name":"<é>","Next":{"Name":"é è"},"Pairs":[["à","\\ufffd"]],"Values":{"è":null,"é":["ü"]},"Empty":{}}`, string(data))
	assert.Equal(t, []any{"<\xe9>", "é \xe8", "\xe0", []string{"\xfc"}}, []any{value.Name, value.Next.Name, value.Pairs[0][0], value.Values["\xe9"]})
}
