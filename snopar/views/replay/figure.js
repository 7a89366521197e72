import { button, element, scrolling } from "./elements.js";

const ZOOM_STEP = 1.3;

/** @param {string} source SVG that Python has drawn, with its text escaped. */
export function pictureFrom(source) {
  const parsed = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  return /** @type {SVGSVGElement} */ (/** @type {Element} */ (parsed));
}

/** A picture that fits its room while its text can be read, and otherwise scrolls. It zooms. */
export class Figure {
  /** @type {SVGSVGElement | null} */
  picture = null;
  /** @type {number | "whole" | "readable"} */
  #zoom = "readable";
  /** @type {Element | null} */
  #followed = null;

  /**
   * @param {string} name
   * @param {number} textSize The size of the picture's text before it is scaled.
   */
  constructor(name, textSize) {
    this.textSize = textSize;
    this.view = element("div", scrolling(name, "view"));
    /** @type {(text: string, label: string, zoom: () => number | "whole") => HTMLElement} */
    const control = (text, label, zoom) =>
      button(text, () => this.#zoomTo(zoom()), { "aria-label": `${label}: ${name}`, title: label });
    const controls = element(
      "div",
      { class: "zoom" },
      control("−", "Smaller", () => Math.max(0.02, this.#scale() / ZOOM_STEP)),
      control("+", "Larger", () => Math.min(8, this.#scale() * ZOOM_STEP)),
      control("Fit", "Fit", () => "whole"),
    );
    this.root = element("div", { class: "figure" }, this.view, controls);
    new ResizeObserver(() => this.#layOut()).observe(this.root);
  }

  /**
   * @param {SVGSVGElement | null} picture
   * @param {Element | null} followed The part to keep in sight.
   */
  show(picture, followed = null) {
    if (picture !== this.picture) this.view.replaceChildren(...(picture ? [picture] : []));
    this.picture = picture;
    this.#followed = followed;
    this.root.hidden = !picture;
    this.#layOut();
  }

  forgetZoom(whole = false) {
    this.#zoom = whole ? "whole" : "readable";
  }

  #scale() {
    if (typeof this.#zoom === "number") return this.#zoom;
    const { width, height } = this.picture?.viewBox.baseVal ?? { width: 1, height: 1 };
    const usual = Number.parseFloat(getComputedStyle(this.root).fontSize) / this.textSize;
    const across = (this.view.offsetWidth - 4) / width;
    const whole = Math.min(across, (this.view.offsetHeight - 4) / height, usual * 1.4);
    return this.#zoom === "whole" ? whole : Math.max(whole, 12 / this.textSize);
  }

  /** @param {number | "whole"} zoom */
  #zoomTo(zoom) {
    const { view } = this;
    const x = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    const y = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
    this.#zoom = zoom;
    this.#layOut();
    if (this.#followed) return;
    view.scrollLeft = x * view.scrollWidth - view.clientWidth / 2;
    view.scrollTop = y * view.scrollHeight - view.clientHeight / 2;
  }

  #layOut() {
    const { picture, view } = this;
    if (!picture || !view.offsetWidth) return;
    const scale = this.#scale();
    picture.style.width = `${picture.viewBox.baseVal.width * scale}px`;
    picture.style.height = `${picture.viewBox.baseVal.height * scale}px`;
    const part = this.#followed?.getBoundingClientRect();
    if (!part) return;
    const room = view.getBoundingClientRect();
    if (part.left < room.left || part.right > room.left + view.clientWidth) {
      view.scrollLeft += part.left - room.left - (view.clientWidth - part.width) / 2;
    }
    if (part.top < room.top || part.bottom > room.top + view.clientHeight) {
      view.scrollTop += part.top - room.top - (view.clientHeight - part.height) / 2;
    }
  }
}
