// The files that a design names: which of them the page has, and adding those that it lacks.

import { attachment, keep } from "../app/attachments.js";
import { button, h } from "../app/dom.js";
import { downloadAttachment } from "../app/downloads.js";
import { acceptDrops, pickFiles } from "../app/files.js";
import { changeWithUndo, work } from "../app/store.js";

/** @import { Child } from "../app/dom.js" */

/**
 * Let `file` stand for the one that the design calls `name`.
 * @param {string} name
 * @param {File | undefined} file
 */
export async function attachAs(name, file) {
  if (!file) return;
  const id = await keep(file);
  changeWithUndo(`Added ${file.name}${file.name === name ? "" : ` as ${name}`}.`, () => {
    work.files = { ...work.files, [name]: id };
  });
}

/**
 * A line for one file.
 * @param {string} name
 * @param {Child[]} [actions] More buttons.
 */
export function fileLine(name, actions = []) {
  const attach = (/** @type {File[]} */ [file]) => attachAs(name, file);
  const has = Boolean(attachment(name));
  const line = h(
    "div",
    { class: has ? "file" : "file lacking" },
    h("span", {}, h("strong", {}, name), !has && " is named in the design. Add it to go on."),
    has
      ? button("Save a copy", () => downloadAttachment(name), { class: "quiet" })
      : button("Add the file…", () => pickFiles(attach), { class: "primary" }),
    actions,
  );
  if (!has) acceptDrops(line, attach);
  return line;
}
