// Which column of a log is which, and in what unit. What the file does not settle starts empty.

import { read, write } from "../app/design.js";
import { h, newId, select } from "../app/dom.js";
import { fieldAt, pathText, setup } from "../app/setup.js";
import { changed } from "../app/store.js";
import { asText } from "../app/values.js";
import { labelledInput } from "./inputs.js";

/** @import { Choice, Column, Field, LogSummary, Path } from "../app/types.js" */

export const TRACE = ["duty_cycle", "trace"];

/**
 * Ways to give one thing, of which a log uses one: each is a path in the trace and its words.
 * @type {[string, string][][]}
 */
export const ALTERNATIVES = [
  [
    ["time.column", "a column of times"],
    ["sample_interval", "a fixed time between samples"],
  ],
  [
    ["speed.column", "a column of speeds"],
    ["position.column", "a column of positions"],
    ["speed.constant", "one constant speed"],
  ],
];

/** The things that a log's columns can be used as. */
export function quantities() {
  return (fieldAt(...TRACE).fields ?? []).filter((field) => field.type === "group");
}

/**
 * @param {LogSummary | null} summary
 * @param {unknown} name A column's name or number, as a choice gives it.
 */
export function columnCalled(summary, name) {
  return name
    ? summary?.columns.find((one) =>
        [one.number, one.name, one.short_name].some((own) => own === name),
      )
    : undefined;
}

/** @param {Column} column */
export function columnTitle(column) {
  return column.name ? `${column.name} (column ${column.number})` : `Column ${column.number}`;
}

/**
 * Set one key of the trace, and remove what it takes the place of.
 * @param {string} key Such as "torque.column".
 * @param {unknown} value
 */
export function choose(key, value) {
  const [quantity = "", part] = key.split(".");
  const rivals = ALTERNATIVES.find((ways) => ways.some(([way]) => way === key)) ?? [];
  for (const [way] of rivals) {
    const field = fieldAt(...TRACE, way.split(".")[0] ?? "");
    // A column keeps its file and the like, and loses the rest below.
    if (field.key !== quantity || part !== "column") clear(TRACE, field);
  }
  // A unit or a factor that was chosen for one column says nothing about another.
  if (part === "column") {
    for (const field of fieldAt(...TRACE, quantity).fields ?? []) {
      if (field.describes_numbers) clear([...TRACE, quantity], field);
    }
  }
  write([...TRACE, ...key.split(".")], value);
  changed("structure");
}

/** Whether the trace has a key, if only as a placeholder. @param {Path} parent @param {Field} field */
export function isGiven(parent, field) {
  return [field.key, field.key_with_own_unit].some(
    (key) => key && read([...parent, key]) !== undefined,
  );
}

/** @param {Path} parent @param {Field} field */
function clear(parent, field) {
  for (const key of [field.key, field.key_with_own_unit])
    if (key) write([...parent, key], undefined);
}

/**
 * An input for one key of the trace: a list where the file gives options, and else a box.
 * @param {Path} parent
 * @param {Field} field
 * @param {Choice | undefined} choice
 */
export function choiceInput(parent, field, choice) {
  const element = choice?.options.length
    ? optionList(parent, field, choice)
    : labelledInput(parent, field);
  if (choice?.value === null) element.classList.add("is-open");

  return element;
}

/** @param {Path} parent @param {Field} field @param {Choice} choice */
function optionList(parent, field, choice) {
  const [id, path] = [newId(), pathText([...parent, field.key])];
  // The user's own word counts while the server has not yet described the log with it.
  const given = read([...parent, field.key]);
  const isListed = choice.options.some((option) => option.value === given);
  const value = given === setup.placeholder ? null : isListed ? given : (choice.value ?? given);
  /** @type {[string, string][]} */
  const options = choice.options.map((option) => [String(option.value), option.label]);
  /** @param {string} text */
  const pick = (text) =>
    choose(
      choice.key,
      choice.options.find((o) => String(o.value) === text)?.value ?? setup.placeholder,
    );
  const list = select([["", "Choose…"], ...options], asText(value ?? ""), pick, {
    id,
    "data-focus": path,
  });
  return h(
    "div",
    { class: "field", "data-path": path, "data-shows": true },
    h("label", { for: id }, field.label),
    list,
  );
}
