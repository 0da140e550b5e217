//go:build conformance

package conformance

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func freeAddresses(t *testing.T, n int) (addresses []string) {
	for range n {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		require.NoError(t, err)
		defer listener.Close() //nolint:errcheck // nobody has used it
		addresses = append(addresses, listener.Addr().String())
	}
	return addresses
}

// background starts a program that ends with the test.
func background(t *testing.T, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), program, args...)
	require.NoError(t, cmd.Start())
	t.Cleanup(func() { _ = cmd.Wait() })
	return cmd
}

// serverConfig is that of docs/cluster.md, without TLS.
const serverConfig = `
server_name: %s
listen: %q
authorization { token: secret, timeout: 60 }
jetstream { store_dir: %q, sync_interval: always }
cluster { name: lewis, listen: %q, routes: [%s] }
`

// startServers returns three processes by their names, and their URLs.
func startServers(t *testing.T, program string) (servers map[string]*exec.Cmd, urls string) {
	addresses := freeAddresses(t, 6)
	servers, routes := map[string]*exec.Cmd{}, `"nats://`+strings.Join(addresses[3:], `", "nats://`)+`"`
	for i, name := range []string{"a", "b", "c"} {
		folder := t.TempDir()
		path := filepath.Join(folder, "nats.conf")
		require.NoError(t, os.WriteFile(path, fmt.Appendf(nil, serverConfig, name, addresses[i], folder, addresses[3+i], routes), 0o600))
		servers[name] = background(t, program, "-c", path)
	}
	return servers, "nats://" + strings.Join(addresses[:3], ",nats://")
}

// The search prints far more than a pipe holds, so it is under way when the leader of its stream is killed.
func TestAClusterOutlivesOneOfThreeServers(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	built, err := exec.Command("go", "build", "-o", folder, "../cmd/lewis-cluster", "github.com/nats-io/nats-server/v2").CombinedOutput()
	require.NoError(t, err, "%s", built)
	text, err := os.ReadFile("../bench/specs/philosophers.maude")
	require.NoError(t, err)
	path, token, program := filepath.Join(folder, "table.maude"), filepath.Join(folder, "token"), filepath.Join(folder, "lewis-cluster")
	wordy := strings.Replace(string(text), "table(9) =>! C:Configuration", "table(8) =>* C:Configuration < phil(0) : Phil | mode : eating, A >", 1)
	require.NoError(t, os.WriteFile(path, []byte(wordy), 0o600))
	require.NoError(t, os.WriteFile(token, []byte("secret"), 0o600))

	servers, urls := startServers(t, filepath.Join(folder, "nats-server"))
	var conn *nats.Conn
	require.Eventually(t, func() bool {
		conn, err = nats.Connect(urls, nats.Token("secret"))
		return err == nil
	}, time.Minute, 50*time.Millisecond)
	defer conn.Close()
	for range 2 {
		background(t, program, "worker", "--nats", urls, "--nats-token-file", token)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 4*time.Minute)
	defer cancel()
	var stdout, stderr bytes.Buffer
	search := exec.CommandContext(ctx, program, "run", "-no-wrap", path, "--nats", urls, "--nats-token-file", token)
	search.Stderr = &stderr
	pipe, err := search.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, search.Start())
	if _, err := io.CopyN(&stdout, pipe, 300_000); err != nil {
		require.Fail(t, "the search has ended early", "%v: %s%s", search.Wait(), &stdout, &stderr)
	}

	js, err := jetstream.New(conn)
	require.NoError(t, err)
	var stream *jetstream.StreamInfo
	require.Eventually(t, func() bool {
		stream = <-js.ListStreams(ctx).Info()
		return stream != nil && stream.Cluster != nil && stream.Cluster.Leader != ""
	}, time.Minute, 50*time.Millisecond)
	assert.Equal(t, 3, stream.Config.Replicas)
	require.NoError(t, servers[stream.Cluster.Leader].Process.Kill())

	_, err = io.Copy(&stdout, pipe)
	require.NoError(t, err)
	require.NoError(t, search.Wait(), "%s%s", stdout.Bytes()[stdout.Len()-200:], &stderr)
	times, want := regexp.MustCompile(` in \d+ms.*`), runLewis(t, "run", "-no-wrap", path).stdout
	assert.Greater(t, len(want), 1_000_000)
	assert.True(t, times.ReplaceAllString(want, "") == times.ReplaceAllString(stdout.String(), ""), "the outputs differ")
}
