// The text box, with its history and completions, and the buttons that type a line.

import { button, element } from "../../../views/replay/elements.js";
import { byId } from "./notices";
import type { Completion, Offer, State } from "./protocol";
import type { Workbench } from "./workbench";

const MOST_REMEMBERED = 500;

export class Prompt {
  #box = byId<HTMLTextAreaElement>("line");
  #list = byId("completions");
  #completions: Completion[] = [];
  #chosen = -1;
  #back = 0; // How far into the history.
  #draft = "";
  #asked = "";

  constructor(
    private bench: Workbench,
    private onSend: () => void,
  ) {
    byId("enter").onclick = () => this.#submit();
    byId("stop").onclick = () => {
      bench.stop();
      this.#box.focus();
    };
    this.#box.onkeydown = (event) => this.#press(event);
    this.#box.oninput = () => this.#complete();
    this.#box.onblur = () => this.#offer([]);
    this.#list.onmousedown = (event) => event.preventDefault(); // The box keeps the focus.
    bench.on("state", (state) => this.#ask(state));
  }

  send(line: string) {
    this.bench.send(line);
    this.onSend();
  }

  fill(line: string) {
    this.#box.value = line;
    this.#box.focus();
  }

  /** Buttons for commands. They wait while a question is open, for they would not answer it. */
  buttons(offers: Offer[], showShell = true) {
    return offers.map(([label, line]) => {
      const send = () => (showShell ? this.send(line) : this.bench.send(line));
      const made = button(label, send, { title: line, class: "command" });
      made.disabled = this.bench.state?.question.kind === "answer";
      return made;
    });
  }

  #ask({ question, offers }: State) {
    const asked = JSON.stringify([question, offers]);
    if (asked === this.#asked) return;
    this.#asked = asked;
    const isMain = question.kind === "main";
    byId("question").textContent = isMain ? "" : question.prompt;
    this.#box.placeholder = isMain ? "Type here" : "";
    this.#box.value ||= question.default;
    byId("stop").classList.toggle("cancels", question.kind === "answer");
    for (const each of document.querySelectorAll<HTMLButtonElement>("button.command")) {
      each.disabled = question.kind === "answer";
    }
    const row = byId("offers");
    if (row.contains(document.activeElement)) this.#box.focus();
    row.replaceChildren(...offers.map(([label, line]) => button(label, () => this.send(line))));
  }

  get #historyKey() {
    return `history ${this.bench.state?.question.kind ?? "main"}`;
  }

  get #history() {
    return (this.bench.storage.setting(this.#historyKey) ?? []) as string[];
  }

  #submit() {
    const line = this.#box.value.replace(/\n$/, "");
    if (line.trim() && line !== this.#history.at(-1)) {
      this.bench.storage.set(this.#historyKey, [...this.#history, line].slice(-MOST_REMEMBERED));
    }
    if (!this.bench.state) byId("waiting").append(element("li", {}, line));
    this.#back = 0;
    this.#asked = "";
    this.fill("");
    this.#offer([]);
    this.send(line);
  }

  #press(event: KeyboardEvent) {
    // Safari ends a composition before the Enter that ended it, and marks that with code 229.
    if (event.isComposing || event.keyCode === 229) return;
    const { key } = event;
    const box = this.#box;
    const count = this.#completions.length;
    const by = key === "ArrowDown" ? 1 : key === "ArrowUp" ? -1 : 0;
    if (key === "Enter" && !event.shiftKey) {
      if (this.#chosen < 0) this.#submit();
      else this.#take(this.#chosen);
    } else if (key === "Tab" && count && !event.shiftKey) this.#take(Math.max(this.#chosen, 0));
    else if (key === "Escape" && count) this.#offer([]);
    else if (key === "c" && event.ctrlKey && box.selectionStart === box.selectionEnd) {
      if (getSelection()?.toString()) return;
      this.bench.stop();
    } else if (by && count)
      this.#choose((Math.max(this.#chosen, by < 0 ? 0 : -1) + by + count) % count);
    else if (by && !box.value.includes("\n")) this.#recall(-by);
    else return;
    event.preventDefault();
  }

  #recall(by: number) {
    if (!this.#back) this.#draft = this.#box.value;
    this.#back = Math.max(0, Math.min(this.#history.length, this.#back + by));
    this.#box.value = this.#back ? (this.#history.at(-this.#back) ?? "") : this.#draft;
  }

  #complete() {
    const before = () => this.#box.value.slice(0, this.#box.selectionStart);
    this.#offer([]);
    this.bench.queue(async () => {
      const text = before();
      if (!/(^:|\S\S|^:\w+ \S?)$/.test(text) || text.includes("\n")) return;
      const found = await this.bench.ask("complete", { text });
      if (text === before() && document.activeElement === this.#box) this.#offer(found);
    }, "completions");
  }

  #offer(completions: Completion[]) {
    this.#completions = completions;
    const items = completions.map(({ text, note }, at) => {
      const item = element("li", { role: "option", id: `completion-${at}` });
      item.append(element("bdi", {}, text), " ", element("span", { class: "quiet" }, note));
      item.onclick = () => this.#take(at);
      return item;
    });
    this.#list.replaceChildren(...items);
    this.#list.hidden = !items.length;
    this.#choose(-1);
  }

  #choose(at: number) {
    this.#chosen = at;
    [...this.#list.children].forEach((item, index) => {
      item.setAttribute("aria-selected", `${index === at}`);
    });
    this.#list.children[at]?.scrollIntoView({ block: "nearest" });
    if (at < 0) this.#box.removeAttribute("aria-activedescendant");
    else this.#box.setAttribute("aria-activedescendant", `completion-${at}`);
  }

  #take(at: number) {
    const { text = "", replaces = 0 } = this.#completions[at] ?? {};
    const end = this.#box.selectionStart;
    this.#box.setRangeText(text, end - replaces, end, "end");
    this.#offer([]);
  }
}
