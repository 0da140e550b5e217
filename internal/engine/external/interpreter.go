package external

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An Interpreter answers the messages of META-INTERPRETER, which it gets by the names of their hooks and without the two
// objects. An error fails the command.
type Interpreter func(message string, args []*term.Term) (Answer, error)

// An Answer is a reply's name and arguments, or else the text of an interpreterError. It is empty if the message is not known.
type Answer struct {
	Reply   string
	Args    []*term.Term
	Failure string
}

// An InterpreterMaker returns a new interpreter for a manager of a machine's module. What it rewrites with erewrite has the given access.
type InterpreterMaker func(m *rewrite.Machine, manager *ir.Op, access Access) (Interpreter, error)

func (w *World) manageInterpreters(r request) bool {
	if r.name != "createInterpreter" || !r.is(r.arg(0), "emptyInterpereterOptionSetSymbol") && !r.is(r.arg(0), "newProcessSymbol") {
		return false
	}
	if w.access.NewInterpreter == nil {
		return w.refusal("meta-interpreters")(r)
	}
	interpreter, err := w.access.NewInterpreter(w.machine, r.op, w.access)
	if err != nil {
		w.machine.Fail(err)
	}
	return r.reply("createdInterpreter", w.add(r.manager, "interpreterOidSymbol", 0, interpreter.answer, nil))
}

func (interpreter Interpreter) answer(r request) bool {
	if r.name == "quit" {
		r.world.remove(r.entry)
		return r.reply("bye")
	}
	a, err := interpreter(r.name, r.args)
	switch {
	case err != nil:
		r.world.machine.Fail(err)
	case a.Failure != "":
		return r.fail(a.Failure)
	}
	return a.Reply != "" && r.reply(a.Reply, a.Args...)
}
