// The first view: begin with an example, a file or nothing.

import { button, h } from "../app/dom.js";
import { attempt, begin, openFiles, pickFiles } from "../app/files.js";
import { call } from "../app/server.js";
import { setup } from "../app/setup.js";
import { work } from "../app/store.js";

/** @param {string} title @param {string} text @param {() => unknown} action @param {string} [kind] */
function tile(title, text, action, kind = "") {
  const words = [h("strong", {}, title), h("span", {}, text)];
  return button(words, () => attempt(action), { class: `tile ${kind}` });
}

/** @param {boolean} wantsToFind Whether the user asked to find a gear, and has no design yet. */
export function startView(wantsToFind) {
  const blank = () => begin({ designs: [{}], name: "", files: {} });
  const open = () => pickFiles(openFiles, { multiple: true });
  const examples = setup.examples.map(({ name, summary, file }) =>
    tile(name, summary, async () => begin(await call("example", { file }))),
  );
  const lead = wantsToFind
    ? "To find a gear, first describe what your axis does. Leave the gear empty, and geargate " +
      "tries your design on every model."
    : "Describe what your axis does. geargate checks it against the maker's catalog limits as you " +
      "type, and helps you find a gear that fits.";
  return h(
    "div",
    { class: "page start" },
    h("h1", {}, wantsToFind ? "Which gear will do the job?" : "Will this gear do the job?"),
    h("p", { class: "lead" }, lead),
    work.designs.length > 0 && h("p", {}, h("a", { href: "#design" }, "Go back to your design")),
    h(
      "div",
      { class: "tiles two" },
      tile(
        "Start a new design",
        "You need a few torques and speeds, or the load and its moves.",
        blank,
        "primary",
      ),
      tile(
        "Open a design or a log",
        "Choose files, or drop them on this page. A robot's URDF file will do, too.",
        open,
        "dashed",
      ),
    ),
    h("h2", {}, "Or try an example"),
    h("div", { class: "tiles" }, examples),
    h(
      "p",
      { class: "aside" },
      `Your work is saved in this browser. This is geargate ${setup.version}.`,
    ),
  );
}
