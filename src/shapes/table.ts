import { invalidArgument } from "../errors.js";
import { ensureChild, findChild, removeChildren } from "../schema/children.js";
import { boolean, tokens } from "../schema/codecs.js";
import { checkIndex } from "../schema/collection.js";
import { attributeStorage, definite, nested, property, type Storage, within } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { EMU_PER_POINT, toEmu } from "../schema/units.js";
import { single, union } from "../tables/areas.js";
import { Cell, cellIn, locate } from "../tables/cell.js";
import { AXES, cellsOf, COLUMNS, Grid, type Pair, ROWS } from "../tables/grid.js";
import { merge } from "../tables/merging.js";
import { makeRegular } from "../tables/regular-grid.js";
import { type CellValue, checkedData, readData, writeData } from "../tables/table-data.js";
import { TableStylePreset } from "../tables/table-style-preset.js";
import { embedBuiltInStyle, styleKey } from "../tables/table-styles.js";
import { formatCells, type TableTextFormat } from "../tables/text-format.js";
import { ColumnCollection, RowCollection } from "../tables/tracks.js";
import { atomically } from "../xml/transaction.js";
import { frameChanged } from "./frame-changes.js";
import { type Box, checkedFrame, readFrame, type ShapeFrame, writeFrame } from "./frame.js";
import { twinsOf } from "./shape-elements.js";
import { Shape } from "./shape.js";

const EXTENTS = ["height", "width"] as const;
const UPRIGHT = { rotation: 0, flipH: false, flipV: false } as const;
const PRESETS = tokens<TableStylePreset>("TableStylePreset", TableStylePreset, [TableStylePreset.Custom]);

const style: Storage<TableStylePreset> = {
  domain: PRESETS.domain,
  clearable: false,
  get(slot) {
    if (findChild(slot.find(), "a:tableStyle")) return TableStylePreset.Custom;
    const id = styleKey(findChild(slot.find(), "a:tableStyleId")?.text);
    return id === "" ? TableStylePreset.None : (PRESETS.read(id) ?? TableStylePreset.Custom);
  },
  set(slot, value, name) {
    const id = PRESETS.write(value, name);
    if (id === TableStylePreset.None) {
      removeChildren(slot.find(), "a:tableStyle", "a:tableStyleId");
      return;
    }
    ensureChild(slot.ensure(), "a:tableStyleId").text = id;
    embedBuiltInStyle(slot.part, id);
  },
};

/** A table. Its frame follows its grid, and resizing it scales the grid. */
export class Table extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "table";

  /** The rows, from the top. */
  @nested((slot) => new RowCollection(tableSlot(slot), ROWS)) declare readonly rows: RowCollection;

  /** The columns, from the first. */
  @nested((slot) => new ColumnCollection(tableSlot(slot), COLUMNS)) declare readonly columns: ColumnCollection;

  /** The style. Assigning one embeds its definition in the deck; the cells' own formatting stays on top of it. */
  @property(within(propertiesSlot, style)) declare stylePreset: TableStylePreset;

  /** Whether the style sets off the first row, as a header. */
  @property(flag("firstRow")) declare firstRow: boolean;

  /** Whether the style sets off the last row, as a total. */
  @property(flag("lastRow")) declare lastRow: boolean;

  /** Whether the style sets off the first column. */
  @property(flag("firstCol")) declare firstCol: boolean;

  /** Whether the style sets off the last column. */
  @property(flag("lastCol")) declare lastCol: boolean;

  /** Whether the style shades every other row. */
  @property(flag("bandRow")) declare horizontalBanding: boolean;

  /** Whether the style shades every other column. */
  @property(flag("bandCol")) declare verticalBanding: boolean;

  /** Whether the first column is on the right. */
  @property(flag("rtl")) declare rightToLeft: boolean;

  /** The rotation in degrees. PowerPoint cannot turn a table, so only 0 can be assigned. */
  @property(upright("rotation")) declare rotation: number;

  /** PowerPoint cannot flip a table, so only `false` can be assigned. */
  @property(upright("flipH")) declare flipH: boolean;

  /** PowerPoint cannot flip a table, so only `false` can be assigned. */
  @property(upright("flipV")) declare flipV: boolean;

  private knownGrid: Grid | undefined;

  /** The position and size at once. Another size scales the grid; a rotation or a flip is refused. */
  override get frame(): ShapeFrame {
    return super.frame;
  }

  override set frame(frame: Box & Partial<ShapeFrame>) {
    const [changes, old] = [checkedFrame(frame), this.frame];
    for (const name of Object.keys(UPRIGHT) as (keyof typeof UPRIGHT)[]) {
      if (changes[name] !== undefined && changes[name] !== old[name]) checkUpright(name, changes[name]);
    }
    super.frame = frame;
  }

  /** The cell in a row and a column, both counted from 0. */
  cell(row: number, column: number): Cell {
    const { grid } = this;
    const rows = grid.rows.elements;
    const element = rows[checkIndex(row, rows.length, "row")]!;
    const stored = cellsOf(element).elements.length;
    const length =
      Number.isInteger(column) && column >= 0 && column < stored ? stored : Math.max(stored, grid.count(COLUMNS));
    return cellIn(element, checkIndex(column, length, "column"));
  }

  /**
   * Merges the rectangle that has two cells as opposite corners, and returns its first cell. The rectangle grows to
   * take in any merged cell that it cuts. The text of the other cells moves to the first, as further paragraphs.
   */
  mergeCells(from: Cell, to: Cell): Cell {
    const range = union(single(this.placeOf(from, "from")), single(this.placeOf(to, "to")));
    this.editGrid((grid) => {
      merge(grid, range);
    });
    return this.cell(...locate(from.slot).area.start);
  }

  /** The text of every cell, row by row. */
  getData(): string[][] {
    return readData(this.grid);
  }

  /**
   * Replaces the text of all cells, adding or removing rows and columns to fit. New ones look like the last of the
   * body, a total row or column stays last, and the table keeps its width. Short rows end in empty cells.
   */
  setData(rows: readonly (readonly CellValue[])[]): void {
    const data = checkedData(rows);
    this.editGrid((grid) => {
      writeData(grid, data);
    });
  }

  /**
   * Formats the text of every cell, and the text that empty cells get later.
   *
   * @example
   * ```ts
   * table.setTextFormat({ fontHeight: 12, paragraphFormat: { alignment: TextAlignment.Right } });
   * ```
   */
  setTextFormat(format: TableTextFormat): void {
    formatCells(
      this.rows.toArray().flatMap((row) => row.toArray()),
      format,
    );
  }

  /** @internal Edits the grid and the like grids of twins, all made regular first, and fits the frame to it. */
  editGrid(edit: (grid: Grid) => void): void {
    atomically(() => {
      const { grid, element } = this;
      const before = AXES.map((axis) => grid.tracks(axis).total);
      for (const each of this.grids()) {
        makeRegular(each);
        edit(each);
      }
      const changed = AXES.filter((axis) => grid.tracks(axis).total !== before[axis]);
      if (changed.length === 0) return;
      writeFrame(
        element,
        Object.fromEntries(changed.map((axis) => [EXTENTS[axis], grid.tracks(axis).total / EMU_PER_POINT])),
      );
      frameChanged(element);
    });
  }

  /** @internal A table that leaves a turned group stays upright. */
  override reframe(changes: Partial<ShapeFrame>): void {
    const old = readFrame(this.element);
    for (const axis of AXES) {
      const size = changes[EXTENTS[axis]];
      if (size === undefined || size === old[EXTENTS[axis]]) continue;
      for (const grid of this.grids()) grid.tracks(axis).scaleTo(toEmu(size));
    }
    super.reframe(Object.fromEntries(Object.entries(changes).filter(([name, value]) => !(name in UPRIGHT && value))));
  }

  private get grid(): Grid {
    this.slot.ensure();
    return (this.knownGrid ??= Grid.of(tableSlot(this.slot).ensure()));
  }

  private grids(): Grid[] {
    const { grid } = this;
    const twins = twinsOf(this.element).flatMap((twin) => tableSlot(Slot.of(twin)).find() ?? []);
    const isAlike = (twin: Grid): boolean => AXES.every((axis) => twin.count(axis) === grid.count(axis));
    return [grid, ...twins.map((twin) => Grid.of(twin)).filter(isAlike)];
  }

  private placeOf(cell: unknown, name: string): Pair {
    const found = cell instanceof Cell ? locate(cell.slot) : undefined;
    if (found?.grid !== this.grid) throw invalidArgument(name, cell, "a cell of this table");
    return found.place;
  }
}

function tableSlot(frame: Slot): Slot {
  return frame.child("a:graphic").child("a:graphicData").child("a:tbl");
}

function propertiesSlot(frame: Slot): Slot {
  const twins = twinsOf(frame.anchor).map((twin) => tableSlot(Slot.of(twin)));
  return tableSlot(frame)
    .withTwins(twins.filter((twin) => twin.find()))
    .child("a:tblPr");
}

function flag(name: string): Storage<boolean> {
  return within(propertiesSlot, definite(attributeStorage(name, boolean), false));
}

function checkUpright(name: keyof typeof UPRIGHT, value: unknown): void {
  if (value === UPRIGHT[name]) return;
  throw invalidArgument(name, value, `${String(UPRIGHT[name])}, as PowerPoint cannot turn or flip a table`);
}

function upright<Name extends keyof typeof UPRIGHT>(name: Name): Storage<ShapeFrame[Name]> {
  return {
    domain: { kind: "values", values: [UPRIGHT[name]] },
    clearable: false,
    get: (slot) => readFrame(slot.ensure())[name],
    set(slot, value) {
      checkUpright(name, value);
      (slot.anchor.view as Table).reframe({ [name]: value });
    },
  };
}
