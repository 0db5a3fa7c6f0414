// Checks a caller's paths and writes them as `a:custGeom`.
import { invalidArgument } from "../../errors.js";
import { type Markup, xml } from "../../opc/markup.js";
import { angle, boolean, type Codec, coordinate, positiveCoordinate } from "../../schema/codecs.js";
import { ANGLE_UNIT, EMU_PER_POINT } from "../../schema/units.js";
import { readDefinition } from "./definition.js";
import { pathFillMode } from "./geometry-path.js";
import { Outline } from "./outline.js";

type Fields = Readonly<Record<string, unknown>>;

/** More sites than this could not be told apart on a slide. */
const MOST_SITES = 64;
const oneTurn = angle(-360 * ANGLE_UNIT, 360 * ANGLE_UNIT);

/** The outline for a shape of this size in points. Like a freeform of PowerPoint's, it has a site at each corner. */
export function customGeometry(paths: unknown, width: number, height: number): Markup {
  const [w, h] = [Math.round(width * EMU_PER_POINT), Math.round(height * EMU_PER_POINT)];
  const markup = listOf(paths, "geometryPaths").map((path, index) => pathMarkup(path, `geometryPaths[${index}]`, w, h));
  const pathList = xml`<a:pathLst>${markup}</a:pathLst>`;
  const corners = cornersOf(
    new Outline(readDefinition(xml`<a:custGeom>${pathList}</a:custGeom>`.stamp()), width, height),
  );
  const guide = (name: string, value: number, side: string, size: number): Markup =>
    xml`<a:gd name="${name}" fmla="${size > 0 ? `*/ ${value} ${side} ${size}` : `val ${value}`}"/>`;
  const guides = corners.flatMap(([x, y], n) => [guide(`connsiteX${n}`, x, "w", w), guide(`connsiteY${n}`, y, "h", h)]);
  const sites = corners.map((_, n) => xml`<a:cxn ang="0"><a:pos x="connsiteX${n}" y="connsiteY${n}"/></a:cxn>`);
  return xml`
    <a:custGeom>
      <a:avLst/><a:gdLst>${guides}</a:gdLst><a:ahLst/><a:cxnLst>${sites}</a:cxnLst>
      <a:rect l="l" t="t" r="r" b="b"/>${pathList}
    </a:custGeom>`;
}

/** The different ends of an outline's segments in EMU, thinned out evenly where they are too many. */
function cornersOf(outline: Outline): [number, number][] {
  const corners = new Map<string, [number, number]>();
  for (const command of outline.paths().flatMap((path) => path.commands)) {
    if (command.type === "close") continue;
    const corner: [number, number] = [Math.round(command.x * EMU_PER_POINT), Math.round(command.y * EMU_PER_POINT)];
    corners.set(corner.join(), corner);
  }
  return [...corners.values()].filter((_, index) => index % Math.ceil(corners.size / MOST_SITES) === 0);
}

function pathMarkup(path: unknown, name: string, width: number, height: number): Markup {
  const { commands, fillMode = "norm", stroke = true, ...others } = fieldsOf(path, name);
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw invalidArgument(`A key of ${name}`, unknown, "commands, fillMode or stroke");
  const steps = listOf(commands, `${name}.commands`).map((command, index) => {
    const place = `${name}.commands[${index}]`;
    const fields = fieldsOf(command, place);
    if (index === 0 && fields.type !== "moveTo") throw invalidArgument(`${place}.type`, fields.type, '"moveTo"');
    return stepMarkup(fields, place);
  });
  const fill = pathFillMode.write(fillMode, `${name}.fillMode`);
  return xml`<a:path w="${width}" h="${height}" fill="${fill}" stroke="${boolean.write(stroke, `${name}.stroke`)}">${steps}</a:path>`;
}

function stepMarkup(command: Fields, name: string): Markup {
  const value = (key: string, codec: Codec<number> = coordinate): string => codec.write(command[key], `${name}.${key}`);
  const point = (suffix = ""): Markup => xml`<a:pt x="${value(`x${suffix}`)}" y="${value(`y${suffix}`)}"/>`;
  switch (command.type) {
    case "moveTo":
      return xml`<a:moveTo>${point()}</a:moveTo>`;
    case "lineTo":
      return xml`<a:lnTo>${point()}</a:lnTo>`;
    case "quadraticTo":
      return xml`<a:quadBezTo>${point("1")}${point()}</a:quadBezTo>`;
    case "cubicTo":
      return xml`<a:cubicBezTo>${point("1")}${point("2")}${point()}</a:cubicBezTo>`;
    case "arcTo":
      return xml`
        <a:arcTo wR="${value("radiusX", positiveCoordinate)}" hR="${value("radiusY", positiveCoordinate)}"
          stAng="${value("startAngle", oneTurn)}" swAng="${value("sweepAngle", oneTurn)}"/>`;
    case "close":
      return xml`<a:close/>`;
    default:
      throw invalidArgument(`${name}.type`, command.type, "moveTo, lineTo, quadraticTo, cubicTo, arcTo or close");
  }
}

function listOf(value: unknown, name: string): unknown[] {
  if (!Array.isArray(value)) throw invalidArgument(name, value, "an array");
  return Array.from(value as unknown[]);
}

function fieldsOf(value: unknown, name: string): Fields {
  if (typeof value !== "object" || value === null) throw invalidArgument(name, value, "an object");
  return value as Fields;
}
