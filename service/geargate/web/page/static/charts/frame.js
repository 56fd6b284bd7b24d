// The axes and the grid that the plots share.

import { svg } from "../app/dom.js";
import { shortNumber } from "../app/words.js";

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} at Where a value lies in the picture.
 * @property {number[]} ticks
 */

/**
 * A linear scale with round ticks.
 * @param {[low: number, high: number]} values
 * @param {[from: number, to: number]} pixels
 * @param {number} tickCount About how many ticks are wanted.
 * @returns {Scale}
 */
export function linearScale([low, high], [from, to], tickCount) {
  const span = high - low || 1;
  const power = 10 ** Math.floor(Math.log10(span / tickCount));
  const step = power * ([1, 2, 5].find((times) => times * power * tickCount >= span) ?? 10);
  const first = Math.ceil(low / step);
  const count = Math.min(Math.floor((low + span) / step) - first + 1, 2 * tickCount);
  const ticks = Array.from({ length: count }, (_, index) => (first + index) * step + 0);
  return { at: (value) => from + ((value - low) / span) * (to - from), ticks };
}

/**
 * A logarithmic scale, for values above zero.
 * @param {[low: number, high: number]} values
 * @param {[from: number, to: number]} pixels
 * @returns {Scale}
 */
export function logScale([low, high], [from, to]) {
  const [start, end] = [Math.log10(low), Math.log10(high)];
  const steps = end - start > 3 ? [1] : end - start > 1 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks = [];
  for (let power = Math.floor(start); power <= end; power += 1) {
    ticks.push(...steps.map((step) => step * 10 ** power).filter((t) => t >= low && t <= high));
  }
  return {
    at: (value) => from + ((Math.log10(value) - start) / (end - start)) * (to - from),
    ticks,
  };
}

/**
 * Grid lines and the numbers along both axes.
 * @param {Scale} x
 * @param {Scale} y
 * @param {{left: number, right: number, top: number, bottom: number}} box
 */
export function grid(x, y, { left, right, top, bottom }) {
  const across = y.ticks.flatMap((tick) => [
    svg("line", {
      class: tick ? "grid" : "zero",
      x1: left,
      x2: right,
      y1: y.at(tick),
      y2: y.at(tick),
    }),
    svg("text", { class: "tick end", x: left - 6, y: y.at(tick) + 4 }, shortNumber(tick, 6)),
  ]);
  const up = x.ticks.flatMap((tick) => [
    svg("line", { class: "grid", x1: x.at(tick), x2: x.at(tick), y1: top, y2: bottom }),
    svg("text", { class: "tick middle", x: x.at(tick), y: bottom + 15 }, shortNumber(tick, 9)),
  ]);
  return svg("g", {}, across, up);
}
