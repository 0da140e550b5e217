// The gaps between the panels can be dragged, or moved with the arrow keys. Each sets one size of the grid.

/**
 * @typedef {{id: string, size: string, share: (box: DOMRect, x: number, y: number) => number}} Divider
 */

/** @type {Divider[]} */
const dividers = [
  { id: "divide-left", size: "--left", share: (box, x) => (x - box.left) / box.width },
  { id: "divide-middle", size: "--top", share: (box, _, y) => (y - box.top) / box.height },
  { id: "divide-right", size: "--right", share: (box, x) => (box.right - x) / box.width },
];

/**
 * refit draws the panels again, after their sizes have changed.
 * @returns {void}
 */
function refit() {
  view.paintWorld = view.paintGraph = undefined;
  show();
}

/**
 * moveDivider takes a divider as near to a point as leaves every panel some room.
 * @param {Divider} divider
 * @param {number} x
 * @param {number} y
 * @returns {void}
 */
function moveDivider({ id, size, share }, x, y) {
  const grid = /** @type {HTMLElement} */ (byId(id).parentElement), box = grid.getBoundingClientRect(), least = 0.1;
  const opposite = { "--left": byId("messages"), "--right": grid.firstElementChild }[size];
  const taken = (opposite?.getBoundingClientRect().width ?? 0) / box.width;
  grid.style.setProperty(size, `${100 * Math.max(least, Math.min(share(box, x, y), 1 - taken - least))}%`);
}

/** @returns {void} */
// biome-ignore lint/correctness/noUnusedVariables: main.js calls it
function listenToDividers() {
  for (const divider of dividers) {
    const bar = byId(divider.id);
    bar.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      bar.setPointerCapture(event.pointerId);
    });
    bar.addEventListener("pointermove", (event) => {
      if (bar.hasPointerCapture(event.pointerId)) moveDivider(divider, event.clientX, event.clientY);
    });
    bar.addEventListener("pointerup", refit);
    bar.addEventListener("keydown", (event) => {
      const by = { ArrowLeft: -40, ArrowUp: -40, ArrowRight: 40, ArrowDown: 40 }[event.key], box = bar.getBoundingClientRect();
      if (!by) return;
      event.stopPropagation();
      moveDivider(divider, box.left + box.width / 2 + by, box.top + box.height / 2 + by);
      refit();
    });
  }
  const toggle = byId("chart-toggle");
  toggle.addEventListener("click", () => {
    toggle.ariaPressed = String(toggle.ariaPressed !== "true");
    refit();
  });
}
