import type { EffectiveThreeDFormat } from "../../effective/three-d.js";
import { coordinate, positiveCoordinate, tokens } from "../../schema/codecs.js";
import { effectiveOf } from "../../schema/deck.js";
import { GuardedSlot } from "../../schema/guarded-slot.js";
import { attribute, attributeStorage, nested, property, type Storage, within } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { View } from "../../schema/view.js";
import type { XmlElement } from "../../xml/element.js";
import { ColorFormat } from "../color/color-format.js";
import { BevelPresetType, MaterialPresetType } from "./enums.js";
import { Camera, LightRig } from "./scene.js";

/** The slot of `a:sp3d`. A new one comes with a scene, as PowerPoint writes it, so that there is light to show it. */
class SolidSlot extends GuardedSlot {
  constructor(container: Slot) {
    super(
      container,
      "a:sp3d",
      "A group has only a camera and lights: set its other 3D properties on the shapes in it.",
    );
  }

  override ensure(): XmlElement {
    if (!this.find()) this.parent.child("a:scene3d").ensure();
    return super.ensure();
  }

  override get twins(): readonly Slot[] {
    return this.parent.twins.map(solid);
  }
}

const profile = attributeStorage("prst", tokens("BevelPresetType", BevelPresetType), true);
const bevelType: Storage<BevelPresetType | undefined> = {
  ...profile,
  get: (slot) => slot.find() && (profile.get(slot) ?? "circle"),
};
const extrusionHeight = within(solid, attributeStorage("extrusionH", positiveCoordinate));

/** The shaped edge of a 3D shape's front or back face. */
export class ShapeBevel extends View {
  /** The profile, or `undefined` where there is no bevel. Clearing it removes the bevel. */
  @property(bevelType) declare bevelType: BevelPresetType | undefined;

  /** How far the bevel reaches into the face, in points. A bevel that does not say has 6. */
  @attribute("w", positiveCoordinate) declare width: number | undefined;

  /** How far the bevel rises above the face, in points. A bevel that does not say has 6. */
  @attribute("h", positiveCoordinate) declare height: number | undefined;
}

/** The depth, edges, lights and camera of a shape or of text. A group has only the camera and the lights. */
export class ThreeDFormat extends View {
  /** The edge of the front face. */
  @nested((slot) => new ShapeBevel(solid(slot).child("a:bevelT"))) declare readonly bevelTop: ShapeBevel;

  /** The edge of the back face. */
  @nested((slot) => new ShapeBevel(solid(slot).child("a:bevelB"))) declare readonly bevelBottom: ShapeBevel;

  /** The point of view. */
  @nested((slot) => new Camera(slot.child("a:scene3d").child("a:camera"))) declare readonly camera: Camera;

  /** The lights. */
  @nested((slot) => new LightRig(slot.child("a:scene3d").child("a:lightRig"))) declare readonly lightRig: LightRig;

  /** The thickness between the faces, in points. */
  @property(extrusionHeight) declare extrusionHeight: number | undefined;

  /** The same as `extrusionHeight`, in points. */
  @property(extrusionHeight) declare depth: number | undefined;

  /** How far the shape floats in front of the slide, in points. */
  @property(within(solid, attributeStorage("z", coordinate))) declare distanceFromGround: number | undefined;

  /** The colour of the sides. */
  @nested((slot) => new ColorFormat(solid(slot).child("a:extrusionClr"))) declare readonly extrusionColor: ColorFormat;

  /** The width of the line along the edges, in points. */
  @property(within(solid, attributeStorage("contourW", positiveCoordinate))) declare contourWidth: number | undefined;

  /** The colour of the line along the edges. */
  @nested((slot) => new ColorFormat(solid(slot).child("a:contourClr"))) declare readonly contourColor: ColorFormat;

  /** How the surface takes the light. */
  @property(within(solid, attributeStorage("prstMaterial", tokens("MaterialPresetType", MaterialPresetType))))
  declare material: MaterialPresetType | undefined;

  /** The 3D look that shows, through placeholders, styles and the theme. */
  getEffective(): EffectiveThreeDFormat {
    return effectiveOf(this.slot).threeD();
  }
}

function solid(container: Slot): Slot {
  return new SolidSlot(container);
}
