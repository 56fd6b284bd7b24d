// The violations and cautions, each with what would cure it.

import { read, write } from "../app/design.js";
import { button, fold, h } from "../app/dom.js";
import { findField, labelOf, parsePath, withLabels } from "../app/setup.js";
import { changeWithUndo } from "../app/store.js";
import { writeEntry } from "../app/values.js";
import { goToInput } from "../form/marks.js";
import { bar } from "./bars.js";

/** @import { Check, Result, Suggestion } from "../app/types.js" */

const HEADINGS = {
  violation: "Fails",
  caution: "Caution",
  waived: "Waived",
  passed: "",
  unchecked: "",
};

/** Make this the design's model. @param {string} code */
export function adoptModel(code) {
  changeWithUndo(`The design now uses ${code}.`, () => write(["model"], code));
}

/** Segments that are read from a file are not the page's to change. @param {Suggestion} suggestion */
function canApply({ edits }) {
  const changesSegments = edits.some(({ field }) => field.startsWith("duty_cycle.segments"));
  return edits.length > 0 && !(changesSegments && read(["duty_cycle", "file"]));
}

/** @param {Suggestion} suggestion */
function apply({ edits }) {
  const [only] = edits.length === 1 ? edits : [];
  changeWithUndo(`Changed ${only ? labelOf(only.field) : `${edits.length} values`}.`, () => {
    for (const edit of edits) {
      const path = parsePath(edit.field);
      const field = findField(path);
      if (field) writeEntry(path.slice(0, -1), field, { text: String(edit.value), unit: "" });
    }
  });
}

/** @param {string} message @param {HTMLElement | false} action */
function offer(message, action) {
  return h("div", { class: "offer" }, h("p", {}, withLabels(message)), action);
}

/** @param {Result} result */
export function suggestedModel({ suggested_model: model }) {
  if (!model) return null;
  const use = button(`Use ${model.code}`, () => adoptModel(model.code), { class: "primary" });
  return offer(model.message, use);
}

/** @param {Check} check */
export function finding(check) {
  const suggestions = check.suggestions.map((suggestion) => {
    const label = { "aria-label": `Apply: ${withLabels(suggestion.message)}` };
    const action = canApply(suggestion) && button("Apply", () => apply(suggestion), label);
    return offer(suggestion.message, action);
  });
  const rule = h(
    "a",
    { href: `#rules/${encodeURIComponent(check.rule)}` },
    `The rule ${check.rule}`,
  );
  const more = [check.advice, ...check.notes]
    .filter(Boolean)
    .map((text) => h("p", {}, withLabels(text)));
  return h(
    "article",
    { class: `finding ${check.status}`, "data-rule": check.rule },
    h(
      "header",
      {},
      h("h3", {}, h("span", { class: "kind" }, `${HEADINGS[check.status]}: `), check.title),
      bar(check),
    ),
    h(
      "p",
      {},
      `${withLabels(check.message)} `,
      check.field && button("Show the input", () => goToInput(check.field), { class: "link" }),
    ),
    suggestions,
    fold(`finding ${check.rule}`, "Advice and source", [...more, h("p", {}, rule)]),
  );
}
