import { invalidArgument } from "../../errors.js";
import { type Codec, positiveAngle } from "../../schema/codecs.js";
import { ANGLE_UNIT } from "../../schema/units.js";

const FULL_TURN = 360 * ANGLE_UNIT;

/** A direction in degrees. The file holds 0 up to 360, so -45 is stored as 315 and 360 as 0. */
export const direction: Codec<number> = {
  ...positiveAngle,
  write(value, name) {
    if (typeof value !== "number" || !Number.isFinite(value)) throw invalidArgument(name, value, "a number of degrees");
    return String((Math.round((value % 360) * ANGLE_UNIT) + FULL_TURN) % FULL_TURN);
  },
};
