// Opening and downloading files.

import {
  attachment,
  callWithFiles,
  fromBase64,
  keep,
  namedFiles,
  refuseIfTooLarge,
  toBase64,
} from "./attachments.js";
import { fileRequest } from "./checker.js";
import { axesOf } from "./design.js";
import { forgetFolds, h } from "./dom.js";
import { notify } from "./notices.js";
import { call, messageOf } from "./server.js";
import { changeWithUndo, emptyWork, work } from "./store.js";

/** @import { Opened } from "./types.js" */

/** Run something that may fail, and tell the user if it does. @param {() => unknown} action */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    notify(messageOf(error), { isError: true });
  }
}

/**
 * Let the user pick files from the computer.
 * @param {(files: File[]) => unknown} use
 * @param {{multiple?: boolean}} [options]
 */
export function pickFiles(use, { multiple = false } = {}) {
  const input = h("input", { type: "file", multiple, hidden: true });
  input.addEventListener("change", () => attempt(() => use([...(input.files ?? [])])));
  for (const end of ["change", "cancel"]) input.addEventListener(end, () => input.remove());
  document.body.append(input); // outside the page, it could be collected while the dialog is open
  input.click();
}

/** @param {File} file */
export function isDesignFile(file) {
  return /\.(ya?ml|jsonl?)$/i.test(file.name);
}

/** A file's name without its folders. @param {string} path */
export function baseName(path) {
  return path.split(/[/\\]/).at(-1) ?? path;
}

/**
 * Replace the work with a file that the server has read.
 * @param {Opened} opened
 * @param {File[]} [beside] Files that the user gave with it, among which its logs may be.
 */
export async function begin(opened, beside = []) {
  const names = namedFiles(opened.designs);
  /** @type {[name: string, id: string][]} */
  const files = [];
  for (const name of names) {
    // Two logs of one name in different folders cannot be told apart, so the form asks for each.
    const namesakes = names.filter((other) => baseName(other) === baseName(name));
    const given = beside.filter((file) => file.name === baseName(name));
    const sent = Object.hasOwn(opened.files, name) ? opened.files[name] : undefined;
    const isClear = namesakes.length === 1 && given.length === 1;
    const content = sent === undefined ? isClear && given[0] : fromBase64(sent);
    if (content) files.push([name, await keep(content)]);
  }
  forgetFolds();
  changeWithUndo(opened.name ? `Opened ${opened.name}.` : "Started a new design.", () => {
    Object.assign(work, emptyWork(), {
      designs: opened.designs,
      axis: axesOf(opened.designs[0] ?? {})[0] ?? "",
      fileName: opened.name,
      files: Object.fromEntries(files),
      addedLogs: opened.name ? [] : names,
    });
  });
  location.hash = "design";
  scrollTo(0, 0);
}

/**
 * Add files that the design names and the page lacks, and leave the design as it is.
 * @param {File[]} files
 * @returns {Promise<boolean>} False, with nothing added, unless each is clearly one of those.
 */
export async function addLackingFiles(files) {
  const lacking = namedFiles(work.designs).filter((name) => !attachment(name));
  const names = files.map((file) => lacking.filter((name) => baseName(name) === file.name));
  if (!files.length || names.some((fitting) => fitting.length !== 1)) return false;
  const ids = await Promise.all(files.map(keep));
  const added = Object.fromEntries(names.map(([name], index) => [name, ids[index]]));
  changeWithUndo(`Added ${files.map((file) => file.name).join(" and ")}.`, () => {
    work.files = { ...work.files, ...added };
  });
  return true;
}

/** Open a design file with its logs, or start a design from a log alone. @param {File[]} files */
export async function openFiles(files) {
  if (await addLackingFiles(files)) return;
  const [design, ...otherDesigns] = files.filter(isDesignFile);
  const [first] = files;
  if (otherDesigns.length || (!design && files.length > 1)) {
    throw new Error("Open one design file at a time, together with the logs that it names.");
  }
  if (design) {
    refuseIfTooLarge(design.size);
    await begin(await call("open", { name: design.name, content: await toBase64(design) }), files);
  } else if (first) {
    const designs = [{ duty_cycle: { trace: { file: first.name } } }];
    await begin({ designs, name: "", files: {} }, files);
  }
}

export async function downloadDesign() {
  const { text } = await call("yaml", { designs: work.designs });
  save(text, `${fileStem()}.yaml`, "application/yaml");
  const needed = namedFiles(work.designs);
  if (needed.length) notify(`Keep ${needed.join(" and ")} beside the design, which names it.`);
}

export async function downloadReport() {
  const { text } = await callWithFiles("report", fileRequest());
  save(text, `${fileStem()}-report.html`, "text/html");
}

/** Save a file that the design names, such as an example's log. @param {string} name */
export function downloadAttachment(name) {
  save(attachment(name) ?? "", baseName(name), "application/octet-stream");
}

function fileStem() {
  const name = work.fileName.replace(/\.\w+$/, "") || String(work.designs[0]?.name ?? "");
  return name.replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "") || "design";
}

/** @param {BlobPart} content @param {string} name @param {string} type */
function save(content, name, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Let files be dropped on an element.
 * @param {HTMLElement} element
 * @param {(files: File[]) => unknown} use
 */
export function acceptDrops(element, use) {
  element.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    element.classList.add("dropping");
  });
  element.addEventListener("dragleave", () => element.classList.remove("dropping"));
  element.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    event.stopPropagation();
    element.classList.remove("dropping");
    attempt(() => use(files));
  });
}
