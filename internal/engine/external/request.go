package external

import (
	"errors"
	"math/big"
	"strings"
	"syscall"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A manager reads and builds terms by the op-hooks of its operator.
type manager struct {
	world    *World
	op       *ir.Op
	messages map[*ir.Op]string // the names of their hooks, without "Msg"
}

func newManager(w *World, op *ir.Op) *manager {
	m := &manager{world: w, op: op, messages: map[*ir.Op]string{}}
	for name, target := range op.Special.Ops {
		if name, ok := strings.CutSuffix(name, "Msg"); ok {
			m.messages[target] = max(m.messages[target], name)
		}
	}
	return m
}

func (m *manager) usesDescriptors() bool {
	return m.op.Is(hook.FileManager) || m.op.Is(hook.DirectoryManager)
}

// need fails the command unless a hook fits. The hooks may be a user's.
func (m *manager) need(fits bool, name string) {
	if !fits {
		m.world.machine.Fail(diag.Errorf(m.op.Decls[0].Pos, "%s lacks a fitting op-hook %s", m.op, name))
	}
}

// make applies the operator of a hook.
func (m *manager) make(name string, args ...*term.Term) *term.Term {
	op := m.op.Special.Ops[name]
	m.need(op != nil && op.Arity() == len(args), name)
	for i, arg := range args {
		m.need(op.ArgKind(i) == arg.Symbol().Kind, name)
	}
	return m.world.machine.Program.Signature.Symbol(op).Make(args...)
}

func (m *manager) builtIn(name, special string) *term.Symbol {
	op := m.op.Special.Ops[name]
	if shared := m.op.Special.Ops[hook.ShareWithOp]; op == nil && shared != nil && shared.Special != nil {
		op = shared.Special.Ops[name]
	}
	m.need(op != nil && op.Is(special), name)
	return m.world.machine.Program.Signature.Symbol(op)
}

// is reports whether a term has the operator of a hook on top.
func (m *manager) is(t *term.Term, name string) bool { return t.Symbol().Op == m.op.Special.Ops[name] }

func (m *manager) string(text string) *term.Term {
	return m.builtIn("stringSymbol", hook.String).Text(text)
}

func (m *manager) natural(n int64) *term.Term { return m.builtIn(hook.SuccOp, hook.Succ).Natural(n) }

func (m *manager) unsigned(n uint64) *term.Term {
	return m.builtIn(hook.SuccOp, hook.Succ).BigNatural(new(big.Int).SetUint64(n))
}

func (m *manager) integer(n int64) *term.Term {
	if n < 0 {
		return m.make(hook.MinusOp, m.natural(-n))
	}
	return m.natural(n)
}

// A request is a message that has reached an object.
type request struct {
	*manager
	name         string // of the message, or empty if the manager does not know it
	self, sender *term.Term
	args         []*term.Term // after those two
	entry        *entry       // nil if the message is to the manager
}

func (m *manager) request(message *term.Term, e *entry) request {
	args := message.Args()
	return request{manager: m, name: m.messages[message.Symbol().Op], self: args[0], sender: args[1], args: args[2:], entry: e}
}

func (r request) arg(i int) *term.Term {
	r.need(i < len(r.args), r.name+"Msg")
	return r.args[i]
}

// text returns an argument that is a string.
func (r request) text(i int) (string, bool) {
	if t := r.arg(i); t.Symbol().Op.Is(hook.String) {
		return t.Text(), true
	}
	return "", false
}

// small returns an argument that is an integer of 64 bits.
func (r request) small(i int) (int64, bool) {
	t := r.arg(i)
	if t.Symbol().Op.Is(hook.Minus) {
		n, ok := t.Arg(0).Small()
		return -n, ok
	}
	return t.Small()
}

// reply answers the sender. It returns true, since the message is then taken.
func (r request) reply(name string, args ...*term.Term) bool {
	r.world.post(r.make(name+"Msg", append([]*term.Term{r.sender, r.self}, args...)...))
	return true
}

// fail replies with the manager's message for errors.
func (r request) fail(reason string) bool {
	return r.reply(strings.ToLower(strings.TrimSuffix(r.op.Special.Name, "ManagerSymbol"))+"Error", r.string(reason))
}

// conclude replies with the error of a system call, in the words of the C library; or else with the named message.
func (r request) conclude(err error, name string, args ...*term.Term) bool {
	if err == nil {
		return r.reply(name, args...)
	}
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		err = errno
	}
	return r.fail(strings.ToUpper(err.Error()[:1]) + err.Error()[1:])
}
