import { readImageInfo } from "../../../drawing/image/image-file.js";
import type { LayoutContext } from "../../scene/context.js";
import { rectangle } from "../../scene/paths.js";
import type { Bitmap } from "../../scene/scene.js";
import { bitmapOf, masked, recolored } from "../pixels.js";
import type { Recoloring } from "../recolor.js";
import type { Size } from "../../options.js";
import type { Source } from "../source.js";
import { withComplaints } from "./complaints.js";
import { convertMetafile } from "./convert.js";
import { DrawingReader } from "./nodes.js";

/** An EMF or WMF file, which `key` names among the resources. It is `undefined` while it loads. */
export function metafileSource(
  context: LayoutContext,
  key: string,
  bytes: Uint8Array,
  size: Size,
  recoloring: Recoloring | undefined,
): Source | undefined {
  const { resources } = context;
  const converted = resources.get(`${key} drawing`, () => withComplaints(() => convertMetafile(bytes)));
  if (!converted) return undefined;
  const { result: drawing, complaints } = converted;
  const [complaint] = complaints;
  if (complaint) context.warn("APPROXIMATED", `Parts of the ${key} may be missing. ${complaint}`);
  const finished = (name: string, bitmap: Bitmap | undefined): Bitmap | undefined =>
    bitmap && recoloring ? resources.get(`${name} ${recoloring.key}`, () => recolored(bitmap, recoloring)) : bitmap;
  if ("bytes" in drawing) {
    const bitmap = finished(key, drawing);
    return bitmap && { ...size, nodes: (box) => [{ kind: "image", bitmap, box }] };
  }
  const bitmapAt = (url: string, maskUrl = ""): Bitmap | undefined => {
    const load = async (): Promise<Bitmap> =>
      maskUrl ? masked(await embeddedBitmap(url), await embeddedBitmap(maskUrl)) : embeddedBitmap(url);
    return finished(url + maskUrl, resources.get(url + maskUrl, load));
  };
  const children = new DrawingReader(context, drawing, bitmapAt, recoloring).childrenOf(drawing.root);
  const clip = rectangle({ x: 0, y: 0, width: drawing.width, height: drawing.height });
  return {
    ...size,
    nodes: ({ x, y, width, height }) => [
      { kind: "group", transform: [width / drawing.width, 0, 0, height / drawing.height, x, y], clip, children },
    ],
  };
}

function embeddedBitmap(dataUrl: string): Bitmap | Promise<Bitmap> {
  const text = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const info = readImageInfo(bytes);
  if (!info || info.type === "svg") throw new Error("A bitmap in the metafile is damaged.");
  return bitmapOf(bytes, info);
}
