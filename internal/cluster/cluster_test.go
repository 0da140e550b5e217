package cluster

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/interpreter"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

// spec returns the modules of a benchmark, with other commands.
func spec(t *testing.T, name, commands string) string {
	text, err := os.ReadFile("../../bench/specs/" + name + ".maude")
	require.NoError(t, err)
	modules, _, _ := strings.Cut(string(text), "\nsearch ")
	return modules + "\n" + strings.ReplaceAll(commands, " . ", " .\n") + "\n"
}

func philosophers(t *testing.T) string {
	return spec(t, "philosophers", "search table(6) =>! C:Configuration . show path 1500 .")
}

// run returns what the commands of a text print, less the times, and their errors.
func run(ctx context.Context, text string, storage sweep.Storage, limits statespace.Options) string {
	var out strings.Builder
	session := loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) { fmt.Fprintln(&out, "bad text:", d) })
	session.Read("text", strings.NewReader(text))
	in := interpreter.New(&out, interpreter.Options{NoWrap: true, Storage: storage, Limits: limits, Seed: 7})
	for c := session.Next(); c != nil; c = session.Next() {
		if _, err := in.Execute(ctx, c); err != nil {
			fmt.Fprintln(&out, "error:", err)
		}
	}
	return regexp.MustCompile(` in \d+ms.*`).ReplaceAllString(out.String(), "")
}

func onOneMachine(t *testing.T, text string) string {
	out := run(t.Context(), text, sweep.Storage{}, statespace.Options{})
	require.NotContains(t, out, "bad text")
	return out
}

func TestSearchesGiveWhatTheyDoOnOneMachine(t *testing.T) {
	const reflective = `fmod STEP is pr NAT . op next : Nat -> Nat . eq next(N:Nat) = N:Nat + 1 . endfm
		mod M is pr META-LEVEL . pr RANDOM . sort S . op c : Nat -> S . var N : Nat .
		crl c(N) => c(downTerm(getTerm(metaReduce(['STEP], 'next[upTerm(N)])), 0)) if N < 6 + random(0) rem 5 . endm
		search in M : c(0) =>! X:S .
		fmod STEP is pr NAT . op next : Nat -> Nat . eq next(N:Nat) = N:Nat + 4 . endfm
		search in M : c(0) =>! X:S .`
	texts := []string{
		philosophers(t), reflective,
		spec(t, "philosophers", `search [3] table(4) =>+ C:Configuration < phil(1) : Phil | mode : eating, A:AttributeSet > . continue 4 .
			search [, 3] table(3) =># C:Configuration . search table(3) =>1 C:Configuration . search [, 2] table(3) =>* C:Configuration .
			search table(2) =>+ C:Configuration such that C:Configuration = table(2) . search table(2) =>! C:Configuration . show search graph .`),
		spec(t, "queue-lock", "search [5] [ processes(4) | nil ] =>+ [ Ps | nil ] . show path 10 . search [ processes(4) | nil ] =>! [ Ps | Q ] ."),
		spec(t, "many-tokens", "search dollars(40) =>! X:Marking . show path 30 ."),
	}
	random := rand.New(rand.NewPCG(22, 1))
	for i, text := range texts {
		network := newNetwork(0)
		for w := range []int{1, 2, 5}[i%3] {
			network.start(t, &Worker{Name: fmt.Sprint(w), Threads: 1 + random.IntN(3)})
		}
		o := Options{Partitions: []int{1, 3, 16, 64}[random.IntN(4)], taskStates: 20 + random.IntN(100), segmentBytes: 1 + random.IntN(3000)}
		want := onOneMachine(t, text)
		assert.Contains(t, want, "Solution 1", "text %d", i)
		assert.Equal(t, want, run(t.Context(), text, network.coordinate(t, o), statespace.Options{}), "text %d", i)
		assert.Greater(t, network.levels(), 3)
	}
}

func TestLimitsMayBeRaisedLater(t *testing.T) {
	network, text := newNetwork(0), philosophers(t)
	network.start(t, &Worker{Name: "w"})
	for _, limits := range []statespace.Options{{MaxStates: 300}, {MaxDepth: new(9)}, {MaxStates: 100}, {}} {
		got := run(t.Context(), text, network.coordinate(t, Options{Partitions: 4}), limits)
		assert.Equal(t, limits.MaxStates > 0 || limits.MaxDepth != nil, strings.Contains(got, "unknown: the limit on"), got)
		if !strings.Contains(got, "unknown") {
			assert.Equal(t, onOneMachine(t, text), got)
		}
	}
}

func TestWorkersMayJoinDieAndStall(t *testing.T) {
	text := philosophers(t)
	want, silences := onOneMachine(t, text), make(chan string, 1000)
	for seed := range uint64(3) {
		network, random := newNetwork(seed), rand.New(rand.NewPCG(seed, 2))
		network.lossRate = 0.05
		var mutex sync.Mutex
		workers, faults := []*process{network.start(t, &Worker{Name: "a"}), network.start(t, &Worker{Name: "b"})}, 0
		network.onAppend = func(string, int) {
			mutex.Lock()
			defer mutex.Unlock()
			if faults == 5 || random.IntN(10) > 0 {
				return
			}
			faults++
			switch i := random.IntN(len(workers)); faults % 3 {
			case 0:
				workers = append(workers, network.start(t, &Worker{Name: fmt.Sprint(faults)}))
			case 1:
				workers[i].kill()
				workers[i] = network.start(t, &Worker{Name: fmt.Sprint(faults)})
			case 2:
				stalled := workers[i]
				stalled.isSilent.Store(true)
				time.AfterFunc(250*time.Millisecond, func() { stalled.isSilent.Store(false) })
			}
		}
		o := Options{Partitions: 5, Patience: 150 * time.Millisecond, taskStates: 100, Warn: func(message string) { silences <- message }}
		assert.Equal(t, want, run(t.Context(), text, network.coordinate(t, o), statespace.Options{}), "seed %d", seed)
	}
	require.NotEmpty(t, silences)
	assert.Regexp(t, "^the worker .* has been silent", <-silences)
}

// Each coordinator but the last is interrupted just before it has logged its third level. They differ in all but the job.
func TestANewCoordinatorGoesOn(t *testing.T) {
	network, text := newNetwork(0), philosophers(t)
	network.start(t, &Worker{Name: "old", Version: "0"})
	network.start(t, &Worker{Name: "new", Version: "1"})
	interrupts := make(chan func(), 1)
	network.onAppend = func(key string, _ int) {
		if key != dataKey {
			interrupt := <-interrupts
			interrupt()
			interrupts <- interrupt
		}
	}
	for life := 0; ; life++ {
		require.Equal(t, 2*life, network.levels())
		ctx, cancel := context.WithCancel(t.Context())
		interrupts <- func() {
			if network.levels() == 2*life+2 {
				cancel()
			}
		}
		got := run(ctx, text, network.coordinate(t, Options{Version: fmt.Sprint(life / 2 % 2), Partitions: 2 + life/3}), statespace.Options{})
		<-interrupts
		cancel()
		if !strings.Contains(got, "unknown: interrupted") {
			assert.Equal(t, onOneMachine(t, text), got)
			assert.Greater(t, life, 5)
			return
		}
	}
}

// One message is spoilt after half of the search. Unless nothing needs it, the verdict is unknown.
func TestLostAndDamagedDataGiveNoVerdict(t *testing.T) {
	text, first := spec(t, "philosophers", "search table(6) =>! C:Configuration ."), newNetwork(0)
	want, random, seen := onOneMachine(t, text), rand.New(rand.NewPCG(22, 3)), map[string]int{}
	first.start(t, &Worker{Name: "w"})
	run(t.Context(), text, first.coordinate(t, Options{Partitions: 1, taskStates: 1000}), statespace.Options{MaxDepth: new(10)})
	for i := range 12 {
		network := newNetwork(0)
		network.keys, network.messages = slices.Clone(first.keys), slices.Clone(first.messages)
		place := len(network.messages) - 1 - random.IntN(20)
		spoilt := slices.Clone(network.messages[place])
		switch i % 3 {
		case 0:
			spoilt = nil
		case 1:
			spoilt[random.IntN(len(spoilt))] ^= 1 << random.IntN(8)
		case 2:
			spoilt = network.messages[place-1]
		}
		network.messages[place] = spoilt
		network.start(t, &Worker{Name: "w"})
		got := run(t.Context(), text, network.coordinate(t, Options{Partitions: 1}), statespace.Options{})
		if got == want {
			continue
		}
		assert.NotContains(t, got, "No more solutions")
		assert.NotContains(t, got, "No solution")
		seen[regexp.MustCompile(`unknown: [^,\n]*`).FindString(got)]++
	}
	assert.Len(t, seen, 2)
	assert.Positive(t, seen["unknown: "+ErrLost.Error()])
	assert.Positive(t, seen["unknown: "+ErrDamaged.Error()])
}

func TestAnotherVersionIsRefused(t *testing.T) {
	network, warnings := newNetwork(0), make(chan string, 10)
	worker := network.start(t, &Worker{Name: "w", Version: "v1"})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	storage := network.coordinate(t, Options{Version: "v2", Patience: time.Second / 5, Warn: func(message string) { warnings <- message }, OnWaiting: cancel})
	assert.Contains(t, run(ctx, philosophers(t), storage, statespace.Options{}), "unknown: interrupted")
	assert.Equal(t, "the worker w is left out: it is lewis v1, and this is v2", <-warnings)
	assert.Equal(t, "refused a coordinator: it is lewis v2, and this is v1", <-worker.reports)
	assert.Equal(t, 1, network.levels())
}

// A misreading opens stores under a fingerprint that no worker will arrive at.
type misreading struct{ sweep.Opener }

func (m misreading) Open(ctx context.Context, job *sweep.Job) (sweep.Store, error) {
	job.Fingerprint = func() string { return "another" }
	return m.Opener.Open(ctx, job)
}

func TestAnotherJobIsRefused(t *testing.T) {
	network := newNetwork(0)
	network.start(t, &Worker{Name: "w"})
	storage := network.coordinate(t, Options{})
	storage.Openers[0] = misreading{storage.Openers[0]}
	assert.Contains(t, run(t.Context(), philosophers(t), storage, statespace.Options{}),
		"unknown: the module or the question reads otherwise than at the coordinator, in the worker w")
}

func TestAnAbortEndsTheWait(t *testing.T) {
	storage := newNetwork(0).coordinate(t, Options{})
	storage.Openers[0].(*Coordinator).Abort(limit.Reached("nobody is left"))
	assert.Contains(t, run(t.Context(), philosophers(t), storage, statespace.Options{}), "unknown: nobody is left")
}

func TestDealingMovesFewPartitions(t *testing.T) {
	owners := make([]string, 6)
	for _, round := range [][2]string{{"a", "aaaaaa"}, {"ab", "aaabbb"}, {"abc", "aacbbc"}, {"bc", "bccbbc"}} {
		deal(owners, strings.Split(round[0], ""))
		assert.Equal(t, round[1], strings.Join(owners, ""))
	}
}
