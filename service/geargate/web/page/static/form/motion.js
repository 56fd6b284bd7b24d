// The duty cycle, in one of three ways: segments, a load and its moves, or a log.

import { namedFiles, toBase64 } from "../app/attachments.js";
import { read, shownDocument, showsSharedFields, write } from "../app/design.js";
import { button, fold, h } from "../app/dom.js";
import {
  acceptDrops,
  addLackingFiles,
  isDesignFile,
  isUrdf,
  openFiles,
  pickFiles,
  useTrajectory,
} from "../app/files.js";
import { call } from "../app/server.js";
import { fieldAt } from "../app/setup.js";
import { changed, changeWithUndo, work } from "../app/store.js";
import { readEntry } from "../app/values.js";
import { bodyDrawing } from "./drawings.js";
import { labelledInput, sharedTag } from "./inputs.js";
import { logInputs, useLog } from "./log.js";
import { fileLine } from "./named-files.js";
import { robotInputs } from "./robot.js";
import { editableTable } from "./table.js";

/** @typedef {"segments" | "moves" | "log"} Way */

/** @type {[Way, string][]} */
const WAYS = [
  ["segments", "Torque and speed"],
  ["moves", "Load and moves"],
  ["log", "Log file"],
];

/** What was set aside for the design that is shown, and the way that the user last chose. */
function drafts() {
  const key = `${work.document}/${work.axis}`;
  work.drafts[key] ??= {};
  return work.drafts[key];
}

/** @returns {Way} */
export function currentWay() {
  if (read(["duty_cycle", "trace"])) return "log";
  if (read(["duty_cycle", "segments"]) || read(["duty_cycle", "file"])) return "segments";
  if (read(["duty_cycle", "moves"]) || read(["mechanism"])) return "moves";
  return drafts().chosen ?? "segments";
}

/** Set the present motion aside, so that going back to its way loses nothing. @param {Way} way */
function changeWay(way) {
  const kept = drafts();
  kept[currentWay()] = { duty_cycle: read(["duty_cycle"]), mechanism: read(["mechanism"]) };
  for (const key of ["duty_cycle", "mechanism"]) write([key], kept[way]?.[key]);
  kept.chosen = way;
  changed("structure");
}

export function motionCard() {
  const heading = h("h2", {}, "Motion", sharedTag(["duty_cycle"]));
  const card = h("section", { class: "card", "data-path": "duty_cycle" });
  if (comesFromRobot()) {
    card.append(heading, ...robotInputs());
    return card;
  }
  const way = currentWay();
  const choices = WAYS.map(([value, label]) => {
    const attributes = { type: "radio", name: "way", checked: value === way, "data-focus": value };
    const radio = h("input", attributes);
    radio.addEventListener("change", () => changeWay(value));
    return h("label", {}, radio, label);
  });
  const group = { class: "segmented", role: "radiogroup", "aria-label": "How to give the motion" };
  const inputs = { segments: segmentInputs, moves: moveInputs, log: logInputs }[way]();
  card.append(h("div", { class: "card-head" }, heading, h("div", group, choices)), ...inputs);
  card.append(moreAboutMotion(card));
  acceptDrops(card, useDropped);
  return card;
}

/** Whether the motion is worked out from a robot's files. */
function comesFromRobot() {
  return Boolean(shownDocument().robot) && (showsSharedFields() || !read(["duty_cycle"]));
}

/** A log that is dropped on a design becomes its motion, and the rest stays. @param {File[]} files */
export async function useDropped(files) {
  const [file, ...others] = files;
  if (!file || others.length || isDesignFile(file) || (await isUrdf(file))) return openFiles(files);
  if (await addLackingFiles(files)) return;
  if (comesFromRobot()) return useTrajectory(file);
  if (currentWay() !== "log") changeWay("log");
  await useLog(files);
}

/** The duty cycle's single inputs that this way does not show itself. @param {HTMLElement} card */
function moreAboutMotion(card) {
  const fields = (fieldAt("duty_cycle").fields ?? []).filter(
    ({ key, type }) =>
      !["group", "table"].includes(type) && !card.querySelector(`[data-path="duty_cycle.${key}"]`),
  );
  const inputs = fields.map((field) => labelledInput(["duty_cycle"], field));
  const open = fields.some((field) => readEntry(["duty_cycle"], field));
  return fold("more motion", "More about the motion", h("div", { class: "fields" }, inputs), {
    open,
  });
}

/** Replace the segments with a table that the server reads. @param {Blob} table @param {string} name */
async function importSegments(table, name) {
  const { segments, note } = await call("segments", { name, content: await toBase64(table) });
  changeWithUndo(note, () => write(["duty_cycle", "segments"], segments));
}

function segmentInputs() {
  const topSpeed = labelledInput(["duty_cycle"], fieldAt("duty_cycle", "max_speed_rpm"));
  const [file] = read(["duty_cycle", "file"]) ? namedFiles(read(["duty_cycle"])) : [];
  if (file) {
    const remove = () => changeWithUndo(`Removed ${file}.`, () => write(["duty_cycle"], undefined));
    const line = fileLine(file, [button("Remove", remove, { class: "quiet" })]);
    return [
      h("p", { class: "help" }, "The segments are read from a table in a file."),
      h("div", { "data-path": "duty_cycle.file", "data-shows": true }, line),
      h("div", { class: "single" }, topSpeed),
    ];
  }
  const fromFile = () => pickFiles(([table]) => table && importSegments(table, table.name));
  return [
    h(
      "p",
      { class: "help" },
      "One cycle at the gear's output, rests included. Type it, paste it from a spreadsheet, or ",
      button("read it from a file", fromFile, { class: "link" }),
      ".",
    ),
    editableTable(["duty_cycle", "segments"], (text) =>
      importSegments(new Blob([text]), "Pasted cells"),
    ),
    h("div", { class: "single" }, topSpeed),
  ];
}

function moveInputs() {
  const others = (fieldAt("mechanism").fields ?? []).filter((field) => field.key !== "bodies");
  return [
    h(
      "p",
      { class: "help" },
      "Give what turns with the output. geargate works out the torques and the forces on the bearing.",
    ),
    bodyDrawing(),
    h("h3", { "data-path": "mechanism" }, "Parts that turn"),
    editableTable(["mechanism", "bodies"]),
    h("h3", {}, "Moves in one cycle"),
    editableTable(["duty_cycle", "moves"]),
    h(
      "div",
      { class: "fields" },
      labelledInput([], fieldAt("orientation")),
      labelledInput(["duty_cycle"], fieldAt("duty_cycle", "start_deg")),
      others.map((field) => labelledInput(["mechanism"], field)),
    ),
  ];
}
