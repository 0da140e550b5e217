// Package external holds the objects outside a configuration, with which "erewrite" exchanges messages:
// the standard streams, files, folders, the clock, timers, generators of numbers, and interpreters, whose answers come from package meta.
//
// A manager is a constant whose "special" attribute names its messages, so a user's copy of a library works too.
// It exists from the start, and makes the other objects. Each message is answered at once, by a reply that waits until
// its object is swept. So a run is the same every time, but for the clock. A failure is a reply too.
package external

import (
	"context"
	"io"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// Access is what the objects may reach. The zero value gives them an empty input, and nothing else.
type Access struct {
	Stdout, Stderr io.Writer
	// ReadLine shows a prompt, and returns the next line of standard input with its newline, or "" at the end.
	ReadLine func(ctx context.Context, prompt string) string

	NewInterpreter InterpreterMaker

	Files, Directories bool
	Folder             string // against which relative paths are resolved
	OpenFiles          int    // besides the standard streams. Maude names a file by its descriptor
}

// A World is the outside of one rewriting. It is a [rewrite.Outside].
type World struct {
	machine *rewrite.Machine
	access  Access

	managers map[*term.Symbol]*manager
	living   []*entry // the objects that managers have made
	replies  term.Map[[]*term.Term]
	timers   []*timer // that are running
	fired    bool     // one of them, since the last wait
}

// An object answers a request, or returns false if it does not know the message.
type object func(r request) bool

// An entry is an object that a manager has made.
type entry struct {
	name    *term.Term
	manager *manager
	number  int
	answer  object
	release func() // frees what it holds; may be nil
}

// NewWorld returns the outside of a machine's module, or nil if that declares no external object.
func NewWorld(m *rewrite.Machine, access Access) *World {
	w := &World{machine: m, access: access, managers: map[*term.Symbol]*manager{}}
	for _, op := range m.Program.Module.Ops {
		if op.Special != nil && hook.IsManager(op.Special.Name) && op.Arity() == 0 {
			w.managers[m.Program.Signature.Symbol(op)] = newManager(w, op)
		}
	}
	if len(w.managers) == 0 {
		return nil
	}
	return w
}

// Offer hands a message to its object, if that is here.
func (w *World) Offer(message *term.Term) bool {
	if message.Len() < 2 {
		return false
	}
	target := message.Arg(0)
	if m := w.managers[target.Symbol()]; m != nil {
		return w.answerOf(m.op)(m.request(message, nil))
	}
	i := slices.IndexFunc(w.living, func(e *entry) bool { return term.Equal(e.name, target) })
	return i >= 0 && w.living[i].answer(w.living[i].manager.request(message, w.living[i]))
}

func (w *World) answerOf(manager *ir.Op) object {
	switch manager.Special.Name {
	case hook.StreamManager:
		return w.stream
	case hook.FileManager:
		return w.manageFiles
	case hook.DirectoryManager:
		return w.manageDirectories
	case hook.TimeManager:
		return w.manageTime
	case hook.PrngManager:
		return w.manageGenerators
	case hook.InterpreterManager:
		return w.manageInterpreters
	case hook.SocketManager:
		return w.refusal("sockets (SOCKET)")
	}
	return w.refusal("processes (PROCESS)")
}

func (w *World) refusal(construct string) object {
	return func(request) bool {
		w.machine.Fail(diag.NotSupported(ir.Position{}, construct))
		return false
	}
}

// Collect takes the replies that wait for an object.
func (w *World) Collect(name *term.Term) []*term.Term {
	w.fireTimers()
	replies, _ := w.replies.Get(name)
	if replies != nil {
		w.replies.Set(name, nil)
	}
	return replies
}

func (w *World) post(reply *term.Term) {
	waiting, _ := w.replies.Get(reply.Arg(0))
	w.replies.Set(reply.Arg(0), append(waiting, reply))
}

// add enters a new object under the lowest free number from first on, and returns its name. Files and folders share their numbers.
func (w *World) add(m *manager, constructor string, first int, answer object, release func()) *term.Term {
	e := &entry{manager: m, number: first, answer: answer, release: release}
	for slices.ContainsFunc(w.living, func(other *entry) bool {
		return other.number == e.number && (other.manager == m || other.manager.usesDescriptors() && m.usesDescriptors())
	}) {
		e.number++
	}
	w.living = append(w.living, e) // first, so that it is released even if a hook is missing
	e.name = m.make(constructor, m.natural(int64(e.number)))
	return e.name
}

func (w *World) remove(e *entry) {
	w.living = slices.DeleteFunc(w.living, func(other *entry) bool { return other == e })
	if e.release != nil {
		e.release()
	}
}

// Close releases all that the objects hold.
func (w *World) Close() {
	for len(w.living) > 0 {
		w.remove(w.living[0])
	}
}
