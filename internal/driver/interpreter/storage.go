package interpreter

import (
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// needsGraph reports whether a command explores states that only memory can hold.
func needsGraph(c *loader.Command) bool {
	switch c.Verb {
	case loader.ModelCheck, loader.FairModelCheck, loader.LogicalCheck, loader.FoldingCheck, loader.SMTSearch,
		loader.VUNarrow, loader.FVUNarrow, loader.Narrow, loader.XGNarrow, loader.SRewrite, loader.DSRewrite:
		return true
	case loader.Timed:
		verb := c.Timed.Verb
		return verb != timed.Rewrite && verb != timed.FairRewrite && verb != timed.Search && verb != timed.UntimedSearch
	case loader.Reduce, loader.Rewrite, loader.FRewrite:
		for t := range c.Subject.Subterms() {
			if op := t.Op; op != nil && (op.Is(hook.ModelChecker) || op.Is(hook.LTLRChecker) || op.Is(hook.StrategyChecker)) {
				return true
			}
		}
	}
	return false
}
