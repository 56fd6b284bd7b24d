// Between what the user types and what stands in the design. Nothing is converted or rounded here:
// a number goes to the server with its unit, and the server's file reader says what it means.

import { read, write } from "./design.js";
import { setup } from "./setup.js";

/** @import { Field, Path } from "./types.js" */

/**
 * The text of an input, and the unit beside it. The unit is empty where the text has its own.
 * @typedef {{text: string, unit: string}} Entry
 */

const NUMBER = /^[-+−]?[\d.,]+(?:[ '’\u00a0\u202f]\d{3}[\d.,]*)*(?:e[-+]?\d+)?/i;

/** Split "350 mm" into "350" and "mm". Text that is no number has no unit. @param {string} text */
export function splitUnit(text) {
  const number = NUMBER.exec(text.trim())?.[0];
  return { number, unit: number ? text.trim().slice(number.length).trim() : "" };
}

/**
 * A number where that keeps the text exactly, and else the text: "20.000" must reach the server as
 * it was typed, to be refused as unclear.
 * @param {string} text
 */
export function asWritten(text) {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

/** @param {unknown} value */
export function asText(value) {
  return typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
}

/**
 * @param {Path} parent The group or row that holds the field.
 * @param {Field} field
 * @returns {Entry | undefined} Undefined if the design does not give it.
 */
export function readEntry(parent, field) {
  const plain = read([...parent, field.key]);
  const value = plain ?? (field.key_with_own_unit && read([...parent, field.key_with_own_unit]));
  if (value === undefined || value === setup.placeholder) return undefined;
  if (Array.isArray(value)) return { text: value.map(asText).join(", "), unit: "" };
  const text = asText(value);
  if (!field.unit) return { text, unit: "" };
  const { number, unit } = splitUnit(text);
  if (number && field.units?.includes(unit)) return { text: number, unit };
  return { text, unit: unit || plain === undefined ? "" : field.unit };
}

/**
 * @param {Path} parent
 * @param {Field} field
 * @param {Entry} entry Empty text removes the field.
 */
export function writeEntry(parent, field, entry) {
  const text = entry.text.trim();
  const { number, unit } = splitUnit(text);
  const ownKey = field.key_with_own_unit;
  const statesUnit = ownKey && number && (unit || (entry.unit && entry.unit !== field.unit));
  if (statesUnit) write([...parent, ownKey], unit ? text : `${text} ${entry.unit}`);
  else write([...parent, field.key], text ? typed(field, text) : undefined);
  const otherKey = statesUnit ? field.key : ownKey;
  if (otherKey) write([...parent, otherKey], undefined);
}

/** @param {Field} field @param {string} text */
function typed(field, text) {
  if (field.type === "number") return asWritten(text);
  if (field.type === "list") {
    const items = text.split(",").map((item) => item.trim());
    return items.filter(Boolean).map((item) => (field.holds_text ? item : asWritten(item)));
  }
  return field.choices?.find((choice) => String(choice.value) === text)?.value ?? text;
}
