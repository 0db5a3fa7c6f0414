// emf-converter replays EMF, EMF+ and WMF records into a tree of SVG elements, which never leaves the renderer.
import type { SvgNode } from "emf-converter";
import type SvgPath from "svgpath";
import { loadNamedFonts } from "#render-host";
import { readMetafileHeader } from "../../../drawing/image/metafile.js";
import { IDENTITY, type Matrix } from "../../../drawing/matrix.js";
import { viewOf } from "../../../zip/bytes.js";
import { loadOptional } from "../../host/optional.js";
import type { Bitmap, Path } from "../../scene/scene.js";
import { blendOf, withPlainMasks } from "./masks.js";

export interface Drawing {
  readonly root: SvgNode;
  readonly width: number;
  readonly height: number;
  readonly pathOf: (data: string) => Path;
}

const OPTIONS = { dpiScale: 4, maxWidth: 2048, maxHeight: 2048, maxCanvasDimension: 2048, timeoutMs: 20_000 };
/** The converter rounds matrices to thousandths. */
const ROUNDING = 0.0005;
/** How many of the drawing's pixels a point may be off by. */
const LARGEST_ERROR = 4;
/** Offsets in an EMF's header. The frame is in hundredths of a millimetre, and the last two measure the device. */
const HEADER = { bounds: 8, frame: 24, pixels: 72, millimetres: 80 };
const COMMENT = 70;
const EMF_PLUS = 0x2b464d45;

/** Vectors where they can be had, or else pixels. */
export async function convertMetafile(stored: Uint8Array): Promise<Drawing | Bitmap> {
  const bytes = withWholeFrame(stored);
  const [library, { default: svgPath }] = await Promise.all([
    loadOptional("emf-converter", () => import("emf-converter")),
    import("svgpath"),
    loadNamedFonts(),
  ]);
  const pathOf = (data: string): Path => readPath(svgPath(data));
  const replay = async (file: Uint8Array): Promise<Drawing> => {
    const root = await library.convertMetafileToSvgTree(file, { ...OPTIONS, exactRasterOps: false });
    if (!root) throw new Error("The metafile is damaged.");
    return { root: withPlainMasks(root), width: Number(root.attrs.width), height: Number(root.attrs.height), pathOf };
  };
  const isFaithful = (node: SvgNode): boolean =>
    !blendOf(node) && !isTooCoarse(node, pathOf) && (node.children ?? []).every(isFaithful);

  const drawing = await replay(bytes);
  if (isFaithful(drawing.root)) return drawing;
  const plain = withoutEmfPlus(bytes);
  const second = plain && (await replay(plain));
  if (second && isFaithful(second.root)) return second;
  const image = await library.convertMetafile(bytes, { ...OPTIONS, gdiAntialias: true });
  return image ? { type: "image/png", bytes: image.data, width: image.width, height: image.height } : drawing;
}

export function matrixOf(value: string | number | undefined): Matrix {
  const numbers = /^matrix\((.*)\)$/.exec(String(value))?.[1]?.split(" ").map(Number);
  return numbers?.length === 6 ? (numbers as unknown as Matrix) : IDENTITY;
}

/** Whether coordinates are so large that the rounding of their matrix shows. */
function isTooCoarse({ attrs }: SvgNode, pathOf: Drawing["pathOf"]): boolean {
  const scales = matrixOf(attrs.transform).slice(0, 4);
  if (scales.every(Number.isInteger) && scales.some(Boolean)) return false;
  const isFar = (value: unknown): boolean => Math.abs(Number(value)) * ROUNDING > LARGEST_ERROR;
  const points = pathOf(String(attrs.d ?? "")).filter((command) => command.type !== "close");
  return [attrs, ...points].some(({ x, y }) => isFar(x) || isFar(y));
}

/** The converter shows an EMF's bounds, which are those of its ink, and Office its frame. This copy has them alike. */
function withWholeFrame(bytes: Uint8Array): Uint8Array {
  if (readMetafileHeader(bytes)?.type !== "emf") return bytes;
  const copy = new Uint8Array(bytes);
  const view = viewOf(copy);
  const long = (at: number): number => view.getInt32(at, true);
  const edges = [0, 4, 8, 12].map((edge) =>
    Math.round(
      (long(HEADER.frame + edge) * long(HEADER.pixels + (edge % 8))) / (100 * long(HEADER.millimetres + (edge % 8))),
    ),
  );
  if (!edges.every(Number.isFinite) || edges[2]! <= edges[0]! || edges[3]! <= edges[1]!) return bytes;
  for (const [index, edge] of edges.entries()) view.setInt32(HEADER.bounds + 4 * index, edge, true);
  return copy;
}

/** A dual file holds its picture twice. This is a copy in which only the plain EMF records count. */
function withoutEmfPlus(bytes: Uint8Array): Uint8Array | undefined {
  const copy = new Uint8Array(bytes);
  const view = viewOf(copy);
  let isDual: boolean | undefined;
  for (let at = 0; at + 20 <= copy.length; at += Math.max(8, view.getUint32(at + 4, true))) {
    if (view.getUint32(at, true) !== COMMENT || view.getUint32(at + 12, true) !== EMF_PLUS) continue;
    isDual ??= (view.getUint16(at + 18, true) & 1) === 1;
    view.setUint32(at + 12, 0);
  }
  return isDual ? copy : undefined;
}

function readPath(data: typeof SvgPath): Path {
  const path: Path[number][] = [];
  data
    .abs()
    .unarc()
    .unshort()
    .iterate((segment, _, penX, penY) => {
      const [a = 0, b = 0, c = 0, d = 0, x = 0, y = 0] = segment.slice(1) as number[];
      const toward = (from: number, control: number): number => from + ((control - from) * 2) / 3;
      const [command] = segment;
      if (command === "M") path.push({ type: "moveTo", x: a, y: b });
      else if (command === "L") path.push({ type: "lineTo", x: a, y: b });
      else if (command === "H") path.push({ type: "lineTo", x: a, y: penY });
      else if (command === "V") path.push({ type: "lineTo", x: penX, y: a });
      else if (command === "C") path.push({ type: "cubicTo", x1: a, y1: b, x2: c, y2: d, x, y });
      else if (command !== "Q") path.push({ type: "close" });
      else
        path.push({
          type: "cubicTo",
          x1: toward(penX, a),
          y1: toward(penY, b),
          x2: toward(c, a),
          y2: toward(d, b),
          x: c,
          y: d,
        });
    });
  return path;
}
