// Opening files.

import {
  attachment,
  baseName,
  freeName,
  fromBase64,
  keep,
  namedFiles,
  refuseIfTooLarge,
  toBase64,
} from "./attachments.js";
import { axesOf, read, write } from "./design.js";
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

/** Whether a file describes a robot, whatever it is called. @param {File} file */
export async function isUrdf(file) {
  if (/\.(urdf|xacro)$/i.test(file.name)) return true;
  return /^\s*<(robot[\s>]|[?!].*<robot[\s>])/s.test(await file.slice(0, 8192).text());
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
      comments: opened.comments ?? "",
      joints: opened.joints ?? [],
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

/**
 * Open a design file with its logs, or start a design from a log or from a robot's URDF file.
 * @param {File[]} files
 */
export async function openFiles(files) {
  if (await addLackingFiles(files)) return;
  const [design, ...otherDesigns] = files.filter(isDesignFile);
  const areUrdfs = await Promise.all(files.map(isUrdf));
  const urdf = files.find((_, index) => areUrdfs[index]);
  const [log, ...otherLogs] = files.filter((file) => file !== urdf);
  if (otherDesigns.length || (!design && otherLogs.length)) {
    throw new Error("Open one design file at a time, together with the logs that it names.");
  }
  if (design) return begin(await readOnServer("open", design), files);
  if (urdf) {
    const opened = await readOnServer("open-robot", urdf);
    if (log) opened.designs[0].robot.trajectory = { file: log.name };
    return begin(opened, files);
  }
  if (!log) return;
  if (read(["robot"]) && !read(["robot", "trajectory"])) return useTrajectory(log);
  const designs = [{ duty_cycle: { trace: { file: log.name } } }];
  await begin({ designs, name: "", files: {} }, files);
}

/** @param {string} route @param {File} file */
async function readOnServer(route, file) {
  refuseIfTooLarge(file.size);
  return call(route, { name: file.name, content: await toBase64(file) });
}

/** Make a file the log of the robot's motion, with nothing chosen for it. @param {File} file */
export async function useTrajectory(file) {
  const id = await keepLog(file);
  const name = freeName(file, id, read(["robot", "trajectory", "file"]));
  changeWithUndo(`Added ${file.name}.`, () => {
    work.files = { ...work.files, [name]: id };
    write(["robot", "trajectory"], { file: name });
  });
  location.hash = "design";
}

/** Keep a file that was given as a log, unless it is plainly something else. @param {File} file */
export async function keepLog(file) {
  if (await isUrdf(file)) {
    throw new Error(
      `${file.name} describes a robot, and is not a log. To check that robot, use Open… and ` +
        "then add a log of its joints' positions.",
    );
  }
  return keep(file);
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
