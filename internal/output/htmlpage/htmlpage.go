// Package htmlpage writes one HTML file in which to look at a model and step through its runs. The file holds the data as
// JSON, and the script that draws it. It needs no network, and its security policy allows none.
package htmlpage

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/utf8json"
)

// A Page is all that the script draws.
type Page struct {
	Module  string   `json:"module"`
	Size    string   `json:"size"`
	Notices []Notice `json:"notices,omitempty"`
	Ticks   []string `json:"ticks,omitempty"` // the rules that let time pass
	// Graphs are the parts of models to draw. The first is shown if there are no results.
	Graphs  []Graph  `json:"graphs,omitempty"`
	Results []Result `json:"results,omitempty"`
}

// A Notice says how the model differs from the system's own.
type Notice struct {
	Kind    string `json:"kind"`
	Text    string `json:"text"`
	Warning bool   `json:"warning,omitempty"`
}

// A Graph is a model, or a part of one. Each of its nodes can be reached from the first.
type Graph struct {
	Caption   string `json:"caption"`
	Nodes     []Node `json:"nodes"`
	Deadlocks int    `json:"deadlocks"` // of the model, whether or not they are among the nodes
}

// A Node is a world of a graph.
type Node struct {
	World
	ID          int          `json:"id"`
	Frontier    bool         `json:"frontier,omitempty"`
	Transitions []Transition `json:"transitions,omitempty"`
	Hidden      int          `json:"hidden,omitempty"` // the transitions to worlds that the graph leaves out
}

// A Transition leads to the node with the ID To. It has no rule if it is the loop of a deadlock.
type Transition struct {
	To   int     `json:"to"`
	Rule string  `json:"rule"`
	Map  []int32 `json:"map"` // for each element, the index of its counterpart, or -1
}

// A World is a state and its elements.
type World struct {
	Term     string    `json:"term"`
	Elements []Element `json:"elements,omitempty"`
	Parts    []string  `json:"parts,omitempty"` // the members of a multiset that has no elements
	Shown    []Value   `json:"shown,omitempty"`
}

// A Value is that of a term which the user has asked to see.
type Value struct {
	Term  string `json:"term"`
	Value string `json:"value"`
}

// An Element is an object, or all the equal copies of a message.
type Element struct {
	Name       string      `json:"name"`
	Class      string      `json:"class"`
	Anonymous  bool        `json:"anonymous,omitempty"`
	Count      int         `json:"count"` // negative for a summary of any number
	Attributes [][2]string `json:"attributes,omitempty"`
	References []Reference `json:"references,omitempty"`
}

// A Reference is an arrow to the element with the index To.
type Reference struct {
	To    int    `json:"to"`
	Label string `json:"label"`
}

// A Result is the answer to one property.
type Result struct {
	Name    string `json:"name,omitempty"`
	Formula string `json:"formula"`
	Verdict string `json:"verdict"`
	Remarks string `json:"remarks,omitempty"`
	Graph   int    `json:"graph"` // an index, or -1
	Steps   []Step `json:"steps,omitempty"`
	// Loop is the step whose state the last one repeats, or -1.
	Loop       int    `json:"loop"`
	Decisive   int    `json:"decisive"` // the step at which, or from which on, the trace bears out the verdict
	Conclusion string `json:"conclusion,omitempty"`
	Claim      string `json:"claim,omitempty"` // which part of the formula the trace bears out, and from which step

	Timeline *Timeline `json:"timeline,omitempty"` // of a timed trace
}

// A Step is a state of a trace, with what led to it.
type Step struct {
	World
	Node         int               `json:"node"` // the ID of the world that stands for the state, or -1
	Rule         string            `json:"rule"`
	Time         string            `json:"time,omitempty"`
	Substitution map[string]string `json:"substitution,omitempty"`
	Map          []int32           `json:"map"`
	Actors       []int             `json:"actors,omitempty"` // the elements, of the step before, that the rule names
	Changes      []string          `json:"changes,omitempty"`
	Choices      []Choice          `json:"choices,omitempty"`
	Values       []string          `json:"values,omitempty"` // of the formula's atoms
}

// A Choice gives a variable of the formula the elements with these indexes.
type Choice struct {
	Variable string `json:"variable"`
	Value    string `json:"value"`
	Elements []int  `json:"elements"`
}

//go:embed assets
var assets embed.FS

// Write writes the page. Users' text is only in the JSON, where "<" is escaped, and the script never reads it as markup.
func (p *Page) Write(w io.Writer) error {
	plain, err := utf8json.Marshal(p)
	if err != nil {
		return err
	}
	var data bytes.Buffer
	json.HTMLEscape(&data, plain)
	style := asset("page.css")
	script := asset("dom.js", "layout.js", "walk.js", "world.js", "graph.js", "timeline.js",
		"excerpt.js", "marks.js", "traffic.js", "chart.js", "search.js", "panels.js", "main.js")
	policy := "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + digest(style) + "; script-src " + digest(script)
	_, err = strings.NewReplacer("{{policy}}", policy, "{{style}}", style, "{{data}}", data.String(), "{{script}}", script).
		WriteString(w, asset("page.html"))
	return err
}

// asset joins embedded files. A browser drops carriage returns before it takes a digest.
func asset(names ...string) string {
	var text strings.Builder
	for _, name := range names {
		content, err := assets.ReadFile("assets/" + name)
		if err != nil {
			panic(err) // the names are constants
		}
		text.Write(content)
	}
	return strings.ReplaceAll(text.String(), "\r", "")
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
