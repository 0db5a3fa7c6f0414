import type { Box } from "../../shapes/frame.js";
import type { Size } from "../options.js";
import type { SceneNode } from "../scene/scene.js";

/** A picture that is ready to draw. Its size is its natural one, in points. */
export interface Source extends Size {
  /** All of the picture, stretched to a box. */
  nodes(box: Box): SceneNode[];
}
