package statespace

import "time"

// A pace tells how many states a worker should take at a time, from what the latest ones have cost. Cheap states go in
// long runs, so that a small graph pays for one worker. Dear ones go singly, so that even a small batch keeps all busy.
// Only the sharing of work depends on it, never a result.
type pace struct {
	spent, perState time.Duration
}

const (
	// warmUp is the time in which states seem dear because rules are being compiled, which each worker would do again.
	warmUp = 4 * time.Millisecond
	// worthSharing is the least work that is worth handing to another worker.
	worthSharing = 100 * time.Microsecond
	// maxRuns bounds the runs that a batch is cut into for the sake of its pace.
	maxRuns = 128
)

// runLen returns how many of n states to take at a time, which is at most usual.
func (p *pace) runLen(n, usual int) int {
	if p.spent < warmUp {
		return usual
	}
	return min(max(int(worthSharing/max(p.perState, 1)), 1+n/maxRuns), usual)
}

// note takes the time at which the work on n states began.
func (p *pace) note(start time.Time, n int) {
	took := time.Since(start)
	p.spent, p.perState = p.spent+took, took/time.Duration(n)
}
