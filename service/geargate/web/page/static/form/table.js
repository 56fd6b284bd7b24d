// A list of the design, such as its segments, as a table that works like a spreadsheet.

import { read, write } from "../app/design.js";
import { button, h, redraw, select, unseen } from "../app/dom.js";
import { fieldAt, pathText, withLabels } from "../app/setup.js";
import { changed, changeWithUndo, work } from "../app/store.js";
import { readEntry, writeEntry } from "../app/values.js";
import { counted } from "../app/words.js";
import { control, unitSelect } from "./inputs.js";
import { pasteCells } from "./paste.js";

/** @import { Field, Path } from "../app/types.js" */

const ROWS_AT_FIRST = 100;

/** The paths of the optional columns that the user has asked for. @type {Set<string>} */
const addedColumns = new Set();

/**
 * @param {Path} path Where the list is in the design.
 * @param {(text: string) => unknown} [pasteWithHeadings] Takes pasted text that has column names.
 */
export function editableTable(path, pasteWithHeadings) {
  const element = h("div", { class: "table-input", "data-path": pathText(path) });
  const list = fieldAt(...path);
  const rowCount = () => (Array.isArray(read(path)) ? read(path).length : 0);
  /** @param {Field} field */
  const columnKey = (field) => pathText([...path, field.key]);
  /** @param {Field} field */
  const entries = (field) =>
    Array.from({ length: rowCount() }, (_, row) => readEntry([...path, row], field));
  let rowLimit = ROWS_AT_FIRST;
  /** @type {Field[]} */
  let columns = [];
  /** @type {Map<Field, string>} */
  const units = new Map();

  /** @param {Field} field @param {string} unit */
  function changeUnit(field, unit) {
    entries(field).forEach((entry, row) => {
      if (entry && entry.unit === units.get(field)) {
        writeEntry([...path, row], field, { text: entry.text, unit });
      }
    });
    work.units[columnKey(field)] = unit;
    changed("structure");
  }

  /** @param {Field} field */
  function heading(field) {
    const focus = { "data-focus": columnKey(field) };
    const unit = units.get(field);
    const choice = unit && unitSelect(field, unit, (chosen) => changeUnit(field, chosen), focus);
    const attributes = { scope: "col", class: field.type, title: withLabels(field.help, path) };
    return h("th", attributes, h("span", {}, field.label), choice);
  }

  /** @param {number} row @param {Field} field */
  function cell(row, field) {
    const [given, unit] = [readEntry([...path, row], field), units.get(field) ?? ""];
    const text = given?.unit && given.unit !== unit ? `${given.text} ${given.unit}` : given?.text;
    const here = pathText([...path, row, field.key]);
    /** @param {string} typed */
    const save = (typed) => {
      writeEntry([...path, row], field, { text: typed, unit });
      const body = element.querySelector("tbody");
      if (body?.rows.length === row + 1 && rowCount() === row + 1) body.append(tableRow(row + 1));
      changed("value");
    };
    const label = `${field.label}, row ${row + 1} of ${list.label.toLowerCase()}`;
    const input = control(field, text ?? "", save, { "aria-label": label, "data-focus": here });
    if (input instanceof HTMLInputElement) {
      input.addEventListener("keydown", (event) => moveBetweenRows(event, row, field));
      input.addEventListener("paste", (event) => {
        const targets = columns.slice(columns.indexOf(field));
        pasteCells(event, { path, row, columns: targets, units, pasteWithHeadings });
      });
    }
    return h("td", { "data-path": here, "data-shows": true }, input);
  }

  /** @param {KeyboardEvent} event @param {number} row @param {Field} field */
  function moveBetweenRows(event, row, field) {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    const target = pathText([...path, row + step, field.key]);
    const next = element.querySelector(`[data-focus="${target}"]`);
    if (next instanceof HTMLInputElement) {
      next.focus();
      next.select();
    }
  }

  /** @param {number} row @returns {HTMLTableRowElement} */
  function tableRow(row) {
    const here = pathText([...path, row]);
    const remove = () => {
      if (row >= rowCount()) return;
      const rest = /** @type {unknown[]} */ (read(path)).filter((_, index) => index !== row);
      changeWithUndo(`Removed row ${row + 1}.`, () => write(path, rest.length ? rest : undefined));
    };
    const label = `Remove row ${row + 1} of ${list.label.toLowerCase()}`;
    const attributes = { class: "icon", "aria-label": label, "data-focus": here };
    return h(
      "tr",
      { "data-path": here },
      h("th", { scope: "row" }, String(row + 1)),
      columns.map((field) => cell(row, field)),
      h("td", {}, button("✕", remove, attributes)),
    );
  }

  function columnAdder() {
    const others = (list.fields ?? []).filter((field) => !columns.includes(field));
    /** @type {[string, string][]} */
    const options = others.map((field) => [columnKey(field), field.label]);
    /** @param {string} key */
    const add = (key) => {
      addedColumns.add(key);
      redraw(element, draw);
    };
    const label = `Add a column to ${list.label.toLowerCase()}`;
    const attributes = { class: "quiet", "aria-label": label, "data-focus": label };
    return others.length > 0 && select([["", "Add a column"], ...options], "", add, attributes);
  }

  function draw() {
    columns = (list.fields ?? []).filter(
      (field) => field.main || addedColumns.has(columnKey(field)) || entries(field).some(Boolean),
    );
    for (const field of columns) {
      const given = entries(field).flatMap((entry) => entry?.unit || []);
      const chosen = work.units[columnKey(field)] ?? "";
      units.set(field, (given.includes(chosen) ? chosen : given[0]) || chosen || field.unit || "");
    }
    const shown = Math.min(rowCount() + 1, rowLimit); // the last row is empty, to type into
    const ends = [h("th", {}, unseen("Row")), h("th", {}, unseen("Remove"))];
    const head = h("thead", {}, h("tr", {}, ends[0], columns.map(heading), ends[1]));
    const rows = Array.from({ length: shown }, (_, row) => tableRow(row));
    const showAll = () => {
      rowLimit = Number.POSITIVE_INFINITY;
      redraw(element, draw);
    };
    const table = h("table", { "aria-label": list.label }, head, h("tbody", {}, rows));
    const more =
      rowCount() >= rowLimit && button(`Show all ${counted(rowCount(), "row")}`, showAll);
    return [
      h("div", { class: "scroll" }, table),
      h("div", { class: "table-tools" }, more, columnAdder()),
    ];
  }

  redraw(element, draw);
  return element;
}
