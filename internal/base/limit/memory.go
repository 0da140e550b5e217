package limit

import (
	"context"
	"runtime"
	"runtime/metrics"
	"sync"
	"sync/atomic"
)

// InUse returns the bytes that the process holds in its heap and stacks, and beside them.
func InUse() uint64 {
	return metric("/memory/classes/heap/objects:bytes") + InStacks() + uint64(besideHeap.Load())
}

var besideHeap atomic.Int64

// Hold records that the process holds so many bytes more, or fewer, in memory that Go does not manage.
func Hold(bytes int) { besideHeap.Add(int64(bytes)) }

// InStacks returns the bytes that the process holds in the stacks of its goroutines.
func InStacks() uint64 { return metric("/memory/classes/heap/stacks:bytes") }

func metric(name string) uint64 {
	samples := []metrics.Sample{{Name: name}}
	metrics.Read(samples)
	return samples[0].Value.Uint64()
}

// LargeBlock is the size of allocation from which the watch on memory may come too late.
const LargeBlock = 1 << 20

// Reserve returns [Memory] if the budget of ctx has no room for so many bytes more. Whoever is about to make a large
// allocation asks first. A refusal does not end ctx, so other work may go on.
func Reserve(ctx context.Context, bytes uint64) error {
	if bytes < LargeBlock {
		return nil
	}
	b, ok := BudgetOf(ctx)
	if !ok || InUse()+bytes <= b.Bytes() {
		return nil
	}
	if bytes <= b.Bytes() {
		runtime.GC()
	}
	if InUse()+bytes > b.Bytes() {
		return Memory
	}
	return nil
}

// DefaultMemory returns half of what the machine, its container and the process's own limits allow.
// The other half absorbs garbage, and the gaps that a growing heap leaves.
func DefaultMemory() uint64 { return allowedOnce() / 2 }

var allowedOnce = sync.OnceValue(allowedMemory)

// assumedMemory stands in for the size of a machine that does not tell it.
const assumedMemory = 8 << 30
