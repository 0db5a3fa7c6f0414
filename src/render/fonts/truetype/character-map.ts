// The `cmap` table of the OpenType specification.
import { search, type Table } from "./table.js";

/** Platforms and encodings, best first. The first is that of symbol fonts, and the others are Unicode. */
const ENCODINGS = ["3 0", "3 10", "0 6", "0 4", "3 1", "0 3", "0 2", "0 1", "0 0"];
const Format = { Segments: 4, Groups: 12 } as const;

/** What finds a character's glyph, or `undefined` for a map that is not Unicode in one of the two usual formats. */
export function characterMap(cmap: Table): ((codePoint: number) => number) | undefined {
  const offsets = new Map(cmap.records(2, 8).map((at) => [`${cmap.u16(at)} ${cmap.u16(at + 2)}`, cmap.u32(at + 4)]));
  const encoding = ENCODINGS.find((each) => offsets.has(each));
  if (!encoding || encoding === ENCODINGS[0]) return undefined;
  const map = cmap.from(offsets.get(encoding)!);
  if (map.u16(0) === Format.Segments) return (codePoint) => inSegments(map, codePoint);
  return map.u16(0) === Format.Groups ? (codePoint) => inGroups(map, codePoint) : undefined;
}

/** Four arrays of equal size hold each segment's last code, first code, delta, and offset to a list of glyphs. */
function inSegments(map: Table, code: number): number {
  const size = map.u16(6);
  const lastAt = search(14, size / 2, 2, (at) => map.u16(at) < code);
  if (lastAt === undefined) return 0;
  const firstAt = lastAt + size + 2;
  const index = code - map.u16(firstAt);
  if (index < 0) return 0;
  const delta = map.u16(firstAt + size);
  const offsetAt = firstAt + 2 * size;
  if (map.u16(offsetAt) === 0) return (code + delta) & 0xffff;
  const listedAt = offsetAt + map.u16(offsetAt) + 2 * index;
  const listed = listedAt < map.length ? map.u16(listedAt) : 0;
  return listed && (listed + delta) & 0xffff;
}

function inGroups(map: Table, code: number): number {
  const group = search(16, map.u32(12), 12, (at) => map.u32(at + 4) < code);
  return group === undefined || map.u32(group) > code ? 0 : map.u32(group + 8) + code - map.u32(group);
}
