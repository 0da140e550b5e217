package floatmath

import (
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestResultsAreCorrectlyRounded(t *testing.T) {
	unary := map[string]func(float64) float64{
		"exp": Exp, "log": Log, "sin": Sin, "cos": Cos, "tan": Tan, "asin": Asin, "acos": Acos, "atan": Atan,
	}
	binary := map[string]func(x, y float64) float64{"pow": Pow, "atan2": Atan2}
	table, err := os.ReadFile("testdata/rounded.txt")
	require.NoError(t, err)
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		words := strings.Fields(line)
		var x []float64
		for _, word := range words[1:] {
			value, err := strconv.ParseFloat(word, 64)
			require.NoError(t, err)
			x = append(x, value)
		}
		if f := unary[words[0]]; f != nil {
			assert.Equal(t, x[1], f(x[0]), line)
		} else {
			assert.Equal(t, x[2], binary[words[0]](x[0], x[1]), line)
		}
	}
}

func TestExactAndExtremeResults(t *testing.T) {
	assert.Zero(t, Log(1))
	assert.Equal(t, 3.0, Pow(9, 0.5))
	assert.Equal(t, 1.0, Pow(1, math.MaxFloat64))
	assert.Equal(t, 1.0, Pow(-1, math.MaxFloat64))
	assert.Equal(t, math.Inf(1), Pow(1e300, math.MaxFloat64))
	assert.Equal(t, math.SmallestNonzeroFloat64, Pow(2, -1074))
	assert.Equal(t, math.Pi, Acos(-1))
	assert.True(t, math.IsNaN(Asin(2)))
	assert.True(t, math.IsNaN(Pow(-8, 0.5)))
}
