// The catalog: a list to search, and every figure of one model with its source.

import { read } from "../app/design.js";
import { button, fill, h, table } from "../app/dom.js";
import { attempt, begin } from "../app/files.js";
import { messageOf, rpc } from "../app/server.js";
import { allModels } from "../app/setup.js";
import { work } from "../app/store.js";
import { asText } from "../app/values.js";
import { counted, kindOf, sentenceCase, shortNumber } from "../app/words.js";
import { matching, modelSummary } from "../form/model-search.js";
import { useModelButton } from "./candidates.js";

/** @import { Figure, Model } from "../app/types.js" */

const MOST_LISTED = 60;
/** @type {Record<string, string>} */
const BASES = {
  BASIS_CORRECTED: "misprint corrected",
  BASIS_DERIVED: "calculated",
  BASIS_BOUND: "safe stand-in",
  BASIS_SECONDARY: "from another catalog",
};

// The list is as the user left it after a click on one of its models.
let query = "";
let scrolled = 0;

/** @param {Figure} figure */
function figureRow(figure) {
  const tags = [BASES[figure.basis ?? ""], figure.overlay && "your own catalog"].filter(Boolean);
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, sentenceCase(figure.description ?? figure.name)),
    h("td", { class: "number" }, `${shortNumber(figure.value ?? 0, 6)} ${figure.unit ?? ""}`),
    h(
      "td",
      { class: "source" },
      `${figure.source ?? ""} `,
      tags.map((tag) => h("span", { class: "tag" }, tag)),
      h("span", { class: "below" }, figure.note),
    ),
  );
}

/** @param {Model} model @param {string} code As it was asked for, with any options. */
function modelCard(model, code) {
  const start = () => attempt(() => begin({ designs: [{ model: code }], name: "", files: {} }));
  const use = work.designs.length ? useModelButton(code) : button("Start a design with it", start);
  const facts = [
    model.maker,
    kindOf(model),
    model.lubricant && `lubricant ${model.lubricant}`,
    model.options?.length && `options ${model.options.join(", ")}`,
  ];
  const headings = ["Figure", h("th", { scope: "col", class: "number" }, "Value"), "Source"];
  return [
    h("div", { class: "card-head" }, h("h2", {}, model.code), use),
    h("p", { class: "aside" }, facts.filter(Boolean).join(" · ")),
    table("Figures", headings, (model.figures ?? []).map(figureRow)),
  ];
}

/** @param {AbortSignal} _until @param {string} subject The code of the model to show, if any. */
export function catalogView(_until, subject) {
  const code = subject || asText(read(["model"]));
  const search = h("input", {
    type: "search",
    value: query,
    placeholder: "Such as CSG 32, or planetary",
  });
  const [list, count] = [h("ul", { class: "index" }), h("p", { class: "aside", role: "status" })];
  const card = h(
    "section",
    { class: "card" },
    "Choose a gear to see its figures and where they come from.",
  );

  async function showList() {
    query = search.value;
    const found = matching(await allModels(), query);
    const items = found.slice(0, MOST_LISTED).map((model) => {
      const link = {
        href: `#catalog/${encodeURIComponent(model.code)}`,
        "aria-current": model.code === code && "true",
      };
      return h(
        "li",
        {},
        h("a", link, h("strong", {}, model.code), h("span", {}, modelSummary(model))),
      );
    });
    const cut =
      found.length > items.length ? `, of which the first ${items.length} are listed` : "";
    count.textContent = `${counted(found.length, "model")}${cut}`;
    fill(list, items);
  }

  search.addEventListener("input", () => attempt(showList));
  list.addEventListener("scroll", () => {
    scrolled = list.scrollTop;
  });
  attempt(() => showList().then(() => list.scrollTo(0, scrolled)));
  if (code) {
    rpc("GetModel", { model: code }).then(
      ({ model }) => fill(card, modelCard(model, code)),
      (error) => fill(card, messageOf(error)),
    );
  }
  const side = h(
    "div",
    { class: "side" },
    h("label", {}, "Search the catalog", search),
    count,
    list,
  );
  return h(
    "div",
    { class: "page wide" },
    h("h1", {}, "Catalog"),
    h("div", { class: "browse" }, side, card),
  );
}
