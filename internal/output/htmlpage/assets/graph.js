// A model is drawn with each world in the layer of its distance from the initial one. The transitions between two
// worlds share one arrow.

const graphStyle = { gap: 12, rowGap: 34, columnGap: 76, stretch: 50, prefersColumns: true };
const fewArrows = 24; // up to this many, all have labels, and not just those of the walk

// graphPainter returns a function that draws a graph, with a walk through it that has come to step k.
function graphPainter(graph, canvas) {
  const places = new Map(graph.nodes.map((node, i) => [node.id, i])), arrows = new Map();
  graph.nodes.forEach((node, from) => {
    for (const t of node.transitions ?? []) {
      const key = `${node.id} ${t.to}`;
      if (!arrows.has(key)) arrows.set(key, { key, from, to: places.get(t.to), rules: new Set() });
      arrows.get(key).rules.add(t.rule || "deadlock");
    }
  });
  const edges = [...arrows.values()], boxes = graph.nodes.map((node) => ({ w: Math.max(24, textWidth(String(node.id)) + 12), h: 24 }));
  const plan = layOut(boxes, edges, spread([], neighbours(boxes.length, edges, true), [0]), graphStyle, canvas);
  return (steps, k, visit) => {
    const keyOf = (i) => i > 0 && `${steps[i - 1].node} ${steps[i].node}`;
    const walked = new Set(steps.map((_, i) => keyOf(i))), passed = new Set(steps.map((step) => step.node));
    const drawn = edges.map((e, i) => {
      const rank = e.key === keyOf(k) ? 3 : walked.has(e.key) ? 2 : graph.nodes[e.from].id === steps[k].node ? 1 : 0;
      const className = [edges.length > fewArrows ? "crowd" : "", "leaving", "walked", "walked taken"][rank];
      return { rank, parts: [plan.routes[i], className, rank === 3 ? steps[k].rule || "deadlock" : [...e.rules].join(", ")] };
    }).sort((a, b) => a.rank - b.rank);
    paint(canvas, plan, [
      drawn.map(({ parts }) => arrow(...parts)),
      graph.nodes.map((node, i) => drawNode(node, plan.boxes[i], passed.has(node.id), node.id === steps[k].node, visit)),
      arrowLabels(drawn.filter(({ rank }) => rank > 1 || edges.length <= fewArrows).map(({ parts }) => parts).reverse(), plan),
    ], ".current");
  };
}

function drawNode(node, { x, y, w, h }, walked, current, visit) {
  const dead = node.transitions?.length === 1 && !node.transitions[0].rule && !node.hidden;
  return svg("g", {
    class: "node " + classes({ walked, current, dead, open: node.frontier || node.hidden }), "data-key": "node " + node.id,
    transform: `translate(${x},${y})`, ...pressable("World " + node.id, () => visit(node.id)), tabindex: current ? 0 : -1,
  },
  svg("title", {}, clip(node.term, 600)),
  svg("rect", { x: -w / 2, y: -h / 2, width: w, height: h, rx: dead ? 3 : h / 2 }),
  svg("text", { y: 4 }, String(node.id)));
}
