// The rule reference: what each rule requires, of which gears, and on whose word.

import { read } from "../app/design.js";
import { fill, h } from "../app/dom.js";
import { messageOf, rpcPages } from "../app/server.js";
import { asText } from "../app/values.js";
import { counted, sentenceCase } from "../app/words.js";

/** @import { Rule, RuleCase } from "../app/types.js" */
/** @typedef {Map<string, {description?: string, unit?: string}>} Facts */

/** @param {RuleCase} ruleCase */
function caseItem({ appliesTo, when = [], require = [], also = [], severity }) {
  /** @param {string} lead @param {string[]} conditions */
  const line = (lead, conditions) =>
    conditions.length > 0 &&
    h(
      "p",
      {},
      lead,
      conditions.map((text) => h("code", {}, text)),
    );
  const weight =
    severity === "SEVERITY_CAUTION" ? "Otherwise it is a caution." : "Otherwise the design fails.";
  return h(
    "li",
    {},
    appliesTo && h("p", {}, `For ${appliesTo}:`),
    line("When ", when),
    line("It requires ", require),
    line("And where given ", also),
    h("p", { class: "aside" }, weight),
  );
}

/** @param {Rule} rule @param {Facts} facts @param {boolean} open */
function ruleCard(rule, facts, open) {
  const cases = rule.cases ?? [];
  const conditions = cases.flatMap(({ when = [], require = [], also = [] }) => [
    ...when,
    ...require,
    ...also,
  ]);
  const terms = [...new Set(conditions.join(" ").match(/\w+/g))].flatMap((name) => {
    const fact = facts.get(name);
    const meaning = `${fact?.description ?? ""}${fact?.unit ? ` (${fact.unit})` : ""}`;
    return fact ? [h("dt", {}, h("code", {}, name)), h("dd", {}, meaning)] : [];
  });
  return h(
    "details",
    { class: "fold rule", open },
    h("summary", {}, h("h3", {}, rule.title), h("code", { class: "aside" }, rule.id)),
    h("p", {}, `It applies to ${rule.appliesTo ?? "every model"}.`),
    h("ul", { class: "cases" }, cases.map(caseItem)),
    terms.length > 0 && h("dl", { class: "terms" }, terms),
    rule.advice && h("p", {}, h("strong", {}, "If it is not met: "), rule.advice),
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
