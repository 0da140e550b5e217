package disk

import (
	"context"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/sweeptest"
)

func start(t *testing.T, o *Opener, job *sweep.Job) *sweep.Sweep {
	t.Helper()
	s, err := sweep.Start(t.Context(), o, job, statespace.Options{})
	require.NoError(t, err)
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func requireFinishes(t *testing.T, ring *sweeptest.Ring, o *Opener) {
	t.Helper()
	job := ring.Job(5, 2)
	got, err := ring.Finish(t.Context(), start(t, o, job), job)
	require.NoError(t, err)
	want, _ := ring.Plain()
	require.Equal(t, want, got, "seed %d", ring.Seed)
}

func TestTheStoreGivesThePlainSearch(t *testing.T) {
	for seed := range uint64(20) {
		requireFinishes(t, sweeptest.Random(seed), &Opener{Folder: t.TempDir(), tableBytes: []int{0, 600, 4000}[seed%3]})
	}
}

// contents returns the files below a folder.
func contents(t *testing.T, folder string) map[string]string {
	files := map[string]string{}
	require.NoError(t, filepath.WalkDir(folder, func(path string, e fs.DirEntry, err error) error {
		if err != nil || e.IsDir() {
			return err
		}
		text, err := os.ReadFile(path)
		files[path] = string(text)
		return err
	}))
	return files
}

// A killed process leaves bytes after its checkpoint, and files that this does not list.
func TestAKilledSweepDoesAtMostOneLevelAgain(t *testing.T) {
	ring, folder, random := &sweeptest.Ring{Seed: 4, Counters: 4, Values: 7}, t.TempDir(), rand.New(rand.NewPCG(2, 2))
	want, widest := ring.Plain()
	kills := 0
	for reached := 0; reached < len(want.States)-widest; kills++ {
		s, before := start(t, &Opener{Folder: folder, savesAll: true, tableBytes: 2000}, ring.Job(random.Uint32(), 1+kills%3)), ring.Visits.Load()
		for goal := reached + 1 + random.IntN(widest); s.Visited < goal; {
			_, err := s.Advance(t.Context())
			require.NoError(t, err)
		}
		require.LessOrEqual(t, int(ring.Visits.Load()-before), s.Visited-reached+widest)
		reached = s.Visited
		require.NoError(t, s.Close())
		for path, text := range contents(t, folder) {
			if filepath.Base(path) != checkpointName {
				require.NoError(t, os.WriteFile(path, []byte(text+"half a block"), 0o666))
			}
		}
		for _, name := range []string{draftName, logName, runPrefix + "9999"} {
			require.NoError(t, os.WriteFile(filepath.Join(folder, "ring-4", name), []byte("half a file"), 0o666))
		}
	}
	assert.Greater(t, kills, 4)
	requireFinishes(t, ring, &Opener{Folder: folder})
	before := ring.Visits.Load()
	requireFinishes(t, ring, &Opener{Folder: folder})
	assert.Equal(t, before, ring.Visits.Load(), "a finished sweep is only repeated")
	assert.Len(t, contents(t, folder), 4)
}

// halfDone returns a folder with a checkpoint, and the sweep that has made it.
func halfDone(t *testing.T, ring *sweeptest.Ring) (folder string, s *sweep.Sweep) {
	folder = t.TempDir()
	s = start(t, &Opener{Folder: folder, savesAll: true}, ring.Job(1, 1))
	for s.Expanded < 500 {
		_, err := s.Advance(t.Context())
		require.NoError(t, err)
	}
	return folder, s
}

var harms = map[string]func(path, text string) error{
	"removed": func(path, _ string) error { return os.Remove(path) },
	"emptied": func(path, _ string) error { return os.Truncate(path, 0) },
	"cut":     func(path, text string) error { return os.Truncate(path, int64(len(text)-1)) },
	"zeroed":  func(path, text string) error { return os.WriteFile(path, make([]byte, len(text)), 0o666) },
	"flipped": func(path, text string) error {
		return os.WriteFile(path, slices.Concat([]byte(text[:len(text)-9]), []byte{text[len(text)-9] ^ 1}, []byte(text[len(text)-8:])), 0o666)
	},
}

func TestADamagedFolderIsRefusedAndLeftAsItIs(t *testing.T) {
	ring := &sweeptest.Ring{Seed: 4, Counters: 4, Values: 7}
	folder, s := halfDone(t, ring)
	require.NoError(t, s.Close())
	files := contents(t, folder)
	require.Greater(t, len(files), 4)
	for path, text := range files {
		for name, harm := range harms {
			require.NoError(t, harm(path, text))
			damaged := contents(t, folder)
			_, err := (&Opener{Folder: folder}).Open(t.Context(), ring.Job(2, 1))
			require.ErrorContains(t, err, path+" is damaged", name)
			require.False(t, limit.Is(err))
			require.Equal(t, damaged, contents(t, folder))
			require.NoError(t, os.WriteFile(path, []byte(text), 0o666))
		}
	}
	requireFinishes(t, ring, &Opener{Folder: folder})
}

func TestDamageDuringASweepGivesNoResult(t *testing.T) {
	ring := &sweeptest.Ring{Seed: 4, Counters: 4, Values: 7}
	for _, prefix := range []string{statesName, runPrefix} {
		for _, harm := range []string{"cut", "zeroed", "flipped"} {
			folder, s := halfDone(t, ring)
			paths, err := filepath.Glob(filepath.Join(folder, "*", prefix+"*"))
			require.NoError(t, err)
			require.NoError(t, harms[harm](paths[0], contents(t, folder)[paths[0]]))
			_, err = ring.Finish(t.Context(), s, ring.Job(1, 1))
			require.ErrorContains(t, err, "is damaged", prefix, harm)
			require.True(t, limit.Is(err))
		}
	}
}

func TestAFullDiskOrAnInterruptLeavesTheCheckpoint(t *testing.T) {
	ring := &sweeptest.Ring{Seed: 4, Counters: 4, Values: 7}
	folder, s := halfDone(t, ring)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := ring.Finish(ended, s, ring.Job(1, 1))
	require.ErrorIs(t, err, limit.Interrupted)
	requireFinishes(t, ring, &Opener{Folder: folder})

	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("no device is always full")
	}
	folder, s = halfDone(t, ring)
	draft := filepath.Join(folder, "ring-4", draftName)
	require.NoError(t, os.Symlink("/dev/full", draft))
	_, err = ring.Finish(t.Context(), s, ring.Job(1, 1))
	require.ErrorContains(t, err, "no space left on device")
	require.True(t, limit.Is(err))
	require.NoError(t, os.Remove(draft))
	requireFinishes(t, ring, &Opener{Folder: folder})
}

// Few states have the same hash, so other tests seldom reach what follows from that.
func TestStatesWithOneHashStayApart(t *testing.T) {
	opened, err := (&Opener{Folder: t.TempDir(), tableBytes: 3000}).Open(t.Context(), sweeptest.Random(1).Job(0, 1))
	require.NoError(t, err)
	s, random, seen := opened.(*store), rand.New(rand.NewPCG(3, 3)), map[string]bool{}
	defer s.Close() //nolint:errcheck // nothing has to last
	for range 40 {
		before := len(seen)
		for range random.IntN(300) {
			n := random.IntN(4000)
			packed := slices.Repeat([]byte{byte(n), byte(n >> 8)}, []int{1, 9, 100}[n%3])
			seen[string(packed)] = true
			require.NoError(t, s.offer([]uint32{0, 1, 1 << 31, 1<<32 - 1}[n%4], &record{packed: packed}))
		}
		added, err := s.endLevel(t.Context())
		require.NoError(t, err)
		require.Equal(t, len(seen)-before, added)
		s.beginLevel()
		require.NoError(t, s.compact(t.Context(), false))
	}
}
