import type { Color } from "../../drawing/color/color.js";
import type { Matrix } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import type { Path } from "../scene/scene.js";
import type { PdfFile } from "./file.js";
import { type Dictionary, real, type Ref } from "./values.js";

export function matrixOf(matrix: Matrix): number[] {
  return matrix.map((value) => real(value, 1e6));
}

export function edgesOf({ x, y, width, height }: Box): number[] {
  return [x, y, x + width, y + height].map((value) => real(value));
}

export function componentsOf({ r, g, b }: Color): number[] {
  return [r, g, b].map((value) => real(value / 255, 1e4));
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

  image(image: Ref, { x, y, width, height }: Box): void {
    this.add("q");
    this.transform([width, 0, 0, -height, x, y + height]);
    this.add(`${this.name("XObject", image)} Do Q`);
  }

  toString(): string {
    return this.operators.join("\n");
  }

  /** The content as a transparency group. */
  toGroup(file: PdfFile, box: Box, attributes: Dictionary = {}): Ref {
    const Group = { S: "Transparency", I: true, ...attributes };
    const form = { Type: "XObject", Subtype: "Form", BBox: edgesOf(box), Group, Resources: this.resources };
    return file.add(form, this.toString());
  }

  /** A graphics state that shows what is painted only as far as this content, in greys, is light. */
  toMask(file: PdfFile, box: Box): Ref {
    return file.add({ SMask: { S: "Luminosity", G: this.toGroup(file, box, { CS: "DeviceGray" }) } });
  }
}
