// Pasting cells from a spreadsheet into a table.

import { attempt } from "../app/files.js";
import { notify } from "../app/notices.js";
import { changeWithUndo } from "../app/store.js";
import { splitUnit, writeEntry } from "../app/values.js";
import { counted } from "../app/words.js";

/** @import { Field, Path } from "../app/types.js" */

/**
 * @typedef {object} PasteTarget
 * @property {Path} path The list.
 * @property {number} row The row of the cell that has the focus.
 * @property {Field[]} columns That cell's column, and those to its right.
 * @property {Map<Field, string>} units
 * @property {((text: string) => unknown) | undefined} pasteWithHeadings
 */

/**
 * Fill the cells from the focused one on. A single value is left to the browser.
 * @param {ClipboardEvent} event
 * @param {PasteTarget} target
 */
export function pasteCells(event, target) {
  const text = (event.clipboardData?.getData("text/plain") ?? "").replace(/[\r\n]+$/, "");
  if (!/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  const rows = text.split(/\r\n|\r|\n/).map((line) => line.split("\t"));
  const isNumber = (/** @type {string} */ cell) => Boolean(splitUnit(cell).number);
  const [first = []] = rows;
  const hasHeadings = !first.some(isNumber) && rows.some((row) => row.some(isNumber));
  if (hasHeadings) {
    const { pasteWithHeadings } = target;
    if (pasteWithHeadings) attempt(() => pasteWithHeadings(text));
    else refuse("Paste the rows without their headings, in the order of these columns.");
    return;
  }
  // Numbers that are pasted on a column of names are meant for the columns after it.
  const skipsNames = target.columns[0]?.type === "text" && rows.every(([c = ""]) => isNumber(c));
  const fitsWithNames = first.length === target.columns.length;
  const columns = target.columns.slice(skipsNames && !fitsWithNames ? 1 : 0);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width > columns.length) {
    refuse(`There is room for ${counted(columns.length, "column")} here, and you pasted ${width}.`);
    return;
  }
  const filled = columns.slice(0, width).map((field) => {
    const unit = target.units.get(field);
    return unit ? `${field.label} (${unit})` : field.label;
  });
  changeWithUndo(`Pasted ${counted(rows.length, "row")} as ${filled.join(", ")}.`, () => {
    rows.forEach((cells, offset) => {
      columns.slice(0, width).forEach((field, index) => {
        const entry = { text: cells[index] ?? "", unit: target.units.get(field) ?? "" };
        writeEntry([...target.path, target.row + offset], field, entry);
      });
    });
  });
}

/** @param {string} why */
function refuse(why) {
  notify(`Nothing was pasted. ${why}`, { isError: true });
}
