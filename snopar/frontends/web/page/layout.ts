// The panes. Those that have room stay in sight, and the rest share a column, behind tabs.

import { byId } from "./notices";

const PANES = ["shell", "lesson", "files", "tree", "steps"] as const;
export type Pane = (typeof PANES)[number];

export const twoColumns = matchMedia("(min-width: 50em)");
export const threeColumns = matchMedia("(min-width: 75em)");

export class Layout {
  onChange = () => {};
  #chosen: Pane[] = ["shell", "tree"]; // The latest first.
  #hasLesson = false;

  constructor() {
    for (const pane of PANES) byId(`tab-${pane}`).onclick = () => this.show(pane);
    twoColumns.onchange = threeColumns.onchange = () => this.#arrange();
    this.#arrange();
  }

  show(pane: Pane) {
    this.#chosen = [pane, ...this.#chosen.filter((other) => other !== pane)];
    this.#arrange();
  }

  isShown(pane: Pane) {
    return !byId(pane).hidden;
  }

  set hasLesson(has: boolean) {
    this.#hasLesson = has;
    this.#arrange();
  }

  #arrange() {
    const exists = (pane: Pane) => pane !== "lesson" || this.#hasLesson;
    const docked = (pane: Pane) =>
      (pane === "shell" && twoColumns.matches) || (pane === "lesson" && threeColumns.matches);
    const current = this.#chosen.find((pane) => exists(pane) && !docked(pane));
    for (const pane of PANES) {
      byId(pane).hidden = !exists(pane) || !(docked(pane) || pane === current);
      byId(`tab-${pane}`).hidden = !exists(pane) || docked(pane);
      byId(`tab-${pane}`).setAttribute("aria-current", `${pane === current}`);
    }
    document.body.classList.toggle("with-lesson", this.#hasLesson);
    this.onChange();
  }
}
