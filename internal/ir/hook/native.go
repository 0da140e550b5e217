package hook

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/ir"
)

// Native returns the operation that Go computes for a library's equation, which says so by [metadata "native size"].
// For any other statement it returns "".
func Native(s *ir.Statement) string {
	operation, isMarked := strings.CutPrefix(s.Metadata, "native ")
	if !isMarked || !source.InLibrary(s.Pos.File) {
		return ""
	}
	return operation
}
