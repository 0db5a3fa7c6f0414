// Answers `getEffective()`: finds what a format's slot belongs to, and asks the resolver about that.
import { xml } from "../opc/markup.js";
import { findChild } from "../schema/children.js";
import { Slot } from "../schema/slot.js";
import { locate } from "../tables/cell.js";
import type { XmlElement } from "../xml/element.js";
import { effectiveBackground } from "./background.js";
import { chartFill, chartLine, type ChartTarget } from "./chart.js";
import { type EffectiveEffectFormat, resolveEffects } from "./effects.js";
import type { EffectiveFillFormat } from "./fill-values.js";
import { fillIn } from "./fill.js";
import { type EffectiveLineFormat, NO_LINE, resolveLine } from "./line.js";
import { shapeEffects, shapeFill, shapeLine, shapeThreeD } from "./shape.js";
import { Surface } from "./surface.js";
import { type BorderName, TableLook } from "./table.js";
import type { TextBody } from "./text-body.js";
import { chartText, shapeText, titleText } from "./text-sources.js";
import type { EffectiveParagraphFormat, EffectivePortionFormat, EffectiveTextFrameFormat } from "./text-values.js";
import { type EffectiveThreeDFormat, resolveThreeD } from "./three-d.js";

/** An element on the way to a format. It has a name even where it does not exist yet. */
interface Step {
  readonly name: string;
  readonly element: XmlElement | undefined;
}

/** What the slot of a chart's point, label or error bars says of itself, as its element may be missing. */
interface ChartSubject {
  readonly elementName?: string;
  readonly pointIndex?: number;
}

const CHARACTER_PROPERTIES = /^a:(rPr|endParaRPr|defRPr)$/;
const SHAPE_PROPERTIES = /^(p|dsp|cdr):(spPr|grpSpPr)$/;
/** Stands in for the placeholder that a notes page gets with its first text. */
const NOTES_BODY = xml`<p:sp><p:nvSpPr><p:nvPr><p:ph type="body"/></p:nvPr></p:nvSpPr></p:sp>`;
const LINE = /^a:(ln\w*|uLn)$/;

/** The effective values of the format at a slot. One is made for each question, so nothing outlives an edit. */
export class EffectiveFormats {
  private readonly surface: Surface;
  /** The format's own element, and then each one around it. */
  private readonly steps: Step[] = [];
  private readonly origin: Slot;
  /** The number of steps from the format to its origin. */
  private readonly depth: number;

  constructor(slot: Slot) {
    this.surface = new Surface(slot.part);
    const { origin, names } = slot.route;
    this.origin = origin;
    this.depth = names.length;
    let element = origin.find();
    for (let outer: XmlElement | undefined = element ?? origin.anchor; outer; outer = outer.parent) {
      this.steps.push({ name: outer.name, element: outer });
    }
    for (const name of names) this.steps.unshift({ name, element: (element = findChild(element, name)) });
  }

  fill(): EffectiveFillFormat {
    const { name, element } = this.own;
    if (LINE.test(name)) return this.line().fillFormat;
    if (name === "a:uFill") return this.portion().underlineFillFormat;
    if (CHARACTER_PROPERTIES.test(name)) return this.portion().fillFormat;
    if (SHAPE_PROPERTIES.test(name)) return shapeFill(this.surface, this.steps[1]!.element!);
    if (name === "a:tcPr") return this.table().fill(this.place());
    if (name === "c:spPr") return chartFill(this.surface, this.chartTarget(0));
    if (name === "p:bgPr") return effectiveBackground(this.surface.part).fillFormat;
    return fillIn(this.surface, element);
  }

  line(): EffectiveLineFormat {
    const { name, element } = this.own;
    const owner = this.steps[1]?.name ?? "";
    if (name === "a:uLn") {
      const { underlineLineFormat: line = NO_LINE, underlineFillFormat } = this.portion();
      return Object.freeze({ ...line, fillFormat: fillIn(this.surface, element, underlineFillFormat) });
    }
    if (CHARACTER_PROPERTIES.test(owner)) return this.portion().lineFormat;
    if (SHAPE_PROPERTIES.test(owner)) return shapeLine(this.surface, this.steps[2]!.element!);
    if (owner === "c:spPr") return chartLine(this.surface, this.chartTarget(1));
    if (owner === "a:tcPr") return this.table().border(this.place(), name as BorderName);
    return resolveLine(this.surface, [{ element }]);
  }

  effects(): EffectiveEffectFormat {
    const { name, element } = this.own;
    if (CHARACTER_PROPERTIES.test(name)) return this.portion().effectFormat;
    if (SHAPE_PROPERTIES.test(name)) return shapeEffects(this.surface, this.steps[1]!.element!);
    return resolveEffects(this.surface, [{ element }]);
  }

  threeD(): EffectiveThreeDFormat {
    const { name, element } = this.own;
    if (name === "a:bodyPr") return this.text().threeD();
    if (SHAPE_PROPERTIES.test(name)) return shapeThreeD(this.surface, this.steps[1]!.element!);
    return resolveThreeD(this.surface, [{ element }]);
  }

  portion(): EffectivePortionFormat {
    return this.text().portion(this.around(/^a:p$/), this.around(CHARACTER_PROPERTIES));
  }

  paragraph(): EffectiveParagraphFormat {
    return this.text().paragraph(this.around(/^a:p$/));
  }

  textFrame(): EffectiveTextFrameFormat {
    return this.text().frame();
  }

  private get own(): Step {
    return this.steps[0]!;
  }

  private around(name: RegExp): XmlElement | undefined {
    return this.steps.find((step) => name.test(step.name))?.element;
  }

  private text(): TextBody {
    if (this.around(/^a:tbl$/)) return this.table().text(this.place());
    const shape = this.around(/:sp$/) ?? (this.around(/^p:notes$/) && NOTES_BODY.stamp());
    if (shape) return shapeText(this.surface, shape);
    // The only text of a series is that of its labels.
    const holders = this.steps.map(({ element }) => findChild(element, "c:dLbls") ?? element);
    const bodies = [this.around(/:(rich|txBody)$/), ...holders.map((holder) => findChild(holder, "c:txPr"))];
    const title = this.steps.findIndex(({ name }) => name === "c:title");
    if (title < 0) return chartText(this.surface, bodies);
    return titleText(
      this.surface,
      bodies.slice(0, title + 2),
      bodies.slice(title + 2),
      this.steps[title + 1]?.name === "c:chart",
    );
  }

  /** What the `c:spPr` at a step formats. */
  private chartTarget(step: number): ChartTarget {
    const { elementName: name, pointIndex } = this.origin as Slot & ChartSubject;
    const isOfOrigin = step + 1 === this.depth;
    return {
      name: (isOfOrigin ? name : undefined) ?? this.steps[step + 1]!.name,
      properties: this.steps[step]!.element,
      series: this.around(/^c:ser$/),
      pointIndex,
    };
  }

  private table(): TableLook {
    return new TableLook(this.surface, this.around(/^a:tbl$/)!);
  }

  private place(): readonly [number, number] {
    const cell = this.around(/^a:tc$/);
    return locate(cell ? Slot.of(cell) : this.origin).place;
  }
}

export function effectiveAt(slot: Slot): EffectiveFormats {
  return new EffectiveFormats(slot);
}
