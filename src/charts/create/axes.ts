import { type Markup, xml } from "../../opc/markup.js";
import { type ChartType, traitsOf } from "../chart-type.js";
import { hairline, INVISIBLE } from "./look.js";
import { axisCountOf } from "./plot.js";

export interface AxesOptions {
  /** Whether these are the second axes: values on the far side, no gridlines, and the categories hidden. */
  readonly isSecondary?: boolean;
  /** The step between the categories, where they are dates. */
  readonly timeUnit?: "days" | "months" | "years" | undefined;
  /** The number formats that the axes start with. They go on following those of the data. */
  readonly categoryFormat?: string | undefined;
  readonly valueFormat?: string | undefined;
  /** Whether an area leaves room at its ends, for the columns or lines that share its axes. */
  readonly isShared?: boolean;
}

interface Axis {
  readonly id: number | string;
  readonly crosses: number | string;
  readonly position: string;
  readonly format?: Markup;
  readonly look: Markup;
  readonly isHidden?: boolean;
  readonly hasGridlines?: boolean;
  readonly hasLabels?: boolean;
  readonly isOnFarSide?: boolean;
  readonly labelsAtEdge?: boolean;
}

const FAINT_LINE = hairline(15);
const AXIS_LINE = hairline(25);

/** The axes of a classic type, with the ids given to `newPlot`: category or x, value, and series where it has one. */
export function newAxes(type: ChartType, ids: readonly (number | string)[], options: AxesOptions = {}): Markup[] {
  const traits = traitsOf(type)!;
  const count = axisCountOf(traits);
  if (count === 0) return [];
  const { family, isXY } = traits;
  const { isSecondary = false, timeUnit } = options;
  const [first, second, third] = ids as readonly [number | string, number | string, number | string];
  const isSideways = traits.direction === "bar";
  const isPercent = traits.grouping === "percentStacked";
  const fillsWidth = isXY || family === "surface" || (family === "area" && !options.isShared);
  const between = xml`<c:crossBetween val="${fillsWidth ? "midCat" : "between"}"/>`;

  const categories = axisStart({
    id: first,
    crosses: second,
    position: isSideways ? "l" : "b",
    format: numberFormat(options.categoryFormat, true),
    look: AXIS_LINE,
    isHidden: isSecondary,
    hasGridlines: isXY && !isSecondary,
    labelsAtEdge: family !== "radar" && count === 2,
  });
  const values = axisStart({
    id: second,
    crosses: first,
    position: isSideways ? (isSecondary ? "t" : "b") : isSecondary ? "r" : "l",
    format: numberFormat(isPercent ? "0%" : options.valueFormat, !isPercent),
    look: INVISIBLE,
    hasGridlines: !isSecondary,
    hasLabels: family !== "surface" || traits.is3D,
    isOnFarSide: isSecondary,
  });
  const axes = [
    isXY
      ? xml`<c:valAx>${categories}${between}</c:valAx>`
      : categoryAxis(categories, family === "radar" || family === "surface" ? undefined : timeUnit),
    xml`<c:valAx>${values}${between}</c:valAx>`,
  ];
  if (count === 3)
    axes.push(xml`<c:serAx>${axisStart({ id: third, crosses: second, position: "b", look: AXIS_LINE })}</c:serAx>`);
  return axes;
}

function categoryAxis(start: Markup, timeUnit: string | undefined): Markup {
  return timeUnit
    ? xml`<c:dateAx>${start}<c:auto val="1"/><c:lblOffset val="100"/><c:baseTimeUnit val="${timeUnit}"/></c:dateAx>`
    : xml`<c:catAx>${start}<c:auto val="0"/><c:lblAlgn val="ctr"/><c:lblOffset val="100"/><c:noMultiLvlLbl val="0"/></c:catAx>`;
}

function numberFormat(code: string | undefined, followsData: boolean): Markup {
  return xml`<c:numFmt formatCode="${code ?? "General"}" sourceLinked="${Number(followsData)}"/>`;
}

/** What the four kinds of axis have in common. */
function axisStart(axis: Axis): Markup {
  return xml`
    <c:axId val="${axis.id}"/>
    <c:scaling><c:orientation val="minMax"/></c:scaling>
    <c:delete val="${axis.isHidden ? 1 : 0}"/>
    <c:axPos val="${axis.position}"/>
    ${axis.hasGridlines && xml`<c:majorGridlines>${FAINT_LINE}</c:majorGridlines>`}${axis.format}
    <c:majorTickMark val="none"/>
    <c:minorTickMark val="none"/>
    <c:tickLblPos val="${axis.hasLabels === false ? "none" : axis.labelsAtEdge ? "low" : "nextTo"}"/>
    ${axis.look}
    <c:crossAx val="${axis.crosses}"/>
    <c:crosses val="${axis.isOnFarSide ? "max" : "autoZero"}"/>`;
}
