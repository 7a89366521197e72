// Drawing the tree of calls as it stands at one step. It changes at every step, so it is drawn here.

/** @typedef {[previous: number, kind: string, text?: string, category?: string]} Piece */
/** @typedef {{text: string, style: string, children: Branch[], width: number, below: number}} Branch */

const MOST_PIECES = 2000; // Deeper trees would overflow the stack.
const SVG = "http://www.w3.org/2000/svg";
const ruler = document.createElement("canvas").getContext("2d");
if (ruler) ruler.font = "bold 16px Arial";

/** @type {(text: string, style: string, children?: Branch[]) => Branch} */
const branch = (text, style, children = []) => ({ text, style, children, width: 0, below: 0 });

/** @type {(all: Piece[], last: number) => Branch} */
function treeEndingAt(all, last) {
  const pieces = [];
  for (let piece = all[last]; piece && pieces.length < MOST_PIECES; piece = all[piece[0]]) {
    pieces.push(piece);
  }
  const root = branch("…", "node");
  const open = [];
  for (const [, kind, text = "", category] of pieces.reverse()) {
    const node = branch(text, kind === "open" ? "node" : "");
    if (kind === "close") open.pop();
    else (open.at(-1) ?? root).children.push(category ? branch(category, "node", [node]) : node);
    if (kind === "open") open.push(node);
  }
  open.at(-1)?.children.push(branch("…", "open"));
  return root.children.length === 1 && root.children[0] ? root.children[0] : root;
}

/** @type {(node: Branch) => number} */
function measure(node) {
  node.below = node.children.reduce((sum, child) => sum + measure(child), 0);
  node.width = Math.max(node.below, (ruler?.measureText(node.text).width ?? 50) + 10);
  return node.width;
}

/** @type {(pieces: Piece[], last: number) => SVGSVGElement} */
export function treeOfCalls(pieces, last) {
  const root = treeEndingAt(pieces, last);
  const svg = document.createElementNS(SVG, "svg");
  let bottom = 0;
  /** @type {(tag: string, attributes: Record<string, string | number>, text?: string) => void} */
  function add(tag, attributes, text = "") {
    const shape = svg.appendChild(document.createElementNS(SVG, tag));
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, `${value}`);
    shape.textContent = text;
  }
  /** @type {(node: Branch, left: number, y: number) => void} */
  function draw(node, left, y) {
    const x = left + node.width / 2;
    add("text", { x, y, class: node.style }, node.text);
    bottom = Math.max(bottom, y);
    let edge = left + (node.width - node.below) / 2;
    for (const child of node.children) {
      add("line", { x1: x, y1: y + 4, x2: edge + child.width / 2, y2: y + 19, class: child.style });
      draw(child, edge, y + 34);
      edge += child.width;
    }
  }
  const width = Math.max(measure(root), 300);
  draw(root, (width - root.width) / 2, 16);
  svg.setAttribute("viewBox", `0 0 ${width} ${Math.max(bottom + 8, 110)}`);
  svg.setAttribute("class", "call-tree");
  svg.setAttribute("aria-hidden", "true");
  return svg;
}
