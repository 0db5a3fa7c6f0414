// Finds the cells for new data in a workbook that holds the old.
import { type Area, boundsOf, contains, parseRanges, type Range } from "../workbook/ranges.js";
import type { Sheet } from "../workbook/sheet.js";
import { fitTables } from "../workbook/tables.js";
import { type Cell, GENERAL } from "../workbook/values.js";
import type { Workbook } from "../workbook/workbook.js";
import { formulaIn, holderOf } from "./caches.js";
import { cellsOf, type Place, placeAt, placeInBlock, type Places } from "./layout.js";
import type { CachedSeries } from "./read.js";
import type { Role, Sources } from "./sources.js";

/** Where the sources of one old series lie. */
type Slot = Partial<Record<Role, Place & { readonly format: string | undefined }>>;

const DATA_ROLES = ["categories", "xValues", "values", "sizes"] as const;
const ROLES = [...DATA_ROLES, "name"] as const;
/** Office 2007 and 2010 put this note below a new chart's data. */
const RESIZE_HINT = "To resize chart data range, drag lower right corner of range.";

/** Writes the data where the old was. Where that would harm other cells, it goes to a new sheet, which is named. */
export function storeInWorkbook(
  book: Workbook,
  old: readonly CachedSeries[],
  all: readonly Sources[],
): { places: Places; newSheet?: string } {
  const slots = slotsOf(book, old);
  const owned = slots?.flatMap((slot) => Object.values(slot)) ?? [];
  const first = slots?.[0]?.values;
  const sheet = book.sheet(first?.sheet);
  const near = owned.filter((place) => place.sheet === sheet?.name);
  const corner = near.length > 0 ? boundsOf(near) : { top: 0, left: 0 };
  const plans = [
    slots && planInSlots(slots, all),
    sheet && placeInBlock(all, { ...corner, sheet: sheet.name, inRows: first?.inRows ?? false }),
  ];
  for (const places of plans) if (places && tryToStore(book, places, owned)) return { places };
  const added = book.addSheet();
  const places = placeInBlock(all, { sheet: added.name, top: 0, left: 0, inRows: false });
  added.write([...places].flatMap(([source, place]) => cellsOf(source, place)));
  return { places, newSheet: added.name };
}

/** There are none where a reference is anything but one range of a sheet that exists. */
function slotsOf(book: Workbook, old: readonly CachedSeries[]): Slot[] | undefined {
  const found: Partial<Record<Role, Range>>[] = [];
  for (const { ser, sources } of old) {
    const ranges: (typeof found)[number] = {};
    for (const role of ROLES) {
      const formula = sources[role] && formulaIn(holderOf(ser, role));
      if (!formula) continue;
      const [range, another] = parseRanges(book.definedName(formula.replace(/^.*!/, "")) ?? formula);
      const sheet = range && !another ? book.sheet(range.sheet) : undefined;
      if (sheet) ranges[role] = { ...range!, sheet: sheet.name };
      else if (role !== "name") return undefined;
    }
    found.push(ranges);
  }
  return found.map((ranges, index) => {
    const { values, name, categories, xValues } = ranges;
    const beside = name ?? found[index === 0 ? 1 : 0]?.values;
    // A single point has no direction of its own, but its name or its neighbour lies to one side.
    const inRows =
      values !== undefined &&
      (values.left !== values.right || values.top !== values.bottom
        ? values.top === values.bottom
        : name
          ? name.top === values.top
          : (beside ?? categories ?? xValues)?.left === values.left);
    const entries = ROLES.flatMap((role) => {
      const [range, source] = [ranges[role], old[index]!.sources[role]];
      if (!range) return [];
      const isLine = source!.kind !== "levels" && (range.top === range.bottom) !== (range.left === range.right);
      return [[role, { ...range, inRows: isLine ? range.top === range.bottom : inRows, format: source!.format }]];
    });
    return Object.fromEntries(entries) as Slot;
  });
}

/** Each series takes the cells of the old one at its position, and further ones take the next free lanes. */
function planInSlots(slots: readonly Slot[], all: readonly Sources[]): Places | undefined {
  const places: Places = new Map();
  const last = slots.at(-1);
  if (!last?.values) return undefined;
  const { inRows, sheet } = last.values;
  const bounds = boundsOf(slots.flatMap((slot) => Object.values(slot)).filter((place) => place.sheet === sheet));
  let lane = inRows ? bounds.bottom : bounds.right;
  const inLane = (model: Place): Place => (inRows ? { ...model, top: lane } : { ...model, left: lane });
  const starts = new Set<string>();
  for (const [index, sources] of all.entries()) {
    const slot = slots[index];
    for (const role of DATA_ROLES) {
      const source = sources[role];
      if (!source || places.has(source)) continue;
      let start: Place | undefined = slot?.[role];
      if (!start && role === "categories") return undefined;
      if (!start || starts.has(keyOf(start))) {
        lane++;
        start = inLane(last.values);
      }
      starts.add(keyOf(start));
      places.set(source, placeAt(source, start));
      if (role !== "values" || !sources.name) continue;
      // A name that has no cell of its own, or that is spread over several, is written in the chart alone.
      const head = slot
        ? slot.name
        : last.name?.sheet === sheet && isHeadOf(last.name, last.values) && inLane(last.name);
      if (head && (!slot || (head.top === head.bottom && head.left === head.right)) && !starts.has(keyOf(head))) {
        starts.add(keyOf(head));
        places.set(sources.name, placeAt(sources.name, head));
      }
    }
  }
  return places;
}

function isHeadOf(name: Place, values: Place): boolean {
  return values.inRows ? name.left < values.left : name.top < values.top;
}

function keyOf({ sheet, top, left }: Place): string {
  return `${top} ${left} ${sheet}`;
}

function tryToStore(book: Workbook, places: Places, owned: readonly NonNullable<Slot[Role]>[]): boolean {
  const formats = new Map(owned.map((place) => [keyOf(place), place]));
  const work = new Map<Sheet, Map<string, Cell>>();
  for (const [source, place] of places) {
    const sheet = book.sheet(place.sheet)!;
    const cells = work.get(sheet) ?? work.set(sheet, new Map()).get(sheet)!;
    const old = formats.get(keyOf(place));
    const format = source.format ?? (source.kind === "number" ? GENERAL : undefined);
    const isFree = ({ row, column }: Cell): boolean =>
      (old && contains(old, row, column)) ||
      !sheet.holds(row, column) ||
      sheet.read(row, column) === RESIZE_HINT ||
      sheet.read(row, column) === " " ||
      owned.some((each) => each.sheet === sheet.name && contains(each, row, column));
    const own = cellsOf(source, place);
    if (!sheet.canShow(place, own)) return false;
    for (const cell of own) {
      const key = `${cell.row} ${cell.column}`;
      if (cells.has(key) || !(isFree(cell) || sheet.read(cell.row, cell.column) === cell.value)) return false;
      const keepsFormat = old && old.format === format && contains(old, cell.row, cell.column);
      cells.set(key, { ...cell, format: keepsFormat && source.kind !== "date" ? undefined : format });
    }
  }
  for (const { sheet } of owned) if (!work.has(book.sheet(sheet)!)) work.set(book.sheet(sheet)!, new Map());
  for (const [sheet, cells] of work) {
    const on = (list: Iterable<Range>): Area[] => [...list].filter((range) => range.sheet === sheet.name);
    const [before, after] = [distinct(on(owned)), on(places.values())];
    for (const cell of before.flatMap((area) => sheet.filledIn(area))) {
      const key = `${cell.row} ${cell.column}`;
      if (!cells.has(key)) cells.set(key, { ...cell, value: null });
    }
    sheet.write([...cells.values()]);
    if (before.length > 0 && after.length > 0) fitTables(book, sheet, before, after);
  }
  return true;
}

function distinct(areas: readonly Area[]): Area[] {
  return [...new Map(areas.map((area) => [[area.top, area.left, area.bottom, area.right].join(), area])).values()];
}
