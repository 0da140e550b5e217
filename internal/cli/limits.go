package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/output/progress"
)

// limitFlags are the limits that the commands share.
type limitFlags struct {
	maxWorlds, maxDepth int // negative where there is no limit
	maxMemory           byteSize
	timeout             time.Duration
	workers             int
	execution           rewrite.Execution

	cmd      *cobra.Command
	printer  *diag.Printer  // of the command's diagnostics, if it goes on after an error
	progress *progress.Line // nil until it is needed, and unless standard error is a terminal
}

func (f *limitFlags) register(cmd *cobra.Command) {
	f.registerBudget(cmd)
	f.registerWorkers(cmd)
	registerExecution(cmd, &f.execution)
	cmd.Flags().Var(count{&f.maxWorlds, 1}, "max-worlds", "stop after `N` worlds")
	cmd.Flags().Var(count{&f.maxDepth, 0}, "max-depth", "stop `N` steps from the initial world")
}

// registerBudget adds only the limits on time and memory.
func (f *limitFlags) registerBudget(cmd *cobra.Command) {
	f.cmd, f.maxWorlds, f.maxDepth = cmd, -1, -1
	f.registerMemory(cmd)
	cmd.Flags().Var((*duration)(&f.timeout), "timeout", "stop after this `DURATION`, such as 30s or 5m")
}

func (f *limitFlags) registerMemory(cmd *cobra.Command) {
	cmd.Flags().Var(memoryFlag{&f.maxMemory, f}, "max-memory", "stop at this `SIZE`, such as 500MB or 2G (default: half of the machine's memory)")
}

func (f *limitFlags) registerWorkers(cmd *cobra.Command) {
	cmd.Flags().Var(count{&f.workers, 1}, "workers", "search on `N` threads (default: every core)")
}

// A memoryFlag is --max-memory, by way of which a command's limits are found.
type memoryFlag struct {
	*byteSize
	limits *limitFlags
}

// limitsOf returns a command's limits, or the defaults if it has no such flags.
func limitsOf(cmd *cobra.Command) *limitFlags {
	if flag := cmd.Flags().Lookup("max-memory"); flag != nil {
		return flag.Value.(memoryFlag).limits
	}
	return &limitFlags{cmd: cmd}
}

// workerCount returns how many threads a search may use.
func (f *limitFlags) workerCount() int {
	if f.workers == 0 {
		return runtime.GOMAXPROCS(0)
	}
	return f.workers
}

// graph returns the options of an exploration. On a terminal it shows progress, which anything written to
// the command's outputs from now on erases first.
func (f *limitFlags) graph(cmd *cobra.Command) statespace.Options {
	o := statespace.Options{Workers: f.workerCount(), MaxStates: max(f.maxWorlds, 0)}
	if f.maxDepth >= 0 {
		o.MaxDepth = &f.maxDepth
	}
	if f.progress == nil && term.IsTerminal(int(os.Stderr.Fd())) && os.Getenv("TERM") != "dumb" {
		f.progress = progress.NewLine(os.Stderr)
		cmd.SetOut(f.progress.Around(cmd.OutOrStdout()))
		cmd.SetErr(f.progress.Around(cmd.ErrOrStderr()))
		cobra.OnFinalize(f.progress.Clear)
	}
	if f.progress != nil {
		o.Progress = f.progress.Update
	}
	return o
}

// budget returns the limits on time and memory, and confines the process to the latter.
func (f *limitFlags) budget() limit.Budget {
	b := limit.Budget{Time: f.timeout, Memory: uint64(f.maxMemory), Overrun: f.giveUp}
	limit.Confine(b)
	return b
}

// giveUp ends the process, because its work has not heeded a limit.
func (f *limitFlags) giveUp(reached error) {
	s := conclude(f.cmd, fmt.Errorf("%w, in a step that cannot be interrupted", reached))
	if f.printer != nil && f.printer.Failed {
		s = statusBadInput
	}
	exit(s)
}

// context returns a context that ends on Ctrl-C, at the time limit or at the memory budget.
func (f *limitFlags) context(parent context.Context) (context.Context, context.CancelFunc) {
	return start(parent, f.budget())
}

func start(parent context.Context, budget limit.Budget) (context.Context, context.CancelFunc) {
	ctx, stopSignals := interruptible(parent)
	ctx, stopBudget := budget.Start(ctx)
	return ctx, func() {
		stopBudget()
		stopSignals()
	}
}

// interruptible returns a context that ends on Ctrl-C, SIGTERM or SIGHUP. After that, or once it is cancelled, Ctrl-C ends the process.
func interruptible(parent context.Context) (context.Context, context.CancelFunc) {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // to ask for it would undo nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(parent, signals...)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// reportCulprit names the statement that has most likely run into a limit, if that is known.
func reportCulprit(printer *diag.Printer, reached error) {
	if d := limit.Culprit(reached); d != nil {
		printer.Report(d)
	}
}
