import { finishCharacters, plainCharacters } from "../../effective/portion.js";
import { shapeChild } from "../../effective/shape.js";
import { invalidArgument } from "../../errors.js";
import { partOf } from "../../opc/part.js";
import { Presentation } from "../../presentation/presentation.js";
import { checkOptions } from "../../schema/options.js";
import { AutoShape } from "../../shapes/auto-shape.js";
import { absoluteFrameOf } from "../../shapes/spaces.js";
import { Job } from "../job.js";
import { checkFlag, RENDER_OPTIONS, type RenderOptions } from "../options.js";
import { layOutLabel } from "./label.js";
import { lineText } from "./lines.js";
import { measureShape } from "./measured-shape.js";

/** The room that text takes. */
export interface TextMeasurement {
  /** The width in points. */
  readonly width: number;
  /** The height in points. */
  readonly height: number;
  /** The text of each line, as it shows. */
  readonly lines: readonly string[];
}

/** How a string is set. */
export interface MeasureTextOptions extends RenderOptions {
  /** The typeface. The default is Calibri. */
  readonly font?: string | undefined;
  /** The size in points, from 1 to 4,000. The default is 18. */
  readonly fontHeight?: number | undefined;
  /** Whether the text is bold. */
  readonly fontBold?: boolean | undefined;
  /** Whether the text is italic. */
  readonly fontItalic?: boolean | undefined;
  /** The width at which lines wrap, in points. By default they do not. */
  readonly maxWidth?: number | undefined;
}

/** The size from which new decks kern. */
const KERNED_FROM = 12;
let blank: Presentation | undefined;

/** Measures a shape's text as it shows, with the margins of its text frame. */
export function measureText(shape: AutoShape, options?: RenderOptions): Promise<TextMeasurement>;
/** Measures a string in one font, at single spacing and without margins. */
export function measureText(text: string, options?: MeasureTextOptions): Promise<TextMeasurement>;
export async function measureText(
  subject: AutoShape | string,
  options: MeasureTextOptions = {},
): Promise<TextMeasurement> {
  if (typeof subject === "string") return measureString(subject, options);
  if (!(subject instanceof AutoShape))
    throw invalidArgument("shape", subject, "a string or a shape that can hold text");
  checkOptions(options, RENDER_OPTIONS);
  const { element } = subject;
  if (!shapeChild(element, "txBody")) return { width: 0, height: 0, lines: [] };
  const { width, height, lines } = await new Job(options).layOut(partOf(element), (context) =>
    measureShape(context, element, absoluteFrameOf(element)),
  );
  return { width, height, lines: lines.map(({ line }) => lineText(line)) };
}

async function measureString(text: string, options: MeasureTextOptions): Promise<TextMeasurement> {
  checkOptions(options, [...RENDER_OPTIONS, "font", "fontHeight", "fontBold", "fontItalic", "maxWidth"]);
  const { font = "Calibri", fontHeight = 18, fontBold = false, fontItalic = false, maxWidth = Infinity } = options;
  if (typeof font !== "string" || !font) throw invalidArgument("font", font, "the name of a typeface");
  if (!Number.isFinite(fontHeight) || fontHeight < 1 || fontHeight > 4000)
    throw invalidArgument("fontHeight", fontHeight, "a number from 1 to 4000");
  if (typeof maxWidth !== "number" || !(maxWidth > 0)) throw invalidArgument("maxWidth", maxWidth, "a number above 0");
  checkFlag("fontBold", fontBold);
  checkFlag("fontItalic", fontItalic);
  // Layout needs a theme to stand on.
  const { part } = (blank ??= new Presentation()).masters.get(0);
  const { width, height, lines } = await new Job(options).layOut(part, (context) => {
    const fonts = { latinFont: font, eastAsianFont: font, complexScriptFont: font };
    const style = { ...plainCharacters(context.surface), ...fonts, fontHeight, fontBold, fontItalic };
    const format = finishCharacters(context.surface, { ...style, kerningMinimalSize: KERNED_FROM });
    return layOutLabel(context, text, format, { maxWidth });
  });
  return { width, height, lines };
}
