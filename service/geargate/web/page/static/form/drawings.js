// Small drawings that show where forces, arms and masses are measured.

import { h, svg } from "../app/dom.js";

/** @param {number} x1 @param {number} y1 @param {number} x2 @param {number} y2 */
function arrowhead(x1, y1, x2, y2) {
  const turn = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
  const transform = `translate(${x2} ${y2}) rotate(${turn})`;
  return svg("path", { d: "M0 0l-8 -3v6z", class: "head", transform });
}

/**
 * An arrow with its label. It lights up while the input at `path` has the focus.
 * @param {"force" | "length"} kind A length has a head at each end.
 * @param {string} path
 * @param {[number, number, number, number]} line
 * @param {[text: string, x: number, y: number]} label
 */
function arrow(kind, path, [x1, y1, x2, y2], [text, x, y]) {
  return svg(
    "g",
    { class: kind, "data-draws": path },
    svg("line", { x1, y1, x2, y2 }),
    arrowhead(x1, y1, x2, y2),
    kind === "length" && arrowhead(x2, y2, x1, y1),
    svg("text", { x, y }, text),
  );
}

/** The gear from the side, with its output flange's face at x = 96 and its axis at y = 92. */
function gear() {
  return [
    svg("rect", { class: "part", x: 6, y: 72, width: 30, height: 40, rx: 3 }),
    svg("rect", { class: "part", x: 36, y: 54, width: 46, height: 76, rx: 4 }),
    svg("rect", { class: "part flange", x: 82, y: 66, width: 14, height: 52, rx: 1 }),
    svg("text", { class: "note", x: 59, y: 86 }, "Gear"),
    svg("path", { class: "centre", d: "M0 92H250" }),
    svg("path", { class: "guide", d: "M96 118V152" }),
    svg("text", { class: "note", x: 58, y: 148 }, "Flange face"),
  ];
}

/** @param {string} description @param {number} width @param {SVGElement[]} parts */
function drawing(description, width, parts) {
  const attributes = { viewBox: `0 0 ${width} 164`, width, role: "img", "aria-label": description };
  return h("figure", { class: "drawing" }, svg("svg", attributes, parts));
}

export function forcesDrawing() {
  const description =
    "The radial force Fr acts across the axis, at the arm Lr from the flange's face. " +
    "The axial force Fa acts along the axis, at the arm La from the axis.";
  return drawing(description, 270, [
    svg("path", { class: "part load", d: "M96 76H176V40H192V108H96z" }),
    ...gear(),
    svg("path", { class: "guide", d: "M148 76V152" }),
    arrow("force", "output_load.radial_n", [148, 22, 148, 75], ["Fr", 148, 15]),
    arrow("length", "output_load.radial_arm_m", [97, 142, 147, 142], ["Lr", 122, 135]),
    arrow("force", "output_load.axial_n", [246, 48, 193, 48], ["Fa", 258, 52]),
    arrow("length", "output_load.axial_arm_m", [222, 50, 222, 91], ["La", 235, 75]),
    svg(
      "g",
      { class: "force", "data-draws": "output_load.moment_nm" },
      svg("path", { d: "M80 42A24 24 0 0 1 116 46" }),
      arrowhead(112, 41, 120, 52),
      svg("text", { x: 96, y: 27 }, "M0"),
    ),
  ]);
}

export function bodyDrawing() {
  const description =
    "A part's centre of mass lies at its radius from the axis, and at its offset beyond the " +
    "flange's face. If the axis is horizontal, the part is level at 0°, and greater angles raise it.";
  const body = "mechanism.bodies";
  return drawing(description, 480, [
    svg("path", { class: "part load", d: "M96 80H140V30H156V104H96z" }),
    ...gear(),
    svg("path", { class: "guide", d: "M148 30V152M148 30H196" }),
    svg("circle", { class: "mass", cx: 148, cy: 30, r: 9 }),
    svg("text", { class: "note", x: 148, y: 13 }, "Centre of mass"),
    arrow("length", `${body}.radius_m`, [186, 31, 186, 91], ["Radius", 214, 65]),
    arrow("length", `${body}.offset_m`, [97, 142, 147, 142], ["Offset", 122, 133]),
    svg("circle", { class: "part", cx: 330, cy: 92, r: 38 }),
    svg("circle", { class: "part flange", cx: 330, cy: 92, r: 26 }),
    svg("path", { class: "part load", d: "M326 86L414 25l8 11L334 98z" }),
    svg("path", { class: "centre", d: "M282 92H474" }),
    svg("circle", { class: "mass", cx: 418, cy: 30, r: 9 }),
    svg(
      "g",
      { class: "length", "data-draws": "duty_cycle.moves.to_deg" },
      svg("path", { d: "M410 92A80 80 0 0 0 402 57" }),
      arrowhead(406, 66, 400, 53),
      svg("text", { x: 434, y: 74 }, "Angle"),
    ),
    svg("text", { class: "note", x: 440, y: 108 }, "0° is level"),
    svg("text", { class: "note", x: 330, y: 148 }, "Facing the flange"),
  ]);
}

/** Light up the arrow of the input that has the focus. @param {HTMLElement} form */
export function followFocus(form) {
  form.addEventListener("focusin", (event) => {
    const input = event.target instanceof Element && event.target.closest("[data-path]");
    const path = input ? input.getAttribute("data-path")?.replace(/\[\d+\]/g, "") : "";
    for (const part of form.querySelectorAll("[data-draws]")) {
      part.classList.toggle("lit", part.getAttribute("data-draws") === path);
    }
  });
}
