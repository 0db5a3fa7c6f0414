// A gradient's shape and direction, which share `a:lin`, `a:path` and `a:tileRect`. Changing one keeps the other.
import { ensureChild, findChild, removeChildren } from "../../schema/children.js";
import { percent, tokens } from "../../schema/codecs.js";
import type { Storage } from "../../schema/property.js";
import { ANGLE_UNIT, PERCENT_UNIT } from "../../schema/units.js";
import type { XmlElement } from "../../xml/element.js";
import { direction } from "./direction.js";
import { GradientDirection, GradientShape } from "./enums.js";

/** Where each direction starts, in percent of the box, and the angle at which a linear gradient leaves there. */
const ORIGINS: Readonly<Record<GradientDirection, { x: number; y: number; angle?: number }>> = {
  fromCorner1: { x: 0, y: 0, angle: 45 },
  fromCorner2: { x: 100, y: 0, angle: 135 },
  fromCorner3: { x: 0, y: 100, angle: 315 },
  fromCorner4: { x: 100, y: 100, angle: 225 },
  fromCenter: { x: 50, y: 50 },
};
const DOWNWARDS = 90;
const shapes = tokens("GradientShape", GradientShape);
const directions = tokens("GradientDirection", GradientDirection);
const anyPercent = percent();

function readShape(gradient: XmlElement | undefined): GradientShape | undefined {
  if (findChild(gradient, "a:lin")) return "linear";
  return shapes.read(findChild(gradient, "a:path")?.attr("path"));
}

function readDirection(gradient: XmlElement | undefined): GradientDirection | undefined {
  const angle = direction.read(findChild(gradient, "a:lin")?.attr("ang"));
  const focus = findChild(findChild(gradient, "a:path"), "a:fillToRect");
  const inset = (side: string): number => anyPercent.read(focus?.attr(side)) ?? 0;
  return (Object.keys(ORIGINS) as GradientDirection[]).find((name) => {
    const { x, y, angle: cornerAngle } = ORIGINS[name];
    if (!focus) return angle !== undefined && angle === cornerAngle;
    return inset("l") === x && inset("t") === y && inset("r") === 100 - x && inset("b") === 100 - y;
  });
}

/** Makes a gradient linear. The tile that served a corner focus would stretch it, and so goes. */
export function ensureLinear(gradient: XmlElement): XmlElement {
  if (findChild(gradient, "a:path")) removeChildren(gradient, "a:tileRect");
  return ensureChild(gradient, "a:lin");
}

function aimLinear(gradient: XmlElement, cornerAngle: number | undefined): void {
  // Only a scaled diagonal runs from corner to corner of a box that is not square.
  ensureLinear(gradient)
    .setAttr("ang", (cornerAngle ?? DOWNWARDS) * ANGLE_UNIT)
    .setAttr("scaled", cornerAngle === undefined ? "0" : "1");
}

function aimPath(gradient: XmlElement, shape: GradientShape, from: GradientDirection): void {
  const { x, y } = ORIGINS[from];
  const focus = ensureChild(ensureChild(gradient, "a:path").setAttr("path", shape), "a:fillToRect");
  const tile = ensureChild(gradient, "a:tileRect");
  for (const [side, inset] of Object.entries({ l: x, t: y, r: 100 - x, b: 100 - y })) {
    focus.setAttr(side, inset === 0 ? undefined : inset * PERCENT_UNIT);
    // PowerPoint centres the tile on a corner focus, so that the last stop falls on the far corner.
    tile.setAttr(side, inset === 0 ? -100 * PERCENT_UNIT : undefined);
  }
}

export const shapeStorage: Storage<GradientShape | undefined> = {
  domain: shapes.domain,
  clearable: true,
  get: (slot) => readShape(slot.find()),
  set(slot, value, name) {
    if (value === undefined) {
      removeChildren(slot.find(), "a:lin", "a:path", "a:tileRect");
      return;
    }
    const shape = shapes.write(value, name) as GradientShape;
    const gradient = slot.ensure();
    if (shape === readShape(gradient)) return;
    const from = readDirection(gradient) ?? "fromCenter";
    const path = findChild(gradient, "a:path");
    if (shape === "linear") aimLinear(gradient, ORIGINS[from].angle);
    else if (path) path.setAttr("path", shape);
    else aimPath(gradient, shape, from);
  },
};

export const directionStorage: Storage<GradientDirection | undefined> = {
  domain: directions.domain,
  clearable: true,
  get: (slot) => readDirection(slot.find()),
  set(slot, value, name) {
    if (value === undefined) {
      const gradient = slot.find();
      if (!readDirection(gradient)) return;
      findChild(gradient, "a:lin")?.setAttr("ang", undefined);
      removeChildren(findChild(gradient, "a:path"), "a:fillToRect");
      removeChildren(gradient, "a:tileRect");
      return;
    }
    const from = directions.write(value, name) as GradientDirection;
    const gradient = slot.ensure();
    const shape = readShape(gradient) ?? "linear";
    if (shape !== "linear") aimPath(gradient, shape, from);
    else if (from === "fromCenter") aimPath(gradient, "circle", from);
    else aimLinear(gradient, ORIGINS[from].angle);
  },
};
