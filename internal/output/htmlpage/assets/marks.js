// What the page points out along a walk: the step that decides the property, and the terms that the user has asked to see.

/**
 * decisiveStep returns the step at which, or from which on, the trace bears out its verdict. Another walk has none: -1.
 * @returns {number}
 */
function decisiveStep() {
  return onTrace() && view.result ? view.result.decisive : -1;
}

/** @returns {string} the class that gives a mark its colour */
function markClass() {
  return view.result?.verdict === "false" ? "violates" : "witnesses";
}

/** @returns {void} */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function goToDecisive() {
  if (decisiveStep() >= 0) go(decisiveStep());
}

/**
 * markOf returns the badge of a step, if it is the decisive one.
 * @param {number} k
 * @returns {HTMLElement | undefined}
 */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function markOf(k) {
  if (k !== decisiveStep()) return undefined;
  const noun = markClass() === "violates" ? "violation" : "witness";
  return html("span", { class: `mark ${markClass()}` }, k < view.steps.length - 1 ? `${noun} from here` : noun);
}

/**
 * shownAt returns the text of each value at a step, and whether the step has altered it.
 * @param {number} k
 * @returns {{text: string, altered: boolean}[]}
 */
function shownAt(k) {
  const before = new Map(view.steps[k - 1]?.shown?.map(({ term, value }) => [term, value]));
  return (view.steps[k].shown ?? []).map(({ term, value }) => ({ text: `${term} = ${value}`, altered: k > 0 && before.get(term) !== value }));
}

/**
 * shownLines returns the values for a step's row. Of many, it takes only those that the step has altered.
 * @param {number} k
 * @returns {HTMLElement[]}
 */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function shownLines(k) {
  const all = shownAt(k), few = 4;
  return all.filter(({ altered }) => altered || all.length <= few)
    .map(({ text, altered }) => html("code", { class: classes({ shown: true, altered }) }, clip(text, 160)));
}

/**
 * showValues lists all the values of the current step, above its world.
 * @returns {void}
 */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function showValues() {
  put(byId("shown"), shownAt(view.at).map(({ text, altered }) => html("code", { class: classes({ altered }) }, text)));
}

/**
 * showMarks marks the decisive step in the panels that have just been drawn.
 * @returns {void}
 */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function showMarks() {
  const k = decisiveStep(), node = byId("graph").querySelector(`[data-key="node ${view.steps[k]?.node}"]`), box = node?.querySelector("rect");
  Object.assign(byId("decisive"), { hidden: k < 0, className: markClass() });
  byId("steps").querySelector(`[data-key="step ${k}"]`)?.classList.add(markClass());
  if (!node || !box) return;
  const width = box.width.baseVal.value + 8, height = box.height.baseVal.value + 8;
  node.before(svg("rect", {
    class: `ring ${markClass()}`, transform: node.getAttribute("transform") ?? "",
    x: -width / 2, y: -height / 2, width, height, rx: box.rx.baseVal.value + 4,
  }));
}
