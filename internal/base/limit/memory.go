package limit

import (
	"context"
	"os"
	"regexp"
	"runtime"
	"runtime/metrics"
	"strconv"
	"time"
)

const memoryPoll = 20 * time.Millisecond

// WithMemory returns a context that ends with [Memory] once the process holds more than budget bytes
// of live data and stacks.
func WithMemory(parent context.Context, budget uint64) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(parent)
	go func() {
		ticker := time.NewTicker(memoryPoll)
		defer ticker.Stop()
		for threshold := budget; ctx.Err() == nil; <-ticker.C {
			if InUse() <= threshold {
				continue
			}
			runtime.GC() // garbage does not count
			live := InUse()
			if live > budget {
				cancel(Memory)
			}
			// Some slack keeps a process just under its budget from collecting all the time.
			threshold = max(budget, live+budget/8)
		}
	}()
	return ctx, func() { cancel(nil) }
}

// InUse returns the bytes that the process holds in its heap and stacks.
func InUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() + samples[1].Value.Uint64()
}

// DefaultMemory returns half of what the machine or its container allows, or 4 GiB where that is not known.
// The other half absorbs tables that double and garbage between two polls.
func DefaultMemory() uint64 {
	total := uint64(8 << 30)
	if kB, ok := numberIn("/proc/meminfo", `MemTotal:\s*(\d+)`); ok {
		total = kB << 10
	}
	for _, path := range []string{"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"} {
		if allowed, ok := numberIn(path, `^(\d+)`); ok {
			total = min(total, allowed)
		}
	}
	return total / 2
}

func numberIn(path, pattern string) (uint64, bool) {
	text, err := os.ReadFile(path)
	if err != nil {
		return 0, false
	}
	match := regexp.MustCompile(pattern).FindSubmatch(text)
	if match == nil {
		return 0, false
	}
	n, err := strconv.ParseUint(string(match[1]), 10, 64)
	return n, err == nil
}
