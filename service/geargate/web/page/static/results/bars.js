// How much of each limit the design uses.

import { button, h } from "../app/dom.js";
import { goToInput } from "../form/marks.js";

/** @import { Check } from "../app/types.js" */

/** The track is longer than the limit, so that a bar can be seen to overrun it. */
const TRACK = 1.25;

/** A bar with its percentage. @param {Check} check */
export function bar(check) {
  if (check.utilization === null) return null;
  const filled = h("span", { class: "filled" });
  filled.style.width = `${(100 * Math.min(Math.max(check.utilization, 0), TRACK)) / TRACK}%`;
  const track = h("span", { class: "track", "aria-hidden": "true" }, filled);
  return h(
    "span",
    { class: `bar ${check.status}` },
    track,
    h("span", { class: "percent" }, check.percent),
  );
}

/** The design's value beside its limit. @param {Check} check */
export function comparison(check) {
  return [check.value, check.limit].filter(Boolean).join(" · ");
}

/** A line for a check, which leads to its input. @param {Check} check */
export function checkLine(check) {
  const title = check.field
    ? button(check.title, () => goToInput(check.field), { class: "link plain" })
    : check.title;
  const numbers = h("span", { class: "aside" }, comparison(check) || check.message);
  return h("li", { class: "check-line" }, h("span", { class: "what" }, title, numbers), bar(check));
}
