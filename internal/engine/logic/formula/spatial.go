package formula

import "github.com/lewis-mc/lewis/internal/engine/counterpart"

// Spatial is an operator on sets of elements within one world, such as "near" or "surrounded".
// It must be monotone in every argument.
type Spatial interface {
	// In prepares the operator for a world. The function that it returns takes, for each argument, which
	// groups satisfy it, and sets result, which comes all false, for the groups at which the operator holds.
	In(world []counterpart.ElementGroup) func(args [][]bool, result []bool)
}
