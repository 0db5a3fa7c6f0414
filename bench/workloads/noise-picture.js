import { createCipheriv } from "node:crypto";
import { crc32, deflateSync } from "node:zlib";

const GREY_8_BIT = [8, 0, 0, 0, 0];

function uint32(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** A square PNG of grey noise, a byte for each pixel, which cannot be compressed. Each seed gives its own. */
export function noisePicture(seed, side) {
  const key = Buffer.concat([uint32(seed)], 16);
  const rows = createCipheriv("aes-128-ctr", key, key).update(Buffer.alloc(side * (side + 1)));
  // Each row starts with its filter, which is none.
  for (let at = 0; at < rows.length; at += side + 1) rows[at] = 0;
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([uint32(side), uint32(side), Buffer.from(GREY_8_BIT)])),
    chunk("IDAT", deflateSync(rows, { level: 0 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
