// Which column of a robot's log holds the time, and which holds each joint's position.

import { attachment, callWithFiles } from "../app/attachments.js";
import { axesOf, read, shownDocument, write } from "../app/design.js";
import { fold, h, newId, redraw, select } from "../app/dom.js";
import { fieldAt, pathText } from "../app/setup.js";
import { changed, work } from "../app/store.js";
import { asText, asWritten } from "../app/values.js";
import { sparkline } from "../charts/sparkline.js";
import { labelledInput } from "./inputs.js";
import { columnCalled, columnTitle } from "./log-choices.js";

/** @import { LogSummary, Path } from "../app/types.js" */

export const TRAJECTORY = ["robot", "trajectory"];

/** The last log whose columns were listed. */
let latest = { id: "", summary: /** @type {LogSummary | null} */ (null) };

/** @param {string} name The log's name in the design. */
export function trajectoryColumns(name) {
  const element = h("div", { class: "log", "data-path": pathText(TRAJECTORY) });
  const id = work.files[name] ?? "";
  const draw = () => inputs(latest.id === id ? latest.summary : null);
  async function inspect() {
    element.ariaBusy = "true";
    // A log that cannot be read lists no columns, and the check says what is wrong with it.
    const summary = await callWithFiles("log", { trace: { file: name } }).catch(() => null);
    if (summary) latest = { id, summary };
    redraw(element, draw);
    element.ariaBusy = null;
  }
  redraw(element, draw);
  if (attachment(name) && latest.id !== id) inspect();
  return element;
}

/** @param {LogSummary | null} summary */
function inputs(summary) {
  const given = Object.keys(read([...TRAJECTORY, "positions"]) ?? {});
  const joints = [...new Set([...work.joints, ...axesOf(shownDocument()), ...given])];
  const interval = fieldAt(...TRAJECTORY, "sample_interval_s");
  const angles = fieldAt("duty_cycle", "start_deg").units;
  const rows = [
    columnInput("Time", [...TRAJECTORY, "time", "column"], summary),
    unitInput([...TRAJECTORY, "time"], "unit", interval.units, "Unit of the time"),
    labelledInput(TRAJECTORY, interval),
    joints.map((joint) => columnInput(joint, [...TRAJECTORY, "positions", joint], summary)),
  ];
  const unit = unitInput(TRAJECTORY, "position_unit", angles, "Unit of the positions");
  return [
    h("div", { class: "single" }, unit),
    fold("robot columns", "Columns of the log", h("div", { class: "fields" }, ...rows), {
      open: work.joints.length > 0,
    }),
  ];
}

/** @param {Path} parent @param {string} key @param {string[] | undefined} units @param {string} label */
function unitInput(parent, key, units, label) {
  const choices = units?.map((unit) => ({ value: unit, label: unit }));
  const help = "Choose it if the log does not state it.";
  return labelledInput(parent, { ...fieldAt(...parent, key), label, help, choices });
}

/** @param {string} label @param {Path} path @param {LogSummary | null} summary */
function columnInput(label, path, summary) {
  const [id, here, given] = [newId(), pathText(path), read(path)];
  const column = columnCalled(summary, given);
  /** @type {[string, string][]} */
  const options = (summary?.columns ?? []).map((one) => [String(one.number), columnTitle(one)]);
  /** @param {string} text */
  const pick = (text) => {
    write(path, text ? asWritten(text) : undefined);
    changed("structure");
  };
  const chosen = asText(column?.number ?? given);
  return h(
    "div",
    { class: "field", "data-path": here, "data-shows": true },
    h("label", { for: id }, label),
    select([["", "Find it by its heading"], ...options], chosen, pick, { id, "data-focus": here }),
    column && sparkline(column.preview),
  );
}
