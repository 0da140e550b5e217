package main

import (
	"fmt"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

func newStreamsCommand() *cobra.Command {
	var server serverFlags
	var removed []string
	cmd := &cobra.Command{
		Use:   "streams --nats URL",
		Short: "List or remove the data that searches have left on a server",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			network, err := server.connect(cmd, reporter(cmd))
			if err != nil {
				return err
			}
			defer network.Close()
			for _, name := range removed {
				if err := network.Remove(cmd.Context(), name); err != nil {
					return fmt.Errorf("cannot remove %s: %w", name, err)
				}
			}
			streams, err := network.Streams(cmd.Context())
			if err != nil {
				return fmt.Errorf("cannot list the streams: %w", err)
			}
			table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			fmt.Fprintln(table, "NAME\tBYTES\tREPLICAS\tWRITTEN\tCOMMAND")
			for _, s := range streams {
				fmt.Fprintf(table, "%s\t%d\t%d\t%s\t%s\n", s.Name, s.Bytes, s.Replicas, s.Written.UTC().Format(time.DateTime), diag.Printable(s.Text))
			}
			return table.Flush()
		},
	}
	server.register(cmd.Flags())
	cmd.Flags().StringArrayVar(&removed, "remove", nil, "first remove the stream `NAME`; may be repeated")
	return cmd
}
