// Who sends a message, and who takes it. Rewriting has no such notion: a step consumes some messages and makes others,
// and some objects take part in it. Those are its actors. A message goes from an actor of the step that made it to an
// actor of the step that consumed it, by preference one that it names. Of equal copies, the oldest is taken first.
// A tick has no actors, and only alters the delays of messages.

/**
 * @typedef {{name: string, from: number, to: number, dies: boolean, acts: boolean}} Lifeline from and to are steps
 * @typedef {{name: string, now: string, sent: number, sender?: Lifeline, taken?: number, taker?: Lifeline, names: Lifeline[], index: number}} Flight
 *   a message, with its name and its index among the elements when it was sent, and its latest name
 * @typedef {{lifelines: Lifeline[], flights: Flight[], actors: Lifeline[][]}} Traffic
 */

/**
 * actorsOf returns the indexes, before a step, of the objects that take part in it. Those that it alters come first.
 * @param {Step} before
 * @param {Step} step
 * @returns {number[]}
 */
function actorsOf(before, step) {
  const elements = elementsOf(before), renamed = renamings(elements, step);
  const altered = [...elements.keys()].filter((i) => {
    const e = elements[i], image = elementsOf(step)[step.map?.[i] ?? -1];
    return !e.anonymous && (!image || image.class !== e.class || alterations(e, image, renamed).size > 0);
  });
  return step.actors ? [...new Set([...altered.filter((i) => step.actors?.includes(i)), ...step.actors])] : altered;
}

/**
 * takerOf returns the object that takes a message in a step. Where the step's actors are only guessed, that may be none of them.
 * @param {Flight} flight
 * @param {Lifeline[]} actors
 * @param {Step} step
 * @returns {Lifeline | undefined}
 */
function takerOf({ names, sender }, actors, step) {
  const named = names.filter((line) => !line.dies), isOther = (/** @type {Lifeline} */ line) => line !== sender;
  const acting = [...named.filter(isOther), ...actors.filter(isOther), ...actors].find((line) => actors.includes(line));
  return acting ?? (step.actors ? undefined : (named.find(isOther) ?? named[0]));
}

/**
 * delayedAs removes from some messages, and returns, the one that a tick has turned into the named one.
 * @param {Flight[]} flights
 * @param {string} name
 * @returns {Flight | undefined}
 */
function delayedAs(flights, name) {
  const now = name.match(/[\d/]+|[^\d/]+/g) ?? [];
  /** @type {(flight: Flight) => boolean} */
  const differsInOneNumber = (flight) => {
    const old = flight.now.match(/[\d/]+|[^\d/]+/g) ?? [], changed = old.filter((part, i) => part !== now[i]);
    return old.length === now.length && changed.length === 1 && /^\d/.test(changed[0]);
  };
  const flight = flights.find(differsInOneNumber) ?? flights.find((f) => f.now.includes(name));
  if (flight) flights.splice(flights.indexOf(flight), 1);
  return flight;
}

/**
 * trafficOf follows the objects and the messages of a walk.
 * @param {Step[]} steps
 * @returns {Traffic}
 */
// biome-ignore lint/correctness/noUnusedVariables: chart.js calls it
function trafficOf(steps) {
  /** @type {Traffic} */
  const traffic = { lifelines: [], flights: [], actors: [] };
  /** @type {(Lifeline | undefined)[]} by element of the latest step */
  let lines = [];
  /** @type {Flight[][]} the same */
  let queues = [];
  steps.forEach((step, k) => {
    const elements = elementsOf(step), sources = sourcesOf(step), isTick = page.ticks?.includes(step.rule);
    const actors = k === 0 || isTick ? [] : actorsOf(steps[k - 1], step).flatMap((i) => lines[i] ?? []);
    const taken = queues.flatMap((queue, i) => {
      const left = elements[step.map?.[i] ?? -1]?.count ?? 0;
      return queue.splice(0, left < 0 ? 0 : Math.max(0, queue.length - left));
    });
    for (const flight of isTick ? [] : taken) {
      flight.taker = takerOf(flight, actors, step);
      if (flight.taker && !actors.includes(flight.taker)) actors.push(flight.taker);
    }
    lines = continueLifelines(traffic, lines, step, k);
    const sender = taken.find((flight) => flight.taker)?.taker ?? actors[0];
    queues = elements.map((e, index) => {
      const queue = sources[index].flatMap((i) => queues[i]), names = (e.references ?? []).flatMap((r) => lines[r.to] ?? []);
      while (e.anonymous && queue.length < Math.abs(e.count)) {
        const delayed = isTick ? delayedAs(taken, e.name) : undefined;
        const flight = delayed ?? { name: e.name, now: e.name, sent: k, sender, names, index };
        flight.now = e.name;
        queue.push(flight);
        if (!delayed) traffic.flights.push(flight);
      }
      return queue;
    });
    for (const flight of taken) flight.taken = k;
    for (const line of actors) line.acts = true;
    traffic.actors.push(actors);
  });
  return traffic;
}

/**
 * continueLifelines returns the lifeline of each object of a step. It starts those of new objects, and ends the others'.
 * @param {Traffic} traffic
 * @param {(Lifeline | undefined)[]} before
 * @param {Step} step
 * @param {number} k
 * @returns {(Lifeline | undefined)[]}
 */
function continueLifelines(traffic, before, step, k) {
  const sources = sourcesOf(step);
  for (const line of before) if (line) Object.assign(line, { to: k, dies: true });
  return elementsOf(step).map((e, i) => {
    if (e.anonymous) return undefined;
    const old = before[sources[i][0]];
    if (old) return Object.assign(old, { dies: false });
    const line = { name: e.name, from: k, to: k, dies: false, acts: k > 0 };
    traffic.lifelines.push(line);
    return line;
  });
}
