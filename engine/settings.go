package engine

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
	"github.com/lewis-mc/lewis/reductions"
)

// applySettings lets the settings of property files stand for the fields of r that are zero.
// The file, the module and the start are always the caller's.
func (r Request) applySettings(request *check.Request) error {
	settings, err := check.Settings(request.Questions)
	if err != nil {
		return err
	}
	given := map[string]bool{
		"elements": r.Elements != nil, "key": r.Keys != nil, "over": r.Over != nil, "fold": r.Over != nil,
		"weak": r.Weak != nil, "strong": r.Strong != nil, "reduce": r.Reduce != reductions.Request{} && r.Reduce != reductions.Request{}.AssumeSymmetric(),
		"max-worlds": r.MaxStates != 0, "max-depth": r.MaxDepth != 0, "max-memory": r.MaxMemory != 0, "semantics": r.Semantics2010,
		"runs": request.Runs != 0, "seed": request.Seed != 0,
	}
	for _, s := range slices.DeleteFunc(settings, func(s formula.Setting) bool { return given[s.Key] }) {
		if s.Key == "strategy" { // to ignore it would change the verdicts
			return diag.NotSupported(s.Value.Pos, "a strategy in the Go API")
		}
		if err := set(request, s); err != nil {
			return diag.Errorf(s.Value.Pos, "bad %s: %v", s.Key, err)
		}
	}
	return nil
}

func set(r *check.Request, s formula.Setting) (err error) {
	text := s.Value.Text
	count := func(least int) int {
		n, failure := strconv.Atoi(text)
		if failure != nil || n < least {
			err = errors.New("expected a whole number, " + strconv.Itoa(least) + " or more")
		}
		return n
	}
	switch s.Key {
	case "elements":
		r.Elements = append(r.Elements, strings.Split(text, ",")...)
	case "key":
		r.Keys = append(r.Keys, text)
	case "reduce":
		assume := r.Reduce.Assume
		r.Reduce, err = symmetry.Parse(text)
		r.Reduce.Assume = assume
	case "assume-symmetric":
		r.Reduce.Assume = true
	case "over":
		over, failure := approx.ParseRequest(text)
		r.Over, err = append(r.Over, over), failure
	case "fold":
		r.Over = append(r.Over, approx.Request{Method: approx.Fold, Name: text})
	case "max-worlds":
		r.Limits.MaxStates = count(1)
	case "max-depth":
		r.Limits.MaxDepth = new(count(0))
	case "max-memory":
		r.Budget.Memory, err = limit.ParseSize(text)
	case "timeout":
		r.Budget.Time, err = time.ParseDuration(text)
		if r.Budget.Time < 0 {
			err = cmp.Or(err, errors.New("it is negative"))
		}
	case "runs":
		r.Runs = count(1)
	case "seed":
		r.Seed, err = strconv.ParseUint(text, 10, 64)
	case "fair":
		r.Fair = true
	case "weak":
		r.Weak = append(r.Weak, check.Assumption{Text: text, Pos: s.Value.Pos})
	case "strong":
		r.Strong = append(r.Strong, check.Assumption{Text: text, Pos: s.Value.Pos})
	case "semantics":
		r.Logic.Semantics2010 = text == "2010"
		if text != "2010" && text != "2012" {
			err = errors.New("expected one of 2012, 2010")
		}
	case "time-bound":
		r.Timing.Bound, err = timed.ParseBound(mixfix.Tokenize(text, s.Value.Pos))
	case "tick":
		r.Timing.Mode = &timed.Mode{}
		*r.Timing.Mode, err = timed.ParseMode(mixfix.Tokenize(text, s.Value.Pos))
	case "witness":
		r.Logic.Witness = true
	case "pairs":
		r.Logic.Pairs = true
	}
	return err
}
