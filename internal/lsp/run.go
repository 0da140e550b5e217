package lsp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/editor"
)

// The commands of lenses. Each has one argument, a target.
const (
	runCommand  = "lewis.run"
	stopCommand = "lewis.stop"
)

// A target names a task by its text, since lines may have moved by the time that it is run.
type target struct {
	URI  uri.URI `json:"uri"`
	Line int     `json:"line"` // tells tasks with the same text apart
	Text string  `json:"text"`
}

func (t target) token() string { return fmt.Sprint(pathOf(t.URI), " ", t.Text) }

// A Job is a task with the texts that it is to be run on.
type Job struct {
	editor.Task
	Unsaved source.Unsaved
}

func (s *server) lenses(ctx context.Context, p *protocol.CodeLensParams) (result []protocol.CodeLens, err error) {
	err = s.consult(ctx, p.TextDocument.URI, func(_ context.Context, a *editor.Analysis) error {
		for _, task := range a.Tasks() {
			start := positionOf(a, task.Start)
			result = append(result, protocol.CodeLens{Range: protocol.Range{Start: start, End: start}, Command: s.commandFor(p.TextDocument.URI, task)})
		}
		return nil
	})
	return result, err
}

func (s *server) commandFor(file uri.URI, task editor.Task) protocol.Command {
	t := target{file, task.Start.Line, task.Text}
	command := protocol.Command{Title: "Run", Command: runCommand, Arguments: []protocol.LSPAny{encode(t)}}
	s.state.Lock()
	defer s.state.Unlock()
	if s.runs[t.token()] != nil {
		command.Title, command.Command = "Stop", stopCommand
	} else if task.IsProperty {
		command.Title = "Check"
	}
	return command
}

func brief(task editor.Task) string {
	const most = 40
	if text := []rune(task.Text); len(text) > most {
		return string(text[:most]) + " ..."
	}
	return task.Text
}

// stopRun is called with the state locked.
func (s *server) stopRun(token string) {
	if stop := s.runs[token]; stop != nil {
		stop()
	}
}

// execute returns what a run has printed, and also shows it.
func (s *server) execute(ctx context.Context, p *protocol.ExecuteCommandParams) (output string, err error) {
	var t target
	if p.Command != runCommand && p.Command != stopCommand || len(p.Arguments) != 1 || protocol.Unmarshal(p.Arguments[0], &t) != nil {
		return "", jsonrpc2.NewError(jsonrpc2.InvalidParams, "expected the command of a lens, with its argument")
	}
	if p.Command == stopCommand {
		s.state.Lock()
		defer s.state.Unlock()
		s.stopRun(t.token())
		return "", nil
	}
	var job *Job
	err = s.consult(ctx, t.URI, func(_ context.Context, a *editor.Analysis) error {
		distance := func(task editor.Task) int { return max(task.Start.Line-t.Line, t.Line-task.Start.Line) }
		for _, task := range a.Tasks() {
			if task.Text == t.Text && (job == nil || distance(task) < distance(job.Task)) {
				job = &Job{task, a.Unsaved()}
			}
		}
		return nil
	})
	if job == nil {
		return "", cmp.Or(err, errors.New("the file has no such command or property any more"))
	}
	output, err = s.run(ctx, t.token(), *job)
	if err == nil && ctx.Err() == nil {
		s.show(output)
	}
	return output, err
}

// maxRuns bounds the jobs at one time, each of which may take all cores and much of the memory.
const maxRuns = 4

func (s *server) run(ctx context.Context, token string, job Job) (string, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s.state.Lock()
	isAdmitted := s.runs[token] == nil && len(s.runs) < maxRuns
	if isAdmitted {
		s.runs[token] = stop
	}
	s.state.Unlock()
	if !isAdmitted {
		return "", fmt.Errorf("this is running already, or %d others are", maxRuns)
	}
	s.refreshLenses()
	defer func() {
		s.state.Lock()
		delete(s.runs, token)
		s.state.Unlock()
		s.refreshLenses()
	}()
	defer s.showProgress(token, brief(job.Task))()
	return s.Run(ctx, job), nil
}

func (s *server) refreshLenses() {
	if s.client.refreshLenses {
		s.call(protocol.MethodWorkspaceCodeLensRefresh, nil)
	}
}

// showProgress has the client show that a job runs, with a way to cancel it, until the function that it returns is called.
func (s *server) showProgress(token, title string) (end func()) {
	if !s.client.progress {
		return func() {}
	}
	select {
	case err := <-s.call(protocol.MethodWindowWorkDoneProgressCreate, encode(&protocol.WorkDoneProgressCreateParams{Token: protocol.String(token)})):
		if err != nil {
			return func() {}
		}
	case <-time.After(time.Second):
		return func() {}
	}
	report := func(value []byte) {
		s.notify(protocol.MethodProgress, encode(&protocol.ProgressParams{Token: protocol.String(token), Value: value}))
	}
	report(encode(&protocol.WorkDoneProgressBegin{Kind: "begin", Title: title, Cancellable: new(true)}))
	return func() { report(encode(&protocol.WorkDoneProgressEnd{Kind: "end"})) }
}

// show gives a short output as a message, and a long one as a file if the client can show that.
func (s *server) show(output string) {
	const mostLines, mostBytes = 4, 400
	hasLink := strings.Contains(output, "](") // which VS Code would make of the text in a message
	if s.client.showDocument && (strings.Count(output, "\n") > mostLines || len(output) > mostBytes || hasLink) {
		if path, err := s.writeScratch(fmt.Sprintf("result-%d.txt", s.results.Add(1)), output); err == nil {
			s.call(protocol.MethodWindowShowDocument, encode(&protocol.ShowDocumentParams{URI: uri.File(path), TakeFocus: new(true)}))
			return
		}
	}
	s.notify(protocol.MethodWindowShowMessage, encode(&protocol.ShowMessageParams{Type: protocol.MessageTypeInfo, Message: strings.TrimSpace(output)}))
}
