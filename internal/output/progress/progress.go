// Package progress shows how a long exploration is going, on one line of a terminal.
package progress

import (
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

const (
	// patience is how long an exploration may run before it is worth a line.
	patience = time.Second
	interval = 250 * time.Millisecond
)

// A Line is a line of a terminal that is rewritten in place.
type Line struct {
	terminal io.Writer

	mutex  sync.Mutex
	shown  bool
	next   time.Time // when to draw again
	since  time.Time // when states was counted
	states int
}

// NewLine returns a line that has not been drawn.
func NewLine(terminal io.Writer) *Line { return &Line{terminal: terminal} }

// Update shows the counts, if it is time to.
func (l *Line) Update(stats statespace.Stats) { l.update(stats, time.Now()) }

func (l *Line) update(stats statespace.Stats, now time.Time) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.since.IsZero() || stats.States < l.states { // another exploration has begun
		l.next, l.since, l.states = now.Add(patience), now, stats.States
	}
	if now.Before(l.next) {
		return
	}
	rate := float64(stats.States-l.states) / now.Sub(l.since).Seconds()
	fmt.Fprintf(l.terminal, "\r\x1b[K%d states, %.0f a second, depth %d, %d MB", stats.States, rate, stats.Depth, limit.InUse()>>20)
	if stats.Disk > 0 {
		fmt.Fprintf(l.terminal, ", %d MB on disk", stats.Disk>>20)
	}
	l.shown, l.next, l.since, l.states = true, now.Add(interval), now, stats.States
}

// Offer draws a text, if it is time to.
func (l *Line) Offer(text string) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if now := time.Now(); l.next.IsZero() {
		l.next = now.Add(patience)
	} else if now.After(l.next) {
		fmt.Fprint(l.terminal, "\r\x1b[K", text)
		l.shown, l.next = true, now.Add(interval)
	}
}

// Show draws a text at once.
func (l *Line) Show(text string) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	fmt.Fprint(l.terminal, "\r\x1b[K", text)
	l.shown = true
}

// Clear removes the line, so that something else can be written.
func (l *Line) Clear() {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.shown {
		fmt.Fprint(l.terminal, "\r\x1b[K")
	}
	l.shown = false
}

// Around returns a writer that clears the line before it writes to w.
func (l *Line) Around(w io.Writer) io.Writer { return clearingWriter{l, w} }

type clearingWriter struct {
	line *Line
	w    io.Writer
}

func (c clearingWriter) Write(text []byte) (int, error) {
	c.line.Clear()
	return c.w.Write(text)
}
