// Calls to the server that the page came from. It calls nothing else.

import { askForToken } from "./token.js";

/** @import { Problem } from "./types.js" */

/** The server answered, and refused what was sent. */
export class Refused extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems.map((p) => (p.field ? `${p.field}: ${p.message}` : p.message)).join("\n"));
    this.problems = problems;
  }
}

/** The server gave no usable answer. */
export class Unavailable extends Error {}

export const NO_ANSWER = "The geargate server does not answer.";

/** @param {AbortSignal} signal */
export async function serverIsUp(signal) {
  const response = await fetch("healthz", { signal, cache: "no-store" }).catch(() => null);
  return Boolean(response?.ok);
}

/**
 * Call one of the page's own routes.
 * @param {string} name
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 */
export function call(name, body = {}, signal = undefined) {
  return post(`page/${name}`, body, signal);
}

/**
 * Call a method of the API that lists things, and gather all of its pages.
 * @param {string} method
 * @param {object} [body]
 * @returns {Promise<any[]>}
 */
export async function rpcPages(method, body = {}) {
  const pages = [await rpc(method, body)];
  while (pages.at(-1).nextPageToken) {
    pages.push(await rpc(method, { ...body, pageToken: pages.at(-1).nextPageToken }));
  }
  return pages;
}

/**
 * Call a method of the API.
 * @param {string} method
 * @param {object} body
 */
export function rpc(method, body) {
  return post(`geargate.v1.ValidationService/${method}`, body, undefined);
}

/**
 * @param {string} path
 * @param {object} body
 * @param {AbortSignal | undefined} signal
 * @returns {Promise<any>}
 */
async function post(path, body, signal) {
  const token = sessionStorage.getItem("geargate.token");
  const headers = new Headers({ "Content-Type": "application/json" });
  if (token) headers.set("Authorization", `Bearer ${token}`);
  const request = { method: "POST", headers, body: JSON.stringify(body), signal };
  const response = await fetch(path, request).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (!response || !answer) throw new Unavailable(NO_ANSWER);
  if (response.ok) return answer;
  if (response.status === 401) {
    sessionStorage.setItem("geargate.token", await askForToken(Boolean(token)));
    return post(path, body, undefined);
  }
  if (answer.code === "invalid_argument" || answer.code === "not_found") {
    throw new Refused(problemsOf(answer));
  }
  throw new Unavailable(answer.message || NO_ANSWER);
}

/**
 * @param {{message: string, details?: {debug?: any}[]}} error An error of the Connect protocol.
 * @returns {Problem[]}
 */
function problemsOf(error) {
  const named = (error.details ?? []).flatMap((detail) => detail.debug?.fieldViolations ?? []);
  const problems = named.map((one) => ({ field: one.field ?? "", message: one.description }));
  return problems.length ? problems : [{ field: "", message: error.message }];
}

/** The sentence to show for something that was thrown. @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
