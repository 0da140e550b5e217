//go:build linux

package main

import (
	"bytes"
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"io"
	"io/fs"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/lewis-mc/lewis/internal/cli/clitest"
	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func write(t *testing.T, name string, text []byte) string {
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, text, 0o700))
	return path
}

// wordySearch returns a file and its output. That is far more than a pipe holds, so the search goes only as fast as a test reads.
func wordySearch(t *testing.T) (path, output string) {
	text, err := os.ReadFile("../../bench/specs/philosophers.maude")
	require.NoError(t, err)
	module, _, _ := strings.Cut(string(text), "\nsearch ")
	path = write(t, "table.maude", []byte(module+"\nsearch table(7) =>* C:Configuration < phil(0) : Phil | mode : eating, A:AttributeSet > .\n"))
	output, _ = launch(t, "lewis", "run", path).finish(0)
	require.Greater(t, len(output), 500_000)
	return path, output
}

type process struct {
	*exec.Cmd
	t      *testing.T
	pipe   io.Reader
	stdout bytes.Buffer
	stderr string // a file
}

func launch(t *testing.T, program string, args ...string) *process {
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	p := &process{Cmd: exec.CommandContext(ctx, program, args...), t: t, stderr: write(t, "stderr", nil)}
	stderr, err := os.Create(p.stderr)
	require.NoError(t, err)
	p.Stderr, p.Dir = stderr, t.TempDir()
	p.pipe, err = p.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, p.Start())
	require.NoError(t, stderr.Close())
	t.Cleanup(func() {
		cancel()
		_ = p.Wait() // it has been killed, or waited for
	})
	return p
}

// advance lets a search go on for a while.
func (p *process) advance() *process {
	_, err := io.CopyN(&p.stdout, p.pipe, 150_000)
	require.NoError(p.t, err, p.errors())
	return p
}

func (p *process) errors() string {
	text, _ := os.ReadFile(p.stderr)
	return string(text)
}

func eventually(t *testing.T, holds func() bool) {
	t.Helper()
	require.Eventually(t, holds, 2*time.Minute, 10*time.Millisecond)
}

func (p *process) await(message string) *process {
	eventually(p.t, func() bool { return strings.Contains(p.errors(), message) })
	return p
}

func (p *process) finish(status int) (stdout, stderr string) {
	_, err := io.Copy(&p.stdout, p.pipe)
	require.NoError(p.t, err)
	_ = p.Wait()
	require.Equal(p.t, status, p.ProcessState.ExitCode(), p.errors())
	return clitest.WithoutTimes(p.stdout.String()), p.errors()
}

func (p *process) prints(want string) (stderr string) {
	got, stderr := p.finish(0)
	assert.True(p.t, got == want, "the outputs differ")
	return stderr
}

// workers returns the two children of a process, once it has them.
func (p *process) workers() (pids []int) {
	eventually(p.t, func() bool {
		pids = nil
		paths, _ := filepath.Glob("/proc/[0-9]*/stat")
		for _, path := range paths {
			stat, _ := os.ReadFile(path)
			if m := regexp.MustCompile(`^(\d+) \(.*\) [^Z] (\d+) `).FindSubmatch(stat); m != nil && string(m[2]) == strconv.Itoa(p.Process.Pid) {
				pid, _ := strconv.Atoi(string(m[1]))
				pids = append(pids, pid)
			}
		}
		return len(pids) == 2
	})
	return pids
}

func TestAnyNumberOfWorkersGivesTheSameOutput(t *testing.T) {
	t.Parallel()
	path, want := wordySearch(t)
	for _, n := range []string{"1", "2", "5"} {
		assert.Empty(t, launch(t, "lewis-cluster", "run", path, "--local", n, "--patience", "2m").prints(want))
	}
}

func TestLocalWorkersAreKilledAndStalled(t *testing.T) {
	t.Parallel()
	path, want := wordySearch(t)
	p := launch(t, "lewis-cluster", "run", path, "--local", "2", "--patience", "1s").advance()
	require.NoError(t, syscall.Kill(p.workers()[0], syscall.SIGKILL))
	for _, pid := range p.await("has ended: signal: killed").advance().workers() {
		require.NoError(t, syscall.Kill(pid, syscall.SIGSTOP))
	}
	require.NoError(t, syscall.Kill(p.await("has been silent for 1s").workers()[1], syscall.SIGCONT))
	p.prints(want)
}

// blocks returns the files in which an embedded server keeps its messages.
func blocks(t *testing.T, folder string) (paths []string) {
	require.NoError(t, filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".blk" {
			paths = append(paths, path)
		}
		return err
	}))
	require.NotEmpty(t, paths)
	return paths
}

func TestTheCoordinatorIsKilled(t *testing.T) {
	t.Parallel()
	path, want := wordySearch(t)
	folder := t.TempDir()
	args := []string{"run", path, "--local", "2", "--partitions", "1", "--work-dir", folder}
	first := launch(t, "lewis-cluster", args...).advance().advance()
	workers := first.workers()
	require.NoError(t, first.Process.Kill())
	first.finish(-1)
	eventually(t, func() bool {
		return !slices.ContainsFunc(workers, func(pid int) bool {
			line, _ := os.ReadFile(fmt.Sprintf("/proc/%d/cmdline", pid))
			return bytes.Contains(line, []byte("local-worker"))
		})
	})
	launch(t, "lewis-cluster", args...).prints(want)

	block := blocks(t, folder)[0]
	data, err := os.ReadFile(block)
	require.NoError(t, err)
	for i := len(data) / 2; i < len(data)*3/4; i += 5000 {
		data[i] ^= 1
	}
	require.NoError(t, os.WriteFile(block, data, 0o600))
	last := launch(t, "lewis-cluster", args...)
	got, _ := last.finish(3)
	assert.Regexp(t, "\nunknown: (the cluster has lost some of its data|some of the cluster's data is damaged)", got[max(len(got)-300, 0):])
	assert.False(t, strings.Contains(got, "No more solutions"))
}

func TestAFullDiskLeavesTheCheckpoint(t *testing.T) {
	t.Parallel()
	path, want := wordySearch(t)
	args := []string{"run", path, "--local", "1", "--work-dir", t.TempDir()}
	got, _ := launch(t, "sh", append([]string{"-c", `trap '' XFSZ; ulimit -f 800; exec lewis-cluster "$@"`, "sh"}, args...)...).finish(3)
	assert.Regexp(t, `(?s)\nunknown: the server failed: .*too\s+large`, got[max(len(got)-600, 0):])
	launch(t, "lewis-cluster", args...).prints(want)
}

func TestTheEmbeddedServerNeedsItsToken(t *testing.T) {
	t.Parallel()
	embedded, err := startServer("", "right")
	require.NoError(t, err)
	defer embedded.Shutdown()
	assert.True(t, embedded.Addr().(*net.TCPAddr).IP.IsLoopback())
	for token, want := range map[string]error{"": nats.ErrAuthorization, "wrong": nats.ErrAuthorization, "right": nil} {
		conn, err := nats.Connect(embedded.ClientURL(), nats.Token(token), nats.Timeout(time.Minute))
		assert.ErrorIs(t, err, want, token)
		conn.Close()
	}
}

// serve starts a server on loopback, and returns its URL.
func serve(t *testing.T, o *server.Options) string {
	o.Host, o.Port, o.NoSigs, o.NoLog, o.JetStream, o.StoreDir = "127.0.0.1", server.RANDOM_PORT, true, true, true, t.TempDir()
	o.AuthTimeout, o.TLSTimeout = 60, 60
	s, err := server.NewServer(o)
	require.NoError(t, err)
	s.Start()
	t.Cleanup(s.Shutdown)
	require.True(t, s.ReadyForConnections(time.Minute))
	return s.ClientURL()
}

func TestWorkersJoinAServer(t *testing.T) {
	t.Parallel()
	path, want := wordySearch(t)
	at := []string{"--nats", serve(t, &server.Options{Authorization: "secret", MaxPayload: 16 << 10}), "--nats-token-file", write(t, "token", []byte("secret\n"))}
	command := func(args ...string) *process { return launch(t, "lewis-cluster", append(args, at...)...) }
	args := []string{"run", path, "--patience", "1s", "--work-dir", t.TempDir()}
	p := command(args...).await("waiting for a worker; start some with: lewis-cluster worker --nats nats://127.0.0.1:")

	own, err := os.ReadFile(p.Path)
	require.NoError(t, err)
	syscall.ForkLock.RLock() // no child may hold a program open for writing
	another := write(t, "lewis-cluster", append(own, 0))
	syscall.ForkLock.RUnlock()
	if version, _ := exactVersion(); strings.Contains(version, "build") {
		launch(t, another, append([]string{"worker"}, at...)...).await("refused a coordinator: it is lewis")
		p.await("is left out: it is lewis")
	}

	first := command("worker")
	p.advance()
	second := command("worker").await("is ready")
	require.NoError(t, first.Process.Kill())
	p.advance().prints(want)
	require.NoError(t, second.Process.Signal(os.Interrupt))
	second.finish(0)

	command(args...).prints(want) // from the stream alone
	listed, _ := command("streams").finish(0)
	name := regexp.MustCompile(`(?m)^(lewis-\w+) +\d+ +1 .* run `).FindStringSubmatch(listed)
	require.NotNil(t, name, listed)
	listed, _ = command("streams", "--remove", name[1]).finish(0)
	assert.NotContains(t, listed, "lewis-")
}

func TestCredentialsAndTLS(t *testing.T) {
	t.Parallel()
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	template := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), IPAddresses: []net.IP{{127, 0, 0, 1}}, IsCA: true, BasicConstraintsValid: true}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	require.NoError(t, err)
	key, err := x509.MarshalPKCS8PrivateKey(private)
	require.NoError(t, err)
	certificateFile := write(t, "cert.pem", pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}))
	keyFile := write(t, "key.pem", pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}))
	config, err := server.GenTLSConfig(&server.TLSConfigOpts{CertFile: certificateFile, KeyFile: keyFile, CaFile: certificateFile, Verify: true})
	require.NoError(t, err)
	url := serve(t, &server.Options{TLSConfig: config, Username: "ann", Password: "secret"})

	trust, identity := []string{"--nats-ca", certificateFile}, []string{"--nats-cert", certificateFile, "--nats-key", keyFile}
	login := []string{"--nats-user", "ann", "--nats-password-file", write(t, "password", []byte("secret"))}
	command := func(args ...[]string) *process {
		return launch(t, "lewis-cluster", append(slices.Concat(args...), "--nats", url)...)
	}
	for _, lacking := range [][]string{slices.Concat(trust, identity), slices.Concat(trust, login), slices.Concat(identity, login)} {
		_, stderr := command([]string{"worker"}, lacking).finish(2)
		assert.Contains(t, stderr, "cannot connect to "+url)
	}
	_, stderr := launch(t, "lewis-cluster", "worker", "--nats", strings.Replace(url, "://", "://ann:hidden@", 1)).finish(2)
	assert.NotContains(t, stderr, "hidden")

	lending, err := filepath.Abs("../../maude-examples/lending.maude")
	require.NoError(t, err)
	all := slices.Concat(trust, identity, login)
	command([]string{"worker"}, all)
	got, _ := command([]string{"check", lending, "--init", "library(2)", "--formula", "AG not deadlock"}, all).finish(0)
	assert.Contains(t, got, "true     AG not deadlock\n9 worlds")
	listed, _ := command([]string{"streams"}, all).finish(0)
	assert.NotContains(t, listed, "lewis-", "without --work-dir, the stream goes with its command")
}
