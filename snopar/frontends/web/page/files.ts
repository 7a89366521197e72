// The pane of files: choosing one to edit, and bringing files in and out.

import { Editor } from "./editor";
import type { Layout } from "./layout";
import { byId, download, notify, openForm } from "./notices";
import type { Prompt } from "./prompt";
import type { Files, State } from "./protocol";
import { toBase64 } from "./storage";
import type { Workbench } from "./workbench";

const LARGEST_FILE = 50_000_000;

export class FilesPane {
  #editor: Editor;
  #choice = byId<HTMLSelectElement>("file");
  #listed = "";
  #main = "";
  #stamp = "";

  constructor(
    private bench: Workbench,
    private layout: Layout,
    private prompt: Prompt,
  ) {
    const editor = new Editor(bench);
    this.#editor = editor;
    this.#choice.onchange = () => this.#open(this.#choice.value);
    bench.on("state", (state) => this.#update(state));
    bench.on("changed", (path) => path === editor.path && this.#open(""));
    const save = (path: string) =>
      bench.queue(async () => download(await bench.ask("download", { path })));
    byId("download").onclick = () => save(editor.path);
    byId("download-all").onclick = () => save("");
    byId("use").onclick = () => bench.queue(() => bench.ask("use", { path: editor.path }));
    byId("new").onclick = () => {
      const about =
        "End a grammar's name in .sno, .atn or .cfg, a lexicon's in .lex, and a suite's in .suite.";
      openForm({ title: "New file", about, label: "Name", action: "Create" }, (name) =>
        this.#add({ [name]: "" }),
      );
    };
    byId("delete").onclick = () => {
      const { path } = editor;
      const about = `${path} will be gone for good, unless you have downloaded it.`;
      openForm({ title: "Delete this file?", about, action: "Delete it" }, () =>
        bench.queue(() => bench.ask("delete", { path })),
      );
    };
    this.#acceptFiles();
  }

  #acceptFiles() {
    const picker = byId<HTMLInputElement>("picker");
    const take = async (chosen: File[]) => {
      const files: Files = {};
      for (const file of chosen) {
        const bytes =
          file.size <= LARGEST_FILE && (await file.arrayBuffer().catch(() => false as const));
        if (bytes) files[file.name] = toBase64(new Uint8Array(bytes));
        else notify(`${file.name} was not added. Give files of up to 50 MB, and not folders.`);
      }
      if (Object.keys(files).length) this.#add(files);
      picker.value = "";
    };
    byId("add").onclick = () => picker.click();
    picker.onchange = () => take([...(picker.files ?? [])]);
    for (const name of ["dragover", "drop"] as const) {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation(); // Or the editor would paste the file into its text.
        if (name === "drop") void take([...event.dataTransfer.files]);
      };
      addEventListener(name, listener, true);
    }
  }

  #add(files: Files) {
    this.bench.queue(async () => {
      const line = await this.bench.ask("add", { files });
      if (line) this.prompt.send(line);
    });
  }

  goTo(path: string, line?: number) {
    this.layout.show("files");
    this.#open(path, () => line && this.#editor.goTo(line));
  }

  /** With no path, the file that is open is read again. */
  #open(named: string, then?: () => void) {
    this.bench.queue(async () => {
      const path = named || this.#editor.path;
      const opened = await this.bench.ask("read", { path });
      this.#editor.show(path, opened);
      this.#choice.value = path;
      byId("read-only").textContent = opened.readOnly;
      byId("use").hidden = !opened.canLoad;
      then?.();
    });
  }

  #update({ files, stamps, reveal }: State) {
    const listed = JSON.stringify(files);
    if (listed !== this.#listed) {
      this.#listed = listed;
      const options = files.map(
        ({ path, inUse }) => new Option(path + (inUse ? " (in use)" : ""), path),
      );
      this.#choice.replaceChildren(...options);
      this.#choice.value = this.#editor.path;
    }
    const main = files[0]?.path ?? "";
    if (reveal?.path) this.goTo(reveal.path);
    else if (main !== this.#main || !this.#choice.value) this.#open(main);
    else if (stamps.text !== this.#stamp) this.#open("");
    this.#main = main;
    this.#stamp = stamps.text;
  }
}
