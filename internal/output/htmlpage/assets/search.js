// The search looks through the steps of the trace and the worlds that the page holds. Case and blanks do not count, since
// terms can be spaced in many ways, and "&" joins phrases that must all occur.

/**
 * @typedef {{title: string, key: string, line?: string, open: () => void}} Hit
 */

const maxHitsListed = 100;

/** @type {WeakMap<World, {lines: string[], squeezed: string[]}>} */
const searchedLines = new WeakMap();

/** The hit that Enter has last opened, or -1. */
let currentHit = -1;

/** @type {(text: string) => string} */
const squeeze = (text) => text.replace(/\s+/g, "").toLowerCase();

/** @returns {HTMLInputElement} */
const searchBox = () => /** @type {HTMLInputElement} */ (byId("search"));

/**
 * linesOf returns the texts in which a world is searched: the given ones, its values, each attribute under its element's name, and its term.
 * @param {World} world
 * @param {() => string[]} own
 * @returns {{lines: string[], squeezed: string[]}}
 */
function linesOf(world, own) {
  const known = searchedLines.get(world);
  if (known) return known;
  const lines = [
    ...own(), ...(world.shown ?? []).map(({ term, value }) => `${term} = ${value}`),
    ...elementsOf(world).flatMap((e) => e.attributes?.map(([name, value]) => `${e.name} ${name}: ${value}`) ?? [e.name]), world.term,
  ];
  const found = { lines, squeezed: lines.map(squeeze) };
  searchedLines.set(world, found);
  return found;
}

/**
 * waysOn returns the lines that say which rules lead on from a world, or that none does.
 * @param {WorldNode} node
 * @returns {string[]}
 */
function waysOn(node) {
  return isDeadlock(node) ? [`deadlock: ${node.term}`] : (node.transitions ?? []).map(({ rule }) => `enabled: ${rule}`);
}

/**
 * findHits returns the steps, and then the worlds, in which every phrase of a query occurs.
 * @param {string[]} phrases
 * @returns {Hit[]}
 */
function findHits(phrases) {
  /** @type {(world: World, own: () => string[]) => string | undefined} */
  const match = (world, own) => {
    const { lines, squeezed } = linesOf(world, own);
    const places = phrases.map((phrase) => squeezed.findIndex((line) => line.includes(phrase)));
    return places.includes(-1) ? undefined : [...new Set(places)].map((i) => lines[i]).join("; ");
  };
  const steps = (onTrace() ? view.steps : []).map((step, k) => ({
    title: `Step ${k}`, key: `step ${k}`, open: () => go(k),
    line: match(step, () => [ruleOf(step, k), ...(step.changes ?? [])]),
  }));
  const worlds = (view.graph?.nodes ?? []).toSorted((a, b) => a.id - b.id).map((node) => ({
    title: `World ${node.id}`, key: `node ${node.id}`, open: () => visit(node.id),
    line: phrases.join() === `world${node.id}` ? node.term : match(node, () => waysOn(node)),
  }));
  return [...steps, ...worlds].filter((hit) => hit.line !== undefined);
}

/** @returns {string[]} */
const searchPhrases = () => searchBox().value.split("&").map(squeeze).filter(Boolean);

/**
 * marked returns a line with the first occurrence of a phrase marked, and cut to show that.
 * @param {string} line
 * @param {string} phrase
 * @returns {Child[]}
 */
function marked(line, phrase) {
  const found = new RegExp([...phrase].map((c) => c.replace(/[\\^$.*+?()[\]{}|]/, "\\$&")).join("\\s*"), "i").exec(line);
  if (!found) return [clip(line, 160)];
  const start = Math.max(0, found.index - 60);
  return [start > 0 && "…", line.slice(start, found.index), html("mark", {}, found[0]), clip(line.slice(found.index + found[0].length), 160)];
}

/**
 * openHit goes to a hit. The list stays, so that Enter can go on to the next.
 * @param {Hit[]} hits
 * @param {number} i
 * @returns {void}
 */
function openHit(hits, i) {
  const { key } = hits[i];
  hits[i].open();
  currentHit = findHits(searchPhrases()).findIndex((hit) => hit.key === key); // leaving the trace drops its steps
  showHits();
}

/**
 * showHits lists what the search finds, and marks it in the panels that have just been drawn.
 * @returns {void}
 */
function showHits() {
  const phrases = searchPhrases(), hits = phrases.length ? findHits(phrases) : [], keys = new Set(hits.map((hit) => hit.key));
  for (const node of document.querySelectorAll(".step, .node")) node.classList.toggle("found", keys.has(node.getAttribute("data-key") ?? ""));
  const steps = hits.filter((hit) => hit.key.startsWith("step")).length, first = Math.max(0, currentHit + 1 - maxHitsListed);
  const worlds = `${hits.length - steps} of the ${plural(view.graph?.nodes.length ?? 0, "world")} on the page`;
  put(byId("hits"), html("p", { class: "aside" }, onTrace() && `${plural(steps, "step")} of the trace, and `, worlds),
    hits.slice(first, first + maxHitsListed).map((hit, i) => {
      const click = () => {
        openHit(hits, first + i);
        searchBox().blur();
      };
      return html("button", { class: "hit", tabindex: -1, "aria-current": first + i === currentHit, click },
        html("b", {}, hit.title), html("code", {}, marked(hit.line ?? "", phrases[0])));
    }));
  byId("hits").hidden = !phrases.length || document.activeElement !== searchBox();
  reveal(byId("hits"), byId("hits").querySelector("[aria-current=true]"));
}

/**
 * searchFor puts a query in the box.
 * @param {string} query
 * @returns {void}
 */
function searchFor(query) {
  searchBox().value = query;
  currentHit = -1;
  searchBox().focus();
  showHits();
}

/** @returns {void} */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function listenToSearch() {
  const box = searchBox();
  box.addEventListener("input", () => {
    currentHit = -1;
    showHits();
  });
  for (const type of ["focus", "blur"]) box.addEventListener(type, showHits);
  box.addEventListener("keydown", (event) => {
    event.stopPropagation(); // the arrows move in the text, and not along the walk
    if (event.key === "Escape") {
      searchFor("");
      box.blur();
    }
    const move = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key], phrases = searchPhrases();
    const hits = move && phrases.length ? findHits(phrases) : [];
    if (!move || !hits.length) return;
    event.preventDefault();
    openHit(hits, (Math.max(currentHit, move < 0 ? 0 : -1) + move + hits.length) % hits.length);
  });
  byId("hits").addEventListener("mousedown", (event) => event.preventDefault()); // the box keeps the focus until the click
  byId("deadlocks").addEventListener("click", () => searchFor("deadlock:"));
  addEventListener("keydown", (event) => {
    if (event.key !== "/") return;
    event.preventDefault();
    box.focus();
    box.select();
  });
}
