// The worker, in which Pyodide runs bridge.py, so that the page never waits for a parse.

import { instance as loadGraphviz } from "@viz-js/viz";
import { type Lockfile, loadPyodide, type PyodideAPI } from "pyodide";
import "pyodide/pyodide.asm.js";
import { info } from "pyodide/pyodide-lock.json";
import type { Asset, FromWorker, Site, ToWorker } from "./protocol";

const POLL_MILLISECONDS = 200;
/** Chromium's workers have room for about 1,100 of these units. */
const C_RECURSION_LIMIT = 800;
const SIGINT = 2;
const ZIP_MEMBER = 0x04034b50;

/** Output is sent in batches, since painting each block of a trace costs more than making it. */
let output: string[] = [];
function send(message?: FromWorker) {
  const lines = output.flatMap((each) => JSON.parse(each));
  output = [];
  if (lines.length) postMessage({ type: "output", lines } satisfies FromWorker);
  if (message) postMessage(message);
}

let stopSignal = "";
let nextPoll = Infinity;
let checks = 0;

function fetchNow(url: string): ArrayBuffer | undefined {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    return undefined;
  }
  return request.status === 200 ? request.response : undefined;
}

// A busy worker hears no messages, and shared memory needs special headers. So the page stops a
// parse by revoking a blob's URL, which is polled whenever Python looks for a Ctrl-C.
const interrupts = {
  get 0() {
    if (++checks % 64 || performance.now() < nextPoll) return 0;
    send();
    const stop = !fetchNow(stopSignal);
    nextPoll = stop ? Infinity : performance.now() + POLL_MILLISECONDS;
    return stop ? SIGINT : 0;
  },
  set 0(_: number) {},
};

/** The members of a zip that is not compressed. Python's zipfile is much slower. */
function* storedFiles(zip: ArrayBuffer): Generator<[string, Uint8Array]> {
  const view = new DataView(zip);
  for (let at = 0; view.getUint32(at, true) === ZIP_MEMBER; ) {
    const name = new Uint8Array(zip, at + 30, view.getUint16(at + 26, true));
    const start = at + 30 + name.length + view.getUint16(at + 28, true);
    const content = new Uint8Array(zip, start, view.getUint32(at + 18, true));
    yield [new TextDecoder().decode(name), content];
    at = start + content.length;
  }
}

/**
 * Overflowing the browser's stack is fatal, so most of CPython's allowance for recursion in C is
 * used up beforehand. It then raises RecursionError in time, and frees long chains in pieces.
 * Python 3.14 has no such allowance, and crashes on freeing a long record: hence Pyodide 0.29.
 */
function limitNativeStack(pyodide: PyodideAPI) {
  type Calls = "_Py_EnterRecursiveCall" | "_Py_LeaveRecursiveCall" | "_PyErr_Clear";
  const c = (pyodide as unknown as { _module: Record<Calls, (where?: 0) => number> })._module;
  while (!c._Py_EnterRecursiveCall(0));
  c._PyErr_Clear();
  for (let unit = 0; unit < C_RECURSION_LIMIT; unit++) c._Py_LeaveRecursiveCall();
}

async function load({ assets }: Site, base: string) {
  const { logic, ...needed } = assets;
  const total = Object.values(needed).reduce((sum, asset) => sum + asset.size, 0);
  const fetchPlainly = fetch.bind(self);
  let received = 0;
  async function download(asset: Asset) {
    const response = await fetchPlainly(new URL(asset.url, base));
    if (!response.ok || !response.body) throw new Error(`${asset.url}: ${response.status}`);
    const counting = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, next) {
        received += chunk.length;
        send({ type: "loading", fraction: received / total });
        next.enqueue(chunk);
      },
    });
    // Some plain servers do not know this type, and a browser insists on it.
    const headers = { "Content-Type": "application/wasm" };
    return new Response(response.body.pipeThrough(counting), { headers });
  }
  async function inflated(asset: Asset) {
    const { body } = await download(asset);
    return new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  const interpreter = download(assets.interpreter);
  const library = inflated(assets.library);
  // Pyodide asks for these two by its own names. It does not report a failure to get them.
  self.fetch = async (url) =>
    `${url}`.endsWith(".wasm") ? interpreter : new Response(await library);
  console.warn = (problem) => problem instanceof Error && crash(problem);
  const lockFileContents = { info, packages: {} } as Lockfile;
  const [pyodide, graphviz, packages, files] = await Promise.all([
    loadPyodide({ indexURL: base, lockFileContents }),
    loadGraphviz(),
    inflated(assets.packages),
    download(assets.files).then((response) => response.arrayBuffer()),
    interpreter,
    library,
  ]);
  for (const [name, content] of storedFiles(packages)) {
    pyodide.FS.mkdirTree(`/app/${name.slice(0, name.lastIndexOf("/"))}`);
    pyodide.FS.writeFile(`/app/${name}`, content);
  }
  pyodide.FS.writeFile("/app/files.zip", new Uint8Array(files));
  limitNativeStack(pyodide);
  pyodide.setInterruptBuffer(interrupts as unknown as Int32Array);
  const host = {
    output: (lines: string) => output.push(lines),
    status: (text: string) => send({ type: "status", text }),
    allow_stop(allowed: boolean) {
      nextPoll = allowed ? performance.now() + POLL_MILLISECONDS : Infinity;
    },
    graphviz: (dot: string, format: string) => graphviz.render(dot, { format }).output ?? "",
    fetch_logic(folder: string) {
      const archive = fetchNow(new URL(logic.url, base).href);
      if (!archive) return false;
      pyodide.unpackArchive(archive, "zip", { extractDir: folder });
      send({ type: "fetched", url: logic.url });
      return true;
    },
  };
  // The visitor's folder must not be on the path: their files are data, whatever they are called.
  pyodide.runPython("import sys; sys.path[:] = ['/app', *filter(None, sys.path)]");
  const answer = pyodide.pyimport("snopar.frontends.web.hosting").serve(host);
  return answer as (request: string) => string;
}

function crash(error: unknown) {
  send({ type: "crash", message: `${error}`.trim().split("\n").at(-1) ?? "" });
}

let loaded: ReturnType<typeof load>;
self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "load") {
    loaded = load(data.site, data.base);
    loaded.catch(crash);
    return;
  }
  try {
    const answer = await loaded;
    stopSignal = data.stopSignal;
    send({ type: "reply", reply: JSON.parse(answer(data.request)) });
  } catch (error) {
    crash(error);
  }
};
