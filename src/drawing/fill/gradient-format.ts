import { boolean, type Codec, tokens } from "../../schema/codecs.js";
import { attribute, attributeStorage, nested, property, type Storage } from "../../schema/property.js";
import { View } from "../../schema/view.js";
import { direction } from "./direction.js";
import { type GradientDirection, type GradientShape, TileFlip } from "./enums.js";
import { directionStorage, ensureLinear, shapeStorage } from "./gradient-geometry.js";
import { GradientStopCollection } from "./gradient-stops.js";

/** A blend of colours. Assigning any part of it makes the fill a gradient. */
export class GradientFormat extends View {
  /** How the gradient spreads. Assigning it keeps a direction from a corner. */
  @property(shapeStorage) declare gradientShape: GradientShape | undefined;

  /**
   * Where the first stop lies, or `undefined` where that is neither a corner nor the centre. On a linear gradient a
   * corner sets the angle, and `FromCenter` makes it radial.
   */
  @property(directionStorage) declare gradientDirection: GradientDirection | undefined;

  /** The angle in degrees, clockwise: 0 runs to the right and 90 down. Assigning it makes the gradient linear. */
  @property(linear("ang", direction)) declare linearGradientAngle: number | undefined;

  /** Whether the angle stretches with the shape, so that 45 degrees is its diagonal. It makes the gradient linear. */
  @property(linear("scaled", boolean)) declare linearGradientScaled: boolean | undefined;

  /** How the gradient is mirrored where it repeats. */
  @attribute("flip", tokens("TileFlip", TileFlip)) declare tileFlip: TileFlip | undefined;

  /** The colours and their positions. */
  @nested((slot) => new GradientStopCollection(slot.child("a:gsLst")))
  declare readonly gradientStops: GradientStopCollection;
}

function linear<T>(attributeName: string, codec: Codec<T>): Storage<T | undefined> {
  const storage = attributeStorage(`a:lin/${attributeName}`, codec);
  return {
    ...storage,
    set(slot, value, name) {
      if (value !== undefined) ensureLinear(slot.ensure());
      storage.set(slot, value, name);
    },
  };
}
