package strategy

import "slices"

// This file looks ahead, to tell the moves that lie on a run from those after which the strategy can only fail.

// A fate says whether a configuration lies on a run: one that ends in a result, or never.
type fate uint8

const (
	unknown fate = iota
	onPath
	survives
	fails
)

// survives searches depth first for a result or a cycle. All that is on the path to one survives too.
func (v *mover) survives(c config) bool {
	type visit struct {
		*moves
		next int
	}
	var path []visit
	outcome := unknown
	defer func() {
		for _, at := range path {
			at.fate = outcome
		}
	}()
	v.renewHorizon()
	if v.dive(v.movesOf(c)) {
		return true
	}
	for at := v.movesOf(c); !at.isSafe(); {
		if at.fate == unknown {
			at.fate, path = onPath, append(path, visit{moves: at})
			// A look at all the successors first keeps the search out of an endless run that has an end beside it.
			if slices.ContainsFunc(at.all, func(m move) bool { return v.movesOf(m.to).isSafe() }) {
				break
			}
		}
		for len(path) > 0 && path[len(path)-1].next == len(path[len(path)-1].all) {
			path[len(path)-1].fate, path = fails, path[:len(path)-1]
		}
		if len(path) == 0 {
			return false
		}
		top := &path[len(path)-1]
		at = v.movesOf(top.all[top.next].to)
		top.next++
	}
	outcome = survives
	return true
}

// horizon is how many new terms and continuations one bounded look-ahead may meet. It is far more than a usual limit on depth,
// since the end or the cycle that makes a step part of a run may lie well beyond that.
const horizon = 1 << 17

func (v *mover) renewHorizon() {
	if v.isBounded {
		v.mostHeld = v.held() + horizon
	}
}

// A dive is tried from a configuration with at least manyMoves, and takes at most diveLength.
const (
	manyMoves  = 8
	diveLength = 256
)

// isSafe reports whether some moves are known to lie on a run.
func (m *moves) isSafe() bool { return m.isDone || m.fate == onPath || m.fate == survives }

// dive follows only first moves, and reports whether that soon meets a result or a cycle. It spares the full search's look at all
// the successors of each configuration, which is most of the work where there are many.
func (v *mover) dive(at *moves) bool {
	// A dive in vain must not use up a tight limit.
	if most := v.runner.Limits.MaxStates; len(at.all) < manyMoves || most > 0 && most < horizon {
		return false
	}
	var path []*moves
	for !at.isSafe() && !slices.Contains(path, at) {
		if at.fate == fails || len(at.all) == 0 || len(path) == diveLength {
			return false
		}
		path = append(path, at)
		at = v.movesOf(at.all[0].to)
	}
	for _, m := range path {
		m.fate = survives
	}
	return true
}
