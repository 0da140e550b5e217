package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/workdir"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/ir"
)

// A Site keeps the states of searches elsewhere, for another program that has lewis's commands.
type Site interface {
	// Flags returns those that the commands gain. None of them may change an answer.
	Flags() *pflag.FlagSet
	// Storage is called at most once.
	Storage(Session) (sweep.Storage, error)
}

// A Session is what a command tells its site.
type Session struct {
	Command *cobra.Command
	WorkDir string        // may be empty
	Label   workdir.Label // without its format
	Workers int           // 0 unless the command line gives a number
	Budget  limit.Budget
	Warn    func(message string) // may be called on any goroutine
}

type siteKey struct{}

// MainAt is a program that has the commands of root, and run, check and explore with their states at a site.
func MainAt(root *cobra.Command, site Site) {
	for _, cmd := range []*cobra.Command{newRunCommand(), newCheckCommand(), newExploreCommand()} {
		cmd.Flags().AddFlagSet(site.Flags())
		cmd.Flags().Lookup("store").Hidden = true
		cmd.Flags().Lookup("workers").Usage = "search on `N` threads in each local worker (default: its share of the cores)"
		cmd.Long = fmt.Sprintf("As \"lewis %s\", with the states of each search on a cluster.", cmd.Name())
		cmd.Example = ""
		root.AddCommand(cmd)
	}
	root.AddCommand(newVersionCommand())
	execute(completed(root), site)
}

// Version returns that of lewis.
func Version() string { return version() }

// Misuse adds a command's usage to an error in its arguments or flags.
func Misuse(cmd *cobra.Command, err error) error { return misuse(cmd, err) }

// LimitWorker gives a command the flags --workers and --max-memory, and returns what reads them.
func LimitWorker(cmd *cobra.Command) func() (workers int, budget limit.Budget) {
	f := &limitFlags{cmd: cmd}
	f.registerWorkers(cmd)
	f.registerMemory(cmd)
	return func() (int, limit.Budget) { return f.workerCount(), f.budget() }
}

func (f *storeFlags) storageAt(site Site, cmd *cobra.Command) (sweep.Storage, error) {
	incidental, limits := slices.Clone(incidentalFlags), limitsOf(cmd)
	site.Flags().VisitAll(func(flag *pflag.Flag) { incidental = append(incidental, flag.Name) })
	return site.Storage(Session{
		Command: cmd, WorkDir: f.workDir, Label: labelOf(cmd, "", incidental), Workers: limits.workers, Budget: limits.budget(),
		Warn: func(message string) { newPrinter(cmd).Report(diag.Warningf(ir.Position{}, "%s", message)) },
	})
}
