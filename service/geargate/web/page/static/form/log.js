// The motion as a log: the file, what its columns mean, and how it is read.

import { attachment, callWithFiles, freeName, namedFiles } from "../app/attachments.js";
import { read, write } from "../app/design.js";
import { button, fold, h, redraw } from "../app/dom.js";
import { keepLog, pickFiles } from "../app/files.js";
import { messageOf } from "../app/server.js";
import { fieldAt } from "../app/setup.js";
import { changeWithUndo, work } from "../app/store.js";
import { counted, shortNumber } from "../app/words.js";
import { labelledInput } from "./inputs.js";
import { choiceInput, TRACE } from "./log-choices.js";
import { columnGallery } from "./log-columns.js";
import { quantityRows } from "./log-rows.js";
import { fileLine } from "./named-files.js";

/** @import { LogSummary } from "../app/types.js" */

/** The last description of a log, which is shown while the next is on its way. */
let latest = { id: "", request: "", summary: /** @type {LogSummary | null} */ (null) };

/** Make a file the design's log, with nothing chosen for it. @param {File[]} files */
export async function useLog([file, ...others]) {
  if (!file) return;
  if (others.length) throw new Error("Give one log at a time.");
  const id = await keepLog(file);
  const name = freeName(file, id, read([...TRACE, "file"]));
  changeWithUndo(`Added ${file.name}.`, () => {
    work.files = { ...work.files, [name]: id };
    work.addedLogs.push(name);
    write(TRACE, { file: name });
  });
}

export function logInputs() {
  const trace = read(TRACE);
  if (!trace) {
    const kinds = "A recording from a drive, a robot or a simulation: CSV, Excel or a ROS bag.";
    const choose = button("Choose a file…", () => pickFiles(useLog), { class: "primary" });
    const texts = [h("strong", {}, "Drop a log here"), h("p", { class: "help" }, kinds)];
    return [h("div", { class: "drop-zone", "data-path": "duty_cycle.segments" }, texts, choose)];
  }
  const remove = () => changeWithUndo("Removed the log.", () => write(TRACE, undefined));
  const actions = [
    button("Replace…", () => pickFiles(useLog), { class: "quiet" }),
    button("Remove", remove, { class: "quiet" }),
  ];
  const files = namedFiles(trace).map((name, index) => fileLine(name, index ? [] : actions));
  if (!files.length) {
    const text = h("span", {}, "The samples are written in the design itself.");
    const line = h("div", { class: "file" }, text, actions);
    return [h("div", { "data-path": "duty_cycle.trace", "data-shows": true }, line)];
  }
  return [
    h("div", { "data-path": "duty_cycle.trace.file", "data-shows": true }, files),
    logSettings(),
  ];
}

function logSettings() {
  const element = h("div", { class: "log", "data-path": "duty_cycle.trace" });
  const name = String(read([...TRACE, "file"]) ?? "");
  const id = work.files[name] ?? "";
  let failure = "";

  async function inspect() {
    const trace = read(TRACE);
    const request = id + JSON.stringify(trace);
    const isKnown = !attachment(name) || request === latest.request;
    element.ariaBusy = isKnown ? null : "true";
    if (isKnown) return;
    const answer = await callWithFiles("log", { trace }).catch((error) => {
      failure = messageOf(error);
      return null;
    });
    if (request !== id + JSON.stringify(read(TRACE))) {
      if (element.isConnected) await inspect(); // the user has typed on meanwhile
      return;
    }
    if (answer) [latest, failure] = [{ id, request, summary: answer }, ""];
    redraw(element, draw);
    element.ariaBusy = null;
  }

  function draw() {
    const summary = latest.id === id ? latest.summary : null;
    const plain = (fieldAt(...TRACE).fields ?? []).filter(
      (f) => f.type !== "group" && f.key !== "file",
    );
    const rows = quantityRows(summary);
    const isInRows = (/** @type {string} */ key) =>
      rows.some((row) => row.querySelector(`[data-path="duty_cycle.trace.${key}"]`));
    const rest = plain.filter((field) => !isInRows(field.key));
    const choiceFor = (/** @type {string} */ key) =>
      summary?.choices.find((one) => one.key === key);
    const ratio = fieldAt(...TRACE, "motor_side_ratio");
    const asked = rest.filter((field) => field !== ratio && choiceFor(field.key));
    const settings = rest.filter((field) => field !== ratio && !asked.includes(field));
    const open = settings.some((field) => read([...TRACE, field.key]) !== undefined);
    const isWaiting = !summary && !failure && Boolean(attachment(name));
    return [
      isWaiting && h("p", { class: "help" }, "Reading the log…"),
      failure && h("p", { class: "log-failure" }, failure),
      summary && h("p", { class: "help" }, [describe(summary), ...summary.notes].join(" ")),
      asked.length > 0 &&
        h(
          "div",
          { class: "fields" },
          asked.map((field) => choiceInput(TRACE, field, choiceFor(field.key))),
        ),
      ...rows,
      h("div", { class: "single" }, choiceInput(TRACE, ratio, choiceFor(ratio.key))),
      summary && columnGallery(summary),
      fold(
        "log settings",
        "How the file is read",
        h(
          "div",
          { class: "fields" },
          settings.map((field) => labelledInput(TRACE, field)),
        ),
        { open },
      ),
    ];
  }

  redraw(element, draw);
  inspect();
  element.addEventListener("change", (event) => {
    if (element.isConnected && event.target instanceof HTMLInputElement) inspect();
  });
  return element;
}

/** @param {LogSummary} summary */
function describe({ samples, duration_s: seconds, columns, choices }) {
  const size = `${counted(samples, "sample")}${seconds ? ` over ${shortNumber(seconds)} s` : ""}`;
  const isOpen = choices.some((choice) => choice.value === null);
  const next = isOpen ? "The file does not settle what is marked below, so please choose." : "";
  return `${columns.length ? `${size}, in ${counted(columns.length, "column")}. ` : ""}${next}`;
}
