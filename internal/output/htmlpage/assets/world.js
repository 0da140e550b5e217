// A world is drawn as a card for each element and an arrow for each reference. An element keeps its seat from step
// to step, so that only what changes moves. What a step has deleted or merged away stays for that step, as a ghost.

const cardStyle = { gap: 22, rowGap: 62, columnGap: 96, stretch: 14, head: 27, row: 18, pad: 10, rows: 12 };

// seating returns the cards of each step, each with the name of its seat.
function seating(steps) {
  let seats = [];
  return steps.map((step, k) => {
    const before = k ? elementsOf(steps[k - 1]) : [], sources = sourcesOf(step), taken = new Set(seats);
    const renamed = renamings(before, step);
    const cards = elementsOf(step).map((element, index) => {
      const source = sources[index].find((i) => before[i].name === element.name) ?? sources[index][0];
      if (source === undefined) {
        let seat = element.name;
        while (taken.has(seat)) seat += "\n";
        taken.add(seat);
        return { element, index, seat, state: k ? "new" : "", note: k ? "new" : "", altered: new Map() };
      }
      const old = before[source], altered = alterations(old, element, renamed);
      const note = sources[index].length > 1 ? "merged" : old.name !== element.name ? `was ${clip(old.name, 18)}` : "";
      const changed = sources[index].length > 1 || altered.size || old.count !== element.count || old.class !== element.class;
      return { element, index, seat: seats[source], state: changed ? "changed" : "", note, altered };
    });
    const kept = new Set(cards.map((card) => card.seat));
    const ghosts = before.flatMap((element, was) => {
      const heir = elementsOf(step)[step.map[was]], note = heir ? `into ${clip(heir.name, 18)}` : "deleted";
      return kept.has(seats[was]) ? [] : [{ element, was, seat: seats[was], state: "ghost", note, altered: new Map() }];
    });
    seats = cards.map((card) => card.seat);
    return [...cards, ...ghosts];
  });
}

// cardText returns the title and the rows of a card, each row as [name, old value, value].
function cardText({ element, altered }) {
  const all = element.attributes ?? [];
  const rows = all.slice(0, cardStyle.rows).map(([name, value]) =>
    [clip(name, 22) + " ", altered.has(name) ? clip(altered.get(name), 14) + " → " : "", clip(value, 30)]);
  if (all.length > rows.length) rows.push([`and ${all.length - rows.length} more`, "", ""]);
  return { title: clip(element.name, 34) + copies(element), kind: element.anonymous ? "" : clip(element.class, 18), rows };
}

function cardSize(card) {
  const { title, kind, rows } = cardText(card), { head, row, pad } = cardStyle;
  const lines = [title + (kind && " " + kind), card.note + "   ", ...rows.map((parts) => parts.join(""))];
  return { w: Math.ceil(largest(lines.map(textWidth))) + 2 * pad, h: head + (rows.length && rows.length * row + 8) };
}

// planSeats lays out every seat and reference that some scenes use.
function planSeats(scenes, canvas) {
  const seats = new Map(), links = new Map();
  for (const cards of scenes) {
    for (const card of cards) {
      const { w, h } = cardSize(card), box = seats.get(card.seat) ?? { number: seats.size, w, h };
      seats.set(card.seat, { ...box, w: Math.max(w, box.w), h: Math.max(h, box.h) });
    }
    for (const [from, to] of referencesOf(cards, seats)) {
      if (!links.has(`${from} ${to}`)) links.set(`${from} ${to}`, { number: links.size, from, to });
    }
  }
  const boxes = [...seats.values()], edges = [...links.values()];
  return { seats, links, ...layOut(boxes, edges, rankSeats(boxes.length, edges), cardStyle, canvas) };
}

function referencesOf(cards, seats) {
  return cards.filter((card) => card.state !== "ghost").flatMap((card) =>
    (card.element.references ?? []).map((r) => [seats.get(card.seat).number, seats.get(cards[r.to].seat).number, r.label]));
}

// rankSeats starts from what nothing refers to, and fills the emptiest layers with what has no references at all.
function rankSeats(count, edges) {
  const near = neighbours(count, edges), all = [...near.keys()], linked = all.filter((i) => near[i].length);
  const targets = new Set(edges.filter((e) => e.from !== e.to).map((e) => e.to));
  const ranks = spread([], near, linked.filter((i) => !targets.has(i)));
  for (const i of linked) spread(ranks, near, [i]);
  const filled = Array(Math.max(largest(ranks) + 1, Math.round(Math.sqrt(count / 2)))).fill(0);
  for (const i of linked) filled[ranks[i]]++;
  for (const i of all) if (!near[i].length) filled[(ranks[i] = filled.indexOf(Math.min(...filled)))]++;
  return ranks;
}

// worldPainter returns a function that draws a step of a walk. One plan serves all steps, if that stays readable.
function worldPainter(steps, canvas) {
  const scenes = seating(steps);
  const seatCount = new Set(scenes.flatMap((cards) => cards.map((card) => card.seat))).size;
  const common = seatCount > 0 && seatCount <= 2 * largest(scenes.map((cards) => cards.length)) && planSeats(scenes, canvas);
  return (k, { line, tags, follow }) => {
    const cards = scenes[k];
    if (!cards.length) return put(canvas, drawParts(steps[k], steps[k - 1]));
    const plan = common && (common.scale >= 0.75 || seatCount === cards.length) ? common : planSeats([cards], canvas);
    const isFollowed = (card) => (card.state === "ghost" ? line?.[k - 1].includes(card.was) : line?.[k].includes(card.index));
    const followed = new Set(cards.filter(isFollowed).map((card) => plan.seats.get(card.seat).number));
    const references = referencesOf(cards, plan.seats).map(([from, to, label]) =>
      [plan.routes[plan.links.get(`${from} ${to}`).number], classes({ followed: followed.has(from) || followed.has(to) }), label]);
    paint(canvas, plan, [
      references.map((r) => arrow(...r)),
      cards.map((card) => drawCard(card, plan, isFollowed(card), tags(card.index),
        () => (card.state === "ghost" ? follow(k - 1, card.was) : follow(k, card.index)))),
      arrowLabels(references, plan),
    ], followed.size ? ".card.followed" : ".new, .changed, .ghost");
  };
}

// drawParts shows a state without elements: the members of its multiset, or else its whole term.
function drawParts(step, before) {
  const { kept, added, removed } = compareParts(before ?? step, step);
  const chips = (parts, className) => parts.map((part) => html("code", { class: className }, part));
  return html("div", { class: "bare" }, step.parts ? [chips(kept, ""), chips(added, "added"), chips(removed, "removed")] : chips([step.term], ""));
}

function drawCard(card, plan, followed, tag, follow) {
  const { element } = card, { x, y, w, h } = plan.boxes[plan.seats.get(card.seat).number];
  const { title, kind, rows } = cardText(card), { head, row, pad } = cardStyle, rx = element.anonymous ? 13 : 7;
  const whole = [`${element.name} : ${element.class}`, ...(element.attributes ?? []).map((a) => a.join(": "))].join("\n");
  const badge = (text, className, left) => {
    const width = Math.round(textWidth(text) * 0.85) + 12, start = left ? 6 : w - 6 - width, y = left ? 0 : h + 8;
    return svg("g", { class: className }, svg("rect", { x: start, y: y - 11, width, height: 15, rx: 7.5 }),
      svg("text", { x: start + width / 2, y }, text));
  };
  return svg("g", {
    class: `card ${card.state} ${classes({ followed, message: element.anonymous })}`, "data-key": "card " + card.seat,
    transform: `translate(${x - w / 2},${y - h / 2})`, "aria-pressed": Boolean(followed), ...pressable("Follow " + element.name, follow),
  },
  svg("title", {}, whole),
  svg("rect", { class: "halo", x: -4, y: -4, width: w + 8, height: h + 8, rx: rx + 4 }),
  svg("rect", { class: "box", width: w, height: h, rx }),
  svg("text", { class: "name", x: pad, y: 18 }, title),
  kind && svg("text", { class: "kind", x: w - pad, y: 18 }, kind),
  rows.length > 0 && svg("line", { x1: 0, x2: w, y1: head, y2: head }),
  rows.map(([name, old, value], i) => svg("text", { x: pad, y: head + row * (i + 1) - 1 },
    svg("tspan", { class: "faint" }, name), svg("tspan", { class: "faint" }, old), svg("tspan", { class: old ? "value" : "" }, value))),
  card.note && badge(card.note, "badge note", false),
  tag && badge(clip(tag, 12), "badge tag", true));
}
