// Pair adjustments in the `GPOS` and `kern` tables of the OpenType specification.
import type { FontProgram } from "../font-program.js";
import { search, type Table } from "./table.js";

/** The subtables of a lookup. The first that knows a pair decides. */
type Lookup = readonly Table[];

const SCRIPTS = [
  ["latn", /\p{sc=Latin}/u],
  ["grek", /\p{sc=Greek}/u],
  ["cyrl", /\p{sc=Cyrillic}/u],
  ["armn", /\p{sc=Armenian}/u],
] as const;
const DEFAULT_SCRIPTS = ["DFLT", "dflt", "latn"];
const LookupType = { Pair: 2, Extension: 9 } as const;
const X_ADVANCE = 4;
/** A subtable of `kern` that lists horizontal pairs, whose values add up. */
const PLAIN_COVERAGE = 1;

/** What kerns two glyphs, or `undefined` for a font that kerns by more than plain pairs. */
export function pairKerning(gpos: Table | undefined, kern: Table | undefined): FontProgram["kerning"] | undefined {
  const scripts = gpos ? kerningLookups(gpos) : new Map<string, undefined>();
  const lists = kern ? pairLists(kern) : [];
  if (!scripts || !lists) return undefined;
  const fallback = DEFAULT_SCRIPTS.find((tag) => scripts.has(tag)) ?? "";
  return (first, second) => {
    const script = scriptOf(first.text) ?? scriptOf(second.text) ?? fallback;
    const lookups = scripts.get(scripts.has(script) ? script : fallback);
    return lookups
      ? lookups.reduce((sum, lookup) => sum + adjustment(lookup, first.id, second.id), 0)
      : lists.reduce((sum, list) => sum + listed(list, first.id * 0x10000 + second.id), 0);
  };
}

function scriptOf(character: string): string | undefined {
  return SCRIPTS.find(([, letters]) => letters.test(character))?.[0];
}

/** The lookups of the `kern` feature in the default language of each script, which may have no such feature. */
function kerningLookups(gpos: Table): Map<string, Lookup[] | undefined> | undefined {
  const [scripts, features, lookups] = [gpos.follow(4), gpos.follow(6), gpos.follow(8)];
  const found = new Map<string, Lookup[] | undefined>();
  for (const record of gpos.u16(4) ? scripts.records(0, 6) : []) {
    const [tag, script] = [scripts.tag(record), scripts.follow(record + 4)];
    if (!DEFAULT_SCRIPTS.includes(tag) && !SCRIPTS.some(([name]) => name === tag)) continue;
    const language = script.follow(0);
    const records = script.u16(0) ? language.records(4, 2).map((at) => 2 + 6 * language.u16(at)) : [];
    const kerning = records.findLast((at) => features.tag(at) === "kern");
    const feature = kerning === undefined ? undefined : features.follow(kerning + 4);
    const indexes = feature && new Set(feature.records(2, 2).map((at) => feature.u16(at)));
    const pairs = indexes && Array.from(indexes, (index) => pairLookup(lookups.follow(2 + 2 * index)));
    if (pairs && !pairs.every((lookup) => lookup !== undefined)) return undefined;
    found.set(tag, pairs);
  }
  return found;
}

function pairLookup(lookup: Table): Lookup | undefined {
  const subtables = lookup.records(4, 2).map((at) => lookup.follow(at));
  if (lookup.u16(0) === LookupType.Pair) return subtables;
  if (lookup.u16(0) !== LookupType.Extension || subtables.some((each) => each.u16(2) !== LookupType.Pair))
    return undefined;
  return subtables.map((extension) => extension.from(extension.u32(4)));
}

function adjustment(lookup: Lookup, first: number, second: number): number {
  for (const table of lookup) {
    const index = coverageIndex(table.follow(2), first);
    if (index === undefined) continue;
    const size = sizeOf(table.u16(4)) + sizeOf(table.u16(6));
    if (table.u16(0) !== 1) {
      const cell = classOf(table.follow(8), first) * table.u16(14) + classOf(table.follow(10), second);
      return advances(table, table.from(16 + cell * size));
    }
    const pairs = table.follow(10 + 2 * index);
    const pair = search(2, pairs.u16(0), 2 + size, (at) => pairs.u16(at) < second);
    if (pair !== undefined && pairs.u16(pair) === second) return advances(table, pairs.from(pair + 2));
  }
  return 0;
}

/** The change to the advances of both glyphs. A format has a bit for each field that its value has. */
function advances(table: Table, values: Table): number {
  const advance = (format: number, at: number): number =>
    format & X_ADVANCE ? values.i16(at + sizeOf(format % X_ADVANCE)) : 0;
  return advance(table.u16(4), 0) + advance(table.u16(6), sizeOf(table.u16(4)));
}

function sizeOf(format: number): number {
  return format && 2 * (format & 1) + sizeOf(format >> 1);
}

function coverageIndex(coverage: Table, glyph: number): number | undefined {
  if (coverage.u16(0) !== 1) {
    const range = rangeOf(coverage, glyph);
    return range && coverage.u16(range + 4) + glyph - coverage.u16(range);
  }
  const place = search(4, coverage.u16(2), 2, (at) => coverage.u16(at) < glyph);
  return place && coverage.u16(place) === glyph ? (place - 4) / 2 : undefined;
}

function classOf(classes: Table, glyph: number): number {
  if (classes.u16(0) !== 1) {
    const range = rangeOf(classes, glyph);
    return range ? classes.u16(range + 4) : 0;
  }
  const index = glyph - classes.u16(2);
  return index >= 0 && index < classes.u16(4) ? classes.u16(6 + 2 * index) : 0;
}

function rangeOf(ranges: Table, glyph: number): number | undefined {
  const range = search(4, ranges.u16(2), 6, (at) => ranges.u16(at + 2) < glyph);
  return range && ranges.u16(range) <= glyph ? range : undefined;
}

function pairLists(kern: Table): Table[] | undefined {
  if (kern.u16(0) !== 0) return undefined;
  const lists: Table[] = [];
  // The stated length of a long list has overflowed, so it is worked out from the number of pairs.
  for (let at = 4; lists.length < kern.u16(2); at += 14 + 6 * kern.u16(at + 6)) {
    if (kern.u16(at + 4) !== PLAIN_COVERAGE) return undefined;
    lists.push(kern.from(at + 6));
  }
  return lists;
}

function listed(list: Table, pair: number): number {
  const place = search(8, list.u16(0), 6, (at) => list.u32(at) < pair);
  return place && list.u32(place) === pair ? list.i16(place + 4) : 0;
}
