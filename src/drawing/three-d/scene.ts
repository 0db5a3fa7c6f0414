import { BLANKS } from "../../schema/blanks.js";
import { ensureChild, findChild } from "../../schema/children.js";
import { wrapperOf } from "../../schema/alternate-content.js";
import { angle, type Codec, percent, tokens } from "../../schema/codecs.js";
import { attribute, attributeStorage, property, type Storage } from "../../schema/property.js";
import { editWithTwins } from "../../schema/twins.js";
import { ANGLE_UNIT } from "../../schema/units.js";
import { View } from "../../schema/view.js";
import { direction } from "../fill/direction.js";
import { CameraPresetType, LightingDirection, LightRigPresetType } from "./enums.js";

/** A camera or a set of lights: something that can be turned around the shape. */
export abstract class SceneObject extends View {
  /** Turns it, in degrees, in place of its preset's rotation. -30 reads back as 330. */
  setRotation(latitude: number, longitude: number, revolution: number): void {
    editWithTwins(this.slot, (slot) => {
      ensureChild(slot.ensure(), "a:rot")
        .setAttr("lat", direction.write(latitude, "latitude"))
        .setAttr("lon", direction.write(longitude, "longitude"))
        .setAttr("rev", direction.write(revolution, "revolution"));
    });
  }

  /** The rotation in degrees, or `undefined` where the preset's applies. */
  getRotation(): readonly [latitude: number, longitude: number, revolution: number] | undefined {
    const rotation = findChild(this.slot.find(), "a:rot");
    const read = (name: string): number => direction.read(rotation?.attr(name)) ?? 0;
    return rotation && Object.freeze([read("lat"), read("lon"), read("rev")] as const);
  }
}

/** The point of view on a 3D shape. */
export class Camera extends SceneObject {
  /** The position and projection. Clearing it gives `OrthographicFront` while there are other 3D settings. */
  @property(required("prst", tokens("CameraPresetType", CameraPresetType), "orthographicFront"))
  declare cameraType: CameraPresetType | undefined;

  /** The field of view of a perspective camera in degrees, from 0 to 180. */
  @attribute("fov", angle(0, 180 * ANGLE_UNIT)) declare fieldOfViewAngle: number | undefined;

  /** The magnification in percent. */
  @attribute("zoom", percent(0)) declare zoom: number | undefined;
}

/** The lights on a 3D shape. */
export class LightRig extends SceneObject {
  /** The set of lights. Clearing it gives `ThreePt` while there are other 3D settings. */
  @property(required("rig", tokens("LightRigPresetType", LightRigPresetType), "threePt"))
  declare lightType: LightRigPresetType | undefined;

  /** The side from which they shine. Clearing it gives `Top` while there are other 3D settings. */
  @property(required("dir", tokens("LightingDirection", LightingDirection), "t"))
  declare direction: LightingDirection | undefined;
}

/** An attribute that a scene must have. Clearing resets it, and removes a scene that then says nothing. */
function required<T>(attributeName: string, codec: Codec<T>, neutral: T): Storage<T | undefined> {
  const storage = attributeStorage(attributeName, codec);
  return {
    ...storage,
    set(slot, value, name) {
      if (value === undefined && !slot.find()) return;
      storage.set(slot, value === undefined ? neutral : value, name);
      const scene = slot.ensure().parent!;
      if (value !== undefined || findChild(scene.parent, "a:sp3d")) return;
      if (scene.toString() === BLANKS.get("a:scene3d")!.text) wrapperOf(scene).remove();
    },
  };
}
