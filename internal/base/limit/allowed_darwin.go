package limit

import "golang.org/x/sys/unix"

// allowedMemory returns the machine's memory. macOS does not enforce resource limits on it.
func allowedMemory() uint64 {
	bytes, err := unix.SysctlUint64("hw.memsize")
	if err != nil {
		return assumedMemory
	}
	return bytes
}
