// Builds elements. Text only ever enters the page as text nodes and attribute values.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */

/**
 * Make an HTML element. An attribute that is false, null or undefined is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Child | Child[])[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return fill(withAttributes(document.createElement(tag), attributes), ...children);
}

/**
 * Make an SVG element.
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return fill(withAttributes(element, attributes), ...children);
}

/**
 * Replace what an element holds.
 * @template {Element} E
 * @param {E} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat().flatMap((child) => (child ? [child] : [])));
  return element;
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 */
function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value != null) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  return element;
}

/**
 * @param {Child | Child[]} label
 * @param {(event: MouseEvent) => unknown} action
 * @param {Attributes} [attributes]
 */
export function button(label, action, attributes = {}) {
  const element = h("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

/**
 * A drop-down list.
 * @param {[value: string, label: string][]} options
 * @param {string} chosen A value that is not among the options is added, so that it stays in sight.
 * @param {(value: string) => unknown} onChoice
 * @param {Attributes} [attributes]
 */
export function select(options, chosen, onChoice, attributes = {}) {
  const all = options.some(([value]) => value === chosen)
    ? options
    : [...options, [chosen, chosen]];
  const items = all.map(([value, label]) => h("option", { value }, label));
  const element = h("select", attributes, items);
  element.value = chosen;
  element.addEventListener("change", () => onChoice(element.value));
  return element;
}

/**
 * A table that scrolls sideways where it does not fit.
 * @param {string} label
 * @param {Child[]} headings Text, or whole heading cells.
 * @param {HTMLTableRowElement[]} rows
 */
export function table(label, headings, rows) {
  const cells = headings.map((c) => (typeof c === "string" ? h("th", { scope: "col" }, c) : c));
  const whole = h("table", {}, h("thead", {}, h("tr", {}, cells)), h("tbody", {}, rows));
  return h("div", { class: "scroll", role: "region", "aria-label": label, tabindex: 0 }, whole);
}

/** @type {Map<string, boolean>} */
const unfolded = new Map();

/**
 * A part that folds away, and stays as the user left it when it is drawn again.
 * @param {string} key Identifies the part.
 * @param {Child | Child[]} summary
 * @param {Child | Child[]} content
 * @param {{open?: boolean, class?: string}} [options]
 */
export function fold(key, summary, content, options = {}) {
  const heading = h("summary", {}, summary);
  const open = unfolded.get(key) ?? options.open;
  const details = h("details", { class: options.class ?? "fold", open }, heading, content);
  heading.addEventListener("click", () => unfolded.set(key, !details.open));
  return details;
}

/** Let every folding part take its default again, as for another design. */
export function forgetFolds() {
  unfolded.clear();
}

/** Text for screen readers alone. @param {string} text */
export function unseen(text) {
  return h("span", { class: "unseen" }, text);
}

let lastId = 0;

/** An id that no other element has. */
export function newId() {
  lastId += 1;
  return `id-${lastId}`;
}

/**
 * Draw part of the page again, and give the focus back to the control with the same `data-focus`.
 * @param {Element} element
 * @param {() => Child | Child[]} draw
 */
export function redraw(element, draw) {
  const before = document.activeElement;
  const key = before?.getAttribute("data-focus");
  fill(element, draw());
  const again = key && element.querySelector(`[data-focus="${CSS.escape(key)}"]`);
  if (again instanceof HTMLElement) again.focus({ preventScroll: true });
  if (
    again instanceof HTMLInputElement &&
    before instanceof HTMLInputElement &&
    again.type === "text"
  ) {
    again.setSelectionRange(before.selectionStart, before.selectionEnd); // the user may be typing
  }
  element.dispatchEvent(new Event("redrawn", { bubbles: true }));
}
