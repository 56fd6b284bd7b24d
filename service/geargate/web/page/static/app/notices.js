// A short message at the foot of the page.

import { button, fill, h } from "./dom.js";

const SHOWN_MS = 12_000;
let timer = 0;

/**
 * @param {string} text
 * @param {{undo?: () => void, isError?: boolean}} [options] An error stays until it is closed.
 */
export function notify(text, { undo, isError } = {}) {
  clearNotice();
  const notice = h(
    "div",
    { class: isError ? "notice error" : "notice" },
    h("p", {}, text),
    undo && button("Undo", undo),
    button("✕", clearNotice, { "aria-label": "Close this message" }),
  );
  document.getElementById("notices")?.append(notice);
  if (!isError) timer = setTimeout(clearNotice, SHOWN_MS);
}

export function clearNotice() {
  clearTimeout(timer);
  const area = document.getElementById("notices");
  if (area) fill(area);
}
