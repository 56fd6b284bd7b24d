// The whole form. The server says which inputs there are, and which section each belongs to.

import { read, shownDocument, showsSharedFields, write } from "../app/design.js";
import { fold, h, newId } from "../app/dom.js";
import { allModels, fieldAt, setup } from "../app/setup.js";
import { changed, work } from "../app/store.js";
import { asText, readEntry } from "../app/values.js";
import { axisButtons } from "./axes.js";
import { forcesDrawing } from "./drawings.js";
import { labelledInput, sharedTag } from "./inputs.js";
import { leftovers } from "./leftovers.js";
import { modelSearch, modelSummary } from "./model-search.js";
import { motionCard } from "./motion.js";
import { editableTable } from "./table.js";

/** @import { Section } from "../app/types.js" */

export function formParts() {
  const top = [gearCard(), motionCard()];
  const isOnTop = (/** @type {string} */ key) =>
    top.some((card) => card.querySelector(`.field[data-path="${key}"]`));
  const sections = setup.sections.map((section) =>
    sectionCard({ ...section, keys: section.keys.filter((key) => !isOnTop(key)) }),
  );
  const hint = "The rest is optional. Each part that you fill in lets more rules be checked.";
  return [
    commentsCard(),
    ...top,
    leftovers([...top, ...sections]),
    h("p", { class: "between" }, hint),
    h("div", { class: "sections" }, sections),
  ];
}

/** The form has no place for an opened file's comments, so this says what becomes of them. */
function commentsCard() {
  if (!work.comments) return null;
  const summary = [
    h("h2", {}, "Comments in the file"),
    h("span", { class: "aside" }, "A download keeps them, but moves them all to the top"),
  ];
  const text = h("pre", { class: "section-body comments" }, work.comments);
  return fold("comments", summary, text, { class: "card" });
}

function gearCard() {
  const machine = asText(shownDocument().name);
  const title = showsSharedFields() ? "Shared by all axes" : work.axis ? work.axis : "Your design";
  const role = work.axis && h("span", { class: "aside" }, `an axis of ${machine || "the machine"}`);
  return h(
    "section",
    { class: "card" },
    h("div", { class: "card-head" }, h("h2", {}, title, role), axisButtons()),
    h(
      "div",
      { class: "fields gear" },
      modelField(),
      labelledInput([], fieldAt("required_life_h")),
      !work.axis && labelledInput([], fieldAt("name")),
    ),
  );
}

function modelField() {
  const [id, help] = [newId(), h("p", { class: "help", id: newId() })];
  const describe = async () => {
    const models = await allModels().catch(() => []);
    const code = asText(read(["model"]));
    const model = models.find((one) => one.code === code.toUpperCase());
    const figures = h("a", { href: `#catalog/${encodeURIComponent(code)}` }, "See its figures");
    const find = h("a", { href: "#find" }, "let geargate find one");
    if (model) help.replaceChildren(`${modelSummary(model)}. `, figures);
    else help.replaceChildren("Search, type a full order code, or ", find, ".");
  };
  /** @param {string} text */
  const save = (text) => {
    write(["model"], text.trim() || undefined);
    changed("value");
    describe();
  };
  describe();
  const attributes = { id, "aria-describedby": help.id, "data-focus": "model" };
  return h(
    "div",
    { class: "field model", "data-path": "model", "data-shows": true },
    h("label", { for: id }, fieldAt("model").label, sharedTag(["model"])),
    modelSearch(asText(read(["model"])), save, attributes),
    help,
  );
}

/** @param {Section} section */
function sectionCard(section) {
  const fields = section.keys.map((key) => fieldAt(key));
  const inputs = fields.map((field) =>
    field.type === "table" ? editableTable([field.key]) : labelledInput([], field),
  );
  // The single inputs of a section flow on after those of its group, and leave no gap.
  const grid = inputs[0]?.querySelector(".fields");
  grid?.append(...inputs.splice(1));
  const content = h(
    "div",
    { class: "section-body" },
    section.keys.includes("output_load") && forcesDrawing(),
    h("div", { class: "fields" }, inputs),
  );
  const summary = [
    h("h2", {}, section.title, sharedTag(section.keys)),
    h("span", { class: "aside" }, section.summary),
  ];
  const open = fields.some((field) => readEntry([], field));
  return fold(section.title, summary, content, { open, class: "card" });
}
