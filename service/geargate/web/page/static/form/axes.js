// Adding, renaming and removing the axes of a machine.

import { axesOf, isGroup, shownDocument } from "../app/design.js";
import { button, h, newId } from "../app/dom.js";
import { changeWithUndo, work } from "../app/store.js";
import { asText } from "../app/values.js";

/** The buttons for the design or axis that is shown. */
export function axisButtons() {
  const { axes } = shownDocument();
  if (axes != null && !isGroup(axes)) return null; // the check says what is wrong with it
  /** @param {string} label @param {(event: MouseEvent) => void} action */
  const quiet = (label, action) => button(label, action, { class: "quiet", "data-focus": label });
  return h(
    "div",
    { class: "actions" },
    work.axis && quiet("Rename…", renameAxis),
    work.axis && axesOf(shownDocument()).length > 1 && quiet("Remove axis", removeAxis),
    quiet("Add an axis…", addAxis),
  );
}

function addAxis() {
  const machine = shownDocument();
  const isLone = !("axes" in machine || "robot" in machine);
  // A lone design becomes the first axis under its own name, so that its report keeps that name.
  const { name: ownName, ...own } = machine;
  const first = asText(ownName).trim() || "Axis 1";
  const taken = isLone ? [first] : axesOf(machine);
  const help = isLone
    ? `Your design so far becomes the axis “${first}”, and the new axis starts empty.`
    : "The new axis starts with the inputs that all axes share.";
  askForName("Add an axis", help, "", taken, (name) =>
    changeWithUndo(`Added the axis ${name}.`, () => {
      if (isLone) {
        work.designs[work.document] = { axes: { [first]: own } };
        moveDrafts("", first);
      }
      shownDocument().axes = { ...shownDocument().axes, [name]: {} };
      work.axis = name;
    }),
  );
}

function renameAxis() {
  const [machine, old] = [shownDocument(), work.axis];
  const others = axesOf(machine).filter((axis) => axis !== old);
  const help = "Reports use this name. It also picks the axis's joint from a log of several.";
  askForName("Rename the axis", help, old, others, (name) =>
    changeWithUndo(`Renamed ${old} to ${name}.`, () => {
      const entries = Object.entries(machine.axes);
      machine.axes = Object.fromEntries(
        entries.map(([key, own]) => [key === old ? name : key, own]),
      );
      moveDrafts(old, name);
      work.axis = name;
    }),
  );
}

/** @param {MouseEvent} event */
function removeAxis(event) {
  if (event.detail > 1) return; // a double click would remove the next axis too
  const [machine, old] = [shownDocument(), work.axis];
  changeWithUndo(`Removed the axis ${old}.`, () => {
    delete machine.axes[old];
    delete work.drafts[`${work.document}/${old}`];
    work.axis = axesOf(machine)[0] ?? "";
  });
}

/** Let the motions that were set aside follow their axis. @param {string} from @param {string} to */
function moveDrafts(from, to) {
  const kept = work.drafts[`${work.document}/${from}`];
  delete work.drafts[`${work.document}/${from}`];
  work.drafts[`${work.document}/${to}`] = kept ?? {};
}

/**
 * @param {string} title
 * @param {string} help
 * @param {string} given What the box holds at first.
 * @param {string[]} taken The names of the other axes.
 * @param {(name: string) => void} use Is not called if the user cancels.
 */
function askForName(title, help, given, taken, use) {
  const input = h("input", { type: "text", value: given, required: true, maxlength: 100 });
  input.addEventListener("input", () => {
    const name = input.value.trim();
    const clash = taken.includes(name) ? "Another axis has this name." : "";
    input.setCustomValidity(name ? clash : "Give the axis a name.");
  });
  const heading = h("h2", { id: newId() }, title);
  const cancel = button("Cancel", () => dialog.close());
  const form = h(
    "form",
    {},
    heading,
    h("label", {}, "Name of the axis", input),
    h("p", { class: "help" }, shownDocument().robot ? "Use its joint's name in the URDF." : help),
    h("div", { class: "actions" }, cancel, h("button", { class: "primary" }, "OK")),
  );
  const dialog = h("dialog", { "aria-labelledby": heading.id }, form);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close();
    use(input.value.trim());
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  input.select();
}
