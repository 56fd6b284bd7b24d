// The rows that say where a log's time, torque, speed and forces come from.

import { read } from "../app/design.js";
import { button, h, newId } from "../app/dom.js";
import { fieldAt, pathText, setup, withLabels } from "../app/setup.js";
import { sparkline } from "../charts/sparkline.js";
import {
  ALTERNATIVES,
  choiceInput,
  choose,
  columnCalled,
  columnTitle,
  isGiven,
  quantities,
  TRACE,
} from "./log-choices.js";

/** @import { Choice, Field, LogSummary, Path } from "../app/types.js" */

/** A row for each quantity that is read, or that must be. @param {LogSummary | null} summary */
export function quantityRows(summary) {
  /** @param {Path} parent @param {Field} field */
  const choiceFor = (parent, field) => {
    const keys = [field.key, field.key_with_own_unit].map((key) =>
      [...parent.slice(2), key].join("."),
    );
    return summary?.choices.find((choice) => keys.includes(choice.key));
  };
  return quantities().flatMap((quantity) => {
    const parent = [...TRACE, quantity.key];
    /** @type {[Path, Field][]} */
    const possible = (quantity.fields ?? [])
      .filter((one) => one.type !== "group")
      .map((one) => [parent, one]);
    if (quantity.key === "time") possible.push([TRACE, fieldAt(...TRACE, "sample_interval")]);
    const shown = possible.filter(
      (one) => one[1].key !== "file" && (choiceFor(...one) || isGiven(...one)),
    );
    if (!shown.length) return [];
    shown.sort(([, a], [, b]) => Number(b.key === "column") - Number(a.key === "column"));
    const choices = shown.flatMap((one) => choiceFor(...one) ?? []);
    const number = choices.find((choice) => choice.key.endsWith(".column"))?.value;
    const column = columnCalled(summary, number);
    const reasons = new Set(
      choices.filter((choice) => choice.value === null).map((choice) => choice.reason),
    );
    const inputs = shown.map(([place, field]) =>
      choiceInput(place, field, retitled(choiceFor(place, field), summary)),
    );
    const notes = [...reasons].map((reason) =>
      h("p", { class: "help" }, withLabels(reason, parent)),
    );
    const heading = h("h3", { id: newId() }, quantity.label);
    const attributes = {
      class: "log-row",
      role: "group",
      "aria-labelledby": heading.id,
      "data-path": pathText(parent),
    };
    const middle = h(
      "div",
      {},
      h("div", { class: "fields" }, inputs),
      notes,
      reasons.size > 0 && column && factorLink(parent),
      otherWays(choices),
    );
    return [h("div", attributes, heading, middle, column && sparkline(column.preview))];
  });
}

/**
 * A choice of columns with the names that the list of all columns has.
 * @param {Choice | undefined} choice
 * @param {LogSummary | null} summary
 */
function retitled(choice, summary) {
  if (!choice?.key.endsWith(".column")) return choice;
  const options = choice.options.map(({ value, label }) => {
    const column = columnCalled(summary, value);
    return { value, label: column ? columnTitle(column) : label };
  });
  return { ...choice, options };
}

/** For a column of raw numbers, which need a factor and then a unit. @param {Path} parent */
function factorLink(parent) {
  if (read([...parent, "scale"]) !== undefined) return null;
  const ask = () => {
    for (const key of ["unit", "scale"]) choose(`${parent.at(-1)}.${key}`, setup.placeholder);
  };
  return h(
    "p",
    { class: "help" },
    "Or ",
    button("multiply its numbers by a factor", ask, { class: "link" }),
    ".",
  );
}

/** @param {Choice[]} choices Those of one row. */
function otherWays(choices) {
  const isInUse = (/** @type {[string, string]} */ [way]) =>
    choices.some((choice) => choice.key === way);
  const ways =
    ALTERNATIVES.find((group) => group.some(isInUse))?.filter((way) => !isInUse(way)) ?? [];
  const links = ways.flatMap(([way, words], index) => [
    index ? " or " : "Or use ",
    button(words, () => choose(way, setup.placeholder), { class: "link" }),
  ]);
  return links.length > 0 && h("p", { class: "help" }, links, ".");
}
