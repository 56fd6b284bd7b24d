// The sortable table of the models that do not fail.

import { read } from "../app/design.js";
import { button, h, redraw, table, unseen } from "../app/dom.js";
import { counted, grouped, sentenceCase, verdictBadge } from "../app/words.js";
import { adoptModel } from "../results/findings.js";

/** @import { Candidate } from "../app/types.js" */

/** Each column's figure, heading and unit. @type {[string, string, string][]} */
const FIGURES = [
  ["ratio", "Ratio", ""],
  ["mass_kg", "Mass", "kg"],
  ["margin", "Margin", ""],
  ["shortest_life_h", "Life", "h"],
  ["required_motor_speed_rpm", "Motor speed", "r/min"],
  ["required_motor_peak_torque_nm", "Motor peak", "N·m"],
];
const ROWS_AT_FIRST = 50;

/** Without a key, the order is the one that the server recommends. */
const order = { key: "", sign: 1 };
let rowLimit = ROWS_AT_FIRST;

/** @param {string} model */
export function useModelButton(model) {
  if (model === read(["model"])) return h("span", { class: "tag" }, "in use");
  const use = () => {
    adoptModel(model);
    location.hash = "design";
  };
  return button("Use", use, { "aria-label": `Use ${model}` });
}

/** A model that lacks the figure comes last in both directions. @param {Candidate[]} candidates */
function sorted(candidates) {
  return candidates.toSorted((a, b) => {
    if (order.key === "model")
      return order.sign * a.model.localeCompare(b.model, "en", { numeric: true });
    if (order.key === "verdict") return order.sign * (a.cautions.length - b.cautions.length);
    const [first, second] = [a.figures[order.key]?.value, b.figures[order.key]?.value];
    if (first == null || second == null) return Number(first == null) - Number(second == null);
    return order.sign * (first - second);
  });
}

/**
 * @param {Candidate[]} candidates
 * @param {{chosen: Set<string>, toggle: (model: string) => void, isFull: boolean}} choice
 */
export function candidateTable(candidates, { chosen, toggle, isFull }) {
  const element = h("div");

  /** @param {string} key @param {string} label @param {string} [unit] Given for a number. */
  function heading(key, label, unit) {
    const sort = () => {
      const isReversed = order.key === key && order.sign < 0; // a third click ends the sorting
      Object.assign(order, { key: isReversed ? "" : key, sign: order.key === key ? -1 : 1 });
      redraw(element, draw);
    };
    const way = order.key === key && (order.sign > 0 ? "ascending" : "descending");
    const text = [label, unit && h("span", { class: "aside" }, ` ${unit}`)];
    const attributes = { scope: "col", "aria-sort": way, class: unit !== undefined && "number" };
    return h("th", attributes, button(text, sort, { class: "sort", "data-focus": `sort ${key}` }));
  }

  /** @param {Candidate} candidate */
  function row({ model, kind, verdict, cautions, tightest, figures }) {
    const box = h("input", {
      type: "checkbox",
      checked: chosen.has(model),
      disabled: isFull && !chosen.has(model),
      "aria-label": `Compare ${model}`,
      "data-focus": model,
    });
    box.addEventListener("change", () => toggle(model));
    const link = h("a", { href: `#catalog/${encodeURIComponent(model)}` }, model);
    const numbers = FIGURES.map(([key]) =>
      h(
        "td",
        { class: "number", title: key === "margin" && tightest },
        grouped(figures[key]?.text) || "–",
      ),
    );
    const why = cautions.length > 1 ? counted(cautions.length, "caution") : cautions[0];
    const line = h(
      "tr",
      { class: chosen.has(model) && "current" },
      h("td", {}, box),
      h("th", { scope: "row" }, link, h("span", { class: "aside below" }, sentenceCase(kind))),
      h(
        "td",
        { title: cautions.join("\n") },
        verdictBadge(verdict),
        h("span", { class: "aside below" }, why),
      ),
      numbers,
      h("td", {}, useModelButton(model)),
    );
    for (const event of ["mouseenter", "mouseleave"]) {
      line.addEventListener(event, () => {
        const point = document.querySelector(`.point[data-model="${CSS.escape(model)}"]`);
        point?.classList.toggle("lit", event === "mouseenter");
      });
    }
    return line;
  }

  function draw() {
    const headings = [
      h("th", {}, unseen("Compare")),
      heading("model", "Gear"),
      heading("verdict", "Verdict"),
      ...FIGURES.map(([key, label, unit]) => heading(key, label, unit)),
      h("th", {}, unseen("Use")),
    ];
    const showAll = () => {
      rowLimit = Number.POSITIVE_INFINITY;
      redraw(element, draw);
    };
    const margin =
      "Margin is what is left of the limit that the design comes nearest to. It is below zero where the limit behind a caution is exceeded. Life is that of the part that wears out first.";
    return [
      table("Candidates", headings, sorted(candidates).slice(0, rowLimit).map(row)),
      candidates.length > rowLimit && button(`Show all ${candidates.length}`, showAll),
      h("p", { class: "help" }, margin),
    ];
  }

  redraw(element, draw);
  return element;
}
