// What the page and bridge.py say to each other, through the worker.

import type { Line } from "../../../views/replay/elements.js";
import type { Replay } from "../../../views/replay/player.js";

export interface Asset {
  url: string;
  size: number;
}

/** What site.py writes into index.html. */
export interface Site {
  worker: string;
  assets: Record<"interpreter" | "library" | "packages" | "files" | "logic", Asset>;
}

export interface Question {
  prompt: string;
  kind: "main" | "fixup" | "answer";
  default: string;
}

/** A button, and the line that it types. */
export type Offer = [label: string, line: string];

export interface FileEntry {
  path: string;
  name: string; // As messages give it.
  inUse: boolean;
}

export interface State {
  question: Question;
  offers: Offer[];
  title: string;
  files: FileEntry[];
  /** Each of these changes whenever its panel should be asked for again. */
  stamps: Record<"parse" | "text" | "lesson", string>;
  step: number | null; // Where the typed stepper is.
  reveal: { pane: "files" | "steps"; path?: string } | null;
  /** What `start` needs to open the same files again. The page only keeps it. */
  settings: unknown;
}

export interface Problem {
  line: number;
  from: number;
  to: number;
  severity: "error" | "warning";
  message: string;
  repairs: { label: string; text: string }[];
}

export interface Opened {
  text: string;
  readOnly: string; // Why, if it is.
  canLoad: boolean;
}

export interface Tree {
  caption: string;
  svg: string;
  lines: Line[];
  offers: Offer[];
  isAmbiguous: boolean;
}

export interface Tests {
  summary: string;
  passed: number;
  total: number;
  rows: { sentence: string; line: string; problem: string; passed: boolean }[];
  finished: boolean;
}

export interface Lesson {
  html: string;
  hints: string[];
  status: string;
}

export interface Completion {
  text: string;
  replaces: number;
  note: string;
}

/** Contents are in base 64. Null is a file that has gone. */
export type Files = Record<string, string | null>;
export type Download = { name: string; content: string };
/** How many letters fit in the transcript now, and when a lesson is open. */
export type Columns = [number, number];
type Nothing = Record<string, never>;

/** Each method of `Bridge`, with its arguments and its result. */
export interface Methods {
  start: [{ files: Files; settings: unknown; columns: Columns }, null];
  line: [{ text: string; columns: Columns }, null];
  cancel: [Nothing, null];
  complete: [{ text: string }, Completion[]];
  read: [{ path: string }, Opened];
  edit: [{ path: string; text: string }, null];
  problems: [{ path: string }, Problem[]];
  highlight: [{ path: string; lines: string[] }, Line["spans"][]];
  follow: [{ files: Files }, null];
  add: [{ files: Files }, string];
  use: [{ path: string }, null];
  delete: [{ path: string }, null];
  download: [{ path: string }, Download];
  hand_in: [{ name: string }, Download];
  share: [Nothing, string];
  open_link: [{ fragment: string }, null];
  catalogue: [Nothing, [heading: string, items: [...Offer, note: string][]][]];
  tree: [{ compare: boolean }, Tree];
  steps: [Nothing, Replay | null];
  tests: [Nothing, Tests | null];
  lesson: [Nothing, Lesson | null];
}

export interface Reply {
  result?: unknown;
  error?: string;
  stopped?: boolean;
  notices: string[];
  changed: Files;
  state?: State;
}

export type ToWorker =
  | { type: "load"; site: Site; base: string }
  | { type: "request"; request: string; stopSignal: string };

export type FromWorker =
  | { type: "loading"; fraction: number }
  | { type: "output"; lines: Line[] }
  | { type: "status"; text: string }
  | { type: "fetched"; url: string }
  | { type: "reply"; reply: Reply }
  | { type: "crash"; message: string };
