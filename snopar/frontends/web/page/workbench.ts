// The workbench as the panes see it: a queue of tasks for Python, and its state after each.

import type { Line } from "../../../views/replay/elements.js";
import { notify } from "./notices";
import type { Columns, FromWorker, Methods, Site, State } from "./protocol";
import { Crashed, Python, Stopped } from "./python";
import { Storage } from "./storage";

/** A panel that has taken this long to fill gives way to what the user wants done. */
const PANEL_MILLISECONDS = 1000;

interface Task {
  run(): Promise<unknown>;
  /** Only a task that fills a panel has a name. It waits for the others, and is never queued twice. */
  panel?: string;
}

interface Events {
  state: State;
  output: Line[];
  status: string;
  loading: number;
  busy: boolean;
  fetched: string;
  failed: string;
  /** A file's text may have changed outside the editor. */
  changed: string;
}

export class Workbench {
  state: State | undefined;
  columns = (): Columns => [80, 80];
  /** The file of which the editor has a newer text than Python has. */
  beingTyped = () => "";
  readonly storage = new Storage({
    refused: (isNewer) => {
      const why = isNewer
        ? "Your files here were stored by a newer SNOPAR, and are left untouched."
        : "This browser is not letting the page store your work.";
      notify(`${why} Changes will be lost when you leave, so download your files first.`, "grave");
    },
    changedElsewhere: (path) => this.#follow(path),
    keptCopy: (path, copy) => {
      notify(`Another tab changed ${path} at the same time. Its version is kept as ${copy}.`);
      this.#follow(copy);
    },
  });
  #python: Python;
  #tasks: Task[] = [];
  #running: Task | undefined;
  #givingWay = false;
  #isStarted = false;
  #events = new EventTarget();

  constructor(private site: Site) {
    this.#python = this.#newPython();
    this.queue(() => this.storage.open().then(() => this.#start()));
    setInterval(() => this.#giveWay(), PANEL_MILLISECONDS);
  }

  on<Name extends keyof Events>(name: Name, listener: (detail: Events[Name]) => void) {
    this.#events.addEventListener(name, (event) => listener((event as CustomEvent).detail));
  }

  #emit<Name extends keyof Events>(name: Name, detail: Events[Name]) {
    this.#events.dispatchEvent(new CustomEvent(name, { detail }));
  }

  #newPython() {
    return new Python(this.site, (message: FromWorker) => {
      if (message.type === "output") this.#emit("output", message.lines);
      else if (message.type === "status") this.#emit("status", message.text);
      else if (message.type === "loading") this.#emit("loading", message.fraction);
      else if (message.type === "fetched") this.#emit("fetched", message.url);
    });
  }

  async #start() {
    const settings = this.state?.settings ?? this.storage.setting("workbench") ?? null;
    await this.ask("start", { files: this.storage.files, settings, columns: this.columns() });
    this.#isStarted = true;
  }

  /** To be called only from a task. */
  async ask<Name extends keyof Methods>(method: Name, given: Methods[Name][0]) {
    const reply = await this.#python.request(method, given);
    for (const [path, content] of Object.entries(reply.changed)) {
      if (path !== this.beingTyped()) this.storage.put(path, content);
      if (method !== "edit") this.#emit("changed", path);
    }
    for (const notice of reply.notices) notify(notice);
    if (reply.state) {
      this.state = reply.state;
      this.storage.set("workbench", reply.state.settings);
      this.#emit("state", reply.state);
    }
    if (reply.stopped) throw new Stopped();
    if (reply.error) throw new Error(reply.error);
    return reply.result as Methods[Name][1];
  }

  queue(run: Task["run"], panel?: string) {
    this.#tasks = this.#tasks.filter((task) => !panel || task.panel !== panel);
    this.#tasks.push({ run, panel });
    if (!panel) this.#emit("busy", true);
    if (!this.#running) void this.#work();
  }

  /** Type a line at the prompt. */
  send(text: string) {
    this.queue(() => this.ask("line", { text, columns: this.columns() }));
  }

  /** Stop what is running, or else leave the question that is being asked. */
  stop() {
    if (!this.#isStarted) return;
    if (this.#running) this.#python.stop(true);
    if (!this.#running || this.#running.panel) this.queue(() => this.ask("cancel", {}));
  }

  #slowPanel: Task | undefined;

  #giveWay() {
    const isWanted = this.#tasks.some((task) => !task.panel);
    if (this.#running?.panel && this.#running === this.#slowPanel && isWanted) {
      this.#givingWay = true;
      this.#python.stop(false);
    }
    this.#slowPanel = this.#running;
  }

  async #work() {
    while (this.#tasks.length) {
      const first = this.#tasks.findIndex((task) => !task.panel);
      const [task] = this.#tasks.splice(Math.max(first, 0), 1) as [Task];
      this.#running = task;
      this.#emit("busy", !task.panel);
      try {
        await task.run();
      } catch (error) {
        if (error instanceof Crashed && !(await this.#restart(error))) return;
        if (error instanceof Stopped) {
          const isQueued = this.#tasks.some((other) => other.panel === task.panel);
          if (this.#givingWay && !isQueued) this.#tasks.push(task);
        } else if (!(error instanceof Crashed)) notify((error as Error).message);
      }
      this.#givingWay = false;
    }
    this.#running = undefined;
    this.#emit("busy", false);
  }

  async #restart({ message }: Crashed): Promise<boolean> {
    if (!this.#isStarted) {
      this.#emit("failed", message);
      return false;
    }
    const why = /stack|recursion/i.test(message)
      ? "This is nested too deeply for the browser. Look for a network that calls itself."
      : `SNOPAR had to be ended (${message}).`;
    const text = message === "stopped" ? "Stopped." : why;
    const said = `${text} Your files are safe. SNOPAR is starting again, with its usual settings.`;
    this.#emit("output", [{ spans: [["warning", said]], prose: true }]);
    this.#isStarted = false;
    this.#python = this.#newPython();
    return this.#start().then(
      () => true,
      (error) => this.#restart(error),
    );
  }

  #follow(path: string) {
    this.queue(async () => {
      const file = await this.storage.newer(path);
      // If we are typing in it, our own next write will find the other's, and keep a copy.
      const isOurs = () => path === this.beingTyped() || this.storage.unstored.has(path);
      if (!file || isOurs()) return;
      await this.ask("follow", { files: { [path]: file.content } });
      if (isOurs()) return;
      this.storage.accept(file);
      this.#emit("changed", path);
    });
  }
}
