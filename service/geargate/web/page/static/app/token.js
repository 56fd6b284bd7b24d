// Asks for the access token of a server that requires one.

import { h } from "./dom.js";

/** @type {Promise<string> | null} */
let asking = null;

/**
 * Calls that are refused together share one question.
 * @param {boolean} refused Whether a token was already tried.
 * @returns {Promise<string>}
 */
export function askForToken(refused) {
  asking ??= new Promise((resolve) => {
    const input = h("input", { type: "password", required: true, pattern: " *[!-~]+ *" });
    const why = refused ? "The server did not accept that token." : "This server needs a token.";
    const form = h(
      "form",
      { method: "dialog" },
      h("h2", { id: "token-title" }, "Sign in"),
      h("p", {}, `${why} Ask the person who runs it. It is kept until you close this tab.`),
      h("label", {}, "Access token", input),
      h("button", { class: "primary" }, "Continue"),
    );
    const dialog = h("dialog", { "aria-labelledby": "token-title", closedby: "none" }, form);
    dialog.addEventListener("close", () => {
      dialog.remove();
      asking = null;
      resolve(input.validity.valid ? input.value.trim() : "");
    });
    document.body.append(dialog);
    dialog.showModal();
  });
  return asking;
}
