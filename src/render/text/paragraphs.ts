// Sets the paragraphs of a body as lines that know their height and the space around them.
import type { TextBody } from "../../effective/text-body.js";
import type { EffectiveParagraphFormat, EffectiveTextFrameFormat } from "../../effective/text-values.js";
import { solidFill } from "../../effective/fill.js";
import { NO_LINE } from "../../effective/line.js";
import { findChild } from "../../schema/children.js";
import { BulletType } from "../../text/enums.js";
import type { TextSpacing } from "../../text/spacing.js";
import type { XmlElement } from "../../xml/element.js";
import { isSymbolFont } from "../fonts/symbols.js";
import type { LayoutContext } from "../scene/context.js";
import { breaksOf } from "./breaks.js";
import { type Cluster, clustersOf, fontOf } from "./clusters.js";
import { widthOf, wrap, type WrappedLine } from "./lines.js";
import { Numbering } from "./numbering.js";
import { type Run, runOf, runsOf } from "./runs.js";

export interface Bullet {
  readonly start: number;
  readonly width: number;
  /** None for a picture, which is a square. */
  readonly clusters: readonly Cluster[];
}

export interface Line extends WrappedLine, LineHeight {
  readonly format: EffectiveParagraphFormat;
  readonly bullet: Bullet | undefined;
  /** The space between this line and the one before. */
  readonly gap: number;
}

export interface LineHeight {
  /** From the top of the line to its baseline. */
  readonly above: number;
  readonly below: number;
}

/** PowerPoint's single spacing, whatever the font. */
export const LINE_HEIGHT = 1.2;
/** The part of a line above its baseline, at any spacing but single. */
const SPACED_ASCENT = 0.75;
const PICTURE_BULLET_SIZE = 0.7;
const MOST_CHARACTERS = 200_000;

/** `width` is infinite for text that does not wrap. */
export function linesOf(
  context: LayoutContext,
  body: XmlElement,
  look: TextBody,
  frame: EffectiveTextFrameFormat,
  width: number,
): Line[] {
  const lines: Line[] = [];
  const numbering = new Numbering();
  let [after, room] = [0, MOST_CHARACTERS];
  for (const paragraph of body.children.filter(({ name }) => name === "a:p")) {
    const format = look.paragraph(paragraph);
    const runs = runsOf(context, paragraph, look, frame.fontScale).flatMap((run) => {
      const text = run.text.slice(0, Math.max(0, room));
      room -= run.text.length;
      return text ? [{ ...run, text }] : [];
    });
    const first = runs.find(({ text }) => text !== "\n");
    const bullet = first && bulletOf(context, format, first, numbering.next(format));
    const clusters = clustersOf(context, runs, format.rightToLeft);
    if (isStacked(frame)) for (const cluster of clusters) cluster.advance = cluster.size * LINE_HEIGHT;
    const { marginLeft, marginRight, indent } = format;
    const hanging = indent < 0 ? Math.max(marginLeft, -indent) : 0;
    const firstStart = bullet ? Math.max(bullet.start + bullet.width, hanging) : Math.max(0, marginLeft + indent);
    const measure = { firstStart, start: marginLeft, end: width - marginRight };

    const wrapped = wrap(clusters, breaksOf(context, clusters), measure, format);
    for (const [index, line] of wrapped.entries()) {
      let sizing: readonly Pick<Cluster, "run" | "font">[] = line.clusters.slice(0, line.inked || undefined);
      if (sizing.length === 0) {
        const end = findChild(paragraph, "a:endParaRPr");
        const run = (!end && runs.at(-1)) || runOf("", look.portion(paragraph, end), frame.fontScale);
        const font = fontOf(context, run);
        sizing = font ? [{ run, font }] : [];
      }
      const height = heightOf(sizing, format.spaceWithin, frame.lineSpacingReduction);
      const single = sizing.reduce((most, { run }) => Math.max(most, run.size), 0) * LINE_HEIGHT;
      const space = ({ points, percent }: TextSpacing): number =>
        points ?? (single * percent * (100 - frame.lineSpacingReduction)) / 10_000;
      const hasGap = index === 0 && (lines.length > 0 || frame.spaceFirstAndLastParagraph);
      const gap = hasGap ? after + space(format.spaceBefore) : 0;
      lines.push({ ...line, ...height, format, bullet: index === 0 ? bullet : undefined, gap });
      after = space(format.spaceAfter);
    }
    if (--room < 0) {
      context.warn("NOT_DRAWN", `Text after the first ${MOST_CHARACTERS} characters of a shape is not drawn.`);
      break;
    }
  }
  return lines;
}

/** Whether upright letters stand one under the other. */
export function isStacked({ textVerticalType }: EffectiveTextFrameFormat): boolean {
  return textVerticalType.startsWith("wordArtVert");
}

/** `reduction` is autofit's, in percent of a line. */
export function heightOf(
  clusters: readonly Pick<Cluster, "run" | "font">[],
  spacing: TextSpacing = { percent: 100 },
  reduction = 0,
): LineHeight {
  let [ascent, descent] = [0, 0];
  for (const { run, font } of clusters) {
    ascent = Math.max(ascent, run.size * LINE_HEIGHT * font.ascentShare);
    descent = Math.max(descent, run.size * LINE_HEIGHT * (1 - font.ascentShare));
  }
  const percent = spacing.percent === undefined ? undefined : Math.max(1, spacing.percent - reduction);
  if (percent === 100) return { above: ascent, below: descent };
  const height = spacing.points ?? ((ascent + descent) * percent!) / 100;
  return { above: height * SPACED_ASCENT, below: height * (1 - SPACED_ASCENT) };
}

function bulletOf(
  context: LayoutContext,
  format: EffectiveParagraphFormat,
  first: Run,
  label: string,
): Bullet | undefined {
  const { bullet, marginLeft, indent } = format;
  const start = Math.max(0, marginLeft + indent);
  const size = (first.size * bullet.height) / 100;
  if (bullet.picture) return { start, width: size * PICTURE_BULLET_SIZE, clusters: [] };
  if (!label) return undefined;
  const isNumber = bullet.type === BulletType.Numbered;
  const font = isNumber && isSymbolFont(bullet.font) ? first.format.latinFont : bullet.font;
  const look = {
    ...first.format,
    latinFont: font,
    symbolFont: font,
    fontBold: isNumber && first.format.fontBold,
    fontItalic: isNumber && first.format.fontItalic,
    fillFormat: solidFill(bullet.color),
    lineFormat: NO_LINE,
    highlightColor: undefined,
    fontUnderline: "none",
    strikethroughType: "noStrike",
    textCapType: "none",
    escapement: 0,
    spacing: 0,
  } as const;
  const clusters = clustersOf(context, [{ text: label, format: look, size }], format.rightToLeft);
  return { start, width: widthOf(clusters), clusters };
}
