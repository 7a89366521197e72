// The visitor's files and settings, in IndexedDB. Each file has a revision, and a write that has
// not seen the latest one keeps that as a copy (optimistic concurrency control).

import type { Files } from "./protocol";

/** The version of what is stored. A later one must migrate in `onupgradeneeded`. */
const FORMAT = 1;
/** Sites on one host share its storage, so each is named by its folder. */
const NAME = `snopar ${new URL(".", location.href).pathname}`;

interface Stored {
  path: string;
  content: string | null; // Base 64.
  revision: string;
}

function result<Value>(request: IDBRequest<Value>) {
  return new Promise<Value>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export function toBase64(bytes: Uint8Array) {
  const pieces = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    pieces.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  }
  return btoa(pieces.join(""));
}

export const fromBase64 = (text: string) => Uint8Array.from(atob(text), (c) => c.charCodeAt(0));

interface Listener {
  refused(isNewer: boolean): void;
  changedElsewhere(path: string): void;
  keptCopy(path: string, copy: string): void;
}

export class Storage {
  /** Everything that this tab has, even if the browser will not store it. */
  readonly files: Files = {};
  /** The files whose latest text is not stored yet, or was refused. */
  readonly unstored = new Set<string>();
  #seen = new Map<string, string>();
  #settings = new Map<string, unknown>();
  #database: IDBDatabase | undefined;
  #channel: BroadcastChannel | undefined;

  #writing = new Set<string>();
  #fromJournal = new Set<string>();
  #tab = Math.random().toString(36).slice(2);

  constructor(private listener: Listener) {
    addEventListener("beforeunload", (event) => this.#keepJournal() || event.preventDefault());
    // A tab that is still open removes its own journal within moments.
    addEventListener("storage", () => setTimeout(() => this.#replayJournals(), 2000));
    addEventListener("pagehide", () => this.#keepJournal());
    document.addEventListener("visibilitychange", () => this.#keepJournal());
  }

  async open() {
    try {
      const opening = indexedDB.open(NAME, FORMAT);
      opening.onupgradeneeded = () => {
        opening.result.createObjectStore("files", { keyPath: "path" });
        opening.result.createObjectStore("settings", { keyPath: "key" });
      };
      const database = await result(opening);
      database.onversionchange = () => database.close();
      const reading = database.transaction(["files", "settings"]);
      const all = (store: string) => result(reading.objectStore(store).getAll());
      const [files, settings] = await Promise.all([all("files"), all("settings")]);
      for (const file of files) this.accept(file);
      for (const { key, value } of settings) this.#settings.set(key, value);
      this.#database = database;
      this.#channel = new BroadcastChannel(NAME);
      this.#channel.onmessage = ({ data }) => this.listener.changedElsewhere(data);
      this.#replayJournals();
    } catch (error) {
      this.listener.refused(error instanceof DOMException && error.name === "VersionError");
    }
  }

  /** A file as another tab left it, unless this tab has seen that already. */
  async newer(path: string) {
    const store = this.#database?.transaction("files").objectStore("files");
    const file: Stored | undefined = store && (await result(store.get(path)));
    return file?.revision === this.#seen.get(path) ? undefined : file;
  }

  accept({ path, content, revision }: Stored) {
    this.files[path] = content;
    this.#seen.set(path, revision);
  }

  put(path: string, content: string | null) {
    if (this.files[path] === content && !this.unstored.has(path)) return;
    this.files[path] = content;
    this.unstored.add(path);
    this.#write(path);
  }

  /** One write of a file at a time. Whatever is typed meanwhile goes in the next. */
  #write(path: string) {
    if (!this.#database || this.#writing.has(path)) return;
    const content = this.files[path] ?? null;
    const revision = `${Math.random().toString(36).slice(2)} ${this.#tab}`;
    let copy = "";
    try {
      const writing = this.#database.transaction("files", "readwrite");
      const store = writing.objectStore("files");
      const looking = store.get(path);
      this.#writing.add(path);
      looking.onsuccess = () => {
        const old: Stored | undefined = looking.result;
        const unseen = old?.content && old.revision !== this.#seen.get(path);
        if (unseen && old.content !== content && !path.endsWith("progress.json")) {
          copy = path.replace(/(\.[^./]*)?$/, `-other-tab-${old.revision.slice(0, 4)}$1`);
          store.put({ ...old, path: copy });
        }
        store.put({ path, content, revision });
      };
      writing.onabort = () => {
        this.#writing.delete(path);
        this.listener.refused(false);
      };
      writing.oncomplete = () => {
        this.#writing.delete(path);
        this.#seen.set(path, revision);
        if (this.#fromJournal.delete(path) && this.files[path] === content) {
          this.#seen.delete(path); // Python has not seen it.
          this.listener.changedElsewhere(path);
        }
        if (this.files[path] === content) this.unstored.delete(path);
        else this.#write(path);
        if (!this.unstored.size) this.#keepJournal();
        for (const each of copy ? [copy, path] : [path]) this.#channel?.postMessage(each);
        if (copy) this.listener.keptCopy(path, copy);
      };
    } catch {
      this.listener.refused(false);
    }
  }

  /**
   * A closing tab abandons its writes to IndexedDB, so those go in localStorage, which does not
   * wait. Returns whether all the work is now somewhere.
   */
  #keepJournal() {
    const key = `${NAME} journal ${this.#tab}`;
    const entries = [...this.unstored].map((path) => [
      path,
      this.files[path],
      this.#seen.get(path),
    ]);
    try {
      if (entries.length && this.#database) localStorage.setItem(key, JSON.stringify(entries));
      else localStorage.removeItem(key);
    } catch {
      return !entries.length;
    }
    return !entries.length || Boolean(this.#database);
  }

  #replayJournals() {
    for (const key of Object.keys(localStorage)) {
      const [, tab] = key.split(`${NAME} journal `);
      if (!tab || tab === this.#tab || !this.#database) continue;
      for (const [path, content, seen] of JSON.parse(localStorage.getItem(key) ?? "[]")) {
        if (!this.#seen.get(path)?.endsWith(tab)) this.#seen.set(path, seen);
        this.#fromJournal.add(path);
        this.put(path, content);
      }
      if (this.#keepJournal()) localStorage.removeItem(key);
    }
  }

  setting(key: string) {
    return this.#settings.get(key);
  }

  set(key: string, value: unknown) {
    if (JSON.stringify(value) === JSON.stringify(this.#settings.get(key))) return;
    this.#settings.set(key, value);
    try {
      const writing = this.#database?.transaction("settings", "readwrite");
      writing?.objectStore("settings").put({ key, value });
    } catch {
      this.listener.refused(false);
    }
  }
}
