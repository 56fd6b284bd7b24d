// The controls for single inputs. Each carries its design path in `data-path`, by which problems
// and findings are pointed at it, and `data-shows`, which says that its value is in sight.

import { isShared, read, write } from "../app/design.js";
import { h, newId, select } from "../app/dom.js";
import { pathText, withLabels } from "../app/setup.js";
import { changed, work } from "../app/store.js";
import { asText, readEntry, splitUnit, writeEntry } from "../app/values.js";

/** @import { Attributes } from "../app/dom.js" */
/** @import { Field, Path } from "../app/types.js" */

const AS_TYPED = "as typed";

/**
 * A labelled input, or for a group all of its inputs.
 * @param {Path} parent
 * @param {Field} field
 * @returns {HTMLElement}
 */
export function labelledInput(parent, field) {
  const path = pathText([...parent, field.key]);
  if (field.type === "group") {
    const inputs = (field.fields ?? []).map((one) => labelledInput([...parent, field.key], one));
    return h("div", { class: "group", "data-path": path }, h("div", { class: "fields" }, inputs));
  }
  const [id, helpId] = [newId(), newId()];
  const attributes = { id, "aria-describedby": helpId, "data-focus": path };
  const isLong = field.type === "list" && field.holds_text;
  return h(
    "div",
    { class: isLong ? "field wide" : "field", "data-path": path, "data-shows": true },
    h("label", { for: id }, field.label, !parent.length && sharedTag([field.key])),
    isLong ? lines([...parent, field.key], attributes) : entry(parent, field, attributes),
    h("p", { class: "help", id: helpId }, withLabels(field.help, parent)),
  );
}

/** Says that an axis takes these fields from its machine. @param {string[]} keys */
export function sharedTag(keys) {
  const title = "All axes share this. A change here is for this axis alone.";
  return (
    keys.some(isShared) && h("span", { class: "tag", title, "data-keys": keys.join() }, "shared")
  );
}

/** Take away the tags of fields that the axis has since made its own. @param {HTMLElement} form */
export function updateSharedTags(form) {
  for (const tag of form.querySelectorAll("[data-keys]")) {
    if (!tag.getAttribute("data-keys")?.split(",").some(isShared)) tag.remove();
  }
}

/**
 * A text box, or a drop-down list for a choice.
 * @param {Field} field
 * @param {string} text
 * @param {(text: string) => void} onInput
 * @param {Attributes} attributes
 */
export function control(field, text, onInput, attributes) {
  if (field.choices) {
    /** @type {[string, string][]} */
    const options = field.choices.map((choice) => [String(choice.value), choice.label]);
    return select([["", "—"], ...options], text, onInput, attributes);
  }
  const input = h("input", {
    type: "text",
    class: field.type,
    value: text,
    autocomplete: "off",
    spellcheck: "false",
    ...attributes,
  });
  input.addEventListener("input", () => onInput(input.value));
  return input;
}

/**
 * @param {Field} field
 * @param {string} chosen
 * @param {(unit: string) => void} onChoice
 * @param {Attributes} [attributes]
 */
export function unitSelect(field, chosen, onChoice, attributes = {}) {
  /** @type {[string, string][]} */
  const options = (field.units ?? []).map((unit) => [unit, unit]);
  const label = { class: "unit", "aria-label": `Unit of ${field.label}` };
  return select(options, chosen, onChoice, { ...label, ...attributes });
}

/**
 * A control with its unit. Choosing another unit keeps the number as it is.
 * @param {Path} parent
 * @param {Field} field
 * @param {Attributes} attributes
 */
function entry(parent, field, attributes) {
  const path = pathText([...parent, field.key]);
  const given = readEntry(parent, field);
  let unit = given?.unit || work.units[path] || field.unit || "";
  /** @param {string} text */
  const save = (text) => {
    writeEntry(parent, field, { text, unit });
    showUnit();
    changed("value");
  };
  const input = control(field, given?.text ?? "", save, attributes);
  const units = unitSelect(field, unit, (choice) => {
    unit = work.units[path] = choice;
    input.value = splitUnit(input.value).number ?? input.value;
    save(input.value);
  });
  const asTyped = h("option", { value: "", hidden: true }, AS_TYPED);
  units.append(asTyped);
  const showUnit = () => {
    units.value = splitUnit(input.value).unit ? "" : unit;
  };
  if (!field.unit) return input;
  // On leaving the box, a unit that was typed with the number moves into the list beside it.
  input.addEventListener("blur", () => {
    const now = readEntry(parent, field);
    if (now?.unit) [input.value, unit] = [now.text, now.unit];
    showUnit();
  });
  showUnit();
  return h("div", { class: "with-unit" }, input, units);
}

/**
 * A list of sentences, one on each line.
 * @param {Path} path
 * @param {Attributes} attributes
 */
function lines(path, attributes) {
  const area = h("textarea", { rows: 2, ...attributes });
  area.value = [read(path) ?? []].flat().map(asText).join("\n");
  area.addEventListener("input", () => {
    const items = area.value.split("\n").filter((line) => line.trim());
    write(path, items.length ? items : undefined);
    changed("value");
  });
  return area;
}
