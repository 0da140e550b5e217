package limit

import (
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

func allowedMemory() uint64 {
	return allowedUnder(os.DirFS("/"), func(resource int) uint64 {
		var l unix.Rlimit
		if unix.Getrlimit(resource, &l) != nil {
			return unix.RLIM_INFINITY
		}
		return l.Cur
	})
}

// allowedUnder returns the least of the machine's memory, the limits of the process's control groups, and what its
// resource limits leave.
func allowedUnder(root fs.FS, rlimit func(resource int) uint64) uint64 {
	allowed := uint64(assumedMemory)
	if kB, ok := numberAfter(root, "proc/meminfo", "MemTotal:"); ok {
		allowed = kB << 10
	}
	for _, file := range cgroupLimits(root) {
		if bytes, ok := numberAfter(root, file, ""); ok {
			allowed = min(allowed, bytes)
		}
	}
	// Go's runtime maps about a gigabyte at its start, which counts against these limits though it is never used.
	// And it unmaps nothing, so a third of the rest goes to the gaps that outgrown tables leave.
	for resource, field := range map[int]string{unix.RLIMIT_AS: "VmSize:", unix.RLIMIT_DATA: "VmData:"} {
		const firstArena = 32 << 20 // of what is mapped, so much is free for the heap
		kB, _ := numberAfter(root, "proc/self/status", field)
		most := rlimit(resource)
		allowed = min(allowed, max((most-min(most, kB<<10))/3*2, firstArena))
	}
	return allowed
}

// cgroupLimits lists the files that may limit the memory of the process's control group, or of one above it.
// In a container the group itself is mounted as the root.
func cgroupLimits(root fs.FS) (files []string) {
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines("0::/\n" + string(groups)) {
		parts := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(parts) < 3 || parts[1] != "" && !strings.Contains(parts[1], "memory") {
			continue
		}
		for group := path.Join("/", parts[2]); ; group = path.Dir(group) {
			files = append(files,
				path.Join("sys/fs/cgroup", group, "memory.max"),
				path.Join("sys/fs/cgroup", group, "memory.high"),
				path.Join("sys/fs/cgroup/memory", group, "memory.limit_in_bytes"))
			if group == "/" {
				break
			}
		}
	}
	return files
}

// numberAfter returns the number that follows a label in a file.
func numberAfter(root fs.FS, file, label string) (uint64, bool) {
	text, _ := fs.ReadFile(root, file)
	_, rest, _ := strings.Cut(string(text), label)
	for word := range strings.FieldsSeq(rest) {
		n, err := strconv.ParseUint(word, 10, 64)
		return n, err == nil
	}
	return 0, false
}
