// Saving the design, its report and its logs on the user's computer.

import { attachment, baseName, callWithFiles, namedFiles } from "./attachments.js";
import { fileRequest } from "./checker.js";
import { h } from "./dom.js";
import { notify } from "./notices.js";
import { call } from "./server.js";
import { work } from "./store.js";

const ASKS_FOR_RATIO =
  "The saved file still asks whether its log was taken at the motor, and gets no verdict until " +
  "that is answered.";

export async function downloadDesign() {
  const request = { ...fileRequest(), comments: work.comments };
  // The work must not be lost to a log that cannot be sent or read. Without a log, the server
  // leaves its ratio open.
  const written = await callWithFiles("yaml", request).catch(() => call("yaml", request));
  save(written.text, `${fileStem()}.yaml`, "application/yaml");
  const needed = namedFiles(work.designs);
  const remarks = [
    needed.length > 0 && `Keep ${needed.join(" and ")} beside the design.`,
    written.asks_for_ratio && ASKS_FOR_RATIO,
  ].filter(Boolean);
  if (remarks.length) notify(remarks.join(" "));
}

export async function downloadReport() {
  const { text } = await callWithFiles("report", fileRequest());
  save(text, `${fileStem()}-report.html`, "text/html");
}

/** Save a file that the design names, such as an example's log. @param {string} name */
export function downloadAttachment(name) {
  save(attachment(name) ?? "", baseName(name), "application/octet-stream");
}

function fileStem() {
  const name = work.fileName.replace(/\.\w+$/, "") || String(work.designs[0]?.name ?? "");
  return name.replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "") || "design";
}

/** @param {BlobPart} content @param {string} name @param {string} type */
function save(content, name, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
