package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// A terminal is a pseudo-terminal on which lewis runs.
type terminal struct {
	t      *testing.T
	master *os.File
	unread string
}

func startOnTerminal(t *testing.T, args ...string) *terminal {
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		t.Skip("there are no pseudo-terminals:", err)
	}
	master := os.NewFile(uintptr(fd), "master")
	require.NoError(t, unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0))
	require.NoError(t, unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Row: 50, Col: 500}))
	number, err := unix.IoctlGetInt(fd, unix.TIOCGPTN)
	require.NoError(t, err)
	slave, err := os.OpenFile(fmt.Sprintf("/dev/pts/%d", number), os.O_RDWR|unix.O_NOCTTY, 0)
	require.NoError(t, err)
	cmd := exec.Command("lewis", args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = slave, slave, slave
	cmd.Env, cmd.SysProcAttr = append(os.Environ(), "TERM=xterm", "LEWIS_HISTORY="), &syscall.SysProcAttr{Setsid: true, Setctty: true}
	require.NoError(t, cmd.Start())
	require.NoError(t, slave.Close())
	t.Cleanup(func() {
		_, _, _ = cmd.Process.Kill(), cmd.Wait(), master.Close()
	})
	return &terminal{t: t, master: master}
}

// expect reads on until each text has appeared, and returns all that it has read up to the last.
func (p *terminal) expect(texts ...string) (seen string) {
	p.t.Helper()
	require.NoError(p.t, p.master.SetReadDeadline(time.Now().Add(2*time.Minute)))
	for _, text := range texts {
		for buffer := make([]byte, 4096); !strings.Contains(p.unread, text); {
			n, err := p.master.Read(buffer)
			require.NoError(p.t, err, "waiting for %q after %q", text, p.unread)
			p.unread += string(buffer[:n])
		}
		before, rest, _ := strings.Cut(p.unread, text)
		seen, p.unread = seen+before+text, rest
	}
	return seen
}

func (p *terminal) enter(keys string, answers ...string) string {
	p.t.Helper()
	_, err := p.master.WriteString(keys + "\r")
	require.NoError(p.t, err)
	return p.expect(answers...)
}

func TestPrompt(t *testing.T) {
	p := startOnTerminal(t, "run", "--max-worlds", "20")
	p.expect("lewis> ")
	p.enter("help", "walk START", "lewis> ")
	p.enter("cd ../../maude-ex\t", "\n", "lewis> ")
	p.enter("loa\tlending.m\t", "lending.maude", "\n", "lewis> ")
	p.enter("check libr\t(1) |= AG forall b:Book . place(b) = shelf .", "false  ", "take b = book(0)", "lewis> ")
	p.enter("ltl library(2) |= [] ~ deadlock --reduce none", "unknown  ", "limit on worlds", "lewis> ")
	p.enter("check library(2) |= AG not dedlock", "did you mean deadlock?", "lewis> ")
	p.enter("check library(1) |= AG true --work-dir "+t.TempDir(), "takes no --work-dir", "lewis> ")
	p.enter("check AG true", "there is no state to start from", "lewis> ")
	p.enter("check kitchen.properties --max-worlds 100", "true     one-cook-an-oven", "lewis> ")

	p.enter("walk library(1) --show 'place(book(0))'", "2) ask", "walk 0> ")
	p.enter("2 1", "place(book(0)) = out", "walk 2> ")
	page := filepath.Join(t.TempDir(), "why.html")
	p.enter("check mood(reader(1)) = reading --format html -o "+page, "\n", "walk 2> ")
	text, err := os.ReadFile(page)
	require.NoError(t, err)
	assert.Contains(t, string(text), `"verdict":"true"`)

	p.enter("fmod\tPASTED is\r\top\twalk : -> Bool . op back : -> Bool . eq\rback\r= true .\rendfm\rred back .", "result Bool: true", "walk 2> ")
	p.enter("load timed/watchdog.rtmaude", "\n", "walk 2> ")
	p.enter("walk start(5) --time-bound 1", "step 0, at 0:", "walk 0> ")
	p.enter("1", "tick  until 1; ", "walk 1> ")
}

func TestMaudesPromptHasOnlyMaudesCommands(t *testing.T) {
	p := startOnTerminal(t, "maude", "-no-banner")
	assert.Equal(t, "Maude> ", p.expect("Maude> "))
	assert.NotContains(t, p.enter("help .\rred 1 + 1 .", "result NzNat: 2"), "walk")
}
