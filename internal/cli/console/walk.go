package console

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/output/report"
)

// choicesListed is how many steps are listed at a time.
const choicesListed = 20

// A walk is a run that the user is taking.
type walk struct {
	*check.Walk
	writer      *report.Walk
	listed      int // how many choices have been listed
	hasStrategy bool
}

// startWalk takes "START [FLAGS]". After an error, an earlier walk is still under way.
func (c *Console) startWalk(ctx context.Context, text string) error {
	state, flags := cutFlags(text)
	args, err := splitWords(flags)
	if err != nil {
		return err
	}
	from, args, err := c.startAt(withoutPeriod(state), args)
	if err != nil {
		return err
	}
	request, err := c.Commands.Walk(from, args)
	if err != nil {
		return err
	}
	started, err := check.StartWalk(ctx, request)
	if err != nil {
		return err
	}
	c.walk = &walk{Walk: started, writer: report.NewWalk(started), hasStrategy: request.Strategy.Text != ""}
	started.Viewer.StopWith(ctx)
	for _, note := range started.Notes {
		fmt.Fprintln(c.Out, "note:", note)
	}
	fmt.Fprintln(c.Out, "Type a step's number to take it, or back, trace, check FORMULA or leave.")
	return c.showState(ctx)
}

// move carries out a command of a walk.
func (c *Console) move(ctx context.Context, word, rest string) error {
	if c.walk == nil {
		return slip("no walk is under way", "start one with walk START")
	}
	c.walk.Viewer.StopWith(ctx)
	switch word {
	case "leave":
		c.walk = nil
		return nil
	case "walk":
		return c.showState(ctx)
	case "back":
		return c.back(ctx, rest)
	case "trace", "more":
		run, err := c.walk.Run(ctx)
		if err == nil && word == "more" {
			return c.listChoices(ctx, run)
		} else if err == nil {
			c.walk.writer.WriteTrace(c.Out, run)
		}
		return err
	}
	return c.take(ctx, strings.Fields(word+" "+rest))
}

// take takes steps by their numbers, as far as it can.
func (c *Console) take(ctx context.Context, numbers []string) error {
	var failure error
	before := c.walk.Len()
	for _, number := range numbers {
		count, _ := c.walk.Choices()
		if n, err := strconv.Atoi(number); err != nil || n < 1 || n > count {
			failure = slip("there is no step "+number, "this state has "+diag.Counted(count, "step")+"; walk lists them")
		} else {
			failure = c.walk.Take(ctx, n-1)
		}
		if failure != nil {
			break
		}
	}
	if c.walk.Len() > before && ctx.Err() == nil {
		if err := c.showState(ctx); err != nil {
			return err
		}
	}
	return failure
}

func (c *Console) back(ctx context.Context, count string) error {
	steps, err := 1, error(nil)
	if count != "" {
		steps, err = strconv.Atoi(count)
	}
	switch {
	case err != nil || steps < 1:
		return slip("back takes a number of steps, and "+count+" is none", "back alone undoes one step")
	case c.walk.Len() == 0:
		return slip("the walk is at its start", "leave ends it")
	}
	if err := c.walk.Back(ctx, min(steps, c.walk.Len())); err != nil {
		return err
	}
	return c.showState(ctx)
}

func (c *Console) showState(ctx context.Context) error {
	run, err := c.walk.Run(ctx)
	if err != nil {
		return err
	}
	c.walk.writer.WriteState(c.Out, run)
	c.walk.listed = 0
	return c.listChoices(ctx, run)
}

// listChoices lists the next choices at the end of the walk's run.
func (c *Console) listChoices(ctx context.Context, run check.Run) error {
	w := c.walk
	count, hasMore := w.Choices()
	end := min(count, w.listed+choicesListed)
	ahead, err := w.Ahead(ctx, run, w.listed, end)
	if err != nil {
		return err
	}
	w.writer.WriteChoices(c.Out, ahead, w.listed+1)
	w.listed = end
	switch {
	case count == 0 && w.hasStrategy:
		fmt.Fprintln(c.Out, "  deadlock: the strategy has ended")
	case count == 0 && run.Timeline != nil:
		fmt.Fprintln(c.Out, "  no rule applies, or none within the time bound")
	case count == 0:
		fmt.Fprintln(c.Out, "  deadlock: no rule applies")
	case end < count:
		fmt.Fprintf(c.Out, "  and %d others, which more lists\n", count-end)
	case hasMore:
		fmt.Fprintf(c.Out, "  the state has over %d steps, and the rest cannot be chosen\n", check.MaxChoices)
	case len(ahead) == 0:
		fmt.Fprintln(c.Out, "  there are no others")
	}
	return nil
}
