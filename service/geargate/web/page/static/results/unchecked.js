// What was not checked, and the inputs that would check it.

import { button, fold, h, unseen } from "../app/dom.js";
import { labelOf } from "../app/setup.js";
import { counted, sentenceCase } from "../app/words.js";
import { goToInput } from "../form/marks.js";

/** @import { Check, Result } from "../app/types.js" */

/** A label for each topic of a design review. One that is open leads to its input. @param {Result} result */
export function coverage(result) {
  const states = [
    ...new Set(["checked", "partly checked", ...result.coverage.map((c) => c.state)]),
  ];
  return states.flatMap((state) => {
    const topics = result.coverage.filter((topic) => topic.state === state);
    const chips = topics.map(({ topic, missing_inputs: [input] }) =>
      input
        ? button([`+ ${topic}`, unseen(`: give ${labelOf(input)}`)], () => goToInput(input), {
            class: "chip",
          })
        : h("span", { class: "chip" }, topic),
    );
    const label = h("span", { class: "aside" }, sentenceCase(state));
    const line = h("p", { class: "coverage" }, label, h("span", { class: "chips" }, chips));
    return topics.length ? [line] : [];
  });
}

/** @param {Check[]} checks */
export function uncheckedRules(checks) {
  if (!checks.length) return null;
  const lines = checks.map((check) => {
    const inputs = check.missing_inputs.map((path) =>
      button(`+ ${labelOf(path)}`, () => goToInput(path), { class: "chip" }),
    );
    const lack = "The catalog lacks a figure for this gear.";
    const reason = check.lacks_figures ? lack : !inputs.length && check.message;
    const how = reason
      ? h("span", { class: "aside" }, reason)
      : h("span", { class: "chips" }, inputs);
    return h("li", { "data-rule": check.rule }, h("span", {}, check.title), how);
  });
  const heading = h("h3", {}, `${counted(checks.length, "rule")} not checked`);
  return fold("unchecked", heading, h("ul", { class: "unchecked" }, lines));
}
