package jit

// flushInstructions makes new code visible to the processor, whose cache of instructions does not follow writes.
func flushInstructions(start, end uintptr)
