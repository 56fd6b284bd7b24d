// Every column of a log with a small plot, so that the user can tell them apart by their shapes.

import { write } from "../app/design.js";
import { fold, h, select } from "../app/dom.js";
import { changed } from "../app/store.js";
import { counted, shortNumber } from "../app/words.js";
import { sparkline } from "../charts/sparkline.js";
import { choose, columnCalled, columnTitle, quantities, TRACE } from "./log-choices.js";

/** @import { Column, LogSummary } from "../app/types.js" */

const MOST_SHOWN = 400;

/** Let a long name such as "joint_1.torque" wrap between its parts. @param {string} name */
function breakable(name) {
  return name.split(/(?<=[_./])/).flatMap((part) => [part, h("wbr")]);
}

/** @param {Column} column */
function rangeOf({ minimum, maximum, unit }) {
  if (minimum === null || maximum === null) return "Text";
  if (minimum === maximum) return `Always ${shortNumber(minimum)} ${unit}`;
  return `${shortNumber(minimum)} to ${shortNumber(maximum)} ${unit}`;
}

/** @param {LogSummary} summary */
export function columnGallery(summary) {
  const { columns, choices } = summary;
  if (!columns.length) return null;
  /** @type {[string, string][]} */
  const uses = quantities().map((quantity) => [quantity.key, quantity.label]);
  const items = columns.slice(0, MOST_SHOWN).map((column) => {
    const used = choices.find(
      ({ key, value }) => key.endsWith(".column") && columnCalled(summary, value) === column,
    );
    const [use = ""] = used?.key.split(".") ?? [];
    const isNamed = choices.some(
      ({ key, options }) =>
        key.endsWith(".column") && options.some(({ value }) => value === column.name),
    );
    /** @param {string} quantity */
    const pick = (quantity) => {
      if (use) write([...TRACE, use], undefined);
      if (quantity) choose(`${quantity}.column`, isNamed ? column.name : column.number);
      else changed("structure");
    };
    const title = columnTitle(column);
    const attributes = { "aria-label": `Use ${title} as`, "data-focus": `column ${column.number}` };
    return h(
      "li",
      { class: use && "used" },
      h(
        "p",
        {},
        column.name && h("span", { class: "aside below" }, `Column ${column.number}`),
        h("strong", {}, breakable(column.name || title)),
      ),
      sparkline(column.preview),
      h("span", { class: "aside" }, rangeOf(column)),
      select([["", "Use as…"], ...uses], use, pick, attributes),
    );
  });
  const title = `${columns.length > items.length ? `The first ${items.length} of ` : "All "}${counted(columns.length, "column")}`;
  return fold("log columns", title, h("ul", { class: "columns" }, items), { open: true });
}
