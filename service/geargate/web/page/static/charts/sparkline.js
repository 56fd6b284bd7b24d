// A small plot of one column of a log.

import { svg } from "../app/dom.js";

const [WIDTH, HEIGHT] = [140, 32];

/** @param {number[]} values In the order of the rows. */
export function sparkline(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const points = values.map((value, index) => {
    const share = high > low ? (value - low) / (high - low) : 0.5;
    return `${(index / (values.length - 1 || 1)) * WIDTH},${2 + (1 - share) * (HEIGHT - 4)}`;
  });
  const box = { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none" };
  const line = svg("polyline", { class: "curve", points: points.join(" ") });
  return svg("svg", { class: "sparkline", "aria-hidden": "true", ...box }, line);
}
