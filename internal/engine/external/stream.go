package external

import (
	"io"
	"strings"
)

// stream answers for stdin, stdout and stderr.
func (w *World) stream(r request) bool {
	switch r.name {
	case "write":
		out := w.access.Stdout
		if strings.Join(r.op.Special.Data, " ") == "stderr" {
			out = w.access.Stderr
		}
		return write(r, out)
	case "getLine":
		prompt, ok := r.text(0)
		if !ok {
			return r.fail("Bad string.")
		}
		line := ""
		if w.access.ReadLine != nil {
			line = w.access.ReadLine(w.machine.Context(), prompt)
		} else if w.access.Stdout != nil {
			_, _ = io.WriteString(w.access.Stdout, prompt) // the owner of the output keeps its errors
		}
		w.machine.Poll()
		return r.reply("gotLine", r.string(line))
	}
	return r.name == "cancelGetLine" // no getLine is ever under way
}

func write(r request, out io.Writer) bool {
	text, ok := r.text(0)
	switch {
	case !ok:
		return r.fail("Bad string.")
	case text == "":
		return r.fail("Empty string.")
	case out != nil:
		_, _ = io.WriteString(out, text) // the owner of the output keeps its errors
	}
	r.world.machine.Poll()
	return r.reply("wrote")
}
