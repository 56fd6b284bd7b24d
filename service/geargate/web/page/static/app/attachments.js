// The logs and other files that a design names. They are kept in the browser's own database.

import { notify } from "./notices.js";
import { call, Refused } from "./server.js";
import { setup } from "./setup.js";
import { work } from "./store.js";

const KEPT_MS = 30 * 24 * 3600 * 1000;

/** By id. @type {Map<string, Blob>} */
const contents = new Map();
/** By id, the key under which the server last held the file. @type {Map<string, string>} */
const serverKeys = new Map();

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answered(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function database() {
  const opening = indexedDB.open("geargate", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("files", { keyPath: "id" });
  return (await answered(opening)).transaction("files", "readwrite").objectStore("files");
}

/** Load the files of the saved work, and delete others that have long gone unused. */
export async function restoreAttachments() {
  const files = await database().catch(() => null);
  if (!files) return; // the form then asks for each file again
  const used = new Set(Object.values(work.files));
  for (const { id, content, usedAt } of await answered(files.getAll())) {
    if (used.has(id)) {
      contents.set(id, content);
      files.put({ id, content, usedAt: Date.now() });
    } else if (Date.now() - usedAt > KEPT_MS) files.delete(id);
  }
}

/**
 * Keep a copy of a file, which does not change when the original does.
 * @param {Blob} file
 * @returns {Promise<string>} Its id, for `work.files`.
 */
export async function keep(file) {
  refuseIfTooLarge(file.size);
  const id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const content = new Blob([await file.arrayBuffer()]);
  contents.set(id, content);
  try {
    await answered((await database()).put({ id, content, usedAt: Date.now() }));
  } catch {
    notify("This browser cannot keep the file. Add it again after a reload.", { isError: true });
  }
  return id;
}

/** @param {number} bytes */
export function refuseIfTooLarge(bytes) {
  if (bytes <= setup.max_upload_bytes) return;
  const most = `${Math.floor(setup.max_upload_bytes / 2 ** 20)} MiB`;
  const message = `The page takes files of up to ${most} in all. For more, use geargate check.`;
  throw new Refused([{ field: "", message }]);
}

/** The content of the file that a design calls `name`, if we have it. @param {string} name */
export function attachment(name) {
  return contents.get(work.files[name] ?? "");
}

/** A file's name without its folders. @param {string} path */
export function baseName(path) {
  return path.split(/[/\\]/).at(-1) ?? path;
}

/**
 * The name for a log in the design: its own, unless another axis has a log of that name.
 * @param {File} file
 * @param {string} id Its id from `keep`.
 * @param {unknown} replaced The name of the log that it takes the place of, if any.
 */
export function freeName(file, id, replaced) {
  const uses = JSON.stringify(work.designs).split(JSON.stringify(file.name)).length - 1;
  return uses > Number(replaced === file.name) ? `${id.slice(0, 4)}/${file.name}` : file.name;
}

/**
 * The names of the files that a design, or a part of one, refers to.
 * @param {unknown} data
 * @returns {string[]}
 */
export function namedFiles(data) {
  if (typeof data !== "object" || !data) return [];
  const names = Object.entries(data).flatMap(([key, value]) =>
    /^(file|urdf)$/i.test(key) && typeof value !== "object" ? [String(value)] : namedFiles(value),
  );
  return [...new Set(names)];
}

/**
 * Call a route with the files that `body` names. Those that the server holds are not sent again.
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} [signal]
 */
export async function callWithFiles(route, body, signal) {
  const sent = structuredClone(body); // the user may type on while the files are read
  const files = namedFiles(sent).flatMap((name) => {
    const content = attachment(name);
    return content ? [{ name, content, id: work.files[name] ?? "" }] : [];
  });
  refuseIfTooLarge(files.reduce((sum, file) => sum + file.content.size, 0));
  /** @param {boolean} whole */
  const send = async (whole) => {
    const uploads = files.map(async ({ name, content, id }) => {
      const key = whole ? undefined : serverKeys.get(id);
      return key ? { name, key } : { name, content: await toBase64(content) };
    });
    return call(route, { ...sent, uploads: await Promise.all(uploads) }, signal);
  };
  let answer = await send(false);
  if (answer.send_files_again) answer = await send(true);
  for (const { name, id } of files) serverKeys.set(id, answer.upload_keys[name]);
  return answer;
}

/** @param {Blob} content @returns {Promise<string>} */
export function toBase64(content) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}

/** @param {string} text */
export function fromBase64(text) {
  return new Blob([Uint8Array.from(atob(text), (character) => character.charCodeAt(0))]);
}
