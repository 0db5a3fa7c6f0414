import { imageMeta } from "image-meta";
import { describe, expect, test } from "vitest";
import { readImageInfo } from "../../src/drawing/image/image-file.js";
import { bmp, gif, jpeg, mpo, png, svg, tiff, webp } from "../support/images.js";

const latin1 = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));
const be32 = (...values: number[]) =>
  values.map((value) => `\0\0${String.fromCharCode(value >> 8, value & 255)}`).join("");
const box = (name: string, content: string) => be32(content.length + 8) + name + content;
const sizes = box("ispe", be32(0, 30, 4)) + box("ispe", be32(0, 300, 45));
const heif = (brand: string) =>
  latin1(box("ftyp", `${brand}${be32(0)}mif1`) + box("meta", be32(0) + box("iprp", box("ipco", sizes))));
const riff = (chunk: string) => latin1(`RIFF\x20\0\0\0WEBP${chunk}`.padEnd(40, "\0"));
const root = (attributes: string) => latin1(`<svg ${attributes}><rect width="1" height="1"/></svg>`);

const FILES: [string, Uint8Array][] = [
  ["png", png(300, 45)],
  ["jpeg", jpeg(320, 48)],
  ["jpeg", mpo()],
  ["gif", gif(30, 4)],
  ["bmp", bmp(300, 45)],
  ["tiff", tiff(300, 45)],
  ["webp", webp()],
  ["webp", riff("VP8X\x0a\0\0\0\0\0\0\0\x2b\x01\0\x2c\0\0")],
  ["webp", riff("VP8 \x0a\0\0\0\0\0\0\x9d\x01\x2a\x2c\x01\x2d\0")],
  ["avif", heif("avif")],
  ["heic", heif("heic")],
  ["psd", latin1(`8BPS\0\x01${"\0".repeat(7)}\x03${be32(45, 300)}\0\x08\0\x03`)],
  [
    "jp2",
    latin1(box("jP  ", "\r\n\x87\n") + box("ftyp", `jp2 ${be32(0)}jp2 `) + box("jp2h", box("ihdr", be32(45, 300, 0)))),
  ],
  ["jxl", latin1("\xff\n\x4b\x01\0\0\0\0\0\0\0\0")],
  ["jxl", latin1("\xff\n\x60\x01\x58\x09\0\0\0\0\0\0")],
  ["svg", svg(300, 45)],
  ["svg", root(`width="2in" height='30mm'`)],
  ["svg", root(`width="100%" height="100%" viewBox="0,0 300.4 45"`)],
  ["svg", root(`stroke-width="3" height="90pt" viewBox="-5 -5 300 45"`)],
];

describe.each(FILES)("the header of %s file %#", (type, bytes) => {
  test("gives the size that another reader finds", () => {
    const { width, height } = imageMeta(bytes);
    expect(readImageInfo(bytes)).toMatchObject({ type, width, height });
  });

  test("may be cut short anywhere", () => {
    for (let length = 0; length < Math.min(bytes.length, 300); length++) {
      expect([type, undefined]).toContain(readImageInfo(bytes.subarray(0, length))?.type);
    }
  });
});
