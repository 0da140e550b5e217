// A small layered layout, after Sugiyama, Tagawa and Toda (1981). The layers are those of a breadth-first search, so
// that few edges skip one and none needs bends. Each layer is sorted by the mean place of its nodes' neighbours.

const smallestScale = 0.7, largestScale = 1.2;

// layOut places boxes {w, h} and routes edges {from, to} to fit a canvas, with the layers as rows or as columns.
// The style gives the gap within a layer, the gaps between rows and between columns, and how far they may stretch.
function layOut(boxes, edges, ranks, style, canvas) {
  const near = neighbours(boxes.length, edges);
  const layers = [];
  ranks.forEach((rank, i) => (layers[rank] ??= []).push(i));
  untangle(layers, near, ranks);
  const [rows, columns] = [false, true].map((turned) => {
    const leap = turned ? style.columnGap : style.rowGap;
    const tight = place(boxes, edges, layers, near, ranks, style.gap, leap, turned);
    const fit = (plan) => [(canvas.offsetWidth - 1) / plan.width, (canvas.offsetHeight - 1) / plan.height];
    const scale = Math.min(...fit(tight), largestScale);
    // Room that is left over widens the gaps.
    const [x, y] = [[canvas.offsetWidth, tight.width], [canvas.offsetHeight, tight.height]]
      .map(([room, used]) => Math.max(0, (0.9 * room) / Math.max(scale, smallestScale) - used));
    const widen = (gap, spare, count) => gap + Math.min(style.stretch, spare / count);
    const gap = widen(style.gap, turned ? y : x, largest(layers.map((layer) => layer.length)));
    const plan = place(boxes, edges, layers, near, ranks, gap, widen(leap, turned ? x : y, layers.length), turned);
    return { ...plan, scale: Math.min(...fit(plan), scale) };
  });
  return (Math.min(columns.scale, 1) - Math.min(rows.scale, 1) || (style.prefersColumns ? 1 : -1)) > 0 ? columns : rows;
}

function neighbours(count, edges, directed) {
  const near = Array.from({ length: count }, () => []);
  for (const { from, to } of edges) {
    if (from === to) continue;
    near[from].push(to);
    if (!directed) near[to].push(from);
  }
  return near;
}

// spread gives each node that the roots reach, and that has no rank yet, its distance from them.
function spread(ranks, near, roots) {
  const queue = roots.filter((i) => ranks[i] === undefined);
  for (const i of queue) ranks[i] = 0;
  for (const i of queue) {
    for (const j of near[i]) {
      if (ranks[j] !== undefined) continue;
      ranks[j] = ranks[i] + 1;
      queue.push(j);
    }
  }
  return ranks;
}

const mean = (numbers, otherwise) => (numbers.length ? numbers.reduce((a, b) => a + b) / numbers.length : otherwise);

function untangle(layers, near, ranks) {
  const places = [];
  const number = (layer) => layer.forEach((i, k) => (places[i] = (k + 0.5) / layer.length));
  layers.forEach(number);
  for (const side of [-1, 1, -1, 1, -1]) {
    for (const layer of side < 0 ? layers : layers.toReversed()) {
      const pull = (i) => mean(near[i].filter((j) => ranks[j] === ranks[i] + side).map((j) => places[j]), places[i]);
      const pulls = new Map(layer.map((i) => [i, pull(i)]));
      number(layer.sort((i, j) => pulls.get(i) - pulls.get(j)));
    }
  }
}

// place works with u along a layer and v across the layers.
function place(boxes, edges, layers, near, ranks, gap, leap, turned) {
  const nodes = boxes.map(({ w, h }, i) => ({ rank: ranks[i], along: turned ? h : w, across: turned ? w : h }));
  const margin = 26;
  const extent = (layer) => layer.reduce((sum, i) => sum + nodes[i].along + gap, -gap);
  const breadth = largest(layers.map(extent));
  let depth = 0;
  for (const layer of layers) {
    const thickness = largest(layer.map((i) => nodes[i].across));
    for (const i of layer) Object.assign(nodes[i], { u: breadth / 2, v: depth + thickness / 2 });
    depth += thickness + leap;
  }
  for (let round = 0; round < 4; round++) {
    for (const layer of layers) {
      const wish = (i) => mean(near[i].filter((j) => round > 0 && ranks[j] !== ranks[i]).map((j) => nodes[j].u), nodes[i].u);
      settle(layer.map((i) => nodes[i]), layer.map(wish), gap, breadth);
    }
  }
  const curves = route(nodes, edges, leap);
  const middles = curves.map((curve) => along(curve, 0.5));
  const size = [Math.max(breadth, largest(middles.map(([u]) => u))), Math.max(depth - leap, largest(middles.map(([, v]) => v)))];
  const point = ([u, v]) => ({ x: Math.round(margin + (turned ? v : u)), y: Math.round(margin + (turned ? u : v)) });
  const corner = point(size);
  return {
    width: corner.x + margin, height: corner.y + margin,
    boxes: nodes.map(({ u, v }, i) => ({ ...boxes[i], ...point([u, v]) })),
    routes: curves.map((curve) => ({ points: curve.map(point), spots: [0.5, 0.3, 0.7].map((t) => point(along(curve, t))) })),
  };
}

function along([a, b, c, d], t) {
  const s = 1 - t;
  return [0, 1].map((k) => s ** 3 * a[k] + 3 * s * t * (s * b[k] + t * c[k]) + t ** 3 * d[k]);
}

// settle puts a layer's nodes in order near their wishes: halfway between pushing them apart each way.
function settle(layer, wishes, gap, breadth) {
  const apart = (k) => (layer[k - 1].along + layer[k].along) / 2 + gap;
  const push = (places, low) => {
    places.forEach((u, k) => (places[k] = Math.max(u, k ? places[k - 1] + apart(k) : low + layer[0].along / 2)));
    return places;
  };
  const pull = (places, high) => {
    for (let k = layer.length - 1; k >= 0; k--) {
      places[k] = Math.min(places[k], k + 1 < layer.length ? places[k + 1] - apart(k + 1) : high - layer[k].along / 2);
    }
    return places;
  };
  const pushed = push([...wishes], -Infinity), pulled = pull([...wishes], Infinity);
  pull(push(pushed.map((u, k) => (u + pulled[k]) / 2), 0), breadth).forEach((u, k) => (layer[k].u = u));
}

// route returns a cubic curve for each edge. The ends that share a side of a box are spread along it.
function route(nodes, edges, leap) {
  const sides = nodes.map(() => [[], []]);
  const ends = edges.map(({ from, to }) => [[from, to], [to, from]].map(([i, j]) => {
    const end = { node: nodes[i], toward: nodes[j].u, side: nodes[j].rank < nodes[i].rank ? -1 : 1 };
    sides[i][end.side < 0 ? 0 : 1].push(end);
    return end;
  }));
  for (const side of sides.flat()) {
    side.sort((a, b) => a.toward - b.toward).forEach((end, k) => {
      end.u = end.node.u + 0.7 * end.node.along * ((k + 0.5) / side.length - 0.5);
      end.v = end.node.v + (end.side * end.node.across) / 2;
    });
  }
  return ends.map(([a, b]) => {
    const reach = a.side === b.side ? Math.min(leap * 0.7, 26 + Math.abs(a.u - b.u) / 8) : Math.min(Math.abs(b.v - a.v), leap) * 0.4;
    const lean = a.node === b.node ? -10 : (b.u - a.u) * 0.15;
    const bow = Math.abs(a.node.rank - b.node.rank) > 1 ? 40 : 0; // around the nodes in between
    return [[a.u, a.v], [a.u + lean + bow, a.v + a.side * reach], [b.u - lean + bow, b.v + b.side * reach], [b.u, b.v]];
  });
}
