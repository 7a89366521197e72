"use strict";
// Users' text reaches the page only through textContent.

const byId = (id) => document.getElementById(id);
const { parses, values } = JSON.parse(byId("data").textContent);
const diagrams = [...byId("diagrams").children].map(notTooLarge);
const MARKS = { taken: "✓", failed: "✗", trying: "?", back: "↺", call: "↓", return: "↑", state: "●" };
const MOST_PIECES = 2000; // Deeper trees would overflow the stack.
let parse, index, timer;

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function row(cells, className) {
  const tr = element("tr", "", className);
  tr.append(...cells.map((text) => element("td", text)));
  return tr;
}

function notTooLarge(svg) {
  svg.style.maxWidth = `${svg.getAttribute("width") / 11}rem`;
  return svg;
}

function stepAt(number) {
  return Object.fromEntries(Object.entries(parse.steps[number]).map(([key, at]) => [key, values[at]]));
}

// The network

function light(step) {
  const [shown, state] = step.spot ?? [];
  diagrams.forEach((svg, number) => svg.classList.toggle("shown", number === shown));
  const svg = diagrams[shown];
  byId("name").textContent = svg?.getAttribute("aria-label") ?? "";
  if (!svg) return;
  const mark = (selector, ...names) => svg.querySelectorAll(selector).forEach((g) => g.classList.add(...names));
  svg.querySelectorAll("g").forEach((g) => g.classList.remove("trail", "taken", "failed", "trying", "here", "back"));
  step.trail.forEach((arc) => mark(`.arc${arc}`, "trail"));
  step.tried.forEach((arc) => mark(`.arc${arc}`, step.tone === "trying" ? "trying" : "failed"));
  step.taken.forEach((arc) => mark(`.arc${arc}`, "taken"));
  mark(`.state${state}`, ...(step.tone === "back" ? ["here", "back"] : ["here"]));
}

// The tree

function treeAt(last) {
  const pieces = [];
  for (let at = last; at >= 0 && pieces.length < MOST_PIECES; at = parse.pieces[at][0]) {
    pieces.push(parse.pieces[at]);
  }
  const open = [{ text: "…", style: "node", children: [] }];
  for (const [, kind, text, category] of pieces.reverse()) {
    const node = { text, style: kind === "open" ? "node" : "", children: [] };
    if (kind === "close") open.splice(Math.max(1, open.length - 1));
    else open.at(-1).children.push(category ? { text: category, style: "node", children: [node] } : node);
    if (kind === "open") open.push(node);
  }
  if (open.length > 1) open.at(-1).children.push({ text: "…", style: "open", children: [] });
  return open[0].children.length === 1 ? open[0].children[0] : open[0];
}

const ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font: "bold 16px Arial" });

function measure(node) {
  node.below = node.children.reduce((sum, child) => sum + measure(child), 0);
  return (node.width = Math.max(node.below, ruler.measureText(node.text).width + 10));
}

function drawTree(root) {
  const svg = byId("tree");
  let bottom = 0, newest = 0;
  function add(tag, attributes, text = "") {
    const shape = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, value));
    shape.textContent = text;
  }
  function draw(node, left, y) {
    const x = left + node.width / 2;
    add("text", { x, y, class: node.style }, node.text);
    [bottom, newest] = [Math.max(bottom, y), y];
    left += (node.width - node.below) / 2;
    for (const child of node.children) {
      add("line", { x1: x, y1: y + 4, x2: left + child.width / 2, y2: y + 19, class: child.style });
      draw(child, left, y + 34);
      left += child.width;
    }
  }
  svg.replaceChildren();
  const width = Math.max(measure(root), 300);
  draw(root, (width - root.width) / 2, 16);
  // A tree too large to read is not shrunk: the view follows its growing end.
  const across = Math.min(width, 560), down = Math.min(Math.max(bottom + 8, 200), 400);
  const top = Math.max(0, Math.min(newest + 76, bottom + 8) - down);
  svg.setAttribute("viewBox", `${width - across} ${top} ${across} ${down}`);
  byId("cropped").hidden = across === width && down > bottom;
}

// One step

function show(number) {
  index = Math.max(0, Math.min(parse.steps.length - 1, number));
  const step = stepAt(index);
  const atTheEnd = index === parse.steps.length - 1;
  [...byId("words").children].forEach((word, at) => {
    word.className = at < step.position ? "read" : at === step.position ? "next" : "";
    if (at === step.position) byId("words").scrollTop = word.offsetTop - byId("words").offsetTop;
  });
  for (const id of ["place", "line", "rest", "built"]) byId(id).textContent = step[id] ?? "";
  byId("headline").textContent = byId("headline").title = `${MARKS[step.tone]} ${step.headline}`;
  byId("headline").className = step.tone;
  byId("details").textContent = [step.skipped, step.details].filter(Boolean).join(" ");
  byId("calls").replaceChildren(...step.calls.map((name) => element("span", name)));
  byId("registers").replaceChildren(...step.registers.map(([level, name, value, latest]) =>
    row([level, name + (latest ? " ★" : ""), value], latest ? "latest" : "")));
  byId("hold").replaceChildren(...step.hold.map((cells) => row(cells)));
  byId("holding").hidden = !step.hold.length;
  byId("diagrams").hidden = atTheEnd;
  byId("ending").hidden = !atTheEnd;
  byId("slider").value = index;
  byId("count").textContent = `${index + 1} of ${parse.steps.length}`;
  light(step);
  drawTree(treeAt(step.tree));
  if (atTheEnd) pause();
}

function choose(number) {
  pause();
  parse = parses[number];
  byId("sentences").value = number;
  byId("memory").hidden = !parse.steps.some((step) => values[step.registers].length || values[step.hold].length);
  byId("slider").max = parse.steps.length - 1;
  byId("words").replaceChildren(...[...parse.words, "(end)"].map((word) => element("span", word)));
  byId("explanation").replaceChildren(...parse.ending.lines.map(([text, isProse]) =>
    element("p", text || " ", isProse ? "" : "fixed")));
  const picture = parse.ending.tree && new DOMParser().parseFromString(parse.ending.tree, "image/svg+xml");
  byId("result").replaceChildren(...(picture ? [notTooLarge(picture.documentElement)] : []));
  show(0);
}

// Moving

function move(by) {
  let number = index + by;
  while (byId("direct").checked && parse.steps[number] && !stepAt(number).useful) number += by;
  show(number);
}

function pause() {
  timer = clearInterval(timer);
  byId("play").textContent = "Play";
}

function play() {
  if (index === parse.steps.length - 1) show(0);
  timer = setInterval(() => move(1), Number(byId("speed").value));
  byId("play").textContent = "Pause";
}

const byHand = (action) => () => { pause(); action(); };
const otherSentence = (by) => () => choose((parses.indexOf(parse) + by + parses.length) % parses.length);
const actions = {
  first: byHand(() => show(0)),
  back: byHand(() => move(-1)),
  next: byHand(() => move(1)),
  last: byHand(() => show(Infinity)),
  play: () => (timer ? pause() : play()),
};
const keys = {
  Home: actions.first, End: actions.last, " ": actions.play,
  ArrowLeft: actions.back, PageUp: actions.back, ArrowRight: actions.next, PageDown: actions.next,
  ...(parses.length > 1 && { ArrowUp: otherSentence(-1), ArrowDown: otherSentence(1) }),
};

for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
byId("slider").oninput = byHand(() => show(Number(byId("slider").value)));
byId("speed").onchange = () => { if (timer) { pause(); play(); } };
byId("sentences").onchange = () => choose(Number(byId("sentences").value));
document.onkeydown = (event) => {
  const ownKey = (event.key === " " && event.target.matches("select, #direct"))
    || (/Arrow(Up|Down)/.test(event.key) && event.target.matches("select"));
  if (keys[event.key] && !ownKey && !(event.ctrlKey || event.altKey || event.metaKey)) {
    event.preventDefault();
    keys[event.key]();
  }
};

byId("sentences").append(...parses.map((each, number) => new Option(`${number + 1}. ${each.sentence}`, number)));
byId("sentences").hidden = parses.length < 2;
choose(0);
