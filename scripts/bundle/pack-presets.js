// Packs the preset table: a character for a token, and guides by their distance, so that like shapes read alike.
import assert from "node:assert/strict";
import { Enumerations } from "./pack-enumerations.js";
import { Cursor, GUIDE_CODES, GUIDE_SECTION, TOKEN_CODES, unpackPresets } from "./unpack-presets.js";

/** The sections at which a new column starts. Each kind of section compresses best among its own kind. */
const COLUMN_STARTS = [1, 2, 4];

const NUMBER = /^.-?\d+$/;

const positionOf = (name) => [...name].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

function distanceTo(position, cursor) {
  if (cursor.section === GUIDE_SECTION) return cursor.entry - 1 - position;
  const step = position - cursor.recent[0];
  return step < 0 ? -2 * step - 1 : 2 * step;
}

/** A row's columns. Each is a list of tokens, with the separator before them, and of distances to guides. */
function columnsOf(row) {
  const cursor = new Cursor();
  const columns = [[]];
  for (const [token, separator, word] of ` ${row}`.matchAll(/([ ,|])([^ ,|]*)/g)) {
    cursor.pass(token);
    if (separator === "|" && COLUMN_STARTS.includes(cursor.section)) columns.push([]);
    const isCommand = cursor.section >= COLUMN_STARTS.at(-1) && separator === ",";
    if (/^[A-Z]+$/.test(word) && !isCommand) {
      const distance = distanceTo(positionOf(word), cursor);
      cursor.guideAt(distance);
      columns.at(-1).push(...(separator === " " ? [] : [separator]), distance);
    } else columns.at(-1).push(token);
  }
  return columns;
}

/** The text of a module that exports the table. */
export function packPresets({ PRESETS, guideName, ShapeType }, enumerations) {
  // The enumeration has like shapes next to each other.
  const names = [...new Set(Object.values(ShapeType))].filter((name) => name in PRESETS);
  const rows = names.map((name) => columnsOf(PRESETS[name]));
  const counts = new Map();
  for (const token of rows.flat(2)) if (typeof token === "string") counts.set(token, (counts.get(token) ?? 0) + 1);
  const commonest = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, TOKEN_CODES.length);
  const rare = [...counts.keys()].filter((token) => !commonest.includes(token));
  const dictionary = [...new Set([...commonest, ...rare.filter((token) => !NUMBER.test(token)).sort()])];
  const codeOf = (item) => {
    if (typeof item === "number") return GUIDE_CODES[item] ?? `~${item} `;
    const position = dictionary.indexOf(item);
    if (position >= 0) return TOKEN_CODES[position] ?? `'${position} `;
    return `${item[0] === " " ? "" : codeOf(item[0])}${item.slice(1)} `;
  };
  const pack = (items) =>
    items
      .map(codeOf)
      .join("")
      .replace(/ (?!\d|$)/g, "");
  const columns = rows[0].map((_, column) => rows.map((row) => pack(row[column])).join(";"));
  const packed = [columns, dictionary.join(";")];
  assert.deepEqual({ ...unpackPresets(names.join("|"), ...packed, guideName) }, { ...PRESETS });
  return `import { unpackPresets } from "./unpack-presets.js";
    import { guideName } from "../../src/drawing/geometry/preset-format.ts";
    ${Enumerations.IMPORT}
    export const PRESETS = unpackPresets(${enumerations.textCode(names.join("|"))}, ...${JSON.stringify(packed)}, guideName);`;
}
