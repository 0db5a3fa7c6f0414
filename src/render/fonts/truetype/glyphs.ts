// The `glyf` table of the OpenType specification.
import { type Matrix, type Point, transformPoint } from "../../../drawing/matrix.js";
import type { PenStep } from "../font-program.js";
import type { Table } from "./table.js";

/** The data of a glyph, which is empty for a blank one. */
export type GlyphData = (glyphId: number) => Table;
type Contour = (Point & { readonly isOnCurve: boolean })[];

const HEADER_SIZE = 10;
const PointFlag = { OnCurve: 1, ShortX: 2, ShortY: 4, Repeats: 8, SameX: 16, SameY: 32 } as const;
const PartFlag = { Words: 1, Scale: 8, More: 32, TwoScales: 64, Matrix: 128 } as const;
/** A damaged glyph may contain itself. */
const MOST_PARTS = 256;

/** The glyphs that a composite one is made of: where each one's id is stored, and how it is placed. */
export function partsOf(glyph: Table): { idAt: number; matrix: Matrix }[] {
  const parts = [];
  for (let at = HEADER_SIZE, hasMore = glyph.length > 0 && glyph.i16(0) < 0; hasMore;) {
    const [flags, idAt] = [glyph.u16(at), at + 2];
    const hasWords = (flags & PartFlag.Words) !== 0;
    const [x, y] = hasWords ? [glyph.i16(at + 4), glyph.i16(at + 6)] : [glyph.i8(at + 4), glyph.i8(at + 5)];
    at += hasWords ? 8 : 6;
    const factor = (): number => glyph.i16((at += 2) - 2) / 0x4000;
    let [a, b, c, d] = [1, 0, 0, 1];
    if (flags & PartFlag.Scale) a = d = factor();
    else if (flags & PartFlag.TwoScales) [a, d] = [factor(), factor()];
    else if (flags & PartFlag.Matrix) [a, b, c, d] = [factor(), factor(), factor(), factor()];
    parts.push({ idAt, matrix: [a, b, c, d, x, y] as const });
    hasMore = (flags & PartFlag.More) !== 0;
  }
  return parts;
}

export function penSteps(dataOf: GlyphData, glyphId: number): PenStep[] {
  let partCount = 0;
  const contoursOf = (glyph: Table): Contour[] => {
    if (glyph.length === 0 || ++partCount > MOST_PARTS) return [];
    if (glyph.i16(0) >= 0) return ownContours(glyph);
    return partsOf(glyph).flatMap(({ idAt, matrix }) =>
      contoursOf(dataOf(glyph.u16(idAt))).map((contour) =>
        contour.map((point) => ({ ...point, ...transformPoint(matrix, point) })),
      ),
    );
  };
  return contoursOf(dataOf(glyphId)).flatMap(traced);
}

/** The last point of each contour, the hints, the flags of all points, and then their steps in x and in y. */
function ownContours(glyph: Table): Contour[] {
  const ends = glyph.records(0, 2, HEADER_SIZE).map((at) => glyph.u16(at) + 1);
  let at = HEADER_SIZE + 2 * ends.length;
  if (ends.length > 0) at += 2 + glyph.u16(at);
  const flags: number[] = [];
  while (flags.length < (ends.at(-1) ?? 0)) {
    const flag = glyph.u8(at++);
    for (let count = flag & PointFlag.Repeats ? glyph.u8(at++) : 0; count >= 0; count--) flags.push(flag);
  }
  const coordinates = (short: number, same: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      // For a short step, the second flag is its sign.
      if (flag & short) value += glyph.u8(at++) * (flag & same ? 1 : -1);
      else if (!(flag & same)) value += glyph.i16((at += 2) - 2);
      return value;
    });
  };
  const xs = coordinates(PointFlag.ShortX, PointFlag.SameX);
  const ys = coordinates(PointFlag.ShortY, PointFlag.SameY);
  const points = flags.map((flag, index) => ({
    x: xs[index]!,
    y: ys[index]!,
    isOnCurve: (flag & PointFlag.OnCurve) !== 0,
  }));
  return ends.map((end, index) => points.slice(ends[index - 1] ?? 0, end)).filter(({ length }) => length > 0);
}

/** Between two control points, the curve passes through their middle. */
function traced(contour: Contour): PenStep[] {
  const endBetween = (control: Point, next: Contour[number]): number[] =>
    next.isOnCurve ? [next.x, next.y] : [(control.x + next.x) / 2, (control.y + next.y) / 2];
  const first = contour[0]!;
  const steps: PenStep[] = [
    { command: "moveTo", args: first.isOnCurve ? [first.x, first.y] : endBetween(first, contour.at(-1)!) },
  ];
  contour.forEach((point, index) => {
    const { x, y } = point;
    if (!point.isOnCurve)
      steps.push({ command: "quadraticCurveTo", args: [x, y, ...endBetween(point, contour[index + 1] ?? first)] });
    else if (contour[index - 1]?.isOnCurve) steps.push({ command: "lineTo", args: [x, y] });
  });
  return [...steps, { command: "closePath", args: [] }];
}
