package limit

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"golang.org/x/sys/unix"
)

func TestTheLeastLimitDecides(t *testing.T) {
	const gib = 1 << 30
	for name, c := range map[string]struct {
		files  map[string]string
		rlimit map[int]uint64
		want   uint64
	}{
		"machine":   {want: 16 * gib},
		"container": {files: map[string]string{"sys/fs/cgroup/memory.max": "1073741824\n"}, want: gib},
		"a group above": {want: 2 * gib, files: map[string]string{
			"proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max": "max\n", "sys/fs/cgroup/a/memory.high": "2147483648\n",
			"sys/fs/cgroup/other/memory.max": "1\n",
		}},
		"version 1": {want: gib, files: map[string]string{
			"proc/self/cgroup": "5:cpu:/c\n4:memory:/a\n", "sys/fs/cgroup/memory/a/memory.limit_in_bytes": "1073741824\n",
			"sys/fs/cgroup/memory/c/memory.limit_in_bytes": "1\n",
		}},
		"address space": {rlimit: map[int]uint64{unix.RLIMIT_AS: 4 * gib}, want: 2 * gib},
		"data":          {rlimit: map[int]uint64{unix.RLIMIT_DATA: 3*gib + 1<<20}, want: 2 * gib},
		"all mapped":    {rlimit: map[int]uint64{unix.RLIMIT_AS: gib / 2}, want: 32 << 20},
	} {
		root := fstest.MapFS{
			"proc/meminfo":     {Data: []byte("MemTotal:       16777216 kB\nMemFree: 1 kB\n")},
			"proc/self/status": {Data: []byte("VmSize:\t 1048576 kB\nVmData:\t 1024 kB\n")},
		}
		for path, text := range c.files {
			root[path] = &fstest.MapFile{Data: []byte(text)}
		}
		assert.Equal(t, c.want, allowedUnder(root, func(resource int) uint64 {
			if most, ok := c.rlimit[resource]; ok {
				return most
			}
			return unix.RLIM_INFINITY
		}), name)
	}
}
