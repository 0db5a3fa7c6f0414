// Strict writes `50%` and `1in` where Office's Transitional has integers.
import { entryOf, typeNameOf, type Named } from "./content-model.js";
import { TYPE_UNITS } from "./generated/units.js";

const EMU_PER_POINT = 12_700;
const EMU_PER_PICA = 12 * EMU_PER_POINT;
const EMU_PER_LENGTH = { mm: 36_000, cm: 360_000, in: 914_400, pt: EMU_PER_POINT, pc: EMU_PER_PICA, pi: EMU_PER_PICA };

/** For each unit of the integer form, how many of it each suffix is worth. */
const FACTORS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  percent: { "%": 1 },
  millipercent: { "%": 1000 },
  emu: EMU_PER_LENGTH,
  centipoint: Object.fromEntries(
    Object.entries(EMU_PER_LENGTH).map(([unit, emu]) => [unit, (emu * 100) / EMU_PER_POINT]),
  ),
};

const QUANTITY = /^\s*(-?\d+(?:\.\d+)?)(%|mm|cm|in|pt|pc|pi)\s*$/;

/** The percentages of Microsoft's extensions, which follow the file's dialect, as `element@attribute`. */
const EXTENSION_PERCENTAGES = [
  /^a14:artistic\w+@trans$/,
  /^a14:backgroundRemoval@[tblr]$/,
  /^a14:(fore|back)groundMark@[xy][12]$/,
  /^a14:(brightnessContrast@(bright|contrast)|saturation@sat|sharpenSoften@amount)$/,
  /@p14:(bounceEnd|presetBounceEnd)$/,
  /\bsummaryZmObj@(offset|scale)Factor[XY]$/,
];
const EXTENSION_LENGTHS = /^p14:tracePt@[xy]$/;

function unitOf(element: Named, attribute: string): string | undefined {
  const declared = entryOf(TYPE_UNITS, typeNameOf(element) ?? "")?.split(" ");
  const entry = declared?.find((text) => text.startsWith(`${attribute}=`));
  if (entry !== undefined) return entry.slice(attribute.length + 1);
  const path = `${element.name}@${attribute}`;
  if (EXTENSION_PERCENTAGES.some((pattern) => pattern.test(path))) return "millipercent";
  return EXTENSION_LENGTHS.test(path) ? "emu" : undefined;
}

/** An attribute's value as an integer if its type is a percentage or a length; otherwise the value as it is. */
export function integerForm(element: Named, attribute: string, value: string): string {
  const [, amount, suffix] = QUANTITY.exec(value) ?? [];
  if (suffix === undefined) return value;
  const factor = FACTORS[unitOf(element, attribute) ?? ""]?.[suffix];
  return factor === undefined ? value : String(Math.round(Number(amount) * factor));
}
