// Putting the page together: its panes, the buttons at its top, and starting up.

import "../../../views/replay/theme.css";
import "../../../views/replay/player.css";
import "./page.css";
import { button, element } from "../../../views/replay/elements.js";
import { FilesPane } from "./files";
import { Layout } from "./layout";
import { byId, download, notify, openDialog, openForm } from "./notices";
import { Panels } from "./panels";
import { Prompt } from "./prompt";
import type { Site } from "./protocol";
import { Transcript } from "./transcript";
import { Workbench } from "./workbench";

byId("unserved").remove();
const site: Site = JSON.parse(byId("site").textContent ?? "");
const bench = new Workbench(site);
const layout = new Layout();
const transcript = new Transcript(bench, (path, line) => files.goTo(path, line));
const prompt = new Prompt(bench, () => {
  layout.show("shell");
  transcript.follow();
});
const files = new FilesPane(bench, layout, prompt);
new Panels(bench, layout, prompt, transcript);

bench.on("loading", (fraction) => {
  byId<HTMLProgressElement>("loaded").value = fraction;
});
bench.on("failed", (message) => {
  byId("starting").hidden = true;
  byId("log").setAttribute("aria-busy", "false");
  document.body.classList.remove("busy");
  const advice = "Check your connection and reload the page; or try a newer browser.";
  notify(`SNOPAR could not start (${message}). ${advice} Stored work is safe.`, "grave");
});
bench.on("status", (text) => {
  byId("status").textContent = text;
});
bench.on("busy", (isBusy) => {
  byId("log").setAttribute("aria-busy", `${isBusy}`);
  document.body.classList.toggle("busy", isBusy && Boolean(bench.state));
  if (!isBusy) byId("status").textContent = "";
});
bench.on("state", ({ title }) => {
  byId("title").textContent = title;
  document.title = `${title} · SNOPAR`;
  if (!byId("starting").hidden) keepForOffline();
  byId("starting").hidden = true;
});
// What was fetched before the service worker began is fetched again, for it to keep.
bench.on("fetched", (url) => keepForOffline(url));

async function keepForOffline(url?: string) {
  try {
    await navigator.serviceWorker.register("service-worker.js");
    if (url) (await navigator.serviceWorker.ready).active?.postMessage(url);
  } catch {
    // Without HTTPS, or in some frames, there are no service workers. The page works online.
  }
}

function openLink() {
  const fragment = location.hash.slice(1);
  if (!fragment.startsWith("try")) return;
  bench.queue(async () => {
    history.replaceState(null, "", location.pathname + location.search);
    await bench.ask("open_link", { fragment });
  });
}
openLink();
addEventListener("hashchange", openLink);

byId("open").onclick = () =>
  bench.queue(async () => {
    const groups = (await bench.ask("catalogue", {})).flatMap(([heading, items]) => {
      const rows = items.map(([label, line, note]) => {
        const choose = () => {
          dialog.close();
          prompt.send(line);
        };
        const choice = button(label, choose, { class: "command" });
        choice.disabled = bench.state?.question.kind === "answer";
        choice.append(element("span", { class: "quiet" }, ` ${note}`));
        return element("li", {}, choice);
      });
      return [element("h3", {}, heading), element("ul", { class: "catalogue" }, ...rows)];
    });
    const dialog = openDialog("Open", ...groups);
  });

byId("share").onclick = () =>
  bench.queue(async () => {
    const value = `${location.href.split("#")[0]}#${await bench.ask("share", {})}`;
    const about = "This link holds a copy of your grammar, your own words and the last sentence.";
    openForm({ title: "Share", about, label: "Link", value, action: "Copy" }, async () => {
      try {
        await navigator.clipboard.writeText(value);
        notify("The link is copied.");
      } catch {
        notify("This browser would not copy the link. Press Share, and copy it from the box.");
      }
    });
  });

byId("hand-in").onclick = () => {
  const about =
    "You get a zip of the grammar and words in use, to give to your teacher. This page sends nothing.";
  const value = `${bench.storage.setting("name") ?? ""}`;
  openForm(
    { title: "Hand in", about, label: "Your name", value, action: "Download the zip" },
    (name) => {
      bench.storage.set("name", name);
      bench.queue(async () => download(await bench.ask("hand_in", { name })));
    },
  );
};
