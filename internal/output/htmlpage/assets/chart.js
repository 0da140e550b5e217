// The sequence chart of a walk: a lifeline for each object that takes part, a row for each step, and an arrow for each
// message, from the row that sent it to the row that took it. traffic.js says who those are.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{steps: Step[], traffic: Traffic, lifelines: Lifeline[], flights: Flight[]}} Chart
 */

const chartSizes = { row: 42, head: 34, narrowest: 48, named: 76, widest: 170, rule: 10, steps: 1000, stub: 38 };

/** @type {Chart | undefined} */
let latestChart;

/**
 * chartOf leaves out the objects that do nothing, and the messages that only lie there.
 * @param {Step[]} steps
 * @returns {Chart}
 */
function chartOf(steps) {
  const traffic = trafficOf(steps.slice(0, chartSizes.steps));
  const flights = traffic.flights.filter((flight) => flight.sender || flight.taker);
  const awaited = new Set(flights.map(addresseeOf));
  return { steps, traffic, flights, lifelines: traffic.lifelines.filter((line) => line.acts || awaited.has(line)) };
}

/**
 * addresseeOf returns the object that a message has gone to, or while it is under way, another than its sender that it names.
 * @param {Flight} flight
 * @returns {Lifeline | undefined}
 */
function addresseeOf({ taken, taker, names, sender }) {
  return taken === undefined ? names.find((line) => line !== sender) : taker;
}

/** @type {(k: number) => number} */
const rowMiddle = (k) => (k + 0.5) * chartSizes.row;

/**
 * flightEnds returns where a message's arrow starts and ends. One that has no sender or no taker is a stub.
 * @param {Flight} flight
 * @param {(line: Lifeline) => number} place
 * @returns {[Point, Point]}
 */
function flightEnds(flight, place) {
  const { sender, taker, sent, taken } = flight, { stub, row } = chartSizes, goal = addresseeOf(flight);
  const from = { x: sender ? place(sender) : 0, y: rowMiddle(sent) };
  const to = { x: goal ? place(goal) : from.x + stub, y: taken === undefined ? from.y + row / 3 : rowMiddle(taken) };
  if (!sender) return [{ x: to.x - stub, y: to.y - row / 4 }, to];
  return [from, goal && !taker ? { x: 0.3 * from.x + 0.7 * to.x, y: to.y } : to];
}

/**
 * flightShape draws a message. Its name goes on the first part of the arrow where no other name stands.
 * @param {Flight} flight
 * @param {[Point, Point]} ends
 * @param {string} className
 * @param {(Point & {width: number})[]} labels those that have been placed; it adds its own
 * @param {number} room the width of the chart
 * @returns {SVGElement}
 */
function flightShape({ name }, [from, to], className, labels, room) {
  const bow = from.x === to.x ? chartSizes.stub : 0, bend = { x: (from.x + to.x) / 2 + bow, y: (from.y + to.y) / 2 };
  const angle = (Math.atan2(to.y - bend.y, to.x - bend.x) * 180) / Math.PI;
  const text = clip(name, 26), width = (textWidth(text) * 10) / 12;
  const across = Math.abs(to.x - from.x), down = to.y - from.y;
  const lift = 7 + Math.min(6, ((width / 2) * down) / Math.max(across, 1)); // so that a slanted shaft misses the text
  const aside = across <= chartSizes.stub && to.x >= from.x ? (width - across) / 2 + 4 + bow / 2 : 0; // so that the text misses the lifeline
  const spots = [0.5, 0.3, 0.7].flatMap((t) => [-lift, lift].map((dy) => ({
    x: Math.min(Math.max(from.x + t * (to.x - from.x) + aside, width / 2), room - width / 2), y: from.y + t * down + dy, width,
  })));
  const spot = spots.find((s) => labels.every((l) => Math.abs(l.y - s.y) > 11 || 2 * Math.abs(l.x - s.x) > l.width + width + 6));
  if (spot) labels.push(spot);
  return svg("g", { class: `flight ${className}` }, svg("title", {}, name),
    svg("path", { class: "shaft", d: `M${from.x},${from.y}Q${bend.x},${bend.y} ${to.x},${to.y}` }),
    svg("path", { class: "head", d: "M-3,0L-11,3.5L-11,-3.5Z", transform: `translate(${to.x},${to.y}) rotate(${angle})` }),
    spot && svg("text", { class: "label", x: spot.x, y: spot.y }, text));
}

/**
 * lifelineShapes draws an object from its creation on, with a cross where it is deleted.
 * @param {Lifeline} line
 * @param {number} x
 * @returns {Child[]}
 */
function lifelineShapes({ from, to, dies }, x) {
  const end = dies ? rowMiddle(to) : (to + 1) * chartSizes.row;
  return [
    svg("line", { class: "lifeline", x1: x, x2: x, y1: from > 0 ? rowMiddle(from) : 0, y2: end }),
    dies && svg("path", { class: "death", d: `M${x - 6},${end - 6}l12,12m0,-12l-12,12` }),
  ];
}

/**
 * actorShapes draws a dot for each object that takes part in a step, and joins them.
 * @param {number[]} places
 * @param {number} k
 * @returns {Child[]}
 */
function actorShapes(places, k) {
  const y = rowMiddle(k), sorted = places.toSorted((a, b) => a - b);
  return [
    places.length > 1 && svg("line", { class: "together", x1: sorted[0], x2: sorted[sorted.length - 1], y1: y, y2: y }),
    places.map((x) => svg("circle", { class: "actor", cx: x, cy: y, r: 3.5 })),
  ];
}

/**
 * drawChart draws a chart with the current step marked.
 * @param {Chart} chart
 * @param {HTMLElement} box
 * @param {number[][] | undefined} followed the indexes of the followed element, at each step
 * @returns {void}
 */
function drawChart({ steps, traffic, lifelines, flights }, box, followed) {
  const { row, head, rule, narrowest, named, widest } = chartSizes, height = traffic.actors.length * row;
  const titles = traffic.actors.map((_, k) => `${k} ${clip(ruleOf(steps[k], k), rule)}`), gutter = largest(titles.map(textWidth)) + 8;
  const least = Math.min(named, largest([narrowest, ...lifelines.map((line) => textWidth(line.name) + 12)]));
  const column = Math.min(widest, Math.max(least, Math.floor((box.clientWidth - gutter - 8) / lifelines.length)));
  const width = Math.max(box.clientWidth, gutter + lifelines.length * column + 8);
  const places = new Map(lifelines.map((line, i) => [line, gutter + (i + 0.5) * column]));
  /** @type {(line: Lifeline) => number} */
  const place = (line) => places.get(line) ?? 0;
  /** @type {(Point & {width: number})[]} */
  const labels = [];
  /** @type {(isTitled: boolean) => SVGElement[]} the rows lie under the chart, and again in the gutter, which does not scroll sideways */
  const rows = (isTitled) => titles.map((title, k) =>
    svg("g", { class: `row ${classes({ current: k === view.at, [markClass()]: k === decisiveStep() })}`, click: () => go(k) },
      svg("rect", { x: 1, y: k * row + 1, width: width - 2, height: row - 2, rx: 4 }),
      isTitled && svg("text", { x: 8, y: rowMiddle(k) + 4 }, title)));
  const arrows = flights.map((flight) => {
    const { sent, taken, index } = flight;
    const active = view.at === taken || (view.at === sent && sent > 0);
    const className = classes({ pending: taken === undefined, active, followed: Boolean(followed?.[sent].includes(index)) });
    return flightShape(flight, flightEnds(flight, place), className, labels, width);
  });
  const { scrollLeft, scrollTop } = box, loop = loopStart();
  put(box,
    svg("svg", { class: "heads", width, height: head }, lifelines.map((line) => svg("g", {}, svg("title", {}, line.name),
      svg("rect", { x: place(line) - column / 2 + 3, y: 7, width: column - 6, height: head - 10, rx: 6 }),
      svg("text", { x: place(line), y: 23 }, fitted(line.name, ((column - 10) * 12) / 11))))),
    svg("svg", { width, height }, rows(false), lifelines.map((line) => lifelineShapes(line, place(line))),
      traffic.actors.map((actors, k) => actorShapes(actors.map(place), k)), arrows),
    svg("svg", { class: "gutter", width: gutter, height }, rows(true),
      loop >= 0 && svg("rect", { class: "cycle", y: (loop + 1) * row, width: 3, height: Math.max(0, height - (loop + 1) * row) }, svg("title", {}, "for ever"))));
  const actor = traffic.actors[view.at]?.[0], x = actor ? place(actor) : undefined;
  box.scrollLeft = x === undefined ? scrollLeft : Math.min(x - gutter - column / 2, Math.max(scrollLeft, x + column / 2 - box.clientWidth));
  box.scrollTop = Math.min((view.at - 1) * row, Math.max(scrollTop, head + (view.at + 2) * row - box.clientHeight));
}

/**
 * showChart shows the chart of the walk, if messages pass in it and the reader has not put it away.
 * @param {number[][] | undefined} followed
 * @returns {void}
 */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function showChart(followed) {
  if (latestChart?.steps !== view.steps) latestChart = chartOf(view.steps);
  const { flights, traffic } = latestChart, panel = byId("messages"), toggle = byId("chart-toggle");
  toggle.hidden = flights.length === 0;
  const hidden = toggle.hidden || toggle.ariaPressed !== "true";
  if (panel.hidden !== hidden) view.paintWorld = view.paintGraph = undefined; // their panels change width
  panel.hidden = hidden;
  if (hidden) return;
  const pending = flights.filter((flight) => flight.taken === undefined).length;
  put(byId("traffic"), traffic.actors.length < view.steps.length ? `The first ${traffic.actors.length} steps` : pending > 0 && "Dashed ones are not yet taken");
  drawChart(latestChart, byId("chart"), followed);
}
