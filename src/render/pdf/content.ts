import type { Color } from "../../drawing/color/color.js";
import type { Matrix } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { Path } from "../scene/scene.js";
import type { Dictionary, PdfFile, Ref } from "./file.js";

/** Readers keep numbers in 32 bits. */
const LARGEST_NUMBER = 1e9;

/** A number that any reader takes: finite, and with no exponent. */
export function real(value: number, precision = 1e3): number {
  return Math.round(Math.min(Math.max(value || 0, -LARGEST_NUMBER), LARGEST_NUMBER) * precision) / precision;
}

export function matrixOf(matrix: Matrix): number[] {
  return matrix.map((value) => real(value, 1e6));
}

export function edgesOf({ x, y, width, height }: Box): number[] {
  return [x, y, x + width, y + height].map((value) => real(value));
}

export function componentsOf({ r, g, b }: Color): number[] {
  return [r, g, b].map((value) => real(value / 255, 1e4));
}

/** Text as the digits of UTF-16. */
export function hexOfText(text: string): string {
  return Array.from({ length: text.length }, (_, at) => hexOfCode(text.charCodeAt(at))).join("");
}

export function hexOfCode(code: number): string {
  return code.toString(16).padStart(4, "0");
}

/** The operators of a page, a form or a tile, with the resources that they name. */
export class Content {
  readonly resources: Record<string, Record<string, Ref>> = {};
  private readonly operators: string[] = [];

  add(operators: string): void {
    this.operators.push(operators);
  }

  /** The name by which operators use an object. */
  name(kind: "Font" | "XObject" | "ExtGState" | "Pattern" | "Shading", ref: Ref): string {
    (this.resources[kind] ??= {})[`R${ref.id}`] = ref;
    return `/R${ref.id}`;
  }

  transform(matrix: Matrix): void {
    this.add(`${matrixOf(matrix).join(" ")} cm`);
  }

  /** Adds a path, and the operator that paints it or clips to it. */
  path(path: Path, operator: string): void {
    // A clip needs a path even where it is empty.
    let text = path[0]?.type === "moveTo" ? "" : "0 0 m ";
    for (const step of path) {
      if (step.type === "close") text += "h ";
      else if (step.type !== "cubicTo")
        text += `${real(step.x)} ${real(step.y)} ${step.type === "moveTo" ? "m" : "l"} `;
      else
        text += `${real(step.x1)} ${real(step.y1)} ${real(step.x2)} ${real(step.y2)} ${real(step.x)} ${real(step.y)} c `;
    }
    this.add(text + operator);
  }

  toBytes(): Uint8Array {
    return new TextEncoder().encode(`${this.operators.join("\n")}\n`);
  }

  /** The content as a transparency group. */
  toGroup(file: PdfFile, box: Box, attributes: Dictionary = {}): Ref {
    const Group = { S: "Transparency", I: true, ...attributes };
    const form = { Type: "XObject", Subtype: "Form", BBox: edgesOf(box), Group, Resources: this.resources };
    return file.add(form, this.toBytes());
  }
}
