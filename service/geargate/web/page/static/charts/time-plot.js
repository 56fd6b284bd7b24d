// Torque or speed over one cycle, against the gear's ratings.

import { h, svg } from "../app/dom.js";
import { shortNumber } from "../app/words.js";
import { grid, linearScale } from "./frame.js";

/** @import { TimePlot } from "../app/types.js" */

const [WIDTH, HEIGHT] = [520, 150];
const BOX = { left: 46, right: WIDTH - 8, top: 6, bottom: HEIGHT - 20 };
/** A rating that is more than this many times the curve's peak would flatten the curve. */
const FARTHEST = 4;

/** @param {TimePlot} plot */
export function timePlot(plot) {
  const [lowest, highest] = [Math.min(...plot.values, 0), Math.max(...plot.values, 0)];
  const peak = Math.max(highest, -lowest);
  const isNear = (/** @type {number} */ value) => value <= FARTHEST * peak;
  // A rating holds in both directions, so it is drawn on each side that the curve comes near.
  const heights = (/** @type {number} */ value) => [
    ...(highest >= -lowest || highest > value / 2 ? [value] : []),
    ...(highest < -lowest || -lowest > value / 2 ? [-value] : []),
  ];
  const reach = [
    lowest,
    highest,
    ...plot.levels.flatMap((l) => (isNear(l.value) ? heights(l.value) : [])),
  ];
  const [low, high] = [Math.min(...reach), Math.max(...reach)];
  const room = 0.08 * (high - low);
  const x = linearScale([plot.time[0] ?? 0, plot.time.at(-1) ?? 1], [BOX.left, BOX.right], 7);
  const y = linearScale([low < 0 ? low - room : 0, high + room], [BOX.bottom, BOX.top], 5);

  const points = plot.values.map((value, at) => `${x.at(plot.time[at] ?? 0)},${y.at(value)}`);
  const lines = plot.levels.flatMap((level, index) =>
    heights(level.value)
      .slice(0, isNear(level.value) ? (level.is_limit ? 2 : 1) : 0)
      .map((value) =>
        svg("path", { class: stroke(level, index), d: `M${BOX.left} ${y.at(value)}H${BOX.right}` }),
      ),
  );
  const label = `${plot.title} over time, from ${shortNumber(lowest)} to ${shortNumber(highest)} ${plot.unit}`;
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": label },
    grid(x, y, BOX),
    svg("polygon", {
      class: "area",
      points: `${BOX.left},${y.at(0)} ${points.join(" ")} ${BOX.right},${y.at(0)}`,
    }),
    lines,
    svg("polyline", { class: "curve", points: points.join(" ") }),
  );
  const legend = plot.levels.map((level, index) => {
    const sample = svg("path", { class: stroke(level, index), d: "M0 4H18" });
    const key = svg("svg", { viewBox: "0 0 18 8", width: 18, "aria-hidden": "true" }, sample);
    const text = `${level.name} ${level.text}`;
    return isNear(level.value) ? h("li", {}, key, text) : h("li", {}, `${text} (off the scale)`);
  });
  const title = [h("strong", {}, plot.title), ` in ${plot.unit} at the output, over time in s`];
  const caption = h("figcaption", {}, title);
  return h("figure", { class: "chart" }, caption, picture, h("ul", { class: "legend" }, legend));
}

/** @param {TimePlot["levels"][number]} level @param {number} index */
function stroke(level, index) {
  return level.is_limit ? `level limit-${Math.min(index, 2)}` : "level own";
}
