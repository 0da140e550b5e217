// Helpers that build the document. Strings become text nodes, so nothing is ever read as markup.
"use strict";

const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  return put(node, children);
}

// put replaces a node's children. Lists may nest, and false, null and undefined are left out.
function put(node, ...children) {
  node.replaceChildren();
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const classes = (flags) => Object.keys(flags).filter((name) => flags[name]).join(" ");
const plural = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
const largest = (numbers) => numbers.reduce((a, b) => Math.max(a, b), 0);

function clip(text, length) {
  const characters = [...text.slice(0, 2 * length + 2)];
  return characters.length > length ? characters.slice(0, length - 1).join("") + "…" : text;
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "12px " + getComputedStyle(document.documentElement).getPropertyValue("--mono");
const textWidth = (text) => ruler.measureText(text).width;

// pressable gives the attributes that make a shape act as a button.
function pressable(label, action) {
  const keydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    action();
  };
  return { role: "button", tabindex: 0, "aria-label": label, click: action, keydown };
}

// arrow draws a route of the layout.
function arrow(route, className, title) {
  const [a, b, c, d] = route.points;
  const angle = (Math.atan2(d.y - c.y, d.x - c.x) * 180) / Math.PI;
  return svg("g", { class: "arrow " + className }, title && svg("title", {}, title),
    svg("path", { class: "shaft", d: `M${a.x},${a.y}C${b.x},${b.y} ${c.x},${c.y} ${d.x},${d.y}` }),
    svg("path", { class: "head", d: "M0,0L-7,3L-7,-3Z", transform: `translate(${d.x},${d.y}) rotate(${angle})` }));
}

// arrowLabels writes each arrow's text on it, or else beside it, where it covers no box and no earlier label.
// One that finds no place is left out.
function arrowLabels(arrows, plan) {
  const taken = [...plan.boxes];
  return arrows.map(([{ spots }, className, whole]) => {
    const text = clip(whole, 20), w = textWidth(text), h = 12;
    const isFree = ({ x, y }) => x > w / 2 - 20 && taken.every((b) => 2 * Math.abs(b.x - x) > b.w + w || 2 * Math.abs(b.y - y) > b.h + h);
    const beside = [1, -1].map((side) => ({ x: spots[0].x + side * (w / 2 + 4), y: spots[0].y }));
    const spot = text && [...spots, ...beside].find(isFree);
    if (spot) taken.push({ ...spot, w, h });
    return spot && svg("text", { class: "label " + className, ...spot }, text);
  });
}

// paint shows a drawing as large as fits, but never too small to read: then the canvas scrolls to the focus.
function paint(canvas, plan, shapes, focus) {
  const scale = Math.max(smallestScale, plan.scale);
  const { scrollLeft, scrollTop } = canvas;
  put(canvas, svg("svg", {
    viewBox: `0 0 ${plan.width} ${plan.height}`, width: plan.width * scale, height: plan.height * scale,
  }, shapes));
  canvas.scrollTo(scrollLeft, scrollTop);
  reveal(canvas, canvas.querySelector(focus));
}

// reveal scrolls one box, and not the page around it, until a node in it can be seen.
function reveal(box, node) {
  if (!node) return;
  const outer = box.getBoundingClientRect(), inner = node.getBoundingClientRect(), margin = 36;
  const shift = (low, high) => Math.min(inner[low] - outer[low] - margin, Math.max(0, inner[high] - outer[high] + margin));
  box.scrollBy(shift("left", "right"), shift("top", "bottom"));
}
