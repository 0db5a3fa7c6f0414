import { type AnyShape, type Cell, type ShapeCollection, ShapeType, type SmartArt, type Table } from "../../index.js";
import { diagramOutline } from "../outline/diagram.js";
import { shownCells, textFramesOf } from "../outline/text-frames.js";
import { chartDifferences } from "./charts.js";
import { Matching } from "./matching.js";
import { linkOf, textDifferences } from "./text.js";
import { type Difference, differences, digest } from "./values.js";

export interface ShapeChange {
  readonly change: "added" | "removed" | "changed";
  readonly id: number;
  readonly name: string;
  readonly kind: string;
  /** The text of a shape that was added or removed. */
  readonly text?: string;
  readonly differences: readonly Difference[];
}

const BORDERS = [
  "borderLeft",
  "borderTop",
  "borderRight",
  "borderBottom",
  "borderDiagonalDown",
  "borderDiagonalUp",
] as const;

export function textOfShape(shape: AnyShape): string {
  return textFramesOf(shape)
    .map(({ text }) => text)
    .join("\n");
}

export function shapeChanges(before: ShapeCollection, after: ShapeCollection): ShapeChange[] {
  const [was, is] = [[...before.descendants()], [...after.descendants()]];
  const matching = new Matching(was, is)
    .by(({ kind, id, name }) => `${kind} ${id} ${name}`)
    .by((shape) => (textOfShape(shape) ? `${shape.kind} ${textOfShape(shape)}` : undefined))
    .by(({ kind, name }) => `${kind} ${name}`)
    .by(({ kind, id }) => `${kind} ${id}`);
  const moved = matching.moved();
  const positions = new Map([was, is].flatMap((shapes) => shapes.map((shape, index) => [shape, index + 1] as const)));
  const named = ({ id, name, kind }: AnyShape): Pick<ShapeChange, "id" | "name" | "kind"> => ({ id, name, kind });
  const whole = (change: "added" | "removed", shape: AnyShape): ShapeChange => ({
    change,
    ...named(shape),
    text: textOfShape(shape),
    differences: [],
  });
  return [
    ...matching.removed.map((shape) => whole("removed", shape)),
    ...is.flatMap((shape): ShapeChange[] => {
      const origin = matching.origins.get(shape);
      if (!origin) return [whole("added", shape)];
      const found = [
        ...contentDifferences(origin, shape),
        ...differences(lookOf(origin), lookOf(shape)),
        ...(moved.has(shape) ? differences(positions.get(origin), positions.get(shape), "zOrder") : []),
      ];
      return found.length > 0 ? [{ change: "changed", ...named(shape), differences: found }] : [];
    }),
  ];
}

function contentDifferences(before: AnyShape, after: AnyShape): Difference[] {
  if (before.kind === "autoShape" && after.kind === "autoShape")
    return textDifferences(before.textFrame, after.textFrame);
  if (before.kind === "table" && after.kind === "table") return tableDifferences(before, after);
  if (before.kind === "chart" && after.kind === "chart") return chartDifferences(before, after);
  if (before.kind === "smartArt" && after.kind === "smartArt") return differences(nodeTexts(before), nodeTexts(after));
  return [];
}

function nodeTexts(diagram: SmartArt): object {
  return Object.fromEntries(diagramOutline(diagram)?.map(({ text }, index) => [`node ${index + 1}`, text]) ?? []);
}

function lookOf(shape: AnyShape): object {
  const { name, hidden, alternativeText } = shape;
  const look: Record<string, unknown> = {
    name,
    hidden,
    alternativeText,
    ...shape.absoluteFrame,
    link: linkOf(shape.hyperlinkClick),
  };
  if (shape.kind === "autoShape" || shape.kind === "connector" || shape.kind === "picture") {
    look.shapeType = shape.shapeType;
    look.fill = shape.fillFormat.getEffective();
    look.line = shape.lineFormat.getEffective();
    look.effects = shape.effectFormat.getEffective();
    look.threeD = shape.threeDFormat.getEffective();
  }
  if (shape.kind === "autoShape" || shape.kind === "connector")
    look.adjustments = shape.adjustments.map(({ rawValue }) => rawValue);
  if (shape.kind === "autoShape" && shape.shapeType === ShapeType.Custom)
    look.outline = digest(JSON.stringify(shape.geometryPaths));
  if (shape.kind === "picture") {
    const { picture, cropLeft = 0, cropTop = 0, cropRight = 0, cropBottom = 0, opacity = 100 } = shape.pictureFormat;
    look.picture = {
      image: picture.image,
      link: picture.linkPathLong,
      cropLeft,
      cropTop,
      cropRight,
      cropBottom,
      opacity,
    };
  }
  if (shape.kind === "table") {
    const { stylePreset, firstRow, lastRow, firstCol, lastCol, horizontalBanding, verticalBanding } = shape;
    look.style = { stylePreset, firstRow, lastRow, firstCol, lastCol, horizontalBanding, verticalBanding };
    look.columnWidths = shape.columns.map(({ width }) => width);
    look.rowHeights = shape.rows.map(({ height }) => height);
  }
  return look;
}

/** Rows are matched by their text first, so that one new row does not change all those below it. */
function tableDifferences(before: Table, after: Table): Difference[] {
  const [was, is] = [rowsOf(before), rowsOf(after)];
  const matching = new Matching(was, is)
    .by(({ text }) => text)
    .by(({ first }) => first || undefined)
    .by(() => "");
  const moved = matching.moved();
  return [
    ...matching.removed.flatMap(({ number, text }) => differences(text, undefined, `row ${number}`)),
    ...is.flatMap((row) => {
      const origin = matching.origins.get(row);
      if (!origin) return differences(undefined, row.text, `row ${row.number}`);
      const columns = new Set([...origin.cells.keys(), ...row.cells.keys()]);
      return [
        ...(moved.has(row) ? differences(origin.number, row.number, `position of row "${row.first}"`) : []),
        ...[...columns].flatMap((column) =>
          cellDifferences(origin.cells.get(column), row.cells.get(column)).map((difference) => ({
            ...difference,
            property: `row ${row.number}, column ${column + 1}: ${difference.property}`,
          })),
        ),
      ];
    }),
  ];
}

function rowsOf(table: Table): { number: number; text: string; first: string; cells: Map<number, Cell> }[] {
  const rows = table.getData().map((texts, row) => ({
    number: row + 1,
    text: texts.join(" | "),
    first: texts[0] ?? "",
    cells: new Map<number, Cell>(),
  }));
  for (const { cell, row, column } of shownCells(table)) rows[row]!.cells.set(column, cell);
  return rows;
}

function cellDifferences(before: Cell | undefined, after: Cell | undefined): Difference[] {
  if (!before || !after) return differences(before?.textFrame.text, after?.textFrame.text, "text");
  const look = ({ rowSpan, colSpan, cellFormat }: Cell): object => ({
    rowSpan,
    colSpan,
    // A cell's own values: those of a banded style change with every row that is added above.
    fill: cellFormat.fillFormat.fillType && cellFormat.fillFormat.getEffective(),
    ...Object.fromEntries(
      BORDERS.map((name) => [name, cellFormat[name].fillFormat.fillType && cellFormat[name].getEffective()]),
    ),
  });
  return [...textDifferences(before.textFrame, after.textFrame), ...differences(look(before), look(after))];
}
