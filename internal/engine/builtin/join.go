package builtin

import "unsafe"

// A joiner concatenates strings. It keeps its latest long result in a buffer with room on both sides, so that a
// string that is built piece by piece takes linear time. Bytes that belong to a result are never written again.
type joiner struct {
	buffer     []byte
	start, end int
	reserve    func(bytes int) // is asked before each new buffer
}

func (j *joiner) latest() string {
	return unsafe.String(unsafe.SliceData(j.buffer[j.start:]), j.end-j.start)
}

func (j *joiner) join(a, b string) string {
	const long = 256
	size := len(a) + len(b)
	if size < long {
		return a + b
	}
	appends, prepends := a == j.latest(), b == j.latest()
	switch {
	case appends && len(b) <= len(j.buffer)-j.end:
		j.end += copy(j.buffer[j.end:], b)
	case prepends && len(a) <= j.start:
		j.start -= copy(j.buffer[j.start-len(a):], a)
	default:
		room := 0
		if appends || prepends {
			room = size / 4
		}
		j.reserve(room + size + room)
		j.buffer, j.start, j.end = make([]byte, room+size+room), room, room+size
		copy(j.buffer[room:], a)
		copy(j.buffer[room+len(a):], b)
	}
	return j.latest()
}
