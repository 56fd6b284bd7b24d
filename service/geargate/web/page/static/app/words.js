// Small helpers for the page's own wording. The numbers of a result come worded from the server.

import { h } from "./dom.js";

/** @import { Model, Verdict } from "./types.js" */

export const VERDICTS = {
  pass: { sign: "✓", word: "Pass" },
  caution: { sign: "!", word: "Caution" },
  fail: { sign: "✕", word: "Fail" },
};

/** A verdict as a small label, which does not rely on its colour. @param {Verdict} verdict */
export function verdictBadge(verdict) {
  const { sign, word } = VERDICTS[verdict];
  return h("span", { class: `badge ${verdict}` }, h("span", { "aria-hidden": "true" }, sign), word);
}

/** @param {number} value @param {number} [digits] How many significant digits to keep. */
export function shortNumber(value, digits = 4) {
  const size = Math.abs(value);
  if (size && (size >= 1e9 || size < 1e-4))
    return Number(value.toPrecision(digits)).toExponential();
  const options = { maximumSignificantDigits: digits, useGrouping: false };
  return grouped(value.toLocaleString("en-US", options)).replace("-", "−");
}

/** Part the thousands of each long whole number in a text by narrow spaces. @param {string} [text] */
export function grouped(text = "") {
  return text.replace(/(?<![.\d])\d{5,}/g, (digits) =>
    digits.replace(/\B(?=(\d{3})+$)/g, "\u202f"),
  );
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${grouped(String(count))} ${noun}${count === 1 ? "" : "s"}`;
}

/** Turn a key such as "strain_wave" into "Strain wave". @param {string} key */
export function sentenceCase(key) {
  return key.charAt(0).toUpperCase() + key.slice(1).replaceAll("_", " ");
}

/** What sort of gear a model is, such as "Strain wave housed unit". @param {Model} model */
export function kindOf(model) {
  return sentenceCase(`${model.family ?? ""} ${model.form ?? ""}`.trim());
}
