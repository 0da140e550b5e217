// The state of the page, what changes it, and the panels of text.

const page = JSON.parse(byId("data").textContent);

const view = {
  result: undefined, // the chosen property
  graph: undefined, nodes: new Map(),
  steps: [], at: 0, // the walk, and the step that is shown
  chosen: [], // the formula's variables, each with the elements that it holds at each step
  followed: undefined, // {at, index}: an element of a step
  paintWorld: undefined, paintGraph: undefined,
};

const onTrace = () => view.steps === view.result?.steps;
const loopStart = () => (onTrace() ? view.result.loop : -1);

function choose(result) {
  view.result = result;
  view.graph = page.graphs?.[result?.graph ?? 0];
  view.nodes = new Map(view.graph?.nodes.map((node) => [node.id, node]));
  view.paintGraph = view.followed = undefined;
  byId("model").hidden = !view.graph;
  const steps = result?.steps ?? (view.graph ? shortestWalk(view.nodes, 0) : []);
  const at = steps.findIndex((step) => step.choices?.[0].elements?.length);
  if (at >= 0) view.followed = { at, index: steps[at].choices[0].elements[0] };
  walk(steps, 0);
}

function walk(steps, at) {
  view.chosen = steps.flatMap((step, k) => (step.choices ?? []).map((c) => ({ ...c, line: descendants(steps, k, c.elements ?? []) })));
  Object.assign(view, { steps, at, paintWorld: undefined });
  show();
}

// rewalk changes the walk. An element stays followed if both walks lead to it in the same way.
function rewalk(steps) {
  const line = view.followed && lifeline(view.steps, view.followed.at, view.followed.index);
  let shared = 0;
  while (!onTrace() && steps[shared] && steps[shared].node === view.steps[shared]?.node && steps[shared].map === view.steps[shared].map) shared++;
  const at = line ? line.findIndex((indexes, k) => k < shared && indexes.length === 1) : -1;
  view.followed = at >= 0 ? { at, index: line[at][0] } : undefined;
  walk(steps, steps.length - 1);
}

function visit(id) {
  const later = view.steps.findIndex((step, k) => step.node === id && k > view.at);
  const k = later >= 0 ? later : view.steps.findIndex((step) => step.node === id);
  if (k >= 0) go(k);
  else rewalk(shortestWalk(view.nodes, id));
}

function go(k) {
  if (k === view.steps.length && loopStart() >= 0) {
    // The last state is the one where the loop starts, but an element may have come back as another.
    const line = view.followed && lifeline(view.steps, view.followed.at, view.followed.index);
    const index = line?.[k - 1][0];
    if (line && index !== line[loopStart()][0]) view.followed = index === undefined ? undefined : { at: loopStart(), index };
    k = loopStart() + 1;
  }
  if (view.steps[k]) view.at = k;
  show();
}

function follow(at, index) {
  const again = view.followed && lifeline(view.steps, view.followed.at, view.followed.index)[at].includes(index);
  view.followed = again ? undefined : { at, index };
  show();
}

function show() {
  const { steps, at, followed } = view, focus = document.activeElement?.dataset?.key;
  const line = followed && lifeline(steps, followed.at, followed.index);
  put(byId("results"), page.results?.map(resultRow));
  showTimeline();
  showChart(line);
  byId("run").hidden = byId("state").hidden = !steps.length;
  if (!steps.length) return;
  showSteps(line);
  showValues();
  showState(line);
  if (view.graph) {
    const excerpt = showExcerpt(view.graph);
    (view.paintGraph ??= graphPainter(excerpt, byId("graph")))(steps, at, visit);
  }
  showMarks();
  showHits();
  if (focus) [...document.querySelectorAll("[data-key]")].find((node) => node.dataset.key === focus)?.focus({ preventScroll: true });
}

function resultRow(result, i) {
  const current = result === view.result;
  return [
    html("button", { class: "result", "aria-current": current, "data-key": "result " + i, click: () => choose(result) },
      html("span", { class: "verdict " + result.verdict }, result.verdict),
      html("span", {}, result.name && html("b", {}, result.name), (current || !result.name) && html("code", {}, result.formula))),
    current && result.remarks && html("pre", { class: "remarks" }, result.remarks.replace(/^ {2}/gm, "")),
  ];
}

const ruleOf = (step, k) => (k ? step.rule || "deadlock" : "start");

function showSteps(line) {
  const { steps, at, result } = view, last = steps.length - 1, reach = 200; // a long trace is listed around its current step
  put(byId("run-title"), !onTrace() ? "Your walk" : result.verdict === "false" ? "Counterexample" : "Witness");
  put(byId("position"), `${at} / ${last}`);
  byId("first").disabled = byId("back").disabled = at === 0;
  byId("last").disabled = at === last;
  byId("next").disabled = at === last && loopStart() < 0;
  const first = Math.max(0, at - reach);
  put(byId("steps"),
    steps.slice(first, at + reach).map((_, i) => stepRow(first + i, line)),
    at + reach <= last && html("p", { class: "aside" }, `and ${plural(last - at - reach + 1, "more step")}`),
    loopStart() >= 0 && html("p", { class: "aside loop" }, `Step ${last} is in the state of step ${loopStart()} again.`),
    onTrace() && result.conclusion && html("p", { class: "conclusion" }, "Here ", html("code", {}, result.conclusion)),
    onTrace() && result.claim && html("p", { class: "conclusion" }, html("code", {}, result.claim)),
    !onTrace() && exits(view.nodes.get(steps[at].node)),
    !onTrace() && result?.steps && html("button", { id: "resume", class: "exit", click: () => choose(result) }, "Back to the trace"));
  reveal(byId("steps"), byId("steps").querySelector("[aria-current=true]"));
}

function stepRow(k, line) {
  const step = view.steps[k], event = line && fate(view.steps, line, k), looping = loopStart() >= 0 && k > loopStart();
  return [
    looping && k === loopStart() + 1 && html("p", { class: "aside loop" }, "and then, for ever:"),
    html("button", {
      class: "step " + classes({ loop: looping, alive: line?.[k].length }), "aria-current": k === view.at, "data-key": "step " + k, click: () => go(k),
    },
    html("span", { class: "number" }, String(k)),
    html("span", {},
      html("b", {}, ruleOf(step, k)), step.time && html("span", { class: "time" }, "at " + step.time), markOf(k), event && html("span", { class: "fate" }, event),
      k === view.at && step.substitution && html("code", {}, Object.entries(step.substitution).map((b) => b.join(" = ")).join(", ")),
      step.changes || elementsOf(step).length || step.parts ? changeLines(step.changes) : html("code", {}, clip(step.term, 160)),
      step.choices?.map((c) => html("code", { class: "choice" }, `take ${c.variable} = ${c.value}`)),
      shownLines(k),
      step.values?.map((text) => html("code", { class: "value" }, clip(text, 160))))),
  ];
}

function changeLines(changes = []) {
  const shown = changes.length > 9 ? [...changes.slice(0, 8), `and ${changes.length - 8} more`] : changes;
  return shown.map((text) => html("code", { class: classes({ added: text.startsWith("+ "), removed: text.startsWith("- ") }) }, clip(text, 160)));
}

// exits lists the transitions by which a walk can go on.
function exits(node) {
  return [
    html("p", { class: "aside" }, `From world ${node.id}`),
    node.transitions?.map((t, i) => {
      const step = stepTo(view.nodes.get(t.to), node, t);
      return html("button", { class: "exit", "data-key": "exit " + i, click: () => rewalk([...view.steps.slice(0, view.at + 1), step]) },
        html("b", {}, ruleOf(step, 1)), ` to world ${t.to}`, changeLines(step.changes));
    }),
    node.hidden && html("p", { class: "aside" }, `${plural(node.hidden, "transition")} to worlds that the page does not hold.`),
    node.frontier && html("p", { class: "aside" }, "This world was not expanded: it may have more transitions."),
  ];
}

function showState(line) {
  const { steps, at } = view, step = steps[at], count = elementsOf(step).length;
  put(byId("state-title"), onTrace() ? `Step ${at}` : `World ${step.node}`, at > 0 && html("code", {}, ruleOf(step, at)), markOf(at));
  put(byId("following"), line ? following(line) : count > 0 && "Click an element to follow it");
  put(byId("term"), (count > 0 || step.parts) && step.term);
  const tags = (index) => view.chosen.filter((c) => c.line[at].includes(index)).map((c) => c.variable).join(" ");
  (view.paintWorld ??= worldPainter(steps, byId("world")))(at, { line, tags, follow });
}

function following(line) {
  const { steps, at, followed } = view, name = steps[followed.at].elements[followed.index].name;
  const now = line[at].map((i) => steps[at].elements[i].name).join(" and ");
  const status = now ? now !== name && `is here ${now}` : at < followed.at ? "not yet created" : `deleted in step ${line.findLastIndex((l) => l.length) + 1}`;
  return ["Following ", html("code", { class: "fate" }, clip(name, 40)), status && " " + clip(status, 60)];
}

const moves = { first: () => go(0), back: () => go(view.at - 1), next: () => go(view.at + 1), last: () => go(view.steps.length - 1), decisive: goToDecisive };
const keys = { Home: moves.first, ArrowLeft: moves.back, ArrowRight: moves.next, End: moves.last, v: goToDecisive, Escape: () => { view.followed = undefined; show(); } };

for (const [id, move] of Object.entries(moves)) byId(id).addEventListener("click", move);
addEventListener("keydown", (event) => {
  if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  keys[event.key]();
});
addEventListener("resize", () => {
  view.paintWorld = view.paintGraph = undefined;
  show();
});

document.title = `${page.module} · lewis`;
put(byId("module"), page.module);
put(byId("size"), page.size);
put(byId("notices"), page.notices?.map((n) => html("li", { class: classes({ warning: n.warning }) }, html("b", {}, n.kind), " ", n.text)));
byId("properties").hidden = !page.results;
listenToSearch();
listenToDividers();
choose(page.results?.find((r) => r.verdict === "false") ?? page.results?.[0]);
