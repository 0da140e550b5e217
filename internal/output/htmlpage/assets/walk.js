// A walk is a list of steps: a trace, or a path that the reader has chosen in the graph. A step is a world, with the
// rule and the map that led to it.

const elementsOf = (world) => world.elements ?? [];
const copies = (e) => (e.count < 0 ? " × many" : e.count > 1 ? ` × ${e.count}` : "");

// sourcesOf returns, for each element of a step, the indexes of those whose counterpart it is.
function sourcesOf(step) {
  const sources = elementsOf(step).map(() => []);
  step.map?.forEach((image, i) => sources[image]?.push(i));
  return sources;
}

// stepTo returns the step that takes a transition from one node to another, or for none the start of a walk.
function stepTo(node, from, transition) {
  const step = { term: node.term, elements: node.elements, parts: node.parts, shown: node.shown, node: node.id, rule: transition?.rule ?? "", map: transition?.map };
  return from ? { ...step, changes: changesOf(from, step) } : step;
}

// changesOf compares each element with its counterpart, in the notation of a trace in text.
function changesOf(before, step) {
  const changes = [], after = elementsOf(step), renamed = renamings(elementsOf(before), step), renames = [];
  if (step.parts) {
    const { added, removed } = compareParts(before, step);
    return [...removed.map((part) => `- ${part}`), ...added.map((part) => `+ ${part}`)];
  }
  elementsOf(before).forEach((e, i) => {
    const image = after[step.map[i]];
    if (!image) return changes.push(`- ${e.name}`);
    if (image.name !== e.name) renames.push(`${e.name} ~> ${image.name}`);
    if (image.count !== e.count) changes.push(`${image.count > e.count ? "+" : "-"} ${image.name}`);
    for (const [name, old] of alterations(e, image, renamed)) {
      changes.push(`${image.name} ${name}: ${old} -> ${new Map(image.attributes).get(name)}`);
    }
  });
  sourcesOf(step).forEach((sources, i) => sources.length || changes.push(`+ ${after[i].name}`));
  if (renames.length) changes.push(renames.join(", "));
  return changes.length ? changes : undefined;
}

// compareParts compares two states as multisets.
function compareParts(before, after) {
  const removed = [...(before.parts ?? [before.term])], kept = [], added = [];
  for (const part of after.parts ?? [after.term]) {
    const i = removed.indexOf(part);
    if (i < 0) added.push(part);
    else kept.push(...removed.splice(i, 1));
  }
  return { kept, added, removed };
}

// renamings maps the names of the elements before a step to those of their counterparts.
const renamings = (before, step) => new Map(before.map((e, i) => [e.name, elementsOf(step)[step.map[i]]?.name]));

// alterations maps each attribute that has a new value to its old one. A reference that just follows its element is not new.
function alterations(before, after, renamed) {
  const old = new Map(before.attributes);
  const isSame = ([name, value]) => before.attributes?.some((a) => a[0] === name && (renamed.get(a[1]) ?? a[1]) === value);
  return new Map((after.attributes ?? []).filter((a) => !isSame(a)).map(([name]) => [name, old.get(name) ?? "(none)"]));
}

// shortestWalk leads from the initial world to the one with the given number.
function shortestWalk(nodes, id) {
  const arrivals = new Map([[0, []]]);
  for (const at of arrivals.keys()) {
    for (const t of nodes.get(at).transitions ?? []) if (!arrivals.has(t.to)) arrivals.set(t.to, [nodes.get(at), t]);
  }
  const steps = [];
  for (let node = nodes.get(id); node; node = arrivals.get(node.id)[0]) steps.push(stepTo(node, ...arrivals.get(node.id)));
  return steps.reverse();
}

// descendants returns, for each step from the given one on, the indexes of the counterparts of some of its elements.
function descendants(steps, at, indexes) {
  const line = steps.map(() => []);
  line[at] = indexes;
  for (let k = at + 1; k < steps.length; k++) line[k] = [...new Set(line[k - 1].map((i) => steps[k].map[i]))].filter((i) => i >= 0);
  return line;
}

// lifeline follows one element both ways. Before a merger it goes back along every branch.
function lifeline(steps, at, index) {
  const line = descendants(steps, at, [index]);
  for (let k = at; k > 0 && line[k].length; k--) {
    const sources = sourcesOf(steps[k]);
    line[k - 1] = line[k].flatMap((i) => sources[i]);
  }
  return line;
}

// fate says what a step does to the element with a lifeline, or is empty if it stays what it was.
function fate(steps, line, k) {
  if (k === 0) return "";
  if (!line[k].length) return line[k - 1].length ? "deleted" : "";
  const sources = sourcesOf(steps[k]), before = elementsOf(steps[k - 1]);
  return line[k].map((i) => {
    const e = steps[k].elements[i], old = sources[i].map((j) => before[j]);
    if (!old.length) return "created";
    if (old.length > 1) return `${old.map((o) => o.name).join(" and ")} merged into ${e.name}`;
    if (old[0].name !== e.name) return `renamed to ${e.name}`;
    return old[0].count === e.count ? "" : e.count < 0 ? "now many" : e.count === 1 ? "now 1 copy" : `now ${e.count} copies`;
  }).filter(Boolean).join("; ");
}
