// One file in CodeMirror. Python holds the same text, and supplies its colours and problems.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import {
  Annotation,
  ChangeSet,
  EditorState,
  type Range,
  StateEffect,
  StateField,
  Text,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightActiveLine,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { button, element } from "../../../views/replay/elements.js";
import { byId } from "./notices";
import type { Opened, Problem } from "./protocol";
import { toBase64 } from "./storage";
import type { Workbench } from "./workbench";

const fromPython = Annotation.define<boolean>();
const recoloured = StateEffect.define<DecorationSet>();
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(recoloured))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** The one replacement that turns a text into another, leaving their common ends alone. */
function difference(old: string, text: string) {
  const most = Math.min(old.length, text.length);
  let from = 0;
  let end = 0;
  while (from < most && old[from] === text[from]) from++;
  while (end < most - from && old.at(-1 - end) === text.at(-1 - end)) end++;
  const insert = text.slice(from, text.length - end);
  return ChangeSet.of({ from, to: old.length - end, insert }, old.length);
}

export class Editor {
  path = "";
  #view = new EditorView({ parent: byId("editor") });
  /** The text that Python has, and what has been typed since. */
  #sent = Text.empty;
  #unsent = ChangeSet.empty(0);
  #isQueued = false;
  #pause = 0;

  constructor(private bench: Workbench) {
    bench.beingTyped = () => (this.#unsent.empty ? "" : this.path);
    this.#view.dom.addEventListener("focusout", () => this.#send());
  }

  /** To be called from a task, with what Python has just read. */
  show(path: string, { text, readOnly }: Opened) {
    if (path === this.path) {
      // Whatever was typed meanwhile is kept: each change is mapped over the other.
      const theirs = difference(this.#sent.toString(), text);
      const changes = theirs.map(this.#unsent);
      this.#unsent = this.#unsent.map(theirs, true);
      this.#sent = theirs.apply(this.#sent);
      this.#view.dispatch({ changes, annotations: fromPython.of(true) });
    } else {
      const [left, typed] = [this.path, !this.#unsent.empty && this.#view.state.doc.toString()];
      if (typed !== false)
        this.bench.queue(() => this.bench.ask("edit", { path: left, text: typed }));
      this.path = path;
      this.#view.setState(
        EditorState.create({ doc: text, extensions: this.#extensions(readOnly) }),
      );
      this.#sent = this.#view.state.doc;
      this.#unsent = ChangeSet.empty(this.#sent.length);
      byId("problems").replaceChildren();
    }
    this.#colour();
    this.check();
  }

  #extensions(readOnly: string) {
    return [
      [lineNumbers(), lintGutter(), highlightActiveLine(), history(), colours],
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorState.readOnly.of(Boolean(readOnly)),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": `Text of ${this.path}`, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, viewportChanged, transactions }) => {
        for (const each of transactions) {
          if (!each.annotation(fromPython)) this.#unsent = this.#unsent.compose(each.changes);
        }
        if (docChanged && !this.#unsent.empty) this.#keep();
        if (docChanged || viewportChanged) this.#colour();
      }),
    ];
  }

  /** Each keystroke is stored at once, without waiting for Python, which may be busy. */
  #keep() {
    const text = this.#view.state.doc.toString();
    this.bench.storage.put(this.path, toBase64(new TextEncoder().encode(text)));
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => this.#send(), 300);
  }

  #send() {
    if (this.#isQueued || this.#unsent.empty) return;
    this.#isQueued = true;
    this.bench.queue(async () => {
      this.#isQueued = false;
      if (this.#unsent.empty) return;
      this.#sent = this.#view.state.doc;
      this.#unsent = ChangeSet.empty(this.#sent.length);
      await this.bench.ask("edit", { path: this.path, text: this.#sent.toString() });
    });
  }

  goTo(number: number, column = 0) {
    const { doc } = this.#view.state;
    const line = doc.line(Math.max(1, Math.min(number, doc.lines)));
    const anchor = Math.min(line.from + column, line.to);
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.#view.dispatch({ selection: { anchor }, effects });
    this.#view.focus();
  }

  #colour() {
    this.bench.queue(async () => {
      const { doc } = this.#view.state;
      const { from, to } = this.#view.viewport;
      const first = doc.lineAt(from).number;
      const lines = [...doc.iterLines(first, doc.lineAt(to).number + 1)];
      const styled = await this.bench.ask("highlight", { path: this.path, lines });
      if (doc !== this.#view.state.doc) return;
      const marks: Range<Decoration>[] = [];
      styled.forEach((spans, index) => {
        let at = doc.line(first + index).from;
        for (const [style, { length }] of spans) {
          if (style && length) marks.push(Decoration.mark({ class: style }).range(at, at + length));
          at += length;
        }
      });
      this.#view.dispatch({ effects: recoloured.of(Decoration.set(marks)) });
    }, "colours");
  }

  check() {
    this.bench.queue(async () => {
      if (!this.path || !this.#unsent.empty) return;
      const { doc } = this.#view.state;
      const problems = await this.bench.ask("problems", { path: this.path });
      if (doc === this.#view.state.doc) this.#showProblems(problems, doc);
    }, "problems");
  }

  #showProblems(problems: Problem[], doc: Text) {
    const repair = (text: string) => {
      if (!doc.eq(this.#view.state.doc)) return; // It was worked out for an earlier text.
      this.#view.dispatch({ changes: difference(doc.toString(), text) });
      this.#view.focus();
      this.#send();
    };
    const marks = problems.map(({ line, from, to, severity, message, repairs }) => {
      const where = doc.line(Math.max(1, Math.min(line, doc.lines)));
      const at = (column: number) => Math.min(where.from + column, where.to);
      const actions = repairs.map(({ label, text }) => ({
        name: label,
        apply: () => repair(text),
      }));
      return { from: at(from), to: at(to), severity, message, actions };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
    const rows = problems.map(({ line, from, severity, message, repairs }) =>
      element(
        "li",
        {},
        button(`Line ${line}`, () => this.goTo(line, from), { class: "link" }),
        element("span", { class: severity === "error" ? "bad" : "warning" }, ` ${severity}: `),
        `${message} `,
        ...repairs.map(({ label, text }) => button(label, () => repair(text))),
      ),
    );
    byId("problems").replaceChildren(...rows);
  }
}
