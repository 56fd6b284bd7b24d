// Two or three models side by side, on the same design.

import { callWithFiles } from "../app/attachments.js";
import { designRequest } from "../app/checker.js";
import { button, fill, h, table } from "../app/dom.js";
import { messageOf } from "../app/server.js";
import { allModels } from "../app/setup.js";
import { grouped, verdictBadge } from "../app/words.js";
import { modelSummary } from "../form/model-search.js";
import { bar, comparison } from "../results/bars.js";
import { useModelButton } from "./candidates.js";

/** @import { Child } from "../app/dom.js" */
/** @import { Model, Result } from "../app/types.js" */

const WORDS = {
  violation: "Fails",
  caution: "Caution",
  waived: "Waived",
  passed: "Passed",
  unchecked: "Not checked",
};

/** @param {string} label @param {(Child | Child[])[]} cells */
function row(label, cells) {
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, label),
    cells.map((cell) => h("td", {}, cell)),
  );
}

/** @param {Result} result @param {string} rule */
function checkCell(result, rule) {
  if (result.covered_rules.includes(rule)) {
    return h("span", { class: "status unchecked" }, WORDS.unchecked);
  }
  const check = result.checks.find((one) => one.rule === rule);
  if (!check) return h("span", { class: "aside" }, "Does not apply");
  const drawn = bar(check);
  const word =
    (!drawn || check.status !== "passed") &&
    h("span", { class: `status ${check.status}` }, WORDS[check.status]);
  return [word, drawn, h("span", { class: "aside below" }, comparison(check))];
}

/** @param {string[]} codes @param {Result[]} results @param {Model[]} models */
function comparisonTable(codes, results, models) {
  const figures = results.map((result) => {
    const pairs = result.key_results.flatMap(({ title, results: own }) =>
      own.map(({ label, text }) => /** @type {const} */ ([`${title}: ${label}`, text])),
    );
    return new Map(pairs);
  });
  const labels = new Set(figures.flatMap((own) => [...own.keys()]));
  const telling = results
    .flatMap((result) => result.checks)
    .filter(
      (check) =>
        check.status !== "unchecked" && (check.status !== "passed" || check.utilization !== null),
    );
  const rules = new Map(telling.map((check) => [check.rule, check.title]));
  const summaries = codes.map((code) =>
    models.filter((model) => model.code === code).map(modelSummary),
  );
  const headings = codes.map((code) =>
    h("th", { scope: "col" }, h("span", { class: "spread" }, code, useModelButton(code))),
  );
  return table(
    "Comparison of the gears",
    ["Gear", ...headings],
    [
      row(
        "Verdict",
        results.map((result) => [
          verdictBadge(result.verdict),
          h("span", { class: "aside below" }, result.tally),
        ]),
      ),
      row("What it is", summaries),
      ...[...labels].map((label) =>
        row(
          label,
          figures.map((own) => grouped(own.get(label)) || "–"),
        ),
      ),
      ...[...rules].map(([rule, title]) =>
        row(
          title,
          results.map((result) => checkCell(result, rule)),
        ),
      ),
    ],
  );
}

/** @param {string[]} codes @param {() => void} close */
export function comparisonCard(codes, close) {
  const body = h("div", {}, "Checking…");
  Promise.all([callWithFiles("compare", { ...designRequest(), models: codes }), allModels()]).then(
    ([answer, models]) => fill(body, comparisonTable(codes, answer.results, models)),
    (error) => fill(body, messageOf(error)),
  );
  const head = h(
    "div",
    { class: "card-head" },
    h("h2", {}, "Side by side"),
    button("Close", close),
  );
  return h("section", { class: "card comparison", tabindex: -1 }, head, body);
}
