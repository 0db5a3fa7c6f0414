// Gives a connector the frame, preset and adjustments that put its ends on their sites.
import { adjustmentValues, writeAdjustments } from "../../drawing/geometry/adjustment-values.js";
import { geometryOf, presetGeometry, typeOfGeometry } from "../../drawing/geometry/preset-geometry.js";
import type { ShapeType } from "../../drawing/geometry/shape-type.js";
import { compose, invert, type Point, rotation, scaling, transformPoint } from "../../drawing/matrix.js";
import { Slot } from "../../schema/slot.js";
import { EMU_PER_POINT } from "../../schema/units.js";
import type { XmlElement } from "../../xml/element.js";
import { readFrame, type ShapeFrame, writeFrame } from "../frame.js";
import { refitGroups } from "../group-bounds.js";
import { absoluteFrameOf, frameMatrix, parentToSlide } from "../spaces.js";
import { ENDS, targetOf } from "./glue-index.js";
import { findRoute, type Route, type Terminal } from "./route.js";
import { distance, sitesOf } from "./sites.js";
import { likeTwinsOf } from "../twins.js";

/** Adjustments are shares of the box, so a side that a leg lies outside of needs some length, in points. */
const THINNEST_SIDE = 0.1;
const WHOLE = 100_000;
const LARGEST_ADJUSTMENT = 2 ** 31 - 1;

/** Where a connector starts and ends on the slide. */
export function endPoints(connector: XmlElement): Point[] {
  const frame = absoluteFrameOf(connector);
  const matrix = frameMatrix(frame);
  return [transformPoint(matrix, { x: 0, y: 0 }), transformPoint(matrix, { x: frame.width, y: frame.height })];
}

/** For the start and the end, whether it is glued to a site that it does not touch. */
export function strayEnds(connector: XmlElement): boolean[] {
  return endPoints(connector).map((point, index) => {
    const target = targetOf(connector, ENDS[index]!);
    const site = target && sitesOf(target.shape)[target.site];
    return site !== undefined && distance(site.point, point) > THINNEST_SIDE;
  });
}

/** Routes a connector that is glued at either end. `keepsMiddle` spares a middle leg that was placed by hand. */
export function layOut(connector: XmlElement, keepsMiddle = false): void {
  // The route is found along the axes of the connector's group, but at the size that it has on the slide.
  const toSlide = parentToSlide(connector);
  const scale = { x: Math.hypot(toSlide[0], toSlide[1]) || 1, y: Math.hypot(toSlide[2], toSlide[3]) || 1 };
  const fromSlide = compose(scaling(scale.x, scale.y), invert(toSlide));
  const [start, end] = endPoints(connector).map((point, index): Terminal => {
    const target = targetOf(connector, ENDS[index]!);
    return (target && sitesOf(target.shape, fromSlide)[target.site]) ?? { point: transformPoint(fromSlide, point) };
  }) as [Terminal, Terminal];
  if (!start.box && !end.box) return;

  const type = typeOfGeometry(geometryOf(connector));
  const family = /^(bent|curved)Connector/.exec(type)?.[0];
  const route = family ? findRoute(start, end, type.endsWith("2") ? 2 : 3) : straightRoute(start.point, end.point);
  const { frame, adjustments } = fit(route, start.point, end.point, scale);
  const keepsShape = keepsMiddle && type.endsWith("3") && hasSameMiddle(connector, frame, adjustments);
  writeFrame(connector, frame);
  if (family && !keepsShape) reshape(connector, `${family}${adjustments.length + 2}` as ShapeType, adjustments);
  refitGroups(connector);
}

function straightRoute(start: Point, end: Point): Route {
  return { heading: 0, end: { x: end.x - start.x, y: end.y - start.y }, rails: [], cost: 0 };
}

/** The frame, in the group's own units, and the adjustments that draw a route. */
function fit(route: Route, start: Point, end: Point, scale: Point): { frame: ShapeFrame; adjustments: number[] } {
  const isSideways = route.heading % 2 === 1;
  const [along, across] = [route.end.x, route.end.y].map((span, axis) => {
    const unit = isSideways === (axis === 0) ? scale.y : scale.x;
    const rails = route.rails.filter((_, index) => index % 2 === axis);
    const least = rails.length > 0 ? Math.max(THINNEST_SIDE / unit, 1 / EMU_PER_POINT) : 0;
    const size = Math.round(Math.max(Math.abs(span) / unit, least) * EMU_PER_POINT) / EMU_PER_POINT;
    const isFlipped = span < -1e-6;
    return { size, isFlipped, share: (rail: number) => 0.5 + (rail - span / 2) / (size * unit * (isFlipped ? -1 : 1)) };
  }) as [Side, Side];
  // Half a turn with both flips changes nothing, and is how PowerPoint writes a route down and to the right.
  const isTurned = route.heading === 1 && across.isFlipped && !along.isFlipped;
  const frame = {
    x: (start.x + end.x) / 2 / scale.x - along.size / 2,
    y: (start.y + end.y) / 2 / scale.y - across.size / 2,
    width: along.size,
    height: across.size,
    rotation: isTurned ? 270 : route.heading * 90,
    flipH: along.isFlipped !== isTurned,
    flipV: across.isFlipped !== isTurned,
  };
  const adjustments = route.rails.map((rail, index) => {
    const value = Math.round((index % 2 === 0 ? along : across).share(rail) * WHOLE);
    return Math.max(-LARGEST_ADJUSTMENT, Math.min(LARGEST_ADJUSTMENT, value));
  });
  return { frame, adjustments };
}

interface Side {
  readonly size: number;
  readonly isFlipped: boolean;
  /** How far along this side a rail lies, from 0 to 1. */
  readonly share: (rail: number) => number;
}

/** Whether the connector has, and will have, a middle leg that lies the same way between its ends. */
function hasSameMiddle(connector: XmlElement, frame: ShapeFrame, adjustments: readonly number[]): boolean {
  const [middle = 0] = adjustmentValues(geometryOf(connector)).values();
  const isParallel = rotation(readFrame(connector).rotation - frame.rotation)[1] === 0;
  return isParallel && adjustments.length === 1 && adjustments[0] === WHOLE / 2 && middle > 0 && middle < WHOLE;
}

function reshape(connector: XmlElement, type: ShapeType, adjustments: readonly number[]): void {
  for (const each of [connector, ...likeTwinsOf(connector)]) {
    presetGeometry.set(Slot.of(each), type, "shapeType");
    writeAdjustments(each, new Map(adjustments.map((value, index) => [`adj${index + 1}`, value])));
  }
}
