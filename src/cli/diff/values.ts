// Compares the plain values that the library gives, down to the property that differs.
import { createHash } from "node:crypto";
import { Color, type Image } from "../../index.js";
import { rounded } from "../outline/outline.js";

export type Value = string | number | boolean | null;

/** One property that differs. `null` stands for none. */
export interface Difference {
  readonly property: string;
  readonly before: Value;
  readonly after: Value;
}

const imageLabels = new WeakMap<Image, string>();

export function digest(data: Uint8Array | string): string {
  return createHash("sha256").update(data).digest("hex").slice(0, 12);
}

export function differences(before: unknown, after: unknown, property = ""): Difference[] {
  if (before === after) return [];
  if (isRecord(before) && isRecord(after)) {
    // Where a fill changes its kind, the settings of either kind only add noise.
    const names =
      before.fillType === after.fillType
        ? new Set([...Object.keys(before), ...Object.keys(after)])
        : ["fillType", "solidFillColor"];
    return [...names].flatMap((name) =>
      differences(before[name], after[name], property ? `${property}.${name}` : name),
    );
  }
  const [was, is] = [valueOf(before), valueOf(after)];
  return was === is ? [] : [{ property, before: was, after: is }];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function valueOf(value: unknown): Value {
  if (value == null) return null;
  if (typeof value === "number") return rounded(value);
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (value instanceof Color) return value.toHex();
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value)) return `[${value.map(valueOf).join(", ")}]`;
  if (typeof value === "object" && "binaryData" in value) return imageLabel(value as Image);
  return `{${Object.entries(value)
    .map(([name, item]) => `${name}: ${valueOf(item)}`)
    .join(", ")}}`;
}

function imageLabel(image: Image): string {
  if (!imageLabels.has(image)) imageLabels.set(image, `${image.contentType} ${digest(image.binaryData)}`);
  return imageLabels.get(image)!;
}
