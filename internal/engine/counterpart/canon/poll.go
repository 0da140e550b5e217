package canon

// Polling has the canonizer call poll now and then during a long labelling, which poll may end by a panic.
// It returns the canonizer.
func (c *Canonizer) Polling(poll func()) *Canonizer {
	c.graph.Poll = poll
	return c
}
