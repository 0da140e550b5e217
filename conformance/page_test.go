//go:build conformance

package conformance

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	lending  = "../maude-examples/lending.maude"
	election = "../maude-examples/counterparts/leader-election.maude"
)

func TestPages(t *testing.T) {
	browser := startBrowser(t)
	for name, test := range map[string]func(context.Context, *testing.T){
		"counterexample": pageStepsThroughACounterexample,
		"merging":        pageFollowsMergingAndRenaming,
		"large":          pageSaysWhatItLeavesOut,
		"linear":         pageShowsLinearTime,
		"shapes":         pageDrawsEveryShapeOfResult,
		"chart":          pageChartsMessages,
		"search":         pageIsSearched,
		"hostile":        pageKeepsNamesAsText,
	} {
		t.Run(name, func(t *testing.T) { test(browser, t) })
	}
}

// assertCardsAreApart checks that no two cards or worlds overlap, and that each card holds its text.
func assertCardsAreApart(p tab) {
	p.t.Helper()
	assert.Empty(p.t, evaluate[[]string](p, `["#world .box", "#graph .node rect"].flatMap(selector => {
		const shapes = [...document.querySelectorAll(selector)], box = node => node.getBoundingClientRect();
		const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
		return shapes.filter(a => shapes.some(b => a !== b && meet(box(a), box(b))) ||
			[...a.parentNode.children].some(text => text.tagName === "text" && box(text).right > box(a).right)
		).map(a => a.parentNode.textContent);
	})`))
}

func pageStepsThroughACounterexample(browser context.Context, t *testing.T) {
	p := openPage(browser, t, 1, "check", lending, "--init", "library(2)", "--reduce", "none",
		"--formula", "AG forall b:Book . EF place(b) = shelf", "--formula", "AG forall m:Msg . AF not present(m)")
	assert.Equal(t, "true|false", p.text(".verdict"))
	assert.Equal(t, "start|ask|ask|lend|return", p.text(".step b"))
	assert.Len(t, p.texts(".node"), 44)
	assert.Equal(t, "1|violation from here", p.text(".step.violates .number, .step .mark"))
	assert.Len(t, p.texts("#graph .ring.violates"), 1)
	assert.Equal(t, "Following request(reader(0)) not yet created", p.text("#following"))
	seat := `document.querySelector('[data-key="card book(0)"]').getAttribute("transform")`
	first := evaluate[string](p, seat)

	p.click("#next")
	assert.Equal(t, "request(reader(0))", p.text(".card.new.followed .name"))
	assert.Equal(t, "m", p.text(".tag"))
	p.press(kb.ArrowRight, kb.ArrowRight)
	assert.Equal(t, "3 / 4", p.text("#position"))
	assert.Equal(t, "loan(book(0))", p.text(".card.new .name"))
	assert.Equal(t, "request(reader(1))", p.text(".card.ghost .name"))
	assert.ElementsMatch(t, []string{"out", "reading"}, p.texts(".card .value"))
	assert.ElementsMatch(t, []string{"item", "holder"}, p.texts("#world .label"))
	assert.Equal(t, first, evaluate[string](p, seat), "an object keeps its seat")
	assertCardsAreApart(p)
	p.screenshot("light")
	ink := `getComputedStyle(document.body).color`
	light := evaluate[string](p, ink)
	p.scheme("dark")
	assert.NotEqual(t, light, evaluate[string](p, ink))
	p.screenshot("dark")

	p.click(`[data-key="card loan(book(0))"]`)
	assert.Equal(t, "created|deleted", p.text(".step .fate"))
	p.press(kb.End)
	assert.Equal(t, "Following loan(book(0)) deleted in step 4", p.text("#following"))
	p.press(kb.ArrowRight)
	assert.Equal(t, "2 / 4", p.text("#position"), "the cycle goes round")

	p.click(`[data-key="node 43"]`)
	assert.Equal(t, "Your walk", p.text("#run-title"))
	assert.Equal(t, "43", p.text(".node.current text"))
	p.click("#resume")
	assert.Equal(t, "Counterexample", p.text("#run-title"))
}

func pageFollowsMergingAndRenaming(browser context.Context, t *testing.T) {
	p := openPage(browser, t, 0, "explore", election, "-m", "ELECTION-SHIFTED", "--init", "ring(4)")
	assert.Contains(t, p.text("#notices"), "Reduced")
	assert.Len(t, p.texts(".node"), 6)
	p.click(`[data-key="card port(3)"]`)
	p.screenshot("ring")
	p.click(".exit")
	assert.Equal(t, "renamed to port(2)", p.text(".step .fate"))
	assert.Equal(t, "port(2)", p.text(".card.followed .name"))
	assert.Contains(t, p.texts(".card .note"), "merged")
	assertCardsAreApart(p)
	p.screenshot("merging")
	p.click(".exit")
	p.click(".exit")
	assert.Contains(t, p.text(".step .fate"), "port(0) and port(1) merged into port(0)")
	assert.Equal(t, "From world 5", p.text("#steps .aside")[:12])
	p.press(kb.Escape)
	assert.Empty(t, p.texts(".followed"))
}

func pageSaysWhatItLeavesOut(browser context.Context, t *testing.T) {
	p := openPage(browser, t, 1, "check", "../maude-examples/symmetry/lock.maude", "--init", "start(5)", "--reduce", "none",
		"--max-worlds", "3000", "--formula", "AG forall c:Client . mode(c) != holding", "--formula", "AG not deadlock")
	assert.Contains(t, p.text("#notices .warning"), "Truncated")
	assert.Regexp(t, `^The page holds \d+ of the 3000 worlds that were built; \d\d are drawn$`, p.text("#caption"))
	assert.Len(t, p.texts(".node.walked"), len(p.texts(".step")))
	p.press(kb.End)
	assertCardsAreApart(p)
	p.screenshot("large")
	p.click(`[data-key="result 1"]`)
	assert.Contains(t, p.text(".remarks"), "raise the limits")
	assert.Equal(t, "0", p.text(".node.walked text"))
	p.screenshot("unknown")
}

func pageShowsLinearTime(browser context.Context, t *testing.T) {
	p := openPage(browser, t, 1, "check", lending, "--init", "library(1)", "--ltl", "[] ~ {'return}")
	assert.Equal(t, "start|ask|lend|return", strings.Join(p.texts(".step b")[:4], "|"))
	p.press(kb.ArrowRight, kb.ArrowRight)
	assert.Equal(t, "loan(book(0))", p.text(".card.new .name"))
	assert.Contains(t, p.text(".step[aria-current=true]"), "B = book(0)")

	p = openPage(browser, t, 1, "check", lending, "--init", "library(2)", "--ltl", "<> [] ~ {'lend}")
	assert.Equal(t, "The whole model, 9 worlds", p.text("#caption"))
	assert.Equal(t, "start|ask|lend|return", p.text(".step b"))
	assert.ElementsMatch(t, []string{"ask", "lend", "return"}, p.texts(".arrow.walked title"), "the run follows the reduced model's arrows")

	p = openPage(browser, t, 1, "check", "../maude-examples/fairness/philosophers.maude", "--init", "start", "--ltl", "<> eating(1)")
	p.press(kb.End)
	assert.Contains(t, p.text("#world .card.changed"), "thinking")
	p.screenshot("terms")
}

func pageDrawsEveryShapeOfResult(browser context.Context, t *testing.T) {
	nested := filepath.Join(t.TempDir(), "nested.maude")
	require.NoError(t, os.WriteFile(nested, []byte(`omod NESTED is
		ops outer inner : -> Oid . class Cell | contents : Configuration . msg ping : Oid -> Msg .
		rl [eat] : ping(O:Oid) < O:Oid : Cell | > => < O:Oid : Cell | > .
	endom`), 0o644))
	cells := "< outer : Cell | contents : (< inner : Cell | contents : none > ping(inner) ping(inner) ping(inner)) >"
	for _, c := range []struct {
		name, selector, want string
		status               int
		args                 []string
	}{
		{"deadlock", ".step b", "start|eat|eat|eat|deadlock", 1, []string{"check", nested, "--init", cells, "--formula", "AF false"}},
		{"copies", ".card .name", "outer/ping(inner) × 2", 1, []string{"check", nested, "--init", cells, "--formula", "AX false"}},
		{"summary", "#notices", "Approximate", 0, []string{"explore", "../maude-examples/bundle.maude", "--init", "start", "--over", "fuse:Edge"}},
		{"query", ".remarks", "world 1: r = reader(0)", 0, []string{"check", lending, "--init", "library(1)", "--formula", "mood(r:Reader) = asking"}},
		{"witness", "#run-title", "Witness", 0, []string{"check", election, "--init", "ring(5)", "--witness", "--formula", "exists a:Port . exists b:Port . a != b and EF a = b"}},
		{"one-world", "#steps", "not expanded", 3, []string{"explore", lending, "--init", "library(12)", "--max-depth", "0"}},
		{"no-world", "#notices", "Truncated", 3, []string{"explore", lending, "--init", "library(100000)", "--timeout", "1ns"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := openPage(browser, t, c.status, c.args...)
			p.press(kb.End)
			assert.Contains(t, p.text(c.selector), c.want)
			assertCardsAreApart(p)
			p.screenshot(c.name)
		})
	}
}

// arrows returns each message of the chart, with the objects at whose lifelines it starts and ends.
func arrows(p tab) []string {
	return evaluate[[]string](p, `[...document.querySelectorAll(".flight")].map(flight => {
		const shaft = flight.querySelector(".shaft"), heads = [...document.querySelectorAll(".heads text")];
		const at = length => heads.find(h => Math.abs(h.getAttribute("x") - shaft.getPointAtLength(length).x) < 1)?.previousSibling.previousSibling.textContent;
		return [at(0), flight.querySelector("title").textContent, at(shaft.getTotalLength())].map(text => text ?? "-").join(" ");
	})`)
}

func pageChartsMessages(browser context.Context, t *testing.T) {
	relay := filepath.Join(t.TempDir(), "relay.maude")
	require.NoError(t, os.WriteFile(relay, []byte(`omod RELAY is protecting NAT .
		ops client proxy server idle : -> Oid . class Client | got : Nat . class Proxy . class Server .
		msgs go ask pass answer log : -> Msg .
		rl [ask] : go < client : Client | > => < client : Client | > ask .
		rl [pass] : ask < proxy : Proxy | > => < proxy : Proxy | > pass .
		rl [answer] : pass < server : Server | > => < server : Server | > answer log .
		rl [take] : answer < client : Client | got : N:Nat > => < client : Client | got : s N:Nat > .
	endom`), 0o644))
	p := openPage(browser, t, 1, "check", relay, "--formula", "AG got(client) = 0", "--show", "got(client) + 1",
		"--init", "go < client : Client | got : 0 > < proxy : Proxy | > < server : Server | > < idle : Proxy | >")
	assert.ElementsMatch(t, []string{"- go client", "client ask proxy", "proxy pass server", "server answer client", "server log -"}, arrows(p),
		"an object takes part even if it does not change")
	assert.NotContains(t, p.texts(".heads title"), "idle")
	assert.Equal(t, "log", p.text(".flight.pending title"))
	assert.Equal(t, "got(client) + 1 = 1", p.text("#shown"))
	p.press("v")
	assert.Equal(t, "Step 4takeviolation", p.text("#state-title"))
	assert.Equal(t, "got(client) + 1 = 2", p.text("#shown .altered"))
	p.screenshot("chart")
	p.click(".gutter .row:nth-child(3)")
	assert.Equal(t, "2 / 4", p.text("#position"))

	width := `document.getElementById("state").offsetWidth`
	narrow := evaluate[int](p, width)
	evaluate[bool](p, `document.getElementById("divide-right").focus() ?? true`)
	p.press(kb.ArrowRight)
	assert.InDelta(t, narrow+40, evaluate[int](p, width), 8)
	p.click("#chart-toggle")
	assert.Greater(t, evaluate[int](p, width), narrow+200)

	p = openPage(browser, t, 1, "check", "../maude-examples/timed/watchdog.rtmaude", "--init", "start(5)", "--ltl", "is(hung) => <>le(5) is(working)")
	assert.Equal(t, []string{"worker beat(1) dog"}, arrows(p), "a tick only shortens the delay")
	p.screenshot("timed")
}

func search(p tab, keys string) {
	p.press("/", kb.Escape) // which empties the box
	p.click("#search")
	p.press(keys)
}

func pageIsSearched(browser context.Context, t *testing.T) {
	p := openPage(browser, t, 0, "explore", sharedPath(t, "conformance/faults/slips/commit.maude"), "--init", "init(6)", "--reduce", "none")
	assert.Equal(t, "64 deadlocks", p.text("#deadlocks"))
	p.click("#deadlocks")
	assert.Len(t, p.texts(".hit"), 64)
	p.press(kb.Enter)
	assert.Equal(t, "19 / 19", p.text("#position"))
	assert.Len(t, p.texts(".node.dead.current.found"), 1)
	assertCardsAreApart(p)
	p.screenshot("deadlocks")

	search(p, "RM(5) phase:committed & rm(0) phase : aborted"+kb.Home)
	assert.Equal(t, "19 / 19", p.text("#position"), "the keys move in the query")
	p.click(".hit")
	assert.Regexp(t, `rm\(0\) : Manager \| phase : aborted .* rm\(5\) : Manager \| phase : committed`, p.text("#term"))
	search(p, "world 3"+kb.Enter)
	assert.Equal(t, "3", p.text(".node.current text"))

	p = openPage(browser, t, 0, "explore", "../maude-examples/lending.maude", "--init", "library(1)")
	search(p, "lend")
	assert.Contains(t, p.text(".hit"), "enabled: lend", "a rule is found without a trace")
}

func pageKeepsNamesAsText(browser context.Context, t *testing.T) {
	names := []string{`"</script><i id=x>"`, `"<!--<script>"`, `"<img src=x onerror=alert(1)>"`, `"{{script}} &lt; \\ \""`, "proto", "日本語の名前"}
	spec := `mod <b>M</b> is protecting STRING . including CONFIGURATION . subsort String < Oid .
		ops proto 日本語の名前 : -> Oid . op <u>C : -> Cid . op constructor :_ : Oid -> Attribute .
		rl [</title><i>] : < A:Oid : <u>C | constructor : B:Oid > < B:Oid : <u>C | S:AttributeSet > => < A:Oid : <u>C | S:AttributeSet > .
	endm`
	path, initial := filepath.Join(t.TempDir(), "hostile.maude"), ""
	require.NoError(t, os.WriteFile(path, []byte(spec), 0o644))
	for i, name := range names {
		initial += "< " + name + " : <u>C | constructor : " + names[(i+1)%len(names)] + " > "
	}
	p := openPage(browser, t, 1, "check", path, "--init", initial, "--reduce", "none", "--formula", `AG present({"</script><i id=x>"})`,
		"--show", "constructor(proto)", "--show", names[2])
	search(p, "<img")
	assert.Contains(t, p.text(".hit"), names[2]+" = "+names[2])
	assert.ElementsMatch(t, names, p.texts(".card .name"))
	assert.Equal(t, "<b>M</b> · lewis", evaluate[string](p, "document.title"))
	assert.Equal(t, "start|</title><i>", p.text(".step b"))
	assert.Empty(t, p.texts("i, u, img, h1 b"))
	assert.Len(t, p.texts("script"), 2)
	assertCardsAreApart(p)
	p.screenshot("hostile")
}
