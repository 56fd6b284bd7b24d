// The verdict and its details. A verdict is on the page only while it is the current one.

import { onStatus, status } from "../app/checker.js";
import { read, showsSharedFields } from "../app/design.js";
import { button, fill, h } from "../app/dom.js";
import { fieldAt, labelOf, parsePath } from "../app/setup.js";
import { changeWithUndo, work } from "../app/store.js";
import { writeEntry } from "../app/values.js";
import { VERDICTS } from "../app/words.js";
import {
  goToInput,
  isLeftBlank,
  isOpenLogChoice,
  isStillToGive,
  problemText,
  shownProblems,
} from "../form/marks.js";
import { details } from "./details.js";

/** @import { Problem } from "../app/types.js" */

const MOST_PROBLEMS = 12;
const OPEN_LOG = "Choose what the file itself does not settle. geargate guesses none of it.";

/** What to say about the two things that every design needs. @type {Map<string, string>} */
const FIRST_STEPS = new Map([
  ["model", "Search for a gear, or leave this for last and let geargate find one."],
  ["duty_cycle", "Give one cycle as torques and speeds, as a load and its moves, or as a log."],
  ["robot.trajectory", "The URDF file describes the robot. Add a log of its joints' positions."],
]);

/** @returns {{kind: string, sign: string, word: string, text: string}} */
function headline() {
  if (status.state === "checking")
    return { kind: "checking", sign: "", word: "Checking…", text: "" };
  if (status.state === "unavailable") {
    const text = `${status.message} Your work is kept, and the page keeps trying.`;
    return { kind: "unavailable", sign: "?", word: "No verdict", text };
  }
  const { result } = status.answer;
  const problems = shownProblems(status.answer.problems);
  if (result) {
    const text = [work.axis, result.model, result.tally].filter(Boolean).join(" · ");
    return { kind: result.verdict, ...VERDICTS[result.verdict], text };
  }
  if (!problems.length && showsSharedFields()) {
    const text =
      "They hold for each axis that does not give its own. Choose an axis to see its checks.";
    return { kind: "waiting", sign: "…", word: "Shared inputs", text };
  }
  return problems.every(isStillToGive)
    ? {
        kind: "waiting",
        sign: "…",
        word: "No verdict yet",
        text: "It appears once the missing inputs are filled in.",
      }
    : { kind: "invalid", sign: "?", word: "No verdict", text: "An input needs your attention." };
}

/** One axis that passes must not be taken for a machine that does. */
function othersWarning() {
  const summaries =
    status.state === "answered" && status.answer.result ? status.answer.summaries : [];
  const others = summaries.filter(
    (one) => one.document !== work.document || one.axis !== work.axis,
  );
  const failing = others.filter((one) => one.verdict === "fail").length;
  const open = others.filter((one) => !one.verdict).length;
  const noun = others.every((one) => one.axis) ? "other axes" : "other designs";
  const parts = [
    failing && `${failing} ${failing === 1 ? "fails" : "fail"}`,
    open && `${open} ${open === 1 ? "has" : "have"} no verdict`,
  ].filter(Boolean);
  return parts.length ? `Of the ${noun}, ${parts.join(" and ")}.` : "";
}

/** @param {string} field The path of an input that an opened file left blank. */
function leaveOutButton(field) {
  const path = parsePath(field);
  const remove = () => writeEntry(path.slice(0, -1), fieldAt(...path), { text: "", unit: "" });
  return button("Leave it out", () => changeWithUndo(`Left out ${labelOf(field)}.`, remove));
}

/** @param {Problem[]} found */
function problemList(found) {
  // The server looks for the model only once the rest can be read.
  const lacksModel = !read(["model"]) && !showsSharedFields();
  const others = found.filter((problem) => problem.field !== "model" && !isOpenLogChoice(problem));
  if (found.some(isOpenLogChoice)) others.push({ field: "duty_cycle.trace", message: OPEN_LOG });
  const problems = lacksModel
    ? [{ field: "model", message: "" }, ...others]
    : [...found.filter((problem) => problem.field === "model"), ...others];
  if (!problems.length) return [];
  const items = problems.slice(0, MOST_PROBLEMS).map((problem) => {
    const go = button(labelOf(problem.field), () => goToInput(problem.field), { class: "link" });
    const step = isStillToGive(problem) && FIRST_STEPS.get(problem.field);
    const kind = isStillToGive(problem) || problem.message === OPEN_LOG ? "to-give" : "to-mend";
    return h(
      "li",
      { class: kind },
      problem.field && go,
      h("span", {}, step || problemText(problem)),
      isLeftBlank(problem.field) && leaveOutButton(problem.field),
    );
  });
  const more = problems.length - items.length;
  const find = h("a", { href: "#find", class: "button" }, "Let geargate find one");
  return [
    h("ul", { class: "problems" }, items),
    more > 0 && h("p", { class: "aside" }, `There are ${more} more.`),
    lacksModel && !others.length && h("p", {}, find),
  ];
}

/** @param {AbortSignal} until Ends when the view is left. */
export function resultPanel(until) {
  const banner = h("div", { tabindex: -1 });
  const spoken = h("p", { class: "unseen", role: "status" });
  const body = h("div", { class: "result-body" });
  const panel = h(
    "section",
    { class: "result", id: "result", "aria-label": "Result" },
    banner,
    spoken,
    body,
  );
  const toDetails = button("Details", () => panel.scrollIntoView(), { class: "to-details" });

  function update() {
    const { kind, sign, word, text } = headline();
    const isChecking = status.state === "checking";
    const warning = othersWarning();
    banner.className = `verdict ${kind}`;
    const words = h(
      "div",
      {},
      h("h2", { class: "word" }, word),
      h("p", {}, text),
      warning && h("strong", {}, warning),
    );
    fill(banner, h("span", { class: "sign", "aria-hidden": "true" }, sign), words, toDetails);
    spoken.textContent = isChecking ? "" : `${word}. ${text} ${warning}`;
    // The old details keep their place for the moment of a check, but greyed and out of reach.
    if (body.contains(document.activeElement)) banner.focus({ preventScroll: true });
    body.inert = isChecking;
    if (status.state === "unavailable") fill(body);
    if (status.state === "answered") {
      const { result, problems } = status.answer;
      fill(body, result ? details(result) : problemList(shownProblems(problems)));
    }
  }

  onStatus(update, until);
  update();
  return panel;
}
