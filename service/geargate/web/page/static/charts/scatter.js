// The candidates' mass against their margin. The table holds the same, for the keyboard.

import { h, svg } from "../app/dom.js";
import { counted } from "../app/words.js";
import { grid, linearScale, logScale } from "./frame.js";

/** @import { Candidate } from "../app/types.js" */

const [WIDTH, HEIGHT] = [400, 320];
/** The labels of the chosen models stand at different heights, as their points may be close. */
const LABEL_HEIGHTS = [-8, 16, -22];
const BOX = { left: 46, right: WIDTH - 10, top: 10, bottom: HEIGHT - 38 };

/**
 * @param {Candidate[]} candidates
 * @param {Set<string>} chosen The models that are marked for comparison.
 * @param {(model: string) => void} onClick
 */
export function massAgainstMargin(candidates, chosen, onClick) {
  const points = candidates.flatMap((candidate) => {
    const [mass, margin] = [candidate.figures.mass_kg?.value, candidate.figures.margin?.value];
    return mass && margin != null ? [{ candidate, mass, margin }] : [];
  });
  const left = candidates.length - points.length;
  const note = left > 0 && ` Not drawn, for lack of a mass or a margin: ${counted(left, "model")}.`;
  const caption = h(
    "figcaption",
    {},
    "Further left is lighter, and higher has more in reserve.",
    points.some((point) => point.margin < 0) &&
      " Below zero, the design exceeds a limit that raises a caution but does not fail it.",
    note,
  );
  if (!points.length) return h("figure", { class: "chart" }, caption);

  const masses = points.map((point) => point.mass);
  const lowest = Math.min(0, ...points.map((point) => point.margin));
  const x = logScale([Math.min(...masses) / 1.3, Math.max(...masses) * 1.3], [BOX.left, BOX.right]);
  const y = linearScale(
    [lowest * 1.1, Math.max(20, ...points.map((point) => point.margin)) * 1.15],
    [BOX.bottom, BOX.top],
    5,
  );
  points.sort(
    (a, b) => Number(chosen.has(a.candidate.model)) - Number(chosen.has(b.candidate.model)),
  );
  const marks = points.map(({ candidate, mass, margin }) => {
    const isRight = x.at(mass) > WIDTH / 2;
    const shape =
      candidate.verdict === "pass" ? svg("circle", { r: 5 }) : svg("path", { d: "M0-6L6 5H-6z" });
    const mark = svg(
      "g",
      {
        class: `point ${candidate.verdict}${chosen.has(candidate.model) ? " chosen" : ""}`,
        transform: `translate(${x.at(mass)} ${y.at(margin)})`,
        "data-model": candidate.model,
      },
      shape,
      svg(
        "text",
        {
          x: isRight ? -10 : 10,
          y: LABEL_HEIGHTS[[...chosen].indexOf(candidate.model)] ?? 4,
          class: isRight ? "end" : "",
        },
        candidate.model,
      ),
    );
    mark.addEventListener("click", () => onClick(candidate.model));
    return mark;
  });
  const label = `Mass against margin for ${counted(points.length, "model")}`;
  const middle = (BOX.top + BOX.bottom) / 2;
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": label },
    grid(x, y, BOX),
    svg(
      "text",
      { class: "tick middle", x: (BOX.left + BOX.right) / 2, y: HEIGHT - 4 },
      "Mass (kg)",
    ),
    svg(
      "text",
      { class: "tick middle", transform: `translate(11 ${middle}) rotate(-90)` },
      "Margin (%)",
    ),
    marks,
  );
  const legend = [h("li", { class: "pass" }, "● Pass"), h("li", { class: "caution" }, "▲ Caution")];
  return h("figure", { class: "chart" }, picture, h("ul", { class: "legend" }, legend), caption);
}
