// Points at inputs: those with a problem, those behind a finding, and one that the user asked for.

import { read } from "../app/design.js";
import { h, newId } from "../app/dom.js";
import { findField, labelOf, parsePath, pathText, setup, withLabels } from "../app/setup.js";
import { readEntry } from "../app/values.js";

/** @import { Answer, Problem } from "../app/types.js" */

const CONTROLS = "input:not([type=radio]), select:not(.unit), textarea";
const MARKS = ["is-bad", "is-needed", "is-violation", "is-caution"];

/**
 * The part of the form for a path, or else for its nearest parent.
 * @param {string} text
 */
function partFor(text) {
  const path = parsePath(text);
  for (let length = path.length; length > 0; length -= 1) {
    const wanted = CSS.escape(pathText(path.slice(0, length)));
    const part = document.querySelector(`.form [data-path="${wanted}"]`);
    if (part instanceof HTMLElement) return part;
  }
  return null;
}

/**
 * The problems to show. A load whose moves are still to come is no mistake here, though the server
 * takes it for a load that does not belong.
 * @param {Problem[]} problems
 * @returns {Problem[]}
 */
export function shownProblems(problems) {
  const hasMotion = ["segments", "file", "trace", "moves"].some((key) => read(["duty_cycle", key]));
  if (hasMotion || !read(["mechanism"]) || !problems.length) return problems;
  const replaced = ["mechanism", "duty_cycle", "duty_cycle.segments", "duty_cycle.start_deg"];
  const moves = { field: "duty_cycle.moves", message: "Give the angle and the time of each move." };
  return [...problems.filter(({ field }) => !replaced.includes(field)), moves];
}

/** Whether a problem is only that something has not been entered yet. @param {Problem} problem */
export function isStillToGive(problem) {
  const path = parsePath(problem.field);
  const field = findField(path);
  if (isOpenLogChoice(problem)) return true;
  if (!field || problem.is_in_log) return false;
  return typeof path.at(-1) === "number" ? !read(path) : !readEntry(path.slice(0, -1), field);
}

/** Whether a problem is only a choice about the log that is still open. @param {Problem} problem */
export function isOpenLogChoice({ field, is_in_log: isInLog }) {
  if (!field.startsWith("duty_cycle.trace.") || isInLog) return false;
  return findField(parsePath(field))?.type === "group" || isLeftBlank(field);
}

/** Whether the design has an input's key, with a placeholder for its value. @param {string} field */
export function isLeftBlank(field) {
  const path = parsePath(field);
  const keys = [findField(path)?.key, findField(path)?.key_with_own_unit];
  return keys.some((key) => key && read([...path.slice(0, -1), key]) === setup.placeholder);
}

/**
 * A problem's message as a sentence. The server's may go on from the field's name: "is missing."
 * @param {Problem} problem
 */
export function problemText(problem) {
  if (isLeftBlank(problem.field)) return "This has no value yet.";
  const message = withLabels(problem.message, parsePath(problem.field).slice(0, -1));
  return /^(is|has|must|needs|names|cannot|holds|may|does) /.test(message)
    ? `This ${message}`
    : message.replace(/^[a-z]+ /, (word) => word.charAt(0).toUpperCase() + word.slice(1));
}

/**
 * Mark the inputs that an answer names, and clear all earlier marks.
 * @param {HTMLElement} form
 * @param {Answer | null} answer
 */
export function markInputs(form, answer) {
  for (const message of form.querySelectorAll(".problem")) message.remove();
  for (const part of form.querySelectorAll(MARKS.map((mark) => `.${mark}`).join())) {
    part.classList.remove(...MARKS);
  }
  for (const input of form.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    describe(input, "");
  }
  for (const check of answer?.result?.checks ?? []) {
    if (check.status === "violation" || check.status === "caution") {
      mark(partFor(check.field), `is-${check.status}`);
    }
  }
  for (const problem of shownProblems(answer?.problems ?? [])) markProblem(problem);
}

/** @param {HTMLElement | null} part @param {string} name */
function mark(part, name) {
  part?.classList.add(name);
  part?.closest("details.card")?.classList.add(name);
}

/** @param {Problem} problem */
function markProblem(problem) {
  const part = partFor(problem.field);
  if (!part) return;
  if (isOpenLogChoice(problem)) {
    return part
      .closest(".log")
      ?.append(h("p", { class: "problem open-choice" }, problemText(problem)));
  }
  if (isStillToGive(problem)) return mark(part, "is-needed");
  mark(part, "is-bad");
  const isOwn = part.matches(".field") && part.dataset.path === problem.field;
  const text = `${isOwn ? "" : `${labelOf(problem.field)}. `}${problemText(problem)}`;
  const message = h("p", { class: "problem", id: newId() }, text);
  (part.closest(".table-input") ?? part).append(message);
  const input = part.matches(".field, td") ? part.querySelector(CONTROLS) : null;
  input?.setAttribute("aria-invalid", "true");
  if (input) describe(input, message.id);
}

/** Have a screen reader read a problem before the input's help. @param {Element} input @param {string} id */
function describe(input, id) {
  const help = input.closest(".field")?.querySelector(".help")?.id ?? "";
  input.setAttribute("aria-describedby", `${id} ${help}`.trim());
}

/** Unfold the input at a path, scroll to it and give it the focus. @param {string} path */
export function goToInput(path) {
  const part = partFor(path);
  if (!part) return;
  for (
    let fold = part.closest("details");
    fold;
    fold = fold.parentElement?.closest("details") ?? null
  ) {
    if (!fold.open) fold.querySelector("summary")?.click();
  }
  const target =
    part.querySelector(".is-open :is(input, select)") ??
    part.querySelector(CONTROLS) ??
    part.querySelector("button");
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  part.scrollIntoView({ block: "center", inline: "nearest" });
  part.classList.add("is-sought");
  setTimeout(() => part.classList.remove("is-sought"), 1_600);
}
