import type { Color } from "../drawing/color/color.js";
import { Camera, LightRig } from "../drawing/three-d/scene.js";
import { ShapeBevel, ThreeDFormat } from "../drawing/three-d/three-d-format.js";
import { findChild } from "../schema/children.js";
import type { XmlElement } from "../xml/element.js";
import { type EffectiveValues, overlay, readingSlot } from "./declared.js";
import type { Layer, Surface } from "./surface.js";

/** The depth, edges, lights and camera that show. */
export interface EffectiveThreeDFormat extends EffectiveValues<
  ThreeDFormat,
  "extrusionHeight" | "depth" | "distanceFromGround" | "contourWidth" | "material"
> {
  /** The edge of the front face, or `undefined` where it has none. */
  readonly bevelTop: EffectiveValues<ShapeBevel, "bevelType" | "width" | "height"> | undefined;
  /** The edge of the back face, or `undefined` where it has none. */
  readonly bevelBottom: EffectiveThreeDFormat["bevelTop"];
  /** The colour of the sides, or `undefined` where they follow the shape's. */
  readonly extrusionColor: Color | undefined;
  /** The colour of the line along the edges, or `undefined` where it follows the shape's. */
  readonly contourColor: Color | undefined;
  /** The point of view. Its angles are in degrees, and `undefined` where the preset's apply. */
  readonly camera: EffectiveValues<Camera, "cameraType" | "zoom"> & {
    readonly fieldOfViewAngle: number | undefined;
    readonly rotation: ReturnType<Camera["getRotation"]>;
  };
  /** The lights. Their rotation is in degrees, and `undefined` where the preset's applies. */
  readonly lightRig: EffectiveValues<LightRig, "lightType" | "direction"> & {
    readonly rotation: ReturnType<LightRig["getRotation"]>;
  };
}

const FLAT = { extrusionHeight: 0, depth: 0, distanceFromGround: 0, contourWidth: 0, material: "warmMatte" } as const;
const BEVEL = { bevelType: "circle", width: 6, height: 6 } as const;
const CAMERA = { cameraType: "orthographicFront", zoom: 100, fieldOfViewAngle: undefined } as const;
const LIGHTS = { lightType: "threePt", direction: "t" } as const;

/** The first scene and the first solid of layers that are containers such as `p:spPr`. */
export function resolveThreeD(surface: Surface, layers: readonly Layer[]): EffectiveThreeDFormat {
  const scene = layers.map(({ element }) => findChild(element, "a:scene3d")).find(Boolean);
  const camera = findChild(scene, "a:camera");
  const lights = findChild(scene, "a:lightRig");
  const layer = layers.find(({ element }) => findChild(element, "a:sp3d"));
  const solid = findChild(layer?.element, "a:sp3d");
  const bevel = (element: XmlElement | undefined): EffectiveThreeDFormat["bevelTop"] =>
    element && Object.freeze(overlay(ShapeBevel, BEVEL, element));
  return Object.freeze({
    ...overlay(ThreeDFormat, FLAT, layer?.element),
    bevelTop: bevel(findChild(solid, "a:bevelT")),
    bevelBottom: bevel(findChild(solid, "a:bevelB")),
    extrusionColor: surface.color(findChild(solid, "a:extrusionClr"), layer?.styleColor),
    contourColor: surface.color(findChild(solid, "a:contourClr"), layer?.styleColor),
    camera: Object.freeze({
      ...overlay(Camera, CAMERA, camera),
      rotation: camera && new Camera(readingSlot(camera)).getRotation(),
    }),
    lightRig: Object.freeze({
      ...overlay(LightRig, LIGHTS, lights),
      rotation: lights && new LightRig(readingSlot(lights)).getRotation(),
    }),
  });
}
