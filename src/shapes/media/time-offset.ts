import { type Codec, scaled } from "../../schema/codecs.js";

const MILLISECONDS: Readonly<Record<string, number>> = { h: 36e5, min: 6e4, s: 1e3, ms: 1, µs: 1e-3, ns: 1e-6 };

/** ST_UniversalTimeOffset in milliseconds. A file may give a fraction or another unit, as in `1.5s`. */
export const timeOffset: Codec<number> = {
  ...scaled({ min: 0, max: 2 ** 31 - 1, scale: 1, unit: "milliseconds" }),
  read(text) {
    const [, amount, unit = "ms"] = /^\s*([\d.]+)(h|min|s|ms|µs|ns)?\s*$/.exec(text ?? "") ?? [];
    const time = Number(amount) * MILLISECONDS[unit]!;
    return Number.isFinite(time) ? time : undefined;
  },
};
