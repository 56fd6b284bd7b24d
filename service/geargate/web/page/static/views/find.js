// Find a gear: try the design on every model, and list those that do not fail.

import { callWithFiles } from "../app/attachments.js";
import { designRequest, onStatus, status } from "../app/checker.js";
import { button, fill, h, redraw } from "../app/dom.js";
import { messageOf, Refused } from "../app/server.js";
import { labelOf } from "../app/setup.js";
import { work } from "../app/store.js";
import { counted } from "../app/words.js";
import { massAgainstMargin } from "../charts/scatter.js";
import { problemText, shownProblems } from "../form/marks.js";
import { candidateTable, useModelButton } from "./candidates.js";
import { comparisonCard } from "./compare.js";
import { filterBar, filterRequest } from "./filters.js";

/** @import { Selection } from "../app/types.js" */

const MOST_COMPARED = 3;

/** @param {unknown} error */
function failure(error) {
  if (!(error instanceof Refused)) return h("p", { class: "card" }, messageOf(error));
  const items = shownProblems(error.problems).map((problem) =>
    h("li", { class: "to-give" }, h("strong", {}, labelOf(problem.field)), problemText(problem)),
  );
  return h(
    "section",
    { class: "card" },
    h("h2", {}, "The search needs these first"),
    h("ul", { class: "problems" }, items.slice(0, 12)),
    h("p", {}, h("a", { href: "#design" }, "Go to the design")),
  );
}

/** @param {Selection} found */
function nearestMisses(found) {
  const items = found.nearest_misses.map(({ model, reason }) =>
    h(
      "li",
      { class: "offer" },
      h("p", {}, h("strong", {}, model), ` ${reason}`),
      useModelButton(model),
    ),
  );
  const text = items.length ? "These come nearest." : "No model meets the filters.";
  return h(
    "section",
    { class: "card" },
    h("h2", {}, "No gear passes"),
    h("p", {}, text),
    h("ul", {}, items),
  );
}

/** @param {Selection} found */
function tally({ candidates, omitted, rejected }) {
  const total = candidates.length + omitted;
  const shown = omitted
    ? ` Shown here is the best of each series: ${candidates.length} in all.`
    : "";
  return `Of ${counted(total + rejected, "model")}, ${total} pass, with or without cautions.${shown}`;
}

/** @param {AbortSignal} until Ends when the view is left. */
export function findView(until) {
  const [said, comparing, results] = [
    h("p", { class: "lead", role: "status" }),
    h("div"),
    h("div"),
  ];
  /** @type {Set<string>} */
  const chosen = new Set();
  let searching = new AbortController();

  /** @param {Selection} found */
  function draw(found) {
    /** @param {string} model */
    const toggle = (model) => {
      if (!chosen.delete(model) && chosen.size < MOST_COMPARED) chosen.add(model);
      redraw(results, () => draw(found));
    };
    const compare = () => {
      const card = comparisonCard([...chosen], () => fill(comparing));
      fill(comparing, card);
      card.focus();
    };
    const hint = chosen.size
      ? [...chosen].join(", ")
      : "Tick two or three, or click them in the plot.";
    const tray = h(
      "div",
      { class: "tray" },
      button("Compare", compare, {
        class: "primary",
        disabled: chosen.size < 2,
        "data-focus": "compare",
      }),
      h("span", { class: "aside" }, hint),
    );
    const choice = { chosen, toggle, isFull: chosen.size >= MOST_COMPARED };
    const plot = massAgainstMargin(found.candidates, chosen, toggle);
    return h(
      "div",
      { class: "candidates" },
      h("section", { class: "card" }, tray, candidateTable(found.candidates, choice)),
      h("section", { class: "card plot" }, h("h2", {}, "Mass against margin"), plot),
    );
  }

  /** Remove what was found for an earlier design or filter. @param {string} text */
  function clear(text) {
    searching.abort();
    chosen.clear();
    said.textContent = text;
    fill(results);
    fill(comparing);
  }

  async function search() {
    clear("Trying every model…");
    searching = new AbortController();
    const signal = AbortSignal.any([searching.signal, until]);
    try {
      /** @type {Selection} */
      const found = await callWithFiles("find", { ...designRequest(), ...filterRequest() }, signal);
      if (signal.aborted) return;
      said.textContent = tally(found);
      fill(results, found.candidates.length ? draw(found) : nearestMisses(found));
    } catch (error) {
      if (signal.aborted) return;
      said.textContent = "";
      fill(results, failure(error));
    }
  }

  function followStatus() {
    if (status.state === "answered") search();
    else clear(status.state === "checking" ? "Trying every model…" : status.message);
  }

  onStatus(followStatus, until);
  followStatus();
  const title = h("h1", {}, work.axis ? `Find a gear for ${work.axis}` : "Find a gear");
  return h("div", { class: "page wide" }, title, filterBar(search), said, comparing, results);
}
