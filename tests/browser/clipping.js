// Finds whatever a reader cannot see whole.

/** Runs in the page. Lists and panels may scroll down; nothing else may hide any of its text. */
function findClipped() {
  const found = [];
  const say = (what, element) => found.push(`${what}: ${element.textContent.slice(0, 70)}`);
  const walker = document.createTreeWalker(document.querySelector(".page"), NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement;
    const isShown = parent.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    if (!isShown || !walker.currentNode.data.trim() || parent.closest(".visually-hidden, .presenting h1, option, svg")) continue;
    range.selectNodeContents(walker.currentNode);
    for (const line of range.getClientRects()) {
      if (line.width < 1) continue;
      // A line's box is taller than its letters.
      const [top, bottom] = [line.top + 0.2 * line.height, line.bottom - 0.2 * line.height];
      if (line.left < -1 || line.right > document.documentElement.clientWidth + 1) say("off the page", parent);
      let mayScroll = false;
      for (let box = parent; box !== document.body; box = box.parentElement) {
        const { overflowX, overflowY, position } = getComputedStyle(box);
        mayScroll ||= box.matches(".tiles, .new-here, .panel, dialog");
        if (overflowX !== "visible" || overflowY !== "visible" || box.matches(".tile, .entry, .explanation, .card, button")) {
          const edge = box.getBoundingClientRect();
          const isBeside = line.left < edge.left - 1 || line.right > edge.right + 1;
          const isBeyond = !mayScroll && (top < edge.top - 1 || bottom > edge.bottom + 1);
          if (isBeside || isBeyond) say(`outside ${box.className}`, parent);
        }
        if (position === "fixed") break;
      }
    }
  }
  for (const field of document.querySelectorAll(".caption textarea")) {
    if (field.scrollHeight > field.clientHeight + 2) found.push(`cut: ${field.value}`);
  }
  for (const header of document.querySelectorAll(".header")) if (header.textContent.includes("…")) say("shortened", header);
  const tiles = [...document.querySelectorAll(".slot:not(.ghost) .tile")].map((tile) => [tile, tile.getBoundingClientRect()]);
  for (const [tile, a] of tiles) {
    const covers = ([other, b]) => other !== tile && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    if (tiles.some(covers)) say("overlapped", tile);
  }
  return [...new Set(found)];
}

export const clipped = (page) => page.evaluate(findClipped);

/** The triples that the grid draws by condition, in names, as the legend explains them. */
export const drawnTriples = (page) =>
  page.evaluate(() => {
    const header = (side, index) => document.getElementById(`${side}-${index}`).title;
    const meanings = new Map([...document.querySelectorAll(".entry")].map((entry) => [entry.firstElementChild.textContent, entry.lastElementChild.textContent]));
    return [...document.querySelectorAll(".member.holds")].map((member) => {
      const [, row, column] = member.closest(".cell").id.split("-");
      return [header("object", row), meanings.get(member.textContent), header("condition", column)].join();
    });
  });
