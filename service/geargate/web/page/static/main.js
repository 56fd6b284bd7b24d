// Starts the page, and shows the view that the address names.

import { restoreAttachments } from "./app/attachments.js";
import { onStatus, startChecking, status } from "./app/checker.js";
import { button, fill, h } from "./app/dom.js";
import { downloadDesign, downloadReport } from "./app/downloads.js";
import { acceptDrops, attempt, begin, openFiles, pickFiles } from "./app/files.js";
import { call, messageOf } from "./app/server.js";
import { loadSetup, setup } from "./app/setup.js";
import { onChange, work } from "./app/store.js";
import { useDropped } from "./form/motion.js";
import { catalogView } from "./views/catalog.js";
import { designView } from "./views/design.js";
import { findView } from "./views/find.js";
import { rulesView } from "./views/rules.js";
import { startView } from "./views/start.js";

/**
 * A view takes a signal that ends when it is left, and the rest of the address.
 * @type {Map<string, (until: AbortSignal, subject: string) => HTMLElement>}
 */
const VIEWS = new Map([
  ["design", designView],
  ["find", findView],
  ["catalog", catalogView],
  ["rules", rulesView],
]);

const main = /** @type {HTMLElement} */ (document.getElementById("view"));
let shown = new AbortController();

function showView() {
  const [given = "", ...rest] = location.hash.slice(1).split("/");
  const name = given || "design";
  const lacksDesign = !work.designs.length && ["design", "find"].includes(name);
  const view = (!lacksDesign && VIEWS.get(name)) || (() => startView(name === "find"));
  shown.abort();
  shown = new AbortController();
  fill(main, view(shown.signal, decoded(rest.join("/"))));
  for (const link of document.querySelectorAll(".top nav a")) {
    link.ariaCurrent = link.getAttribute("href") === `#${name}` ? "page" : null;
  }
}

/** @param {string} text */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function showActions() {
  const design = button("Download design", () => attempt(downloadDesign));
  const report = button("Download report", () => attempt(downloadReport), { class: "primary" });
  const update = () => {
    const answer = status.state === "answered" ? status.answer : null;
    design.disabled = !work.designs.length;
    report.disabled = !answer?.summaries.some((summary) => summary.verdict);
  };
  onStatus(update);
  update();
  fill(
    /** @type {HTMLElement} */ (document.getElementById("actions")),
    h("a", { href: "#start", class: "button quiet" }, "New"),
    button("Open…", () => pickFiles(openFiles, { multiple: true }), { class: "quiet" }),
    design,
    report,
  );
}

/** Open the file given to `geargate ui`, but not again on a reload, which would lose the edits. */
async function openGivenFile() {
  if (!setup.opened || sessionStorage.getItem("geargate.opened") === setup.opened) return;
  await begin(await call("open-given"));
  sessionStorage.setItem("geargate.opened", setup.opened);
}

async function start() {
  await Promise.all([loadSetup(), restoreAttachments()]);
  await attempt(openGivenFile);
  startChecking();
  showActions();
  showView();
  acceptDrops(document.body, (files) =>
    (main.querySelector(".form") ? useDropped : openFiles)(files),
  );
  let hadDesign = work.designs.length > 0;
  onChange(() => {
    if (!hadDesign && location.hash === "#design") showView();
    hadDesign = true;
  });
  addEventListener("hashchange", () => {
    showView();
    scrollTo(0, 0);
    main.focus({ preventScroll: true });
  });
}

start().catch((error) => {
  const again = button("Try again", () => location.reload(), { class: "primary" });
  const text = [h("h1", {}, "The page could not start"), h("p", {}, messageOf(error))];
  fill(main, h("div", { class: "page" }, text, again));
});
