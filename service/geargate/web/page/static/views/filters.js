// Narrows the models that "Find a gear" tries. The choices last until the page is reloaded.

import { fill, h, select } from "../app/dom.js";
import { allModels } from "../app/setup.js";
import { sentenceCase } from "../app/words.js";

const PAUSE_MS = 350;
const filters = { series: "", form: "", min_ratio: "", max_ratio: "", max_mass_kg: "", best: true };

/** The fields of the request. The server says so if a number is not one. */
export function filterRequest() {
  const { series, form, best, ...numbers } = filters;
  const given = Object.entries(numbers).filter(([, text]) => text);
  const lists = { series: series ? [series] : [], forms: form ? [form] : [] };
  return { filter: { ...lists, ...Object.fromEntries(given) }, best_of_each_series: best };
}

/** @param {() => void} onChange */
export function filterBar(onChange) {
  let timer = 0;

  /** @param {"series" | "form"} key @param {string} label */
  function choice(key, label) {
    const holder = h("label", {}, label);
    /** @param {string} value */
    const choose = (value) => {
      filters[key] = value;
      onChange();
    };
    allModels()
      .catch(() => [])
      .then((models) => {
        const values = [...new Set(models.map((model) => model[key] ?? ""))].filter(Boolean).sort();
        /** @type {[string, string][]} */
        const options = values.map((value) => [value, sentenceCase(value)]);
        fill(holder, label, select([["", "Any"], ...options], filters[key], choose));
      });
    return holder;
  }

  /** @param {"min_ratio" | "max_ratio" | "max_mass_kg"} key @param {string} label */
  function limit(key, label) {
    const input = h("input", { type: "text", inputmode: "decimal", value: filters[key], size: 7 });
    input.addEventListener("input", () => {
      filters[key] = input.value.trim();
      clearTimeout(timer);
      timer = setTimeout(onChange, PAUSE_MS);
    });
    return h("label", {}, label, input);
  }

  const best = h("input", { type: "checkbox", checked: filters.best });
  best.addEventListener("change", () => {
    filters.best = best.checked;
    onChange();
  });
  return h(
    "div",
    { class: "filters" },
    choice("series", "Series"),
    choice("form", "Type"),
    limit("min_ratio", "Ratio from"),
    limit("max_ratio", "Ratio up to"),
    limit("max_mass_kg", "Mass up to (kg)"),
    h("label", { class: "tick-box" }, best, "Only the best of each series"),
  );
}
