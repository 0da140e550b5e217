package interpreter

import (
	"fmt"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

func (in *Interpreter) dispatch(c *loader.Command) (*Outcome, error) {
	if storage := in.options.Storage; storage.Only != "" && needsGraph(c) {
		return nil, storage.Refusal("this command")
	}
	switch c.Verb {
	case loader.Reduce:
		return in.reduce(c)
	case loader.Rewrite, loader.FRewrite, loader.ERewrite:
		return in.rewrite(c)
	case loader.Search:
		return in.search(c)
	case loader.SRewrite, loader.DSRewrite:
		return in.srewrite(c)
	case loader.Match, loader.XMatch:
		return in.match(c)
	case loader.ModelCheck, loader.FairModelCheck:
		return in.modelCheck(c)
	case loader.LogicalCheck, loader.FoldingCheck:
		return in.logicalCheck(c)
	case loader.SMTCheck:
		return in.smtCheck(c)
	case loader.SMTSearch:
		return in.smtSearch(c)
	case loader.Unify:
		return in.unify(c)
	case loader.GetVariants, loader.VariantUnify, loader.VariantMatch:
		return in.variants(c)
	case loader.VUNarrow, loader.FVUNarrow, loader.Narrow, loader.XGNarrow:
		return in.narrow(c)
	case loader.Timed:
		return in.timed(c)
	case loader.Continue:
		if in.resume == nil {
			return nil, diag.Errorf(c.Pos, "there is nothing to continue").WithHint("continue follows a rewrite, search or match that a bound has stopped, in the current module")
		}
		resume := in.resume
		in.resume = nil
		return resume(c.Bound)
	case loader.Loop:
		return in.startLoop(c)
	case loader.LoopInput:
		return in.feedLoop(c)
	case loader.Parse:
		in.parse(c)
	case loader.Set:
		return nil, in.set(c)
	case loader.Show:
		return nil, in.show(c)
	case loader.Do:
		return nil, in.do(c)
	case loader.Names:
		in.names(c)
	case loader.Print:
		fmt.Fprint(in.out, c.Output)
	default:
		return nil, diag.NotSupported(c.Pos, c.Text)
	}
	return nil, nil
}

func (in *Interpreter) do(c *loader.Command) error {
	if strings.Join(c.Words, " ") != "clear memo" {
		return diag.Errorf(c.Pos, `the only do command is "do clear memo"`)
	}
	in.module(c.Module).running = nil
	return nil
}
