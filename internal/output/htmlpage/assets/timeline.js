// The time line of a timed trace: a lane for each signal, under an axis of time.
//
// Many steps may happen at one time, and each must be seen. So every step has a column of a least width, and the
// time that passes before the next step makes its column wider.

/**
 * @typedef {{from: number, value: string}} Stretch
 * @typedef {{name: string, stretches: Stretch[]}} Lane
 * @typedef {{times: string[], positions: number[], lanes: Lane[] | null, hidden?: number}} Timeline
 * @typedef {{timeline: Timeline, width: number, namesWidth: number, edges: number[], cursor: SVGElement}} Drawing
 */

const timelineSizes = { column: 26, lane: 22, axis: 24, margin: 8, name: 30 };

/** @type {Drawing | undefined} */
let drawnTimeline;

/**
 * columnEdges returns where each step's column starts, and then where the last one ends.
 * @param {Timeline} timeline
 * @param {number} room the width to fill
 * @returns {number[]}
 */
function columnEdges({ positions }, room) {
  const { column } = timelineSizes, span = positions[positions.length - 1] - positions[0];
  const spare = Math.max(room - column * (positions.length + 1), room / 2);
  const edges = positions.map((time, k) => k * column + (span > 0 ? ((time - positions[0]) / span) * spare : 0));
  return [...edges, Math.max(edges[edges.length - 1] + 2 * column, room)];
}

/**
 * fitted returns as much of a text as fits a width.
 * @param {string} text
 * @param {number} width
 * @returns {string}
 */
function fitted(text, width) {
  const length = Math.floor(width / textWidth("0"));
  return length < 1 || (length < 2 && text.length > 1) ? "" : clip(text, length);
}

/**
 * timeAxis marks each time at which something happens, and names those that have room.
 * @param {Timeline} timeline
 * @param {number[]} edges
 * @param {number} height
 * @returns {SVGElement[]}
 */
function timeAxis({ times }, edges, height) {
  let free = 0;
  return times.flatMap((time, k) => {
    if (k > 0 && time === times[k - 1]) return [];
    const mark = svg("line", { class: "instant", x1: edges[k], x2: edges[k], y1: 4, y2: height });
    if (edges[k] < free) return [mark];
    free = edges[k] + textWidth(time) + 10;
    return [mark, svg("text", { class: "faint", x: edges[k] + 4, y: 16 }, time)];
  });
}

/**
 * laneShapes draws the stretches of a lane.
 * @param {Lane} lane
 * @param {number} y
 * @param {number[]} edges
 * @returns {SVGElement[]}
 */
function laneShapes({ name, stretches }, y, edges) {
  return stretches.flatMap(({ from, value }, i) => {
    if (!value) return [];
    const x = edges[from], width = edges[stretches[i + 1]?.from ?? edges.length - 1] - x;
    const shade = classes({ stretch: true, odd: i % 2 === 1, holds: value === "true", fails: value === "false" });
    return svg("g", { class: shade }, svg("title", {}, `${name}: ${value}`),
      svg("rect", { x: x + 1, y: y + 2, width: width - 2, height: timelineSizes.lane - 4, rx: 3 }),
      svg("text", { x: x + 4, y: y + 15 }, fitted(value, width - 6)));
  });
}

/**
 * drawTimeline draws all that does not depend on the current step.
 * @param {Timeline} timeline
 * @param {HTMLElement} box
 * @returns {Drawing}
 */
function drawTimeline(timeline, box) {
  const { lane, axis, margin, name } = timelineSizes, lanes = timeline.lanes ?? [], height = axis + lanes.length * lane + margin;
  const names = html("div", { class: "lane-names" }, lanes.map((l) => html("code", { title: l.name }, clip(l.name, name))));
  put(box, names);
  const edges = columnEdges(timeline, box.clientWidth - names.offsetWidth - 2 * margin), loop = loopStart();
  const end = edges[edges.length - 1], decisive = decisiveStep();
  const cursor = svg("rect", { class: "cursor", y: 1, height: height - 2, rx: 4 });
  /** @param {MouseEvent} event */
  const click = (event) => {
    const x = event.clientX - /** @type {Element} */ (event.currentTarget).getBoundingClientRect().left;
    go(Math.min(edges.findLastIndex((edge) => edge <= x), edges.length - 2));
  };
  box.append(svg("svg", { width: end + margin, height, click },
    loop >= 0 && svg("rect", { class: "cycle", x: edges[loop], y: 0, width: end - edges[loop], height: 3 }, svg("title", {}, "for ever")),
    timeAxis(timeline, edges, height), lanes.map((l, i) => laneShapes(l, axis + i * lane, edges)),
    svg("rect", { class: `decisive ${markClass()}`, x: edges[decisive], width: edges[decisive + 1] - edges[decisive], height: axis }), cursor));
  return { timeline, width: box.clientWidth, edges, cursor, namesWidth: names.offsetWidth };
}

/**
 * showTimeline shows the time line of the trace that is being walked, if it has one, with the current step marked.
 * @returns {void}
 */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function showTimeline() {
  const timeline = onTrace() ? view.result?.timeline : undefined, box = byId("lanes");
  byId("timeline").hidden = !timeline;
  if (!timeline) return;
  if (drawnTimeline?.timeline !== timeline || drawnTimeline.width !== box.clientWidth) drawnTimeline = drawTimeline(timeline, box);
  const { edges, cursor, namesWidth } = drawnTimeline, from = edges[view.at], to = edges[view.at + 1];
  cursor.setAttribute("x", String(from));
  cursor.setAttribute("width", String(to - from));
  box.scrollLeft = Math.min(from, Math.max(box.scrollLeft, to + namesWidth + timelineSizes.margin - box.clientWidth));
  put(byId("now"), `Step ${view.at}, at time ${timeline.times[view.at]}`, timeline.hidden && `; ${plural(timeline.hidden, "signal")} not drawn`);
}
