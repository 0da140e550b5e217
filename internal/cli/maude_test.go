package cli

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestUnderMaudesNameTheBinaryStandsInForIt(t *testing.T) {
	for _, name := range []string{"maude", "/usr/local/bin/maude", "Maude.exe"} {
		assert.Equal(t, []string{"maude", "run", "-batch"}, arguments([]string{name, "run", "-batch"}), name)
	}
	assert.Equal(t, []string{"run", "-batch"}, arguments([]string{"/opt/maude/lewis", "run", "-batch"}))
}
