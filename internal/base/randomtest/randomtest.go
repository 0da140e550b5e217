// Package randomtest says how long the random tests run.
package randomtest

import (
	"os"
	"strconv"
	"testing"
)

// Cases returns how many cases to try: the usual number, unless LEWIS_CASES gives another.
func Cases(t *testing.T, usual int) int {
	t.Helper()
	text := os.Getenv("LEWIS_CASES")
	if text == "" {
		return usual
	}
	n, err := strconv.Atoi(text)
	if err != nil {
		t.Fatalf("LEWIS_CASES: %v", err)
	}
	return n
}

// SkipIfShort leaves a long random comparison out under -short.
func SkipIfShort(t *testing.T) {
	if testing.Short() {
		t.Skip("a long random comparison")
	}
}
