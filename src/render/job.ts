import { Surface } from "../effective/surface.js";
import { invalidArgument, type Warning } from "../errors.js";
import type { Part } from "../opc/part.js";
import type { AnySlide } from "../slides/any-slide.js";
import { FontLibrary } from "./fonts/font-library.js";
import { checkSlide, type RenderOptions } from "./options.js";
import type { LayoutContext } from "./scene/context.js";
import { Resources } from "./scene/resources.js";
import type { Scene } from "./scene/scene.js";
import { layOutSlide } from "./slide-scene.js";
import { layOutLabel } from "./text/label.js";

/** One call of the renderer. Its slides share fonts and pictures, and it gives each warning once. */
export class Job {
  private readonly resources = new Resources();
  private readonly fonts: FontLibrary;
  private readonly warned = new Set<string>();
  private lastShown: Surface | undefined;

  constructor(private readonly options: RenderOptions) {
    const { onWarning } = options;
    if (onWarning !== undefined && typeof onWarning !== "function") {
      throw invalidArgument("onWarning", onWarning, "a function");
    }
    this.fonts = new FontLibrary(this.resources, options);
  }

  sceneOf(slide: AnySlide): Promise<Scene> {
    checkSlide(slide);
    this.lastShown = new Surface(slide.part, this.lastShown);
    return this.layOut(slide.part, layOutSlide, this.lastShown);
  }

  /** Runs layout on a slide's part until all that it needs has loaded. Only the last run's warnings count. */
  async layOut<T>(slide: Part, work: (context: LayoutContext) => T, surface = new Surface(slide)): Promise<T> {
    const { fonts, resources } = this;
    const { result, warnings } = await resources.settle(() => {
      const warnings: Warning[] = [];
      const warn = (code: string, message: string): void => void warnings.push({ code, message, part: slide.name });
      return { result: work({ slide, surface, fonts, resources, layOutLabel, warn }), warnings };
    });
    for (const warning of warnings) this.warn(warning);
    return result;
  }

  warn(warning: Warning): void {
    // A font is substituted throughout the deck, whereas each slide lacks its own shapes.
    const key = [warning.code, warning.message, warning.code === "FONT_SUBSTITUTED" ? "" : warning.part].join("\n");
    if (this.warned.has(key)) return;
    this.warned.add(key);
    this.options.onWarning?.(warning);
  }
}
