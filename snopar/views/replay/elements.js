// Making elements. Users' text reaches a page only as text nodes and attribute values.
// These modules are typed JavaScript, so that a replay can hold them with no build step.

/** @typedef {{spans: [style: string, text: string][], prose: boolean, hidden?: boolean}} Line */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {() => unknown} action
 * @param {Record<string, string>} attributes
 */
export function button(text, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, text);
  made.addEventListener("click", () => action());
  return made;
}

/**
 * The attributes of a panel that the keyboard can reach and scroll.
 * @param {string} label
 * @param {string} className
 */
export function scrolling(label, className) {
  return { class: `scrolls ${className}`, tabindex: "0", role: "group", "aria-label": label };
}

/**
 * @param {Line} line
 * @param {(text: string) => (Node | string)[]} contentOf
 */
export function lineElement(line, contentOf = (text) => [text]) {
  const made = element("div", { class: line.prose ? "line prose" : "line" });
  for (const [style, text] of line.spans) {
    const tag = style === "marked" ? "mark" : "span";
    if (style) made.append(element(tag, { class: style }, ...contentOf(text)));
    else made.append(...contentOf(text));
  }
  made.hidden = line.hidden ?? false;
  return made;
}
