import { treeOfCalls } from "./calls.js";
import { button, element, lineElement, scrolling } from "./elements.js";
import { Figure, pictureFrom } from "./figure.js";

/**
 * What steps.py and page.py write.
 * @typedef {[level: string, name: string, value: string, isLatest: boolean]} Binding
 * @typedef {{tone: string, headline: string, details: string, skipped?: string, useful: boolean,
 *   position: number, calls: string[], rest?: string, built?: string, place: string, line: string,
 *   registers: Binding[], hold: Binding[], omitted?: string, tree: number, number?: number,
 *   spot?: [diagram: number, state: number], taken?: number[], tried?: number[], trail?: number[]
 * }} Step
 * @typedef {{sentence: string, words: string[], others: string, steps: Record<string, number>[],
 *   pieces: import("./calls.js").Piece[],
 *   ending: {lines: import("./elements.js").Line[], tree?: string}}} Parse
 * @typedef {{parses: Parse[], values: unknown[], diagrams: string[]}} Replay
 */

/** @type {Record<string, string>} */
const MARKS = { taken: "✓", failed: "✗", trying: "?", back: "↺", call: "↓", return: "↑" };
const LIGHTS = ["trail", "taken", "failed", "trying", "here", "back"];
const SPEEDS = { slow: 2000, medium: 900, fast: 250 };

/** @type {(rows: Binding[]) => HTMLElement[]} */
const bindings = (rows) =>
  rows.map(([level, name, value, isLatest]) =>
    element(
      "li",
      isLatest ? { class: "latest" } : {},
      element("span", { class: "quiet" }, level),
      " ",
      element("b", {}, name + (isLatest ? " ★" : "")),
      " ",
      element("bdi", {}, value),
    ),
  );

/** Steps through recorded parses, lighting each arc on its network. */
export class Player {
  /** @type {Replay} */
  #replay = { parses: [], values: [], diagrams: [] };
  /** @type {SVGSVGElement[]} */
  #diagrams = [];
  /** @type {Parse | undefined} */
  #parse;
  /** @type {WeakMap<Parse, number>} The step at which each sentence was left. */
  #places = new WeakMap();
  #index = 0;
  #timer = 0;

  words = element("div", { ...scrolling("Words", "words"), dir: "auto" });
  sentences = element("select", { class: "sentences", "aria-label": "Sentence" });
  others = element("p", { class: "others" });
  calls = element("span", { class: "calls" });
  network = new Figure("Network", 16);
  result = new Figure("Result", 20);
  growing = new Figure("Tree of calls", 16);
  explanation = element("div", scrolling("Outcome", "explanation"));
  ending = element("div", { class: "ending" }, this.result.root, this.explanation);
  headline = element("p");
  details = element("p", { class: "details" });
  place = element("dt");
  source = element("dd", { class: "source" });
  rest = element("dd", { class: "rest" });
  built = element("dd", { class: "built" });
  hold = element("ul", { class: "hold" });
  holding = element("div", {}, element("h2", {}, "Hold list"), this.hold);
  registers = element("ul", { class: "registers" });
  omitted = element("p", { class: "quiet" });
  memory = element("div", scrolling("Registers", "memory"));
  playing = button("Play", () => this.#play(), { class: "play", title: "Space" });
  slider = element("input", { type: "range", min: "0", "aria-label": "Step" });
  count = element("span", { class: "count" });
  speed = element("select", { "aria-label": "Speed of play" });
  direct = element("input", { type: "checkbox" });

  constructor() {
    const setLast = element("small", {}, "★ set last");
    const title = element("h2", {}, "Registers ", setLast);
    this.memory.append(this.holding, title, this.registers, this.omitted);
    const facts = element("dl", {}, this.place, this.source);
    facts.append(element("dt", {}, "COMPLEMENT STRING"), this.rest);
    facts.append(element("dt", {}, "BUILD STRUCTURE"), this.built);
    const said = element("div", { "aria-live": "polite" }, this.headline, this.details);
    const calls = element("h2", {}, "Calls ", this.calls);
    const soFar = element("h2", {}, "Tree of calls so far");
    const parts = [
      element("div", { class: "sentence" }, this.words, this.sentences, this.others),
      this.#controls(),
      element("div", { class: "network" }, calls, this.network.root, this.ending),
      element("div", scrolling("This step", "now"), said, facts),
      this.memory,
      element("div", { class: "growing" }, soFar, this.growing.root),
    ];
    this.root = element("div", { class: "player" }, element("div", { class: "parts" }, ...parts));
  }

  #controls() {
    for (const [name, pause] of Object.entries(SPEEDS)) {
      this.speed.append(new Option(name, `${pause}`, false, name === "medium"));
    }
    this.slider.oninput = () => this.#goTo(Number(this.slider.value));
    this.sentences.onchange = () => this.#choose(this.sentences.selectedIndex);
    return element(
      "div",
      { class: "controls" },
      button("|◀\ufe0e", () => this.#goTo(0), { title: "Home", "aria-label": "First step" }),
      button("Back", () => this.#goTo(this.#next(-1)), { title: "Left arrow" }),
      this.playing,
      button("Next", () => this.#goTo(this.#next(1)), { title: "Right arrow" }),
      button("▶\ufe0e|", () => this.#goTo(Infinity), { title: "End", "aria-label": "Last step" }),
      this.slider,
      this.count,
      this.speed,
      element("label", {}, this.direct, " skip dead ends"),
    );
  }

  /** @param {Replay} replay */
  load(replay) {
    this.#replay = replay;
    this.#diagrams = [];
    const names = replay.parses.map((each, at) => new Option(`${at + 1}. ${each.sentence}`));
    this.sentences.replaceChildren(...names);
    this.sentences.hidden = names.length < 2;
    this.#choose(0);
  }

  /**
   * A panel, a list and a button keep the keys that they have a use for.
   * @param {KeyboardEvent} event
   */
  press(event) {
    const { key, target } = event;
    if (event.ctrlKey || event.altKey || event.metaKey || !(target instanceof Element)) return;
    const sideways = key === "ArrowLeft" || key === "ArrowRight";
    if (target.matches("select") || (key === " " && target.matches("button, input"))) return;
    if (target.matches(".scrolls") && (!sideways || target.scrollWidth > target.clientWidth))
      return;
    const { length } = this.#replay.parses;
    const turns = length > 1 && this.root.scrollHeight <= this.root.clientHeight;
    /** @type {(by: number) => void} */
    const turn = (by) => this.#choose((this.sentences.selectedIndex + by + length) % length);
    if (key === "ArrowLeft" || key === "PageUp") this.#goTo(this.#next(-1));
    else if (key === "ArrowRight" || key === "PageDown") this.#goTo(this.#next(1));
    else if (key === "Home" || key === "End") this.#goTo(key === "End" ? Infinity : 0);
    else if (key === " ") this.#play();
    else if (turns && (key === "ArrowUp" || key === "ArrowDown")) turn(key === "ArrowUp" ? -1 : 1);
    else return;
    event.preventDefault();
  }

  /** @param {number} number A step of the whole record, of which some may have been left out. */
  goToRecorded(number) {
    const steps = this.#parse?.steps ?? [];
    this.#goTo(steps.findIndex((_, index) => (this.#stepAt(index).number ?? number) >= number));
  }

  pause() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.playing.textContent = "Play";
  }

  #play() {
    if (this.#timer) return this.pause();
    if (this.#index === this.#last) this.#show(0);
    const wait = () => {
      this.#timer = window.setTimeout(() => {
        wait();
        this.#show(this.#next(1));
      }, Number(this.speed.value));
    };
    wait();
    this.playing.textContent = "Pause";
  }

  get #last() {
    return (this.#parse?.steps.length ?? 0) - 1;
  }

  /** @param {number} index */
  #stepAt(index) {
    const packed = Object.entries(this.#parse?.steps[index] ?? {});
    const values = packed.map(([key, at]) => [key, this.#replay.values[at]]);
    return /** @type {Step} */ (Object.fromEntries(values));
  }

  /** @param {number} by */
  #next(by) {
    let index = this.#index + by;
    while (this.direct.checked && this.#stepAt(index).useful === false) index += by;
    return index;
  }

  /** @param {number} index */
  #goTo(index) {
    this.pause();
    this.#show(index);
  }

  /** @param {number} number */
  #choose(number) {
    const parse = this.#replay.parses[number];
    if (!parse) return;
    if (this.#parse) this.#places.set(this.#parse, this.#index);
    this.#parse = parse;
    this.sentences.selectedIndex = number;
    this.memory.hidden = !parse.steps.some((_, index) => {
      const { registers, hold } = this.#stepAt(index);
      return registers.length + hold.length;
    });
    this.slider.max = `${this.#last}`;
    this.others.textContent = parse.others;
    this.words.replaceChildren(...[...parse.words, "(end)"].map((w) => element("span", {}, w)));
    this.explanation.replaceChildren(...parse.ending.lines.map((line) => lineElement(line)));
    this.explanation.hidden = !parse.ending.lines.length;
    this.result.forgetZoom();
    this.result.show(parse.ending.tree ? pictureFrom(parse.ending.tree) : null);
    this.#goTo(this.#places.get(parse) ?? 0);
  }

  /** @param {number} index */
  #show(index) {
    if (!this.#parse) return;
    this.#index = Math.max(0, Math.min(this.#last, index));
    const step = this.#stepAt(this.#index);
    [...this.words.querySelectorAll("span")].forEach((word, at) => {
      word.className = at < step.position ? "read" : at === step.position ? "next" : "";
      if (at === step.position) this.words.scrollTop = word.offsetTop;
    });
    this.place.textContent = step.place;
    this.source.textContent = step.line;
    this.rest.textContent = step.rest ?? "";
    this.built.textContent = step.built ?? "";
    this.headline.textContent = `${MARKS[step.tone] ?? "●"} ${step.headline}`;
    this.headline.title = step.headline;
    this.headline.className = `headline tone-${step.tone}`;
    this.details.textContent = [step.skipped, step.details].filter(Boolean).join(" ");
    this.calls.replaceChildren(...step.calls.map((name) => element("span", {}, name)));
    this.registers.replaceChildren(...bindings(step.registers));
    this.omitted.textContent = step.omitted ?? "";
    this.hold.replaceChildren(...bindings(step.hold));
    this.holding.hidden = !step.hold.length;
    this.ending.hidden = this.#index < this.#last;
    this.slider.value = `${this.#index}`;
    this.count.textContent = `${this.#index + 1} of ${this.#last + 1}`;
    this.#light(step);
    const tree = treeOfCalls(this.#parse?.pieces ?? [], step.tree);
    this.growing.show(tree, tree.lastElementChild);
    if (this.#index === this.#last) this.pause();
  }

  /** @param {Step} step */
  #light({ spot: [shown, state] = [-1, -1], tone, trail = [], tried = [], taken = [] }) {
    const source = this.#replay.diagrams[shown];
    if (!source) return this.network.show(null);
    const svg = this.#diagrams[shown] ?? pictureFrom(source);
    this.#diagrams[shown] = svg;
    /** @type {(selector: string, ...names: string[]) => void} */
    const mark = (selector, ...names) => {
      for (const group of svg.querySelectorAll(selector)) group.classList.add(...names);
    };
    for (const group of svg.querySelectorAll("g")) group.classList.remove(...LIGHTS);
    for (const arc of trail) mark(`.arc${arc}`, "trail");
    for (const arc of tried) mark(`.arc${arc}`, tone === "trying" ? "trying" : "failed");
    for (const arc of taken) mark(`.arc${arc}`, "taken");
    mark(`.state${state}`, ...(tone === "back" ? ["here", "back"] : ["here"]));
    const lit = svg.querySelector(".label:is(.taken, .failed, .trying)");
    this.network.show(svg, lit ?? svg.querySelector(".here"));
  }
}
