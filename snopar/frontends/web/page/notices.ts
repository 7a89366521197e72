// What the page itself has to say, kept apart from the shell's transcript; and its dialogs.

import { button, element } from "../../../views/replay/elements.js";
import type { Download } from "./protocol";
import { fromBase64 } from "./storage";

export const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;

/** A notice stays until it is closed or another replaces it. A grave one is never replaced. */
export function notify(text: string, weight: "plain" | "grave" = "plain") {
  const notices = byId(weight === "grave" ? "alerts" : "notices");
  const notice = element("div", { class: "notice" }, element("p", {}, text));
  notice.append(button("Close", () => notice.remove()));
  notices.replaceChildren(notice);
}

export function openDialog(title: string, ...content: (Node | string)[]) {
  const heading = element("h2", { id: "dialog-title" }, title);
  const dialog = element("dialog", { "aria-labelledby": "dialog-title" });
  const close = button("Close", () => dialog.close());
  dialog.append(element("header", {}, heading, close), ...content);
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

interface Form {
  title: string;
  about: string;
  label?: string; // Of its one text box, if it has one.
  value?: string;
  action: string;
}

export function openForm(form: Form, accept: (text: string) => void) {
  const input = element("input", { type: "text", required: "", value: form.value ?? "" });
  const field = form.label ? [element("label", {}, form.label, input)] : [];
  const go = element("button", { class: "primary" }, form.action);
  const fields = element("form", {}, element("p", {}, form.about), ...field);
  fields.append(go);
  const dialog = openDialog(form.title, fields);
  // A sandboxed frame may not submit forms, so the click is handled. Enter clicks too.
  go.onclick = (event) => {
    event.preventDefault();
    if (!fields.reportValidity()) return;
    dialog.close();
    accept(input.value.trim());
  };
  input.select();
  input.focus();
}

export function download({ name, content }: Download) {
  const href = URL.createObjectURL(
    new Blob([fromBase64(content)], { type: "application/octet-stream" }),
  );
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
