// What the server says about the design's inputs and the catalog. The page holds none of it itself.

import { call, rpcPages } from "./server.js";
import { sentenceCase } from "./words.js";

/** @import { Field, Model, Path, Setup } from "./types.js" */

/**
 * The page's words for advice that is written for a file or a command line.
 * @type {[RegExp, string][]}
 */
const REWORDINGS = [
  [/with --catalog/g, "in an extra catalog that geargate is given when it starts"],
  [/`geargate models CODE`/g, "the Catalog tab"],
  [/Name the right one under \w+\./g, "Choose the right one."],
  [/name it under \w+\./g, "choose it."],
  [/and set unit to [^.]+\./g, "and choose that unit."],
  [/\. Here that key is (\w+)\./g, " under $1."],
  [/Set unit to [^.]+\./g, "Choose its unit."],
  [/Name another column/g, "Choose another column"],
  [/or set joint\./g, "or another joint."],
  [/`?\boutput_(up|down)\b`?/g, "“Output $1”"],
];

/** It is filled by `loadSetup` before any view is drawn. */
export const setup = /** @type {Setup} */ ({});

export async function loadSetup() {
  Object.assign(setup, await call("setup"));
}

/** @type {Promise<Model[]> | null} */
let models = null;

/** Every model of the catalog. A call that fails is tried again the next time. */
export function allModels() {
  models ??= rpcPages("ListModels").then(
    (pages) => pages.flatMap((page) => page.models ?? []),
    (error) => {
      models = null;
      throw error;
    },
  );
  return models;
}

/**
 * Split a path as reports write it, such as "duty_cycle.segments[0].torque_nm".
 * @param {string} text
 * @returns {Path}
 */
export function parsePath(text) {
  return [...text.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map((m) => (m[1] ? Number(m[1]) : m[0]));
}

/** @param {Path} path */
export function pathText(path) {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return steps.join("").slice(1);
}

/**
 * The field that a path leads to, if the form knows it.
 * @param {Path} path
 */
export function findField(path) {
  /** @type {Field | undefined} */
  let field;
  let fields = setup.fields;
  for (const step of path.filter((one) => typeof one === "string")) {
    field = fields.find((one) => one.key === step || one.key_with_own_unit === step);
    fields = field?.fields ?? [];
  }
  return field;
}

/** A field that the page lays out itself, and so relies on. @param {Path} path */
export function fieldAt(...path) {
  const field = findField(path);
  if (!field) throw new Error(`The server describes no input ${pathText(path)}.`);
  return field;
}

/**
 * Put the form's labels in place of the keys and paths that a sentence from the server names.
 * @param {string} sentence
 * @param {Path} [parent] A key that stands alone is looked up in this group, then in those around it.
 */
export function withLabels(sentence, parent = []) {
  const worded = REWORDINGS.reduce((text, [old, words]) => text.replace(old, words), sentence);
  return worded.replace(/'[^' ]+'|`?([a-z][\w.[\]]*[\w\]])`?(?![\w:])/g, (whole, key = "") => {
    if (!key || !/[_.`]/.test(whole)) return whole;
    for (let depth = parent.length; depth > 0; depth -= 1) {
      const near = findField([...parent.slice(0, depth), ...parsePath(key)]);
      if (near) return `“${near.label}”`;
    }
    if (findField(parsePath(key))) return `“${labelOf(key)}”`;
    return whole === `\`${key}\`` ? `“${sentenceCase(key)}”` : whole; // a choice
  });
}

/**
 * The words for an input, such as "Motor: Top speed" or "Segments, row 2: Torque".
 * @param {string} text Its path.
 */
export function labelOf(text) {
  const path = parsePath(text);
  const [last, before] = [path.at(-1), path.at(-2)];
  if (typeof last === "number") return `${findField(path)?.label ?? text}, row ${last + 1}`;
  const own = findField(path)?.label ?? String(last ?? "");
  const parent = findField(path.slice(0, -1))?.label;
  if (!parent) return own;
  return typeof before === "number" ? `${parent}, row ${before + 1}: ${own}` : `${parent}: ${own}`;
}
