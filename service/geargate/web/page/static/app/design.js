// Reads and changes the design that is shown. In a machine that is one axis: it takes the shared
// fields that it does not give itself, and a change to one of those is for this axis alone. A
// robot belongs to the whole machine, whichever axis is shown.

import { findField } from "./setup.js";
import { work } from "./store.js";

/** @import { Data, Path } from "./types.js" */

/** @param {unknown} value @returns {value is Data} */
export function isGroup(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The document of the file that is shown, with all of its axes. */
export function shownDocument() {
  return work.designs[work.document] ?? {};
}

/** @param {Data} document */
export function axesOf(document) {
  return isGroup(document.axes) ? Object.keys(document.axes) : [];
}

/** Whether the form shows the fields that the axes of a machine share. */
export function showsSharedFields() {
  return !work.axis && axesOf(shownDocument()).length > 0;
}

/** The fields that the axes of the shown machine share. @returns {Data} */
function sharedFields() {
  const { axes: _axes, name: _name, robot: _robot, ...shared } = shownDocument();
  return shared;
}

/** @returns {Data} */
function ownFields() {
  const own = shownDocument().axes?.[work.axis];
  return isGroup(own) ? own : {};
}

/**
 * Whether a group gives a field, under either of the keys that a number may have.
 * @param {Data} group
 * @param {Path} path The path of the field.
 */
function gives(group, path) {
  const field = findField(path);
  const keys = [path.at(-1), field?.key, field?.key_with_own_unit];
  return keys.some((key) => key !== undefined && Object.hasOwn(group, key));
}

/** Whether this axis takes a field wholly from those that are shared. @param {string} key */
export function isShared(key) {
  return Boolean(work.axis) && !gives(ownFields(), [key]) && gives(sharedFields(), [key]);
}

/**
 * Whether both give the motion, but in different ways. The axis's duty cycle then stands alone.
 * @param {Data} shared
 * @param {Data} own
 * @param {Path} path
 */
function areOtherMotions(shared, own, path) {
  const [first, second] = [shared, own].map((cycle) =>
    ["segments", "moves", "trace", "file"].filter((key) => key in cycle).join(),
  );
  return path.join() === "duty_cycle" && Boolean(first && second) && first !== second;
}

/**
 * An axis's fields on top of the shared ones, key by key. Its null takes a shared value away.
 * @param {Data} shared
 * @param {Data} own
 * @param {Path} path
 * @returns {Data}
 */
function merged(shared, own, path) {
  if (areOtherMotions(shared, own, path)) return own;
  const inherited = Object.entries(shared).filter(([key]) => !gives(own, [...path, key]));
  const given = Object.entries(own)
    .filter(([key, value]) => value !== null || !gives(shared, [...path, key]))
    .map(([key, value]) => {
      const isBoth = isGroup(value) && isGroup(shared[key]);
      return [key, isBoth ? merged(shared[key], value, [...path, key]) : value];
    });
  return Object.fromEntries([...inherited, ...given]);
}

/**
 * The reverse of `merged`: what an axis must say for its design to be `wanted`.
 * @param {Data} shared
 * @param {Data} own What it said before. A value that it gave stays its own.
 * @param {Data} wanted
 * @param {Path} path
 * @returns {Data}
 */
function difference(shared, own, wanted, path) {
  if (areOtherMotions(shared, wanted, path)) return wanted;
  const removed = Object.keys(shared).filter((key) => !gives(wanted, [...path, key]));
  const given = Object.entries(wanted).flatMap(([key, value]) => {
    if (isGroup(value) && isGroup(shared[key])) {
      const inner = difference(shared[key], own[key] ?? {}, value, [...path, key]);
      return isEmpty(inner) ? [] : [[key, inner]];
    }
    const isSame = JSON.stringify(value) === JSON.stringify(shared[key]);
    return isSame && !Object.hasOwn(own, key) ? [] : [[key, value]];
  });
  return Object.fromEntries([...given, ...removed.map((key) => [key, null])]);
}

/** The fields of the design that is shown. Change them only through `write`. @returns {Data} */
export function shownDesign() {
  return work.axis ? merged(sharedFields(), ownFields(), []) : shownDocument();
}

/** The value at a path, or undefined. @param {Path} path @returns {any} */
export function read(path) {
  /** @type {any} */
  let node = path[0] === "robot" ? shownDocument() : shownDesign();
  for (const step of path) node = typeof node === "object" ? node?.[step] : undefined;
  return node ?? undefined;
}

/**
 * Set the value at a path, or with undefined remove it and any group that this leaves empty.
 * The caller then tells the store.
 * @param {Path} path
 * @param {unknown} value
 */
export function write(path, value) {
  if (!work.axis || path[0] === "robot") return put(shownDocument(), path, value);
  const wanted = structuredClone(shownDesign());
  put(wanted, path, value);
  shownDocument().axes[work.axis] = difference(sharedFields(), ownFields(), wanted, []);
}

/** @param {any} node @param {Path} path @param {unknown} value */
function put(node, [step = "", ...rest], value) {
  let child = value;
  if (rest.length) {
    const isList = typeof rest[0] === "number";
    const fits = isList ? Array.isArray(node[step]) : isGroup(node[step]);
    child = fits ? node[step] : isList ? [] : {};
    put(child, rest, value);
    if (isEmpty(child)) child = undefined;
  }
  if (Array.isArray(node)) {
    // An empty row keeps its place, so that the rows below it keep their numbers.
    while (node.length < Number(step)) node.push({});
    node[Number(step)] = child ?? {};
    while (node.length && isEmpty(node.at(-1))) node.pop();
  } else if (child === undefined) delete node[step];
  else node[step] = child;
}

/** @param {unknown} value */
function isEmpty(value) {
  return typeof value === "object" && value !== null && !Object.keys(value).length;
}
