package harness

import (
	"context"
	"errors"
	"io/fs"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/ir"
)

func compareFile(ctx context.Context, path string, o *Options) (File, error) {
	file := File{Path: path, Maude: string(unknownVersion)}
	if ctx.Err() != nil {
		file.add(ir.Position{}, "", unchecked("%v", limit.Of(ctx)))
		return file, nil
	}
	reading, stop := o.Limit(ctx)
	r, err := limit.AwaitBriefly(reading, func() (*run, error) { return load(path, o) })
	stop()
	if limit.Is(err) {
		file.add(ir.Position{}, "", unchecked("%v while lewis was reading the file", err))
		return file, nil
	} else if err != nil {
		return file, err
	}
	within(ctx, o, func(ctx context.Context) { r.execute(ctx, o) })
	var out *output
	within(ctx, o, func(ctx context.Context) { out, err = r.askMaude(ctx, &file, o) })
	if err != nil {
		return file, err
	}
	strays := r.align(out)
	r.compareRejections(&file, out, strays)
	within(ctx, o, func(ctx context.Context) { r.compareAnswers(ctx, &file, out, o) })

	if out.failure != "" && !file.has(func(e Entry) bool { return e.Reason == out.failure }) {
		file.add(ir.Position{}, "", unchecked("%s", out.failure))
	}
	if out.stale {
		file.add(ir.Position{}, "", unchecked("%s was recorded from other input; record it again", recordingPath(path)))
	}
	file.sort()
	return file, nil
}

func within(ctx context.Context, o *Options, work func(context.Context)) {
	ctx, cancel := o.Limit(ctx)
	defer cancel()
	work(ctx)
}

// askMaude runs Maude, or reads its recording.
func (r *run) askMaude(ctx context.Context, file *File, o *Options) (*output, error) {
	var (
		rec *recording
		err error
	)
	if o.Maude != nil {
		rec = &recording{version: o.Maude.version, sources: r.digest(o)}
	} else {
		rec, err = readRecording(r.path)
	}
	if errors.Is(err, fs.ErrNotExist) {
		return &output{failure: recordingPath(r.path) + " is missing; --record makes it", noWarnings: true}, nil
	} else if err != nil {
		return nil, err
	}
	file.Maude = string(rec.version)
	r.withhold(rec.version)
	var translation string
	file.Translated = r.obstacle(rec.version)
	if file.Translated != "" {
		translation = r.translation()
	}

	switch {
	case o.Maude == nil:
		rec.stale = !rec.noWarnings && rec.sources != r.digest(o)
	case file.Translated != "":
		rec.output, err = o.Maude.answerTranslation(ctx, translation)
	default:
		var in input
		in, err = r.original()
		if err == nil {
			rec.output = o.Maude.answer(ctx, in)
		}
	}
	if err == nil && o.Record && rec.failure == "" {
		err = rec.save(r.path)
	}
	return rec.output, err
}

func (r *run) compareAnswers(ctx context.Context, file *File, out *output, o *Options) {
	j := &judge{ctx: ctx, options: o, output: out, translated: file.Translated != ""}
	var search Verdict // of --init; the graph says more, unless only the search differs
	for _, s := range r.steps {
		v, counts := j.step(s)
		switch {
		case !counts:
		case !s.forGraph:
			file.add(s.Pos, s.Text, v)
		case s.Verb == loader.Search:
			search = v
		case search.Status == Different && v.Status != Different:
			file.add(s.Pos, "--init "+o.Init, search)
		default:
			file.add(s.Pos, "--init "+o.Init, v)
		}
	}
}

// message returns an error's text without its position.
func message(err error) string {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return d.Message
	}
	return err.Error()
}

func lacking(d *diag.Diagnostic) Verdict {
	construct := strings.TrimPrefix(d.Message, "not supported: ")
	return Verdict{Status: Unsupported, Reason: d.Message, Construct: construct}
}
