package interpreter

import (
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/variant"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// A module is a loaded module with its machine and printers, which are made when they are first needed.
type module struct {
	*loader.Module
	in       *Interpreter
	program  *rewrite.Program
	running  *rewrite.Machine
	rewriter *rewrite.Rewriter // the latest
	solver   *variant.Solver   // of the machine
	version  int               // of the database, when the machine last ran
	printing bool              // the machine obeys "print" attributes
	printers map[printer.Options]*printer.Printer

	strategist *strategy.Interpreter // of the running machine
}

// module returns what the interpreter keeps of m. It forgets an earlier module of the same name.
func (in *Interpreter) module(m *loader.Module) *module {
	if known := in.modules[m.Name]; known == nil || known.Module != m {
		in.modules[m.Name] = &module{Module: m, in: in, printers: map[printer.Options]*printer.Printer{}}
	}
	return in.modules[m.Name]
}

func (m *module) signature() *term.Signature { return m.compiled().Signature }

func (m *module) compiled() *rewrite.Program {
	if m.program == nil {
		m.program = m.in.env.Load(m.Module)
	}
	return m.program
}

// machine returns the module's machine, ready for the command under way.
func (m *module) machine() *rewrite.Machine {
	tracer := m.tracer()
	if m.running == nil || m.printing != m.in.settings.printAttribute || m.running.Tracer != tracer {
		m.running, m.printing = m.compiled().NewMachine(m.in.ctx), m.in.settings.printAttribute
		m.running.Tracer = tracer
		if m.printing {
			m.running.OnPrint = m.printAttribute
		}
	}
	if db := m.Database(); db != nil && db.Version() != m.version { // a name may mean another module to the meta-level
		m.running.Forget()
		m.version, m.in.searches = db.Version(), search.Pool{}
	}
	m.running.SetContext(m.in.ctx)
	m.running.Rewrites = 0
	return m.running
}

// tracer returns that of the command under way, or nil, and has the module's events counted.
func (m *module) tracer() *rewrite.Tracer {
	in := m.in
	if !in.isTraced {
		return nil
	}
	if in.tracer == nil {
		in.tracer = in.debugger.NewTracer()
	}
	in.debugger.BeginProfile(m.Module.Module)
	return in.tracer
}

func (in *Interpreter) printerOptions() printer.Options {
	o := in.settings.Options
	o.NoAliases = o.NoAliases || in.full
	if in.settings.conceal {
		o.Concealed = in.settings.concealed
	}
	return o
}

func (m *module) printer() *printer.Printer {
	o := m.in.printerOptions()
	if m.printers[o] == nil {
		m.printers[o] = printer.NewPrinter(m.Module.Module, o)
	}
	return m.printers[o]
}
