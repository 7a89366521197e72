// The panels that follow the work: the tree, the steps, the suite's results and the lesson.

import { button, element } from "../../../views/replay/elements.js";
import { Figure, pictureFrom } from "../../../views/replay/figure.js";
import { Player } from "../../../views/replay/player.js";
import { type Layout, twoColumns } from "./layout";
import { byId } from "./notices";
import type { Prompt } from "./prompt";
import type { Transcript } from "./transcript";
import type { Workbench } from "./workbench";

export class Panels {
  #figure = new Figure("Tree", 20);
  #player = new Player();
  #compare = byId<HTMLInputElement>("compare");
  #shown: Record<string, string> = {};
  #lesson = "";
  #anyFails = false;
  #testsChosen = false;

  constructor(
    private bench: Workbench,
    private layout: Layout,
    private prompt: Prompt,
    private transcript: Transcript,
  ) {
    byId("tree-figure").replaceWith(this.#figure.root);
    this.#figure.show(null);
    byId("steps").append(this.#player.root);
    this.#player.root.hidden = true;
    byId("steps").onkeydown = (event) => this.#player.press(event);
    byId("lesson-commands").append(
      ...prompt.buttons([
        ["Hint", ":hint"],
        ["Check my work", ":submit"],
      ]),
    );
    byId("tests")
      .querySelector("summary")
      ?.addEventListener("click", () => {
        this.#testsChosen = true;
      });
    layout.onChange = this.#compare.onchange = () => this.#refresh();
    bench.on("state", ({ reveal, step }) => {
      if (reveal?.pane === "steps") layout.show("steps");
      if (step !== null) this.#player.goToRecorded(step);
      this.#refresh();
    });
  }

  /** A panel is filled only while it is in sight, and only if what it shows has changed. */
  #refresh() {
    const stamps = this.bench.state?.stamps;
    if (!stamps) return;
    this.#foldTests();
    const fill = (name: string, stamp: string, run: () => Promise<void>) => {
      if (this.#shown[name] !== stamp) this.bench.queue(run, name);
      this.#shown[name] = stamp;
    };
    fill("lesson", stamps.lesson, () => this.#fillLesson());
    if (this.layout.isShown("tree")) {
      fill("tree", stamps.parse + this.#compare.checked, () => this.#fillTree());
    }
    if (this.layout.isShown("steps")) fill("steps", stamps.parse, () => this.#fillSteps());
    else this.#player.pause();
    fill("tests", stamps.text, () => this.#fillTests());
  }

  async #fillTree() {
    const tree = await this.bench.ask("tree", { compare: this.#compare.checked });
    const offers = byId("tree-offers");
    const focused = offers.contains(document.activeElement) && document.activeElement?.textContent;
    const buttons = this.prompt.buttons(tree.offers, false);
    offers.replaceChildren(...buttons);
    if (focused) (buttons.find((each) => each.textContent === focused) ?? buttons[0])?.focus();
    byId("no-tree").hidden = Boolean(tree.caption);
    byId("caption").textContent = tree.caption;
    byId("comparing").hidden = !tree.isAmbiguous;
    byId("outcome").replaceChildren(...tree.lines.map((line) => this.transcript.element(line)));
    byId("outcome").hidden = !tree.lines.length;
    this.#figure.forgetZoom(this.#compare.checked && tree.isAmbiguous);
    this.#figure.show(tree.svg ? pictureFrom(tree.svg) : null);
  }

  async #fillSteps() {
    const replay = await this.bench.ask("steps", {});
    byId("no-steps").hidden = Boolean(replay);
    this.#player.root.hidden = !replay;
    if (replay) this.#player.load(replay);
    this.#player.goToRecorded(this.bench.state?.step ?? 0);
  }

  async #fillTests() {
    const tests = await this.bench.ask("tests", {});
    byId("tests").hidden = !tests;
    if (!tests) return;
    if (!tests.finished) this.bench.queue(() => this.#fillTests(), "tests");
    byId("tests").classList.toggle("running", !tests.finished);
    byId("tests-summary").textContent = tests.summary;
    if (!tests.finished) return;
    this.#anyFails = tests.passed < tests.total;
    this.#foldTests();
    Object.assign(byId("tests-bar"), { max: tests.total || 1, value: tests.passed });
    const rows = tests.rows.map(({ sentence, line, problem, passed }) => {
      const mark = { class: passed ? "good" : "bad", role: "img" };
      const [run] = this.prompt.buttons([[sentence, line]]);
      run?.classList.add("link");
      run?.setAttribute("dir", "auto");
      return element(
        "li",
        {},
        element("span", { ...mark, "aria-label": passed ? "Passes" : "Fails" }, passed ? "✓" : "✗"),
        run ?? "",
        element("span", { class: "quiet" }, problem),
      );
    });
    byId("tests-rows").replaceChildren(...rows);
  }

  /** The failures are listed where there is room, until the user opens or closes the list. */
  #foldTests() {
    const hasRoom = twoColumns.matches && !this.layout.isShown("steps");
    if (!this.#testsChosen) byId<HTMLDetailsElement>("tests").open = this.#anyFails && hasRoom;
  }

  async #fillLesson() {
    const lesson = await this.bench.ask("lesson", {});
    this.layout.hasLesson = Boolean(lesson);
    byId("lesson-status").textContent = lesson?.status ?? "";
    const hints = byId("hints");
    const hadHints = hints.childElementCount;
    // Python has turned any HTML that could do harm into text.
    hints.innerHTML = lesson?.hints.map((hint) => `<aside>${hint}</aside>`).join("") ?? "";
    if ((lesson?.html ?? "") !== this.#lesson) {
      this.#lesson = byId("lesson-text").innerHTML = lesson?.html ?? "";
      for (const code of byId("lesson-text").querySelectorAll("pre code")) this.#offerToType(code);
      if (lesson) for (const pane of ["files", "lesson"] as const) this.layout.show(pane);
      byId("lesson-page").scrollTop = 0;
    } else if (hints.childElementCount > hadHints) {
      hints.lastElementChild?.scrollIntoView({ block: "nearest" });
    }
    for (const block of byId("lesson").querySelectorAll("pre")) block.tabIndex = 0;
    for (const link of byId("lesson").querySelectorAll("a")) link.target = "_blank";
  }

  /** A click on an example's line puts it in the text box. */
  #offerToType(code: Element) {
    const parts = (code.textContent ?? "").split(/^((?:snopar|FIXUP)> .*)$/m);
    const typed = (line: string) =>
      button(line, () => this.prompt.fill(line.replace(/^\w+> /, "")), { class: "link" });
    code.replaceChildren(...parts.map((part, at) => (at % 2 ? typed(part) : part)));
  }
}
