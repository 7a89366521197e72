// The shell's output, in which a mention of a file's line leads to that line.

import { button, element, type Line, lineElement } from "../../../views/replay/elements.js";
import { threeColumns } from "./layout";
import { byId } from "./notices";
import type { Columns } from "./protocol";
import type { Workbench } from "./workbench";

const MOST_LINES = 10_000;

export class Transcript {
  #log = byId("log");
  #follows = true;
  #frame = 0;

  constructor(
    private bench: Workbench,
    private goTo: (path: string, line: number) => void,
  ) {
    const log = this.#log;
    bench.columns = () => this.#columns();
    bench.on("output", (lines) => this.#add(lines));
    log.onscroll = () => {
      if (!this.#frame) this.#follows = log.scrollHeight - log.scrollTop - log.clientHeight < 40;
    };
    new ResizeObserver(() => this.#scroll()).observe(log);
  }

  follow() {
    this.#follows = true;
    this.#scroll();
  }

  #columns(): Columns {
    const room = this.#log.offsetWidth || document.body.clientWidth;
    const letter = byId("ruler").offsetWidth / 50;
    const fit = (width: number) => Math.max(30, Math.floor(width / letter) - 6);
    this.#log.dataset.columns = `${fit(room)}`;
    return [fit(room), fit(threeColumns.matches ? document.body.clientWidth / 3 : room)];
  }

  #add(lines: Line[]) {
    for (const line of lines) this.#log.append(this.element(line));
    this.#scroll();
  }

  #scroll() {
    this.#frame ||= requestAnimationFrame(() => {
      const log = this.#log;
      const extra = log.childElementCount - MOST_LINES;
      if (extra > 0) {
        for (const line of [...log.children].slice(0, extra + 1)) line.remove();
        const note = "(Earlier lines are gone. :log FILE keeps a whole session.)";
        log.prepend(element("div", { class: "line prose quiet" }, note));
      }
      if (this.#follows) log.scrollTop = log.scrollHeight;
      this.#frame = 0;
    });
  }

  element(line: Line) {
    const made = lineElement(line, (text) => this.#linked(text));
    made.classList.toggle("typed", line.spans[0]?.[0] === "prompt");
    // A terminal wraps what is too long, but that would break a drawing or misplace carets.
    const text = made.textContent ?? "";
    if (!/[─│└├^]/.test(text) && !made.querySelector("mark")) {
      const indent = `${Math.min(text.search(/\S|$/), 12)}ch`;
      made.classList.add("wraps");
      if (indent !== "0ch")
        Object.assign(made.style, { paddingLeft: indent, textIndent: `-${indent}` });
    }
    return made;
  }

  #linked(text: string) {
    const parts: (Node | string)[] = [];
    let done = 0;
    for (const { 0: whole, 1: line, index } of text.matchAll(/, line (\d+)/g)) {
      const before = text.slice(done, index);
      // A file that a command has just opened is not in the state yet, so it is sought on a click.
      const name = /[^\s(]+\.\w+$/.exec(before)?.[0];
      if (!name) continue;
      const go = () => {
        const files = this.bench.state?.files ?? [];
        const named = files.filter((file) => before.endsWith(file.name));
        named.sort((one, other) => other.name.length - one.name.length);
        const file = named[0] ?? files.findLast((each) => each.path.endsWith(`/${name}`));
        this.goTo(file?.path ?? name, Number(line));
      };
      parts.push(before.slice(0, -name.length), button(name + whole, go, { class: "link" }));
      done = index + whole.length;
    }
    return [...parts, text.slice(done)];
  }
}
