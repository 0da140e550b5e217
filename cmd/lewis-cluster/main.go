// Command lewis-cluster is lewis with its searches shared among processes or machines, by way of NATS JetStream.
// It is a program of its own so that lewis need not link NATS.
package main

import (
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/cli"
)

func main() {
	root := &cobra.Command{
		Use:   "lewis-cluster",
		Short: "Search and check invariants on several machines",
		Example: `  lewis-cluster run bank.maude --local 4
  lewis-cluster worker --nats nats://10.0.0.1:4222
  lewis-cluster check bank.maude --init start --formula 'AG {solvent(state)}' --nats nats://10.0.0.1:4222 --work-dir bank.work`,
	}
	root.AddCommand(newWorkerCommand(), newLocalWorkerCommand(), newStreamsCommand())
	s := newSite()
	cobra.OnFinalize(s.close)
	cli.MainAt(root, s)
}

// exactVersion tells builds apart that no release or commit names.
func exactVersion() (string, error) {
	version := cli.Version()
	if version != "(devel)" && !strings.HasSuffix(version, "dirty") {
		return version, nil
	}
	path, err := os.Executable()
	if err != nil {
		return "", err
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close() //nolint:errcheck // it is only read
	sum := crc32.NewIEEE()
	_, err = io.Copy(sum, file)
	return fmt.Sprintf("%s build %08x", version, sum.Sum32()), err
}
