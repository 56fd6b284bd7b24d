// The rule reference: what each rule requires, of which gears, and on whose word.

import { read } from "../app/design.js";
import { fill, h } from "../app/dom.js";
import { messageOf, rpcPages } from "../app/server.js";
import { withLabels } from "../app/setup.js";
import { asText } from "../app/values.js";
import { counted, sentenceCase } from "../app/words.js";

/** @import { Rule, RuleCase } from "../app/types.js" */
/** @typedef {Map<string, {description?: string, unit?: string}>} Facts */

/** @type {Record<string, string>} */
const SIGNS = { "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×" };

/**
 * A condition with each quantity's description in place of its name.
 * @param {string} condition
 * @param {Facts} facts
 */
function inWords(condition, facts) {
  /** @param {string} word */
  const described = (word) => {
    const { description, unit } = facts.get(word) ?? {};
    if (description) return unit ? `${description} (${unit})` : description;
    return SIGNS[word] ?? word.replaceAll("_", " ");
  };
  const [, not, given, alone] = /^(not )?(given )?([\w.]+)$/.exec(condition) ?? [];
  if (!alone) return condition.replace(/[<>=!]=|\*|[a-z][\w.]*/g, described);
  if (given) return `${described(alone)} is ${not ? "not " : ""}known`;
  const statement = described(alone).replace(/^whether /, "");
  return not ? `it is not true that ${statement}` : statement;
}

/** @param {RuleCase} ruleCase @param {Facts} facts @param {boolean} followsOthers */
function caseItem(
  { appliesTo, when = [], require = [], also = [], severity },
  facts,
  followsOthers,
) {
  /** @param {string} lead @param {string[]} conditions */
  const line = (lead, conditions) =>
    conditions.map((text, index) =>
      h(
        "p",
        {},
        h("strong", {}, index ? "and " : lead),
        inWords(text, facts),
        h("code", { class: "aside below" }, text),
      ),
    );
  const weight =
    severity === "SEVERITY_CAUTION" ? "Otherwise it is a caution." : "Otherwise the design fails.";
  return h(
    "li",
    {},
    appliesTo && h("p", {}, `For ${appliesTo.replaceAll("_", " ")}:`),
    followsOthers && !appliesTo && !when.length && h("p", {}, "In every other case:"),
    line("When ", when),
    line("Requirement: ", require),
    line("Also, where known: ", also),
    h("p", { class: "aside" }, weight),
  );
}

/** @param {Rule} rule @param {Facts} facts @param {boolean} open */
function ruleCard(rule, facts, open) {
  const cases = (rule.cases ?? []).map((one, index) => caseItem(one, facts, index > 0));
  return h(
    "details",
    { class: "fold rule", open },
    h("summary", {}, h("h3", {}, rule.title), h("code", { class: "aside" }, rule.id)),
    h("p", {}, `It applies to ${rule.appliesTo?.replaceAll("_", " ") ?? "every model"}.`),
    h("ul", { class: "cases" }, cases),
    rule.advice && h("p", {}, h("strong", {}, "If it is not met: "), withLabels(rule.advice)),
    h(
      "p",
      { class: "aside" },
      `Source: ${rule.source ?? ""}${rule.overlay ? " (your own rules)" : ""}`,
    ),
  );
}

/** @param {AbortSignal} _until @param {string} subject The id of the rule to open, if any. */
export function rulesView(_until, subject) {
  const model = asText(read(["model"]));
  const search = h("input", { type: "search", placeholder: "Such as bearing, or grease" });
  const only = h("input", { type: "checkbox" });
  const [list, count] = [
    h("div", { class: "sections" }),
    h("p", { class: "aside", role: "status" }),
  ];
  /** @type {Rule[]} */
  let rules = [];
  /** @type {Facts} */
  let facts = new Map();

  function draw() {
    const words = search.value.toLowerCase().split(/\s+/);
    const found = rules.filter((rule) => {
      const text = `${rule.id} ${rule.title} ${rule.advice ?? ""}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
    const topics = Map.groupBy(found, (rule) => rule.id.split(".")[0] ?? "");
    const cards = [...topics].map(([topic, own]) => {
      const items = own.map((rule) => ruleCard(rule, facts, rule.id === subject));
      return h("section", { class: "card" }, h("h2", {}, sentenceCase(topic)), items);
    });
    count.textContent = counted(found.length, "rule");
    fill(list, cards);
  }

  async function load() {
    try {
      const pages = await rpcPages("ListRules", only.checked ? { model } : {});
      rules = pages.flatMap((page) => page.rules ?? []);
      facts = new Map(pages.flatMap((page) => page.facts ?? []).map((fact) => [fact.name, fact]));
      draw();
      list.querySelector("[open]")?.scrollIntoView({ block: "center" });
    } catch (error) {
      fill(list, h("p", {}, messageOf(error)));
    }
  }

  search.addEventListener("input", draw);
  only.addEventListener("change", load);
  load();
  const filters = h(
    "div",
    { class: "filters" },
    h("label", { class: "grow" }, "Search the rules", search),
    model && h("label", { class: "tick-box" }, only, `Only those for ${model}`),
  );
  return h("div", { class: "page" }, h("h1", {}, "Rules"), filters, count, list);
}
