// The page's side of the worker: one request at a time, with a way to stop it.

import type { FromWorker, Methods, Reply, Site, ToWorker } from "./protocol";

/** How long a stop may take before the worker is ended instead. */
const PATIENCE = 4000;

export class Stopped extends Error {}
export class Crashed extends Error {}

export class Python {
  #worker: Worker;
  #stopSignal = "";
  #deadline = 0;
  #crash: Crashed | undefined;
  #waiting: { resolve(reply: Reply): void; reject(error: Error): void } | undefined;

  constructor(site: Site, hear: (message: FromWorker) => void) {
    this.#worker = new Worker(site.worker, { type: "module" });
    this.#worker.onerror = (event) => this.#end(event.message || "the worker did not load");
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === "reply") this.#waiting?.resolve(data.reply);
      else if (data.type === "crash") this.#end(data.message);
      else hear(data);
    };
    this.#post({ type: "load", site, base: new URL(".", location.href).href });
  }

  #post(message: ToWorker) {
    this.#worker.postMessage(message);
  }

  #end(why: string) {
    this.#worker.terminate();
    this.#crash ??= new Crashed(why);
    this.#waiting?.reject(this.#crash);
  }

  async request<Name extends keyof Methods>(method: Name, given: Methods[Name][0]) {
    if (this.#crash) throw this.#crash;
    this.#stopSignal ||= URL.createObjectURL(new Blob(["go on"]));
    const request = JSON.stringify([method, given]);
    try {
      return await new Promise<Reply>((resolve, reject) => {
        this.#waiting = { resolve, reject };
        this.#post({ type: "request", request, stopSignal: this.#stopSignal });
      });
    } finally {
      this.#waiting = undefined;
      clearTimeout(this.#deadline);
      this.#deadline = 0;
    }
  }

  /** As Ctrl-C; see worker.ts. If we insist and that has no effect, the worker is ended. */
  stop(insist: boolean) {
    if (!this.#waiting) return;
    URL.revokeObjectURL(this.#stopSignal);
    this.#stopSignal = "";
    if (insist) this.#deadline ||= window.setTimeout(() => this.#end("stopped"), PATIENCE);
  }
}
