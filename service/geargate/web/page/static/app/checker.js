// Checks the design after each change. An answer counts only while the design is still the one
// that was sent and the server is still the one that answered.

import { callWithFiles, namedFiles } from "./attachments.js";
import { call, messageOf, NO_ANSWER, Refused, serverIsUp } from "./server.js";
import { onChange, work } from "./store.js";

/** @import { Answer } from "./types.js" */

/**
 * @typedef {{state: "checking"}
 *   | {state: "answered", answer: Answer}
 *   | {state: "unavailable", message: string}} Status
 */

const PAUSE_MS = 150;
const PING_EVERY_MS = 4_000;
const PING_PATIENCE_MS = 6_000;
const IDENTITY_EVERY_MS = 60_000;

/** @type {Status} */
export let status = { state: "checking" };

/** @type {Set<() => void>} */
const listeners = new Set();
/** Counts the changes, so that a late answer is known for what it is. */
let revision = 0;
/** @type {AbortController | null} */
let running = null;
let timer = 0;
/** Identifies the rules, catalog and policy of the server that last answered. */
let serverIdentity = "";

/**
 * @param {() => void} listener Hears of each new `status`.
 * @param {AbortSignal} [until] Ends the listening.
 */
export function onStatus(listener, until) {
  listeners.add(listener);
  until?.addEventListener("abort", () => listeners.delete(listener));
}

/** The design file, as the routes take it. */
export function fileRequest() {
  const added = namedFiles(work.designs).filter((name) => work.addedLogs.includes(name));
  return { designs: work.designs, added_logs: added };
}

/** The design file and the place in it, as the routes that check a design take them. */
export function designRequest() {
  return { ...fileRequest(), document: work.document, axis: work.axis };
}

export function startChecking() {
  onChange(checkAgain);
  checkAgain();
  setInterval(ping, PING_EVERY_MS);
  setInterval(compareIdentity, IDENTITY_EVERY_MS);
  document.addEventListener("visibilitychange", () => ping().then(compareIdentity));
}

/** @param {Status} next */
function setStatus(next) {
  status = next;
  for (const listener of [...listeners]) listener();
}

function checkAgain() {
  revision += 1;
  setStatus({ state: "checking" });
  clearTimeout(timer);
  timer = setTimeout(check, PAUSE_MS);
}

/** One check runs at a time, so that typing beside a long log does not pile up work. */
async function check() {
  if (running || !work.designs.length) return;
  const sent = revision;
  running = new AbortController();
  /** @type {Status} */
  let next;
  try {
    const answer = await callWithFiles("check", designRequest(), running.signal);
    serverIdentity = answer.identity;
    next = { state: "answered", answer };
  } catch (error) {
    next =
      error instanceof Refused
        ? { state: "answered", answer: { result: null, problems: error.problems, summaries: [] } }
        : { state: "unavailable", message: messageOf(error) };
  }
  running = null;
  if (sent === revision) setStatus(next);
  else await check();
}

/** Notice a server that has gone or come back. */
async function ping() {
  if (document.hidden || !work.designs.length) return;
  const isUp = await serverIsUp(AbortSignal.timeout(PING_PATIENCE_MS));
  if (isUp) {
    if (status.state === "unavailable" && !running) checkAgain();
  } else if (!running && status.state !== "unavailable") {
    // A check that is under way shows no verdict, and finds out for itself.
    setStatus({ state: "unavailable", message: NO_ANSWER });
  }
}

/** Notice a server that was replaced by one with other rules, without a gap that a ping saw. */
async function compareIdentity() {
  if (document.hidden || status.state !== "answered" || !serverIdentity) return;
  const answer = await call("status").catch(() => null);
  if (answer && answer.identity !== serverIdentity) checkAgain();
}
