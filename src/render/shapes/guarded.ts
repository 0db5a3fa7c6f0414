import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";

/** The nodes of one thing on a slide, or none and a warning where it cannot be laid out. */
export function guarded(context: LayoutContext, subject: string, layOut: () => SceneNode[]): SceneNode[] {
  try {
    return layOut();
  } catch (error) {
    // Without a package that is needed nothing can be drawn, and the error says what to install.
    if (error instanceof Error && "code" in error && error.code === "MISSING_DEPENDENCY") throw error;
    context.warn("NOT_DRAWN", `${subject} is not drawn: ${error instanceof Error ? error.message : String(error)}`);
    return [];
  }
}
