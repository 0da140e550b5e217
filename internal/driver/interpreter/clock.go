package interpreter

import (
	"fmt"
	"time"
)

// A moment is a reading of both clocks.
type moment struct {
	real time.Time
	cpu  time.Duration
}

func now() moment { return moment{time.Now(), cpuTime()} }

// elapsed returns the time that the command has taken, as Maude writes it, and its part on the processors.
func (in *Interpreter) elapsed() (string, time.Duration) {
	end := now()
	cpu := end.cpu - in.started.cpu
	return fmt.Sprintf("%dms cpu (%dms real)", cpu.Milliseconds(), end.real.Sub(in.started.real).Milliseconds()), cpu
}

// statistics writes the line of counts, which opens with before.
func (in *Interpreter) statistics(before string, rewrites int64) {
	if !in.settings.noStats && !in.full {
		in.writeCounts(before, rewrites, !in.settings.noTiming)
	}
}

func (in *Interpreter) writeCounts(before string, rewrites int64, timed bool) {
	if !timed {
		fmt.Fprintf(in.out, "%srewrites: %d\n", before, rewrites)
		return
	}
	text, cpu := in.elapsed()
	rate := "~"
	if cpu >= time.Millisecond {
		rate = fmt.Sprintf("%.0f", float64(rewrites)/cpu.Seconds())
	}
	fmt.Fprintf(in.out, "%srewrites: %d in %s (%s rewrites/second)\n", before, rewrites, text, rate)
}
