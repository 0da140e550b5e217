//go:build !unix

package interpreter

import "time"

// cpuTime stands in for the processor time with the real time.
func cpuTime() time.Duration { return time.Duration(time.Now().UnixNano()) }
