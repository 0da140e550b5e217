// A page may hold more worlds than can be drawn at once. It then draws an excerpt: the walk, and successors of its worlds.

const excerptSizes = { whole: 200, successors: 24, others: 36 };

/** @type {{graph: Graph, steps: Step[], excerpt: Graph} | undefined} */
let drawnExcerpt;

/**
 * isDeadlock reports whether a world has only the loop that stands for no step.
 * @param {WorldNode} node
 * @returns {boolean}
 */
function isDeadlock(node) {
  return node.transitions?.length === 1 && !node.transitions[0].rule && !node.hidden;
}

/**
 * worldsAround returns the worlds of a walk, the successors of its last one, and a few more for each in turn.
 * @param {Step[]} steps
 * @returns {Set<number>}
 */
function worldsAround(steps) {
  const end = steps.findIndex((step) => !view.nodes.has(step.node));
  const walked = steps.slice(0, end < 0 ? undefined : end).map((step) => step.node), ids = new Set(walked);
  /** @type {(id: number) => number[]} */
  const targets = (id) => view.nodes.get(id)?.transitions?.map((t) => t.to) ?? [];
  for (const id of targets(walked[walked.length - 1]).slice(0, excerptSizes.successors)) ids.add(id);
  const most = ids.size + excerptSizes.others;
  for (let known = 0; known < ids.size && ids.size < most; ) {
    const lists = [...ids].slice(known).map(targets), degree = largest(lists.map((list) => list.length));
    known = ids.size;
    for (let i = 0; i < degree; i++) {
      for (const list of lists) if (i < list.length && ids.size < most) ids.add(list[i]);
    }
  }
  return ids;
}

/**
 * excerptOf returns the part of a graph that is drawn for a walk. Transitions that leave it count as hidden.
 * @param {Graph} graph
 * @param {Step[]} steps
 * @returns {Graph}
 */
function excerptOf(graph, steps) {
  if (graph.nodes.length <= excerptSizes.whole) return graph;
  const ids = worldsAround(steps);
  const nodes = graph.nodes.filter((node) => ids.has(node.id)).map((node) => {
    const all = node.transitions ?? [], transitions = all.filter((t) => ids.has(t.to));
    return { ...node, transitions, hidden: (node.hidden ?? 0) + all.length - transitions.length };
  });
  return { ...graph, nodes };
}

/**
 * showExcerpt returns what to draw of a graph, and says in the panel's bar what that is.
 * @param {Graph} graph
 * @returns {Graph}
 */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function showExcerpt(graph) {
  if (drawnExcerpt?.graph !== graph || drawnExcerpt.steps !== view.steps) {
    drawnExcerpt = { graph, steps: view.steps, excerpt: excerptOf(graph, view.steps) };
    if (drawnExcerpt.excerpt !== graph) view.paintGraph = undefined;
  }
  const { excerpt } = drawnExcerpt, held = graph.nodes.filter(isDeadlock).length;
  const isOpen = graph.nodes.some((node) => node.frontier || node.hidden);
  put(byId("caption"), graph.caption, excerpt !== graph ? `; ${excerpt.nodes.length} are drawn` : isOpen && ". Dashed ones lead further");
  put(byId("deadlocks"), held < graph.deadlocks && `${held} of `, plural(graph.deadlocks, "deadlock"));
  byId("deadlocks").hidden = graph.deadlocks === 0;
  return excerpt;
}
