import { Color } from "../../drawing/color/color.js";
import { grown } from "../paint/extent.js";
import { INSIDE, type Ramp, SOLID, SPREAD } from "../scene/painting.js";
import type { Filter, LinearPaint, RadialPaint } from "../scene/scene.js";
import type { Definitions } from "./definitions.js";
import { type Attributes, boxAttributes, colorAttributes, matrixText, tag } from "./markup.js";

const USER_SPACE = "userSpaceOnUse";

export function gradientUrl(definitions: Definitions, paint: LinearPaint | RadialPaint): string {
  const stops = paint.stops
    .map(({ offset, color }) => tag("stop", { offset, ...colorAttributes(color, "stop-color", "stop-opacity") }))
    .join("");
  const geometry =
    paint.kind === "linear"
      ? { x1: paint.from.x, y1: paint.from.y, x2: paint.to.x, y2: paint.to.y }
      : { cx: 0, cy: 0, r: 1, gradientTransform: matrixText(paint.transform) };
  return definitions.url(`${paint.kind}Gradient`, { gradientUnits: USER_SPACE, ...geometry }, stops);
}

/** The attributes that put a group through a filter. */
export function filterAttributes(definitions: Definitions, filter: Filter): Attributes {
  const area = boxAttributes(grown(filter.bounds, 1));
  const steps = stepsOf(filter).join("");
  const settings = { filterUnits: USER_SPACE, ...area, "color-interpolation-filters": "sRGB" };
  const url = steps ? definitions.url("filter", settings, steps) : undefined;
  if (filter.kind !== "fade") return { filter: url };
  // A mask goes by lightness, which for white is its opacity.
  const stops = filter.mask.stops.map(({ offset, color }) => ({
    offset,
    color: Color.fromArgb(color.a, 255, 255, 255),
  }));
  const sheet = tag("rect", { ...area, fill: gradientUrl(definitions, { ...filter.mask, stops }) });
  return { filter: url, mask: definitions.url("mask", { maskUnits: USER_SPACE, ...area }, sheet) };
}

/** Each step takes the result of the one before it. */
function stepsOf(filter: Filter): string[] {
  switch (filter.kind) {
    case "blur":
    case "fade":
      return [blur(filter.blur)];
    case "silhouette":
      return [filter.grow > 0 ? blur(filter.grow / 2) + ramp(SPREAD) : "", blur(filter.blur), tint(filter.color)];
    case "innerShadow": {
      const offset = tag("feOffset", { dx: filter.offset.x, dy: filter.offset.y });
      return [
        offset,
        blur(filter.blur),
        ramp([-1, 1]),
        tint(filter.color),
        tag("feComposite", { in2: "SourceAlpha", operator: "in" }),
      ];
    }
    case "softEdge":
      return [
        ramp(SOLID),
        blur(filter.radius / 2),
        ramp(INSIDE, "edge"),
        tag("feComposite", { in: "SourceGraphic", in2: "edge", operator: "in" }),
      ];
  }
}

function blur(stdDeviation: number): string {
  return stdDeviation > 0 ? tag("feGaussianBlur", { stdDeviation }) : "";
}

function ramp([slope, intercept]: Ramp, result?: string): string {
  return tag("feComponentTransfer", { result }, tag("feFuncA", { type: "linear", slope, intercept }));
}

function tint({ r, g, b, a }: Color): string {
  const [red, green, blue, alpha] = [r, g, b, a].map((value) => (value / 255).toFixed(3));
  return tag("feColorMatrix", { values: `0 0 0 0 ${red!} 0 0 0 0 ${green!} 0 0 0 0 ${blue!} 0 0 0 ${alpha!} 0` });
}
