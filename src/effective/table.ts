import { fillElementIn } from "../drawing/fill/fill-element.js";
import { findChild } from "../schema/children.js";
import { type Area, areaAt, endOf } from "../tables/areas.js";
import { borderName, borderOf, type Direction, opposite } from "../tables/borders.js";
import { across, type Axis, COLUMNS, Grid, type Pair, pair, ROWS } from "../tables/grid.js";
import { tableStyleElement } from "../tables/table-styles.js";
import type { XmlElement } from "../xml/element.js";
import { type EffectiveEffectFormat, resolveEffects } from "./effects.js";
import type { EffectiveFillFormat } from "./fill-values.js";
import { resolveFill } from "./fill.js";
import { type EffectiveLineFormat, resolveLine } from "./line.js";
import type { Layer, Surface } from "./surface.js";
import { type Region, regionsOf, STYLE_PARTS, type StyleOptions, styleOptions } from "./table-regions.js";
import { cellText } from "./text-sources.js";
import type { TextBody } from "./text-body.js";

const SIDES = { "a:lnT": [ROWS, -1], "a:lnB": [ROWS, 1], "a:lnL": [COLUMNS, -1], "a:lnR": [COLUMNS, 1] } as const;
const STYLE_BORDERS = {
  "a:lnT": "a:top",
  "a:lnB": "a:bottom",
  "a:lnL": "a:left",
  "a:lnR": "a:right",
  "a:lnTlToBr": "a:tl2br",
  "a:lnBlToTr": "a:tr2bl",
} as const;

/** A border, by the name of the element in which a cell stores it. */
export type BorderName = keyof typeof STYLE_BORDERS;

const strongestFirst = (one: Region, other: Region): number =>
  STYLE_PARTS.indexOf(other.part) - STYLE_PARTS.indexOf(one.part);

/** The look of an `a:tbl`. Cells are named by `[row, column]`, and any place in a merged cell stands for all of it. */
export class TableLook {
  private readonly grid: Grid;
  private readonly size: Pair;
  private readonly properties: XmlElement | undefined;
  private readonly style: XmlElement | undefined;
  private readonly options: StyleOptions;

  constructor(
    private readonly surface: Surface,
    table: XmlElement,
  ) {
    this.grid = Grid.of(table);
    this.size = [this.grid.count(ROWS), this.grid.count(COLUMNS)];
    this.properties = findChild(table, "a:tblPr");
    this.options = styleOptions(this.properties);
    const id = findChild(this.properties, "a:tableStyleId")?.text;
    this.style = id ? tableStyleElement(surface.part, id) : findChild(this.properties, "a:tableStyle");
  }

  /** What lies behind all the cells, and shows through those that are not opaque. */
  background(): { fillFormat: EffectiveFillFormat; effectFormat: EffectiveEffectFormat } {
    const { surface, properties } = this;
    const background = findChild(this.style, "a:tblBg");
    const effects = [
      { element: properties },
      { element: findChild(background, "a:effect") },
      surface.style(findChild(background, "a:effectRef")),
    ];
    return {
      fillFormat: resolveFill(surface, [{ element: fillElementIn(properties) }, this.fillLayer(background)]),
      effectFormat: resolveEffects(surface, effects),
    };
  }

  fill(place: Pair): EffectiveFillFormat {
    const area = areaAt(this.grid, place);
    const own = fillElementIn(findChild(this.grid.cellAt(area.start), "a:tcPr"));
    const styled = this.regions(area).map((region) => this.fillLayer(this.styleOf(region, "a:tcStyle")));
    return resolveFill(this.surface, [{ element: own }, ...styled]);
  }

  /** A border. The cell beyond it, in the row or column of `place`, has a say too. */
  border(place: Pair, name: BorderName): EffectiveLineFormat {
    const area = areaAt(this.grid, place);
    const own = [borderOf(this.grid.cellAt(area.start), name)];
    let styled: (Region & { border: string })[];
    if (name === "a:lnTlToBr" || name === "a:lnBlToTr") {
      styled = this.regions(area).map((region) => ({ ...region, border: STYLE_BORDERS[name] }));
    } else {
      const [axis, direction] = SIDES[name];
      styled = this.sideRegions(area, axis, direction);
      const beyond = direction < 0 ? area.start[axis] - 1 : endOf(area, axis);
      if (beyond >= 0 && beyond < this.size[axis]) {
        const neighbour = areaAt(this.grid, pair(axis, beyond, place[across(axis)]));
        own.push(borderOf(this.grid.cellAt(neighbour.start), borderName(axis, opposite(direction))));
        styled = [...styled, ...this.sideRegions(neighbour, axis, opposite(direction))].sort(strongestFirst);
      }
    }
    const holder = styled
      .map((region) => this.styleOf(region, "a:tcStyle")?.find("a:tcBdr", region.border))
      .find(Boolean);
    return resolveLine(this.surface, [
      { element: own.find(Boolean) },
      { element: findChild(holder, "a:ln") },
      this.surface.style(findChild(holder, "a:lnRef")),
    ]);
  }

  /** The text of the cell at a place, with its margins and anchoring. */
  text(place: Pair): TextBody {
    const styles = this.regions(areaAt(this.grid, place)).flatMap(
      (region) => this.styleOf(region, "a:tcTxStyle") ?? [],
    );
    return cellText(this.surface, this.grid.cellAt(place), styles);
  }

  private regions(cell: Area): Region[] {
    return this.style ? regionsOf(cell, this.size, this.options).sort(strongestFirst) : [];
  }

  /** A cell's regions, each with the name of its border that lies on one side of the cell. */
  private sideRegions(cell: Area, axis: Axis, direction: Direction): (Region & { border: string })[] {
    const edge = (area: Area): number => (direction < 0 ? area.start[axis] : endOf(area, axis));
    const outer = STYLE_BORDERS[borderName(axis, direction) as BorderName];
    const inner = axis === ROWS ? "a:insideH" : "a:insideV";
    return this.regions(cell).map((region) => ({
      ...region,
      border: edge(region.area) === edge(cell) ? outer : inner,
    }));
  }

  private styleOf({ part }: Region, name: string): XmlElement | undefined {
    return this.style?.find(`a:${part}`, name);
  }

  private fillLayer(holder: XmlElement | undefined): Layer {
    const element = fillElementIn(findChild(holder, "a:fill"));
    return element ? { element } : this.surface.style(findChild(holder, "a:fillRef"));
  }
}
