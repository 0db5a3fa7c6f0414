import { presetGeometry } from "../../drawing/geometry/preset-geometry.js";
import type { ShapeType } from "../../drawing/geometry/shape-type.js";
import { type Storage, within } from "../../schema/property.js";
import { followOutline } from "./glue.js";
import { slotWithTwins } from "../twins.js";

export const twinnedGeometry: Storage<ShapeType> = within((slot) => slotWithTwins(slot.anchor), presetGeometry);

/** `shapeType` for a shape that connectors can be glued to. */
export const glueableGeometry: Storage<ShapeType> = {
  ...presetGeometry,
  set(slot, value, name) {
    const old = presetGeometry.get(slot);
    twinnedGeometry.set(slot, value, name);
    if (value !== old) followOutline(slot.anchor);
  },
};
