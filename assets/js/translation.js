// A browser translates a page by replacing its text nodes, and the page would go on writing to the old ones.
// So the nodes that were replaced are put back as soon as the page touches one. The browser then translates anew.

/** The children that an element had before it was translated.
 * @type {WeakMap<Node, Node[]>} */
const originals = new WeakMap();
/** The element that each of those belongs in.
 * @type {WeakMap<Node, Node>} */
const homes = new WeakMap();
const parentOf = /** @type {(this: Node) => Node | null} */ (Object.getOwnPropertyDescriptor(Node.prototype, "parentNode")?.get);
let isWatching = false;

/** The page itself only adds nodes or removes them, and makes no `font`.
 * @type {(record: MutationRecord) => boolean} */
function isTranslation({ addedNodes, removedNodes }) {
  return addedNodes.length > 0 && (removedNodes.length > 0 || addedNodes[0].nodeName === "FONT");
}

/** @type {(parent: Node, records: MutationRecord[]) => void} */
function remember(parent, records) {
  /** @type {Node[]} */
  let children = [...parent.childNodes];
  for (const { addedNodes, removedNodes, previousSibling } of records.reverse()) {
    const added = new Set(addedNodes);
    children = children.filter((child) => !added.has(child));
    children.splice(previousSibling ? children.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
  }
  originals.set(parent, children);
  for (const child of children) homes.set(child, parent);
}

/** @type {(parent: Node | undefined) => void} */
function restore(parent) {
  const children = parent && originals.get(parent);
  if (!children) return;
  originals.delete(parent);
  for (const child of children) homes.delete(child);
  for (const child of [...parent.childNodes]) if (!children.includes(child)) child.remove();
  /** @type {Node | null} */
  let next = null;
  for (const child of children.reverse()) {
    if (parentOf.call(child) !== parent || child.nextSibling !== next) parent.insertBefore(child, next);
    next = child;
  }
}

/** Puts back a node that was taken out, or the element that was taken out around it.
 * @type {(node: Node) => void} */
function reattach(node) {
  if (node.isConnected) return;
  for (let own = /** @type {Node | null} */ (node); own; own = parentOf.call(own)) restore(homes.get(own));
}

/** @type {(node: Node) => void} */
function touch(node) {
  reattach(node);
  restore(homes.get(node));
  restore(node);
}

/** Has `before` run first whenever a property is read or written, or a method is called.
 * @type {(prototype: object, part: "get" | "set" | "value", names: string[], before: (node: Node) => void) => void} */
function intercept(prototype, part, names, before) {
  for (const name of names) {
    const native = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      ...native,
      /** @type {(this: Node, ...values: unknown[]) => unknown} */
      [part](...values) {
        before(this);
        return Reflect.apply(native?.[part], this, values);
      },
    });
  }
}

/** Only a page that is translated pays for this. */
function watchThePage() {
  isWatching = true;
  intercept(Node.prototype, "get", ["parentNode", "parentElement"], reattach);
  intercept(Node.prototype, "set", ["nodeValue", "textContent"], touch);
  intercept(Node.prototype, "value", ["insertBefore", "appendChild", "removeChild"], restore);
  for (const { prototype } of [Element, CharacterData]) intercept(prototype, "value", ["remove"], touch);
}

new MutationObserver((records) => {
  const parents = new Set(records.filter(isTranslation).map(({ target }) => target));
  for (const parent of parents) {
    if (!originals.has(parent)) remember(parent, records.filter(({ target }) => target === parent));
  }
  if (parents.size > 0 && !isWatching) watchThePage();
}).observe(document.body, { childList: true, subtree: true });
