import {
  type Image,
  type PictureFrame,
  type PictureOptions,
  type Presentation,
  type Slide,
  ShapeType,
} from "slidewright";
import { addTitledSlide } from "./titled-slide.js";

type Rgb = readonly [red: number, green: number, blue: number];
type Sample = readonly [
  caption: string,
  image: Image,
  style?: (frame: PictureFrame) => unknown,
  options?: PictureOptions,
];

const SIDE = 160;
const COLUMNS = 4;

/** A sun over hills, twice as wide as it is high. */
function landscape(x: number, y: number): Rgb {
  if (y > 0.7 + 0.1 * Math.sin(x * 9)) return [46, 125, 80];
  if (Math.hypot((x - 0.4) * 2, y - 0.3) < 0.17) return [255, 196, 40];
  return [70 + 120 * y, 140 + 90 * y, 230];
}

/** A BMP file of the landscape, at 96 pixels an inch. */
function bitmap(height: number): Uint8Array {
  const width = 2 * height;
  const header = [54 + width * height * 3, 0, 54, 40, width, height, 1 + (24 << 16), 0, 0, 3780, 3780, 0, 0];
  const file = Buffer.alloc(54 + width * height * 3);
  let at = file.write("BM");
  for (const value of header) at = file.writeUInt32LE(value, at);
  for (let row = height - 1; row >= 0; row--) {
    for (let column = 0; column < width; column++, at += 3) {
      const [red, green, blue] = landscape(column / width, row / height);
      file.set([blue, green, red], at);
    }
  }
  return file;
}

/** The landscape as an SVG file. */
function drawing(): Uint8Array {
  const hills = Array.from({ length: 101 }, (_, step) => `${step * 2},${70 + 10 * Math.sin(step * 0.09)}`).join(" ");
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">
    <rect width="200" height="100" fill="#70aae6"/><circle cx="80" cy="30" r="17" fill="#ffc428"/>
    <polygon points="${hills} 200,100 0,100" fill="#2e7d50"/></svg>`);
}

/** A WMF file that draws the sun. */
function metafile(): Uint8Array {
  const placeable = [0xcdd7, 0x9ac6, 0, 0, 0, 200, 200, 96, 0, 0];
  const checksum = placeable.reduce((sum, word) => sum ^ word);
  const header = [1, 9, 0x300, 35, 0, 1, 7, 0, 0];
  const window = [5, 0, 0x20c, 200, 200];
  const yellowBrush = [7, 0, 0x2fc, 0, 0xc4ff, 0x28, 0, 4, 0, 0x12d, 0];
  const ellipse = [7, 0, 0x418, 190, 190, 10, 10];
  const words = [...placeable, checksum, ...header, ...window, ...yellowBrush, ...ellipse, 3, 0, 0];
  return new Uint8Array(new Uint16Array(words).buffer);
}

function addPage(pres: Presentation, title: string, samples: readonly Sample[]): Slide {
  const slide = addTitledSlide(pres, title);
  for (const [index, [caption, image, style, options = { fit: "cover" } as const]] of samples.entries()) {
    const [x, y] = [75 + (index % COLUMNS) * 215, 125 + Math.floor(index / COLUMNS) * 200];
    const frame = slide.shapes.addPictureFrame(ShapeType.Rectangle, x, y, SIDE, SIDE, image, options);
    style?.(frame);
    slide.shapes.addTextBox(x - 7, y + SIDE, 210, 30, caption);
  }
  return slide;
}

/** Adds pages that show fits, crops, opacity, tiles, outlines and file formats. */
export function addPicturePages(pres: Presentation): void {
  const large = pres.images.addImage(bitmap(240));
  const small = pres.images.addImage(bitmap(36));
  addPage(pres, "Pictures: fit, crop and opacity", [
    ["Stretch", large, undefined, { fit: "stretch" }],
    ["Contain", large, undefined, { fit: "contain" }],
    ["Cover", large],
    ["Cropped", large, (it) => it.pictureFormat.set({ cropLeft: 25, cropRight: 45, cropBottom: 40 })],
    ["Opacity 70%", large, (it) => it.pictureFormat.set({ opacity: 70 })],
    ["Opacity 30%", large, (it) => it.pictureFormat.set({ opacity: 30 })],
    ["Rotated", large, (it) => it.set({ rotation: 15 }), { fit: "contain" }],
    ["Mirrored", large, (it) => it.set({ flipH: true })],
  ]);
  const { shapes } = addPage(pres, "Pictures: outlines, formats and tiles", [
    ["Ellipse", large, (it) => it.set({ shapeType: ShapeType.Ellipse })],
    ["Hexagon", large, (it) => it.set({ shapeType: ShapeType.Hexagon })],
    ["Heart", large, (it) => it.set({ shapeType: ShapeType.Heart })],
    ["BMP", large],
    ["SVG", pres.images.addImage(drawing(), { fallback: large })],
    ["WMF", pres.images.addImage(metafile())],
  ]);
  // LibreOffice tiles a shape's fill, but not a picture.
  for (const [x, scale] of [
    [505, 100],
    [720, 50],
  ] as const) {
    const { fillFormat } = shapes.addAutoShape(ShapeType.Rectangle, x, 325, SIDE, SIDE);
    fillFormat.pictureFillFormat.set({ picture: { image: small }, tileScaleX: scale, tileScaleY: scale });
    shapes.addTextBox(x - 7, 325 + SIDE, 210, 30, `Tiles at ${scale}%`);
  }
}
