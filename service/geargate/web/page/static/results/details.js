// All that stands below the verdict.

import { fold, h } from "../app/dom.js";
import { withLabels } from "../app/setup.js";
import { counted, grouped, sentenceCase } from "../app/words.js";
import { timePlot } from "../charts/time-plot.js";
import { checkLine } from "./bars.js";
import { finding, suggestedModel } from "./findings.js";
import { coverage, uncheckedRules } from "./unchecked.js";

/** @import { Check, Result } from "../app/types.js" */

const BARS_AT_FIRST = 4;

/** @param {Result} result */
export function details(result) {
  /** @param {Check["status"][]} statuses */
  const checks = (...statuses) => result.checks.filter((check) => statuses.includes(check.status));
  const passed = checks("passed");
  const nearest = passed.filter((check) => check.utilization !== null).slice(0, BARS_AT_FIRST);
  const others = passed.filter((check) => !nearest.includes(check));
  const assembly = result.assembly.map((note) => `${note.topic}. ${note.text} (${note.source})`);
  return [
    h("div", { class: "topics" }, coverage(result)),
    suggestedModel(result),
    ...checks("violation", "caution", "waived").map(finding),
    keyResults(result),
    nearest.length > 0 &&
      h(
        "section",
        {},
        h("h3", {}, "Passed, and nearest their limits"),
        h("ul", {}, nearest.map(checkLine)),
      ),
    h("section", {}, result.plots.map(timePlot)),
    h(
      "div",
      { class: "folds" },
      uncheckedRules(checks("unchecked")),
      list("passed", `${counted(others.length, "more rule")} passed`, others.map(checkLine)),
      list(
        "assumed",
        counted(result.assumptions.length, "assumption"),
        result.assumptions.map((text) => sentence(withLabels(text))),
      ),
      list("read", "What was read from your files", result.notes.map(sentence)),
      list("assembly", "Before you build it in", assembly.map(sentence)),
    ),
  ];
}

/** @param {string} text */
function sentence(text) {
  return h("li", { class: "sentence" }, text);
}

/** @param {string} key @param {string} title @param {HTMLElement[]} items */
function list(key, title, items) {
  return items.length > 0 && fold(key, h("h3", {}, title), h("ul", {}, items));
}

/** The lives, and what the motor must give. @param {Result} result */
function keyResults(result) {
  const groups = result.key_results.map((group) => {
    const figures = group.results.map(({ label, text }) =>
      h("div", {}, h("dt", {}, sentenceCase(label)), h("dd", {}, grouped(text))),
    );
    return h("section", {}, h("h3", {}, group.title), h("dl", {}, figures));
  });
  return h("div", { class: "key-results" }, groups);
}
