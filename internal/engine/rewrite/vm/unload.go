package vm

import (
	"runtime"
	"sync"
)

// unloaded holds the numbers of the routines that will never run again. Go's collector adds to it, from any goroutine.
type unloaded struct {
	mutex sync.Mutex
	ids   []int
}

// UnloadWith has the thread forget a routine some time after its owner has become garbage. The owner must stay alive while
// the routine runs, and the routine's services must not refer to it.
func UnloadWith[Owner any](owner *Owner, t *Thread, r *Routine) {
	u := t.unloaded
	runtime.AddCleanup(owner, func(id int) {
		u.mutex.Lock()
		defer u.mutex.Unlock()
		u.ids = append(u.ids, id)
	}, r.id)
}

// newID returns a free place in t.routines.
func (t *Thread) newID() int {
	u := t.unloaded
	u.mutex.Lock()
	defer u.mutex.Unlock()
	if last := len(u.ids) - 1; last >= 0 {
		id := u.ids[last]
		u.ids = u.ids[:last]
		return id
	}
	t.routines = append(t.routines, nil)
	return len(t.routines) - 1
}
