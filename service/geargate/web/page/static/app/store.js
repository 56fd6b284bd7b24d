// The user's work: what it is, how it changes, and how it survives a reload.

import { clearNotice, notify } from "./notices.js";

/** @import { Data } from "./types.js" */

/**
 * @typedef {object} Work
 * @property {Data[]} designs The documents of the design file; none before the user starts.
 * @property {number} document Which of them is shown.
 * @property {string} axis Which axis of that document is shown; empty for its shared fields.
 * @property {string} fileName The name of the file that was opened.
 * @property {string} comments The comments of that file, which a download puts at its top.
 * @property {string[]} joints The joints that need a position, for work that began with a URDF.
 * @property {Record<string, string>} files By the name in the design, the id of each attachment.
 * @property {string[]} addedLogs The logs that were added on the page, and not by a design file.
 * @property {Record<string, string>} units The unit chosen for each input, also while it is empty.
 * @property {Record<string, Data>} drafts Motions that were set aside for another way to give one.
 */

/**
 * "value" is a change that the form already shows. After "structure" it must be drawn again.
 * @typedef {"value" | "structure"} Change
 */

const KEY = "geargate.work.1";

/** @returns {Work} */
export function emptyWork() {
  return {
    designs: [],
    document: 0,
    axis: "",
    fileName: "",
    comments: "",
    joints: [],
    files: {},
    addedLogs: [],
    units: {},
    drafts: {},
  };
}

/** Each tab keeps its own work, and a new tab continues the latest. @returns {Work} */
function restore() {
  try {
    const saved = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
    return { ...emptyWork(), ...JSON.parse(saved ?? "{}") };
  } catch {
    return emptyWork();
  }
}

/** @type {Work} */
export const work = restore();

/** @type {Set<(change: Change) => void>} */
const listeners = new Set();
let undoIsOffered = false;

/**
 * @param {(change: Change) => void} listener
 * @param {AbortSignal} [until] Ends the listening.
 */
export function onChange(listener, until) {
  listeners.add(listener);
  until?.addEventListener("abort", () => listeners.delete(listener));
}

/** Save the work after it was changed, and tell the rest of the page. @param {Change} change */
export function changed(change) {
  if (undoIsOffered) clearNotice(); // undoing now would also take back this later change
  undoIsOffered = false;
  save();
  for (const listener of [...listeners]) listener(change);
}

/**
 * Make a change that replaces something the user entered, and offer to undo it.
 * @param {string} message Says what was done.
 * @param {() => void} change
 */
export function changeWithUndo(message, change) {
  const before = structuredClone(work);
  change();
  changed("structure");
  if (!before.designs.length) return;
  const undo = () => {
    Object.assign(work, before);
    changed("structure");
  };
  notify(message, { undo });
  undoIsOffered = true;
}

function save() {
  try {
    const text = JSON.stringify(work);
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
  } catch {
    const advice = "Download the design before you reload or close this page.";
    notify(`This browser cannot keep your work. ${advice}`, { isError: true });
  }
}
