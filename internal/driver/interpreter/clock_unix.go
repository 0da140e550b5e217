//go:build unix

package interpreter

import (
	"syscall"
	"time"
)

// cpuTime returns the processor time that all threads have used.
func cpuTime() time.Duration {
	var usage syscall.Rusage
	if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) != nil {
		return 0
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
