// Entries of an opened file that no control shows. They count in the check, so they stay in sight.

import { isGroup, shownDesign, showsSharedFields, write } from "../app/design.js";
import { button, h } from "../app/dom.js";
import { findField, pathText } from "../app/setup.js";
import { changeWithUndo } from "../app/store.js";
import { asText } from "../app/values.js";

/** @import { Path } from "../app/types.js" */

const MOST_LISTED = 50;

/** A path without its row numbers, which every row of a table then shares. @param {string} text */
function inAnyRow(text) {
  return text.replace(/\[\d+\]/g, "[]");
}

/** @param {HTMLElement[]} parts The rest of the form. */
export function leftovers(parts) {
  const controls = parts.flatMap((part) => [...part.querySelectorAll("[data-shows]")]);
  const shown = new Set(controls.map((one) => inAnyRow(one.getAttribute("data-path") ?? "")));

  /** @param {unknown} value @param {Path} path @returns {[Path, unknown][]} */
  function unshown(value, path) {
    const field = findField(path);
    const isRow = typeof path.at(-1) === "number";
    const usual = field && !isRow ? [...path.slice(0, -1), field.key] : path;
    const here = inAnyRow(pathText(usual));
    if (shown.has(here) || (value === null && field)) return [];
    const within = [...shown].some(
      (one) => one.startsWith(`${here}.`) || one.startsWith(`${here}[`),
    );
    if (Array.isArray(value) && within && field?.type === "table" && !isRow) {
      return value.flatMap((item, index) => unshown(item, [...path, index]));
    }
    if (isGroup(value) && (within || !path.length)) {
      return Object.entries(value).flatMap(([key, item]) => unshown(item, [...path, key]));
    }
    return [[path, value]];
  }

  if (showsSharedFields()) shown.add("axes");
  const found = unshown(shownDesign(), []).slice(0, MOST_LISTED);
  if (!found.length) return null;
  return h(
    "section",
    { class: "card" },
    h("h2", {}, "Other entries in the file"),
    h("p", { class: "help" }, "The form has no place for these, but the check reads them."),
    h("ul", { class: "entries" }, found.map(entry)),
  );
}

/** @param {[Path, unknown]} leftover */
function entry([path, value]) {
  const name = pathText(path);
  const remove = () => changeWithUndo(`Removed ${name}.`, () => write(path, undefined));
  const text = h("code", {}, `${name}: ${asText(value).slice(0, 200)}`);
  return h(
    "li",
    { "data-path": name },
    text,
    button("Remove", remove, { "aria-label": `Remove ${name}` }),
  );
}
