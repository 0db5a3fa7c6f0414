import { invalidArgument } from "../errors.js";

export const EMU_PER_POINT = 12_700;
/** Angles are stored in 60,000ths of a degree. */
export const ANGLE_UNIT = 60_000;
/** Proportions are stored in 1,000ths of a percent. */
export const PERCENT_UNIT = 1000;

/** Converts inches to points. */
export function inches(value: number): number {
  if (!Number.isFinite(value)) throw invalidArgument("inches", value, "a finite number");
  return value * 72;
}

/** Converts centimetres to points. */
export function cm(value: number): number {
  if (!Number.isFinite(value)) throw invalidArgument("cm", value, "a finite number");
  return (value * 72) / 2.54;
}

/** Points as whole EMU. */
export function toEmu(points: number): number {
  return Math.round(points * EMU_PER_POINT) + 0;
}
