// Office's automatic bounds and units of a value axis.
import { clamp, sequence } from "../geometry.js";

export interface Scale {
  readonly min: number;
  readonly max: number;
  /** The distance between major ticks, or on a logarithmic axis their ratio. */
  readonly major: number;
  readonly logBase?: number | undefined;
}

export interface ScaleRequest {
  /** The extremes of the data. */
  readonly low: number;
  readonly high: number;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly major?: number | undefined;
  readonly logBase?: number | undefined;
  /** Whether the bounds leave no room beyond the data, as in 3D, radar and percentage charts. */
  readonly isTight?: boolean;
  /** How many intervals there is room for on a scale. */
  readonly capacity?: (scale: Scale) => number;
}

const HEADROOM = 0.05;
const MOST_INTERVALS = 10;
const MOST_TICKS = 500;
/** Data that spans less than this share of its far end does not start at zero. */
const NARROW = 1 / 6;
const EPSILON = 1e-9;
const HUGE = 1e300;

const tidy = (value: number): number => Number(value.toPrecision(14));

export function scaleFor(request: ScaleRequest): Scale {
  const hasData = request.low <= request.high;
  if (request.logBase !== undefined && request.logBase > 1)
    return logScale(hasData ? request : { ...request, low: 1, high: 10 }, request.logBase);
  const [from, to] = paddedRange(hasData ? request : { ...request, low: 0, high: 1 });
  const withUnit = (major: number): Scale => {
    const min = request.min ?? tidy(Math.floor(from / major + EPSILON) * major);
    const max = request.max ?? tidy(Math.ceil(to / major - EPSILON) * major);
    return { min, max: max > min ? max : min + major, major };
  };
  if (request.major !== undefined && request.major > (to - from) / MOST_TICKS) return withUnit(request.major);
  const power = 10 ** Math.floor(Math.log10((to - from) / MOST_INTERVALS));
  const scales = [1, 2, 5, 10, 20, 50, 100].map((step) => withUnit(tidy(step * power)));
  const fits = (scale: Scale): boolean =>
    (to - from) / scale.major <= MOST_INTERVALS + EPSILON &&
    (scale.major >= to - from ||
      (scale.max - scale.min) / scale.major <= (request.capacity?.(scale) ?? Infinity) + EPSILON);
  return scales.find(fits) ?? scales.at(-1)!;
}

function paddedRange(request: ScaleRequest): [number, number] {
  let low = clamp(request.min ?? Math.min(request.low, request.max ?? HUGE), -HUGE, HUGE);
  let high = clamp(request.max ?? Math.max(request.high, low), -HUGE, HUGE);
  const isFlat = low === high;
  if (request.min === undefined && low > 0 && (isFlat || high - low > high * NARROW)) low = 0;
  if (request.max === undefined && high < 0 && (isFlat || high - low > -low * NARROW)) high = 0;
  if (!(high - low > 1 / HUGE)) return [low, low + Math.max(1, Math.abs(low))];
  const room = request.isTight ? 0 : (high - low) * HEADROOM;
  return [request.min ?? (low === 0 ? 0 : low - room), request.max ?? (high === 0 ? 0 : high + room)];
}

function logScale({ low, high, min, max, major }: ScaleRequest, logBase: number): Scale {
  const exponent = (value: number): number => Math.log(value) / Math.log(logBase);
  const from =
    min !== undefined && min > 0 ? min : logBase ** Math.min(0, Math.floor(exponent(low > 0 ? low : 1) + EPSILON));
  const to = max ?? logBase ** Math.ceil(exponent(high > 0 ? high : 1) - EPSILON);
  return { min: from, max: to > from ? to : from * logBase, major: Math.max(major ?? 0, logBase), logBase };
}

/** The values of ticks, a unit apart from the minimum. */
export function ticksOf({ min, max, major, logBase }: Scale, unit = major): number[] {
  const count = logBase ? Math.log(max / min) / Math.log(unit) : (max - min) / unit;
  if (!(count <= MOST_TICKS * 5)) return [];
  return sequence(Math.floor(count + 1e-6) + 1).map((step) => {
    const value = logBase ? min * unit ** step : min + step * unit;
    return !logBase && Math.abs(value) < unit * EPSILON ? 0 : tidy(value);
  });
}

export function minorTicksOf(scale: Scale, unit = scale.major / 5): number[] {
  if (!scale.logBase) return ticksOf(scale, unit);
  return ticksOf(scale)
    .flatMap((tick) => sequence(8).map((step) => tick * (1 + ((step + 1) * (scale.major - 1)) / 9)))
    .filter((tick) => tick < scale.max);
}

/** How far along a scale a value is: 0 at its minimum and 1 at its maximum. */
export function shareOf({ min, max, logBase }: Scale, value: number): number {
  const share = logBase
    ? Math.log(Math.max(value, Number.MIN_VALUE) / min) / Math.log(max / min)
    : (value - min) / (max - min);
  return clamp(share || 0, -1000, 1000);
}
