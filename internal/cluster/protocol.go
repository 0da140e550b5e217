package cluster

import (
	"encoding/gob"
	"time"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/interpreter"
)

// Any message may be lost, so a coordinator repeats its roll call and its open orders at every beat.
const (
	rollSubject     = "lewis.roll"
	presenceSubject = "lewis.present"
	orderSubjects   = "lewis.order." // and the worker's name
	replySubjects   = "lewis.reply." // and the coordinator's

	beatsOfPatience = 10
)

func init() {
	gob.RegisterName("search", &interpreter.Recipe{})
	gob.RegisterName("invariants", &check.Recipe{})
}

// A rollCall asks every worker for its presence. All versions of lewis must understand these two.
type rollCall struct {
	Coordinator, Version string
	Patience             time.Duration
	IsLeaving            bool
}

type presence struct {
	Worker, Version string
	IsLeaving       bool
}

// An order replaces the worker's earlier ones from the same coordinator.
type order struct {
	Call   rollCall
	Serial uint64
	Log    string
	Task   *blob // nil if the worker is only to stop
}

type reply struct {
	Worker  string
	Serial  uint64
	Answer  blob
	Failure string // if it is not empty, there is no answer
	Refuses bool   // the failure is that the worker could not make the job
}

// A task is one of two kinds.
type task struct {
	Terms     terms
	Expansion *expansion
	Merge     *merge
}

// terms are what all tasks of a job share.
type terms struct {
	Recipe             blob
	Fingerprint, Shape string
	Layout             layout
}

type answer struct {
	Expanded *expanded
	Merged   *merged
}
