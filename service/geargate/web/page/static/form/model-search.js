// A box that finds models as the user types. It follows the ARIA pattern of a combobox.

import { fill, h, newId } from "../app/dom.js";
import { allModels } from "../app/setup.js";
import { kindOf, shortNumber } from "../app/words.js";

/** @import { Attributes } from "../app/dom.js" */
/** @import { Model } from "../app/types.js" */

const MOST_SHOWN = 40;

/** @param {string} text @returns {string[]} */
function wordsOf(text) {
  return text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/**
 * The models that have every word of the query, with those whose code begins like it first.
 * @param {Model[]} models
 * @param {string} query
 */
export function matching(models, query) {
  const wanted = wordsOf(query);
  const found = models.filter((model) => {
    const words = wordsOf(`${model.code} ${kindOf(model)} ${model.maker ?? ""}`);
    // Only the last word may be unfinished, so that size 20 does not also find ratio 200.
    return wanted.every((word, index) => {
      const mayBeCut = index === wanted.length - 1 || !/\d/.test(word);
      const at = words.indexOf(word);
      const near = at < 0 && mayBeCut ? words.findIndex((own) => own.startsWith(word)) : at;
      return near >= 0 && words.splice(near, 1);
    });
  });
  const start = wanted.join(" ");
  const leads = (/** @type {Model} */ model) => wordsOf(model.code).join(" ").startsWith(start);
  return [...found.filter(leads), ...found.filter((model) => !leads(model))];
}

/** A model's kind and main figures in a line. @param {Model} model */
export function modelSummary(model) {
  /** @param {string} name @param {string} words */
  const figure = (name, words) => {
    const found = model.figures?.find((one) => one.name === name);
    return found && `${words}${shortNumber(found.value ?? 0)}\u00a0${found.unit}`;
  };
  const ratio = model.ratio && `ratio ${model.ratio}`;
  const parts = [
    kindOf(model),
    ratio,
    figure("peak_torque_rating_nm", "peak "),
    figure("mass_kg", ""),
  ];
  return parts.filter(Boolean).join(" · ");
}

/**
 * @param {string} text What the box holds at first.
 * @param {(text: string) => void} onInput Hears what is typed or picked. A full order code is
 *   typed out, so the text need not be one of the list.
 * @param {Attributes} attributes
 */
export function modelSearch(text, onInput, attributes) {
  const list = h("ul", { id: newId(), role: "listbox", "aria-label": "Models", hidden: true });
  const input = h("input", {
    type: "text",
    role: "combobox",
    value: text,
    placeholder: "Search, such as CSF 25 100",
    autocomplete: "off",
    spellcheck: "false",
    "aria-autocomplete": "list",
    "aria-controls": list.id,
    "aria-expanded": "false",
    ...attributes,
  });
  /** @type {Model[]} */
  let found = [];
  let active = -1;

  /** @param {Model[]} models */
  function show(models) {
    found = models.slice(0, MOST_SHOWN);
    fill(list, found.map(option));
    list.hidden = !found.length;
    input.ariaExpanded = String(!list.hidden);
    activate(-1);
  }

  /** @param {Model} model */
  function option(model) {
    const texts = [h("strong", {}, model.code), h("span", {}, modelSummary(model))];
    const item = h("li", { id: newId(), role: "option" }, texts);
    item.addEventListener("click", () => pick(model));
    return item;
  }

  /** @param {number} index */
  function activate(index) {
    active = index;
    for (const [at, item] of [...list.children].entries()) item.ariaSelected = String(at === index);
    list.children[index]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  /** @param {Model} model */
  function pick(model) {
    input.value = model.code;
    show([]);
    onInput(model.code);
  }

  async function search() {
    const models = await allModels().catch(() => []);
    if (document.activeElement === input) show(matching(models, input.value));
  }

  input.addEventListener("input", () => {
    onInput(input.value);
    search();
  });
  input.addEventListener("click", search);
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = found[active] ?? (found.length === 1 ? found[0] : undefined);
    if (step && list.hidden) search();
    else if (step) activate(Math.min(Math.max(active + step, 0), found.length - 1));
    else if (event.key === "Enter" && chosen) pick(chosen);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
  return h("div", { class: "combobox" }, input, list);
}
