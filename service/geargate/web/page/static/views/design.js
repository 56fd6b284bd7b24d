// The form beside its result.

import { onStatus, status } from "../app/checker.js";
import { h, redraw } from "../app/dom.js";
import { onChange } from "../app/store.js";
import { followFocus } from "../form/drawings.js";
import { formParts } from "../form/form.js";
import { updateSharedTags } from "../form/inputs.js";
import { markInputs } from "../form/marks.js";
import { machineTable } from "../results/machine.js";
import { resultPanel } from "../results/panel.js";

/** @param {AbortSignal} until Ends when the view is left. */
export function designView(until) {
  const form = h("div", { class: "form" }, formParts());
  const mark = () => {
    // While a check is under way the marks stay, so that the form does not jump as the user types.
    if (status.state !== "checking")
      markInputs(form, status.state === "answered" ? status.answer : null);
  };
  onChange(
    (change) => (change === "structure" ? redraw(form, formParts) : updateSharedTags(form)),
    until,
  );
  onStatus(mark, until);
  queueMicrotask(mark); // once the form is in the page
  form.addEventListener("redrawn", mark);
  followFocus(form);
  const title = h("h1", { class: "unseen" }, "Design");
  return h("div", { class: "workspace" }, title, machineTable(until), form, resultPanel(until));
}
