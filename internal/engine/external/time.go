package external

import (
	"math"
	"math/big"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

func (w *World) manageTime(r request) bool {
	switch r.name {
	case "getTimeSinceEpoch":
		return r.reply("gotTimeSinceEpoch", r.natural(time.Now().UnixNano()))
	case "getDateAndTime", "getLocalDateAndTime":
		return dateAndTime(r)
	case "createTimer":
		t := &timer{world: w}
		return r.reply("createdTimer", w.add(r.manager, "timerOidSymbol", 0, t.answer, func() { t.stop() }))
	}
	return false
}

func dateAndTime(r request) bool {
	const lastSecond = (math.MaxInt32 - 1970) * 31_556_952 // of the years that C can count
	nanoseconds, ok := r.arg(0).Big()
	if !ok {
		return r.fail("Bad time.")
	}
	seconds := new(big.Int).Quo(nanoseconds, big.NewInt(int64(time.Second)))
	if seconds.Cmp(big.NewInt(lastSecond)) > 0 {
		return r.fail("Bad time.")
	}
	t := time.Unix(seconds.Int64(), 0)
	if r.name == "getDateAndTime" {
		return r.reply("gotDateAndTime", r.calendar(t.UTC())...)
	}
	return r.reply("gotLocalDateAndTime", append(r.calendar(t), r.zone(t))...)
}

func (m *manager) calendar(t time.Time) []*term.Term {
	n := func(i int) *term.Term { return m.natural(int64(i)) }
	return []*term.Term{
		m.make("dateSymbol", n(t.Year()), n(int(t.Month())), n(t.Day())),
		m.make("timeSymbol", n(t.Hour()), n(t.Minute()), n(t.Second())),
		n(t.YearDay()), n(int(t.Weekday()) + 1),
	}
}

// zone gives the names of standard and of summer time, the former's seconds east of Greenwich, and whether the latter holds.
func (m *manager) zone(t time.Time) *term.Term {
	standard, summer, inSummer := t, t, int64(0)
	if t.IsDST() {
		inSummer = 1
	}
	for _, month := range []time.Month{time.January, time.July} {
		for _, year := range []int{time.Now().Year(), t.Year()} {
			if day := time.Date(year, month, 1, 0, 0, 0, 0, t.Location()); day.IsDST() {
				summer = day
			} else {
				standard = day
			}
		}
	}
	name, offset := standard.Zone()
	summerName, _ := summer.Zone()
	return m.make("timeZoneInfoSymbol", m.string(name), m.string(summerName), m.integer(int64(offset)), m.natural(inSummer))
}

// A timer sends timeOut to the object that has started it.
type timer struct {
	world   *World
	starter request
	due     time.Time
	period  time.Duration // 0 if it fires once
}

func (t *timer) answer(r request) bool {
	switch r.name {
	case "startTimer":
		return t.start(r)
	case "stopTimer":
		return !t.stop() || r.reply("stoppedTimer") // as in Maude, a timer that is not running does not reply
	case "deleteTimer":
		r.world.remove(r.entry)
		return r.reply("deletedTimer")
	}
	return false
}

func (t *timer) start(r request) bool {
	isPeriodic := r.is(r.arg(0), "periodicSymbol")
	delay, ok := r.small(1)
	switch {
	case !isPeriodic && !r.is(r.arg(0), "oneShotSymbol"):
		return r.fail("Bad timer mode.")
	case !ok || delay <= 0:
		return r.fail("Bad timer start value.")
	}
	t.stop()
	t.starter, t.due, t.period = r, time.Now().Add(time.Duration(delay)), 0
	if isPeriodic {
		t.period = time.Duration(delay)
	}
	t.world.timers = append(t.world.timers, t)
	return r.reply("startedTimer")
}

// stop reports whether the timer was running.
func (t *timer) stop() bool {
	i := slices.Index(t.world.timers, t)
	if i >= 0 {
		t.world.timers = slices.Delete(t.world.timers, i, i+1)
	}
	return i >= 0
}

func byDue(a, b *timer) int { return a.due.Compare(b.due) }

// fireTimers sends one timeOut for each timer that is due, the earliest first.
func (w *World) fireTimers() {
	if len(w.timers) == 0 {
		return
	}
	now := time.Now()
	for _, t := range slices.SortedStableFunc(slices.Values(w.timers), byDue) {
		if t.due.After(now) {
			return
		}
		t.due = t.due.Add(t.period)
		if t.period == 0 {
			t.stop()
		}
		t.starter.reply("timeOut")
		w.fired = true
	}
}

// Await waits for the next timer. It returns false if none is running, and none has fired behind the back of a sweep.
func (w *World) Await() bool {
	if fired := w.fired; fired || len(w.timers) == 0 {
		w.fired = false
		return fired
	}
	select {
	case <-time.After(time.Until(slices.MinFunc(w.timers, byDue).due)):
	case <-w.machine.Context().Done():
	}
	w.machine.Poll()
	w.fireTimers()
	return true
}
