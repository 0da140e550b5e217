package cli

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/workdir"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/disk"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/tree"
)

// storeFlags say where a search keeps its states.
type storeFlags struct {
	store, workDir string

	folder *workdir.Folder // keeps the claim alive
}

func (f *storeFlags) register(cmd *cobra.Command) {
	registerChoice(cmd, &f.store, "store", "keep states as they are, compressed, or in files; auto goes from one to the next as memory runs short",
		"auto", "memory", "tree", "disk")
	cmd.Flags().StringVar(&f.workDir, "work-dir", "", "keep files in `DIR`, where the same command goes on from its last checkpoint")
	cobra.CheckErr(cmd.MarkFlagDirname("work-dir"))
	run := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		err := run(cmd, args)
		if s, ok := errors.AsType[status](err); f.folder != nil && (s == statusBadInput || !ok && err != nil && !limit.Is(err)) {
			f.folder.Abandon() // so that the mended command can have it
		}
		return err
	}
}

// storage claims the folder, if the store may need it.
func (f *storeFlags) storage(cmd *cobra.Command) (s sweep.Storage, err error) {
	if site, ok := cmd.Context().Value(siteKey{}).(Site); ok {
		return f.storageAt(site, cmd)
	}
	switch {
	case f.store == "" || f.store == "memory":
		return s, nil
	case f.store == "disk" && f.workDir == "":
		return s, misuse(cmd, errors.New("--store disk needs --work-dir DIR"))
	case f.store == "tree" || f.workDir == "":
		return sweep.Storage{Openers: []sweep.Opener{tree.Opener{}}, SkipsGraph: f.store == "tree"}, nil
	}
	if f.folder == nil {
		f.folder, err = workdir.Claim(f.workDir, labelOf(cmd, disk.Format, incidentalFlags))
	}
	files := &disk.Opener{Folder: f.workDir}
	if f.store == "disk" {
		return sweep.Storage{Openers: []sweep.Opener{files}, SkipsGraph: true, Only: "under --store disk"}, err
	}
	return sweep.Storage{Openers: []sweep.Opener{tree.Opener{}, files}}, err
}

// incidentalFlags say how a command works or writes, and not what it asks. A run that goes on may change them.
var incidentalFlags = strings.Fields(`store work-dir workers max-memory timeout max-worlds max-depth backend memo format output summary show witness
	no-banner no-advise no-wrap batch`)

// labelOf hashes what a command line asks. A file counts by its contents, and not by its name.
func labelOf(cmd *cobra.Command, format string, incidental []string) workdir.Label {
	var asked []string
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.AddFlagSet(cmd.Flags())
	args := os.Args[1:]
	if cmd.DisableFlagParsing {
		args = withTwoDashes(args)
	}
	_ = flags.ParseAll(args, func(flag *pflag.Flag, value string) error { // they have been parsed before
		if flag.Name == "properties" {
			value = contentsOf(value)
		}
		if !slices.Contains(incidental, flag.Name) {
			asked = append(asked, flag.Name+"="+value)
		}
		return nil
	})
	slices.Sort(asked)
	asked = append(asked, cmd.Name())
	paths := flags.Args()
	if len(paths) > 0 && paths[0] == cmd.Name() { // a file, or the binary's name, may stand for the command
		paths = paths[1:]
	}
	for _, path := range paths {
		asked = append(asked, contentsOf(path))
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%q", asked))
	return workdir.Label{Format: format, Command: hex.EncodeToString(sum[:]), Text: strings.Join(os.Args[1:], " ")}
}

// contentsOf returns a hash of a file, or else its path. It leaves a pipe unread.
func contentsOf(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return path
	}
	file, err := os.Open(path)
	if err != nil {
		return path
	}
	defer file.Close() //nolint:errcheck // it is only read
	h := sha256.New()
	if _, err := io.Copy(h, file); err != nil {
		return path
	}
	return hex.EncodeToString(h.Sum(nil))
}
