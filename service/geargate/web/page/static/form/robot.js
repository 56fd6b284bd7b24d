// The motion of a robot's joint, which comes from the robot's own files.

import { namedFiles } from "../app/attachments.js";
import { shownDocument, showsSharedFields } from "../app/design.js";
import { h } from "../app/dom.js";
import { fieldAt } from "../app/setup.js";
import { labelledInput } from "./inputs.js";
import { fileLine } from "./named-files.js";

export function robotInputs() {
  const text = "geargate works out each joint's loads from the robot's description and trajectory.";
  const files = namedFiles(shownDocument().robot).map((name) => fileLine(name));
  const own = showsSharedFields()
    ? ["robot.payload", "robot.gravity_m_s2", "robot.trajectory.position_unit"]
    : [];
  const paths = [...own, "flange_offset_m"].map((path) => path.split("."));
  const inputs = paths.map((path) => labelledInput(path.slice(0, -1), fieldAt(...path)));
  return [
    h("p", { class: "help" }, text),
    h("div", { "data-path": "robot.urdf", "data-shows": true }, files),
    h("div", { "data-path": "robot.trajectory.file", "data-shows": true }),
    h("div", { class: "fields" }, inputs),
  ];
}
