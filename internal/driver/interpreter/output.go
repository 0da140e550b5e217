package interpreter

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"sync"
	"time"
)

// patience is how long text may wait in the buffer. It lets a user see the echo and the first solutions
// of a long command, without a system call for each solution of a quick one.
const patience = 50 * time.Millisecond

// An output is a buffer that empties itself, and keeps the first error.
type output struct {
	mutex  sync.Mutex
	buffer *bufio.Writer
	timer  *time.Timer // nil while nothing waits
	failed func()      // called after an error, to stop the work
}

func newOutput(w io.Writer) *output {
	return &output{buffer: bufio.NewWriterSize(w, 64<<10), failed: func() {}}
}

func (o *output) onFailure(stop func()) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.failed = stop
}

func (o *output) Write(text []byte) (int, error) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if o.timer == nil {
		o.timer = time.AfterFunc(patience, func() { _ = o.flush() }) // the buffer keeps the error for the next flush
	}
	n, err := o.buffer.Write(text)
	if err != nil {
		o.failed()
	}
	return n, err
}

func (o *output) flush() error {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if o.timer != nil {
		o.timer.Stop()
		o.timer = nil
	}
	err := o.buffer.Flush()
	if err == nil {
		return nil
	}
	o.failed()
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot write the output: %w", err)
}
