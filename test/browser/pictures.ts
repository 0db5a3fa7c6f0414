import { expect } from "vitest";
import { pixelsOf } from "../render/canvas-samples.js";

/** The share of the values of two pictures that differ by more than 48 of 255. */
export async function difference(first: Uint8Array, second: Uint8Array) {
  const [{ data }, other] = [await pixelsOf(first), await pixelsOf(second)];
  expect(other.data.length).toBe(data.length);
  return data.filter((value, index) => Math.abs(value - other.data[index]!) > 48).length / data.length;
}
