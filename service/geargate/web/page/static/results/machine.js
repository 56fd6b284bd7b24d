// The table of a file with several axes or designs. A click on a row opens it in the form.

import { onStatus, status } from "../app/checker.js";
import { axesOf } from "../app/design.js";
import { button, h, redraw, table } from "../app/dom.js";
import { changed, onChange, work } from "../app/store.js";
import { asText } from "../app/values.js";
import { grouped, verdictBadge } from "../app/words.js";

/** @typedef {{document: number, axis: string, label: string, isShared: boolean}} Place */

/** @returns {Place[]} */
function places() {
  return work.designs.flatMap((design, document) => {
    const name = asText(design.name) || `Design ${document + 1}`;
    const prefix = work.designs.length > 1 ? `${name} / ` : "";
    const axes = axesOf(design).map((axis) => ({
      document,
      axis,
      label: prefix + axis,
      isShared: false,
    }));
    const label = axes.length ? `${prefix}Shared inputs` : name;
    return [...axes, { document, axis: "", label, isShared: axes.length > 0 }];
  });
}

/** @param {Place} place */
function row({ document, axis, label }) {
  const isShown = document === work.document && axis === work.axis;
  const show = () => {
    Object.assign(work, { document, axis });
    changed("structure");
  };
  const attributes = {
    class: "link",
    "aria-current": isShown && "true",
    "data-focus": `${document}/${axis}`,
  };
  const name = h("th", { scope: "row" }, button(label, show, attributes));
  return h("tr", { class: isShown && "current" }, name);
}

/** @param {Place} place */
function resultCells({ document, axis, isShared }) {
  const summaries = status.state === "answered" && !isShared ? status.answer.summaries : [];
  const found = summaries.find((summary) => summary.document === document && summary.axis === axis);
  const waiting = isShared ? "" : status.state === "checking" ? "Checking…" : "No verdict";
  return [
    found?.model,
    found?.verdict ? verdictBadge(found.verdict) : h("span", { class: "aside" }, waiting),
    [found?.governing, found?.percent].filter(Boolean).join(", "),
    grouped(found?.life),
  ].map((content) => h("td", {}, content));
}

/** @param {AbortSignal} until Ends when the view is left. */
export function machineTable(until) {
  const card = h("section", { class: "card machine" });
  /** @type {Map<Place, HTMLTableRowElement>} */
  let rows = new Map();
  // An answer leaves the buttons in place. Otherwise a click would be lost if one came meanwhile.
  const showResults = () => {
    for (const [place, line] of rows) {
      for (const cell of line.querySelectorAll("td")) cell.remove();
      line.append(...resultCells(place));
    }
  };
  const draw = () => {
    rows = new Map(places().map((place) => [place, row(place)]));
    card.hidden = rows.size < 2;
    const title = work.designs.length > 1 ? work.fileName : asText(work.designs[0]?.name);
    const first = work.designs.length > 1 ? "Design" : "Axis";
    const headings = [first, "Gear", "Verdict", "Deciding check", "Shortest life"];
    showResults();
    redraw(
      card,
      () =>
        !card.hidden && [
          h("h2", {}, title || "Machine"),
          table("Axes", headings, [...rows.values()]),
        ],
    );
  };
  onChange(draw, until);
  onStatus(showResults, until);
  draw();
  return card;
}
