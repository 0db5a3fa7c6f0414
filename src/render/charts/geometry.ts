import type { Point } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";

export type Side = "l" | "t" | "r" | "b";
export type Insets = Record<Side, number>;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const RADIANS = Math.PI / 180;

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function sum(values: readonly (number | null)[]): number {
  return values.reduce<number>((total, value) => total + (value ?? 0), 0);
}

export function largest(values: readonly number[], least = 0): number {
  return values.reduce((most, value) => Math.max(most, value), least);
}

export function smallest(values: readonly number[], most = Infinity): number {
  return values.reduce((least, value) => Math.min(least, value), most);
}

export function sequence(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function inset(box: Box, by: Partial<Insets> | number): Box {
  const { l = 0, t = 0, r = 0, b = 0 } = typeof by === "number" ? { l: by, t: by, r: by, b: by } : by;
  return { x: box.x + l, y: box.y + t, width: Math.max(1, box.width - l - r), height: Math.max(1, box.height - t - b) };
}

export function centered({ x, y }: Point, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** A box of some size on one side of a point, or around it. */
export function beside({ x, y }: Point, size: Size, side: string, gap: number): Box {
  const across = Number(side === "r") - Number(side === "l");
  const down = Number(side === "b") - Number(side === "t");
  return centered({ x: x + across * (gap + size.width / 2), y: y + down * (gap + size.height / 2) }, size);
}

/** The point at an angle in degrees, clockwise from the top. */
export function polar({ x, y }: Point, radius: number, angle: number, squash = 1): Point {
  return { x: x + radius * Math.sin(angle * RADIANS), y: y - radius * squash * Math.cos(angle * RADIANS) };
}

/** A box of some size that touches a point from the direction of an angle. */
export function outward(point: Point, size: Size, angle: number): Box {
  const across = clamp(2 * Math.sin(angle * RADIANS), -1, 1);
  const down = clamp(-2 * Math.cos(angle * RADIANS), -1, 1);
  return centered({ x: point.x + (across * size.width) / 2, y: point.y + (down * size.height) / 2 }, size);
}

/** How far some boxes stand out of another on each side. */
export function overhang(boxes: readonly Box[], box: Box): Insets {
  return {
    l: largest(boxes.map(({ x }) => box.x - x)),
    t: largest(boxes.map(({ y }) => box.y - y)),
    r: largest(boxes.map(({ x, width }) => x + width - box.x - box.width)),
    b: largest(boxes.map(({ y, height }) => y + height - box.y - box.height)),
  };
}
