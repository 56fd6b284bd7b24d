// The motion of a robot's joint, which comes from the robot's own files.

import { attachment, namedFiles } from "../app/attachments.js";
import { read, showsSharedFields } from "../app/design.js";
import { button, fold, h } from "../app/dom.js";
import { pickFiles, useTrajectory } from "../app/files.js";
import { fieldAt } from "../app/setup.js";
import { labelledInput } from "./inputs.js";
import { fileLine } from "./named-files.js";
import { TRAJECTORY, trajectoryColumns } from "./robot-columns.js";

export function robotInputs() {
  const text =
    "geargate works out each joint's loads from the robot's description (its URDF file) and a " +
    "log of its motion. These and the payload hold for all axes.";
  const urdf = namedFiles({ urdf: read(["robot", "urdf"]) }).map((name) => fileLine(name));
  const inputs = ["payload", "gravity_m_s2"].map((key) =>
    labelledInput(["robot"], fieldAt("robot", key)),
  );
  const open = showsSharedFields() && Boolean(read(["robot", "payload"]));
  return [
    h("p", { class: "help" }, text),
    h("div", { "data-path": "robot.urdf", "data-shows": true }, urdf),
    ...trajectoryInputs(),
    fold("payload", "Payload and gravity", h("div", { class: "fields" }, inputs), { open }),
    h("div", { class: "single" }, labelledInput([], fieldAt("flange_offset_m"))),
  ];
}

function trajectoryInputs() {
  const pick = () => pickFiles(([log]) => log && useTrajectory(log));
  const [name] = namedFiles(read(TRAJECTORY));
  if (!name) {
    const why =
      "A URDF file gives the robot's links and masses, but not how it moves. Add a log of each " +
      "joint's position over one cycle, from the robot, a simulator or a motion planner.";
    const texts = [
      h("strong", {}, "Drop a log of the motion here"),
      h("p", { class: "help" }, why),
    ];
    const choose = button("Choose a file…", pick, { class: "primary" });
    return [h("div", { class: "drop-zone", "data-path": "robot.trajectory" }, texts, choose)];
  }
  const line = fileLine(name, [attachment(name) && button("Replace…", pick, { class: "quiet" })]);
  return [
    h("div", { "data-path": "robot.trajectory.file", "data-shows": true }, line),
    trajectoryColumns(name),
  ];
}
