package main

import (
	"crypto/rand"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/cli"
	"github.com/lewis-mc/lewis/internal/cluster"
)

func newWorkerCommand() *cobra.Command {
	var server serverFlags
	cmd := &cobra.Command{
		Use:   "worker --nats URL",
		Short: "Work for the searches on a server, until Ctrl-C",
		Long: `A worker serves every run, check and explore that uses its server and has its version of lewis.
It may join or leave at any time. It needs no copy of the user's files, and writes none.`,
		Args: cobra.NoArgs,
	}
	server.register(cmd.Flags())
	limits := cli.LimitWorker(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		w := cluster.Worker{Name: workerName(), Report: reporter(cmd)}
		w.Threads, w.Budget = limits()
		w.Version, err = exactVersion()
		if err != nil {
			return err
		}
		network, err := server.connect(cmd, w.Report)
		if err != nil {
			return err
		}
		defer network.Close()
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		w.Report(fmt.Sprintf("the worker %s is ready, with lewis %s", w.Name, w.Version))
		return w.Serve(ctx, network)
	}
	return cmd
}

func workerName() string {
	host, _ := os.Hostname() // it is only for people
	return fmt.Sprintf("%s-%d-%.6s", regexp.MustCompile(`[^\w-]`).ReplaceAllString(host, "_"), os.Getpid(), rand.Text())
}

func reporter(cmd *cobra.Command) func(message string) {
	return func(message string) { fmt.Fprintln(cmd.ErrOrStderr(), diag.Printable(message)) }
}
