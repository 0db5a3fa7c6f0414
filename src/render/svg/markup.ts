import type { Color } from "../../drawing/color/color.js";
import type { Matrix } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { Path } from "../scene/scene.js";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What has a meaning in markup, and what XML cannot hold. */
const UNSAFE = /[&<>"]|[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Text as content or as a quoted value, for both XML and HTML. */
export function escape(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? " ");
}

/** An element. Values are escaped here, whereas `content` is markup. Without content it closes itself, as SVG allows. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  let start = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) start += ` ${key}="${typeof value === "number" ? decimal(value) : escape(value)}"`;
  }
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

/** A number to a hundredth, or to four digits where it is small, since its space may be magnified. */
function decimal(value: number): number {
  if (!Number.isFinite(value) || Math.abs(value) < 1e-9) return 0;
  return Math.abs(value) >= 10 ? Math.round(value * 100) / 100 : Number(value.toPrecision(4));
}

export function matrixText(matrix: Matrix): string {
  return `matrix(${matrix.map((value) => (Number.isFinite(value) ? Number(value.toPrecision(7)) : 0)).join(" ")})`;
}

export function pathText(path: Path): string {
  const point = (x: number, y: number): string => `${decimal(x)} ${decimal(y)}`;
  let text = "";
  for (const step of path) {
    if (step.type === "close") text += text && "Z";
    else if (!text) text += `M${point(step.x, step.y)}`;
    else if (step.type !== "cubicTo") text += (step.type === "moveTo" ? "M" : "L") + point(step.x, step.y);
    else text += `C${point(step.x1, step.y1)} ${point(step.x2, step.y2)} ${point(step.x, step.y)}`;
  }
  return text;
}

export function boxAttributes({ x, y, width, height }: Box): Attributes {
  return { x, y, width: Math.max(width, 0), height: Math.max(height, 0) };
}

/** A colour and its opacity, which older viewers do not read from one value. */
export function colorAttributes({ r, g, b, a }: Color, color: string, opacity = `${color}-opacity`): Attributes {
  const digits = ((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1);
  return { [color]: `#${digits}`, [opacity]: a < 255 ? a / 255 : undefined };
}
