package limit

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	goMinimumHeap = 4 << 20  // what Go's percentage applies to while the heap is smaller
	firstHeap     = 48 << 20 // most runs end before they need a collection
	leastHeadroom = 16 << 20
	ampleHeadroom = 48 << 20
)

// PaceCollector sets the garbage collector's pace for the rest of the process, unless GOGC does.
//
// Go collects when the heap has doubled, which suits neither kind of work here. A search keeps gigabytes
// that hold no pointer and cost nothing to mark, so it can afford to collect much sooner. Equations
// churn through terms that are slow to mark, and gain by collecting later. So the headroom follows the
// bytes that must be scanned, and reaches its full size only in a run that allocates a great deal.
func PaceCollector() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(100 * firstHeap / goMinimumHeap)
		afterEachCollection(pace)
	}
}

// Confine has the runtime collect garbage and give free pages back soon enough that the whole process stays near a
// budget, unless GOMEMLIMIT sets such a bound.
func Confine(b Budget) {
	const runtimeItself = 32 << 20
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(int64(b.Bytes() + b.Bytes()/8 + runtimeItself))
	}
}

func afterEachCollection(f func()) {
	runtime.AddCleanup(new(*byte), func(f func()) {
		f()
		afterEachCollection(f)
	}, f)
}

func pace() {
	samples := []metrics.Sample{
		{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/heap:bytes"}, {Name: "/gc/scan/stack:bytes"}, {Name: "/gc/heap/allocs:bytes"},
	}
	metrics.Read(samples)
	live, stacks := samples[0].Value.Uint64(), samples[2].Value.Uint64()
	scanned, allocated := min(samples[1].Value.Uint64(), live)+stacks, samples[3].Value.Uint64()
	headroom := max(min(allocated/8, ampleHeadroom+3*scanned), leastHeadroom, 3*scanned/2, live/16)
	debug.SetGCPercent(int(min(100*headroom/max(live+stacks, goMinimumHeap), 2000)))
}
