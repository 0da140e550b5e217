package check

import "testing"

// HurryOrder has auto try the reduction by order on small models, until the test ends.
func HurryOrder(t *testing.T) {
	usual := firstTurn
	firstTurn = 64
	t.Cleanup(func() { firstTurn = usual })
}
